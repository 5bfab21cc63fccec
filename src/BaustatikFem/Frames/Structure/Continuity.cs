namespace BaustatikFem;

/// <summary>Whether one member continues another through a node. An end is 0 for the start and 1 for the end.</summary>
internal static class Continuity
{
    // Tables and computed values of one profile differ by up to 2 % in A and I, and by up to 12 % in Iw. Neighbouring
    // sizes of a series differ by more than 10 % in Iy.
    private const double SameValue = 0.05, SameWarpingConstant = 0.15;

    /// <summary>
    /// True where the sections <see cref="Match"/>, and no spring lets one bend or slide against the other.
    /// </summary>
    public static bool Exists((Bar Bar, int End) a, (Bar Bar, int End) b, double largestKink) =>
        Match(a, b, largestKink) && !BendsOnSpring(a) && !BendsOnSpring(b);

    /// <summary>
    /// True where the two ends touch and have nearly the same section, and the kink between them is at most an angle in
    /// radians.
    /// </summary>
    public static bool Match((Bar Bar, int End) a, (Bar Bar, int End) b, double largestKink) =>
        Kink(a, b) <= largestKink
        && (a.Bar.ArmAt(a.End) - b.Bar.ArmAt(b.End)).Length <= SameValue * a.Bar.Section.MinorRadius
        && AreAlike(a.Bar.Sections.At(a.End).Properties, b.Bar.Sections.At(b.End).Properties);

    /// <summary>The larger of the angles between the members' axes and between their sections' z, in radians.</summary>
    public static double Kink((Bar Bar, int End) a, (Bar Bar, int End) b)
    {
        double onward = (a.End == b.End ? -1 : 1) * a.Bar.Axes.X.Dot(b.Bar.Axes.X);
        double upright = Math.Abs(a.Bar.Axes.Z.Dot(b.Bar.Axes.Z));
        return Math.Acos(Math.Clamp(Math.Min(onward, upright), -1, 1));
    }

    private static bool BendsOnSpring((Bar Bar, int End) at) =>
        at.Bar.SpringsAt(at.End) is not { Uy: null, Uz: null, Ry: null, Rz: null };

    private static bool AreAlike(SectionProperties p, SectionProperties q)
    {
        static bool Near(double x, double y, double share) => Math.Abs(x - y) <= share * Math.Max(x, y);
        return Near(p.Area, q.Area, SameValue) && Near(p.SecondMomentY, q.SecondMomentY, SameValue)
            && Near(p.SecondMomentZ, q.SecondMomentZ, SameValue)
            && Near(p.WarpingConstant!.Value, q.WarpingConstant!.Value, SameWarpingConstant);
    }
}
