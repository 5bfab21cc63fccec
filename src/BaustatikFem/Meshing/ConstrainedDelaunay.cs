using static BaustatikFem.Meshing.Triangulation;

namespace BaustatikFem.Meshing;

/// <summary>
/// The constrained Delaunay triangulation of a boundary's chords: its vertices are inserted into one large triangle,
/// the chords are brought in by flips (Sloan 1993), and the void is taken out.
/// </summary>
internal sealed class ConstrainedDelaunay
{
    private const int Unlabelled = -2;

    /// <summary>
    /// The corners of the first triangle lie far outside the section, which is 1 to 2 across. It is turned by an
    /// arbitrary angle, so that its sides are not parallel to those of a typical drawing.
    /// </summary>
    private const double OuterRadius = 64, OuterAngle = 0.3;

    private readonly MeshBoundary boundary;
    private readonly Triangulation mesh;
    private readonly CancellationToken cancellation;

    /// <summary>For each vertex, a side that starts there.</summary>
    private readonly int[] leaving;

    private ConstrainedDelaunay(MeshBoundary boundary, CancellationToken cancellation)
    {
        (this.boundary, mesh, this.cancellation) = (boundary, boundary.Mesh, cancellation);
        leaving = new int[mesh.VertexCount + 3];
    }

    public static void Triangulate(MeshBoundary boundary, List<Chord> chords, CancellationToken cancellation)
    {
        ConstrainedDelaunay builder = new(boundary, cancellation);
        builder.InsertVertices(chords);
        foreach (var chord in chords)
            builder.Constrain(chord);
        builder.Label(chords);
        boundary.Mesh.RemoveVoid();
    }

    private void InsertVertices(List<Chord> chords)
    {
        // Along the boundary, so that neighbours in this list are neighbours in the plane.
        int[] order = [.. chords.OrderBy(chord => chord.Edge)
            .ThenBy(chord => boundary.ParameterOf(chord.Edge, chord.From))
            .SelectMany(chord => new[] { chord.From, chord.To }).Distinct()];
        int outer = mesh.AddTriangle();
        mesh.Cells[outer] = new(Unlabelled, float.PositiveInfinity);
        for (int i = 0; i < 3; i++)
        {
            var corner = OuterRadius * PointYZ.Polar(OuterAngle + i * 2 * Math.PI / 3);
            mesh.Sides[i] = new(mesh.AddVertex(corner), None, None);
        }

        RecordSides(outer);

        // Coarse to fine: every 2^k-th vertex first. Each walk starts at a vertex that is already in.
        Cavity cavity = new(mesh);
        Insert(cavity, order[0], 0);
        for (int stride = 1 << int.Log2(order.Length); stride > 0; stride /= 2)
        {
            for (int i = stride; i < order.Length; i += 2 * stride)
                Insert(cavity, order[i], leaving[order[i - stride]] / 3);
        }
    }

    private void Insert(Cavity cavity, int vertex, int triangle)
    {
        cancellation.ThrowIfCancellationRequested();
        var point = mesh.Points[vertex];
        // A walk toward the point cannot go round in a cycle in a Delaunay triangulation.
        for (int side = 3 * triangle, passed = 0; passed < 3; side = Next(side), passed++)
        {
            if (Predicates.Orientation(mesh.StartOf(side), mesh.EndOf(side), point) < 0)
                (side, passed) = (mesh.Sides[side].Twin, 0);
            triangle = side / 3;
        }

        cavity.Find(triangle, point);
        if (!cavity.IsStarShaped)
            throw boundary.TooCloseAt(point);
        cavity.Fill(vertex);
        foreach (int made in cavity.Fan)
            RecordSides(made);
    }

