using System.Runtime.InteropServices;

namespace BaustatikFem.Sparse;

/// <summary>
/// An elimination carried out on sets. Columns are numbered in the order of elimination. The set of a column is the
/// union of the elements that start there and of its children's sets. A node of the tree is a run of columns in which
/// the set only shrinks, and parents come after their children.
/// </summary>
internal sealed class EliminationTree
{
    private const int None = -1;

    /// <summary>The sets start with this much room for each column, and get more when they need it.</summary>
    private const int InitialMembersPerColumn = 8;

    /// <summary>
    /// A set keeps the columns that are already eliminated. Along a chain it would grow without end, and it is read
    /// often. So it is closed once it is longer than this factor times its remaining rows, plus the slack.
    /// </summary>
    private const int MostGrowth = 3, GrowthSlack = 32;

    private readonly IndexLists elements;
    private readonly Scratch scratch;
    private readonly int[] columnOf, nodeMemory;

    // What waits for each column, as linked lists: elements, and after their numbers the nodes that are its children.
    private readonly int[] firstWaiting, nextWaiting;

    // The sets, end to end. The last one is open: a node whose child comes just before it extends that child's set.
    private readonly int[] lastSetOf;
    private int[] members;
    private int setStart, setEnd;
    private bool isSetOpen;

    public EliminationTree(SparsePattern pattern, int[] order, Scratch scratch, CancellationToken token)
    {
        int size = pattern.Size;
        ArgumentOutOfRangeException.ThrowIfNotEqual(order.Length, size);
        (elements, this.scratch) = (pattern.Elements, scratch);
        columnOf = Invert(order);
        nodeMemory = scratch.Integers(Node.Integers * size);
        firstWaiting = scratch.Filled(size + 1, None);
        nextWaiting = scratch.Integers(elements.Count + size);
        lastSetOf = scratch.Filled(size + 1, None);
        members = scratch.Integers(InitialMembersPerColumn * size + 2);
        AttachElements(size);
        for (int column = 0; column < size; column = AddNode(column, size))
            token.ThrowIfCancellationRequested();
    }

    public int Count { get; private set; }

    public Span<Node> Nodes => MemoryMarshal.Cast<int, Node>(nodeMemory.AsSpan(0, Node.Integers * Count));

    /// <summary>The rows below a node, in no order, mixed with columns that are eliminated by its end.</summary>
    public ReadOnlySpan<int> SetOf(in Node node) => members.AsSpan(node.SetStart, node.SetEnd - node.SetStart);

    private int[] Invert(int[] order)
    {
        var columnOf = scratch.Filled(order.Length, None);
        for (int column = 0; column < order.Length; column++)
        {
            if ((uint)order[column] >= order.Length || columnOf[order[column]] != None)
                throw new ArgumentException("The order must name each unknown once.", nameof(order));
            columnOf[order[column]] = column;
        }

        return columnOf;
    }

    private void AttachElements(int size)
    {
        var (elements, columnOf) = (this.elements, this.columnOf);
        for (int element = 0; element < elements.Count; element++)
        {
            int first = size;
            foreach (int unknown in elements[element])
                first = Branchless.Min(first, columnOf[unknown]);
            Wait(element, first);
        }
    }

    private void Wait(int item, int column) => (nextWaiting[item], firstWaiting[column]) = (firstWaiting[column], item);

    /// <summary>Makes the node that starts at <paramref name="first"/>, and returns the column after it.</summary>
    private int AddNode(int first, int size)
    {
        if (setEnd + size + 2 > members.Length)
            members = scratch.Copy(members.AsSpan(0, setEnd), spare: setEnd + size + 2);

        int index = Count++, inherited = 0;
        var nodes = Nodes;
        if (isSetOpen)
            (nodes[index - 1].Parent, inherited) = (index, nodes[index - 1].RowsBelow);
        else
        {
            lastSetOf[first] = setStart = setEnd;
            (members[setEnd++], inherited) = (first, 1);
        }

        int rows = inherited + JoinWaiting(first, index), end = first + 1;
        while (lastSetOf[end] == setStart && firstWaiting[end] == None)
            end++;

        int below = rows - (end - first);
        nodes[index] = new Node(first, end - first, below, setStart, setEnd) { Parent = None };

        isSetOpen = lastSetOf[end] == setStart && setEnd - setStart <= MostGrowth * below + GrowthSlack;
        if (below > 0 && !isSetOpen)
            Wait(elements.Count + index, LowestFrom(end, SetOf(nodes[index])));
        return end;
    }

    /// <summary>Adds to the open set what waits for a column, and returns by how much it grew.</summary>
    private int JoinWaiting(int column, int node)
    {
        var (members, lastSetOf, columnOf, elements) = (this.members, this.lastSetOf, this.columnOf, this.elements);
        int set = setStart, end = setEnd;
        for (int item = firstWaiting[column]; item != None; item = nextWaiting[item])
        {
            if (item < elements.Count)
            {
                foreach (int unknown in elements[item])
                {
                    int row = members[end] = columnOf[unknown];
                    end += Branchless.Less(lastSetOf[row], set);
                    lastSetOf[row] = set;
                }

                continue;
            }

            ref var child = ref Nodes[item - elements.Count];
            child.Parent = node;
            foreach (int member in SetOf(child))
            {
                int row = members[end] = Branchless.Max(member, column);
                end += Branchless.Less(lastSetOf[row], set);
                lastSetOf[row] = set;
            }
        }

        int growth = end - setEnd;
        setEnd = end;
        return growth;
    }

    private static int LowestFrom(int column, ReadOnlySpan<int> set)
    {
        // Members below the column wrap round to large distances.
        int distance = int.MaxValue;
        foreach (int member in set)
            distance = Branchless.Min(distance, (member - column) & int.MaxValue);
        return column + distance;
    }

    internal record struct Node(int FirstColumn, int Columns, int RowsBelow, int SetStart, int SetEnd)
    {
        public const int Integers = 6;

        /// <summary>−1 for a root.</summary>
        public int Parent { get; set; }
    }
}
