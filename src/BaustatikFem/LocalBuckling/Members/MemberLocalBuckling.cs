namespace BaustatikFem;

/// <summary>
/// The elastic local or distortional buckling of a member: that of its worst section, as if the forces there acted all
/// along it, in a whole number of half-waves. Shear buckling is not in it.
/// </summary>
public sealed class MemberLocalBuckling
{
    internal MemberLocalBuckling(double x, SectionForces forces, FittedMode mode, double stress) =>
        (X, Forces, Factor, Kind, HalfWavelength, CriticalStress) =
        (x, forces, mode.Factor, mode.Kind, mode.HalfWavelength, stress);

    /// <summary>The factor on the member's forces.</summary>
    public double Factor { get; }

    /// <summary>Local or distortional.</summary>
    public SectionModeKind Kind { get; }

    /// <summary>The length of one buckle, in mm.</summary>
    public double HalfWavelength { get; }

    /// <summary>Where the worst section is, in mm from the member's start.</summary>
    public double X { get; }

    /// <summary>The forces in that section, without the factor.</summary>
    public SectionForces Forces { get; }

    /// <summary>
    /// The largest compressive stress in that section as it buckles, in N/mm². For several materials, it is E of the
    /// section's own material times the strain.
    /// </summary>
    public double CriticalStress { get; }
}
