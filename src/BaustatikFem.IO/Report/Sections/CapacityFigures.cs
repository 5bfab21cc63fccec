using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>The interaction diagrams of a section with its load point, and its moment against the curvature.</summary>
internal sealed class CapacityFigures(SectionCapacity capacity, Wording words, EngineeringUnits units)
{
    /// <summary>A load beyond this multiple of the capacity would shrink the diagram, and is not drawn.</summary>
    private const double FarthestLoad = 3;

    private static readonly Vector2 Size = new(230, 190);

    private readonly DisplayUnit force = units.Of(PhysicalDimension.Force), moment = units.Of(PhysicalDimension.Moment);

    private string MomentSymbol => capacity.Forces switch
    {
        { MomentZ: 0 } => "M_y",
        { MomentY: 0 } => "M_z",
        _ => "M",
    };

    /// <summary>The moment of an axis keeps its sign, and a skew one is positive in its own sense.</summary>
    private double Sense => MomentSymbol != "M" && capacity.Forces.MomentY + capacity.Forces.MomentZ < 0 ? -1 : 1;

    private RichText HeldForce => words.Equation("N", capacity.Forces.NormalForce, force);

    public Figure NormalForce(IReadOnlyList<SectionForces> corners)
    {
        PointYZ Place(SectionForces forces) =>
            (Sense * MomentOf(forces) / moment.Size, forces.NormalForce / force.Size);
        var chart = Interaction(corners, Place, Title(MomentSymbol, moment), Title("N", force));
        if (chart is not null && capacity.FailureFactor is > 0 and var factor)
        {
            var limit = factor * Place(capacity.Forces);
            chart.Canvas.Line(new(Pen.Grey, 0.8f, Pen.Dashed), chart.At(0, 0), chart.At(limit.Y, limit.Z));
            chart.Canvas.Dot(chart.At(limit.Y, limit.Z), Pen.White, 3);
            chart.Canvas.Label(
                chart.At(limit.Y, limit.Z), "× " + words.Number(factor), chart.At(limit.Y, limit.Z) - chart.At(0, 0));
        }

        var caption = MomentSymbol == "M"
            ? words.Say("Interaction of $N$ and the moment $M$, which keeps the given ratio of $M_y$ to $M_z$")
            : words.Say("Interaction of $N$ and {0}", RichText.Symbol(MomentSymbol));
        return new("interaction", caption, chart?.Canvas);
    }

    public Figure Moments(IReadOnlyList<SectionForces> corners) => new(
        "moment interaction", words.Say("Interaction of $M_y$ and $M_z$ under {0}", HeldForce),
        Interaction(
            corners, forces => (forces.MomentY / moment.Size, forces.MomentZ / moment.Size), Title("M_y", moment),
            Title("M_z", moment))?.Canvas);

    public Figure MomentCurvature(IReadOnlyList<CurvaturePoint> points)
    {
        var caption = words.Say("Moment against curvature under {0}, both in the sense of the moment", HeldForce);
        var unit = units.Curvature;
        PointYZ[] curve =
            [.. points.Select(point => new PointYZ(point.Curvature / unit.Size, point.Moment / moment.Size))];
        PointYZ[] load = capacity.State is { } state && MomentOf(capacity.Forces) > 0
            ? [(capacity.UnitMoment.WorkOn(state.Strains) / unit.Size, MomentOf(capacity.Forces) / moment.Size)]
            : [];
        var chart = curve.Length < 2 ? null : ChartAround([.. curve, .. load], Title("κ", unit), Title("M", moment));
        if (chart is not null)
        {
            chart.Canvas.Line(new(Pen.Blue, 1.4f), Array.ConvertAll(curve, point => chart.At(point.Y, point.Z)));
            Array.ForEach(load, point => MarkLoad(chart, point));
        }

        return new("moment curvature", caption, chart?.Canvas);
    }

    private double MomentOf(SectionForces forces) =>
        StressResultant.Of(forces).FirstMoment.Dot(capacity.UnitMoment.FirstMoment);

    private RichText Title(string symbol, DisplayUnit unit) =>
        words.Say("{0} in {1}", RichText.Symbol(symbol), unit.Symbol);

    private Chart? Interaction(
        IReadOnlyList<SectionForces> corners, Func<SectionForces, PointYZ> place, RichText x, RichText y)
    {
        PointYZ[] polygon = [.. corners.Select(place)];
        if (polygon.Length < 3)
            return null;
        var load = place(capacity.Forces);
        bool isNear = Math.Abs(load.Y) <= FarthestLoad * polygon.Max(corner => Math.Abs(corner.Y))
            && Math.Abs(load.Z) <= FarthestLoad * polygon.Max(corner => Math.Abs(corner.Z));
        var chart = ChartAround(isNear ? [.. polygon, load] : polygon, x, y);
        if (chart is null)
            return null;
        SvgPath path = new SvgPath().Add(Array.ConvertAll(polygon, at => chart.At(at.Y, at.Z)), isClosed: true);
        chart.Canvas.Draw(path, new(Pen.Blue, 1.4f, Fill: Pen.Blue) { Opacity = 0.08f });
        if (isNear)
            MarkLoad(chart, load);
        return chart;
    }

    /// <summary>A chart that holds the points and the origin; null if they lie on an axis.</summary>
    private Chart? ChartAround(PointYZ[] points, RichText x, RichText y)
    {
        var box = points.Aggregate(Box.Around(default), (bounds, point) => bounds.With(point));
        return box.Max.Y > box.Min.Y && box.Max.Z > box.Min.Z
            ? new(words, Size, (x, Ticks.Around(box.Min.Y, box.Max.Y, 5)), (y, Ticks.Around(box.Min.Z, box.Max.Z, 7)))
            : null;
    }

    private void MarkLoad(Chart chart, PointYZ load)
    {
        chart.Canvas.Dot(chart.At(load.Y, load.Z), Pen.Red, 3.2f);
        chart.Canvas.Key(words.Say("these forces"), at => chart.Canvas.Dot(at, Pen.Red, 3.2f));
    }
}
