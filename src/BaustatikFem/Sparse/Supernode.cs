namespace BaustatikFem.Sparse;

/// <summary>
/// Columns of the factor that share their rows and are eliminated in one dense front. Columns and rows are each padded
/// to a multiple of four, so the kernels have no remainders. A padding column is a dummy unknown with a unit diagonal;
/// a slot is a position in the order of elimination that counts the dummies too.
/// </summary>
internal struct Supernode(int columns, int rowsBelow, int parent, int firstDescendant)
{
    /// <summary>The columns of one panel. The dense kernels are unrolled for this number.</summary>
    public const int PanelWidth = 4;

    public readonly int Columns = columns;

    public readonly int RowsBelow = rowsBelow;

    /// <summary>Its parent's index. A root has the number of supernodes here.</summary>
    public readonly int Parent = parent;

    /// <summary>The lowest supernode of its subtree, which runs from there up to itself.</summary>
    public readonly int FirstDescendant = firstDescendant;

    public int FirstSlot;

    /// <summary>Where its columns start among the factor's values.</summary>
    public long FirstValue;

    public readonly int Width => Pad(Columns);

    public readonly int Height => Width + Pad(RowsBelow);

    public readonly long ValueCount => Front.PanelOffset(Height, Width);

    /// <summary>The size of the update matrix that it passes to its parent.</summary>
    public readonly long UpdateCount => Front.PanelOffset(Pad(RowsBelow), Pad(RowsBelow));

    public static int Pad(int count) => (count + PanelWidth - 1) & -PanelWidth;
}
