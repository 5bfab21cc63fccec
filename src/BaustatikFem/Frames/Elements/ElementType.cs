using System.Buffers;
using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace BaustatikFem;

/// <summary>A linear and symmetric law σ(e) that gives the stresses of a motion in one section.</summary>
internal interface IStressLaw
{
    GeneralizedStress Stress(in SectionMotion motion);
}

/// <summary>
/// What all elements of one length, degree and section share: the shape functions eᵢ, the quadrature, and the elastic
/// stiffness matrix Kᵢⱼ = ∫eᵢ·σ(eⱼ) dx.
/// </summary>
internal sealed class ElementType
{
    // A boundary layer exp(−x/ℓ) has died away to 10⁻¹³ after this many lengths ℓ.
    private const double LayerWidth = 30;

    // In an element that is longer than this many layer widths, three Gauss rules need fewer points than one.
    private const double LongestSingleCell = 8;

    // Gauss's rule with 3 + 3.5·√μ points integrates a layer exp(−μt) to round-off, and the product of two layers to
    // ten digits. The polynomial that multiplies it needs half of its degree on top.
    private const double PointsPerRootOfDecay = 3.5;
    private const int SparePoints = 3;

    // Where the section varies, the stiffness is a factor of about this degree in every integral.
    private const int ExtraDegreesOfTaper = 3;

    // An entry of K below this share of its two diagonal entries is the round-off of the quadrature.
    private const double RoundOff = 1e-13;

    private static readonly ConcurrentDictionary<int, (double At, double Weight)[]> GaussRules = new();

    // The value of each shape function at each quadrature point, function by function.
    private readonly SectionMotion[] table;

    // The value of each shape function at the start and at the end, where every result is asked for.
    private readonly SectionMotion[] atEnds;

    // The one section of a prismatic element, which saves asking for it in the innermost loops. Otherwise null.
    private readonly SectionStiffness? prismatic;

    // Where the line of shear centres begins and ends in a tapered element.
    private readonly (PointYZ Start, PointYZ End) shearCentres;

    public ElementType(ISectionDistribution sections, double length, int degree, LineSupport support)
    {
        (Sections, LineSupport) = (sections, support);
        prismatic = sections.IsPrismatic ? sections.At(0) : null;
        Shapes = new(sections.At(0.5), length, degree, support);
        Points = Quadrature(prismatic is null ? degree + ExtraDegreesOfTaper : degree, Shapes.Decay);
        if (TaperAt(0) is { } atStart)
            shearCentres = (atStart.ShearCentre, TaperAt(1)!.ShearCentre);
        table = new SectionMotion[Count * Points.Length];
        for (int q = 0; q < Points.Length; q++)
            Evaluate(Points[q].At, table.AsSpan(q), Points.Length);
        atEnds = new SectionMotion[2 * Count];
        Evaluate(0, atEnds, stride: 1);
        Evaluate(1, atEnds.AsSpan(Count), stride: 1);
        Laws = Array.ConvertAll(Points, point => LawAt(point.At));

        // The sections stretch in series, so their flexibilities add up.
        AxialStiffness = prismatic?.EA ?? 1 / Points.Sum(point => point.Weight / SectionAt(point.At).EA);
        Stiffness = Integrate(Laws);
        Stiffness[ShapeFunctions.Elongation * Count + ShapeFunctions.Elongation] = AxialStiffness / length;
        RemoveRoundOff(Stiffness, Count);
    }

    /// <summary>The section as a function of t = x / h.</summary>
    public ISectionDistribution Sections { get; }

    public LineSupport LineSupport { get; }

    /// <summary>The elastic law at each of the <see cref="Points"/>.</summary>
    public ElasticLaw[] Laws { get; }

    /// <summary>EA, or its harmonic mean over the element where the section varies.</summary>
    public double AxialStiffness { get; }

    public ShapeFunctions Shapes { get; }

    public int Count => Shapes.Count;

    /// <summary>The quadrature points as t = x / h, with weights that add up to 1.</summary>
    public (double At, double Weight)[] Points { get; }

    /// <summary>K, row by row.</summary>
    public double[] Stiffness { get; }

    /// <summary>The section at t = x / h.</summary>
    public SectionStiffness SectionAt(double t) => prismatic ?? Sections.At(t);

    /// <summary>The elastic law at t = x / h.</summary>
    public ElasticLaw LawAt(double t) => new(SectionAt(t), LineSupport) { Taper = TaperAt(t) };

    /// <summary>The terms of the tapered beam at t = x / h; null in a prismatic element.</summary>
    public TaperTerms? TaperAt(double t) => prismatic is null ? Sections.TermsAt(t, Shapes.Length) : null;

    /// <summary>∫N / EA dx from the start to t = x / h, for an axial force that is a function of t.</summary>
    public double Stretch(Func<double, double> normalForce, double t) =>
        t * Shapes.Length * Points.Sum(point => point.Weight * normalForce(t * point.At) / SectionAt(t * point.At).EA);

