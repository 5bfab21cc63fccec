namespace BaustatikFem;

public class LimitTests
{
    [Fact]
    public void At_the_limit_on_elements_the_result_has_a_warning_and_valid_bounds()
    {
        var result =
            new Section(Drawn.Rectangle(0, 0, 200, 100)).Analyse(new() { Tolerance = 1e-8, MaxElements = 300 });
        Assert.InRange(result.ElementCount, 1, 300);
        Assert.Equal(["tolerance-not-reached"], result.Warnings.Codes());
        Assert.InRange(
            SaintVenant.TorsionConstant(200, 100),
            result.TorsionConstantBounds.Lower,
            result.TorsionConstantBounds.Upper);
    }

    [Fact]
    public void A_coarse_fixed_mesh_warns_of_its_values_and_its_stresses()
    {
        var result = new Section(Drawn.Rectangle(0, 0, 200, 100)).Analyse(new() { ElementSize = 80 });
        Assert.Equal(["tolerance-not-reached"], result.Warnings.Codes());
        Assert.Equal(["stress-tolerance-not-reached"], result.Stresses(new() { Torque = 1 }).Warnings.Codes());
    }

    [Fact]
    public void Options_beyond_the_limits_are_refused()
    {
        Assert.Contains(
            "element size",
            Assert.Throws<InvalidInputException>(() => Drawn.Angle.Analyse(new() { ElementSize = 1e-6 })).Message);
        Assert.Contains(
            "tolerance",
            Assert.Throws<InvalidInputException>(() => new SectionOptions { Tolerance = double.NaN }).Message);
    }

    [Fact]
    public void Cancellation_ends_the_refinement_before_the_next_pass()
    {
        using CancellationTokenSource source = new();
        CancellingProgress progress = new(source);
        Assert.ThrowsAny<OperationCanceledException>(
            () => Drawn.Angle.Analyse(new() { Tolerance = 1e-8, Progress = progress }, source.Token));
        Assert.Equal(1, progress.Passes);
    }

    [Fact]
    public void Differing_Poisson_ratios_are_reported()
    {
        Section section = new(
            new Region(Drawn.Rectangle(0, 0, 4, 1), material: new(2e4, 1e4, 0.2)),
            new Region(Drawn.Rectangle(0, 1, 4, 2), material: new(2e4, 1e4, 0.3)));
        var result = section.Analyse();
        Assert.Equal(["poisson-ignored"], result.Warnings.Codes());
        Close.Relative(8 * 5 / 6.0, result.ShearAreaZ, 1e-4);
    }

    private sealed class CancellingProgress(CancellationTokenSource source) : IProgress<SectionProgress>
    {
        public int Passes { get; private set; }

        public void Report(SectionProgress value)
        {
            Passes = value.Pass;
            source.Cancel();
        }
    }
}
