using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>One section and its stresses as readable text.</summary>
internal sealed class SectionText(TextPage page, ModelSectionResult section, UnitSystem modelUnits)
{
    /// <summary>A kern with more corners belongs to a curved outline, and a list of them tells little.</summary>
    private const int MostKernCorners = 12, KernCornersPerLine = 4;

    /// <summary>The bounds on It lie so close together that they need more digits than other values.</summary>
    private const int ExtraDigitsOfBounds = 2;

    /// <summary>The share of the von Mises stress below which a shear stress is round-off.</summary>
    private const double RoundOff = 1e-9;

    /// <summary>The share of the section's size below which a monosymmetry is not worth a line.</summary>
    private const double SlightAsymmetry = 1e-3;

    /// <summary>Angles get the decimals of a right angle.</summary>
    private const double RightAngle = 90;

    private readonly SectionProperties properties = section.Properties;
    private readonly EngineeringUnits units = EngineeringUnits.ForSection(modelUnits, section.Properties);

    /// <summary>The size of the section, which decides how many decimals a coordinate gets.</summary>
    private double Size => SectionValue.SizeOf(properties);

    private DisplayUnit LengthUnit => units.Of(PhysicalDimension.Length);

    public static void WritePoints(
        TextPage page, EngineeringUnits units, string title, IEnumerable<(string Name, StressSummary Stresses)> places)
    {
        (string, PointStress Stress)[] points = [.. places.SelectMany(place =>
            place.Stresses.Points.Select(point => (place.Name + point.Key, point.Value)))];
        bool hasShear = page.IsFull || Array.Exists(points, point =>
            point.Stress.State is not { } state || state.Shear > RoundOff * state.VonMises);
        NumberTable<PointStress> table = new(page, title, points);
        foreach (var value in hasShear ? StressValues.AtPoint : [StressValues.NormalAtPoint])
            table.Add(value.TextHeading, value.UnitIn(units), value.Read, isKept: value == StressValues.NormalAtPoint);
        table.Write();

        var cuts = places.SelectMany(place => place.Stresses.Cuts.Select(cut => (place.Name + cut.Key, cut.Value)));
        new NumberTable<CutStress>(page, "cut", [.. cuts]).Add(StressValues.AtCut, units).Write();
    }

    public void Write(bool isBrief)
    {
        isBrief &= !page.IsFull;
        page.Heading(Heading());
        foreach (var file in section.Input.Files)
        {
            page.Paragraph($"{file.Name}: {string.Join(" ", file.Import.Notes)}");
            page.Gap();
        }

        List<string[]> rows = [.. SectionValue.All.Where(value => IsShown(value, isBrief)).Select(Row)];
        if (isBrief && section.Analysis is { } analysis)
            rows.Add(["mesh", Invariant($"{analysis.ElementCount}"), "", "elements"]);
        page.Table("lrll", [.. rows]);
        if (isBrief)
            return;
        page.Gap();
        page.Table("ll", [.. Places()]);
        foreach (var (name, stresses) in section.Summaries)
            WriteStresses(name, stresses);
    }

    private string Heading()
    {
        string? source = (section.Input.Section as Profile)?.Name;
        string? name = section.Input.Name == CommandNames.Section ? null : section.Input.Name;
        string?[] words = [name, source, properties.Material?.Name];
        string weighting = section.Analysis?.Geometry.Materials.Any(material => material != properties.Material) == true
            ? $" (values are weighted relative to {properties.Material?.Name})"
            : "";
        return $"Section {string.Join(", ", words.OfType<string>().Distinct())}{weighting}";
    }

    private bool IsShown(SectionValue value, bool isBrief)
    {
        if (value.Read(properties) is not { } number)
            return false;
        bool isRelevant = value.Relevance switch
        {
            Relevance.SkewAxes => properties.ProductMoment != 0,
            Relevance.Asymmetry => Math.Abs(number) > SlightAsymmetry * Size,
            Relevance.SeveralMaterials => section.Analysis?.Geometry.Materials.Count > 1,
            _ => true,
        };
        return page.IsFull || (isRelevant && value.IsShownIn(isBrief ? Outputs.BriefText : Outputs.Text));
    }

