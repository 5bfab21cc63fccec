namespace BaustatikFem.IO;

/// <summary>
/// Decides whether dangling strokes are the remains of an outline with a gap, and so must not be left out. They are
/// joined end to end into chains. A chain is part of an outline if it turns through 180°, if it reaches around all that
/// is closed, or if short bridges between chains would close a loop.
/// </summary>
internal sealed class BrokenOutlines
{
    /// <summary>Three sides of a rectangle turn through 180°. A leader or the barbs of an arrow turn less.</summary>
    private const double LeastTurnInDegrees = 179;

    /// <summary>
    /// A chain that starts on a closed outline has a gap if it ends within this share of its length from one. The share
    /// is small, because leaders start on an outline too and end not far from it.
    /// </summary>
    private const double WidestGapToOutline = 0.05;

    /// <summary>Straight lines within about half a degree of each other are parallel.</summary>
    private const double CosineOfParallel = 0.99996;

    /// <summary>A tick crosses its dimension line at 45°; from 30° to 60° is accepted.</summary>
    private const double LeastSineOfTick = 0.5, GreatestSineOfTick = 0.87;

    private readonly EdgeIndex closed;
    private readonly DrawingTolerances tolerance;
    private readonly Import import;

    /// <param name="kept">The strokes that remain, which bound closed areas.</param>
    /// <param name="tolerance">The tolerances of the drawing.</param>
    /// <param name="import">The reading in progress.</param>
    public BrokenOutlines(List<Stroke> kept, DrawingTolerances tolerance, Import import) =>
        (closed, this.tolerance, this.import) = (new(kept, tolerance.Deviation, import), tolerance, import);

    /// <summary>The ends of the first chains that belong to a broken outline; none if all may be left out.</summary>
    /// <param name="dangling">The strokes that bound no area.</param>
    /// <param name="dots">The centres of small circles, which may be the dots at the ends of dimension lines.</param>
    public PointYZ[] EndsAtGap(List<Stroke> dangling, List<PointYZ> dots)
    {
        var chains = Chains(WithoutDimensionLines(dangling, dots));
        var closedBounds = closed.Edges.Aggregate(Box.Empty, (box, edge) => box.With(edge.Bounds));
        bool ReachesAroundAll(Chain chain) => closed.Edges.Count > 0 && chain.Bounds.With(closedBounds) == chain.Bounds;
        var open = chains.Find(chain => !chain.IsStraight
            && (Math.Abs(chain.TurnInDegrees) >= LeastTurnInDegrees || ReachesAroundAll(chain)));
        return open is null ? BridgeThatClosesALoop(chains) : [open.Start.Point, open.End.Point];
    }

    /// <summary>Without ticks, and without the lines that have a tick or a dot on them.</summary>
    private List<Stroke> WithoutDimensionLines(List<Stroke> strokes, List<PointYZ> dots)
    {
        var lines = strokes.FindAll(stroke => stroke.IsStraight);
        EdgeIndex index = new(lines, tolerance.Deviation, import);
        var marked = dots.SelectMany(dot => index.Near(dot, tolerance.Join))
            .Select(edge => lines[index.StrokeOf[edge]]).ToHashSet();
        foreach (var tick in index.Edges.Where(
            edge => edge.Chord <= Arrowheads.LargestShareOfDrawing * tolerance.DrawingSize))
        {
            int[] atMiddle = [.. index.Near(tick.Middle, tolerance.Join)];
            int oblique = atMiddle.Count(edge => Math.Abs(index.Edges[edge].Direction.Cross(tick.Direction))
                is >= LeastSineOfTick and <= GreatestSineOfTick);

            // A tick lies across both the dimension line and the extension line.
            if (oblique >= 2)
                marked.UnionWith(atMiddle.Select(edge => lines[index.StrokeOf[edge]]));
        }

        return strokes.FindAll(stroke => !marked.Contains(stroke));
    }

