namespace BaustatikFem.IO;

/// <summary>
/// Snaps loops together that would touch if their coordinates were not rounded. They get common vertices, and the same
/// shape where they share an edge. Otherwise a hairline crack would separate a flange from its web.
/// </summary>
internal sealed class LoopContacts(List<ClosedLoop> loops, DrawingTolerances tolerance, Import import)
{
    private readonly List<Stroke>[] strokes = [.. loops.Select(loop => loop.Strokes)];

    public IEnumerable<ClosedLoop> Snapped()
    {
        if (loops.Count < 2)
            return loops;
        ShareVertices();
        InsertVertices();
        ShareShapes();
        return loops.Select((loop, i) =>
            loop.Strokes.SequenceEqual(strokes[i]) ? loop : new(strokes[i], loop.Material, tolerance, import));
    }

    /// <summary>Moves each vertex onto a near one of an earlier loop.</summary>
    private void ShareVertices()
    {
        (int Loop, int Stroke)[] owners = [.. strokes.SelectMany((loop, i) => loop.Select((_, k) => (i, k)))];
        PointYZ PointOf(int vertex) => strokes[owners[vertex].Loop][owners[vertex].Stroke].Start;
        BoxTree tree = new([.. Enumerable.Range(0, owners.Length).Select(vertex => Box.Around(PointOf(vertex)))]);
        for (int i = 1; i < strokes.Length; i++)
        {
            PointYZ[] moved = [.. strokes[i].Select(stroke =>
            {
                var near = tree.Find(Box.Around(stroke.Start, tolerance.Contact), []);
                import.CountWork(near.Count);
                var target = near.Where(vertex => owners[vertex].Loop < i).Select(PointOf)
                    .DefaultIfEmpty(stroke.Start).MinBy(point => (point - stroke.Start).Length);
                Report(target, (target - stroke.Start).Length);
                return target;
            })];
            strokes[i] = [.. strokes[i].Select((stroke, k) =>
                stroke with { Start = moved[k], End = moved[(k + 1) % moved.Length] })];
        }
    }

    /// <summary>Gives each line and arc the vertices of other loops that lie on it.</summary>
    private void InsertVertices()
    {
        (int Loop, PointYZ Point)[] vertices =
            [.. strokes.SelectMany((loop, i) => loop.Select(stroke => (i, stroke.Start)))];
        BoxTree tree = new([.. vertices.Select(vertex => Box.Around(vertex.Point))]);
        for (int i = 0; i < strokes.Length; i++)
        {
            var index = loops[i].Strokes.SequenceEqual(strokes[i])
                ? loops[i].Index
                : new(strokes[i], tolerance.Deviation, import);
            List<(int Edge, PointYZ Point)> cuts = [];
            HashSet<PointYZ> taken = [.. strokes[i].Select(stroke => stroke.Start)];
            for (int e = 0; e < index.Edges.Count; e++)
            {
                var edge = index.Edges[e];
                var near = strokes[i][index.StrokeOf[e]].Curve is null
                    ? tree.Find(edge.Bounds.Grown(tolerance.Contact), [])
                    : [];
                import.CountWork(near.Count);
                foreach (var (loop, point) in near.Select(vertex => vertices[vertex]))
                {
                    if (loop == i || edge.ParameterOf(point) is not (> 0 and < 1)
                        || edge.DistanceTo(point) > tolerance.Contact || !taken.Add(point))
                        continue;
                    cuts.Add((e, point));
                    Report(point, edge.DistanceTo(point));
                }
            }

            if (cuts.Count > 0)
                strokes[i] = index.Cut(strokes[i], cuts.ToLookup(cut => cut.Edge, cut => cut.Point));
        }
    }

    private void ShareShapes()
    {
        Dictionary<(PointYZ, PointYZ), List<(int Loop, Stroke Stroke)>> byEnds = [];
        for (int i = 0; i < strokes.Length; i++)
            strokes[i] = strokes[i].ConvertAll(stroke => SharedShape(stroke, i, byEnds));
    }

    private Stroke SharedShape(
        Stroke stroke, int loop, Dictionary<(PointYZ, PointYZ), List<(int Loop, Stroke Stroke)>> byEnds)
    {
        bool isForward = (stroke.Start.Y, stroke.Start.Z).CompareTo((stroke.End.Y, stroke.End.Z)) <= 0;
        var forward = isForward ? stroke : stroke.Reversed;
        if (!byEnds.TryGetValue((forward.Start, forward.End), out var earlier))
            byEnds[(forward.Start, forward.End)] = earlier = [];
        var (_, shared) = earlier.Find(other => other.Loop != loop && stroke.Start != stroke.End
            && StrokeNetwork.Coincide(other.Stroke, forward, tolerance.Contact, tolerance.Deviation, import));
        if (shared is not null)
            return (isForward ? shared : shared.Reversed) with { Layer = stroke.Layer };
        earlier.Add((loop, forward));
        return stroke;
    }

    private void Report(PointYZ place, double gap)
    {
        if (gap > tolerance.RoundOff)
            import.Repaired("Loops that nearly touch were joined", $"{import.Length(gap)} at {import.Where(place)}");
    }
}
