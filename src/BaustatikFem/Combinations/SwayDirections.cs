namespace BaustatikFem;

/// <summary>
/// Turns the sway imperfections of an envelope to both sides. The side to which the loads move the frame is not the
/// worse one for every force: in a portal frame, each side adds to the moment at one corner and relieves the other.
/// </summary>
internal static class SwayDirections
{
    /// <summary>The sets of imperfections with which each combination is solved: one, two or four.</summary>
    public static Imperfection[][] Of(IReadOnlyList<Imperfection> imperfections)
    {
        SwayImperfection[] sways = [.. imperfections.OfType<SwayImperfection>()];
        if (sways.Length == 0)
            return [[.. imperfections]];
        return
        [
            .. from x in BothSides(sways.Sum(sway => sway.AlongX))
               from y in BothSides(sways.Sum(sway => sway.AlongY))
               select (Imperfection[])[new SwayImperfection(x, y), .. imperfections.Except(sways)],
        ];
    }

    private static double[] BothSides(double inclination) => inclination == 0 ? [0] : [inclination, -inclination];
}
