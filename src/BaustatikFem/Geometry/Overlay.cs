namespace BaustatikFem;

/// <summary>
/// Decides which material lies on each side of an arrangement's edges, from the winding numbers of the input loops, and
/// keeps the edges between different materials.
/// </summary>
internal sealed class Overlay
{
    /// <summary>Longer than any section, so that a box of this length covers a whole ray.</summary>
    private const double RayLength = 1e100;

    /// <summary>Larger than any vertex number, so that each pair of vertices has a key of its own.</summary>
    private const long KeyFactor = 0x9E3779B1;

    private readonly Arrangement arrangement;
    private readonly RepairLog log;
    private readonly int[] materialOfRegion;
    private readonly List<SharedEdge> edges = [];
    private readonly int[] directionOfLoop;
    private readonly BoxTree tree;
    private readonly List<int> onRay = [];
    private readonly int[] windings;

    private Overlay(Arrangement arrangement, int[] materialOfRegion, double snap, RepairLog log)
    {
        (this.arrangement, this.materialOfRegion, this.log) = (arrangement, materialOfRegion, log);
        directionOfLoop = new int[arrangement.Loops.Count];
        windings = new int[arrangement.Loops.Count];
        MergeCoincidentSegments(snap);
        tree = new([.. edges.Select(edge => edge.Shape.Bounds.Grown(snap))]);
    }

    public static List<BoundaryEdge> Of(
        Arrangement arrangement, int[] materialOfRegion, double snap, RepairLog log, CancellationToken cancellation)
    {
        Overlay overlay = new(arrangement, materialOfRegion, snap, log);
        List<BoundaryEdge> boundary = [];
        foreach (var chain in overlay.Chains())
        {
            cancellation.ThrowIfCancellationRequested();
            var (longest, forward) = chain.MaxBy(link => link.Edge.Shape.Chord);
            var (left, right) = overlay.Sides(longest);
            if (left == right)
                continue;
            foreach (var (edge, along) in chain)
                boundary.Add(along == forward ? edge.Between(left, right) : edge.Between(right, left));
        }

        int loopWithoutArea = Array.IndexOf(overlay.directionOfLoop, 0);
        if (loopWithoutArea >= 0)
            throw new InvalidInputException(
                $"There is no area inside {arrangement.Loops[loopWithoutArea]}. "
                + "It needs three vertices that are not on one line, or an arc.");
        return boundary.Count > 0
            ? WithoutCollinearVertices(boundary, arrangement.Vertices.Count, snap)
            : throw new InvalidInputException("The holes leave no material. A hole must be smaller than its outline.");
    }

    private void MergeCoincidentSegments(double snap)
    {
        Dictionary<long, SharedEdge> byEnds = [];
        foreach (var segment in arrangement.Segments)
        {
            long key = (long)Math.Min(segment.From, segment.To) * KeyFactor + Math.Max(segment.From, segment.To);
            var shape = arrangement.EdgeOf(segment);
            var last = byEnds.GetValueOrDefault(key);
            var edge = last;
            while (edge is not null && (edge.Shape.Middle - shape.Middle).Length > 2 * snap)
                edge = edge.PreviousWithSameEnds;
            if (edge is null)
                edges.Add(byEnds[key] = edge = new(segment.From, segment.To, shape, last));

            int count = edge.From == segment.From ? 1 : -1;
            int earlier = edge.Traversals.FindIndex(traversal => traversal.Loop == segment.Loop);
            if (earlier >= 0)
            {
                count += edge.Traversals[earlier].Count;
                edge.Traversals.RemoveAt(earlier);
            }

            if (count != 0)
                edge.Traversals.Add((segment.Loop, count));
            else
                log.Add(
                    $"{arrangement.Loops[segment.Loop]} runs back on itself",
                    shape.Middle,
                    "The slit or spike of no width was removed.");
        }

        edges.RemoveAll(edge => edge.Traversals.Count == 0);
    }

    /// <summary>
    /// Chains of edges from junction to junction, or whole loops. All edges of a chain have the same materials beside
    /// them.
    /// </summary>
    private IEnumerable<List<(SharedEdge Edge, bool Forward)>> Chains()
    {
        var atVertex = new List<SharedEdge>[arrangement.Vertices.Count];
        foreach (var edge in edges)
        {
            (atVertex[edge.From] ??= []).Add(edge);
            (atVertex[edge.To] ??= []).Add(edge);
        }

        // Junctions come first, so that only closed loops start at another vertex.
        foreach (int start in Enumerable.Range(0, atVertex.Length).OrderBy(v => atVertex[v]?.Count == 2))
        {
            foreach (var first in atVertex[start] ?? [])
            {
                List<(SharedEdge, bool)> chain = [];
                for (var (edge, vertex) = (first, start); !edge.IsInChain;)
                {
                    edge.IsInChain = true;
                    chain.Add((edge, edge.From == vertex));
                    vertex = edge.From == vertex ? edge.To : edge.From;
                    if (atVertex[vertex] is [var one, var other])
                        edge = one == edge ? other : one;
                }

                if (chain.Count > 0)
                    yield return chain;
            }
        }
    }

