using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>The section with its dimensions, axes, centroid, shear centre, kern, and named points and cuts.</summary>
internal sealed class OutlineFigure(SectionSketch sketch, Wording words, DisplayUnit length)
{
    /// <summary>
    /// The most faces in a chain of dimensions, and the most named points or cuts, that stay legible.
    /// </summary>
    private const int MostStations = 7, MostNames = 30;

    /// <summary>How far the axes reach beyond the section, and a cut beyond its wall, in pixels.</summary>
    private const float Overhang = 20, CutOverhang = 5;

    /// <summary>The radii of the marks of the centroid and the shear centre, in pixels.</summary>
    private const float CentroidRadius = 3.4f, ShearCentreRadius = 6.5f;

    /// <summary>The room for a chain of dimensions in pixels. A vertical one has its numbers beside it.</summary>
    private const float HorizontalChainRoom = 22, VerticalChainRoom = 38;

    /// <summary>An edge is normal to an axis if the cosine between them is below this round-off.</summary>
    private const double Normal = 1e-9;

    /// <summary>Faces are told apart to one part in this many of the section's size.</summary>
    private const double Resolution = 1e5;

    private Canvas Canvas => sketch.Canvas;

    private SectionGeometry Geometry => sketch.Geometry;

    public Canvas Draw(PointYZ? shearCentre, Section marks)
    {
        sketch.Fill(words);
        var reach = sketch.Frame.With(sketch.At(shearCentre ?? Geometry.Centroid));
        DrawAxes(reach.Grown(Overhang));
        Mark(Geometry.Centroid, words.Say("centroid"), DrawCentroid);
        if (shearCentre is { } centre)
            Mark(centre, words.Say("shear centre"), DrawShearCentre);
        sketch.DrawKern(words);
        DrawDimensions((1, 0), reach);
        DrawDimensions((0, 1), reach);
        foreach (var (name, point) in marks.Points.Take(MostNames))
            sketch.Mark(point, RichText.Label(name), Pen.Ink);
        foreach (var (name, cut) in marks.Cuts.Take(MostNames))
            DrawCut(name, cut);
        if (marks.Cuts.Count > 0)
            Canvas.Key(words.Say("cut"), new Pen(Pen.Red, 1.3f));
        return Canvas;
    }

    private void Mark(PointYZ point, RichText name, Action<Vector2> draw)
    {
        draw(sketch.At(point));
        Canvas.Key(name, draw);
    }

    private void DrawCentroid(Vector2 at)
    {
        Canvas.Dot(at, Pen.White, CentroidRadius);
        foreach (double start in new[] { 0, Math.PI })
            Canvas.Polygon(Pen.Solid(Pen.Ink), [at, .. Pixels.Arc(at, CentroidRadius, start, start + Math.PI / 2)]);
    }

    /// <summary>A diamond, wide enough to show around the centroid where the two coincide.</summary>
    private void DrawShearCentre(Vector2 at)
    {
        var corners = Enumerable.Range(0, 4).Select(i => at + ShearCentreRadius * Pixels.Polar(i * Math.PI / 2));
        Canvas.Polygon(new(Pen.Red, 1.3f), [.. corners]);
    }

    private void DrawAxes(Area reach)
    {
        void Axis(string name, double degrees, Pen pen)
        {
            var direction = sketch.Along(PointYZ.Polar(double.DegreesToRadians(degrees)));
            var (from, to) = reach.Clip(sketch.At(Geometry.Centroid), direction)!.Value;
            Canvas.Arrow(from + 0.6f * Overhang * direction, to, pen);
            Canvas.Label(to, char.IsDigit(name[0]) ? name : RichText.Symbol(name), direction, pen.Stroke);
        }

        Pen centroidal = new(Pen.Ink, 0.5f, Pen.DashDotted), principal = new(Pen.Blue, 0.7f, Pen.DashDotted);
        Axis("y", 0, centroidal);
        Axis("z", 90, centroidal);
        if (Geometry.ProductMoment == 0)
            return;
        Axis("1", Geometry.PrincipalAxes.Angle, principal);
        Axis("2", Geometry.PrincipalAxes.Angle + 90, principal);
        Canvas.Key(words.Say("principal axes"), principal);
    }

    private void DrawCut(string name, Cut cut)
    {
        var (stretches, origin) = (Geometry.Slice(cut).Stretches, Geometry.Boundary.Origin);
        var along = CutOverhang * sketch.Along((cut.To - cut.From).Unit);
        Vector2 from = sketch.At(stretches[0].Start + origin) - along,
            to = sketch.At(stretches[^1].End + origin) + along;
        Canvas.Line(new(Pen.Red, 1.3f), from, to);
        var (end, outward) = from.Length() > to.Length() ? (from, -along) : (to, along);
        Canvas.Label(end, RichText.Label(name), outward, Pen.Red);
    }

    /// <summary>
    /// Draws the overall size along an axis. If there are few faces, a chain of their distances stands inside it. Both
    /// are on the side that the other axis points away from.
    /// </summary>
    private void DrawDimensions(PointYZ axis, Area reach)
    {
        double min = Geometry.Min.Dot(axis), max = Geometry.Max.Dot(axis);
        var faces = Geometry.Edges.Select(edge => edge.Shape)
            .Where(edge => !edge.IsArc && Math.Abs(edge.Direction.Dot(axis)) < Normal)
            .Select(edge => edge.Start.Dot(axis));
        var loops = Loops.Of([.. Geometry.Edges.Where(edge => edge.IsFree)], edge => edge.From, edge => edge.To)
            .SelectMany(loop => new[] { 1, -1 }.Select(sign => sign * loop.Max(edge => edge.Shape.Reach(sign * axis))));
        double[] stations =
            [.. faces.Concat(loops).Order().DistinctBy(at => Math.Round(Resolution * (at - min) / (max - min)))];
        var outward = -sketch.Along((axis.Z, axis.Y));
        const float Gap = 6;
        float farthest = Math.Max(Vector2.Dot(reach.Min, outward), Vector2.Dot(reach.Max, outward));
        float distance = farthest + Overhang + Gap;
        if (stations.Length is > 2 and <= MostStations)
        {
            DrawChain(axis, stations, distance * outward);
            distance += axis.Y > 0 ? HorizontalChainRoom : VerticalChainRoom;
        }

        DrawChain(axis, [min, max], distance * outward);
    }

    private void DrawChain(PointYZ axis, double[] stations, Vector2 offset)
    {
        double middle = SectionSketch.MiddleOf(Geometry).Dot(axis);
        Vector2[] ticks = Array.ConvertAll(stations, at => offset + sketch.Along(sketch.Scale * (at - middle) * axis));
        // Six digits of ten times the overall size give that size five digits, and the parts the same decimals.
        double size = (stations[^1] - stations[0]) / length.Size;
        DimensionLine.Draw(
            Canvas, ticks, offset.Unit(), i => words.Exact((stations[i + 1] - stations[i]) / length.Size, 10 * size));
    }
}
