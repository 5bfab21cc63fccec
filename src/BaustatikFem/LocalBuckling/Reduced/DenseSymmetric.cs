using System.Runtime.CompilerServices;
using static BaustatikFem.DenseVectors;

namespace BaustatikFem;

/// <summary>
/// A small symmetric matrix, stored as the rows of its lower triangle, so that it can grow by a row. A curve needs a
/// hundred eigenvalues of such matrices, for which MathNet's full decomposition would take fifty times too long.
/// </summary>
internal sealed class DenseSymmetric
{
    /// <summary>A pivot below this share of its diagonal entry is round-off. Its unknown is then held.</summary>
    private const double LeastPivot = 1e-14;

    private double[] values;

    public DenseSymmetric(int size = 0) => (Size, values) = (size, new double[StartOf(size)]);

    public int Size { get; private set; }

    public ref double this[int row, int column] =>
        ref values[row >= column ? StartOf(row) + column : StartOf(column) + row];

    public static DenseSymmetric Of(int size, Func<int, int, double> entry)
    {
        DenseSymmetric matrix = new(size);
        for (int row = 0; row < size; row++)
        {
            for (int column = 0; column <= row; column++)
                matrix[row, column] = entry(row, column);
        }

        return matrix;
    }

    /// <summary>Adds rows and columns of zeros.</summary>
    public void GrowTo(int size)
    {
        Size = size;
        Array.Resize(ref values, StartOf(size));
    }

    /// <summary>Adds a multiple of a matrix of the same size, and returns this one.</summary>
    public DenseSymmetric Add(double factor, DenseSymmetric other)
    {
        AddMultiple(values, factor, other.values);
        return this;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Times(ReadOnlySpan<double> x)
    {
        var product = new double[Size];
        for (int row = 0; row < Size; row++)
        {
            var entries = values.AsSpan(StartOf(row), row + 1);
            product[row] = Dot(entries, x);
            AddMultiple(product, x[row], entries[..row]);
        }

        return product;
    }

    /// <summary>xᵀ·A·x.</summary>
    public double Energy(ReadOnlySpan<double> x) => Dot(x, Times(x));

    /// <summary>
    /// Replaces the matrix by its Cholesky factor L, with the inverses on the diagonal, and returns it. An unknown that
    /// depends on earlier ones gets the inverse 0, so that every solution leaves it at zero.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DenseSymmetric Factorise()
    {
        for (int row = 0; row < Size; row++)
        {
            var entries = values.AsSpan(StartOf(row), row);
            SolveLower(entries);
            double diagonal = this[row, row], pivot = diagonal - Dot(entries, entries);
            this[row, row] = pivot > LeastPivot * Math.Abs(diagonal) ? 1 / Math.Sqrt(pivot) : 0;
        }

        return this;
    }

    /// <summary>Replaces x by L⁻¹·x. A shorter x takes the first rows only.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SolveLower(Span<double> x)
    {
        for (int row = 0, start = 0; row < x.Length; start += ++row)
            x[row] = (x[row] - Dot(values.AsSpan(start, row), x)) * values[start + row];
    }

    /// <summary>Replaces x by L⁻ᵀ·x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SolveUpper(Span<double> x)
    {
        for (int row = Size - 1; row >= 0; row--)
        {
            x[row] *= values[StartOf(row) + row];
            AddMultiple(x, -x[row], values.AsSpan(StartOf(row), row));
        }
    }

    private static int StartOf(int row) => row * (row + 1) / 2;
}
