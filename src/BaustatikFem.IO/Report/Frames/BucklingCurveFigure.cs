using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>Buckling curves between Euler's hyperbola and the yield limit, with the member's point on each.</summary>
internal static class BucklingCurveFigure
{
    private static readonly Pen[] Pens =
    [
        new(Pen.Blue, 1.4f), new(Pen.Red, 1.4f, "6 2"), new(Pen.Green, 1.4f, "2 2"), new(Pen.Ink, 1.1f, Pen.DashDotted),
    ];

    public static Figure Of(Wording words, IReadOnlyList<Curve> curves)
    {
        var caption = curves.Count == 1
            ? words.Say("Buckling curve, with the member's point")
            : words.Say("Buckling curves, with the member's points");
        if (curves.Count == 0)
            return new("buckling-curve", caption, null);
        double longest = Math.Max(1.6, 1.3 * curves.Max(curve => curve.Slenderness));
        Chart chart = new(words, new(curves.Count > 1 ? 400 : 300, 160),
            (words.Say("Relative slenderness") + " " + RichText.Symbol("λ̄"), Ticks.Around(0, longest, 8)),
            (RichText.Symbol("χ"), Ticks.Around(0, 1.2, 6)));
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
    /// Ayrton-Perry's curve for the bow of a hand calculation, if it has one: η = 2·Φ − 1 − λ̄² stays as it is.
    /// </summary>
    public static Figure OfBow(Wording words, IEnumerable<CalculationStep> steps)
    {
        double? Value(string symbol) => steps.FirstOrDefault(step => step.Symbol == symbol)?.Value;
        if (Value("λ̄") is not { } slenderness || Value("Φ") is not { } phi)
            return Of(words, []);
        double bow = Math.Max(0, 2 * phi - 1 - slenderness * slenderness);
        double Reduction(double at) =>
            new AyrtonPerry(1, 1, 1, 1 / Math.Max(at * at, 1e-12), bow).ReductionFactor.Value;
        return Of(words, [new(words.Say("Ayrton-Perry, for the given bow"), slenderness, Reduction)]);
    }

    /// <summary>A curve of the reduction factor over the slenderness, and the member's own slenderness.</summary>
    internal sealed record Curve(RichText Name, double Slenderness, Func<double, double> Reduction);
}
