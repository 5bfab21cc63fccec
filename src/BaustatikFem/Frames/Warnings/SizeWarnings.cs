using static System.FormattableString;

namespace BaustatikFem;

/// <summary>Warnings of lengths that look like a forgotten unit.</summary>
internal static class SizeWarnings
{
    public static IEnumerable<AnalysisWarning> Of(CaseLoads loads, FrameModel model)
    {
        foreach (var structure in model.Structures.Where(structure => structure.IsShorterThanDeep))
        {
            var bar = structure.Deepest;
            yield return new(
                WarningCodes.Implausible,
                Invariant($"{bar.Label} belongs to a structure that is only {structure.Extent:G4} mm long, less ")
                + "than its section is deep. Beam theory does not hold for that. Check the unit of the lengths.")
            {
                Subject = bar.Subject,
            };
        }

        double extent = model.Structures.Max(structure => Math.Max(structure.Extent, structure.Deepest.Section.Depth));
        if (loads.FarthestPoint is ({ } loaded, var distance) && distance > extent)
        {
            yield return new(
                WarningCodes.Implausible,
                Invariant($"{loads.Label}: a load on member '{loaded.Member.Name}' acts {distance:G4} mm from the ")
                + "centroid, farther than the whole frame is long. Check the unit of that point.")
            {
                Subject = loads.About(loaded),
            };
        }
    }
}
