using static BaustatikFem.Capacities;

namespace BaustatikFem;

/// <summary>Sections whose materials have curves, against closed forms.</summary>
public class StressStrainCurveTests
{
    private static readonly Section Pier = Rectangle(400, 600, Masonry);

    [Theory]
    [InlineData(200)]
    [InlineData(100.001)]
    [InlineData(299.9)]
    public void An_open_joint_has_a_triangle_of_stress(double e)
    {
        double c = 300 - e, stress = 2 * 100 / (3 * 400 * c);
        var capacity = Pier.Under(-100, -100 * e);
        Close.Relative(-stress, capacity.State?.MinStress, 1e-7);
        Close.Absolute(400 * (600 - 3 * c), capacity.State?.Materials[0].OpenArea, 1e-3);
        Close.Relative(20 / stress, capacity.FailureFactor, 1e-7);
        Assert.Equal((SectionFailure.FailureStrain, Masonry), (capacity.Failure, capacity.FailedMaterial));
    }

    [Fact]
    public void A_load_near_a_corner_stands_on_a_pyramid_of_stress()
    {
        // The pyramid has the legs 4·cy and 4·cz, so σ = 3·N / (8·cy·cz).
        var state = Pier.Under(-1e4, -1e4 * 250, 1e4 * 170).State!;
        Close.Relative(-3e4 / (8 * 30 * 50), state.MinStress, 1e-8);
        Close.Relative(state.MinStress, state.StressAt((400, 600)), 1e-12);
    }

    [Theory]
    [InlineData(1000, 0)]
    [InlineData(0, 1e6)]
    [InlineData(-1000, 300_000)]
    [InlineData(-1000, 400_000)]
    public void A_joint_carries_nothing_but_a_compression_within_it(double n, double my)
    {
        var capacity = Pier.Under(n, my);
        Assert.Equal(
            (0, SectionFailure.NoEquilibrium, null), (capacity.FailureFactor, capacity.Failure, capacity.State));
    }

    [Fact]
    public void A_reinforced_beam_cracks_and_then_crushes()
    {
        // The bilinear block fills 3/4 of its rectangle, and its centroid lies 7/18·x below the top.
        double steel = 3 * Math.PI * 100, x = 435 * steel / (0.75 * 20 * 300);
        var capacity = ReinforcedBeam(Concrete, Bars).Under(0, -1e8);
        Close.Relative(435 * steel * (550 - 7 * x / 18) / 1e8, capacity.FailureFactor, 1e-9);
        Close.Absolute(600 - x, capacity.StateAtFailure?.NeutralAxis?.Point.Z, 1e-5);
        Assert.Null(capacity.PlasticFactor);

        // The cracked elastic section, with the bars' own second moments.
        double n = 200_000 / Concrete.YoungsModulus * steel, depth = n / 300 * (Math.Sqrt(1 + 2 * 300 * 550 / n) - 1);
        double inertia = 100 * Math.Pow(depth, 3) + n * (Math.Pow(550 - depth, 2) + 25);
        Close.Relative(
            -1e8 * depth / inertia, capacity.State?.Materials.Single(of => of.Material == Concrete).MinStress, 1e-8);
    }

    [Fact]
    public void A_hardening_rectangle_fails_at_the_end_of_its_curve()
    {
        // With r = εy / εu: M = b·h²/4 · (fy·(1 − r²/3) + (fu − fy)·(1 − r)·(2 + r)/3).
        var metal = WithCurve("metal", (-0.05, -300), (-0.001, -200), (0.001, 200), (0.05, 300));
        double moment = 1e6 * (200 * (1 - 0.02 * 0.02 / 3) + 100 * 0.98 * 2.02 / 3);
        var capacity = Rectangle(100, 200, metal).Under(0, 1e8);
        Close.Relative(moment / 1e8, capacity.FailureFactor, 1e-9);
        Close.Relative(moment, capacity.MomentCurvature()[^1].Moment, 1e-9);
        Close.Relative(0.05 / 100, capacity.MomentCurvature()[^1].Curvature, 1e-9);
    }

