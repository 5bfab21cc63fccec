namespace BaustatikFem;

/// <summary>One member's part in one buckling mode.</summary>
public sealed class MemberBuckling
{
    internal const string SkewAxis = "skew";

    private readonly MemberShape shape;

    internal MemberBuckling(MemberShape shape) => this.shape = shape;

    /// <summary>The number of the mode that these values come from; the lowest is 1.</summary>
    public int Mode { get; internal init; }

    /// <summary>False where the mode leaves the member at rest. It then has no kind and no critical values.</summary>
    public bool TakesPart => Kind is not null;

    /// <summary>How this member buckles in the mode.</summary>
    public BucklingKind? Kind { get; internal init; }

    /// <summary>Ncr, in N: the factor times the member's largest compression. Null without compression.</summary>
    public double? CriticalForce { get; internal init; }

    /// <summary>Lcr = π·√(EI / Ncr), in mm, with I for the direction of the mode. Null where it only twists.</summary>
    public double? BucklingLength { get; internal init; }

    /// <summary>
    /// The axis of the I in <see cref="BucklingLength"/>: "y" or "z", or "u" (major) or "v" where those are not
    /// principal. It is "skew" where the member bends about both principal axes; I is then their weighted mean.
    /// </summary>
    public string? BucklingAxis { get; internal init; }

    /// <summary>
    /// Mcr, in N·mm: the factor times the member's largest moment about the stiffer of y and z, or about the other if
    /// there is none. Null without a moment, and where the member does not twist.
    /// </summary>
    public double? CriticalMoment { get; internal init; }

    /// <summary>Where the curvature of the mode changes its sign between the ends, in mm from the start.</summary>
    public IReadOnlyList<double> InflectionPoints =>
        field ??= Kind is null or BucklingKind.Torsional ? [] : shape.InflectionPoints();

    /// <summary>The shape at a distance x from the start: of the centroid, in global axes.</summary>
    /// <exception cref="InvalidInputException">x is outside the member.</exception>
    public Displacement DisplacementAt(double x) => shape.GlobalDisplacementAt(x);

    /// <summary>The same in member axes, where the rotation about x is the twist.</summary>
    /// <exception cref="InvalidInputException">x is outside the member.</exception>
    public Displacement LocalDisplacementAt(double x) => shape.DisplacementAt(x);
}
