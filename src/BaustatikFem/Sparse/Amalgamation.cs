namespace BaustatikFem.Sparse;

/// <summary>
/// Groups the nodes of an elimination tree into supernodes. A child joins its parent whenever the zeros that this
/// stores cost less than a front of its own would (relaxed amalgamation, after Ashcraft and Grimes).
/// </summary>
internal static class Amalgamation
{
    // Rough costs in processor cycles: of a multiply-add, of any front, of passing on one entry of its update, and of
    // storing one entry, which every solve then reads.
    public const float MultiplyAddCost = 0.15f;
    private const float FrontCost = 400, UpdateEntryCost = 1.5f, StoredEntryCost = 5;

    /// <summary>The supernodes in postorder, and the supernode of each node.</summary>
    public static (Supernode[] Supernodes, int[] SupernodeOf) Group(
        ReadOnlySpan<EliminationTree.Node> nodes, Scratch scratch)
    {
        int[] columns = scratch.Integers(nodes.Length), size = scratch.Integers(nodes.Length);
        int count = nodes.Length - MergeChildren(nodes, columns, scratch);

        // The number of supernodes in each subtree gives its range in the postorder, which is filled from the end.
        size.AsSpan(0, nodes.Length).Clear();
        for (int i = 0; i < nodes.Length; i++)
        {
            size[i] += Branchless.Less(0, columns[i]);
            if (nodes[i].Parent >= 0)
                size[nodes[i].Parent] += size[i];
        }

        var supernodes = new Supernode[count];
        int[] supernodeOf = scratch.Integers(nodes.Length), end = scratch.Integers(count + 1);
        end[count] = count;
        for (int i = nodes.Length - 1; i >= 0; i--)
        {
            int parent = supernodeOf[i] = nodes[i].Parent < 0 ? count : supernodeOf[nodes[i].Parent];
            if (columns[i] == 0)
                continue;
            int s = supernodeOf[i] = end[parent] - 1;
            end[s] = s;
            end[parent] -= size[i];
            supernodes[s] = new Supernode(columns[i], nodes[i].RowsBelow, parent, end[parent]);
        }

        return (supernodes, supernodeOf);
    }

    /// <summary>A rough count of the processor cycles of a front.</summary>
    public static float Cost(in Supernode node)
    {
        // The front has k pivot columns, and m rows below them.
        float k = node.Width, m = node.Height - k;
        float multiplyAdds = k * (k * k / 6 + m * (k + m) / 2);
        return FrontCost + UpdateEntryCost * m * m / 2 + StoredEntryCost * k * (k / 2 + m)
            + MultiplyAddCost * multiplyAdds;
    }

    /// <summary>Moves the columns of each child that joins its parent there, and returns how many did.</summary>
    private static int MergeChildren(ReadOnlySpan<EliminationTree.Node> nodes, int[] columns, Scratch scratch)
    {
        int[] firstChild = scratch.Filled(nodes.Length, -1), sibling = scratch.Integers(nodes.Length);
        int merged = 0;
        for (int i = 0; i < nodes.Length; i++)
        {
            int own = nodes[i].Columns, below = nodes[i].RowsBelow;
            for (int child = firstChild[i]; child >= 0; child = sibling[child])
            {
                if (IsWorthMerging(columns[child], nodes[child].RowsBelow, own + below))
                    (own, columns[child], merged) = (own + columns[child], 0, merged + 1);
            }

            columns[i] = own;
            if (nodes[i].Parent < 0)
                continue;

            // The child with the most rows is tried first.
            ref int first = ref firstChild[nodes[i].Parent];
            ref int link = ref first >= 0 && nodes[first].RowsBelow > below ? ref sibling[first] : ref first;
            (sibling[i], link) = (link, i);
        }

        return merged;
    }

    private static bool IsWorthMerging(float childColumns, float childRows, float parentHeight)
    {
        float zeros = childColumns * (parentHeight - childRows);
        float costOfZero = StoredEntryCost + MultiplyAddCost * (childColumns + parentHeight + childRows) / 2;
        return zeros * costOfZero < FrontCost + UpdateEntryCost * childRows * childRows / 2;
    }
}
