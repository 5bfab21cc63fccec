using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>The signature curve with its critical loads, and the buckled section at each.</summary>
internal sealed class SignatureFigures(Wording words, DisplayUnit length)
{
    /// <summary>The axis reaches this multiple of the highest critical factor, so that the hump shows.</summary>
    private const double Headroom = 2;

    /// <summary>The largest displacement is drawn as this share of the section's size.</summary>
    private const double Amplitude = 0.09;

    /// <summary>A straight edge is bent in pieces of this many pixels.</summary>
    private const double PieceLength = 4;

    private static readonly Vector2 SketchRoom = new(170, 190);

    /// <summary>In pixels.</summary>
    public Vector2 ChartSize { get; init; } = new(400, 190);

    public Figure Curve(SignatureCurve curve) => Curve(curve, out _);

    /// <param name="curve">The curve.</param>
    /// <param name="placeOf">Gives the place of a mode in the figure; null if it lies beyond the chart.</param>
    public Figure Curve(SignatureCurve curve, out Func<SectionMode, Vector2?> placeOf)
    {
        // The chart's own axis is the decimal logarithm of the half-wavelength.
        var points = curve.WholeCurve
            .Select(point => (X: Math.Log10(point.HalfWavelength / length.Size), Y: point.Factor!.Value)).ToArray();
        double typical = curve.CriticalModes.Select(mode => mode.Factor)
            .DefaultIfEmpty(points[points.Length / 2].Y).Max();
        double[] factors = Ticks.Around(0, Headroom * typical, steps: 6);
        int first = (int)Math.Floor(points.First(point => point.Y <= factors[^1]).X);
        int last = Math.Max(first + 1, (int)Math.Ceiling(points[^1].X));
        double[] decades = [.. Enumerable.Range(first, last - first + 1).Select(decade => (double)decade)];
        Chart chart = new(
            words, ChartSize, (words.Say("Half-wavelength in {0}", length.Symbol), decades),
            (RichText.Symbol("α_cr"), factors), isLogarithmic: true);
        placeOf = mode => Math.Log10(mode.HalfWavelength / length.Size) is var x && x >= first
            && mode.Factor <= factors[^1] ? chart.At(x, mode.Factor) : null;

        foreach (var run in Visible(Smoothed(points).Where(point => point.X >= first), factors[^1]))
            chart.Canvas.Line(new(Pen.Blue, 1.4f), [.. run.Select(point => chart.At(point.X, point.Y))]);
        foreach (var mode in curve.CriticalModes)
        {
            var at = chart.At(Math.Log10(mode.HalfWavelength / length.Size), mode.Factor);
            chart.Canvas.Dot(at, mode.IsMinimum ? Pen.Red : Pen.White, 3.4f);
            var name = words.Say(SignatureValues.InWords(mode.Kind));
            chart.Canvas.Label(at, name + ": " + words.Number(mode.Factor), -Pixels.Up, Pen.Red);
        }

        return new(
            "signature", words.Say("Signature curve: the lowest factor against the half-wavelength"), chart.Canvas);
    }

    public Figure Mode(SectionResult section, SectionView view, SectionMode mode)
    {
        SectionSketch sketch = new(section.Geometry, view, SketchRoom);
        double amplitude = Amplitude * section.Geometry.Boundary.Bounds.Size;
        SvgPath buckled = new();
        foreach (var outline in section.Section.GetOutlines())
        {
            var points = PointsOn(outline, sketch.Scale).Select(at => at + amplitude * mode.Near(at).InPlane);
            buckled.Add([.. points.Select(sketch.At)], isClosed: true);
        }

        sketch.Canvas.Draw(sketch.Outline, new(Pen.Pale, 0.8f, Fill: Pen.Pale), isObstacle: false);
        sketch.Canvas.Draw(buckled, new(Pen.Red, 0.8f, Fill: Pen.Red) { Opacity = 0.5f });
        var caption = words.Say(
            "Mode of {0}: {1}, {2}", words.Say(SignatureValues.InWords(mode.Kind)),
            words.Equation("α_cr", mode.Factor, DisplayUnit.None), words.Equation("L", mode.HalfWavelength, length));
        return new($"{SignatureValues.NameOf(mode.Kind)} mode", caption, sketch.Canvas);
    }

    private static IEnumerable<PointYZ> PointsOn(SectionOutline outline, double scale)
    {
        const int LeastPiecesOfArc = 4;
        for (int i = 0; i < outline.Vertices.Count; i++)
        {
            var (from, to) = (outline.Vertices[i], outline.Vertices[(i + 1) % outline.Vertices.Count]);
            Edge edge = new((from.Y, from.Z), (to.Y, to.Z), from.Bulge);
            int pieces = Math.Max(edge.IsArc ? LeastPiecesOfArc : 1, (int)(edge.Length * scale / PieceLength));
            for (int piece = 0; piece < pieces; piece++)
                yield return edge.At((double)piece / pieces);
        }
    }

    /// <summary>
    /// Points between the computed ones, on a cubic through the logarithms that never overshoots them (Fritsch and
    /// Butland). So it shows no minimum that is not there.
    /// </summary>
    private static IEnumerable<(double X, double Y)> Smoothed((double X, double Y)[] points)
    {
        const int Pieces = 6;
        double Secant(int i) => Math.Log(points[i + 1].Y / points[i].Y) / (points[i + 1].X - points[i].X);
        double Slope(int i) => i == 0 ? Secant(0)
            : i == points.Length - 1 ? Secant(i - 1)
            : Secant(i - 1) * Secant(i) > 0 ? 2 / (1 / Secant(i - 1) + 1 / Secant(i))
            : 0;
        for (int i = 0; i + 1 < points.Length; i++)
        {
            double width = points[i + 1].X - points[i].X, start = Slope(i) - Secant(i), end = Slope(i + 1) - Secant(i);
            for (int piece = 0; piece < Pieces; piece++)
            {
                double t = (double)piece / Pieces;
                double rise = width * t * (Secant(i) + (1 - t) * ((1 - t) * start - t * end));
                yield return (points[i].X + t * width, points[i].Y * Math.Exp(rise));
            }
        }

        yield return points[^1];
    }

    /// <summary>The stretches of a curve that stay below the top of the chart, each cut off there.</summary>
    private static List<List<(double X, double Y)>> Visible(IEnumerable<(double X, double Y)> points, double top)
    {
        List<List<(double X, double Y)>> runs = [[]];
        (double X, double Y)? previous = null;
        foreach (var point in points)
        {
            if (previous is var (x, y) && y <= top != point.Y <= top)
            {
                if (y > top)
                    runs.Add([]);
                runs[^1].Add((double.Lerp(x, point.X, (top - y) / (point.Y - y)), top));
            }

            if (point.Y <= top)
                runs[^1].Add(point);
            previous = point;
        }

        return runs.FindAll(run => run.Count > 1);
    }
}
