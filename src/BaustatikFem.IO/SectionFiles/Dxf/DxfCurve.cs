namespace BaustatikFem.IO;

/// <summary>One curve entity as seen from above, and the heights between which it runs.</summary>
internal sealed class DxfCurve
{
    /// <summary>
    /// A sweep between these shares of a turn is a whole turn. A gap may be a slit, so it must be smaller than an
    /// overlap.
    /// </summary>
    private const double LeastWholeTurn = 1 - 1e-6, GreatestWholeTurn = 1 + 1e-4;

    /// <summary>A half circle, in degrees, with room for rounded angles.</summary>
    private const double LongestUnsplitArc = 181;

    private readonly DxfRecord entity;
    private readonly DxfSpace space;

    /// <param name="entity">An entity of a type that <see cref="Reads"/> accepts.</param>
    /// <param name="space">The world, or the system of the block that holds it.</param>
    public DxfCurve(DxfRecord entity, DxfSpace space)
    {
        (this.entity, this.space) = (entity, space);
        Strokes = entity.Type switch
        {
            "LINE" => Straight([entity.Point(DxfCode.Point), entity.Point(DxfCode.SecondPoint)], isClosed: false),
            "ARC" => Arc(entity.Number(DxfCode.StartAngle), entity.Number(DxfCode.EndAngle)),
            "CIRCLE" => Arc(0, 360),
            "ELLIPSE" => Ellipse(),
            "LWPOLYLINE" => LightPolyline(),
            "POLYLINE" => Polyline(),
            _ => [Stroke.Along(DxfSpline.Read(entity, Project))],
        };
    }

    public List<Stroke> Strokes { get; }

    public double Lowest { get; private set; } = double.PositiveInfinity;

    public double Highest { get; private set; } = double.NegativeInfinity;

    /// <summary>True for a polyline that is drawn as a band.</summary>
    public bool HasWidth => entity.Type is "LWPOLYLINE" or "POLYLINE"
        && entity.Children.Prepend(entity).SelectMany(record => record.Tags).Any(tag =>
            tag.Code is DxfCode.StartWidth or DxfCode.EndWidth or DxfCode.ConstantWidth
            && DxfRecord.NumberOf(tag) != 0);

    private bool IsClosed => (entity.Flags & DxfCode.ClosedFlag) != 0;

    /// <summary>Whether the entity is a curve. A POLYLINE may also be a surface mesh.</summary>
    public static bool Reads(DxfRecord entity) =>
        entity.Type is "LINE" or "ARC" or "CIRCLE" or "ELLIPSE" or "LWPOLYLINE" or "SPLINE"
        || (entity.Type == "POLYLINE" && (entity.Flags & (DxfCode.PolygonMeshFlag | DxfCode.PolyfaceMeshFlag)) == 0);

    private static PointYZ InPlan(VectorXYZ point) => new(point.X, point.Y);

    /// <summary>
    /// The angle from start to end, counterclockwise. A whole turn is recognised even if its ends are rounded.
    /// </summary>
    private static double Sweep(double from, double to, double turn) =>
        Math.Abs(to - from) / turn is > LeastWholeTurn and < GreatestWholeTurn
            ? turn
            : to - from - turn * Math.Floor((to - from) / turn);

    private PointYZ Project(VectorXYZ point) => ProjectWorldPoint(space.Apply(point));

    private PointYZ ProjectWorldPoint(VectorXYZ world)
    {
        if (!(world.Length < Import.MaxCoordinate))
            throw new InvalidInputException("Its coordinates exceed 1e15. Check them, and the scales of its blocks.");
        (Lowest, Highest) = (Math.Min(Lowest, world.Z), Math.Max(Highest, world.Z));
        return InPlan(world);
    }

    private List<Stroke> Straight(IEnumerable<VectorXYZ> points, bool isClosed) =>
        Stroke.Through([.. points.Select(Project).Select(point => new Vertex(point.Y, point.Z))], isClosed);

