namespace BaustatikFem.Sparse;

/// <summary>
/// A symmetric matrix that stays a sum of element matrices. The factorization adds each of them straight to a front, so
/// no rows are collected or searched. Each is kept as its lower triangle, row after row.
/// </summary>
internal sealed unsafe class ElementMatrices : ISymmetricMatrix, IDisposable
{
    private readonly int stride;
    private readonly PooledValues values;

    /// <summary>Every element is then to be <see cref="Set"/>, once.</summary>
    public ElementMatrices(SparsePattern pattern, int unknownsPerElement)
    {
        (Pattern, stride) = (pattern, EntryCount(unknownsPerElement));
        Diagonal = new double[pattern.Size];
        values = new((long)stride * pattern.Elements.Count);
    }

    public SparsePattern Pattern { get; }

    /// <summary>The diagonal of the sum.</summary>
    public double[] Diagonal { get; }

    /// <summary>The entries in the lower triangle of a matrix of this size.</summary>
    public static int EntryCount(int size) => size * (size + 1) / 2;

    /// <summary>Where an entry, or its mirror image, stands in a lower triangle.</summary>
    public static int IndexOf(int row, int column) => EntryCount(Math.Max(row, column)) + Math.Min(row, column);

    /// <summary>The matrix of an element, for the unknowns that the pattern lists for it.</summary>
    public Span<double> Of(int element) => new(values.Start + (long)stride * element, stride);

    /// <summary>
    /// Stores the matrix of an element. As in the pattern, a negative unknown is left out, and one may come repeatedly.
    /// </summary>
    public void Set(int element, ReadOnlySpan<int> unknowns, ReadOnlySpan<double> lowerTriangle)
    {
        var distinct = Pattern.Elements[element];
        var stored = Of(element);
        if (distinct.Length == unknowns.Length)
            lowerTriangle[..stride].CopyTo(stored);
        else
            Merge(unknowns, lowerTriangle, distinct, stored);
        for (int i = 0, entry = 0; i < distinct.Length; entry += ++i + 1)
            Diagonal[distinct[i]] += stored[entry];
    }

    public void AddDiagonal(int unknown, double value)
    {
        int element = Pattern.ElementsAt[unknown][0], i = Pattern.Elements[element].IndexOf(unknown);
        Of(element)[IndexOf(i, i)] += value;
        Diagonal[unknown] += value;
    }

    public void Dispose() => values.Dispose();

    private static void Merge(
        ReadOnlySpan<int> unknowns, ReadOnlySpan<double> entries, ReadOnlySpan<int> distinct, Span<double> merged)
    {
        merged.Clear();
        Span<int> places = stackalloc int[unknowns.Length];
        for (int a = 0; a < unknowns.Length; a++)
        {
            places[a] = distinct.IndexOf(unknowns[a]);
            for (int b = 0; b <= a && places[a] >= 0; b++)
            {
                // An entry that moves onto the diagonal meets its mirror image there.
                int copies = a != b && places[a] == places[b] ? 2 : 1;
                if (places[b] >= 0)
                    merged[IndexOf(places[a], places[b])] += copies * entries[EntryCount(a) + b];
            }
        }
    }
}
