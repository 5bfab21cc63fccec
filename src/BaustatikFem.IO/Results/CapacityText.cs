using System.Globalization;

namespace BaustatikFem.IO;

/// <summary>A section beyond its elastic limit as readable text.</summary>
/// <param name="page">The page to write on.</param>
/// <param name="units">The units of the section.</param>
/// <param name="describe">Says where an axis runs, as in "through (0, 0) mm, at 0° to y".</param>
internal sealed class CapacityText(TextPage page, EngineeringUnits units, Func<NeutralAxis, string> describe)
{
    public void Write(StressSummary stresses)
    {
        if (stresses.Capacity is not { } capacity)
            return;
        if (CapacityValues.IsInelastic(capacity) || capacity.IsBeyondLimit)
            page.Line("The stresses above are those of linear elastic materials.");
        if (capacity.PlasticFactor is > 0 and var plastic)
        {
            page.Line($"The section is fully plastic at {page.Digits.Of(plastic)} times these forces.");
            if (capacity.PlasticNeutralAxis is { } axis)
                page.Line($"The plastic neutral axis runs {describe(axis)}.");
        }

        if (CapacityValues.FailureInWords(capacity) is { } sentence)
        {
            string factor = page.Digits.Of(capacity.FailureFactor), failed = capacity.FailedMaterial?.Name ?? "it";
            page.Paragraph(string.Format(CultureInfo.InvariantCulture, sentence.Template, factor, failed));
        }

        if (CapacityValues.IsInelastic(capacity))
            WriteState("inelastic", capacity.State!, stresses.Section);
        if (capacity.StateAtFailure is { } atFailure)
            WriteState("at failure", atFailure, null);
        if (stresses.Diagrams is not { } diagrams)
            return;
        WriteDiagram("N and moment", diagrams.NormalForce, CapacityValues.Corner());
        WriteDiagram("My and Mz", diagrams.Moments, CapacityValues.Corner());
        WriteDiagram("moment-curvature", diagrams.MomentCurvature, CapacityValues.OfCurvaturePoint);
    }

    private void WriteState(string title, InelasticState state, Section? withPoints)
    {
        new NumberTable<MaterialState>(page, title, [.. state.Materials.Select(of => (of.Material.Name ?? "", of))])
            .Add(CapacityValues.OfMaterial, units).Write();
        if (state.NeutralAxis is { } axis)
            page.Line($"The strain is zero on the line {describe(axis)}.");
        if (withPoints is null)
            return;
        new NumberTable<PointYZ>(page, $"{title}, at", [.. withPoints.Points.Select(point => (point.Key, point.Value))])
            .Add("sigma", units.Of(PhysicalDimension.Stress), point => state.StressAt(point), isKept: true).Write();
    }

    private void WriteDiagram<T>(string title, IReadOnlyList<T> points, IEnumerable<ResultValue<T>> values) =>
        new NumberTable<T>(page, title, [.. points.Select(point => ("", point))]) { IsSelection = true }
            .Add(values, units).Write();
}
