namespace BaustatikFem.IO;

/// <summary>Finds the strokes near a place. Free curves are held as arcs.</summary>
internal sealed class EdgeIndex
{
    /// <summary>Fitting an arc to a free curve costs about as much as 20 comparisons of edges.</summary>
    private const int WorkPerFittedArc = 20;

    private readonly Import import;
    private readonly BoxTree tree;

    public EdgeIndex(IReadOnlyList<Stroke> strokes, double deviation, Import import)
    {
        this.import = import;
        for (int i = 0; i < strokes.Count; i++)
        {
            var edges = strokes[i].ToEdges(deviation);
            import.CountWork(strokes[i].Curve is null ? 1 : WorkPerFittedArc * edges.Length);
            Edges.AddRange(edges);
            StrokeOf.AddRange(Enumerable.Repeat(i, edges.Length));
        }

        tree = new([.. Edges.Select(edge => edge.Bounds)]);
    }

    public List<Edge> Edges { get; } = [];

    public List<int> StrokeOf { get; } = [];

    public List<int> Within(Box window)
    {
        var found = tree.Find(window, []);
        import.CountWork(found.Count + 1);
        return found;
    }

    /// <summary>The edges that pass within a distance of a point, nearest first.</summary>
    public IEnumerable<int> Near(PointYZ point, double distance) => Within(Box.Around(point, distance))
        .Where(edge => Edges[edge].DistanceTo(point) <= distance).OrderBy(edge => Edges[edge].DistanceTo(point));

    public bool Touches(PointYZ point, double distance) =>
        Within(Box.Around(point, distance)).Exists(edge => Edges[edge].DistanceTo(point) <= distance);

    /// <summary>For strokes that form a closed loop: whether it winds around a point.</summary>
    public bool Surrounds(PointYZ point) =>
        Within(new(point, point with { Y = double.MaxValue })).Sum(edge => Edges[edge].Winding(point, (1, 0))) != 0;

    /// <summary>
    /// The strokes, cut where the given points lie on their edges. A free curve that is cut becomes its arcs.
    /// </summary>
    public List<Stroke> Cut(IReadOnlyList<Stroke> strokes, ILookup<int, PointYZ> pointsOnEdge)
    {
        List<Stroke> pieces = [];
        foreach (var edges in Enumerable.Range(0, Edges.Count).GroupBy(edge => StrokeOf[edge]))
        {
            var stroke = strokes[edges.Key];
            if (edges.Any(pointsOnEdge.Contains))
                pieces.AddRange(edges.SelectMany(edge => Cut(Edges[edge], pointsOnEdge[edge], stroke.Layer)));
            else
                pieces.Add(stroke);
        }

        return pieces;
    }

    private static IEnumerable<Stroke> Cut(Edge edge, IEnumerable<PointYZ> points, string layer)
    {
        var (from, reached) = (edge.Start, 0.0);
        foreach (var point in points.OrderBy(edge.ParameterOf).Append(edge.End))
        {
            double t = Math.Clamp(edge.ParameterOf(point), 0, 1);
            if (point != from)
                yield return new(from, point, edge.BulgeBetween(reached, t)) { Layer = layer };
            (from, reached) = (point, t);
        }
    }
}