    /// <summary>The materials on the two sides of an edge.</summary>
    private (int Left, int Right) Sides(SharedEdge edge)
    {
        // The winding numbers are counted along a ray that leaves the edge to its left, parallel to an axis.
        var point = edge.Shape.At(Edge.GenericParameter);
        var normal = edge.Shape.TangentAt(Edge.GenericParameter).Left;
        PointYZ ray = Math.Abs(normal.Y) > Math.Abs(normal.Z) ? (Math.Sign(normal.Y), 0) : (0, Math.Sign(normal.Z));
        List<int> loops = [.. edge.Traversals.Select(traversal => traversal.Loop)], left = [], right = [];
        foreach (int index in tree.Find(Box.Around(point).With(point + RayLength * ray), onRay))
        {
            int crossing = edges[index] == edge ? 0 : edges[index].Shape.Winding(point, ray);
            if (crossing == 0)
                continue;
            foreach (var (loop, count) in edges[index].Traversals)
            {
                windings[loop] += count * crossing;
                loops.Add(loop);
            }
        }

        loops.RemoveAll(loop => windings[loop] == 0 && edge.CountOf(loop) == 0);
        foreach (int loop in loops.Distinct().Order())
        {
            if (IsInside(loop, windings[loop], edge))
                left.Add(loop);
            if (IsInside(loop, windings[loop] - edge.CountOf(loop), edge))
                right.Add(loop);
            windings[loop] = 0;
        }

        return (MaterialWithin(left, point), MaterialWithin(right, point));
    }

    private bool IsInside(int loop, int winding, SharedEdge edge)
    {
        if (winding == 0)
            return false;
        if (Math.Abs(winding) > 1 || winding == -directionOfLoop[loop])
        {
            // The likeliest place of the fault is a vertex that the loop passes twice.
            var twice = edges.Where(other => other.CountOf(loop) != 0)
                .SelectMany(other => new[] { other.From, other.To })
                .GroupBy(vertex => vertex).FirstOrDefault(ends => ends.Count() > 2);
            throw arrangement.CrossesItself(loop, arrangement.Vertices[twice?.Key ?? edge.From]);
        }

        directionOfLoop[loop] = winding;
        return true;
    }

    /// <summary>
    /// The material of a place that lies inside the given loops, which are in the order of the input.
    /// </summary>
    private int MaterialWithin(List<int> loops, PointYZ place)
    {
        InputLoop? top = null;
        for (int i = 0; i < loops.Count; i++)
        {
            var loop = arrangement.Loops[loops[i]];
            if (loop.Hole >= 0)
            {
                ReportHole(loop, i > 0 ? arrangement.Loops[loops[i - 1]] : null, place);
            }
            else if (i + 1 == loops.Count || arrangement.Loops[loops[i + 1]].Region != loop.Region)
            {
                ReportOverlap(loop, top, place);
                top = loop;
            }
        }

        return top is { } winner ? materialOfRegion[winner.Region] : BoundaryEdge.Void;
    }

    private void ReportHole(InputLoop hole, InputLoop? around, PointYZ place)
    {
        if (log.IsFull)
            return;
        if (around is not { } other || other.Region != hole.Region)
            log.Add($"{hole} reaches outside its outline", place, "Only what lies inside the outline was cut out.");
        else if (other.Hole >= 0)
            log.Add($"{hole} overlaps hole {other.Hole + 1}", place, "They were joined into one.");
    }

    private void ReportOverlap(InputLoop outline, InputLoop? covered, PointYZ place)
    {
        if (log.IsFull || covered is not { } earlier || (outline.Group is not null && outline.Group == earlier.Group))
            return;
        string what = $"region {outline.Region + 1} overlaps region {earlier.Region + 1}";
        // Reinforcing bars are drawn on top of the concrete. A warning for each would hide the important ones.
        if (materialOfRegion[outline.Region] != materialOfRegion[earlier.Region])
            log.Add(what, place, "Wherever two materials overlap, the later one replaces the earlier.", "materials");
        else
            log.Add(what, place, "The overlap counts once, as the later region.");
    }

    /// <summary>Takes out the vertices that only divide a straight edge.</summary>
    private static List<BoundaryEdge> WithoutCollinearVertices(
        List<BoundaryEdge> boundary, int vertexCount, double snap)
    {
        var atVertex = new List<int>[vertexCount];
        for (int e = 0; e < boundary.Count; e++)
        {
            (atVertex[boundary[e].From] ??= []).Add(e);
            (atVertex[boundary[e].To] ??= []).Add(e);
        }

        var isJoined = new bool[boundary.Count];
        for (int vertex = 0; vertex < vertexCount; vertex++)
        {
            if (atVertex[vertex] is not [int first, int second])
                continue;
            var arriving = boundary[first].To == vertex ? boundary[first] : boundary[first].Reversed;
            var leaving = boundary[second].From == vertex ? boundary[second] : boundary[second].Reversed;
            if (arriving.JoinedWith(leaving, Arrangement.NegligibleShareOfSnap * snap) is not { } joined)
                continue;
            (boundary[first], isJoined[second]) = (joined, true);
            atVertex[joined.To][atVertex[joined.To].IndexOf(second)] = first;
        }

        return [.. boundary.Where((_, e) => !isJoined[e])];
    }

    /// <summary>
    /// An edge with the loops that run along it. A traversal counts +1 in its direction, and −1 against it.
    /// </summary>
    private sealed class SharedEdge(int from, int to, Edge shape, SharedEdge? previousWithSameEnds)
    {
        public int From => from;

        public int To => to;

        public Edge Shape => shape;

        public SharedEdge? PreviousWithSameEnds => previousWithSameEnds;

        public List<(int Loop, int Count)> Traversals { get; } = new(1);

        public bool IsInChain { get; set; }

        public int CountOf(int loop)
        {
            foreach (var traversal in Traversals)
            {
                if (traversal.Loop == loop)
                    return traversal.Count;
            }

            return 0;
        }

        public BoundaryEdge Between(int left, int right) => new(from, to, shape, left, right);
    }
}
