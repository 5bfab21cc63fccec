using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>A section of class 4 with the strips that buckle and so carry nothing, and its shifted centroid.</summary>
internal static class EffectiveSectionFigure
{
    /// <summary>A strip is drawn this many pixels beyond each face of its wall, so that a thin one shows.</summary>
    private const float Overlap = 1.2f;

    /// <summary>How far an axis reaches beyond the section, in pixels.</summary>
    private const float Overhang = 14;

    /// <summary>A shift of fewer pixels cannot be seen, and is not drawn.</summary>
    private const float LeastShift = 0.3f;

    private static readonly Vector2 Room = new(150, 170);

    private static readonly Pen Strip = new(Pen.Red, 0.8f, Fill: Pen.White);
    private static readonly Pen Gross = new(Pen.Grey, 0.5f, Pen.DashDotted);
    private static readonly Pen Shifted = new(Pen.Blue, 0.8f, Pen.DashDotted);

    /// <summary>The figure. Its <paramref name="number"/> tells it from the others of the same member.</summary>
    public static Figure Of(HtmlPage page, EffectiveSection effective, int number, DisplayUnit length)
    {
        var (words, centroid) = (page.Words, effective.Geometry.Centroid);
        SectionSketch sketch = new(effective.Geometry, page.View, Room);
        sketch.Fill(words);
        foreach (var strip in effective.Strips)
        {
            var across = (strip.Thickness / 2 + Overlap / sketch.Scale) * (strip.To - strip.From).Unit.Left;
            PointYZ[] corners = [strip.From + across, strip.To + across, strip.To - across, strip.From - across];
            sketch.Canvas.Polygon(Strip, Array.ConvertAll(corners, corner => sketch.At(centroid + corner)));
        }

        // Equal strips are labelled once.
        foreach (var strip in effective.Strips.DistinctBy(strip => (float)strip.Width))
        {
            var outward = (strip.To - strip.From).Unit.Left;
            sketch.Canvas.Label(
                sketch.At(centroid + strip.Middle), words.Number(strip.Width / length.Size) + " " + length.Symbol,
                sketch.Along(outward.Dot(strip.Middle) < 0 ? -outward : outward), Pen.Red);
        }

        sketch.Canvas.Key(words.Say("not effective"), Strip);
        DrawCentroids(sketch, effective, words);
        var caption = effective.Axis is { } axis
            ? words.Say("Effective section under a moment about {0}", axis.Name)
            : words.Say("Effective section under compression");
        return new(FormattableString.Invariant($"effective-section-{number}"), caption, sketch.Canvas);
    }

    /// <summary>Under a moment, the two neutral axes. Under compression, the two centroids.</summary>
    private static void DrawCentroids(SectionSketch sketch, EffectiveSection effective, Wording words)
    {
        var (canvas, centroid) = (sketch.Canvas, effective.Geometry.Centroid);
        void Draw(PointYZ point, Pen pen, RichText name)
        {
            canvas.Dot(sketch.At(point), pen.Stroke);
            canvas.Key(name, at => canvas.Dot(at, pen.Stroke));
            if (effective.Axis is { } axis
                && sketch.Frame.Grown(Overhang).Clip(sketch.At(point), sketch.Along(axis.Direction)) is var (from, to))
            {
                canvas.Line(pen, from, to);
            }
        }

        Draw(centroid, Gross, words.Say("centroid"));
        if (effective.Shift.Length * sketch.Scale > LeastShift)
            Draw(centroid + effective.Shift, Shifted, words.Say("effective centroid"));
    }
}
