namespace BaustatikFem;

/// <summary>A loop of the input: the outline of a region (hole −1) or one of its holes.</summary>
internal readonly record struct InputLoop(int Region, int Hole, object? Group)
{
    public override string ToString() =>
        Hole < 0 ? $"the outline of region {Region + 1}" : $"hole {Hole + 1} of region {Region + 1}";
}

/// <summary>A stretch of an input loop between two numbered vertices.</summary>
internal readonly record struct Strand(int From, int To, double Bulge, int Loop);

/// <summary>
/// Cuts the loops of a drawing wherever they meet, until any two strands share at most their ends, or coincide.
/// Arcs stay arcs. Whatever is nearer than the snap distance counts as meeting.
/// </summary>
internal sealed class Arrangement(double snap, RepairLog log, CancellationToken cancellation)
{
    private const int MaxPasses = 8;
    private const int MaxCrossings = 20_000;
    private readonly VertexPool pool = new(snap);
    private readonly List<(int Strand, double Parameter, int Vertex)> cuts = [];
    private int crossingCount;

    /// <summary>If true, a loop that crosses itself is not refused, and the crossings are listed.</summary>
    public bool AllowsSelfCrossings { get; init; }

    public List<PointYZ> SelfCrossings { get; } = [];

    public List<PointYZ> Vertices => pool.Points;

    public List<InputLoop> Loops { get; } = [];

    public List<Strand> Strands { get; private set; } = [];

    public Edge EdgeOf(Strand strand) => new(Vertices[strand.From], Vertices[strand.To], strand.Bulge);

    public void Add(InputLoop loop, List<Vertex> vertices)
    {
        Loops.Add(loop);
        for (int i = 0; i < vertices.Count; i++)
        {
            Edge edge = new(vertices[i].Point, vertices[(i + 1) % vertices.Count].Point, vertices[i].Bulge);
            int from = Number(edge.Start, loop);
            if (edge.Chord == 0)
                continue;
            // No arc turns by more than 90°, so that each is a graph over its chord.
            int parts = Math.Max(1, (int)Math.Ceiling(Math.Abs(edge.HalfAngle) / (Math.PI / 4) - 1e-9));
            for (int part = 1; part <= parts; part++)
            {
                int to = Number(edge.At((double)part / parts), loop);
                AddStrand(
                    Strands,
                    new(from, to, parts == 1 ? edge.Bulge : edge.BulgeBetween(0, 1.0 / parts), Loops.Count - 1));
                from = to;
            }
        }

        Outline.RequireFewVertices(Vertices.Count);
    }

    /// <summary>Returns a place where the cutting does not settle, or null.</summary>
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

    private int Number(PointYZ point, InputLoop loop)
    {
        int vertex = pool.Add(point);
        if (loop.Group is null)
            log.Joined(point, (Vertices[vertex] - point).Length);
        return vertex;
    }

    private void AddStrand(List<Strand> strands, Strand strand)
    {
        if (strand.From == strand.To)
            return;
        double rise = Math.Abs(strand.Bulge) * (Vertices[strand.To] - Vertices[strand.From]).Length / 2;
        strands.Add(rise <= snap / 16 ? strand with { Bulge = 0 } : strand);
    }

    private bool FindCuts()
    {
        cuts.Clear();
        var edges = new Edge[Strands.Count];
        var boxes = new Box[Strands.Count];
        for (int i = 0; i < edges.Length; i++)
        {
            edges[i] = EdgeOf(Strands[i]);
            boxes[i] = edges[i].Bounds.Grown(snap);
        }

        BoxTree tree = new(boxes);
        List<int> near = [];
        for (int i = 0; i < edges.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (int j in tree.Find(boxes[i], near))
            {
                if (j > i && !(CutAtEnds(i, edges[i], j) | CutAtEnds(j, edges[j], i)))
                    CutAtCrossings(i, edges[i], j, edges[j]);
            }

            Outline.RequireFewVertices(Math.Max(Vertices.Count, cuts.Count / 4));
        }

        return cuts.Count > 0;
    }

    /// <summary>
    /// Cuts a strand where an end of another lies on it: a T-junction, or the start of a shared stretch.
    /// </summary>
    private bool CutAtEnds(int strand, in Edge edge, int other)
    {
        int before = cuts.Count;
        foreach (int vertex in (ReadOnlySpan<int>)[Strands[other].From, Strands[other].To])
        {
            if (vertex == Strands[strand].From || vertex == Strands[strand].To)
                continue;
            double distance = Math.Abs(edge.OffsetOf(Vertices[vertex]));
            if (distance <= snap && edge.ParameterOf(Vertices[vertex]) is > 0 and < 1 and var t)
            {
                cuts.Add((strand, t, vertex));
                if (Loops[Strands[strand].Loop].Group is not { } group || group != Loops[Strands[other].Loop].Group)
                    log.Joined(Vertices[vertex], distance);
            }
        }

        return cuts.Count > before;
    }

    private void CutAtCrossings(int i, in Edge first, int j, in Edge second)
    {
        var (a, b) = (Strands[i], Strands[j]);
        int sharedEnds = (a.From == b.From || a.From == b.To ? 1 : 0) + (a.To == b.From || a.To == b.To ? 1 : 0);
        if (sharedEnds == 2 || (sharedEnds == 1 && !first.IsArc && !second.IsArc))
            return;

        var crossings = EdgeCrossings.Of(first, second);
        if (crossings.Parallel is { } contact && crossings.Gap <= snap)
        {
            if (sharedEnds == 0 && CutBoth(i, first, j, second, contact))
                log.Joined(contact, crossings.Gap);
            return;
        }

        // Of two crossings, a shared end is one.
        var shared = a.From == b.From || a.From == b.To ? first.Start : first.End;
        int taken =
            sharedEnds == 0 ? -1 : (crossings.First - shared).Length < (crossings.Second - shared).Length ? 0 : 1;
        for (int k = 0; k < crossings.Count; k++)
        {
            if (k == taken || !CutBoth(i, first, j, second, crossings[k]) || a.Loop != b.Loop)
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
        if (vertex != Strands[i].From && vertex != Strands[i].To)
            cuts.Add((i, s, vertex));
        if (vertex != Strands[j].From && vertex != Strands[j].To)
            cuts.Add((j, t, vertex));
        return cuts.Count > before;
    }

    private void ApplyCuts()
    {
        cuts.Sort();
        List<Strand> pieces = new(Strands.Count + cuts.Count);
        int next = 0;
        for (int i = 0; i < Strands.Count; i++)
        {
            var rest = Strands[i];
            var edge = EdgeOf(rest);
            double reached = 0;
            for (; next < cuts.Count && cuts[next].Strand == i; next++)
            {
                var (_, t, vertex) = cuts[next];
                AddStrand(pieces, rest with { To = vertex, Bulge = edge.BulgeBetween(reached, t) });
                (rest, reached) = (rest with { From = vertex, Bulge = edge.BulgeBetween(t, 1) }, t);
            }

            AddStrand(pieces, rest);
        }

        Strands = pieces;
    }
}