    private string[] Row(SectionValue value)
    {
        var unit = value.UnitIn(units);
        double number = value.Read(properties)!.Value;
        double? error = section.Analysis is { } analysis
            ? Array.Find(SectionValue.Errors(analysis.Errors), error => error.Key == value.Key).Error
            : null;
        string digits = page.Digits.Of(number / unit.Size);
        string accuracy = error is { } found && number != 0 ? $", error {Digits.Error(found)}" : "";
        return [value.Key, digits, unit.Symbol, $"{value.Meaning}{accuracy}"];
    }

    private IEnumerable<string[]> Places()
    {
        yield return ["centroid", Place(properties.Centroid)];
        if (properties.ShearCentre is { } centre)
            yield return ["shear centre", Place(centre)];
        if (section.Analysis is not { } analysis)
            yield break;
        var (geometry, size) = (analysis.Geometry, analysis.Geometry.Max - analysis.Geometry.Min);
        yield return ["size", $"{Length(size.Y)} × {Length(size.Z)} {LengthUnit.Symbol}"];
        bool showsKern = geometry.Kern.Count <= MostKernCorners || page.IsFull;
        PointYZ[][] kern = showsKern ? [.. geometry.Kern.Chunk(KernCornersPerLine)] : [];
        for (int i = 0; i < kern.Length; i++)
            yield return [i == 0 ? "kern" : "", $"{string.Join(" ", kern[i].Select(Pair))} {LengthUnit.Symbol}"];

        Digits finer = new(page.Digits.Count + ExtraDigitsOfBounds);
        var ((lower, upper), unit) = (analysis.TorsionConstantBounds, units.Of(PhysicalDimension.SecondMoment));
        yield return ["bounds on It", $"{finer.Of(lower / unit.Size)} to {finer.Of(upper, unit)}"];
        yield return ["mesh", Invariant($"{analysis.ElementCount} elements")];
    }

    private void WriteStresses(string name, StressSummary stresses)
    {
        var given = ForceComponent.All.Where(force => force.Of(stresses.Forces) != 0).Select(force =>
            $"{force.Key} = {page.Digits.Of(force.Of(stresses.Forces), units.Of(force.Dimension))}");
        page.Heading($"Stresses '{name}': {string.Join(", ", given.DefaultIfEmpty("no forces"))}");
        var unit = units.Of(PhysicalDimension.Stress);
        double largest = stresses.Field.MaxVonMises.Value / unit.Size;
        page.Table("lrl",
        [
            .. from value in StressValues.Extremes
               where page.IsFull || value.IsShownIn(Outputs.Text)
               let extreme = value.Find(stresses.Field)
               where page.IsFull || extreme.Value != 0
               let number = page.Digits.Of(extreme.Value / unit.Size, largest)
               select new[] { value.TextHeading, number, unit.Symbol, $"at {Place(extreme.Location)}" },
        ]);
        if (stresses.Field.YieldFactor is { } factor)
            page.Line($"Yielding begins at {page.Digits.Of(factor)} times these forces.");
        var geometry = section.Analysis!.Geometry;
        if (geometry.NeutralAxis(stresses.Forces) is { } axis)
            page.Line($"The neutral axis runs {Course(axis)}.");

        if (stresses.Eccentricity is { Length: > 0 } eccentricity)
        {
            string side = geometry.IsInKern(eccentricity) ? "in" : "outside";
            page.Line($"N acts {Place(eccentricity)} from the centroid, {side} the kern.");
        }

        WritePoints(page, units, "point", [("", stresses)]);
        new CapacityText(page, units, Course).Write(stresses);
        SignatureText.WriteCurve(page, units, stresses.Signature);
    }

    private string Course(NeutralAxis axis) =>
        $"through {Place(axis.Point)}, at {page.Digits.Of(axis.Angle, RightAngle)}° to y";

    private string Length(double length) => page.Digits.Of(length / LengthUnit.Size, Size / LengthUnit.Size);

    private string Pair(PointYZ point) => $"({Length(point.Y)}, {Length(point.Z)})";

    private string Place(PointYZ point) => $"{Pair(point)} {LengthUnit.Symbol}";
}