    /// <summary>Places strokes that are given in the entity's own plane.</summary>
    private List<Stroke> InOwnPlane(List<Stroke> strokes, double elevation)
    {
        var plane = space.Compose(DxfSpace.WithNormal(entity.Normal)).MovedTo((0, 0, elevation));
        foreach (var (min, max) in strokes.Select(stroke => stroke.Bounds))
        {
            foreach (var corner in (ReadOnlySpan<VectorXYZ>)
                [(min.Y, min.Z, 0), (max.Y, min.Z, 0), (min.Y, max.Z, 0), (max.Y, max.Z, 0)])
                ProjectWorldPoint(plane.Apply(corner));
        }

        return strokes.ConvertAll(stroke => stroke.Placed(plane.Plan));
    }

    private List<Stroke> Arc(double from, double to)
    {
        var centre = entity.Point(DxfCode.Point);
        double radius = Require.NotNegative(entity.Number(DxfCode.Radius), "The radius");
        double sweep = Sweep(from, to, 360);
        if (sweep == 0 && radius > 0)
            throw new InvalidInputException(
                "It starts and ends at one angle, and could be a circle or nothing. Draw a CIRCLE, or delete it.");

        // Half circles at most: moving the end of a longer arc would change its radius out of proportion.
        int parts = sweep == 360 ? 4 : sweep > LongestUnsplitArc ? 2 : 1;
        return InOwnPlane(Stroke.Through([.. Enumerable.Range(0, parts + 1).Select(part =>
        {
            var (sin, cos) = double.SinCosPi((from + sweep * part / parts) / 180);
            return new Vertex(
                centre.X + radius * cos, centre.Y + radius * sin, Math.Tan(double.DegreesToRadians(sweep / parts) / 4));
        })], isClosed: false), centre.Z);
    }

    private List<Stroke> Ellipse()
    {
        VectorXYZ centre = entity.Point(DxfCode.Point), major = entity.Point(DxfCode.SecondPoint);
        double ratio = Require.Positive(Math.Abs(entity.Number(DxfCode.AxisRatio)), "The ratio of the axes");
        var minor = ratio * entity.Normal.Cross(major);
        double from = entity.Number(DxfCode.StartParameter, 0);
        double sweep = Sweep(from, entity.Number(DxfCode.EndParameter, Math.Tau), Math.Tau);
        foreach (var axis in (ReadOnlySpan<VectorXYZ>)[major, minor, -major, -minor])
            Project(centre + axis);
        var (first, second) = (InPlan(space.ApplyToVector(major)), InPlan(space.ApplyToVector(minor)));
        var arc = NurbsCurve.EllipseArc(Project(centre), first, second, from, sweep == 0 ? Math.Tau : sweep);
        return [Stroke.Along(arc)];
    }

    private List<Stroke> LightPolyline()
    {
        Vertex[] vertices = [.. entity.Points(DxfCode.Point).Select(point => new Vertex(point.X, point.Y))];
        entity.RequireCount(DxfCode.VertexCount, vertices.Length, "vertices");
        int last = -1;
        foreach (var tag in entity.Tags)
        {
            if (tag.Code == DxfCode.Point)
                last++;
            else if (tag.Code == DxfCode.Bulge && last >= 0)
                vertices[last] = vertices[last] with { Bulge = DxfRecord.NumberOf(tag) };
        }

        return InOwnPlane(Stroke.Through(vertices, IsClosed), entity.Number(DxfCode.Elevation, 0));
    }

    private List<Stroke> Polyline()
    {
        // A spline-fit polyline holds its control frame beside the vertices that are drawn.
        var drawn = entity.Children.FindAll(vertex => (vertex.Flags & DxfCode.SplineFrameFlag) == 0);
        if (drawn.Count == 0 && entity.Children.Count > 0)
            throw new InvalidInputException(
                "It holds only the frame of a spline. Convert it to a SPLINE or a plain polyline.");
        if ((entity.Flags & DxfCode.Polyline3DFlag) != 0)
            return Straight(drawn.Select(vertex => vertex.Point(DxfCode.Point)), IsClosed);
        var vertices = drawn.ConvertAll(vertex =>
            new Vertex(
                vertex.Number(DxfCode.Point),
                vertex.Number(DxfCode.Point + DxfCode.OffsetOfY),
                vertex.Number(DxfCode.Bulge, 0)));
        double elevation = entity.Number(DxfCode.Point + DxfCode.OffsetOfZ, 0);
        return InOwnPlane(Stroke.Through(vertices, IsClosed), elevation);
    }
}
