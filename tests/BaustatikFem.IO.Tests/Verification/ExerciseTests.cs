namespace BaustatikFem.IO;

public class ExerciseTests
{
    private static readonly IReadOnlyList<Exercise> Exercises = Exercise.SolveAll();

    public static TheoryData<int, int> Figures
    {
        get
        {
            TheoryData<int, int> figures = [];
            for (int exercise = 0; exercise < Exercises.Count; exercise++)
            {
                for (int row = 0; row < Exercises[exercise].AllRows.Count; row++)
                    figures.Add(exercise, row);
            }
            return figures;
        }
    }

    [Theory]
    [MemberData(nameof(Figures))]
    public void A_figure_is_reproduced(int exercise, int index)
    {
        var row = Exercises[exercise].AllRows[index];
        Assert.True(
            row.Holds, $"{row.Quantity}: printed {row.PrintedText}, hand {row.Hand}, elements {row.FiniteElements}");
    }

    [Theory]
    [InlineData("2.459e12", 2.4599e12, true)]
    [InlineData("2.459e12", 2.4601e12, false)]
    [InlineData("-5.0", -5.11, false)]
    [InlineData("997", 997.9, true)]
    [InlineData("997", double.NaN, false)]
    public void The_margin_is_the_last_printed_digit(string printed, double computed, bool holds) =>
        Assert.Equal(holds, new VerificationRow("x", printed, null, computed).Holds);

    [Fact]
    public void A_figure_outside_its_margin_is_marked()
    {
        var page = new TextPage();
        VerificationOutput.WriteText(page, [new("Test", [new("x", "1.00", null, 1.02), new("y", "1.00", null, 1)])]);
        Assert.Single(page.Lines, line => line.Text.EndsWith("FAILS", StringComparison.Ordinal));
        Assert.Contains(page.Lines, line => line.Text == "1 of 2 printed figures are missed.");
    }

    [Fact]
    public void Figures_that_the_sheets_do_not_print_are_counted_apart()
    {
        var rows = CommandRun.Of("verify", "--json").Json["exercises"]!.AsArray()
            .SelectMany(exercise => exercise!["rows"]!.AsArray())
            .ToLookup(row => (string)row!["source"]!, row => (double)row!["printed"]!);
        Assert.Equal([-1535, -3.84, 5.23], rows["other-program"]);
        Assert.Equal([45.9, 18.49, 994], rows["recomputed"]);
        Assert.DoesNotContain(-235, rows["printed"]);

        const string Claim = "All 90 printed";
        Assert.Contains(Claim, CommandRun.Of("verify").Output);
        Assert.Contains(Claim, Report.Of(Exercises, new(), default).Html);
    }
}