    [Fact]
    public void A_softening_rectangle_has_its_peak_and_its_state_before_it()
    {
        // Past the peak, with k = ε / ε₀: M / (f·b·h²/2) = 1 − k/3 − 1/(3k²), which is largest at k³ = 2.
        var brittle = WithCurve("brittle", (-0.002, 0), (-0.001, -10), (0.001, 10), (0.002, 0));
        double Moment(double k) => 2e7 * (1 - k / 3 - 1 / (3 * k * k));
        var capacity = Rectangle(100, 200, brittle).Under(0, Moment(1.1));
        Close.Relative(Moment(Math.Cbrt(2)) / Moment(1.1), capacity.FailureFactor, 1e-8);
        Close.Relative(1.1e-3, capacity.State?.MaxStrain, 1e-7);
        Close.Relative(10, capacity.State?.MaxStress, 1e-12);
        Assert.Equal(SectionFailure.Softening, capacity.Failure);
    }

    [Fact]
    public void The_cracking_of_a_reinforced_beam_is_not_its_failure()
    {
        var cracking = WithCurve("concrete", (-0.0035, -20), (-0.00175, -20), (0, 0), (0.000175, 2), (0.00018, 0));
        Close.Relative(
            ReinforcedBeam(Concrete, Bars).Under(0, -1e8).FailureFactor!.Value,
            ReinforcedBeam(cracking, Bars).Under(0, -1e8).FailureFactor, 1e-3);
    }

    [Fact]
    public void A_softening_column_does_not_stay_straight_when_that_is_unstable()
    {
        // Straight, the elastic core would take the load to 400·10 000 N. But from the concrete's peak on, the section
        // has a negative bending stiffness, and bends until the core breaks at its edge.
        var concrete = WithCurve("concrete", (-0.004, 0), (-0.002, -20), (0, 0));
        var core = WithCurve("core", (-0.004, -800), (0.004, 800));
        var column = new Section(
            [.. Rectangle(300, 300, concrete).Regions, new(Outline.Circle((150, 150), 80), material: core)])
            .WithMaterial(concrete);
        var capacity = column.Under(-1e6, 0);
        double straight = 800 * Math.PI * 1600 / 1e6, atPeak = straight / 2 + 20 * (9e4 - Math.PI * 1600) / 1e6;
        Assert.InRange(capacity.FailureFactor!.Value, atPeak * (1 - 1e-8), 0.99 * straight);
    }

    [Theory]
    [InlineData("two points", 0.0, 0.0)]
    [InlineData("larger strain", 0.0, 0.0, -0.002, -20.0)]
    [InlineData("3.5 ‰", -3.5, -20.0, 0.0, 0.0)]
    [InlineData("sign", -0.002, 20.0, 0.0, 0.0)]
    [InlineData("origin", 0.001, 200.0, 0.1, 300.0)]
    [InlineData("origin", -0.001, -200.0, 0.001, 100.0)]
    [InlineData("flat", 0.0, 0.0, 0.001, 0.0, 0.002, 5.0)]
    [InlineData("finite", 0.0, 0.0, 0.001, double.NaN)]
    public void A_faulty_curve_is_refused(string words, params double[] numbers) => Assert.Contains(
        words,
        Assert.Throws<InvalidInputException>(() =>
            new StressStrainCurve(numbers.Chunk(2).Select(pair => (pair[0], pair[1])))).Message);

    [Fact]
    public void A_curve_is_part_of_its_material_and_must_fit_it()
    {
        Assert.Equal(Masonry, WithCurve("masonry", (-0.004, -20), (0, 0)));
        Assert.NotEqual(Masonry, WithCurve("masonry", (-0.002, -10), (0, 0)));
        Assert.Empty(Masonry.Warnings);
        Assert.Contains("slope of 5000", Assert.Single((Bars with { Curve = Masonry.Curve }).Warnings).Message);
        Assert.Contains("not mirrored", Assert.Single(WithCurve("wire", (0, 0), (0.01, 2000)).Warnings).Message);
    }
}
