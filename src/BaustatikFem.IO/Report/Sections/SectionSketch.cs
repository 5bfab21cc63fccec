using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>A section to scale on a canvas, with the marks that its figures share.</summary>
internal sealed class SectionSketch
{
    /// <summary>Coloured walls are drawn at least this many pixels thick.</summary>
    private const float LeastWall = 3.5f;

    private static readonly string[] MaterialFills = ["#d9dee4", "#ecdcb9", "#b4c3d1", "#cfe2cf", "#e3cfdd", "#f1f1ec"];

    /// <summary>1 if y points right and z up, and −1 if the picture is turned by 180°.</summary>
    private readonly float turn;

    public SectionSketch(SectionGeometry geometry, SectionView view, Vector2 room)
    {
        Geometry = geometry;
        var size = geometry.Max - geometry.Min;
        Scale = ScaleFor(geometry, room);
        turn = view == SectionView.ZDown ? -1 : 1;
        Frame = Area.Around(default, new((float)(Scale * size.Y), (float)(Scale * size.Z)));
        Widening = Math.Max(0, LeastWall - (float)(Scale * geometry.MeanWall));
        Outline = PathOf(geometry.Edges.Where(edge => edge.IsFree));
        Canvas.AvoidPaint(at => Frame.Nearest(at) == at && Contains(PointAt(at)));
    }

    public Canvas Canvas { get; } = new();

    public SectionGeometry Geometry { get; }

    /// <summary>Pixels for one mm.</summary>
    public double Scale { get; }

    /// <summary>The bounds of the section. Their centre is the origin of the figure.</summary>
    public Area Frame { get; }

    /// <summary>What is added to the thickness of coloured walls, in pixels.</summary>
    public float Widening { get; }

    public SvgPath Outline { get; }

    /// <summary>Pixels to the right for one mm along y, and upward for one along z.</summary>
    public double SignedScale => turn * Scale;

    public static double ScaleFor(SectionGeometry geometry, Vector2 room) =>
        Math.Min(room.X / (geometry.Max.Y - geometry.Min.Y), room.Y / (geometry.Max.Z - geometry.Min.Z));

    public static PointYZ MiddleOf(SectionGeometry geometry) => 0.5 * (geometry.Min + geometry.Max);

    /// <summary>The loops of edges as points, close enough on arcs for a picture at this scale.</summary>
    public static IEnumerable<PointYZ[]> Polygons(IEnumerable<BoundaryEdge> edges, double scale) =>
        Loops.Of([.. edges], edge => edge.From, edge => edge.To).Select(loop => loop.SelectMany(edge =>
        {
            // A chord then deviates from its arc by 1/32 of a pixel at most.
            int steps = 1 + (int)Math.Sqrt(8 * Math.Abs(edge.Shape.HalfAngle) * edge.Shape.Length * scale);
            return Enumerable.Range(0, steps).Select(i => edge.Shape.At((double)i / steps));
        }).ToArray());

    public Vector2 At(PointYZ point) => Along(Scale * (point - MiddleOf(Geometry)));

    /// <summary>A direction of the section as one on the page.</summary>
    public Vector2 Along(PointYZ direction) => turn * new Vector2((float)direction.Y, (float)-direction.Z);

    public PointYZ PointAt(Vector2 at) => MiddleOf(Geometry) + new PointYZ(at.X, -at.Y) / SignedScale;

    public bool Contains(PointYZ point) =>
        Geometry.Boundary.MaterialAt(point - Geometry.Boundary.Origin, 0) != BoundaryEdge.Void;

    /// <summary>Fills each material with a tint of its own, and names them if there are several.</summary>
    public void Fill(Wording words)
    {
        int[] present = [.. Geometry.Edges.SelectMany(edge => new[] { edge.Left, edge.Right })
            .Where(material => material != BoundaryEdge.Void).Distinct().Order()];
        for (int i = 0; i < present.Length; i++)
        {
            var edges = Geometry.Edges.SelectMany(edge => new[] { edge, edge.Reversed })
                .Where(edge => edge.Left == present[i]);
            // A fine line keeps the two faces of a wall under two pixels thick from running together.
            bool isThin = Widening > LeastWall - 2;
            Pen pen = new(Pen.Ink, isThin ? 0.6f : 0.9f, Fill: MaterialFills[i % MaterialFills.Length]);
            Canvas.Draw(PathOf(edges), pen);
            if (present.Length > 1 && i < MaterialFills.Length)
            {
                string? name = Geometry.Drawing.Materials[present[i]]?.Name;
                Canvas.Key(name is null ? words.Say("material {0}", i + 1) : RichText.Label(name), pen);
            }
        }
    }

    /// <summary>Paints a field in bands. The values are those of the mesh, in the unit of the scale.</summary>
    public void Paint(ContourMesh mesh, double[] values, ColourScale scale)
    {
        // Widened walls get their outline first, as a rim around the paint. Otherwise it is drawn on top.
        if (Widening > 0)
            Canvas.Draw(Outline, new(Pen.Ink, Widening + 1.4f));
        for (int band = 0; band < scale.BandCount; band++)
        {
            string colour = scale.ColourOf(band);
            var region = band == 0 ? Outline : mesh.Above(values, scale.Levels[band]);
            Canvas.Draw(region, new(Widening > 0 ? colour : Pen.None, Widening, Fill: colour), isObstacle: false);
        }

        if (Widening == 0)
            Canvas.Draw(Outline, new(Pen.Ink, 0.55f));
        DrawInterfaces();
    }

    /// <summary>The edges between materials.</summary>
    public void DrawInterfaces()
    {
        const int Steps = 24;
        SvgPath interfaces = new();
        foreach (var edge in Geometry.Edges.Where(edge => !edge.IsFree))
            interfaces.Add([.. Enumerable.Range(0, Steps + 1).Select(i => At(edge.Shape.At((double)i / Steps)))]);
        Canvas.Draw(interfaces, new(Pen.Ink, 0.4f));
    }

    /// <summary>Two arrows beside the section that show which way y and z point.</summary>
    public void DrawDirections()
    {
        const float Length = 17, Drop = 8;
        Vector2 corner = new(Canvas.Bounds.Min.X - 2 * Length, Canvas.Bounds.Max.Y + Drop);
        if (turn < 0)
            corner += new Vector2(Length, -Length + Drop / 2);
        foreach (var (name, axis) in new (string, PointYZ)[] { ("y", (1, 0)), ("z", (0, 1)) })
        {
            Canvas.Arrow(corner, corner + Length * Along(axis), Pen.Faint, head: 4.5f);
            Canvas.Text(corner + Length * Along(axis), RichText.Symbol(name), Along(axis), Pen.Grey);
        }
    }

    public void DrawKern(Wording words)
    {
        var pen = new Pen(Pen.Green, 0.9f, Fill: Pen.Green) { Opacity = 0.14f };
        Canvas.Polygon(pen, [.. Geometry.Kern.Select(corner => At(Geometry.Centroid + corner))]);
        Canvas.Key(words.Say("kern"), pen);
    }

    /// <summary>Marks a point, with a text on the side that faces away from the middle.</summary>
    public void Mark(PointYZ point, RichText text, string fill, bool isOptional = false)
    {
        var at = At(point);
        Canvas.Dot(at, fill);
        Canvas.Label(at, text, at / Vector2.Max(Frame.Size, Vector2.One), Pen.Ink, isOptional);
    }

    private SvgPath PathOf(IEnumerable<BoundaryEdge> edges) => Polygons(edges, Scale)
        .Aggregate(new SvgPath(), (path, loop) => path.Add(Array.ConvertAll(loop, At), isClosed: true));
}
