using System.Numerics;
using System.Text;

namespace BaustatikFem.IO;

/// <summary>
/// One figure, in pixels with Y downward. It grows around whatever is drawn, so that nothing is cut off. Labels are
/// placed last, when all lines are known.
/// </summary>
internal sealed class Canvas
{
    public const float FontSize = 10, LineHeight = 12.5f;

    /// <summary>The free border around a figure, and the width that the key may take under a narrow one.</summary>
    private const float Margin = 4, LeastKeyWidth = 290;

    /// <summary>An optional label stays within about two lines of its point, or is left out.</summary>
    private const float OptionalLabelReach = 22;

    /// <summary>A label that is further than about one line from its point is joined to it by a leader line.</summary>
    private const float LongestGapWithoutLeader = 11;

    /// <summary>Half the width of an arrowhead, and how far the shaft stops short of the tip, per its length.</summary>
    private const float HeadHalfWidth = 0.34f, ShaftSetback = 0.7f;

    /// <summary>
    /// The height of the baseline above the bottom of a line of text, which leaves room for descenders.
    /// </summary>
    private const float Baseline = 3;

    private readonly StringBuilder shapes = new(), texts = new();
    private readonly LabelSpace space = new();
    private readonly List<Action> labels = [];
    private readonly List<(Action<Vector2> Sample, RichText Text)> key = [];

    public Area Bounds { get; private set; } = Area.Empty;

    /// <summary>Tells labels which points are painted, so that they avoid them or get a light background.</summary>
    public void AvoidPaint(Func<Vector2, bool> isPainted) => space.IsPainted = isPainted;

    /// <summary>Draws a path. Labels keep clear of it if it <paramref name="isObstacle"/>.</summary>
    public void Draw(SvgPath path, Pen pen, bool isObstacle = true)
    {
        if (path.Segments.Count == 0)
            return;
        shapes.Append("<path d=\"").Append(path).Append("\" ").Append(pen.Attributes).Append("/>\n");
        foreach (var (from, to) in path.Segments)
        {
            Bounds = Bounds.With(from).With(to);
            if (isObstacle)
                space.AddLine(from, to);
        }
    }

    public void Line(Pen pen, params Vector2[] points) => Draw(new SvgPath().Add(points), pen);

    public void Polygon(Pen pen, params Vector2[] points) => Draw(new SvgPath().Add(points, isClosed: true), pen);

    public void Rectangle(Area area, Pen pen) =>
        Polygon(pen, area.Min, new(area.Max.X, area.Min.Y), area.Max, new(area.Min.X, area.Max.Y));

    public void Circle(Vector2 centre, float radius, Pen pen)
    {
        shapes.Append("<circle cx=\"").Append(Pen.Text(centre.X)).Append("\" cy=\"").Append(Pen.Text(centre.Y))
            .Append("\" r=\"").Append(Pen.Text(radius)).Append("\" ").Append(pen.Attributes).Append("/>\n");
        Bounds = Bounds.With(Area.Around(centre, new(2 * radius)));
        var rim = Pixels.Arc(centre, radius, 0, Math.Tau);
        for (int i = 1; i < rim.Length; i++)
            space.AddLine(rim[i - 1], rim[i]);
    }

    /// <summary>A small disc that no label covers.</summary>
    public void Dot(Vector2 centre, string fill, float radius = 2.4f)
    {
        Circle(centre, radius, new(fill == Pen.White ? Pen.Ink : Pen.White, 0.8f, Fill: fill));
        space.Take(Area.Around(centre, new(2 * radius - 1)));
    }

    public void Arrow(Vector2 from, Vector2 to, Pen pen, float head = 6)
    {
        Line(pen, from, to - ShaftSetback * head * (to - from).Unit());
        ArrowHead(to, to - from, pen.Stroke, head);
    }

    public void ArrowHead(Vector2 tip, Vector2 direction, string colour, float length = 6)
    {
        var back = length * direction.Unit();
        var side = HeadHalfWidth * back.Across();
        Polygon(Pen.Solid(colour), tip, tip - back + side, tip - back - side);
    }

    /// <summary>
    /// A text at a fixed place. It lies on that side of the point to which the signs of a vector point.
    /// </summary>
    public void Text(Vector2 point, RichText text, Vector2 side = default, string colour = Pen.Ink) =>
        Write(Area.Around(point + side * SizeOf(text) / 2, SizeOf(text)), text, colour, side.X);

