namespace BaustatikFem;

/// <summary>
/// A bounding-box tree, which finds the boxes that intersect a given one. It splits at the median, and is stored like a
/// heap: node n has the children 2n and 2n + 1.
/// </summary>
internal sealed class BoxTree
{
    /// <summary>So few boxes are tested one by one, which is quicker than splitting them further.</summary>
    private const int LeafSize = 8;

    private readonly Box[] boxes;
    private readonly Box[] nodes;
    private readonly int[] items;

    public BoxTree(Box[] boxes)
    {
        this.boxes = boxes;
        items = new int[boxes.Length];
        for (int i = 0; i < items.Length; i++)
            items[i] = i;
        nodes = new Box[4 * (boxes.Length / LeafSize + 1)];
        Build(1, 0, items.Length, new double[items.Length]);
    }

    /// <summary>
    /// Replaces the content of <paramref name="found"/> by the indices of the boxes that meet the window.
    /// </summary>
    public List<int> Find(in Box window, List<int> found)
    {
        found.Clear();
        Visit(1, 0, items.Length, window, found);
        return found;
    }

    private void Build(int node, int first, int count, double[] keys)
    {
        var all = Box.Empty;
        for (int i = first; i < first + count; i++)
            all = all.With(boxes[items[i]]);
        nodes[node] = all;
        if (count <= LeafSize)
            return;

        bool alongY = all.Max.Y - all.Min.Y >= all.Max.Z - all.Min.Z;
        for (int i = first; i < first + count; i++)
            keys[i] = alongY ? boxes[items[i]].Centre.Y : boxes[items[i]].Centre.Z;
        Array.Sort(keys, items, first, count);
        Build(2 * node, first, count / 2, keys);
        Build(2 * node + 1, first + count / 2, count - count / 2, keys);
    }

    private void Visit(int node, int first, int count, in Box window, List<int> found)
    {
        if (!nodes[node].Meets(window))
            return;
        if (count > LeafSize)
        {
            Visit(2 * node, first, count / 2, window, found);
            Visit(2 * node + 1, first + count / 2, count - count / 2, window, found);
            return;
        }

        for (int i = first; i < first + count; i++)
        {
            if (boxes[items[i]].Meets(window))
                found.Add(items[i]);
        }
    }
}