    /// <summary>∫eᵢ·σ(eⱼ) dx, row by row, with one law for each of the <see cref="Points"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Integrate<TLaw>(TLaw[] laws)
        where TLaw : struct, IStressLaw
    {
        int n = Count;
        var matrix = new double[n * n];
        var buffer = ArrayPool<GeneralizedStress>.Shared.Rent(Points.Length);
        var stresses = buffer.AsSpan(0, Points.Length);

        // The first coordinate, u at the start, moves nothing across the member, so its row and column stay zero.
        for (int j = 1; j < n; j++)
        {
            for (int q = 0; q < stresses.Length; q++)
                stresses[q] = laws[q].Stress(table[j * stresses.Length + q]);
            Weigh(stresses);
            var numbers = GeneralizedStress.AsNumbers(stresses);
            for (int i = 1; i <= j; i++)
                matrix[i * n + j] = matrix[j * n + i] = VectorMath.Dot(Function(i), numbers);
        }

        ArrayPool<GeneralizedStress>.Shared.Return(buffer);
        return matrix;
    }

    /// <summary>∫eᵢ·σ dx for stresses at the <see cref="Points"/>, which are overwritten.</summary>
    public double[] Work(Span<GeneralizedStress> stresses)
    {
        Weigh(stresses);
        var work = new double[Count];
        for (int i = 0; i < work.Length; i++)
            work[i] = VectorMath.Dot(Function(i), GeneralizedStress.AsNumbers(stresses));
        return work;
    }

    /// <summary>x·K·x.</summary>
    public double TwiceStrainEnergy(double[] x)
    {
        double sum = 0;
        for (int i = 0; i < x.Length; i++)
            sum += x[i] * VectorMath.Dot(Stiffness.AsSpan(i * x.Length, x.Length), x);
        return sum;
    }

    /// <summary>The motion at each of the <see cref="Points"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MotionsAtPoints(ReadOnlySpan<double> coordinates, Span<SectionMotion> motions)
    {
        for (int q = 0; q < motions.Length; q++)
            Combine(table.AsSpan(q), Points.Length, coordinates, out motions[q]);
    }

    /// <summary>The motion Σxᵢ·eᵢ(t) at t = x / h.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SectionMotion MotionAt(double t, ReadOnlySpan<double> coordinates)
    {
        SectionMotion motion;
        if (t is 0 or 1)
        {
            Combine(atEnds.AsSpan(t == 0 ? 0 : Count), stride: 1, coordinates, out motion);
            return motion;
        }

        Span<SectionMotion> functions = stackalloc SectionMotion[Count];
        Evaluate(t, functions, stride: 1);
        Combine(functions, stride: 1, coordinates, out motion);
        return motion;
    }

    /// <summary>
    /// Σxᵢ·eᵢ for the functions eᵢ at i·stride. The twelve numbers of the sum stay in three registers.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Combine(
        Span<SectionMotion> functions, int stride, ReadOnlySpan<double> coordinates, out SectionMotion motion)
    {
        Vector256<double> a = default, b = default, c = default;
        for (int i = 0; i < coordinates.Length; i++)
        {
            ref var function = ref Unsafe.As<SectionMotion, Vector256<double>>(ref functions[i * stride]);
            var x = Vector256.Create(coordinates[i]);
            a += x * function;
            b += x * Unsafe.Add(ref function, 1);
            c += x * Unsafe.Add(ref function, 2);
        }

        Unsafe.SkipInit(out motion);
        ref var sum = ref Unsafe.As<SectionMotion, Vector256<double>>(ref motion);
        (sum, Unsafe.Add(ref sum, 1), Unsafe.Add(ref sum, 2)) = (a, b, c);
    }

    /// <summary>Gauss's rule, exact for the polynomials. Thin boundary layers get intervals of their own.</summary>
    private static (double At, double Weight)[] Quadrature(int degree, double decay)
    {
        static (double At, double Weight)[] Rule(int count) => GaussRules.GetOrAdd(count, GaussRule.OnUnitInterval);
        (double At, double Weight)[] For(double mu) =>
            Rule(Math.Max(degree + 1, (int)(degree / 2 + SparePoints + PointsPerRootOfDecay * Math.Sqrt(mu))));

        if (decay <= LongestSingleCell * LayerWidth)
            return For(decay);
        double edge = LayerWidth / decay;
        return
        [
            .. For(LayerWidth).Select(point => (edge * point.At, edge * point.Weight)),
            .. For(0).Select(point => (edge + (1 - 2 * edge) * point.At, (1 - 2 * edge) * point.Weight)),
            .. For(LayerWidth).Select(point => (1 - edge + edge * point.At, edge * point.Weight)),
        ];
    }

    /// <summary>Most couplings vanish by orthogonality, and later steps skip those that are exactly zero.</summary>
    private static void RemoveRoundOff(double[] matrix, int n)
    {
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j < i; j++)
            {
                double noise = RoundOff * Math.Sqrt(matrix[i * n + i]) * Math.Sqrt(matrix[j * n + j]);
                if (Math.Abs(matrix[i * n + j]) < noise)
                    matrix[i * n + j] = matrix[j * n + i] = 0;
            }
        }
    }

    private void Evaluate(double t, Span<SectionMotion> functions, int stride)
    {
        Shapes.Evaluate(t, functions, stride);
        TaperAt(t)?.Adapt(functions, stride, t, Shapes.Length, shearCentres);
    }

    private Span<double> Function(int i) =>
        SectionMotion.AsNumbers(table.AsSpan(i * Points.Length, Points.Length));

    /// <summary>Multiplies each stress by the length that its quadrature point stands for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Weigh(Span<GeneralizedStress> stresses)
    {
        for (int q = 0; q < Points.Length; q++)
        {
            double weight = Points[q].Weight * Shapes.Length;
            var numbers = MemoryMarshal.Cast<GeneralizedStress, Vector256<double>>(stresses.Slice(q, 1));
            foreach (ref var entries in numbers)
                entries *= weight;
        }
    }
}
