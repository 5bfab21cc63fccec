namespace BaustatikFem;

/// <summary>The largest value of a quantity along a member.</summary>
/// <param name="Value">The value.</param>
/// <param name="X">Where it is, in mm from the member's start.</param>
public readonly record struct MemberExtreme(double Value, double X);

/// <summary>
/// Forces and displacements anywhere along a member. Forces are in member axes. In second order N, Vy and Vz keep the
/// undeformed axes, so that they balance loads and reactions, while moments rotate with the section. With large
/// rotations all forces refer to the rotated section.
/// </summary>
public sealed partial class MemberResult
{
    // More points than any diagram can show. A larger number is a mistake, and would only exhaust the memory.
    private const int MostIntervals = 100_000;

    private readonly SolvedMember state;
    private readonly IReadOnlyList<BucklingMode> modes;
    private readonly double forceNoise;
    private readonly bool givesStresses;

    private MemberResult(
        SolvedMember state, IReadOnlyList<BucklingMode> modes, double forceNoise, bool givesStresses) =>
        (this.state, this.modes, this.forceNoise, this.givesStresses) = (state, modes, forceNoise, givesStresses);

    /// <summary>The member.</summary>
    public Member Member => Given.Member;

    /// <summary>True for a one-way member that carries nothing in this load case.</summary>
    public bool IsSlack { get; internal set; }

    /// <summary>The member as the user gave it. A one-way member may have been solved with other releases.</summary>
    internal Bar Given { get => field ?? state.Bar; set; }

    /// <summary>Its own material or its section's.</summary>
    public Material Material => state.Bar.Material;

    /// <summary>Its length without rigid arms, in mm.</summary>
    public double Length => state.Bar.Length;

    /// <summary>Its axes.</summary>
    public MemberAxes Axes => state.Bar.Axes;

    /// <summary>The forces just after the start.</summary>
    public SectionForces Start => ForcesAt(0);

    /// <summary>The forces just before the end.</summary>
    public SectionForces End => ForcesAt(Length);

    /// <summary>The largest value of each force along the member, wherever it occurs.</summary>
    public SectionForces Max => Envelope(value => value, 1);

    /// <summary>The smallest value of each force along the member, wherever it occurs.</summary>
    public SectionForces Min => Envelope(value => -value, -1);

    /// <summary>The largest magnitude of each force along the member, wherever it occurs.</summary>
    public SectionForces AbsMax => Envelope(Math.Abs, 1);

    /// <summary>The largest displacement of the centroid across the member, in mm.</summary>
    public MemberExtreme MaxDeflection => state.LargestDeflection();

    /// <summary>
    /// What each of the member's restraints exerts on it, in N or N·mm; for a foundation, the sum. Null for a rigid
    /// restraint along the member.
    /// </summary>
    public IReadOnlyList<double?> RestraintForces { get; internal init; } = [];

    /// <summary>The lowest of the modes found that gives this member an Ncr; null if none does.</summary>
    public MemberBuckling? AxialBuckling => Parts.FirstOrDefault(part => part.CriticalForce is not null);

    /// <summary>The lowest of the modes found that gives this member an Mcr; null if none does.</summary>
    public MemberBuckling? LateralTorsionalBuckling => Parts.FirstOrDefault(part => part.CriticalMoment is not null);

    private IEnumerable<MemberBuckling> Parts => modes.Select(mode => mode.Members[Member.Name]);

    /// <summary>
    /// The section at a distance x from the start. Along a taper it is a <see cref="SectionResult"/> of the
    /// <see cref="Profile"/> there, which is analysed when it is first asked for.
    /// </summary>
    /// <exception cref="InvalidInputException">x is outside the member.</exception>
    public SectionProperties SectionAt(double x) => state.Bar.AnalysedSectionAt(state.Bar.RequireInside(x, "x"));

    /// <summary>The forces at a distance x from the start; where they jump, just after x.</summary>
    /// <exception cref="InvalidInputException">x is outside the member.</exception>
    public SectionForces ForcesAt(double x) => state.ForcesAt(x);

    /// <summary>Forces for a diagram: at most Length / intervals apart, and on both sides of each jump.</summary>
    /// <exception cref="InvalidInputException">The number of intervals is not between 1 and 100 000.</exception>
    public IReadOnlyList<(double X, SectionForces Forces)> Diagram(int intervals = 20) =>
        state.Diagram((int)Require.Between(intervals, 1, MostIntervals, "The number of intervals", state.Bar.Subject));

    /// <summary>The true maximum of a function of the forces, such as <c>f => Math.Abs(f.MomentY)</c>.</summary>
    public MemberExtreme Largest(Func<SectionForces, double> quantity) => state.Largest(quantity);

    /// <summary>The displacement of the centroid at a distance x from the start, in global axes.</summary>
    /// <exception cref="InvalidInputException">x is outside the member.</exception>
    public Displacement DisplacementAt(double x) => Axes.InGlobalAxes(state.DisplacementAt(x));

    /// <summary>The same in member axes, where the rotation about x is the twist.</summary>
    /// <exception cref="InvalidInputException">x is outside the member.</exception>
    public Displacement LocalDisplacementAt(double x) => state.DisplacementAt(x);

    internal static MemberResult[] AllOf(
        ISolvedFrame frame, IReadOnlyList<BucklingMode> modes, bool givesStresses = true) =>
    [
        .. frame.SolvedMembers.Select(member => new MemberResult(member, modes, frame.ForceNoise, givesStresses)
        {
            RestraintForces = [.. member.Bar.Restraints.Select(restraint => frame.ForceOf(member.Bar, restraint))],
        }),
    ];

    /// <summary>For each force, the sign times the maximum of a measure of it. Adding 0 turns −0 into 0.</summary>
    private SectionForces Envelope(Func<double, double> measure, double sign)
    {
        double Of(Func<SectionForces, double> force) => sign * Largest(forces => measure(force(forces))).Value + 0;
        return new()
        {
            NormalForce = Of(f => f.NormalForce),
            ShearY = Of(f => f.ShearY),
            ShearZ = Of(f => f.ShearZ),
            Torque = Of(f => f.Torque),
            MomentY = Of(f => f.MomentY),
            MomentZ = Of(f => f.MomentZ),
            WarpingTorque = Of(f => f.WarpingTorque),
            Bimoment = Of(f => f.Bimoment),
        };
    }
}
