namespace BaustatikFem.IO;

/// <summary>
/// Loose strokes joined into a graph: duplicates are dropped, a stroke is cut where another ends on it, and loose ends
/// are moved across narrow gaps, the narrowest first. Ends that already meet another end never move.
/// </summary>
internal sealed class StrokeNetwork
{
    /// <summary>Each pass joins ends in pairs. Only a heap of nearly coincident lines needs more than a few.</summary>
    private const int MaxPasses = 50;

    /// <summary>The cost of sorting a possible gap, and of filing a stroke, in comparisons of edges.</summary>
    private const int WorkPerGap = 10, WorkPerStroke = 4;

    private readonly DrawingTolerances tolerance;
    private readonly Import import;

    public StrokeNetwork(IEnumerable<Stroke> strokes, DrawingTolerances tolerance, Import import)
    {
        (this.tolerance, this.import) = (tolerance, import);

        // Lines first: their ends are stated, those of arcs are computed.
        VertexPool pool = new(tolerance.RoundOff);
        Strokes = [.. strokes.OrderBy(stroke => !stroke.IsStraight)];
        Move(point => pool.Points[pool.Add(point)]);
        for (int pass = 0; JoinOnce(); pass++)
        {
            if (pass == MaxPasses)
                throw new InvalidInputException(
                    "Too many lines nearly coincide to tell how they meet. Delete the doubled lines.");
        }

        // A loose stroke that is shorter than the joining distance is debris, not an open outline.
        Remove(stroke => HasLooseEnd(stroke) && stroke.Bounds.Size <= tolerance.Join);
    }

    public List<Stroke> Strokes { get; private set; }

    /// <summary>The number of strokes that end at each point.</summary>
    public Dictionary<PointYZ, int> Degrees { get; } = [];

    public List<PointYZ> LooseEnds => [.. Degrees.Where(vertex => vertex.Value == 1).Select(vertex => vertex.Key)];

    public List<(PointYZ Place, double Width)> ClosedGaps { get; } = [];

    public int DoubledStrokes { get; private set; }

    /// <summary>Whether two strokes between the same two points follow the same path.</summary>
    public static bool Coincide(Stroke first, Stroke second, double distance, double deviation, Import import)
    {
        import.CountWork(1);
        if (first.Curve is null && second.Curve is null)
            return (new Edge(first.Start, first.End, first.Bulge).Middle
                - new Edge(second.Start, second.End, second.Bulge).Middle).Length <= distance;
        EdgeIndex one = new([first], deviation, import), other = new([second], deviation, import);
        return one.Edges.TrueForAll(edge => other.Touches(edge.Middle, distance + 2 * deviation))
            && other.Edges.TrueForAll(edge => one.Touches(edge.Middle, distance + 2 * deviation));
    }

    public bool HasLooseEnd(Stroke stroke) => Degrees[stroke.Start] == 1 || Degrees[stroke.End] == 1;

    /// <summary>Takes strokes out, and returns them.</summary>
    public List<Stroke> Remove(Func<Stroke, bool> isUnwanted)
    {
        var parts = Strokes.ToLookup(isUnwanted);
        Replace(parts[false]);
        return [.. parts[true]];
    }

    /// <summary>
    /// Makes the first kind of change that is possible, the most certain first. False if there is none.
    /// </summary>
    private bool JoinOnce() =>
        CutAtJunctions(tolerance.RoundOff, Degrees.Keys) || JoinEnds() || CutAtJunctions(tolerance.Join, LooseEnds);

