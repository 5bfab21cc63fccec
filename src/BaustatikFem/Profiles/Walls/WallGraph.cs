namespace BaustatikFem;

/// <summary>A wall between two numbered nodes.</summary>
/// <param name="Start">The node at which it starts.</param>
/// <param name="End">The node at which it ends.</param>
/// <param name="Midline">From node to node.</param>
/// <param name="Thickness">t.</param>
/// <param name="Clear">
/// The ends of the part that is clear of fillets and other walls; null for a link, which lies within a joint.
/// </param>
internal sealed record GraphWall(int Start, int End, Edge Midline, double Thickness, (PointYZ From, PointYZ To)? Clear)
{
    /// <summary>The same wall, starting at one of its nodes.</summary>
    public GraphWall From(int node) => node == Start
        ? this
        : new(End, Start, Midline.Reversed, Thickness, Clear is var (from, to) ? (to, from) : null);
}

/// <summary>The walls of a section and the nodes at which they meet, in section coordinates.</summary>
internal sealed class WallGraph
{
    /// <summary>Walls in line whose thicknesses differ by less than this share are one wall.</summary>
    private const double SameThickness = 0.02;

    /// <summary>Arcs are joined up to a half circle, with a margin for round-off.</summary>
    private const double LargestHalfAngle = 0.51 * Math.PI;

    /// <summary>
    /// A circle as large as the section becomes a polygon with sides of 2°, which has its It within 0.04 %. A smaller
    /// arc matters less, and gets longer chords in proportion, up to 22.5°.
    /// </summary>
    private const double FinestChord = Math.PI / 90, CoarsestChord = Math.PI / 8;

    private readonly ILookup<int, GraphWall> wallsAt;

    private WallGraph(IEnumerable<GraphWall> walls)
    {
        Walls = [.. walls];
        wallsAt = Walls.SelectMany(wall => new[] { wall, wall.From(wall.End) }).ToLookup(wall => wall.Start);
    }

    public IReadOnlyList<GraphWall> Walls { get; }

    /// <summary>Continues the strips through their joints. Null if a wall would have no length.</summary>
    public static WallGraph? Of(
        IReadOnlyList<Strip> strips, IEnumerable<Joint> joints, PointYZ origin, double tolerance)
    {
        var (nodes, nodeAt, links) = (new List<PointYZ>(), new int[2 * strips.Count], new List<GraphWall>());
        foreach (var joint in joints)
        {
            var (layout, first) = (JointLayout.Of(joint), nodes.Count);
            nodes.AddRange(layout.Nodes.Select(node => node + origin));
            for (int i = 0; i < joint.Arms.Length; i++)
                nodeAt[joint.Arms[i].End] = first + layout.NodeOfArm[i];
            foreach (var (start, end, bulge, thickness) in layout.Links)
            {
                Edge midline = new(nodes[first + start], nodes[first + end], bulge);
                links.Add(new(first + start, first + end, midline, thickness, null));
            }
        }

        List<GraphWall> walls = [.. strips.Select((strip, s) =>
        {
            var (start, end, clear) = (nodeAt[2 * s], nodeAt[2 * s + 1], strip.Midline.Moved(origin));
            var midline = clear.IsArc
                ? Edge.Through(nodes[start], clear.Middle, nodes[end])
                : new(nodes[start], nodes[end]);
            return new GraphWall(start, end, midline, strip.Thickness, (clear.Start, clear.End));
        }), .. links];
        return walls.TrueForAll(wall => wall.Midline.Chord > 0 && double.IsFinite(wall.Midline.Length))
            ? new(Joined(walls, nodes.Count, tolerance))
            : null;
    }

    /// <summary>The walls that meet at a node, each starting there.</summary>
    public IEnumerable<GraphWall> At(int node) => wallsAt[node];

    /// <summary>The model for thin-walled theory, in which each curved wall is a chain of straight plates.</summary>
    public MidlineModel ToModel(double size)
    {
        var (nodes, numbers) = (new List<PointYZ>(), new Dictionary<int, int>());
        int Add(PointYZ point)
        {
            nodes.Add(point);
            return nodes.Count - 1;
        }

        int Node(int node, PointYZ point) =>
            numbers.TryGetValue(node, out int known) ? known : numbers[node] = Add(point);
        return new(nodes, [.. Walls.Select(wall =>
        {
            var midline = wall.Midline;
            double chord = Math.Clamp(FinestChord * size * Math.Abs(midline.Curvature) / 2, FinestChord, CoarsestChord);
            int count = midline.IsArc ? Math.Max(2, (int)Math.Round(2 * Math.Abs(midline.HalfAngle) / chord)) : 1;
            int[] chain =
            [
                Node(wall.Start, midline.Start),
                .. Enumerable.Range(1, count - 1).Select(i => Add(midline.At((double)i / count))),
                Node(wall.End, midline.End),
            ];
            return (new Wall(midline, wall.Thickness), chain);
        })]);
    }

    /// <summary>Removes each node at which one wall only continues another.</summary>
    private static IEnumerable<GraphWall> Joined(List<GraphWall> given, int nodeCount, double tolerance)
    {
        GraphWall?[] walls = [.. given];
        var at = Enumerable.Range(0, nodeCount).Select(_ => new List<int>()).ToArray();
        for (int i = 0; i < given.Count; i++)
        {
            at[given[i].Start].Add(i);
            at[given[i].End].Add(i);
        }

        for (int node = 0; node < nodeCount; node++)
        {
            if (at[node] is not [var first, var second])
                continue;
            var (back, ahead) = (walls[first]!.From(node), walls[second]!.From(node));
            if (back.End == ahead.End || AsOne(back.From(back.End), ahead, tolerance) is not { } joined)
                continue;
            (walls[first], walls[second]) = (joined, null);
            at[ahead.End][at[ahead.End].IndexOf(second)] = first;
        }

        return walls.OfType<GraphWall>();
    }

    private static GraphWall? AsOne(GraphWall first, GraphWall second, double tolerance)
    {
        Edge a = first.Midline, b = second.Midline;
        if (Math.Abs(first.Thickness - second.Thickness) > Math.Max(tolerance / 2, SameThickness * first.Thickness))
            return null;
        double length = a.Length + b.Length;
        var middle = a.Length > b.Length ? a.At(length / 2 / a.Length) : b.At(1 - length / 2 / b.Length);
        var midline = a.IsArc && b.IsArc ? Edge.Through(a.Start, middle, b.End) : new(a.Start, b.End);
        if (Math.Abs(midline.HalfAngle) > LargestHalfAngle
            || !new[] { a.Middle, a.End, b.Middle }.All(point => midline.DistanceTo(point) <= tolerance))
        {
            return null;
        }

        double thickness = (first.Thickness * a.Length + second.Thickness * b.Length) / length;
        var clear = (first.Clear, second.Clear) is ({ } start, { } end)
            ? (start.From, end.To)
            : first.Clear ?? second.Clear;
        return new(first.Start, second.End, midline, thickness, clear);
    }
}
