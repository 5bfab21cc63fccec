namespace BaustatikFem;

/// <summary>A thin-walled section as straight plates that meet at nodes, open or with closed cells.</summary>
public sealed class MidlineModel
{
    /// <summary>
    /// Joins plates. They are split where one ends on another or crosses it, and a free end that lies within the
    /// thickness of another plate is brought to that plate's midline.
    /// </summary>
    /// <exception cref="InvalidInputException">A plate has no length or thickness, or lies on another one.</exception>
    public MidlineModel(params IEnumerable<Plate> plates)
    {
        ArgumentNullException.ThrowIfNull(plates);
        var joiner = new PlateJoiner(plates);
        Nodes = joiner.Nodes.AsReadOnly();
        Ends = [.. joiner.Pieces.Select(piece => (piece.Start, piece.End))];
        Plates = [.. joiner.Pieces.Select(piece => new Plate(Nodes[piece.Start], Nodes[piece.End], piece.Thickness))];

        var spokes = Enumerable.Range(0, Plates.Count)
            .SelectMany(plate => new[] { new Spoke(plate, 1), new Spoke(plate, -1) })
            .OrderBy(spoke => DirectionOf(spoke).Angle)
            .ToLookup(NodeOf);
        Spokes = [.. Enumerable.Range(0, Nodes.Count).Select(node => spokes[node].ToArray())];
        (Tree, PartCount) = SpanningForest();
    }

    /// <summary>The ends and junctions of the plates.</summary>
    public IReadOnlyList<PointYZ> Nodes { get; }

    /// <summary>The plates from node to node, in the order and direction in which they were given.</summary>
    public IReadOnlyList<Plate> Plates { get; }

    /// <summary>The number of closed cells; 0 for an open section.</summary>
    public int CellCount => Plates.Count - Nodes.Count + PartCount;

    /// <summary>The number of parts that are not connected to each other.</summary>
    internal int PartCount { get; }

    /// <summary>The nodes of each plate.</summary>
    internal IReadOnlyList<(int Start, int End)> Ends { get; }

    /// <summary>The plates that leave each node, in order from y toward z.</summary>
    internal IReadOnlyList<Spoke[]> Spokes { get; }

    /// <summary>
    /// A spanning tree of each connected part, in breadth-first order: each plate starts at a node that an earlier one
    /// has reached. Each plate that is not in it closes one cell.
    /// </summary>
    internal IReadOnlyList<Spoke> Tree { get; }

    internal int NodeOf(Spoke spoke) => spoke.Sign > 0 ? Ends[spoke.Plate].Start : Ends[spoke.Plate].End;

    internal PointYZ DirectionOf(Spoke spoke) => spoke.Sign * Plates[spoke.Plate].Direction;

    private (List<Spoke> Tree, int Parts) SpanningForest()
    {
        var (tree, parts, reached) = (new List<Spoke>(), 0, new bool[Nodes.Count]);
        for (int root = 0; root < Nodes.Count; root++)
        {
            if (reached[root])
                continue;
            (reached[root], parts) = (true, parts + 1);
            var waiting = new Queue<Spoke>(Spokes[root]);
            while (waiting.TryDequeue(out var spoke))
            {
                int node = NodeOf(spoke.Reversed);
                if (reached[node])
                    continue;
                reached[node] = true;
                tree.Add(spoke);
                Array.ForEach(Spokes[node], waiting.Enqueue);
            }
        }
        return (tree, parts);
    }
}

/// <summary>
/// A plate as seen from one of its nodes, which graph theory calls a half-edge. The sign is +1 as seen from the plate's
/// start, and −1 as seen from its end.
/// </summary>
internal readonly record struct Spoke(int Plate, int Sign)
{
    public Spoke Reversed => new(Plate, -Sign);
}
