namespace BaustatikFem.IO;

/// <summary>A line, an arc or a free curve of a drawing, in the file's own unit.</summary>
internal sealed record Stroke(PointYZ Start, PointYZ End, double Bulge = 0, NurbsCurve? Curve = null)
{
    public string Layer { get; init; } = "";

    public bool IsStraight => Bulge == 0 && Curve is null;

    public Box Bounds => Curve?.Bounds ?? (Start == End ? Box.Around(Start) : new Edge(Start, End, Bulge).Bounds);

    public Stroke Reversed => this with { Start = End, End = Start, Bulge = -Bulge, Curve = Curve?.Reversed };

    public OutlinePiece Piece => new(Start, Bulge, Curve);

    public static Stroke Along(NurbsCurve curve) => new(curve.Start, curve.End, 0, curve);

    public static Stroke Along(Edge edge) => new(edge.Start, edge.End, edge.Bulge);

    /// <summary>The strokes from vertex to vertex, without those of no length.</summary>
    public static List<Stroke> Through(IReadOnlyList<Vertex> vertices, bool isClosed)
    {
        List<Stroke> strokes = [];
        for (int i = 0; i < vertices.Count - (isClosed ? 0 : 1); i++)
        {
            var end = vertices[(i + 1) % vertices.Count].Point;
            if (vertices[i].Point != end)
            {
                double bulge = Require.Between(vertices[i].Bulge, -Outline.MaxBulge, Outline.MaxBulge, "A bulge");
                strokes.Add(new(vertices[i].Point, end, bulge));
            }
        }

        return strokes;
    }

    public Stroke Placed(Placement placement)
    {
        var piece = Piece.Placed(placement, End);
        return new(piece.Start, placement.Apply(End), piece.Curve is null ? piece.Bulge : 0, piece.Curve);
    }

    /// <summary>Lines and arcs within <paramref name="deviation"/> of the stroke, for tests of position.</summary>
    public Edge[] ToEdges(double deviation)
    {
        if (Curve is null)
            return Start == End ? [] : [new(Start, End, Bulge)];
        List<Vertex> vertices = [];
        Biarcs.Approximate(Curve, deviation, vertices);
        vertices[0] = vertices[0] with { Y = Start.Y, Z = Start.Z };
        vertices.Add(new(End.Y, End.Z));
        return [.. Through(vertices, isClosed: false).Select(arc => new Edge(arc.Start, arc.End, arc.Bulge))];
    }
}
