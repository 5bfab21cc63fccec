using System.Globalization;
using Xunit.Abstractions;

namespace BaustatikFem;

public class RobustnessTests(ITestOutputHelper output)
{
    private static readonly SectionOptions Quick =
        new() { Tolerance = 1e-3, StressTolerance = 0.02, MaxElements = 60_000 };

    /// <summary>Set BAUSTATIK_OUTLINES for a longer run.</summary>
    [Fact]
    public void Nearly_degenerate_outlines_are_solved_or_refused_for_a_real_fault()
    {
        int count = int.Parse(
            Environment.GetEnvironmentVariable("BAUSTATIK_OUTLINES") ?? "150", CultureInfo.InvariantCulture);
        var outcomes = Enumerable.Range(0, count).AsParallel().Select(Check).CountBy(outcome => outcome).ToDictionary();
        output.WriteLine(string.Join('\n', outcomes.Select(outcome => $"{outcome.Value} {outcome.Key}")));
        Assert.InRange(outcomes["solved"], 0.9 * count, count);
    }

    [Theory]
    [InlineData(648)] // an edge through the centre of a circle
    [InlineData(2365)]
    [InlineData(34)] // tangent edges that cross by round-off
    [InlineData(733)]
    [InlineData(74)] // a sliver hardly wider than the snap distance
    [InlineData(967)]
    [InlineData(5951)] // features of just the snap's size
    [InlineData(18747)]
    [InlineData(2437)] // tangent edges beside a very short one
    [InlineData(12191)]
    [InlineData(3394)] // a long hair
    [InlineData(10975)]
    public void Hard_outlines_are_solved(int seed) => Assert.Equal("solved", Check(seed));

    [Fact]
    public void Thin_crescents_whose_arcs_must_stay_straight_bring_a_warning() =>
        Assert.Equal("solved, with a warning on accuracy", Check(9686));

    [Fact]
    public void The_tips_of_a_crescent_do_not_hold_its_largest_stress()
    {
        var stresses = new Section(Outline.Circle((0, 0), 100), Outline.Circle((20, 0), 60)).Analyse()
            .Stresses(new() { Torque = 1 });
        Close.Absolute(0, stresses.MaxShear.Location.Z, 2);
        Assert.InRange(stresses.MaxShear.Location.Y, -50.01, -9.99);
        Assert.Empty(stresses.Warnings);
    }

    private static string Check(int seed)
    {
        try
        {
            return Soundness.Check(new RandomSections(seed).NearlyDegenerate(), Quick, withStresses: seed % 10 == 0);
        }
        catch (Exception failure)
        {
            throw new InvalidOperationException($"Seed {seed} fails.", failure);
        }
    }
}
