using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>
/// A section with its elastic, yielded and open zones and its neutral axis. The zones are bands between lines of equal
/// strain.
/// </summary>
internal sealed class ZoneFigure(SectionSketch sketch, InelasticSection section, Wording words, DisplayUnit stress)
{
    /// <summary>How far beyond the section the neutral axis is drawn, in pixels.</summary>
    private const float AxisOverhang = 14;

    /// <summary>The extremes of more materials than this would hide the zones.</summary>
    private const int MostMarked = 3;

    private const string PaleBlue = "#bcd7ec", PaleRed = "#f5cdb4";

    private readonly List<(Phrase Name, string Colour)> shown = [];

    public void Draw(InelasticState state)
    {
        Paint(state.Strains, state.NeutralAxis, zone => zone.Stress.Breaks, (zone, piece) =>
            (MaterialState.StateOf(zone.Law, piece), piece < zone.Law.PieceAt(0)));
        foreach (var (zone, material) in section.Zones.Zip(state.Materials).Take(MostMarked))
        {
            var (lowest, highest) = zone.Extremes(state.Strains);
            double atLowest = zone.Law.At(material.MinStrain).Stress;
            double atHighest = zone.Law.At(material.MaxStrain).Stress;

            // Of two stresses with one sign, a bar or a plate among other materials shows only the larger.
            bool showsBoth = section.Zones.Length == 1 ? atLowest != atHighest : atLowest * atHighest < 0;
            bool lowestLeads = -atLowest >= atHighest;
            if (showsBoth || lowestLeads)
                Mark(lowest, atLowest);
            if (showsBoth || !lowestLeads)
                Mark(highest, atHighest);
        }
    }

    public void DrawPlastic(StrainPlane flow) => Paint(flow, section.NeutralAxisOf(flow), _ => [0], (zone, piece) =>
    {
        double strength = piece == 0 ? zone.Law.CompressiveStrength : zone.Law.TensileStrength;
        return (strength > 0 ? FibreState.Yielded : FibreState.Open, piece == 0);
    });

    private static (Phrase Name, string Colour) StyleOf((FibreState State, bool IsCompressed) band) => band switch
    {
        (FibreState.Open, _) => ((Phrase)"no stress", Pen.White),
        (FibreState.Elastic, true) => ((Phrase)"elastic compression", PaleBlue),
        (FibreState.Elastic, false) => ((Phrase)"elastic tension", PaleRed),
        (_, true) => ((Phrase)"yielded in compression", Pen.Blue),
        (_, false) => ((Phrase)"yielded in tension", Pen.Red),
    };

    /// <summary>The part of a loop in which a linear function is not negative.</summary>
    private static List<PointYZ> Clipped(IReadOnlyList<PointYZ> loop, Func<PointYZ, double> level)
    {
        List<PointYZ> kept = [];
        for (int i = 0; i < loop.Count; i++)
        {
            var (from, to) = (loop[i], loop[(i + 1) % loop.Count]);
            double atFrom = level(from), atTo = level(to);
            if (atFrom >= 0)
                kept.Add(from);
            if (atFrom >= 0 != atTo >= 0)
                kept.Add(from + atFrom / (atFrom - atTo) * (to - from));
        }

        return kept;
    }

    private void Paint(
        StrainPlane strains, NeutralAxis? axis, Func<MaterialZone, double[]> breaksOf,
        Func<MaterialZone, int, (FibreState, bool)> bandOf)
    {
        // Widened walls get their outline first, as a rim around the paint. Otherwise it is drawn on top.
        if (sketch.Widening > 0)
            sketch.Canvas.Draw(sketch.Outline, new(Pen.Ink, sketch.Widening + 1.4f));
        foreach (var zone in section.Zones)
        {
            PointYZ[][] loops = [.. SectionSketch.Polygons(zone.Edges, sketch.Scale)];
            double[] limits = [double.NegativeInfinity, .. breaksOf(zone), double.PositiveInfinity];
            for (int first = 0, piece = 0; piece + 1 < limits.Length; piece++)
            {
                if (piece + 2 < limits.Length && bandOf(zone, piece + 1) == bandOf(zone, piece))
                    continue;
                PaintBand(loops, strains, limits[first], limits[piece + 1], StyleOf(bandOf(zone, piece)));
                first = piece + 1;
            }
        }

        if (sketch.Widening == 0)
            sketch.Canvas.Draw(sketch.Outline, new(Pen.Ink, 0.55f));
        sketch.DrawInterfaces();
        sketch.DrawDirections();
        foreach (var (name, colour) in shown.DistinctBy(style => style.Colour))
            sketch.Canvas.Key(words.Say(name), new Pen(Pen.Ink, 0.5f, Fill: colour));
        var room = sketch.Frame.Grown(AxisOverhang);
        if (axis is { } line && room.Clip(sketch.At(line.Point), sketch.Along(line.Direction)) is var (from, to))
        {
            Pen pen = new(Pen.Ink, 0.9f, Pen.Dashed);
            sketch.Canvas.Line(pen, from, to);
            sketch.Canvas.Key(words.Say("neutral axis"), pen);
        }
    }

    private void PaintBand(
        PointYZ[][] loops, StrainPlane strains, double low, double high, (Phrase Name, string Colour) style)
    {
        SvgPath path = new();
        foreach (var loop in loops)
        {
            var band = Clipped(Clipped(loop, at => strains.At(at) - low), at => high - strains.At(at));
            if (band.Count > 2)
                path.Add(band.ConvertAll(at => sketch.At(section.Geometry.Centroid + at)), isClosed: true);
        }

        if (path.Segments.Count == 0)
            return;
        shown.Add(style);
        sketch.Canvas.Draw(path, Pen.Solid(style.Colour), isObstacle: false);
        if (sketch.Widening > 0)
            sketch.Canvas.Draw(Rim(loops, strains, low, high), new(style.Colour, sketch.Widening), isObstacle: false);
    }

    /// <summary>
    /// The edges within a band. A clipped loop also runs across the gaps, where it must not be stroked.
    /// </summary>
    private SvgPath Rim(PointYZ[][] loops, StrainPlane strains, double low, double high)
    {
        SvgPath rim = new();
        var sides = loops.SelectMany(loop => loop.Select((at, i) => new[] { at, loop[(i + 1) % loop.Length] }));
        foreach (var side in sides)
        {
            var inside = Clipped(Clipped(side, at => strains.At(at) - low), at => high - strains.At(at));
            Vector2[] points = [.. inside.Select(at => sketch.At(section.Geometry.Centroid + at))];
            if (points.Length > 1)
                rim.Add(points);
        }

        return rim;
    }

    private void Mark(PointYZ fromCentroid, double value)
    {
        if (value != 0)
            sketch.Mark(section.Geometry.Centroid + fromCentroid, words.Number(value / stress.Size), Pen.White);
    }
}
