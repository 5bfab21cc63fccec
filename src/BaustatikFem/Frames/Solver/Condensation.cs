using System.Runtime.CompilerServices;

namespace BaustatikFem;

/// <summary>
/// An element, a spring or a joint, with its stiffness K and its geometric stiffness G. Both are stored row by row, on
/// its connected coordinates followed by its bubbles, and are null where they are zero.
/// </summary>
internal sealed record SystemPart(Connection Connection, int Size, double[]? Stiffness, double[]? Geometric)
{
    public int Bubbles => Size - Connection.Count;
}

/// <summary>
/// The static condensation of one part. Its matrix A = K + shift·G acts on the end coordinates e and the bubbles b. In
/// new coordinates y with b = P·(e, y), the energy separates into ½e·Condensed·e + ½y·y, so only the condensed matrix
/// has to be assembled.
/// </summary>
internal sealed class Condensation
{
    // A matrix of up to this size is worked on in the stack, where it takes 18 kB.
    private const int LargestOnStack = 48;

    private readonly int size, ends;

    // Row by row: the upper factor of the bubbles, and then P in its place.
    private readonly double[] rows;

    /// <param name="part">The part.</param>
    /// <param name="shift">The factor on its G.</param>
    /// <param name="keepsBubbles">False where only the condensed matrix and the count are needed, and never P.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Condensation(SystemPart part, double shift, bool keepsBubbles = true)
    {
        int n = size = part.Size, ends = this.ends = part.Connection.Count;
        Span<double> a = n <= LargestOnStack ? stackalloc double[n * n] : new double[n * n];
        part.Stiffness?.CopyTo(a);
        VectorMath.Add(a, shift, part.Geometric);

        // Gaussian elimination of the bubbles, without pivoting.
        for (int k = ends; k < n; k++)
        {
            var pivotRow = a.Slice(k * n, n);
            NegativeCount += pivotRow[k] > 0 ? 0 : 1;
            for (int i = 0; i < n; i++)
            {
                if (i < ends || i > k)
                    VectorMath.Add(a.Slice(i * n, n), -pivotRow[i] / pivotRow[k], pivotRow);
            }
        }

        Condensed = new double[ends * ends];
        for (int i = 0; i < ends; i++)
            a.Slice(i * n, ends).CopyTo(Condensed.AsSpan(i * ends));
        rows = keepsBubbles ? a[(ends * n)..].ToArray() : [];
    }

    /// <summary>The Schur complement on the end coordinates, row by row.</summary>
    public double[] Condensed { get; }

    /// <summary>The number of negative eigenvalues with both ends clamped. P exists only if there are none.</summary>
    public int NegativeCount { get; }

    /// <summary>Replaces the factor by P, by back substitution. Call it once, before anything that uses P.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Condensation Invert()
    {
        Span<double> upper = stackalloc double[size];
        for (int k = size - 1; k >= ends && NegativeCount == 0; k--)
        {
            var row = Row(k);
            row.CopyTo(upper);
            row.Clear();
            for (int j = 0; j < ends; j++)
                row[j] = -upper[j] / upper[k];
            row[k] = 1 / Math.Sqrt(upper[k]);
            for (int j = k + 1; j < size; j++)
                VectorMath.Add(row, -upper[j] / upper[k], Row(j));
        }

        return this;
    }

    /// <summary>From (e, y) to (e, b).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Expand(ReadOnlySpan<double> coordinates)
    {
        var expanded = coordinates.ToArray();
        for (int k = ends; k < size; k++)
            expanded[k] = VectorMath.Dot(Row(k), coordinates);
        return expanded;
    }

    /// <summary>
    /// The bubbles from <paramref name="first"/> on, scaled as y is: the sum of their squares is the energy that is
    /// lost without them. Unlike y, they include what the movement of the ends draws from them.
    /// </summary>
    public void TopBubbles(ReadOnlySpan<double> coordinates, int first, Span<double> top)
    {
        for (int k = size - 1; k >= first; k--)
        {
            var row = Row(k);
            double fromHigher = VectorMath.Dot(row[(k + 1)..], top[(k + 1 - first)..]);
            top[k - first] = (VectorMath.Dot(row, coordinates) - fromHigher) / row[k];
        }
    }

    /// <summary>From forces on (e, b) to forces on (e, y).</summary>
    public double[] ReduceVector(double[] forces)
    {
        var reduced = new double[size];
        forces.AsSpan(0, ends).CopyTo(reduced);
        for (int k = ends; k < size; k++)
            VectorMath.Add(reduced, forces[k], Row(k));
        return reduced;
    }

    /// <summary>From a symmetric matrix on (e, b) to one on (e, y).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ReduceMatrix(double[] matrix, Span<double> reduced)
    {
        int n = size;
        Span<double> half = n <= LargestOnStack ? stackalloc double[n * n] : new double[n * n];
        ReduceRows(matrix, half);
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j < i; j++)
                (half[i * n + j], half[j * n + i]) = (half[j * n + i], half[i * n + j]);
        }

        reduced.Clear();
        ReduceRows(half, reduced);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReduceRows(ReadOnlySpan<double> source, Span<double> target)
    {
        int n = size;
        source[..(ends * n)].CopyTo(target);
        for (int k = ends; k < n; k++)
        {
            var weights = Row(k);
            for (int i = 0; i < n; i++)
                VectorMath.Add(target.Slice(i * n, n), weights[i], source.Slice(k * n, n));
        }
    }

    private Span<double> Row(int k) => rows.AsSpan((k - ends) * size, size);
}