    /// <summary>A text near a point. An optional one is left out where there is no room close by.</summary>
    public void Label(
        Vector2 point, RichText text, Vector2 direction, string colour = Pen.Ink, bool isOptional = false) =>
        labels.Add(() =>
        {
            float reach = isOptional ? OptionalLabelReach : float.MaxValue;
            if (space.Find(point, SizeOf(text), direction, reach) is not { } place)
                return;
            var end = place.Nearest(point);
            if ((end - point).Length() > LongestGapWithoutLeader)
                Line(new(colour, 0.4f), point + 2 * (end - point).Unit(), end);
            Write(place, text, colour, 0);
        });

    /// <summary>An entry of the key under the figure. Its sample is drawn around the point that it is given.</summary>
    public void Key(RichText text, Action<Vector2> sample) => key.Add((sample, text));

    public void Key(RichText text, Pen pen) => Key(text, at =>
    {
        if (pen.Fill == Pen.None)
            Line(pen, at - 9 * Pixels.Right, at + 9 * Pixels.Right);
        else
            Rectangle(Area.Around(at, new(14, 8)), pen);
    });

    /// <summary>Places the labels so far, so that <see cref="Bounds"/> includes them.</summary>
    public void PlaceLabels()
    {
        labels.ForEach(place => place());
        labels.Clear();
    }

    /// <summary>Finishes the figure as an SVG element that stands alone.</summary>
    public string ToSvg(RichText title)
    {
        PlaceLabels();
        DrawKey();
        var view = Bounds.Grown(Margin);
        string x = Pen.Text(view.Min.X), y = Pen.Text(view.Min.Y);
        string width = Pen.Text(view.Size.X), height = Pen.Text(view.Size.Y);
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" role="img" width="{width}" height="{height}"
              viewBox="{x} {y} {width} {height}">
            <title>{RichText.Escape(title.ToString())}</title>
            <rect x="{x}" y="{y}" width="{width}" height="{height}" fill="#fff"/>
            <g stroke-linejoin="round">
            {shapes}</g>
            <g font-family="Helvetica, Arial, 'Liberation Sans', sans-serif" font-size="{Pen.Text(FontSize)}">
            {texts}</g>
            </svg>
            """;
    }

    private static Vector2 SizeOf(RichText text) => new(FontSize * text.Width + 2, LineHeight);

    private void Write(Area place, RichText text, string colour, float side)
    {
        space.Take(place);
        Bounds = Bounds.With(place);
        var (x, anchor) = side switch
        {
            > 0 => (place.Min.X + 1, "start"),
            < 0 => (place.Max.X - 1, "end"),
            _ => (place.Centre.X, "middle"),
        };
        if (space.IsBusy(place))
        {
            texts.Append("<rect x=\"").Append(Pen.Text(place.Min.X)).Append("\" y=\"").Append(Pen.Text(place.Min.Y))
                .Append("\" width=\"").Append(Pen.Text(place.Size.X)).Append("\" height=\"")
                .Append(Pen.Text(place.Size.Y)).Append("\" rx=\"2\" fill=\"#fff\" fill-opacity=\".85\"/>\n");
        }

        texts.Append("<text x=\"").Append(Pen.Text(x)).Append("\" y=\"").Append(Pen.Text(place.Max.Y - Baseline))
            .Append("\" text-anchor=\"").Append(anchor).Append("\" fill=\"").Append(colour).Append("\">")
            .Append(text.Svg).Append("</text>\n");
    }

    private void DrawKey()
    {
        const float Sample = 24, Gap = 10, RowHeight = 14;
        var (drawn, rows) = (Bounds, new List<List<(Action<Vector2> Sample, RichText Text)>>());
        static float Width(IEnumerable<(Action<Vector2>, RichText Text)> row) =>
            row.Sum(entry => Sample + SizeOf(entry.Text).X + Gap) - Gap;
        foreach (var entry in key)
        {
            if (rows.Count == 0 || Width(rows[^1].Append(entry)) > Math.Max(drawn.Size.X, LeastKeyWidth))
                rows.Add([]);
            rows[^1].Add(entry);
        }

        for (int i = 0; i < rows.Count; i++)
        {
            Vector2 at = new(drawn.Centre.X - Width(rows[i]) / 2, drawn.Max.Y + RowHeight * (i + 1));
            foreach (var (sample, text) in rows[i])
            {
                sample(at + new Vector2(Sample / 2 - 1, 0));
                Text(at + Sample * Pixels.Right, text, Pixels.Right);
                at.X += Sample + SizeOf(text).X + Gap;
            }
        }
    }
}
