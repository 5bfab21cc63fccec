using static System.FormattableString;

namespace BaustatikFem;

/// <summary>One closed loop of lines, arcs and curves, in either direction. The last vertex joins the first.</summary>
public sealed class Outline
{
    internal const int MaxVertices = 200_000;

    /// <summary>A bulge above this is a full circle up to round-off, whose radius its chord no longer fixes.</summary>
    internal const double MaxBulge = 1e9;

    /// <summary>Two roundings meet if the straight part between them is below this share of their edge.</summary>
    private const double EdgeRoundOff = 1e-9;

    private readonly OutlinePiece[] pieces;

    /// <summary>Creates a loop of straight edges and circular arcs.</summary>
    /// <exception cref="InvalidInputException">
    /// A number is not finite, or there are under 2 or over 200,000 vertices.
    /// </exception>
    public Outline(params IEnumerable<Vertex> vertices)
        : this(vertices.Select(vertex => new OutlinePiece(vertex.Point, vertex.Bulge)))
    {
    }

    internal Outline(IEnumerable<OutlinePiece> pieces)
    {
        this.pieces = [.. pieces.Take(MaxVertices + 1)];
        RequireFewVertices(this.pieces.Length);
        if (this.pieces.Length < 2 && !HasCurves)
            throw new InvalidInputException("An outline needs at least three vertices, or two and an arc.");
        for (int i = 0; i < this.pieces.Length; i++)
        {
            var (start, bulge, _) = this.pieces[i];
            if (!double.IsFinite(start.Y + start.Z) || !(Math.Abs(bulge) <= MaxBulge))
            {
                start.RequireFinite(Invariant($"Vertex {i + 1}"));
                Require.Between(bulge, -MaxBulge, MaxBulge, Invariant($"The bulge of vertex {i + 1}"));
            }
        }
    }

    internal IReadOnlyList<OutlinePiece> Pieces => pieces;

    /// <summary>Doubts that arose when the outline was read. They become warnings of its section.</summary>
    internal IReadOnlyList<AnalysisWarning> Warnings { get; init; } = [];

    internal bool HasCurves => Array.Exists(pieces, piece => piece.Curve is not null);

    /// <summary>A box that encloses the loop.</summary>
    internal Box Bounds
    {
        get
        {
            var box = Box.Empty;
            for (int i = 0; i < pieces.Length; i++)
            {
                var (start, bulge, curve) = pieces[i];
                box = box.With(curve?.Bounds ?? new Edge(start, EndOf(i), start == EndOf(i) ? 0 : bulge).Bounds);
            }

            return box;
        }
    }

    /// <summary>A circle.</summary>
    /// <exception cref="InvalidInputException">The diameter is not positive, or the centre is not finite.</exception>
    public static Outline Circle(PointYZ centre, double diameter)
    {
        double radius = Require.Positive(diameter, "The diameter") / 2;
        double quarter = Math.Tan(Math.PI / 8); // The bulge of a quarter circle.
        var (y, z) = centre.RequireFinite("The centre");
        return new(
            (y + radius, z, quarter), (y, z + radius, quarter), (y - radius, z, quarter), (y, z - radius, quarter));
    }

    /// <summary>
    /// An ellipse with its full <paramref name="width"/> along y and its full <paramref name="height"/> along z.
    /// </summary>
    /// <exception cref="InvalidInputException">A dimension is not positive, or the centre is not finite.</exception>
    public static Outline Ellipse(PointYZ centre, double width, double height)
    {
        var stretch = Placement.Scaling(Require.Positive(width, "The width"), Require.Positive(height, "The height"));
        return Circle(default, 1).Placed(stretch with { Shift = centre.RequireFinite("The centre") });
    }

    /// <summary>
    /// A polygon whose corners are rounded by arcs tangent to both edges. A radius of 0 leaves a corner sharp.
    /// </summary>
    internal static Outline Rounded(IEnumerable<(PointYZ Corner, double Radius)> polygon)
    {
        var corners = polygon.ToArray();
        var turns = new double[corners.Length];
        var tangentLengths = new double[corners.Length];
        PointYZ Side(int i) => corners[(i + 1) % corners.Length].Corner - corners[i % corners.Length].Corner;
        for (int i = 0; i < corners.Length; i++)
        {
            var before = Side(i + corners.Length - 1);
            turns[i] = Math.Atan2(before.Cross(Side(i)), before.Dot(Side(i)));
            tangentLengths[i] = corners[i].Radius * Math.Abs(Math.Tan(turns[i] / 2));
        }

        List<OutlinePiece> rounded = [];
        for (int i = 0; i < corners.Length; i++)
        {
            var corner = corners[i].Corner;
            double straight = Side(i).Length - tangentLengths[i] - tangentLengths[(i + 1) % corners.Length];
            if (straight < -EdgeRoundOff * Side(i).Length)
                throw new InvalidInputException(
                    $"The radii do not fit on the edge from {corner} to {corner + Side(i)}. Make them smaller.");
            if (tangentLengths[i] > 0)
            {
                var startOfArc = corner - tangentLengths[i] * Side(i + corners.Length - 1).Unit;
                rounded.Add(new(startOfArc, Math.Tan(turns[i] / 4)));
            }

            if (straight > EdgeRoundOff * Side(i).Length)
                rounded.Add(new(corner + tangentLengths[i] * Side(i).Unit));
        }

        return new(rounded);
    }

    internal static void RequireFewVertices(int count)
    {
        if (count > MaxVertices)
            throw new InvalidInputException(
                "The section has more than 200,000 vertices. Draw curves as arcs, or with fewer points.");
    }

    internal Outline Placed(Placement placement) =>
        new(pieces.Select((piece, i) => piece.Placed(placement, EndOf(i)))) { Warnings = Warnings };

    /// <summary>The loop in lines and circular arcs, within <paramref name="deviation"/> of its free curves.</summary>
    internal List<Vertex> ToArcs(double deviation)
    {
        List<Vertex> vertices = new(pieces.Length);
        foreach (var (start, bulge, curve) in pieces)
        {
            int first = vertices.Count;
            if (curve is null)
                vertices.Add(new(0, 0, bulge));
            else
                Biarcs.Approximate(curve, deviation, vertices);
            vertices[first] = vertices[first] with { Y = start.Y, Z = start.Z };
        }

        return vertices;
    }

    private PointYZ EndOf(int piece) => pieces[(piece + 1) % pieces.Length].Start;
}
