namespace BaustatikFem;

/// <summary>
/// A finite element: a part of a member, of length h, within which no load and no restraint begins or ends. Positions
/// within it are given as t = x / h, from 0 to 1.
/// </summary>
internal sealed class BeamElement(Bar bar, double start, double end, ElementType type) : IMemberPiece
{
    private readonly (SectionLoad Start, SectionLoad End) loads;

    public Bar Bar { get; } = bar;

    public double Start { get; } = start;

    public double End { get; } = end;

    public ElementType Type { get; } = type;

    /// <summary>The length of the element that this one was split from, before any refinement.</summary>
    public required double OriginalLength { get; init; }

    /// <summary>The line loads at both ends; they are linear in between.</summary>
    public required (SectionLoad Start, SectionLoad End) Loads { get => loads; init => loads = value; }

    /// <summary>Null where the temperature does not change.</summary>
    public ThermalStrain? Thermal { get; init; }

    public double Length => End - Start;

    public int Degree => Type.Shapes.Degree;

    public LineSupport LineSupport => Type.LineSupport;

    public bool IsLoaded => loads.Start != default || loads.End != default;

    /// <summary>The section at t = x / h.</summary>
    public SectionStiffness SectionAt(double t) => Type.SectionAt(t);

    /// <summary>The distance from the member's start of the point t = x / h of this element.</summary>
    public double XAt(double t) => t == 1 ? End : Start + t * Length;

    /// <summary>The inverse of <see cref="XAt"/>.</summary>
    public double FractionAt(double x) => (x - Start) / Length;

    public SectionLoad LoadAt(double t) => SectionLoad.Between(loads.Start, loads.End, t);

    /// <summary>The axial part of <see cref="LoadAt"/>.</summary>
    public double AxialLoadAt(double t) => (1 - t) * loads.Start.Force.X + t * loads.End.Force.X;

    /// <summary>The part of <see cref="LoadAt"/> that does work on (v, w, θ).</summary>
    public TransverseVector TransverseLoadAt(double t) => (1 - t) * loads.Start.OnValues + t * loads.End.OnValues;

    /// <summary>The axial load between t = x / h and the end. It is linear, so its mean lies half-way.</summary>
    public double AxialLoadBeyond(double t) => (1 - t) * Length * AxialLoadAt((1 + t) / 2);

    /// <summary>The part of a motion that causes stresses: all but the curvature that the temperature gives.</summary>
    public SectionMotion Elastic(in SectionMotion motion) =>
        Thermal is null ? motion : motion with { Curvature = motion.Curvature - Thermal.Curvature };

    /// <summary>
    /// The load vector f: the work of the line loads, less that of initial and thermal stresses, on each shape
    /// function. It is null if there are none of these.
    /// </summary>
    public double[]? LoadVector(Func<double, GeneralizedStress>? initialStress)
    {
        if (!IsLoaded && initialStress is null && Thermal is null)
            return null;
        Span<GeneralizedStress> stresses = stackalloc GeneralizedStress[Type.Points.Length];
        for (int q = 0; q < stresses.Length; q++)
        {
            var load = LoadAt(Type.Points[q].At);
            stresses[q] = new GeneralizedStress { OnValue = -load.OnValues, OnRotation = -load.OnRotations }
                + (initialStress?.Invoke(Type.Points[q].At) ?? default);
            if (Thermal is not null)
                stresses[q] += Type.Laws[q].Stress(Elastic(default));
        }

        double[] work = Type.Work(stresses);
        foreach (ref double value in work.AsSpan())
            value = -value;

        // The axial load works on the translation of the whole element, and on the elongation, which grows as ∫dx / EA.
        work[EndCoordinate.U] = Length * (Loads.Start.Force.X + Loads.End.Force.X) / 2;
        work[ShapeFunctions.Elongation] = Type.Sections.IsPrismatic
            ? Length * (Loads.Start.Force.X + 2 * Loads.End.Force.X) / 6
            : Type.AxialStiffness / Length * Type.Stretch(AxialLoadBeyond, 1);
        if (Thermal is not null)
            work[ShapeFunctions.Elongation] += Type.AxialStiffness * Thermal.Axial;
        return work;
    }
}
