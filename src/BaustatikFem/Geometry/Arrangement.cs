namespace BaustatikFem;

/// <summary>A loop of the input: the outline of a region (hole −1) or one of its holes.</summary>
internal readonly record struct InputLoop(int Region, int Hole, object? Group)
{
    public override string ToString() =>
        Hole < 0 ? $"the outline of region {Region + 1}" : $"hole {Hole + 1} of region {Region + 1}";
}

/// <summary>A line or arc of an input loop, between two numbered vertices.</summary>
internal readonly record struct Segment(int From, int To, double Bulge, int Loop);

/// <summary>
/// The planar arrangement of a drawing's loops. They are cut wherever they meet, until any two segments either coincide
/// or share at most their ends. Arcs stay arcs. Two things meet if they are closer than the snap distance.
/// </summary>
internal sealed class Arrangement(double snap, RepairLog log, CancellationToken cancellation)
{
    /// <summary>
    /// A deviation below this share of the snap distance is dropped. It is small, so that dropping several deviations
    /// in a row cannot move an edge by the snap distance.
    /// </summary>
    public const double NegligibleShareOfSnap = 1.0 / 16;

    /// <summary>
    /// A cut moves an edge slightly and may cause new contacts. They normally end after a few passes.
    /// </summary>
    private const int MaxPasses = 8;

    /// <summary>Keeps an angle of exactly 90° from being split in two because of round-off.</summary>
    private const double AngleRoundOff = 1e-9;

    /// <summary>Where two edges cross, each is cut; where they overlap, each is cut twice.</summary>
    private const int MostCutsPerVertex = 4;

    private const int MaxCrossings = 20_000;
    private readonly VertexPool pool = new(snap);
    private readonly List<(int Segment, double Parameter, int Vertex)> cuts = [];
    private int crossingCount;

    /// <summary>If true, a loop that crosses itself is not refused, and the crossings are listed.</summary>
    public bool AllowsSelfCrossings { get; init; }

    public List<PointYZ> SelfCrossings { get; } = [];

    public List<PointYZ> Vertices => pool.Points;

    public List<InputLoop> Loops { get; } = [];

    public List<Segment> Segments { get; private set; } = [];

    public Edge EdgeOf(Segment segment) => new(Vertices[segment.From], Vertices[segment.To], segment.Bulge);

    public void Add(InputLoop loop, List<Vertex> vertices)
    {
        Loops.Add(loop);
        for (int i = 0; i < vertices.Count; i++)
        {
            Edge edge = new(vertices[i].Point, vertices[(i + 1) % vertices.Count].Point, vertices[i].Bulge);
            int from = AddVertex(edge.Start, loop);
            if (edge.Chord == 0)
                continue;

            // Arcs are split into parts of at most 90°, so that no part reaches beyond the ends of its chord.
            double quarterTurns = Math.Abs(edge.HalfAngle) / (Math.PI / 4);
            int parts = Math.Max(1, (int)Math.Ceiling(quarterTurns - AngleRoundOff));
            double bulge = parts == 1 ? edge.Bulge : edge.BulgeBetween(0, 1.0 / parts);
            for (int part = 1; part <= parts; part++)
            {
                int to = AddVertex(edge.At((double)part / parts), loop);
                AddSegment(Segments, new(from, to, bulge, Loops.Count - 1));
                from = to;
            }
        }

        Outline.RequireFewVertices(Vertices.Count);
    }

    /// <summary>Cuts until no contact is left. Returns null, or a place where new contacts keep appearing.</summary>
    public PointYZ? CutAtContacts()
    {
        for (int pass = 0; FindCuts(); pass++)
        {
            if (pass == MaxPasses)
                return Vertices[cuts[0].Vertex];
            ApplyCuts();
        }

        return null;
    }

    private int AddVertex(PointYZ point, InputLoop loop)
    {
        int vertex = pool.Add(point);
        if (loop.Group is null)
            log.Joined(point, (Vertices[vertex] - point).Length);
        return vertex;
    }

    private void AddSegment(List<Segment> segments, Segment segment)
    {
        if (segment.From == segment.To)
            return;
        double rise = Math.Abs(segment.Bulge) * (Vertices[segment.To] - Vertices[segment.From]).Length / 2;
        segments.Add(rise <= NegligibleShareOfSnap * snap ? segment with { Bulge = 0 } : segment);
    }