    private bool CutAtJunctions(double distance, IEnumerable<PointYZ> points)
    {
        EdgeIndex index = new(Strokes, tolerance.Deviation, import);
        List<(int Edge, PointYZ Point)> cuts = [];
        foreach (var point in points)
        {
            foreach (int edge in index.Near(point, distance).DistinctBy(edge => index.StrokeOf[edge]))
            {
                var stroke = Strokes[index.StrokeOf[edge]];
                if ((stroke.Start - point).Length <= distance || (stroke.End - point).Length <= distance)
                    continue;
                cuts.Add((edge, point));
                if (index.Edges[edge].DistanceTo(point) is var gap && gap > tolerance.Deviation)
                    ClosedGaps.Add((point, gap));
            }
        }

        if (cuts.Count > 0)
            Replace(index.Cut(Strokes, cuts.ToLookup(cut => cut.Edge, cut => cut.Point)));
        return cuts.Count > 0;
    }

    private bool JoinEnds()
    {
        PointYZ[] points = [.. Degrees.Keys];
        Dictionary<PointYZ, PointYZ> moves = [];
        HashSet<PointYZ> joined = [];
        foreach (var (_, gap, from, to) in NarrowGaps(points).Order())
        {
            // Two loose ends join each other once; an end that is left over comes in the next pass.
            if (joined.Contains(points[from]) || joined.Contains(points[to]))
                continue;
            moves[points[from]] = points[to];
            joined.Add(points[from]);
            if (Degrees[points[to]] == 1)
                joined.Add(points[to]);
            ClosedGaps.Add((points[to], gap));
        }

        if (moves.Count > 0)
            Move(point => moves.GetValueOrDefault(point, point));
        return moves.Count > 0;
    }

    /// <summary>
    /// The gaps from each loose end to each point within the joining distance, except the other end of its own stroke.
    /// </summary>
    private IEnumerable<(bool EndsAtJunction, double Gap, int From, int To)> NarrowGaps(PointYZ[] points)
    {
        BoxTree tree = new([.. points.Select(point => Box.Around(point))]);
        var shortStrokes = Strokes.Where(stroke => stroke.Bounds.Size <= 2 * tolerance.Join)
            .Select(stroke => (stroke.Start, stroke.End)).ToHashSet();
        foreach (int from in Enumerable.Range(0, points.Length).Where(i => Degrees[points[i]] == 1))
        {
            var near = tree.Find(Box.Around(points[from], tolerance.Join), []);
            import.CountWork(WorkPerGap * near.Count);
            foreach (int to in near)
            {
                var (a, b) = (points[from], points[to]);
                bool isCandidate = Degrees[b] > 1 || to < from;
                if (isCandidate && (a - b).Length <= tolerance.Join && !shortStrokes.Contains((a, b))
                    && !shortStrokes.Contains((b, a)))
                    yield return (Degrees[b] > 1, (a - b).Length, from, to);
            }
        }
    }

    private void Move(Func<PointYZ, PointYZ> place) =>
        Replace(Strokes.Select(stroke => stroke with { Start = place(stroke.Start), End = place(stroke.End) }));

    /// <summary>Takes new strokes, without duplicates and without those that have shrunk to a point.</summary>
    private void Replace(IEnumerable<Stroke> strokes)
    {
        List<Stroke> kept = [];
        Dictionary<(PointYZ, PointYZ), List<Stroke>> byEnds = [];
        Degrees.Clear();
        foreach (var stroke in strokes.Where(stroke =>
            stroke.Start != stroke.End || stroke.Curve?.Bounds.Size > tolerance.Join))
        {
            import.CountWork(WorkPerStroke);
            var ends = byEnds.ContainsKey((stroke.End, stroke.Start))
                ? (stroke.End, stroke.Start)
                : (stroke.Start, stroke.End);
            if (!byEnds.TryGetValue(ends, out var others))
                byEnds[ends] = others = new(1);
            if (others.Exists(other => Coincide(other, stroke, tolerance.Join, tolerance.Deviation, import)))
            {
                DoubledStrokes++;
                continue;
            }

            others.Add(stroke);
            kept.Add(stroke);
            Degrees[stroke.Start] = Degrees.GetValueOrDefault(stroke.Start) + 1;
            Degrees[stroke.End] = Degrees.GetValueOrDefault(stroke.End) + 1;
        }

        Outline.RequireFewVertices(kept.Count);
        Strokes = kept;
    }
}
