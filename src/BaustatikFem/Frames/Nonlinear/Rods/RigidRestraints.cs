namespace BaustatikFem;

/// <summary>
/// The stiffnesses that stand in for rigid restraints. What a restraint holds is not linear in the unknowns once the
/// section turns, so it cannot be eliminated as a support is.
/// </summary>
internal static class RigidRestraints
{
    // A spring this many times as stiff as the member yields far less than any tolerance, and leaves ten digits.
    private const double Ratio = 1e6;

    // On a foundation, a member bends locally over a length that falls only as the fourth root of its stiffness. These
    // make that L / 200, and let a station's own springs take all but a thousandth of what would bend it there.
    private const double LineRatio = 1e8, StationRatio = 1e11;

    /// <summary>Against 48EI / s³ of a beam that spans the mean distance s between the restraints.</summary>
    public static double AtPoint(Bar bar, BarRestraint restraint)
    {
        double span = bar.Length / bar.Restraints.Count(other => other.IsPoint);
        return Ratio * 48 * Stiffness(bar, restraint, span) / Math.Pow(span, 3);
    }

    /// <summary>Against π⁴EI / L⁴ of a half-wave over the member, per length.</summary>
    public static double AlongLine(Bar bar, BarRestraint restraint) =>
        LineRatio * Stiffness(bar, restraint, bar.Length) * Math.Pow(Math.PI / bar.Length, 4);

    /// <summary>Against a movement and against a slope, at a station on a line restraint.</summary>
    public static (double Movement, double Slope) AtStationOfLine(Bar bar, BarRestraint restraint)
    {
        double stiffness = Stiffness(bar, restraint, bar.Length) / bar.Length;
        return (StationRatio * stiffness / (bar.Length * bar.Length), LineRatio * stiffness);
    }

    /// <summary>EI or, against twist, the EIw that is as stiff in a half-wave as EIw and GIt together.</summary>
    private static double Stiffness(Bar bar, BarRestraint restraint, double span) => restraint.IsTwist
        ? bar.Section.EIw + bar.Section.GIt * Math.Pow(span / Math.PI, 2)
        : bar.Section.StiffnessAlong(restraint.Direction);
}
