using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>Reads and writes one closed loop: a polygon that may have arcs, a circle or an ellipse.</summary>
internal static class LoopFormat
{
    /// <summary>Curves that are this close, relative to their coordinates, differ by round-off only.</summary>
    private const double RoundOff = 1e-12;

    /// <summary>Curves are compared as chains of arcs that follow them to this share of their size.</summary>
    private const double ArcDeviation = 1e-4;

    public static Outline Read(ModelValue loop) =>
        loop.Guard(() => loop.IsObject ? ReadCircleOrEllipse(loop) : ReadPolygon(loop.Items()));

    /// <exception cref="InvalidInputException">The loop has a curve for which a model has no form.</exception>
    public static ModelNode Write(ObjectWriter owner, Outline loop)
    {
        if (!loop.HasCurves)
            return ModelNode.ListOf(loop.Pieces.Select(piece => WriteVertex(owner, piece)));
        var (centre, width, height) = AsEllipse(loop) ?? throw new InvalidInputException(
            "An outline has a spline or a rotated ellipse, which a model cannot list by its vertices. Use the section "
            + "as SectionFile.Read gives it, or as it results from Combine, Move, Rotate, MirrorY and MirrorZ.");
        return owner.ObjectOf(ellipse =>
        {
            ellipse.Point("centre", centre);
            ellipse.Length("width", width);
            ellipse.Length("height", height);
        });
    }

    private static Outline ReadCircleOrEllipse(ModelValue loop)
    {
        loop.WithKeys("centre", "diameter", "width", "height");
        var centre = loop["centre"]?.Point() ?? default;
        if (loop.OneOf("diameter", "width").Key == "diameter")
            return Outline.Circle(centre, loop.OneOf("diameter", "height").Positive(QuantityKind.Length));
        double Size(string key) => loop.Required(key).Positive(QuantityKind.Length);
        return Outline.Ellipse(centre, Size("width"), Size("height"));
    }

    private static Outline ReadPolygon(List<ModelValue> vertices) => new(vertices.ConvertAll(ReadVertex))
    {
        Warnings = [.. AmbiguousNumbers.AmongVertices(vertices.ConvertAll(vertex => vertex.Node))],
    };

    private static Vertex ReadVertex(ModelValue vertex)
    {
        var numbers = vertex.Items("a vertex [y, z] or [y, z, bulge]", 2, 3);
        return new(numbers[0].Length(), numbers[1].Length(), numbers.Count == 3 ? numbers[2].Number() : 0);
    }

    private static ModelNode WriteVertex(ObjectWriter owner, OutlinePiece piece)
    {
        var vertex = owner.PointOf(piece.Start);
        if (piece.Bulge == 0)
            return vertex;

        // As a bare number, a bulge such as 2 would be reported as a possible decimal comma.
        bool looksLikeDecimals = double.IsInteger(piece.Bulge) && Math.Abs(piece.Bulge) != 1;
        return vertex.Add(looksLikeDecimals ? ModelNode.Of(Invariant($"{piece.Bulge}")) : ModelNode.Of(piece.Bulge));
    }

    /// <summary>The arguments of <see cref="Outline.Ellipse"/> that give this loop; null if there are none.</summary>
    private static (PointYZ Centre, double Width, double Height)? AsEllipse(Outline loop)
    {
        if (loop.Pieces is not [{ Start: var right }, { Start: var top }, { Start: var left }, { Start: var bottom }])
            return null;
        PointYZ centre = new(top.Y, right.Z);
        double width = right.Y - left.Y, height = top.Z - bottom.Z;
        if (width <= 0 || height <= 0)
            return null;

        double size = Math.Max(width, height);
        var given = loop.ToArcs(ArcDeviation * size);
        var ellipse = Outline.Ellipse(centre, width, height).ToArcs(ArcDeviation * size);
        bool Coincide(Vertex a, Vertex b) => (a.Point - b.Point).Length <= RoundOff * (size + centre.Length);
        return given.Count == ellipse.Count && given.Zip(ellipse, Coincide).All(isSame => isSame)
            ? (centre, width, height)
            : null;
    }
}
