namespace BaustatikFem;

/// <summary>A loaded member: its shape and its forces.</summary>
internal sealed class MemberState(Bar bar, ElementState[] elements)
{
    public Bar Bar { get; } = bar;

    public ElementState[] Elements { get; } = elements;

    public MemberShape Shape { get; } = new(bar, Array.ConvertAll(elements, state => state.Shape));

    /// <summary>The largest compression and the largest magnitudes of My and Mz.</summary>
    public Peaks Extremes => field ??= new(
        Largest(forces => -forces.NormalForce).Value,
        Largest(forces => Math.Abs(forces.MomentY)).Value,
        Largest(forces => Math.Abs(forces.MomentZ)).Value);

    public (SectionForces Start, SectionForces End) EndForces => (Elements[0].ForcesAt(0), Elements[^1].ForcesAt(1));

    private Sampled<SectionForces>[] Samples => field ??= Array.ConvertAll(
        Elements, state => new Sampled<SectionForces>(state.Element, state.Shape.SamplePositions(), state.ForcesAt));

    public SectionForces ForcesAt(double x) => Shape.Locate(x) is var (i, t) ? Elements[i].ForcesAt(t) : default;

    public SectionForces SectionForcesAt(double x) =>
        Shape.Locate(x) is var (i, t) ? Elements[i].SectionForcesAt(t) : default;

    /// <summary>Whether a torque or a bimoment above the round-off of a moment acts at the end of any element.</summary>
    public bool IsTwisted(double momentNoise) => Elements
        .SelectMany(state => (SectionForces[])[state.ForcesAt(0), state.ForcesAt(1)])
        .Any(forces => Math.Abs(forces.Torque) + Math.Abs(forces.Bimoment) / Bar.Length > momentNoise);

    public MemberExtreme Largest(Func<SectionForces, double> quantity) => MaximumSearch.Of(Samples, quantity);

    public IReadOnlyList<(double X, SectionForces Forces)> Diagram(int intervals) =>
    [
        .. Elements.SelectMany(state =>
        {
            int count = (int)Math.Ceiling(intervals * state.Element.Length / Bar.Length * (1 - 1e-12));
            return Enumerable.Range(0, count + 1).Select(i => (double)i / count)
                .Select(t => (state.Element.XAt(t), state.ForcesAt(t)));
        }),
    ];

    /// <summary>What a foundation exerts in all.</summary>
    public double FoundationForce(BarRestraint spring) => -spring.Stiffness!.Value * Elements
        .Where(state => state.Element.LineSupport.Springs.Contains(spring))
        .Sum(state => state.Element.Length
            * state.Element.Type.Points.Sum(q => q.Weight * spring.Normal.Dot(state.Shape.MotionAt(q.At).Value)));

    internal sealed record Peaks(double Compression, double MomentY, double MomentZ);
}
