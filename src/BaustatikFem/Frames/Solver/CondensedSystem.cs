using System.Buffers;
using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using BaustatikFem.Sparse;
using BaustatikFem.Sparse.Eigen;

namespace BaustatikFem;

/// <summary>
/// The matrix K + shift·G of a whole frame, with the bubbles of every element condensed out. The shift is 0 in first
/// order, 1 in second order, and a trial load factor in buckling.
/// </summary>
internal sealed class CondensedSystem
{
    public CondensedSystem(FrameUnknowns unknowns, SystemPart[] parts, double shift)
        : this(unknowns, parts, shift, isSolved: true)
    {
    }

    private CondensedSystem(FrameUnknowns unknowns, SystemPart[] parts, double shift, bool isSolved)
    {
        (Unknowns, Parts, Shift) = (unknowns, parts, shift);

        // Elements of one type have the same K, and without G they share its condensation too.
        ConcurrentDictionary<double[], Condensation> shared = new();
        Condensations = ElementLoop.Map(parts, part =>
            part.Stiffness is not null && (shift == 0 || part.Geometric is null)
                ? shared.GetOrAdd(part.Stiffness, static (_, part) => new Condensation(part, 0).Invert(), part)
                : isSolved ? new Condensation(part, shift).Invert()
                : new Condensation(part, shift, keepsBubbles: false));
    }

    public FrameUnknowns Unknowns { get; }

    public SystemPart[] Parts { get; }

    public double Shift { get; }

    public Condensation[] Condensations { get; }

    /// <summary>The negative eigenvalues within clamped elements. The assembled matrix has the rest.</summary>
    public int NegativeInElements => Condensations.Sum(condensation => condensation.NegativeCount);

    /// <summary>product = matrix·x, for a square matrix stored row by row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(
        ReadOnlySpan<double> matrix, ReadOnlySpan<Vector256<double>> x, Span<Vector256<double>> product)
    {
        // Four rows at a time, so that each entry of x is loaded once for all four.
        int n = x.Length, i = 0;
        for (; i + 4 <= n; i += 4)
        {
            ReadOnlySpan<double> r0 = matrix.Slice(i * n, n), r1 = matrix.Slice(i * n + n, n);
            ReadOnlySpan<double> r2 = matrix.Slice(i * n + 2 * n, n), r3 = matrix.Slice(i * n + 3 * n, n);
            Vector256<double> a = default, b = default, c = default, d = default;
            for (int j = 0; j < x.Length; j++)
            {
                var value = x[j];
                a += Vector256.Create(r0[j]) * value;
                b += Vector256.Create(r1[j]) * value;
                c += Vector256.Create(r2[j]) * value;
                d += Vector256.Create(r3[j]) * value;
            }

            (product[i], product[i + 1], product[i + 2], product[i + 3]) = (a, b, c, d);
        }

        for (; i < n; i++)
        {
            ReadOnlySpan<double> row = matrix.Slice(i * n, n);
            Vector256<double> sum = default;
            for (int j = 0; j < x.Length; j++)
                sum += row[j] * x[j];
            product[i] = sum;
        }
    }

    public SymmetricMatrix Assemble()
    {
        var matrix = new SymmetricMatrix(Unknowns.Symbolic.Pattern);
        for (int i = 0; i < Parts.Length; i++)
            Parts[i].Connection.Assemble(Condensations[i].Condensed, matrix);
        return matrix;
    }

    /// <summary>
    /// The product with the free unknowns, part by part. Unlike the assembled matrix, this lets no round-off into
    /// rigid motions.
    /// </summary>
    public void Multiply(Vector256<double>[] x, Vector256<double>[] product) => SumOverParts(product, (from, to, sum) =>
    {
        Span<Vector256<double>> local = stackalloc Vector256<double>[EndCoordinate.BothEnds];
        Span<Vector256<double>> forces = stackalloc Vector256<double>[EndCoordinate.BothEnds];
        for (int i = from; i < to; i++)
        {
            var connection = Parts[i].Connection;
            connection.Gather(x, local);
            Multiply(Condensations[i].Condensed, local[..connection.Count], forces);
            connection.Scatter(forces, sum);
        }
    });

    /// <summary>
    /// Sets the free unknowns of <paramref name="total"/> to a sum over the parts. Each thread adds a range of parts
    /// to a sum of its own.
    /// </summary>
    public void SumOverParts(Vector256<double>[] total, Action<int, int, Vector256<double>[]> addParts)
    {
        var sums = new Vector256<double>[Parallelism.SliceCount(Parts.Length, ElementLoop.LeastPerThread)][];
        Parallelism.ForSlices(Parts.Length, ElementLoop.LeastPerThread, (slice, from, to) =>
        {
            sums[slice] = slice == 0 ? total : ArrayPool<Vector256<double>>.Shared.Rent(Unknowns.FreeCount);
            sums[slice].AsSpan(0, Unknowns.FreeCount).Clear();
            addParts(from, to, sums[slice]);
        });
        foreach (var sum in sums.AsSpan(1))
        {
            VectorMath.Add(Block.Entries(total), 1, Block.Entries(sum.AsSpan(0, Unknowns.FreeCount)));
            ArrayPool<Vector256<double>>.Shared.Return(sum);
        }
    }

    /// <summary>
    /// The number of negative eigenvalues. By Sylvester's law of inertia, it is the number of buckling factors between
    /// zero and the shift.
    /// </summary>
    /// <exception cref="PivotException">The shift is a factor, to the last digit.</exception>
    public static int CountNegative(FrameUnknowns unknowns, SystemPart[] parts, double shift, CancellationToken token)
    {
        CondensedSystem system = new(unknowns, parts, shift, isSolved: false);
        return system.NegativeInElements
            + (unknowns.FreeCount == 0 ? 0 : Inertia.CountNegative(unknowns.Symbolic, system.Assemble(), token));
    }
}