    private void RecordSides(int triangle)
    {
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++)
            leaving[mesh.Sides[side].Vertex] = side;
    }

    private void Constrain(Chord chord)
    {
        cancellation.ThrowIfCancellationRequested();
        Stack<(int From, int To)> uncheckedSides = [];
        if (SideBetween(chord.From, chord.To) == None)
            FlipAway(chord, uncheckedSides);
        int side = SideBetween(chord.From, chord.To);
        mesh.Sides[side].Edge = mesh.Sides[mesh.Sides[side].Twin].Edge = chord.Edge;

        // Lawson's flips make the triangles beside the chord Delaunay again.
        while (uncheckedSides.TryPop(out var ends))
        {
            side = SideBetween(ends.From, ends.To);
            if (side == None || mesh.Sides[side] is not { Edge: None, Twin: not None and var twin }
                || !mesh.CircleHolds(side / 3, mesh.StartOf(Previous(twin))))
            {
                continue;
            }

            Flip(side, uncheckedSides);
        }
    }

    /// <summary>
    /// Flips the sides that cross a chord, each as soon as its two triangles form a convex quadrangle.
    /// </summary>
    private void FlipAway(Chord chord, Stack<(int From, int To)> uncheckedSides)
    {
        PointYZ from = mesh.Points[chord.From], to = mesh.Points[chord.To];
        var crossing = CrossingSides(chord);
        for (int waited = 0; crossing.TryDequeue(out var ends);)
        {
            cancellation.ThrowIfCancellationRequested();
            int side = SideBetween(ends.From, ends.To);
            PointYZ apex = mesh.StartOf(Previous(side)), opposite = mesh.StartOf(Previous(mesh.Sides[side].Twin));
            if (!Predicates.Separates(apex, opposite, mesh.StartOf(side), mesh.EndOf(side)))
            {
                crossing.Enqueue(ends);
                if (++waited > crossing.Count)
                    throw boundary.TooCloseAt(apex);
                continue;
            }

            waited = 0;
            Flip(side, uncheckedSides);
            if (Predicates.Separates(from, to, apex, opposite))
                crossing.Enqueue(EndsOf(side));
            else
                uncheckedSides.Push(EndsOf(side));
        }
    }

    private Queue<(int From, int To)> CrossingSides(Chord chord)
    {
        PointYZ from = mesh.Points[chord.From], to = mesh.Points[chord.To];
        int first = leaving[chord.From], side = first;
        while (!(Predicates.Orientation(from, to, mesh.EndOf(side)) < 0
            && Predicates.Orientation(from, to, mesh.StartOf(Previous(side))) > 0))
        {
            side = mesh.Sides[Previous(side)].Twin;
            if (side == first)
                throw boundary.TooCloseAt(from);
        }

        // Each crossed side runs from the right of the chord to its left.
        Queue<(int From, int To)> crossing = [];
        for (side = Next(side); ;)
        {
            int twin = mesh.Sides[side].Twin;
            double apex = Predicates.Orientation(from, to, mesh.StartOf(Previous(twin)));
            bool hasArrived = mesh.Sides[Previous(twin)].Vertex == chord.To;
            if (mesh.Sides[side].Edge != None || (apex == 0 && !hasArrived))
                throw boundary.TooCloseAt(mesh.StartOf(side));
            crossing.Enqueue(EndsOf(side));
            if (hasArrived)
                return crossing;
            side = apex > 0 ? Next(twin) : Previous(twin);
        }
    }

    private void Flip(int side, Stack<(int From, int To)> uncheckedSides)
    {
        mesh.Flip(side);
        foreach (int diagonal in (ReadOnlySpan<int>)[side, mesh.Sides[side].Twin])
        {
            RecordSides(diagonal / 3);
            uncheckedSides.Push(EndsOf(Next(diagonal)));
            uncheckedSides.Push(EndsOf(Previous(diagonal)));
        }
    }

    private (int From, int To) EndsOf(int side) => (mesh.Sides[side].Vertex, mesh.Sides[Next(side)].Vertex);

    /// <summary>
    /// The side from one vertex to another, if there is one. The search turns about both at once, so that a vertex
    /// with very many sides costs no more than its neighbour.
    /// </summary>
    private int SideBetween(int from, int to)
    {
        int forward = leaving[from], backward = leaving[to];
        while (forward != None || backward != None)
        {
            if (forward != None && mesh.Sides[Next(forward)].Vertex == to)
                return forward;
            if (backward != None && mesh.Sides[Next(backward)].Vertex == from)
                return mesh.Sides[backward].Twin;
            forward = forward == None ? None : mesh.Sides[Previous(forward)].Twin;
            backward = backward == None ? None : mesh.Sides[Previous(backward)].Twin;
            if (forward == leaving[from] || backward == leaving[to])
                break;
        }

        return None;
    }

    /// <summary>Spreads the materials from the chords over the triangles.</summary>
    private void Label(List<Chord> chords)
    {
        Stack<int> reached = [];
        void Reach(int side, int material)
        {
            ref var cell = ref mesh.Cells[side / 3];
            if (cell.Material == Unlabelled)
                reached.Push(side / 3);
            else if (cell.Material != material)
                throw boundary.TooCloseAt(mesh.StartOf(side));
            cell.Material = material;
        }

        foreach (var chord in chords)
        {
            int side = SideBetween(chord.From, chord.To);
            Reach(side, boundary.Edges[chord.Edge].Left);
            Reach(mesh.Sides[side].Twin, boundary.Edges[chord.Edge].Right);
        }

        while (reached.TryPop(out int triangle))
        {
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++)
            {
                if (mesh.Sides[side] is { Edge: None, Twin: not None and var twin })
                    Reach(twin, mesh.Cells[triangle].Material);
            }
        }
    }
}
