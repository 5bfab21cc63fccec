namespace BaustatikFem.IO;

/// <summary>
/// Chains the paths of a drawing into closed loops. It leaves out dimensions and other open lines where the closed
/// outlines are clear without them, and refuses an outline with a gap.
/// </summary>
internal sealed class LoopFinder(List<PointYZ[]> filledTriangles, DrawingTolerances tolerance, Import import)
{
    /// <summary>The number of points at which an edge is tested for lying on a closed path.</summary>
    private const int SamplesOnEdge = 9;

    /// <summary>The dot at the end of a dimension line has less than this share of the section's area.</summary>
    private const double LargestDotShare = 0.01;

    private readonly List<Stroke> leftOut = [];

    /// <summary>The loops that the paths of one material form.</summary>
    /// <param name="paths">Closed and open paths.</param>
    /// <param name="mustClose">False if the paths may all be annotation of a section on other layers.</param>
    public List<List<Stroke>> Loops(IEnumerable<List<Stroke>> paths, bool mustClose)
    {
        var byClosure =
            paths.Where(path => path.Exists(stroke => stroke.Bounds.Size > tolerance.RoundOff)).ToLookup(IsClosed);
        List<List<Stroke>> closed = [.. byClosure[true].Select(WithExactJoints)];
        List<Stroke> loose = [.. byClosure[false].SelectMany(path => path)];
        if (loose.Count == 0)
            return closed;

        var arrows = Arrowheads.WithTheirLines(loose, closed, filledTriangles, tolerance, import);
        closed.RemoveAll(loop => loop.TrueForAll(arrows.Contains));
        loose.RemoveAll(arrows.Contains);
        LeaveOut("Lines with arrowheads are taken as dimensions and left out", arrows);

        var joined = Join(closed, loose);
        if (joined.Network.LooseEnds.Count > 0)
        {
            var dangling = RequireNoGap(closed, loose, joined.Network, mustClose);
            LeaveOut("Open lines that bound no area are left out", dangling);
            joined = Join(closed, loose.FindAll(stroke => !dangling.Contains(stroke)));
            if (joined.Network.LooseEnds.Count > 0)
                throw OpenEnds.Gap(joined.Network, [], tolerance, import);
        }

        Report(joined);
        return [.. joined.Untouched, .. new NetworkFaces(joined.Network.Strokes, tolerance, import).Loops()];
    }

    /// <summary>Without the small circles that lie on a line that was left out, away from all other loops.</summary>
    public List<ClosedLoop> WithoutDots(List<ClosedLoop> loops)
    {
        if (leftOut.Count == 0 || loops.Count == 0)
            return loops;
        EdgeIndex lines = new(leftOut, tolerance.Deviation, import);
        BoxTree tree = new([.. loops.Select(loop => loop.Bounds)]);
        double largestArea = loops.Max(loop => loop.Area);
        bool IsApart(ClosedLoop dot) => tree.Find(dot.Bounds, []).Select(i => loops[i]).All(other =>
            other == dot || !(other.Index.Surrounds(dot.Bounds.Centre)
                || other.Index.Touches(dot.Bounds.Centre, dot.Bounds.Size)));
        var byDot = loops.ToLookup(loop => IsSmallCircle(loop.Strokes) && loop.Area < LargestDotShare * largestArea
            && lines.Near(loop.Bounds.Centre, tolerance.Join).Any(edge => EndsAt(lines.Edges[edge], loop.Bounds.Centre))
            && IsApart(loop));
        foreach (var dot in byDot[true])
        {
            import.LeftOut(
                "Dots at the ends of open lines are taken as parts of dimensions and left out",
                $"at {import.Where(dot.Bounds.Centre)}{Import.OnLayer(dot.Layer)}");
        }

        return [.. byDot[false]];
    }

    private static List<Stroke> WithExactJoints(List<Stroke> loop) =>
        [.. loop.Select((stroke, i) => stroke with { End = loop[(i + 1) % loop.Count].Start })];

    private static Box BoundsOf(List<Stroke> path) => path.Aggregate(Box.Empty, (box, part) => box.With(part.Bounds));

    private bool EndsAt(Edge edge, PointYZ point) =>
        Math.Min((edge.Start - point).Length, (edge.End - point).Length) <= tolerance.Join;

    private bool IsClosed(List<Stroke> path) =>
        (path[0].Start - path[^1].End).Length <= tolerance.RoundOff
            && (path.Count > 2 || path.Exists(stroke => !stroke.IsStraight));

    private bool IsSmallCircle(List<Stroke> loop) =>
        loop.TrueForAll(stroke => stroke.Bulge != 0)
            && BoundsOf(loop).Size <= Arrowheads.LargestShareOfDrawing * tolerance.DrawingSize;

