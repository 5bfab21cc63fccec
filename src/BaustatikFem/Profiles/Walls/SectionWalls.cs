namespace BaustatikFem;

/// <summary>
/// The walls of a thin-walled outline as the design codes see them: flat walls, bends and curved walls.
/// </summary>
internal sealed class SectionWalls
{
    /// <summary>
    /// A bend has an inner radius of at most 5·t (EN 1993-1-3, 5.1), so its midline has one of 5.5·t.
    /// </summary>
    private const double WidestBend = 5.501;

    /// <summary>A wall holds another one if it stands at 30° or more to its plane.</summary>
    private const double LeastSine = 0.499;

    /// <summary>
    /// An outstand below this share of the wall's width is too short to be a flange. It is the least length of a lip in
    /// EN 1993-1-3, 5.2.
    /// </summary>
    private const double ShortestFlange = 0.2;

    private readonly WallGraph graph;

    private SectionWalls(WallGraph graph, MidlineModel midline)
    {
        (this.graph, Midline) = (graph, midline);
        Flat = [.. graph.Walls.Where(wall => !IsInJoint(wall) && !wall.Midline.IsArc).Select(Describe)];
        Curved = [.. graph.Walls.Where(wall => !IsInJoint(wall) && wall.Midline.IsArc).Select(AsWall)];
        Bends = [.. graph.Walls.Where(wall => IsInJoint(wall) && wall.Midline.IsArc).Select(AsWall)];
    }

    public MidlineModel Midline { get; }

    public IReadOnlyList<FlatWall> Flat { get; }

    /// <summary>The curved walls that are too wide to be bends, each with its radius.</summary>
    public IReadOnlyList<Wall> Curved { get; }

    /// <summary>The rounded corners.</summary>
    public IReadOnlyList<Wall> Bends { get; }

    /// <summary>Null for a section without thin walls. <see cref="WallSearch.Refusal"/> says why.</summary>
    public static SectionWalls? Of(SectionGeometry geometry, CancellationToken cancellation = default) =>
        WallSearch.Of(geometry, cancellation) is { Graph: { } graph, Model: { } model } ? new(graph, model) : null;

    private static Wall AsWall(GraphWall wall) => new(wall.Midline, wall.Thickness);

    private static bool IsInJoint(GraphWall wall) =>
        wall.Clear is null || WidestBend * wall.Thickness * Math.Abs(wall.Midline.Curvature) >= 1;

    private FlatWall Describe(GraphWall wall)
    {
        var (reversed, (from, to)) = (wall.From(wall.End), wall.Clear!.Value);
        return new(
            new(wall.Midline.Start, wall.Midline.End, wall.Thickness),
            IsTip(wall.Start) ? wall.Midline.Start : from, IsTip(wall.End) ? wall.Midline.End : to,
            SupportAtEnd(reversed), SupportAtEnd(wall));
    }

    private bool IsTip(int node) => graph.At(node).Count() == 1;

    private EdgeSupport SupportAtEnd(GraphWall wall)
    {
        var beyond = Beyond(wall);
        GraphWall[] holding = [.. beyond.Where(other =>
            Math.Abs(wall.Midline.Direction.Cross(other.Midline.TangentAt(0))) >= LeastSine)];
        if (holding.Length == 0)
            return beyond.Count == 0 ? EdgeSupport.Free : EdgeSupport.Continued;

        // The flanges of a plain channel are outstands too. They are no lips, because the web has nothing else to bend
        // against: it cannot take them along without the whole section moving.
        if (holding.All(IsOutstand))
        {
            bool isShort = holding.Sum(other => other.Midline.Length) < ShortestFlange * wall.Midline.Length;
            bool isFlangeOfWeb = holding.Length > 1 && holding.Length == beyond.Count;
            bool hasMore = beyond.Concat(Beyond(wall.From(wall.End))).Any(other => !IsOutstand(other));
            if (!isFlangeOfWeb && (isShort || hasMore))
                return EdgeSupport.Lip;
        }

        return beyond.Count == 1 ? EdgeSupport.Fold : EdgeSupport.Junction;
    }

    private bool IsOutstand(GraphWall wall) => Beyond(wall).Count == 0;

    /// <summary>The walls that leave the joint at the end of a wall, past its bends and links.</summary>
    private List<GraphWall> Beyond(GraphWall wall)
    {
        List<GraphWall> found = [];
        HashSet<int> reached = [wall.End];
        Stack<int> waiting = new(reached);
        while (waiting.TryPop(out int node))
        {
            foreach (var other in graph.At(node))
            {
                bool isSelf = other.Start == wall.End && other.End == wall.Start
                    && other.Midline.Bulge == -wall.Midline.Bulge;
                if (!isSelf && !IsInJoint(other))
                    found.Add(other);
                else if (!isSelf && reached.Add(other.End))
                    waiting.Push(other.End);
            }
        }

        return found;
    }
}
