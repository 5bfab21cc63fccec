namespace BaustatikFem;

/// <summary>A member of the linear solver in equilibrium.</summary>
internal sealed class MemberState(Bar bar, ElementState[] elements) : SolvedMember(bar, elements)
{
    public ElementState[] Elements { get; } = elements;

    public MemberShape Shape => field ??= new(Bar, Array.ConvertAll(Elements, state => state.Shape));

    /// <summary>The largest compression and the largest magnitudes of My and Mz.</summary>
    public ForceExtremes Extremes => field ??= new(
        Largest(forces => -forces.NormalForce).Value,
        Largest(forces => Math.Abs(forces.MomentY)).Value,
        Largest(forces => Math.Abs(forces.MomentZ)).Value);

    public (SectionForces Start, SectionForces End) EndForces => (Elements[0].ForcesAt(0), Elements[^1].ForcesAt(1));

    /// <summary>Whether a torque or a bimoment above the given round-off acts at the end of any element.</summary>
    public bool IsTwisted(double momentNoise) => Elements
        .SelectMany(state => (SectionForces[])[state.ForcesAt(0), state.ForcesAt(1)])
        .Any(forces => Math.Abs(forces.Torque) + Math.Abs(forces.Bimoment) / Bar.Length > momentNoise);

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