    /// <summary>Returns the dangling strokes, unless they are an outline with a gap.</summary>
    private HashSet<Stroke> RequireNoGap(
        List<List<Stroke>> closed, List<Stroke> loose, StrokeNetwork network, bool mustClose)
    {
        var dangling = DanglingStrokes.Among(loose, closed, tolerance, import);
        List<Stroke> kept = [.. closed.SelectMany(loop => loop), .. loose.Where(stroke => !dangling.Contains(stroke))];
        List<PointYZ> dots = [.. closed.Where(IsSmallCircle).Select(circle => BoundsOf(circle).Centre)];
        var endsAtGap = new BrokenOutlines(kept, tolerance, import).EndsAtGap([.. dangling], dots);
        return endsAtGap.Length > 0 || (kept.Count == 0 && mustClose)
            ? throw OpenEnds.Gap(network, endsAtGap, tolerance, import)
            : dangling;
    }

    /// <summary>Joins the loose strokes to each other, and to the closed paths on which they end.</summary>
    private Joined Join(List<List<Stroke>> closed, List<Stroke> loose)
    {
        EdgeIndex onClosed = new([.. closed.SelectMany(loop => loop)], tolerance.Deviation, import);
        var (network, loneLines) =
            OpenEnds.WithoutLoneLines(loose, tolerance, import, end => onClosed.Touches(end, tolerance.Join));
        if (network.LooseEnds.Count == 0 || closed.Count == 0)
            return new(network, closed, loneLines, network.ClosedGaps, network.DoubledStrokes);

        int[] loopOfStroke = [.. closed.SelectMany((loop, i) => loop.Select(_ => i))];
        int retraced = DropRetracedLines(network, onClosed);
        var touched = network.LooseEnds.SelectMany(end => onClosed.Near(end, tolerance.Join))
            .Select(edge => loopOfStroke[onClosed.StrokeOf[edge]]).ToHashSet();
        if (touched.Count == 0)
            return new(network, closed, loneLines, network.ClosedGaps, retraced + network.DoubledStrokes);

        StrokeNetwork whole = new([.. network.Strokes, .. touched.SelectMany(i => closed[i])], tolerance, import);
        return new(
            whole,
            [.. closed.Where((_, i) => !touched.Contains(i))],
            loneLines,
            [.. network.ClosedGaps, .. whole.ClosedGaps],
            retraced + whole.DoubledStrokes);
    }

    /// <summary>Drops the open runs of strokes that only trace a closed path again, and counts them.</summary>
    private int DropRetracedLines(StrokeNetwork network, EdgeIndex closed)
    {
        bool LiesOnClosed(Edge edge) => Enumerable.Range(0, SamplesOnEdge)
            .All(i => closed.Touches(edge.At(i / (SamplesOnEdge - 1.0)), tolerance.Join));
        var retraced =
            network.Strokes.Where(stroke => stroke.ToEdges(tolerance.Deviation).All(LiesOnClosed)).ToHashSet();
        var atPoint = retraced
            .SelectMany(stroke => new[] { stroke.Start, stroke.End }, (stroke, point) => (stroke, point))
            .ToLookup(end => end.point, end => end.stroke);
        Dictionary<PointYZ, int> degrees = new(network.Degrees);
        HashSet<Stroke> dropped = [];
        Stack<PointYZ> looseEnds = new(network.LooseEnds);
        while (looseEnds.TryPop(out var end))
        {
            if (atPoint[end].FirstOrDefault(stroke => !dropped.Contains(stroke)) is not { } line)
                continue;
            dropped.Add(line);
            var otherEnd = line.Start == end ? line.End : line.Start;
            if (--degrees[otherEnd] == 1)
                looseEnds.Push(otherEnd);
        }

        return network.Remove(dropped.Contains).Count;
    }

    private void Report(Joined joined)
    {
        LeaveOut("Open lines that bound no area are left out", joined.LoneLines);
        foreach (var (place, width) in joined.ClosedGaps.OrderByDescending(gap => gap.Width))
            import.Repaired("Gaps between lines were closed", $"{import.Length(width)} at {import.Where(place)}");
        if (joined.DoubledStrokes > 0)
            import.Note($"Left out: {Import.Counted(joined.DoubledStrokes, "doubled line")}.");
    }

    private void LeaveOut(string reason, IEnumerable<Stroke> strokes)
    {
        foreach (var stroke in strokes.OrderByDescending(stroke => stroke.Bounds.Size))
        {
            leftOut.Add(stroke);
            import.LeftOut(reason, $"from {stroke.Start} to {import.Where(stroke.End)}{Import.OnLayer(stroke.Layer)}");
        }
    }

    /// <summary>A network of strokes, the closed paths that it does not touch, and what joining them changed.</summary>
    private sealed record Joined(
        StrokeNetwork Network,
        List<List<Stroke>> Untouched,
        List<Stroke> LoneLines,
        List<(PointYZ Place, double Width)> ClosedGaps,
        int DoubledStrokes);
}
