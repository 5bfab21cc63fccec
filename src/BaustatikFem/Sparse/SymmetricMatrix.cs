using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace BaustatikFem.Sparse;

/// <summary>A symmetric matrix on a fixed pattern, zero at first. Adding to it allocates nothing.</summary>
internal sealed class SymmetricMatrix(SparsePattern pattern) : ISymmetricMatrix
{
    public SparsePattern Pattern { get; } = pattern;

    public int Size => Pattern.Size;

    /// <summary>The entries, in the order of the pattern's rows.</summary>
    public double[] Values { get; } = new double[pattern.Rows.All.Length];

    public double Diagonal(int unknown) => Values[Pattern.Rows.Starts[unknown]];

    public void AddDiagonal(int unknown, double value) => Values[Pattern.Rows.Starts[unknown]] += value;

    /// <summary>
    /// Adds a full, symmetric element matrix. Rows and columns of negative unknowns are left out. The unknowns must
    /// be coupled in the pattern.
    /// </summary>
    public unsafe void Add(ReadOnlySpan<int> unknowns, ReadOnlySpan<double> elementMatrix)
    {
        int count = unknowns.Length;
        ArgumentOutOfRangeException.ThrowIfLessThan(elementMatrix.Length, count * count);
        var starts = Pattern.Rows.Starts;
        fixed (int* columns = Pattern.Rows.Items)
        fixed (double* values = Values, element = elementMatrix)
        {
            for (int a = 0; a < count; a++)
            {
                if (unknowns[a] < 0)
                    continue;
                int start = starts[unknowns[a]], length = starts[unknowns[a] + 1] - start;
                if (length <= SparsePattern.ShortRow && Vector256.IsHardwareAccelerated)
                    AddToShortRow(columns + start, values + start, length, unknowns, element + a * count);
                else
                    AddToRow(new(columns + start, length), values + start, unknowns, element + a * count);
            }
        }
    }

    /// <summary>y = A·x for <paramref name="count"/> vectors, stored one after the other.</summary>
    public void Multiply(ReadOnlySpan<double> x, Span<double> y, int count = 1)
    {
        var (starts, columns) = (Pattern.Rows.Starts, Pattern.Rows.Items);
        for (int offset = 0; offset < count * Size; offset += Size)
        {
            for (int row = 0; row < Size; row++)
            {
                double sum = 0;
                for (int entry = starts[row]; entry < starts[row + 1]; entry++)
                    sum += Values[entry] * x[offset + columns[entry]];
                y[offset + row] = sum;
            }
        }
    }

    /// <summary>y = A·x for four vectors that lie side by side.</summary>
    public void Multiply(ReadOnlySpan<Vector256<double>> x, Span<Vector256<double>> y)
    {
        var (starts, columns, values) = (Pattern.Rows.Starts, Pattern.Rows.Items, Values);
        for (int row = 0; row < Size; row++)
        {
            var sum = Vector256<double>.Zero;
            for (int entry = starts[row]; entry < starts[row + 1]; entry++)
                sum += values[entry] * x[columns[entry]];
            y[row] = sum;
        }
    }

    /// <summary>A new matrix: this one plus a multiple of another on the same pattern.</summary>
    public SymmetricMatrix Plus(double factor, SymmetricMatrix other)
    {
        if (other.Pattern != Pattern)
            throw new ArgumentException("The two matrices have different patterns.", nameof(other));
        SymmetricMatrix sum = new(Pattern);
        for (int entry = 0; entry < Values.Length; entry++)
            sum.Values[entry] = Values[entry] + factor * other.Values[entry];
        return sum;
    }

    /// <summary>Compares a column with the whole row at once. The row may be read past its end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void AddToShortRow(
        int* columns, double* values, int length, ReadOnlySpan<int> unknowns, double* terms)
    {
        Vector256<int> first = Vector256.Load(columns), second = Vector256.Load(columns + 8);
        var third = Vector256.Load(columns + 16);
        for (int b = 0; b < unknowns.Length; b++)
        {
            var column = Vector256.Create(unknowns[b]);
            int position = BitOperations.TrailingZeroCount(
                Vector256.Equals(first, column).ExtractMostSignificantBits()
                | Vector256.Equals(second, column).ExtractMostSignificantBits() << 8
                | Vector256.Equals(third, column).ExtractMostSignificantBits() << 16);
            if (position < length)
                values[position] += terms[b];
            else if (unknowns[b] >= 0)
                throw NotCoupled();
        }
    }

    /// <summary>A node's unknowns follow each other, so the next position is tried before a search.</summary>
    private static unsafe void AddToRow(
        ReadOnlySpan<int> columns, double* values, ReadOnlySpan<int> unknowns, double* terms)
    {
        for (int b = 0, position = -1; b < unknowns.Length; b++)
        {
            int column = unknowns[b];
            if (column < 0)
                continue;
            if ((uint)++position >= columns.Length || columns[position] != column)
                position = Find(columns, column);
            if (position < 0)
                throw NotCoupled();
            values[position] += terms[b];
        }
    }

    private static int Find(ReadOnlySpan<int> columns, int column) =>
        columns.Length <= SparsePattern.LongRow || columns[0] == column ? columns.IndexOf(column)
        : columns[1..].BinarySearch(column) is >= 0 and int position ? position + 1
        : -1;

    private static ArgumentException NotCoupled() => new("The element's unknowns are not coupled in the pattern.");
}
