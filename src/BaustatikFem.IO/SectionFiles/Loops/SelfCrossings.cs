namespace BaustatikFem.IO;

/// <summary>
/// Repairs a loop that crosses itself by no more than the joining distance, and refuses any other self-crossing. The
/// loop is cut wherever it meets itself, and so falls into simple loops. Those that are only slivers are removed: the
/// small triangle where a corner overshoots, or the lens where an arc dips through another edge.
/// </summary>
internal sealed class SelfCrossings(DrawingTolerances tolerance, Import import)
{
    /// <summary>
    /// The loop itself if it is sound. Otherwise its parts without the slivers, which may be several: a lip that
    /// overlaps the opposite wall leaves an outline and a hole.
    /// </summary>
    public List<ClosedLoop> Repaired(ClosedLoop loop)
    {
        if (CutAtContacts(loop) is not { } arrangement)
            return [loop];
        var segmentsOfParts = SimpleLoops(arrangement.Segments);
        if (segmentsOfParts.Count < 2)
            return [loop];

        var parts = segmentsOfParts.ConvertAll(segments => new ClosedLoop(
            segments.ConvertAll(segment => Stroke.Along(arrangement.EdgeOf(segment)) with { Layer = loop.Layer }),
            loop.Material,
            tolerance,
            import));
        var largest = parts.MaxBy(part => part.Area);
        var slivers = parts.Where(part => part != largest && IsSliver(part)).ToHashSet();
        var kept = parts.FindAll(part => !slivers.Contains(part));

        var cornersOfSlivers = slivers.SelectMany(sliver => sliver.Strokes, (_, stroke) => stroke.Start).ToHashSet();
        foreach (var crossing in arrangement.SelfCrossings.Where(crossing => !cornersOfSlivers.Contains(crossing)))
            throw Refusal(loop, crossing);
        RequireOneDirection(loop, kept);

        // A loop that only touches itself, or runs back along a slit of no width, is valid as it is.
        if (slivers.All(sliver => sliver.MeanWidth <= tolerance.RoundOff) && arrangement.SelfCrossings.Count == 0)
            return [loop];
        foreach (var sliver in slivers.OrderByDescending(sliver => sliver.MeanWidth))
        {
            import.Repaired(
                "An outline crosses itself by less than the joining distance, and the sliver was removed",
                $"at {import.Where(sliver.Start)}{Import.OnLayer(loop.Layer)}",
                "Where two faces overlapped, they are now joined.");
        }

        return kept;
    }

    /// <summary>Walks along the segments, and splits off a loop whenever the walk returns to a vertex.</summary>
    private static List<List<Segment>> SimpleLoops(List<Segment> segments)
    {
        List<List<Segment>> loops = [];
        List<Segment> path = [];
        Dictionary<int, int> positionOfVertex = [];
        foreach (var segment in segments)
        {
            positionOfVertex[segment.From] = path.Count;
            path.Add(segment);
            if (!positionOfVertex.TryGetValue(segment.To, out int start))
                continue;
            loops.Add(path[start..]);
            path.RemoveRange(start, path.Count - start);
            loops[^1].ForEach(passed => positionOfVertex.Remove(passed.From));
        }

        return loops;
    }

    /// <summary>
    /// Null if the loop cannot be cut within the limits. The section's own check of its outline then says why.
    /// </summary>
    private Arrangement? CutAtContacts(ClosedLoop loop)
    {
        Arrangement arrangement = new(tolerance.RoundOff, new(default, 0), import.Cancellation)
        {
            AllowsSelfCrossings = true,
        };
        try
        {
            arrangement.Add(
                new(Region: 0, Hole: -1, Group: null),
                loop.Index.Edges.ConvertAll(edge => new Vertex(edge.Start.Y, edge.Start.Z, edge.Bulge)));
            return arrangement.CutAtContacts() is null ? arrangement : null;
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }

    /// <summary>Narrow on average, and with another edge close to the middle of each edge.</summary>
    private bool IsSliver(ClosedLoop loop) =>
        loop.MeanWidth <= tolerance.Join
        && loop.Index.Edges.TrueForAll(edge => loop.Index.Near(edge.Middle, tolerance.Join).Count() > 1);

    /// <summary>
    /// Outlines must all run one way round and holes the other way, so that the winding number is 0 or that of the
    /// largest part everywhere. This finds a figure of eight whose crossing is a vertex.
    /// </summary>
    private void RequireOneDirection(ClosedLoop whole, List<ClosedLoop> parts)
    {
        int direction = parts.MaxBy(part => part.Area)!.Direction;
        BoxTree tree = new([.. parts.Select(part => part.Bounds)]);
        foreach (var part in parts)
        {
            var sample = part.Index.Edges.MaxBy(edge => edge.Length).Middle;
            var around = tree.Find(Box.Around(sample), []).Select(i => parts[i])
                .Where(other => other.Area > part.Area && other.Index.Surrounds(sample));
            int winding = part.Direction + around.Sum(other => other.Direction);

            // On the edge of another part, a point is neither inside nor outside, and proves nothing.
            if (winding == 0 || winding == direction || IsOnAnother(part, sample, parts))
                continue;
            var corners = part.Strokes.Select(stroke => stroke.Start);
            throw Refusal(whole, corners.FirstOrDefault(corner => IsOnAnother(part, corner, parts), part.Start));
        }
    }

    private bool IsOnAnother(ClosedLoop part, PointYZ point, List<ClosedLoop> parts) =>
        parts.Exists(other => other != part && other.Index.Touches(point, tolerance.RoundOff));

    private InvalidInputException Refusal(ClosedLoop loop, PointYZ place) => new(
        $"At {import.Where(place)}, the outline{Import.OnLayer(loop.Layer)} crosses itself by more than the joining "
        + $"distance of {import.Length(tolerance.Join)}. Put its vertices in their order along the edge, or raise the "
        + "joining distance if the crossing is only an inaccuracy.");
}
