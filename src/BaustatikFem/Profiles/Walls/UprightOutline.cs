namespace BaustatikFem;

/// <summary>
/// The outline of a section in axes along its walls, centred on its bounding box. It can be measured like a workpiece,
/// and compared with a profile.
/// </summary>
internal sealed class UprightOutline
{
    /// <summary>An edge faces a direction if its normal is within 2° of it.</summary>
    private const double FacingCosine = 0.9994;

    /// <summary>The chord of 30° of an arc is 1 − cos 15° of the radius away from it. No coarser one counts.</summary>
    private const double ChordSagitta = 0.035;

    /// <summary>
    /// The share of the area that chords may cut off. A polygon of 24 sides passes as a circle, and one of 16 does not.
    /// </summary>
    private const double AreaOfChords = 0.015;

    private static readonly double[] LineSamples = [0, 1], ArcSamples = [0, 0.25, 0.5, 0.75, 1];

    private readonly Placement toSection;
    private readonly Edge[] edges;

    /// <summary>Turns loops into other axes.</summary>
    /// <param name="loops">The outer loop, and then the hole if there is one, with the material on their left.</param>
    /// <param name="axes">The new axes, and the origin of the loops' coordinates in the section.</param>
    /// <param name="tolerance">See <see cref="DrawingTolerance"/>.</param>
    /// <param name="centre">The new origin, if it is not to be the middle of the bounding box.</param>
    public UprightOutline(Edge[][] loops, Placement axes, double tolerance, PointYZ? centre = null)
    {
        PointYZ Turned(PointYZ point) => new(point.Dot(axes.AxisY), point.Dot(axes.AxisZ));
        Edge TurnedEdge(Edge edge) => axes.Mirrors
            ? new(Turned(edge.End), Turned(edge.Start), edge.Bulge)
            : new(Turned(edge.Start), Turned(edge.End), edge.Bulge);
        var bounds = BoundsOf(loops[0].Select(TurnedEdge));
        var origin = centre is { } given ? Turned(given) : bounds.Centre;
        Loops = Array.ConvertAll(loops, loop => Array.ConvertAll(loop, edge => TurnedEdge(edge).Moved(-origin)));
        edges = [.. Loops.SelectMany(loop => loop)];
        (Width, Height) = bounds.Max - bounds.Min;
        (toSection, Tolerance) = (axes with { Shift = axes.Apply(origin) }, tolerance);
    }

    public Edge[][] Loops { get; }

    public double Height { get; }

    public double Width { get; }

    public double Tolerance { get; }

    /// <summary>The vertices and some points on each arc. Where chords stand for an arc, these lie on it.</summary>
    public (PointYZ Point, PointYZ Normal)[] Samples => field ??= [.. edges.SelectMany(SamplesOf)];

    public static Box BoundsOf(IEnumerable<Edge> loop) => loop.Aggregate(Box.Empty, (box, e) => box.With(e.Bounds));

    public static IEnumerable<(PointYZ Point, PointYZ Normal)> SamplesOf(Edge edge) =>
        (edge.IsArc ? ArcSamples : LineSamples).Select(t => (edge.At(t), -edge.TangentAt(t).Left));

    /// <summary>The straight edges whose outward normal has at least a given cosine to a direction.</summary>
    public IEnumerable<Edge> Facing(PointYZ normal, double cosine = FacingCosine) =>
        edges.Where(edge => !edge.IsArc && -edge.Direction.Left.Dot(normal) >= cosine);

    /// <summary>
    /// The middle of the face that looks in a direction and lies farthest back, but beyond a given coordinate.
    /// </summary>
    public PointYZ? InnermostFace(PointYZ normal, double beyond = double.NegativeInfinity)
    {
        Edge[] faces = [.. Facing(normal).Where(face => face.Middle.Dot(normal) > beyond)];
        if (faces.Length == 0)
            return null;
        double innermost = faces.Min(face => face.Middle.Dot(normal));
        return faces.Where(face => face.Middle.Dot(normal) <= innermost + Tolerance).MaxBy(face => face.Chord).Middle;
    }

    /// <summary>The radius that rounds a corner whose faces leave it in two given directions.</summary>
    public double RadiusAt(PointYZ corner, PointYZ first, PointYZ second, bool isReentrant)
    {
        var bisector = (first.Unit + second.Unit).Unit;
        var outward = isReentrant ? bisector : -bisector;
        var nearest = Samples.Where(sample => sample.Normal.Dot(outward) > 0.5)
            .Select(sample => sample.Point - corner).Where(offset => offset.Dot(bisector) > -Tolerance)
            .DefaultIfEmpty().MinBy(offset => offset.LengthSquared);
        if (nearest.Length <= Tolerance)
            return 0;

        // With the half angle α, the centre lies r / sin α along the bisector b, and |p − b·r / sin α| = r.
        double sine = Math.Abs(first.Unit.Cross(bisector)), along = nearest.Dot(bisector) / sine;
        double cotangentSquared = 1 / (sine * sine) - 1;
        double root = Math.Sqrt(Math.Max(0, along * along - cotangentSquared * nearest.LengthSquared));
        return (along + root) / cotangentSquared;
    }

    /// <summary>
    /// Lays a profile over this outline. Null unless each lies on the other; else the greatest distance between them.
    /// </summary>
    public (RecognisedProfile Found, double Deviation)? Compare(Profile? profile)
    {
        if (profile?.Regions is not [var region] || region.Holes.Count != Loops.Length - 1)
            return null;
        var outer = EdgesOf(region.Outline);
        var centre = BoundsOf(outer).Centre;
        Edge[][] loops = [outer, .. region.Holes.Select(EdgesOf)];
        Edge[] other = [.. loops.SelectMany(loop => loop).Select(edge => edge.Moved(-centre))];

        double deviation = 0;
        foreach (var (point, _) in Samples)
        {
            deviation = Math.Max(deviation, other.Min(edge => edge.DistanceTo(point)));
            if (!(deviation <= Tolerance))
                return null;
        }

        double perimeter = edges.Sum(edge => edge.Length), area = AreaOf(Loops);
        bool matches = Math.Abs(AreaOf(loops) - area) <= AreaOfChords * area + Tolerance * perimeter / 2
            && other.All(IsDrawn);
        return matches ? (new(profile, toSection with { Shift = toSection.Apply(-centre) }), deviation) : null;
    }

    private static double AreaOf(Edge[][] loops) => loops.Select((loop, i) =>
    {
        AreaIntegrals sum = default;
        foreach (var edge in loop)
            sum.Add(edge, default);
        return i == 0 ? Math.Abs(sum.Area) : -Math.Abs(sum.Area);
    }).Sum();

    private bool IsDrawn(Edge ofProfile)
    {
        double allowed = Tolerance + (ofProfile.IsArc ? ChordSagitta / Math.Abs(ofProfile.Curvature) : 0);
        return ArcSamples.Select(ofProfile.At).All(point => edges.Any(edge => edge.DistanceTo(point) <= allowed));
    }

    private Edge[] EdgesOf(Outline outline)
    {
        var vertices = outline.ToArcs(Tolerance / 10);
        return [.. vertices.Select((v, i) => new Edge(v.Point, vertices[(i + 1) % vertices.Count].Point, v.Bulge))];
    }
}
