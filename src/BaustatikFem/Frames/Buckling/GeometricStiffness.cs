using System.Collections.Concurrent;

namespace BaustatikFem;

/// <summary>
/// The geometric stiffness G of a set of internal forces: those of a first-order state, plus the increments of second
/// order if there are any. It can be formed on the mesh of that state or on any finer one.
/// </summary>
internal sealed class GeometricStiffness(StaticState state)
{
    private readonly ConcurrentDictionary<BeamElement, ElementGeometricStiffness> elements = new();

    /// <summary>The first-order state.</summary>
    public StaticState State { get; } = state;

    /// <summary>Which of the forces count.</summary>
    public BucklingEffect Effect { get; init; }

    /// <summary>What second order adds to the forces.</summary>
    public ForceIncrements? Increments { get; init; }

    /// <summary>
    /// By member: the share of its axial force that acts on its chord although the <see cref="Effect"/> leaves axial
    /// forces out. A post that carries a load to a beam keeps that load's height in this way.
    /// </summary>
    public IReadOnlyList<double>? ChordShares { get; init; }

    /// <summary>The terms that act at single stations. Axial forces alone cause only those of arms.</summary>
    public JointTerm[] Joints => field ??= Increments?.Joints ??
    [
        .. State.Members.Where(member => Effect is BucklingEffect.All or BucklingEffect.Bending || member.Bar.HasArms)
            .SelectMany(member =>
                JointTerm.Along(member, State, member.EndForces, Effect, ChordShares?[member.Bar.Index] ?? 0)),
    ];

    public ElementGeometricStiffness Of(BeamElement element) =>
        elements.GetOrAdd(element, static (element, self) => new(element, self), this);

    /// <summary>K and G of the elements, the springs and then the joints.</summary>
    public SystemPart[] Parts(FrameMesh mesh) =>
        [.. mesh.Parts(element => Of(element).Matrix()), .. Joints.Select(joint => joint.On(mesh))];
}

/// <summary>
/// The geometric stiffness of one element, Gᵢⱼ = ∫eᵢ·σ(eⱼ) dx, where σ is the <see cref="GeometricLaw"/> of the forces
/// in each section.
/// </summary>
internal sealed class ElementGeometricStiffness
{
    private readonly GeometricStiffness geometric;

    // The element of the first-order mesh that this one lies in.
    private readonly ElementState source;
    private double[]? matrix;

    public ElementGeometricStiffness(BeamElement element, GeometricStiffness geometric)
    {
        (Element, this.geometric) = (element, geometric);
        var member = geometric.State.Members[element.Bar.Index];
        source = member.Elements[member.Shape.Containing(element)];
        Samples = new GeometricLaw[element.Type.Points.Length + 2];
        for (int i = 0; i < Samples.Length; i++)
            Samples[i] = At(PositionOf(i));
    }

    public BeamElement Element { get; }

    /// <summary>At the quadrature points, and then at both ends.</summary>
    public GeometricLaw[] Samples { get; }

    /// <summary>t = x / h of one of the <see cref="Samples"/>.</summary>
    public double PositionOf(int sample)
    {
        var points = Element.Type.Points;
        return sample < points.Length ? points[sample].At : sample - points.Length;
    }

    /// <summary>The sample at the start (0) or at the end (1).</summary>
    public GeometricLaw AtEnd(int end) => Samples[Element.Type.Points.Length + end];

    /// <summary>G; null where no force acts.</summary>
    public double[]? Matrix()
    {
        if (matrix is not null)
            return matrix;
        double chordShare = geometric.ChordShares?[Element.Bar.Index] ?? 0;
        double chordForce = chordShare * source.NormalForceAt(source.Element.FractionAt(Element.XAt(0.5)));
        if (chordForce == 0 && Array.TrueForAll(Samples, law => law.IsAxial && law.NormalForce == 0))
            return null;
        double[] sum = Element.Type.Integrate(Samples);
        if (chordForce != 0)
            AddChordStiffness(sum, chordForce);
        return matrix = sum;
    }

    /// <summary>The law of the forces at t = x / h.</summary>
    public GeometricLaw At(double t)
    {
        var (bar, state) = (Element.Bar, geometric.State);
        double within = source.Element.FractionAt(Element.XAt(t));
        var forces = source.ForcesAt(within);
        var height = Element.LoadAt(t).Height;
        if (bar.Restraints.Length > 0)
            height += source.LineSupportHeightAt(within);
        if (geometric.Increments?.At(Element, t) is { } increment)
            (forces, height) = (increment.AddedTo(forces), height + increment.Height);
        forces = bar.WithoutNoise(forces, state.ForceNoise);

        // Where the shear centre moves along a taper, the shear forces act on its slope as a load does on its height.
        if (Element.Type.TaperAt(t) is { } taper)
            height += SectionLoad.Of((0, forces.ShearY, forces.ShearZ), taper.ShearCentreSlope, default).Height;
        return new(Element.SectionAt(t), forces, height, geometric.Effect);
    }

    /// <summary>The stresses that G adds in a section, for its motion and for its imperfection.</summary>
    public SecondOrderStress SecondOrder(InitialShape? initial)
    {
        var initialStress = initial?.StressIn(this);
        return (double t, in SectionMotion motion) => At(t).Stress(motion) + (initialStress?.Invoke(t) ?? default);
    }

    /// <summary>The P-Δ effect, ½N·h·ψ², where ψ is the slope of the chord: the mean slope of the centroid.</summary>
    private void AddChordStiffness(double[] sum, double normalForce)
    {
        var type = Element.Type;
        var (ys, zs) = Element.SectionAt(0.5).ShearCentre;
        foreach (var direction in (TransverseVector[])[new(1, 0, zs), new(0, 1, -ys)])
        {
            // The gradient of h·ψ = ∫slope dx with respect to the coordinates.
            var onSlope = new GeneralizedStress { OnSlope = direction };
            double[] rise = type.Work(Array.ConvertAll(type.Points, _ => onSlope));
            int n = rise.Length;
            for (int i = 0; i < n; i++)
                VectorMath.Add(sum.AsSpan(i * n, n), normalForce / Element.Length * rise[i], rise);
        }
    }
}
