namespace BaustatikFem;

/// <summary>The stresses along a member. Each extreme is searched for when it is first asked for.</summary>
internal sealed class MemberStresses
{
    // Stresses are good to a few thousandths, so their place need not be found as closely as that of a force.
    private const double Precision = 2e-3;

    private readonly MemberState member;
    private readonly SectionResult section;
    private readonly double forceNoise;

    public MemberStresses(MemberState member, SectionResult section, double forceNoise)
    {
        (this.member, this.section, this.forceNoise) = (member, section, forceNoise);
        MaxNormal = new(() => Largest(field => field.MaxNormal, 1, withShear: false));
        MinNormal = new(() => Largest(field => field.MinNormal, -1, withShear: false));
        MaxShear = new(() => Largest(field => field.MaxShear, 1, withShear: true));
        MaxVonMises = new(() => Largest(field => field.MaxVonMises, 1, withShear: true));
    }

    public Lazy<MemberStress> MaxNormal { get; }

    public Lazy<MemberStress> MinNormal { get; }

    public Lazy<MemberStress> MaxShear { get; }

    public Lazy<MemberStress> MaxVonMises { get; }

    public StressField At(double x, CancellationToken token) =>
        section.Stresses(member.Bar.WithoutNoise(member.SectionForcesAt(x), forceNoise), token);

    private MemberStress Largest(Func<StressField, StressExtreme> extreme, double sign, bool withShear)
    {
        StressExtreme Evaluate(ElementState state, double t)
        {
            var forces = member.Bar.WithoutNoise(withShear ? state.SectionForcesAt(t) : state.ForcesAt(t), forceNoise);
            if (!withShear)
                forces = forces with { ShearY = 0, ShearZ = 0, Torque = 0, WarpingTorque = 0 };
            return extreme(section.Stresses(forces));
        }

        var samples = Array.ConvertAll(
            member.Elements,
            state => new Sampled<StressExtreme>(state.Element, state.Shape.SamplePositions(), t => Evaluate(state, t)));
        var (_, element, at) = MaximumSearch.Find(samples, stress => sign * stress.Value, Precision);
        var peak = element.At(at);
        return new(peak.Value, element.Element.XAt(at), peak.Location);
    }
}
