using static System.FormattableString;

namespace BaustatikFem;

/// <summary>Warnings of lengths that look like a forgotten unit.</summary>
internal static class SizeWarnings
{
    // The codes' bows are L/100 to L/350, and a mill's is L/1000. One in metres that is read as mm is below L/100 000.
    private const double LeastBow = 2e-5;

    public static IEnumerable<AnalysisWarning> OfImperfections(LoadCase loadCase, CaseLoads loads, FrameModel model)
    {
        foreach (var imperfection in loadCase.Imperfections)
        {
            var (size, length) = imperfection switch
            {
                BowImperfection bow =>
                    (double.Hypot(bow.AlongY, bow.AlongZ), model.Bars[model.MemberNames.IndexOf(bow.Member)].Length),
                ModeImperfection mode => (Math.Abs(mode.Amplitude), model.TypicalLength),
                _ => default,
            };
            if (size == 0 || size >= LeastBow * length)
                continue;
            yield return new(
                WarningCodes.Implausible,
                Invariant($"{loads.Label}: an imperfection of {size:G4} mm is next to nothing on a length of ")
                + Invariant($"{length:G6} mm. Check its unit."))
            {
                Subject = loads.Subject with { Member = (imperfection as BowImperfection)?.Member },
            };
        }
    }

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
