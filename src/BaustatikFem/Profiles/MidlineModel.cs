namespace BaustatikFem;

/// <summary>A thin-walled section as straight plates that meet at nodes, open or with closed cells.</summary>
public sealed class MidlineModel
{
    private readonly IReadOnlyList<(Wall Wall, int[] Chain)> walls;

    /// <summary>
    /// Joins plates. They are split where one ends on another or crosses it, and a free end that lies within the
    /// thickness of another plate is brought to that plate's midline.
    /// </summary>
    /// <exception cref="InvalidInputException">A plate has no length or thickness, or lies on another one.</exception>
    public MidlineModel(params IEnumerable<Plate> plates)
        : this(new PlateJoiner(plates ?? throw new ArgumentNullException(nameof(plates))))
    {
    }

    /// <summary>Takes walls that meet only at their ends, each with the nodes along it.</summary>
    internal MidlineModel(IReadOnlyList<PointYZ> nodes, IReadOnlyList<(Wall Wall, int[] Chain)> walls)
    {
        (Nodes, this.walls) = ([.. nodes], walls);
        Walls = [.. walls.Select(wall => wall.Wall)];
        Ends = [.. walls.SelectMany(wall => wall.Chain.Zip(wall.Chain.Skip(1)))];
        Plates = [.. walls.SelectMany(wall => wall.Chain.Zip(
            wall.Chain.Skip(1), (start, end) => new Plate(Nodes[start], Nodes[end], wall.Wall.Thickness)))];

        var spokes = Enumerable.Range(0, Plates.Count)
            .SelectMany(plate => new[] { new Spoke(plate, 1), new Spoke(plate, -1) })
            .OrderBy(spoke => DirectionOf(spoke).Angle)
            .ToLookup(NodeOf);
        Spokes = [.. Enumerable.Range(0, Nodes.Count).Select(node => spokes[node].ToArray())];
        (Tree, PartCount) = SpanningForest();
    }

    private MidlineModel(PlateJoiner joiner)
        : this(joiner.Nodes, [.. joiner.Pieces.Select(piece => (
            new Wall(new(joiner.Nodes[piece.Start], joiner.Nodes[piece.End]), piece.Thickness),
            new[] { piece.Start, piece.End }))])
    {
    }

    /// <summary>The ends and junctions of the plates.</summary>
    public IReadOnlyList<PointYZ> Nodes { get; }

    /// <summary>The plates from node to node, in the order and direction in which they were given.</summary>
    public IReadOnlyList<Plate> Plates { get; }

    /// <summary>
    /// The walls from node to node. In a model that was found in an outline, a wall may be an arc, which
    /// <see cref="Plates"/> holds as a chain of chords. In any other model, each plate is a wall.
    /// </summary>
    public IReadOnlyList<Wall> Walls { get; }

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

    /// <summary>For each wall, the plate in its middle.</summary>
    internal IEnumerable<int> MiddlePlates
    {
        get
        {
            int first = 0;
            foreach (var (_, chain) in walls)
            {
                yield return first + (chain.Length - 1) / 2;
                first += chain.Length - 1;
            }
        }
    }

    /// <summary>Whether the plates enclose as many faces as Euler's formula gives for a plane graph.</summary>
    internal bool IsPlanar => Faces().Count() == CellCount + PartCount;

    /// <summary>
    /// The midline model of any section; null if it has no thin walls. A profile has its own
    /// <see cref="Profile.Midline"/>, also after it was moved. For any other section, the walls are found in its
    /// outline.
    /// </summary>
    /// <exception cref="InvalidInputException">An outline crosses itself or has no area.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static MidlineModel? Of(Section section, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(section);
        if (section.Parts is not [{ Original: Profile profile } part])
            return WallSearch.Of(section.Measure(cancellationToken), cancellationToken).Model;
        return part.IsInOriginalPosition
            ? profile.Midline
            : profile.Midline?.Placed(ProfileRecognition.PlacementOf(part));
    }

    /// <summary>
    /// The plates around each cell, and around the outside of each part, with that face on their left.
    /// </summary>
    internal IEnumerable<HashSet<Spoke>> Faces()
    {
        HashSet<Spoke> seen = [];
        foreach (var first in Spokes.SelectMany(spokes => spokes).Where(spoke => !seen.Contains(spoke)))
        {
            HashSet<Spoke> face = [];
            for (var spoke = first; seen.Add(spoke); spoke = NextAlongFace(spoke))
                face.Add(spoke);
            yield return face;
        }
    }

    internal Wall WallOf(int plate) =>
        walls.SelectMany(wall => Enumerable.Repeat(wall.Wall, wall.Chain.Length - 1)).ElementAt(plate);

    internal int NodeOf(Spoke spoke) => spoke.Sign > 0 ? Ends[spoke.Plate].Start : Ends[spoke.Plate].End;

    internal PointYZ DirectionOf(Spoke spoke) => spoke.Sign * Plates[spoke.Plate].Direction;

    private Spoke NextAlongFace(Spoke spoke)
    {
        var around = Spokes[NodeOf(spoke.Reversed)];
        return around[(Array.IndexOf(around, spoke.Reversed) + around.Length - 1) % around.Length];
    }

    /// <summary>This model in another position. Its walls are straight, since it is that of a profile.</summary>
    private MidlineModel Placed(Placement placement)
    {
        Wall PlacedWall(Wall wall) => new(new(placement.Apply(wall.From), placement.Apply(wall.To)), wall.Thickness);
        return new([.. Nodes.Select(placement.Apply)], [.. walls.Select(wall => (PlacedWall(wall.Wall), wall.Chain))]);
    }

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
