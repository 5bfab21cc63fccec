namespace BaustatikFem;

/// <summary>A member in equilibrium. It gives the internal forces anywhere along it, and their extremes.</summary>
internal sealed class MemberState(Bar bar, ElementState[] elements)
{
    public Bar Bar { get; } = bar;

    public ElementState[] Elements { get; } = elements;

    public MemberShape Shape { get; } = new(bar, Array.ConvertAll(elements, state => state.Shape));

    /// <summary>The largest compression and the largest magnitudes of My and Mz.</summary>
    public ForceExtremes Extremes => field ??= new(
        Largest(forces => -forces.NormalForce).Value,
        Largest(forces => Math.Abs(forces.MomentY)).Value,
        Largest(forces => Math.Abs(forces.MomentZ)).Value);

    public (SectionForces Start, SectionForces End) EndForces => (Elements[0].ForcesAt(0), Elements[^1].ForcesAt(1));

    private Sampled<SectionForces>[] Samples => field ??= Array.ConvertAll(
        Elements, state => new Sampled<SectionForces>(state.Element, state.Shape.SamplePositions(), state.ForcesAt));

    /// <inheritdoc cref="ElementState.ForcesAt"/>
    public SectionForces ForcesAt(double x)
    {
        var (element, t) = Shape.Locate(x);
        return Elements[element].ForcesAt(t);
    }

    /// <inheritdoc cref="ElementState.SectionForcesAt"/>
    public SectionForces SectionForcesAt(double x)
    {
        var (element, t) = Shape.Locate(x);
        return Elements[element].SectionForcesAt(t);
    }

    /// <summary>Whether a torque or a bimoment above the given round-off acts at the end of any element.</summary>
    public bool IsTwisted(double momentNoise) => Elements
        .SelectMany(state => (SectionForces[])[state.ForcesAt(0), state.ForcesAt(1)])
        .Any(forces => Math.Abs(forces.Torque) + Math.Abs(forces.Bimoment) / Bar.Length > momentNoise);

    public MemberExtreme Largest(Func<SectionForces, double> quantity) => MaximumSearch.Of(Samples, quantity);

    public IReadOnlyList<(double X, SectionForces Forces)> Diagram(int intervals) =>
    [
        .. Elements.SelectMany(state =>
        {
            // Without the last factor, round-off could raise a whole number to the next one.
            const double JustBelowOne = 1 - 1e-12;
            int count = (int)Math.Ceiling(intervals * state.Element.Length / Bar.Length * JustBelowOne);
            return Enumerable.Range(0, count + 1).Select(i => (double)i / count)
                .Select(t => (state.Element.XAt(t), state.ForcesAt(t)));
        }),
    ];

    /// <summary>The total force −k·∫n·d dx that a foundation exerts on the member.</summary>
    public double FoundationForce(BarRestraint spring)
    {
        double MeanMovement(ElementState state) => state.Element.Type.Points.Sum(
            point => point.Weight * spring.Normal.Dot(state.Shape.MotionAt(point.At).Value));
        var supported = Elements.Where(state => state.Element.LineSupport.Springs.Contains(spring));
        return -spring.Stiffness!.Value * supported.Sum(state => state.Element.Length * MeanMovement(state));
    }

    internal sealed record ForceExtremes(double Compression, double MomentY, double MomentZ);
}