    /// <summary>Follows the strokes from end to end. At a fork, a chain goes on along the longest branch.</summary>
    private List<Chain> Chains(List<Stroke> strokes)
    {
        VertexPool pool = new(tolerance.Join);
        var pieces = strokes
            .Select(stroke => (From: pool.Add(stroke.Start), To: pool.Add(stroke.End), Stroke: stroke))
            .Where(piece => piece.From != piece.To)
            .DistinctBy(piece => (Math.Min(piece.From, piece.To), Math.Max(piece.From, piece.To)))
            .OrderByDescending(piece => piece.Stroke.Bounds.Size).ToList();
        var atVertex = pieces.SelectMany((piece, i) => new[] { (Vertex: piece.From, i), (Vertex: piece.To, i) })
            .ToLookup(end => end.Vertex, end => end.i);
        var isUsed = new bool[pieces.Count];

        List<Stroke> Follow(int vertex)
        {
            List<Stroke> path = [];
            while (atVertex[vertex].FirstOrDefault(i => !isUsed[i], -1) is var next and >= 0)
            {
                import.CountWork(atVertex[vertex].Count());
                isUsed[next] = true;
                var (from, to, stroke) = pieces[next];
                path.Add(from == vertex ? stroke : stroke.Reversed);
                vertex = from == vertex ? to : from;
            }

            return path;
        }

        List<Chain> chains = [];
        foreach (int first in Enumerable.Range(0, pieces.Count).Where(i => !isUsed[i]))
        {
            isUsed[first] = true;
            var after = Follow(pieces[first].To);
            var before = Follow(pieces[first].From).Select(stroke => stroke.Reversed).Reverse();
            List<Stroke> path = [.. before, pieces[first].Stroke, .. after];
            chains.Add(new([.. path.SelectMany(stroke => stroke.ToEdges(tolerance.Deviation))]));
        }

        return chains;
    }

    /// <summary>
    /// Bridges each end to the nearest other end within reach, and returns the two ends of the bridge that closes a
    /// loop. Ends 2i and 2i + 1 are those of chain i. The closed outlines together count as one more point.
    /// </summary>
    private PointYZ[] BridgeThatClosesALoop(List<Chain> chains)
    {
        ChainEnd[] ends = [.. chains.SelectMany(chain => new[] { chain.Start, chain.End })];
        bool[] isOnOutline = Array.ConvertAll(ends, end => closed.Touches(end.Point, tolerance.Join));
        BoxTree tree = new([.. ends.Select(end => Box.Around(end.Point))]);
        int outlines = chains.Count;
        DisjointSets connected = new(chains.Count + 1);
        for (int end = 0; end < ends.Length; end++)
        {
            if (isOnOutline[end])
                connected.Join(end / 2, outlines);
        }

        HashSet<(int, int)> bridges = [];
        foreach (int end in Enumerable.Range(0, ends.Length).Where(end => !isOnOutline[end]))
        {
            var (chain, point) = (chains[end / 2], ends[end].Point);
            if (isOnOutline[end ^ 1] && closed.Touches(point, WidestGapToOutline * chain.Length))
                return [point];

            // Parallel lines that end side by side, like a double underline, have no gap between them.
            bool LiesBeside(int other) => chain.IsStraight && chains[other / 2].IsStraight
                && ends[end].Outward.Dot(ends[other].Outward) > CosineOfParallel;
            var near = tree.Find(Box.Around(point, OpenEnds.ShareOfLength * chain.Length), []);
            import.CountWork(near.Count);
            int nearest = near.Where(other => other != end && !isOnOutline[other] && !LiesBeside(other))
                .OrderBy(other => (ends[other].Point - point).Length).FirstOrDefault(-1);
            bool isNewBridge = nearest >= 0 && bridges.Add((Math.Min(end, nearest), Math.Max(end, nearest)));
            if (!isNewBridge)
                continue;
            if (connected.Find(end / 2) == connected.Find(nearest / 2))
                return [point, ends[nearest].Point];
            connected.Join(end / 2, nearest / 2);
        }

        return [];
    }

    /// <summary>An end of a chain, and the direction in which the chain would go on.</summary>
    private readonly record struct ChainEnd(PointYZ Point, PointYZ Outward);

    /// <summary>Edges that follow each other without closing.</summary>
    private sealed class Chain(Edge[] edges)
    {
        public ChainEnd Start { get; } = new(edges[0].Start, -edges[0].TangentAt(0));

        public ChainEnd End { get; } = new(edges[^1].End, edges[^1].TangentAt(1));

        public double Length { get; } = edges.Sum(edge => edge.Length);

        public Box Bounds { get; } = edges.Aggregate(Box.Empty, (box, edge) => box.With(edge.Bounds));

        public bool IsStraight { get; } =
            edges.All(edge => !edge.IsArc && Math.Abs(edge.Direction.Dot(edges[0].Direction)) > CosineOfParallel);

        /// <summary>The angle through which the tangent turns from start to end, positive to the left.</summary>
        public double TurnInDegrees => double.RadiansToDegrees(
            edges.Sum(edge => 2 * edge.HalfAngle) + edges.Zip(edges.Skip(1), (edge, next) => edge.TurnTo(next)).Sum());
    }
}
