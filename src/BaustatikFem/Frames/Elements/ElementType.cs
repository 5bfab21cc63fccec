using System.Buffers;
using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace BaustatikFem;

/// <summary>A symmetric law that gives the stresses of a motion at one quadrature point.</summary>
internal interface IStressLaw
{
    GeneralizedStress Stress(in SectionMotion motion);
}

/// <summary>
/// Shape functions, quadrature and elastic stiffness: all that elements of one size and section share.
/// </summary>
internal sealed class ElementType
{
    private static readonly ConcurrentDictionary<int, (double At, double Weight)[]> GaussRules = new();

    // Function by function, point by point.
    private readonly SectionMotion[] table;

    public ElementType(SectionStiffness section, double length, int degree, LineSupport bedding)
    {
        Law = new(section, bedding);
        Shapes = new(section, length, degree, bedding);
        Points = Quadrature(degree, Shapes.Decay);
        table = new SectionMotion[Count * Points.Length];
        for (int q = 0; q < Points.Length; q++)
            Shapes.Evaluate(Points[q].At, table.AsSpan(q), Points.Length);
        Stiffness = Integrate<ElasticLaw>([.. Points.Select(_ => Law)]);
        Stiffness[7 * Count + 7] = section.EA / length;
        RemoveRoundOff(Stiffness, Count);
    }

    public ElasticLaw Law { get; }

    public ShapeFunctions Shapes { get; }

    public int Count => Shapes.Count;

    /// <summary>Points x / h, with weights that add up to 1.</summary>
    public (double At, double Weight)[] Points { get; }

    /// <summary>K, row by row.</summary>
    public double[] Stiffness { get; }

    /// <summary>∫eᵢ·σ(eⱼ) dx, row by row, with one law for each of the <see cref="Points"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Integrate<TLaw>(TLaw[] laws)
        where TLaw : struct, IStressLaw
    {
        int n = Count;
        var matrix = new double[n * n];
        var buffer = ArrayPool<GeneralizedStress>.Shared.Rent(Points.Length);
        var stresses = buffer.AsSpan(0, Points.Length);
        for (int j = 1; j < n; j++)
        {
            for (int q = 0; q < stresses.Length; q++)
                stresses[q] = laws[q].Stress(table[j * stresses.Length + q]);
            Weigh(stresses);
            for (int i = 1; i <= j; i++)
                matrix[i * n + j] = matrix[j * n + i] = VectorMath.Dot(Function(i), GeneralizedStress.AsNumbers(stresses));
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
        motions.Clear();
        for (int i = 0; i < coordinates.Length; i++)
            VectorMath.Add(SectionMotion.AsNumbers(motions), coordinates[i], Function(i));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SectionMotion MotionAt(double t, ReadOnlySpan<double> coordinates)
    {
        Span<SectionMotion> functions = stackalloc SectionMotion[Count + 1];
        Shapes.Evaluate(t, functions);
        var sum = SectionMotion.AsNumbers(functions[Count..]);
        for (int i = 0; i < coordinates.Length; i++)
            VectorMath.Add(sum, coordinates[i], SectionMotion.AsNumbers(functions.Slice(i, 1)));
        return functions[Count];
    }

    /// <summary>Exact for the polynomials; thin layers get cells of their own.</summary>
    private static (double At, double Weight)[] Quadrature(int degree, double decay)
    {
        const double LayerWidth = 30;
        static (double At, double Weight)[] Rule(int count) => GaussRules.GetOrAdd(count, GaussRule.OnUnitInterval);
        (double At, double Weight)[] For(double mu) =>
            Rule(Math.Max(degree + 1, (int)(degree / 2 + 3 + 3.5 * Math.Sqrt(mu))));

        if (decay <= 8 * LayerWidth)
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
                if (Math.Abs(matrix[i * n + j]) < 1e-13 * Math.Sqrt(matrix[i * n + i]) * Math.Sqrt(matrix[j * n + j]))
                    matrix[i * n + j] = matrix[j * n + i] = 0;
            }
        }
    }

    private Span<double> Function(int i) => SectionMotion.AsNumbers(table.AsSpan(i * Points.Length, Points.Length));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Weigh(Span<GeneralizedStress> stresses)
    {
        for (int q = 0; q < Points.Length; q++)
        {
            double weight = Points[q].Weight * Shapes.Length;
            foreach (ref var entries in MemoryMarshal.Cast<GeneralizedStress, Vector256<double>>(stresses.Slice(q, 1)))
                entries *= weight;
        }
    }
}
