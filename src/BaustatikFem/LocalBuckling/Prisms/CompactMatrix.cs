using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using BaustatikFem.Sparse;

namespace BaustatikFem;

/// <summary>
/// A matrix without the zeros of its pattern, for repeated products. All matrices of the prisms share one pattern, but
/// most couple only a third of its entries.
/// </summary>
internal sealed class CompactMatrix
{
    private readonly int[] starts, columns;
    private readonly double[] values;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CompactMatrix(SymmetricMatrix matrix)
    {
        var (allStarts, allColumns, all) = (matrix.Pattern.Rows.Starts, matrix.Pattern.Rows.Items, matrix.Values);
        int count = 0;
        foreach (double value in all)
            count += value != 0 ? 1 : 0;
        (starts, columns, values) = (new int[matrix.Size + 1], new int[count], new double[count]);
        for (int row = 0, next = 0; row < matrix.Size; row++)
        {
            for (int entry = allStarts[row]; entry < allStarts[row + 1]; entry++)
            {
                if (all[entry] != 0)
                    (columns[next], values[next++]) = (allColumns[entry], all[entry]);
            }

            starts[row + 1] = next;
        }
    }

    /// <summary>y = A·x for four vectors that lie side by side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Multiply(Vector256<double>[] x, Vector256<double>[] y)
    {
        for (int row = 0; row + 1 < starts.Length; row++)
        {
            var entries = values.AsSpan(starts[row], starts[row + 1] - starts[row]);
            var at = columns.AsSpan(starts[row], entries.Length);
            var sum = Vector256<double>.Zero;
            for (int i = 0; i < entries.Length; i++)
                sum += entries[i] * x[at[i]];
            y[row] = sum;
        }
    }
}
