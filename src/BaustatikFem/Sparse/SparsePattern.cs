namespace BaustatikFem.Sparse;

/// <summary>
/// Where a symmetric matrix that is a sum of element matrices may be non-zero. It keeps the elements too: ordering and
/// analysis are much quicker on those few cliques than on the entries.
/// </summary>
internal sealed class SparsePattern
{
    /// <summary>Three SIMD vectors of eight columns. So many can be read from the start of any row.</summary>
    public const int ShortRow = 24;

    /// <summary>Longer rows are sorted after their diagonal; others are quicker to search as they are.</summary>
    public const int LongRow = 128;

    private SparsePattern(int size, IndexLists elements, bool hasRows = true)
    {
        Size = size;
        Elements = elements;
        ElementsAt = elements.Transpose(size);
        Rows = hasRows ? CollectRows() : default;
    }

    /// <summary>The number of unknowns.</summary>
    public int Size { get; }

    /// <summary>The distinct unknowns of each element.</summary>
    public IndexLists Elements { get; }

    /// <summary>The elements at each unknown, ascending.</summary>
    public IndexLists ElementsAt { get; }

    /// <summary>The columns of each row, of both triangles. The diagonal is always there, and comes first.</summary>
    public IndexLists Rows { get; }

    /// <summary>
    /// The pattern of elements with <paramref name="unknownsPerElement"/> unknowns each. A negative unknown is left
    /// out, and an element may name an unknown more than once. <see cref="ElementMatrices"/> need no rows.
    /// </summary>
    public static SparsePattern FromElements(
        int size, ReadOnlySpan<int> elementUnknowns, int unknownsPerElement, bool hasRows = true)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(size);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(unknownsPerElement);
        ArgumentOutOfRangeException.ThrowIfNotEqual(elementUnknowns.Length % unknownsPerElement, 0);

        using var scratch = new Scratch();
        var lastElement = scratch.Filled(size, -1).AsSpan(0, size);
        var starts = new int[elementUnknowns.Length / unknownsPerElement + 1];
        var items = GC.AllocateUninitializedArray<int>(elementUnknowns.Length);
        for (int element = 0, end = 0; element < starts.Length - 1; element++)
        {
            foreach (int unknown in elementUnknowns.Slice(element * unknownsPerElement, unknownsPerElement))
            {
                if (unknown < 0 || lastElement[unknown] == element)
                    continue;
                lastElement[unknown] = element;
                items[end++] = unknown;
            }

            starts[element + 1] = end;
        }

        return new SparsePattern(size, new IndexLists(starts, items), hasRows);
    }

    /// <summary>The pattern of elements whose unknowns are all in range and distinct.</summary>
    public static SparsePattern FromLists(int size, IndexLists elements) => new(size, elements);

    private IndexLists CollectRows()
    {
        using var scratch = new Scratch();
        var (elements, elementsAt) = (Elements, ElementsAt);
        long bound = 0;
        for (int element = 0; element < elements.Count; element++)
            bound += (long)elements.LengthOf(element) * (elements.LengthOf(element) - 1);

        int[] columns = GC.AllocateUninitializedArray<int>(checked((int)(bound + Size + ShortRow)));
        int[] lastRow = scratch.Filled(Size, -1), starts = new int[Size + 1];
        for (int row = 0; row < Size; row++)
        {
            starts[row + 1] = CollectRow(row, elementsAt[row], elements, lastRow, columns, starts[row]);
            if (starts[row + 1] - starts[row] > LongRow)
                Array.Sort(columns, starts[row] + 1, starts[row + 1] - starts[row] - 1);
        }

        return new IndexLists(starts, columns);
    }

    private static unsafe int CollectRow(
        int row, ReadOnlySpan<int> around, IndexLists elements, int[] lastRows, int[] columns, nint end)
    {
        fixed (int* lastRow = lastRows, found = columns, starts = elements.Starts, unknowns = elements.Items)
        {
            found[end++] = lastRow[row] = row;
            foreach (int element in around)
            {
                for (int* next = unknowns + starts[element], last = unknowns + starts[element + 1]; next < last; next++)
                {
                    int column = found[end] = *next;
                    end += Branchless.Less(lastRow[column], row);
                    lastRow[column] = row;
                }
            }
        }

        return (int)end;
    }
}
