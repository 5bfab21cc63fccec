namespace BaustatikFem;

/// <summary>A stretch of a member with no jump in its loads or restraints.</summary>
internal sealed class BeamElement(Bar bar, double start, double end, ElementType type)
{
    public Bar Bar { get; } = bar;

    public double Start { get; } = start;

    public double End { get; } = end;

    public ElementType Type { get; } = type;

    /// <summary>The length of the element that this one was split from, before any refinement.</summary>
    public required double Span { get; init; }

    /// <summary>The line loads at both ends; they are linear in between.</summary>
    public required (SectionLoad Start, SectionLoad End) Loads { get; init; }

    public double Length => End - Start;

    public int Degree => Type.Shapes.Degree;

    public LineSupport LineSupport => Type.Law.LineSupport;

    public bool IsLoaded => Loads.Start != default || Loads.End != default;

    public double XAt(double t) => t == 1 ? End : Start + t * Length;

    public double FractionAt(double x) => (x - Start) / Length;

    public SectionLoad LoadAt(double t) => SectionLoad.Between(Loads.Start, Loads.End, t);

    /// <summary>
    /// The work of the line loads, less that of initial stresses, on each coordinate; null if there is none.
    /// </summary>
    public double[]? LoadVector(Func<double, GeneralizedStress>? initialStress)
    {
        if (!IsLoaded && initialStress is null)
            return null;
        var stresses = new GeneralizedStress[Type.Points.Length];
        for (int q = 0; q < stresses.Length; q++)
        {
            var load = LoadAt(Type.Points[q].At);
            stresses[q] = new GeneralizedStress { OnValue = -load.OnValues, OnRotation = -load.OnRotations }
                + (initialStress?.Invoke(Type.Points[q].At) ?? default);
        }

        double[] work = [.. Type.Work(stresses).Select(value => -value)];
        work[0] = Length * (Loads.Start.Force.X + Loads.End.Force.X) / 2;
        work[7] = Length * (Loads.Start.Force.X + 2 * Loads.End.Force.X) / 6;
        return work;
    }
}
