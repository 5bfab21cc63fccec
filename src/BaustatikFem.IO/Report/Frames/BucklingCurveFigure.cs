using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>Buckling curves between Euler's hyperbola and the yield limit, with the member's point on each.</summary>
internal static class BucklingCurveFigure
{
    /// <summary>The axis reaches at least this slenderness, so that the curves are seen to approach Euler's.</summary>
    private const double LeastRange = 1.6;

    /// <summary>The axis reaches this multiple of the largest slenderness, which leaves room for a label.</summary>
    private const double RangeFactor = 1.3;

    /// <summary>The top of the axis of χ, a little above its largest value of 1.</summary>
    private const double TopOfAxis = 1.2;

    /// <summary>Stands in for λ̄² at the origin, where the critical load would be infinite.</summary>
    private const double LeastSlendernessSquared = 1e-12;

    private static readonly Pen[] Pens =
    [
        new(Pen.Blue, 1.4f), new(Pen.Red, 1.4f, "6 2"), new(Pen.Green, 1.4f, "2 2"), new(Pen.Ink, 1.1f, Pen.DashDotted),
    ];

    public static Figure Of(Wording words, IReadOnlyList<Curve> curves)
    {
        var caption = curves.Count == 1
            ? words.Say("Buckling curve, with the member marked on it")
            : words.Say("Buckling curves, with the member marked on each");
        if (curves.Count == 0)
            return new("buckling-curve", caption, null);
        double longest = Math.Max(LeastRange, RangeFactor * curves.Max(curve => curve.Slenderness));
        Chart chart = new(words, new(curves.Count > 1 ? 400 : 300, 160),
            (words.Say("Relative slenderness") + " " + RichText.Symbol("λ̄"), Ticks.Around(0, longest, steps: 8)),
            (RichText.Symbol("χ"), Ticks.Around(0, TopOfAxis, steps: 6)));
        Pen limit = new(Pen.Grey, 0.8f);
        chart.Plot(slenderness => Math.Min(1, 1 / (slenderness * slenderness)), limit);
        foreach (var ((name, _, reduction), pen) in curves.Select((curve, i) => (curve, Pens[i % Pens.Length])))
        {
            chart.Plot(reduction, pen);
            chart.Canvas.Key(name, pen);
        }

        foreach (var ((_, slenderness, reduction), pen) in curves.Select((curve, i) => (curve, Pens[i % Pens.Length])))
        {
            var at = chart.At(slenderness, reduction(slenderness));
            chart.Canvas.Dot(at, pen.Stroke, 3.4f);
            chart.Canvas.Label(
                at, words.Tuple(words.Number(slenderness, 1), words.Number(reduction(slenderness), 1)),
                new Vector2(-1, 1), pen.Stroke);
        }

        chart.Canvas.Key(words.Say("yield limit and Euler"), limit);
        return new("buckling-curve", caption, chart.Canvas);
    }

    /// <summary>
    /// Ayrton-Perry's curve for the bow of a hand calculation, if it has one. The imperfection factor
    /// η = 2·Φ − 1 − λ̄² is the same along the whole curve.
    /// </summary>
    public static Figure OfBow(Wording words, IEnumerable<CalculationStep> steps)
    {
        double? Value(string symbol) => steps.FirstOrDefault(step => step.Symbol == symbol)?.Value;
        if (Value("λ̄") is not { } slenderness || Value("Φ") is not { } phi)
            return Of(words, []);
        double imperfection = Math.Max(0, 2 * phi - 1 - slenderness * slenderness);
        // With A, W and fy all 1, the critical load is 1/λ̄², and the bow equals η.
        double Reduction(double at) =>
            new AyrtonPerry(1, 1, 1, 1 / Math.Max(at * at, LeastSlendernessSquared), imperfection)
                .ReductionFactor.Value;
        return Of(words, [new(words.Say("Ayrton-Perry, for the given bow"), slenderness, Reduction)]);
    }

    /// <summary>A curve of the reduction factor over the slenderness, and the member's own slenderness.</summary>
    internal sealed record Curve(RichText Name, double Slenderness, Func<double, double> Reduction);
}
