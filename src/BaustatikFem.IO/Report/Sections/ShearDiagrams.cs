using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>The shear stress along walls and cuts, by finite elements with the hand result drawn over it.</summary>
internal sealed class ShearDiagrams(
    SectionResult section, SectionForces forces, ShearSampler shear, Wording words, EngineeringUnits units)
{
    /// <summary>The height of the largest stress above its wall, in pixels.</summary>
    private const float Ordinate = 36;

    /// <summary>With more walls than this, only the largest stress gets a label.</summary>
    private const int MostLabelledWalls = 12;

    /// <summary>The intervals in which each wall that a cut crosses is sampled.</summary>
    private const int IntervalsOfCut = 48;

    /// <summary>Along a wall, a pair of intervals takes about this many pixels. A pair keeps its middle.</summary>
    private const int PixelsPerPair = 5;

    /// <summary>
    /// The axis of a chart reaches this multiple of the largest stress, to keep the curve off its top.
    /// </summary>
    private const double Headroom = 1.15;

    private static readonly Pen ByElements = new(Pen.Blue, 0.9f, Fill: Pen.Blue) { Opacity = 0.2f };
    private static readonly Pen ByHand = new(Pen.Red, 1.3f, "4 2");

    private readonly DisplayUnit unit = units.Of(PhysicalDimension.Stress);

    /// <summary>
    /// The mean over the thickness, drawn across each wall. Null without a midline model or a flow in it.
    /// </summary>
    /// <param name="sketch">The section.</param>
    /// <param name="outline">Where given, its second moments take the place of the midline's.</param>
    public Canvas? AlongWalls(SectionSketch sketch, SectionGeometry? outline)
    {
        if (HandFlow(outline) is not { } flow)
            return null;
        var walls = flow.Plates.Select(plate => Samples(plate, sketch.Scale)).ToArray();
        double largest = walls.Max(wall => wall.Max(at => Math.Max(at.Hand, at.Found)));
        sketch.Fill(words);
        var (area, found, hand) = (new SvgPath(), new SvgPath(), new SvgPath());
        HashSet<string> labelled = [];
        foreach (var (plate, wall) in flow.Plates.Select(plate => plate.Plate).Zip(walls).OrderByDescending(Peak))
        {
            Vector2 At(PointYZ point, double stress) => sketch.At(point) + Outward(sketch, plate, point)
                * (float)(plate.Thickness / 2 * sketch.Scale + Ordinate * stress / largest);
            Vector2[] crest = [.. wall.Select(at => At(at.Point, at.Found))];
            area.Add([At(plate.From, 0), .. crest, At(plate.To, 0)], isClosed: true);
            found.Add(crest);
            hand.Add([.. wall.Select(at => At(at.Point, at.Hand))]);
            var peak = wall.MaxBy(at => at.Hand);
            var text = words.Number(peak.Hand / unit.Size, largest / unit.Size);
            if ((walls.Length <= MostLabelledWalls || labelled.Count == 0) && labelled.Add(text.ToString()))
                sketch.Canvas.Label(At(peak.Point, peak.Hand), text, Outward(sketch, plate, peak.Point), Pen.Red);
        }

        sketch.Canvas.Draw(area, ByElements with { Stroke = Pen.None }, isObstacle: false);
        sketch.Canvas.Draw(found, ByElements with { Fill = Pen.None });
        sketch.Canvas.Draw(hand, ByHand);
        sketch.DrawDirections();
        sketch.Canvas.Key(words.Say("finite elements"), ByElements);
        sketch.Canvas.Key(words.Say("thin-walled theory") + $", {unit.Symbol}", ByHand);
        return sketch.Canvas;
    }

    /// <summary>The stress through a cut, signed so that its mean is positive.</summary>
    public Canvas? AlongCut(Cut cut)
    {
        var (stretches, length) = (section.Geometry.Slice(cut).Stretches, units.Of(PhysicalDimension.Length));
        var (origin, across) = (section.Geometry.Boundary.Origin, (cut.To - cut.From).Unit.Left);
        (double S, double Stress) Sample(PointYZ at) =>
            ((at - stretches[0].Start).Length / length.Size, shear.At(at + origin).Dot(across) / unit.Size);
        (double S, double Stress)[][] curves = [.. stretches.Select(stretch => Enumerable.Range(0, IntervalsOfCut + 1)
            .Select(i => Sample(stretch.At((double)i / IntervalsOfCut))).ToArray())];
        double sign = curves.Sum(curve => (curve[^1].S - curve[0].S) * curve.Average(at => at.Stress)) < 0 ? -1 : 1;
        double? hand = section.Geometry.Beyond(cut) is null || forces.WarpingTorque != 0
            ? null
            : Math.Abs(Jourawski.MeanShear(section.Geometry, cut, forces).Value) / unit.Size;
        double[] all = [0, hand ?? 0, .. curves.SelectMany(curve => curve).Select(at => sign * at.Stress)];
        if (!(all.Max() > all.Min()))
            return null;

        Chart chart = new(words, new(250, 110),
            (RichText.Symbol("s") + $" [{length.Symbol}]", Ticks.Around(0, curves[^1][^1].S, steps: 5)),
            (RichText.Symbol("τ") + $" [{unit.Symbol}]", Ticks.Around(all.Min(), Headroom * all.Max(), steps: 5)));
        foreach (var curve in curves)
        {
            chart.Canvas.Polygon(ByElements,
                [chart.At(curve[0].S, 0), .. curve.Select(at => chart.At(at.S, sign * at.Stress)),
                    chart.At(curve[^1].S, 0)]);
            if (hand is { } mean)
                chart.Canvas.Line(ByHand, chart.At(curve[0].S, mean), chart.At(curve[^1].S, mean));
        }

        chart.Canvas.Key(words.Say("finite elements"), ByElements);
        if (hand is not null)
            chart.Canvas.Key(words.Say("Jourawski") + ": " + words.Number(hand), ByHand);
        return chart.Canvas;
    }

    private static double Peak((Plate, (PointYZ Point, double Hand, double Found)[] Samples) wall) =>
        wall.Samples.Max(at => at.Hand);

    /// <summary>
    /// The normal of a wall that points away from the centroid. In a tube it is radial, to avoid gaps.
    /// </summary>
    private Vector2 Outward(SectionSketch sketch, Plate plate, PointYZ point)
    {
        if (section.Section is Profile { Kind: ProfileKind.Tube })
            return sketch.Along((point - section.Centroid).Unit);

        // A wall that passes through the centroid has its diagram on the right, or else below.
        Vector2 tieBreaker = new(0.01f, 0.001f);
        var fromCentroid = sketch.At(0.5 * (plate.From + plate.To)) - sketch.At(section.Centroid);
        return sketch.Along(plate.Direction.Left).Toward(fromCentroid + tieBreaker);
    }

    private ShearFlow? HandFlow(SectionGeometry? outline)
    {
        if (SectionFormulas.UsableMidline(section) is not { } midline)
            return null;
        ThinWalledSection thin = new(midline);
        bool flows = forces is not { ShearY: 0, ShearZ: 0, WarpingTorque: 0 } || midline.CellCount > 0;
        return flows && !thin.IsFlat && (forces.WarpingTorque == 0 || thin.Warps)
            ? thin.ShearFlow(forces, outline)
            : null;
    }

    /// <summary>
    /// The hand calculation's flow is the parabola through its three values. The finite-element stress is averaged over
    /// the thickness by two Gauss points.
    /// </summary>
    private (PointYZ Point, double Hand, double Found)[] Samples(PlateFlow flow, double scale)
    {
        var plate = flow.Plate;
        var gauss = plate.Thickness / Math.Sqrt(12) * plate.Direction.Left;
        int steps = 2 * Math.Max(1, (int)(plate.Length * scale / PixelsPerPair));
        return [.. Enumerable.Range(0, steps + 1).Select(i =>
        {
            double t = (double)i / steps;
            var point = plate.From + t * (plate.To - plate.From);
            double hand = (1 - 2 * t) * ((1 - t) * flow.AtStart - t * flow.AtEnd) + 4 * t * (1 - t) * flow.AtMiddle;
            double found = (shear.At(point + gauss) + shear.At(point - gauss)).Dot(plate.Direction) / 2;
            return (point, Math.Abs(hand) / plate.Thickness, Math.Abs(found));
        })];
    }
}
