using System.Globalization;
using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>
/// Pinned columns in S235 with a bow of L/1000 and residual stresses, against the curves a to d of EN 1993-1-1. The
/// figure and the table of validation.md are made from them.
/// </summary>
public class ColumnCurveTests
{
    private const double Fy = 235;

    private static readonly double[] Slenderness = [0.4, 0.7, 1.0, 1.3, 1.6, 2.0];

    /// <summary>For each curve its α, and a section and an axis that Table 6.2 assigns to it.</summary>
    private static readonly Series[] All =
    [
        new("a", 0.21, "IPE 300 about y", Profile.Find("IPE 300"), ResidualStressPattern.Rolled, IsAboutY: true),
        new("b", 0.34, "HEB 300 about y", Profile.Find("HEB 300"), ResidualStressPattern.Rolled, IsAboutY: true),
        new("c", 0.49, "HEB 300 about z", Profile.Find("HEB 300"), ResidualStressPattern.Rolled, IsAboutY: false),
        new("d", 0.76, "welded I 400 × 400 × 25 × 50 about z", Profile.ISection(400, 400, 25, 50),
            ResidualStressPattern.Welded, IsAboutY: false),
    ];

    [Fact]
    public void The_manual_shows_the_computed_capacities_beside_the_curves()
    {
        double[][] computed = Array.ConvertAll(All, Compute);
        string docs = Path.GetFullPath(Path.Combine(AppContext.BaseDirectory, "../../../../../docs"));
        string[] rows = [.. All.Zip(computed, Row)];
        if (Environment.GetEnvironmentVariable("BAUSTATIK_REFRESH_MANUAL") is not null)
            File.WriteAllText(Path.Combine(docs, "figures/sketches/column-curves.svg"), Draw(computed) + "\n");

        // The curves stand for whole families and lie about 10 % apart. The patterns do not cover thick plates.
        const double Spacing = 0.1;
        foreach (var (series, values) in All.Zip(computed).Where(pair => !pair.First.HasThickPlates))
            Assert.All(Slenderness.Zip(values), at => Close.Relative(series.Reduction(at.First), at.Second, Spacing));
        string manual = File.ReadAllText(Path.Combine(docs, "validation.md"));
        Assert.All(rows, row => Assert.Contains(row, manual, StringComparison.Ordinal));
    }

    private static double[] Compute(Series series)
    {
        var section = series.Profile.WithResidualStress(new(series.Pattern)).Analyse();
        double radius = Math.Sqrt((series.IsAboutY ? section.SecondMomentY : section.SecondMomentZ) / section.Area);
        return Array.ConvertAll(Slenderness, slenderness =>
        {
            double length = slenderness * radius * Math.PI * Math.Sqrt(Steel.S235.YoungsModulus / Fy);
            var column = Column.PinnedPinned(section, Steel.S235, length).Frame with
            {
                Plane = series.IsAboutY ? FramePlane.XZ : FramePlane.XY,
            };
            LoadCase squash = new("squash", new NodeLoad("head", (-section.Area * Fy, 0, 0)))
            {
                Ultimate = UltimateAnalysis.Plastic,
                Imperfections = [new ModeImperfection(length / 1000)],
            };
            var result = column.Analyse(squash);
            Assert.Equal(series.HasThickPlates, result.Warnings.Any(warning => warning.Code == WarningCodes.Assumed));
            return result.Ultimate!.Factor;
        });
    }

    private static string Row(Series series, double[] computed)
    {
        var deviations = Slenderness.Zip(computed, (at, chi) =>
            (100 * (chi / series.Reduction(at) - 1)).ToString("+0;−0;0", CultureInfo.InvariantCulture));
        return $"| {series.Curve} | {series.Name} | {string.Join(" | ", deviations)} |";
    }

    private static string Draw(double[][] computed)
    {
        var words = new Wording(ReportLanguage.English);
        Chart chart = new(
            words,
            new(480, 260),
            (words.Say("Relative slenderness") + " " + RichText.Symbol("λ̄"), Ticks.Around(0, 2.2, steps: 11)),
            (RichText.Symbol("χ"), Ticks.Around(0, 1.1, steps: 6)));
        string[] colours = [Pen.Blue, Pen.Green, Pen.Red, Pen.Ink];
        foreach (var (series, values, colour) in All.Zip(computed, colours))
        {
            Pen pen = new(colour, 1.2f);
            chart.Plot(series.Reduction, pen);
            chart.Canvas.Key(Invariant($"{series.Curve}: {series.Name}"), pen);
            foreach (var (slenderness, chi) in Slenderness.Zip(values))
                chart.Canvas.Dot(chart.At(slenderness, chi), colour, 3f);
        }

        return chart.Canvas.ToSvg("Computed capacities of columns, as dots, beside the buckling curves a to d");
    }

    private sealed record Series(
        string Curve, double Alpha, string Name, Profile Profile, ResidualStressPattern Pattern, bool IsAboutY)
    {
        public bool HasThickPlates => Profile.Dimensions!.FlangeThickness > 40;

        /// <summary>χ of EN 1993-1-1 (6.49).</summary>
        public double Reduction(double slenderness)
        {
            double phi = (1 + Alpha * (slenderness - 0.2) + slenderness * slenderness) / 2;
            return Math.Min(1, 1 / (phi + Math.Sqrt(phi * phi - slenderness * slenderness)));
        }
    }
}
