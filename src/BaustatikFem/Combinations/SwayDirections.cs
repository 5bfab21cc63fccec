namespace BaustatikFem;

/// <summary>
/// Turns the sway imperfections of an envelope to both sides, and the code's mode, which stands for one. The side to
/// which the loads move the frame is not the worse one for every force: in a portal frame, each side adds to the moment
/// at one corner and relieves the other.
/// </summary>
internal static class SwayDirections
{
    /// <summary>The sets of imperfections with which each combination is solved.</summary>
    public static Imperfection[][] Of(IReadOnlyList<Imperfection> imperfections)
    {
        SwayImperfection[] sways = [.. imperfections.OfType<SwayImperfection>()];
        CodeImperfection[] rules = [.. imperfections.OfType<CodeImperfection>().Where(rule => rule.Bow is null)];
        Imperfection[] others = [.. imperfections.Where(given => !sways.Contains(given) && !rules.Contains(given))];
        IEnumerable<Imperfection[]> sets = sways.Length == 0
            ? [others]
            : from x in BothSides(sways.Sum(sway => sway.AlongX))
              from y in BothSides(sways.Sum(sway => sway.AlongY))
              select (Imperfection[])[new SwayImperfection(x, y), .. others];

        // A rule that is given twice is refused by the analysis, and must not multiply the sets before that.
        foreach (var same in rules.GroupBy(rule => rule.Kind))
        {
            sets = from set in sets
                   from isReversed in (bool[])[false, true]
                   select (Imperfection[])[.. set, .. same.Select(rule => rule with { IsReversed = isReversed })];
        }

        return [.. sets];
    }

    private static double[] BothSides(double inclination) => inclination == 0 ? [0] : [inclination, -inclination];
}