    private bool FindCuts()
    {
        cuts.Clear();
        var edges = new Edge[Segments.Count];
        var boxes = new Box[Segments.Count];
        for (int i = 0; i < edges.Length; i++)
        {
            edges[i] = EdgeOf(Segments[i]);
            boxes[i] = edges[i].Bounds.Grown(snap);
        }

        BoxTree tree = new(boxes);
        List<int> near = [];
        for (int i = 0; i < edges.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (int j in tree.Find(boxes[i], near))
            {
                if (j <= i)
                    continue;
                bool firstWasCut = CutAtEnds(i, edges[i], j), secondWasCut = CutAtEnds(j, edges[j], i);
                if (!firstWasCut && !secondWasCut)
                    CutAtCrossings(i, edges[i], j, edges[j]);
            }

            Outline.RequireFewVertices(Math.Max(Vertices.Count, cuts.Count / MostCutsPerVertex));
        }

        return cuts.Count > 0;
    }

    /// <summary>
    /// Cuts a segment where an end of another lies on it: a T-junction, or the start of a shared stretch.
    /// </summary>
    private bool CutAtEnds(int segment, in Edge edge, int other)
    {
        int before = cuts.Count;
        foreach (int vertex in (ReadOnlySpan<int>)[Segments[other].From, Segments[other].To])
        {
            if (vertex == Segments[segment].From || vertex == Segments[segment].To)
                continue;
            double distance = Math.Abs(edge.OffsetOf(Vertices[vertex]));
            if (distance <= snap && edge.ParameterOf(Vertices[vertex]) is > 0 and < 1 and var t)
            {
                cuts.Add((segment, t, vertex));
                if (Loops[Segments[segment].Loop].Group is not { } group || group != Loops[Segments[other].Loop].Group)
                    log.Joined(Vertices[vertex], distance);
            }
        }

        return cuts.Count > before;
    }

    private void CutAtCrossings(int i, in Edge first, int j, in Edge second)
    {
        var (a, b) = (Segments[i], Segments[j]);
        bool sharesStart = a.From == b.From || a.From == b.To, sharesEnd = a.To == b.From || a.To == b.To;
        int sharedEnds = (sharesStart ? 1 : 0) + (sharesEnd ? 1 : 0);
        if (sharedEnds == 2 || (sharedEnds == 1 && !first.IsArc && !second.IsArc))
            return;

        var crossings = EdgeCrossings.Of(first, second);
        if (crossings.Parallel is { } contact && crossings.Gap <= snap)
        {
            if (sharedEnds == 0 && CutBoth(i, first, j, second, contact))
                log.Joined(contact, crossings.Gap);
            return;
        }

        // If the edges share an end, that end is one of the two crossings of their circles, and needs no cut.
        var shared = sharesStart ? first.Start : first.End;
        int nearerToShared = (crossings.First - shared).Length < (crossings.Second - shared).Length ? 0 : 1;
        int atSharedEnd = sharedEnds == 0 ? -1 : nearerToShared;
        for (int k = 0; k < crossings.Count; k++)
        {
            if (k == atSharedEnd || !CutBoth(i, first, j, second, crossings[k]) || a.Loop != b.Loop)
                continue;
            if (!AllowsSelfCrossings)
                throw CrossesItself(a.Loop, crossings[k]);
            SelfCrossings.Add(Vertices[cuts[^1].Vertex]);
        }
    }

    public InvalidInputException CrossesItself(int loop, PointYZ place) => new(
        $"At {log.Where(place)}, {Loops[loop]} crosses itself. "
        + "List its vertices in their order along the edge, or draw two regions.");

    private bool CutBoth(int i, in Edge first, int j, in Edge second, PointYZ point)
    {
        double s = first.ParameterOf(point), t = second.ParameterOf(point);
        if (!(s > 0 && s < 1 && t > 0 && t < 1))
            return false;
        if (++crossingCount > MaxCrossings)
            throw new InvalidInputException(
                "The outlines cross more than 20,000 times. Draw regions that overlap less.");
        int vertex = pool.Add(point), before = cuts.Count;
        if (vertex != Segments[i].From && vertex != Segments[i].To)
            cuts.Add((i, s, vertex));
        if (vertex != Segments[j].From && vertex != Segments[j].To)
            cuts.Add((j, t, vertex));
        return cuts.Count > before;
    }

    private void ApplyCuts()
    {
        cuts.Sort();
        List<Segment> pieces = new(Segments.Count + cuts.Count);
        int next = 0;
        for (int i = 0; i < Segments.Count; i++)
        {
            var rest = Segments[i];
            var edge = EdgeOf(rest);
            double reached = 0;
            for (; next < cuts.Count && cuts[next].Segment == i; next++)
            {
                var (_, t, vertex) = cuts[next];
                AddSegment(pieces, rest with { To = vertex, Bulge = edge.BulgeBetween(reached, t) });
                (rest, reached) = (rest with { From = vertex, Bulge = edge.BulgeBetween(t, 1) }, t);
            }

            AddSegment(pieces, rest);
        }

        Segments = pieces;
    }
}
