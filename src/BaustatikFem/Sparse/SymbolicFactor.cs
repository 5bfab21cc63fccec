using System.Runtime.Intrinsics;

namespace BaustatikFem.Sparse;

/// <summary>The structure of the factor of any matrix with one pattern. Immutable.</summary>
internal sealed class SymbolicFactor
{
    /// <summary>Sorting by counting takes n²/8 steps. Beyond this length an ordinary sort is faster.</summary>
    private const int LongestCountedList = 200;

    private SymbolicFactor(SparsePattern pattern, int[] order, CancellationToken token)
    {
        using var scratch = new Scratch();
        var tree = new EliminationTree(pattern, order, scratch, token);
        (Supernodes, var supernodeOf) = Amalgamation.Group(tree.Nodes, scratch);
        Pattern = pattern;
        foreach (ref readonly var node in tree.Nodes)
            NonZeroCount += node.Columns * (node.Columns + 1 + 2L * node.RowsBelow) / 2;

        var rowStarts = new int[Supernodes.Length + 1];
        for (int s = 0; s < Supernodes.Length; s++)
        {
            ref var node = ref Supernodes[s];
            (node.FirstSlot, node.FirstValue) = (SlotCount, ValueCount);
            SlotCount += node.Width;
            ValueCount += node.ValueCount;
            Cost += Amalgamation.Cost(node);
            rowStarts[s + 1] = checked(rowStarts[s] + node.RowsBelow);
        }

        SlotOf = GC.AllocateUninitializedArray<int>(pattern.Size);
        UnknownAt = GC.AllocateUninitializedArray<int>(SlotCount);
        RowsBelow = new IndexLists(rowStarts, GC.AllocateUninitializedArray<int>(rowStarts[^1]));
        CollectRows(tree, supernodeOf, AssignSlots(tree, order, supernodeOf, scratch), scratch);
    }

    public SparsePattern Pattern { get; }

    /// <summary>In postorder.</summary>
    public Supernode[] Supernodes { get; }

    /// <summary>The slots of each supernode's rows below its own columns, ascending.</summary>
    public IndexLists RowsBelow { get; }

    public int SlotCount { get; }

    public int[] SlotOf { get; }

    /// <summary>The unknown in each slot; −1 for a dummy.</summary>
    public int[] UnknownAt { get; }

    /// <summary>The entries of the triangular factor, with its diagonal and without padding.</summary>
    public long NonZeroCount { get; }

    /// <summary>The numbers that a factor stores.</summary>
    public long ValueCount { get; }

    /// <summary>A rough count of the processor cycles of one factorization.</summary>
    public double Cost { get; }

    public TreeHalves Halves => field ??= TreeHalves.Of(Supernodes);

    /// <summary>Analyses an elimination in this order, or in an equivalent one that has the same fill.</summary>
    public static SymbolicFactor Analyse(SparsePattern pattern, int[] order, CancellationToken token = default) =>
        new(pattern, order, token);

    /// <summary>Returns the slot of each column.</summary>
    private int[] AssignSlots(EliminationTree tree, int[] order, int[] supernodeOf, Scratch scratch)
    {
        int[] next = scratch.Integers(Supernodes.Length), slotOfColumn = scratch.Integers(order.Length);
        for (int s = 0; s < Supernodes.Length; s++)
            next[s] = Supernodes[s].FirstSlot;
        Array.Fill(UnknownAt, -1);
        var nodes = tree.Nodes;
        for (int i = 0, column = 0; i < nodes.Length; i++)
        {
            int slot = next[supernodeOf[i]], end = next[supernodeOf[i]] += nodes[i].Columns;
            for (; slot < end; slot++, column++)
            {
                int unknown = order[column];
                (UnknownAt[slot], SlotOf[unknown], slotOfColumn[column]) = (unknown, slot, slot);
            }
        }

        return slotOfColumn;
    }

    /// <summary>The rows below a supernode are those below its top node.</summary>
    private void CollectRows(EliminationTree tree, int[] supernodeOf, int[] slotOfColumn, Scratch scratch)
    {
        var nodes = tree.Nodes;
        var unsorted = scratch.Integers(Pattern.Size + Vector256<int>.Count);
        for (int i = 0; i < nodes.Length; i++)
        {
            if (nodes[i].Parent < 0 || supernodeOf[nodes[i].Parent] == supernodeOf[i])
                continue;
            int count = 0, lastColumn = nodes[i].FirstColumn + nodes[i].Columns - 1;
            foreach (int column in tree.SetOf(nodes[i]))
            {
                unsorted[count] = slotOfColumn[column];
                count += Branchless.Less(lastColumn, column);
            }

            SortInto(unsorted, RowsBelow.Items.AsSpan(RowsBelow.Starts[supernodeOf[i]], count));
        }
    }

    /// <summary>Short lists are placed by counting the smaller items, eight at a time and without a branch.</summary>
    private static void SortInto(int[] distinct, Span<int> sorted)
    {
        var items = distinct.AsSpan(0, sorted.Length);
        if (items.Length > LongestCountedList || !Vector256.IsHardwareAccelerated)
        {
            items.CopyTo(sorted);
            sorted.Sort();
            return;
        }

        for (int first = 0; first < items.Length; first += Vector256<int>.Count)
        {
            Vector256<int> group = Vector256.Create(distinct, first), ranks = default;
            foreach (int item in items)
                ranks -= Vector256.LessThan(Vector256.Create(item), group);
            for (int i = first; i < Math.Min(first + Vector256<int>.Count, items.Length); i++)
                sorted[ranks[i - first]] = items[i];
        }
    }
}
