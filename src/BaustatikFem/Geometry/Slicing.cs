namespace BaustatikFem;

/// <summary>A straight cut through a section: where it runs through material, and which part it separates.</summary>
internal sealed class Slicing
{
    private readonly Boundary boundary;
    private readonly Edge line;

    /// <summary>
    /// An end that stops short of an edge by no more than <paramref name="margin"/> is taken to reach it.
    /// </summary>
    public Slicing(Boundary boundary, Cut cut, double margin)
    {
        this.boundary = boundary;
        line = new(
            cut.From.RequireFinite("An end of a cut") - boundary.Origin,
            cut.To.RequireFinite("An end of a cut") - boundary.Origin);
        if (!(line.Chord > boundary.Snap))
            throw new InvalidInputException($"The cut from {cut} mm has no length. Give it two different ends.");

        List<double> stations = [.. boundary.Edges
            .SelectMany(edge => CrossingsWithLine(edge.Shape).Select(t => line.ParameterOf(edge.Shape.At(t)))).Order()];
        double slack = margin / line.Chord;
        for (int i = 0; i + 1 < stations.Count; i++)
        {
            var (from, to) = (stations[i], stations[i + 1]);
            double covered = Math.Min(to, 1) - Math.Max(from, 0);
            bool hasNoLength = (to - from) * line.Chord <= boundary.Snap;
            bool isBesideCut = covered <= Math.Min(slack, (to - from) / 2);
            if (hasNoLength || isBesideCut || !IsInMaterial(line.At((from + to) / 2)))
                continue;
            if (from < -slack || to > 1 + slack)
                throw new InvalidInputException(
                    $"The cut from {cut} mm ends inside the material. Lengthen it to an edge, or past it.");
            Stretches.Add(new(line.At(from), line.At(to)));
        }

        if (Stretches.Count == 0)
            throw new InvalidInputException($"The cut from {cut} mm passes through no material. Lay it across a wall.");
    }

    /// <summary>The stretches of the cut with material on both sides, in order and in local coordinates.</summary>
    public List<Edge> Stretches { get; } = [];

    public double Length => Stretches.Sum(stretch => stretch.Chord);

    /// <summary>
    /// Area and first moments on the left about <paramref name="centroid"/>; null if the two sides are still connected.
    /// </summary>
    public CutPart? LeftPart(double[] weights, PointYZ centroid, double wholeArea)
    {
        var graph = SlicedGraph();
        foreach (bool left in (ReadOnlySpan<bool>)[true, false])
        {
            if (BoundaryOfSide(graph, left) is not { } halfEdges)
                return null;
            // If this boundary runs clockwise, its part lies outside it, and the other side is the enclosed one.
            if (Enclosed(graph, halfEdges, weights) is not { } part)
                continue;
            var first = part.First + part.Area * (Stretches[0].Start - centroid);
            return left ? new(Length, part.Area, first) : new(Length, wholeArea - part.Area, -first);
        }

        return null;
    }

    /// <summary>The parameters, ascending, at which an edge meets the cut's whole line.</summary>
    private IEnumerable<double> CrossingsWithLine(Edge edge)
    {
        bool startsOnLine = Math.Abs(line.OffsetOf(edge.Start)) <= boundary.Snap;
        bool endsOnLine = Math.Abs(line.OffsetOf(edge.End)) <= boundary.Snap;
        List<double> stations = startsOnLine ? [0] : [];
        var crossings = EdgeCrossings.Of(edge, line);
        if (crossings.Parallel is { } contact && crossings.Gap <= boundary.Snap)
            crossings = new(startsOnLine || endsOnLine ? 0 : 1, contact, default, null, 0);
        for (int i = 0; i < crossings.Count && (edge.IsArc || !(startsOnLine || endsOnLine)); i++)
        {
            double t = edge.ParameterOf(crossings[i]), slack = 2 * boundary.Snap / edge.Chord;
            if (t > (startsOnLine ? slack : 0) && t < (endsOnLine ? 1 - slack : 1))
                stations.Add(t);
        }

        return (endsOnLine ? stations.Append(1) : stations).Order();
    }

    private bool IsInMaterial(PointYZ point) =>
        boundary.NearestEdge(point, boundary.Snap) is { Edge: >= 0 and var edge }
            ? !boundary.Edges[edge].IsFree
            : boundary.MaterialAt(point, 0) != BoundaryEdge.Void;

    /// <summary>
    /// The boundary split at the cut, with the cut's stretches as edges that have material 0 on both sides.
    /// </summary>
    private Boundary SlicedGraph()
    {
        VertexPool pool = new(2 * boundary.Snap);
        List<BoundaryEdge> edges = [];
        void Add(Edge shape, int left, int right)
        {
            var (from, to) = (pool.Add(shape.Start), pool.Add(shape.End));
            if (from != to)
                edges.Add(new(from, to, shape, left, right));
        }

        foreach (var edge in boundary.Edges)
        {
            double reached = 0;
            foreach (double t in CrossingsWithLine(edge.Shape).Append(1))
            {
                Add(edge.Shape.Between(reached, t), edge.Left, edge.Right);
                reached = t;
            }
        }

        Stretches.ForEach(stretch => Add(stretch, 0, 0));
        return new(edges, boundary.Origin, boundary.Snap);
    }

    /// <summary>
    /// The half-edges around the material on one side of the cut; null if they lead to its other side.
    /// </summary>
    private static HashSet<int>? BoundaryOfSide(Boundary graph, bool left)
    {
        static bool IsCut(BoundaryEdge edge) => edge.Left == edge.Right;
        HashSet<int> halfEdges = [];
        for (int e = 0; e < graph.Edges.Length; e++)
        {
            for (int half = left ? 2 * e : 2 * e + 1; IsCut(graph.Edges[e]) && halfEdges.Add(half);)
            {
                half = graph.NextAlongFace(half, edge => edge.IsFree || IsCut(edge));
                if (IsCut(graph.Edges[half / 2]) && (half % 2 == 0) != left)
                    return null;
            }
        }

        return halfEdges;
    }

    private AreaIntegrals? Enclosed(Boundary graph, HashSet<int> halfEdges, double[] weights)
    {
        var onCut = Stretches[0].Start;
        Edge[] loops = [.. halfEdges.Select(half => graph.Half(half).Shape)];
        AreaIntegrals outline = default, part = default;
        foreach (var edge in loops)
            outline.Add(edge, onCut);
        if (outline.Area <= 0)
            return null;

        for (int e = 0; e < graph.Edges.Length; e++)
        {
            var edge = graph.Edges[e];
            var point = edge.Shape.At(Edge.GenericParameter);
            if (halfEdges.Contains(2 * e) || loops.Sum(side => side.Winding(point, Edge.GenericRay)) > 0)
                part.Add(edge.Shape, onCut, edge.WeightJump(weights));
        }

        return part;
    }
}
