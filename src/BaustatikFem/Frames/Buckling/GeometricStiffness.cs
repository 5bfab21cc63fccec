using System.Collections.Concurrent;

namespace BaustatikFem;

/// <summary>The first-order forces as a source of geometric stiffness, on their own mesh or a finer one.</summary>
internal sealed class GeometricStiffness(StaticState state)
{
    private readonly ConcurrentDictionary<BeamElement, ElementGeometricStiffness> elements = new();

    public StaticState State { get; } = state;

    public BucklingEffect Effect { get; init; }

    /// <summary>What second order adds to the forces.</summary>
    public ForceIncrements? Increments { get; init; }

    /// <summary>
    /// By member: the share of its axial force that acts on its chord although the <see cref="Effect"/> leaves axial
    /// forces out. A post that carries a load to a beam keeps that load's height in this way.
    /// </summary>
    public IReadOnlyList<double>? ChordShares { get; init; }

    public JointTerm[] Joints => field ??= Increments?.Joints ?? (Effect is BucklingEffect.All or BucklingEffect.Bending
        ? [.. State.Members.SelectMany(member => JointTerm.Along(member, State, member.EndForces))]
        : []);

    public ElementGeometricStiffness Of(BeamElement element) =>
        elements.GetOrAdd(element, static (element, self) => new(element, self), this);

    /// <summary>Elements, springs and then joints.</summary>
    public SystemPart[] Parts(FrameMesh mesh) =>
        [.. mesh.Parts(element => Of(element).Matrix()), .. Joints.Select(joint => joint.On(mesh))];
}

/// <summary>The forces in one element, as its geometric stiffness sees them.</summary>
internal sealed class ElementGeometricStiffness
{
    private readonly GeometricStiffness prestress;
    private readonly ElementState source;
    private double[]? matrix;

    public ElementGeometricStiffness(BeamElement element, GeometricStiffness prestress)
    {
        (Element, this.prestress) = (element, prestress);
        var member = prestress.State.Members[element.Bar.Index];
        source = member.Elements[member.Shape.Containing(element)];
        var points = element.Type.Points;
        Samples = new GeometricLaw[points.Length + 2];
        for (int q = 0; q < Samples.Length; q++)
            Samples[q] = At(q < points.Length ? points[q].At : q - points.Length);
    }

    public BeamElement Element { get; }

    /// <summary>At the quadrature points, and then at both ends.</summary>
    public GeometricLaw[] Samples { get; }

    /// <summary>G; null where no force acts.</summary>
    public double[]? Matrix()
    {
        double chordForce = (prestress.ChordShares?[Element.Bar.Index] ?? 0)
            * source.NormalForceAt(source.Element.FractionAt(Element.XAt(0.5)));
        if (matrix is not null || (chordForce == 0 && Array.TrueForAll(Samples, law => law.IsAxial && law.NormalForce == 0)))
            return matrix;
        double[] sum = Element.Type.Integrate(Samples);
        if (chordForce != 0)
            AddChordStiffness(sum, chordForce);
        return matrix = sum;
    }

    public GeometricLaw At(double t)
    {
        var (bar, state) = (Element.Bar, prestress.State);
        double within = source.Element.FractionAt(Element.XAt(t));
        var forces = source.ForcesAt(within);
        var height = Element.LoadAt(t).Height;
        if (bar.Restraints.Length > 0)
            height += source.LineSupportHeightAt(within);
        if (prestress.Increments?.At(Element, t) is { } increment)
            (forces, height) = (increment.AddedTo(forces), height + increment.Height);
        return new(bar.Section, bar.WithoutNoise(forces, state.ForceNoise), height, prestress.Effect);
    }

    public SecondOrderStress SecondOrder(InitialShape? initial)
    {
        var initialStress = initial?.StressIn(this);
        return (double t, in SectionMotion motion) => At(t).Stress(motion) + (initialStress?.Invoke(t) ?? default);
    }

    /// <summary>The P-Δ effect, ½N·h·ψ², where ψ is the slope of the chord: the mean slope of the centroid.</summary>
    private void AddChordStiffness(double[] sum, double normalForce)
    {
        var type = Element.Type;
        var (ys, zs) = Element.Bar.Section.ShearCentre;
        foreach (var direction in (TransverseVector[])[new(1, 0, zs), new(0, 1, -ys)])
        {
            double[] rise = type.Work(Array.ConvertAll(type.Points, _ => new GeneralizedStress { OnSlope = direction }));
            for (int i = 0; i < rise.Length; i++)
                VectorMath.Add(sum.AsSpan(i * rise.Length, rise.Length), normalForce / Element.Length * rise[i], rise);
        }
    }
}
