using static BaustatikFem.TestFrames;

namespace BaustatikFem;

/// <summary>Frames whose load paths tempt the solver to give more than they carry.</summary>
public class FalseCapacityTests
{
    private const double Fy = 235;

    private static readonly SectionResult Beam = Profile.Find("IPE 300").WithMaterial(Steel.S235).Analyse();

    private static double PlasticMoment => Beam.Geometry.PlasticMomentY!.Value;

    [Theory]
    [InlineData(6000, false)]
    [InlineData(12_000, false)]
    [InlineData(8000, true)]
    public void A_beam_between_held_ends_gets_its_mechanism_and_not_the_load_of_a_cable(double span, bool isClamped)
    {
        var ends = isClamped ? Freedoms.All : HeldFork;
        double hingeTheory = (isClamped ? 16 : 8) * PlasticMoment / (span * span);

        var found = Span(Beam, span, ends, ends).InPlane().Collapse([new LineLoad("m", (0, 0, -hingeTheory))]);

        // By then the tension has taken a little of the plastic moment.
        Assert.Equal(UltimateLimit.Mechanism, found.Limit);
        Assert.InRange(found.Factor, 0.85, 1 + found.Error);
        Assert.InRange(found.Error, 0, 0.005);
        Close.Relative(found.Factor * hingeTheory * span / 2, found.State.Reactions["A"].Force.Z, 1e-4);

        // A clamped beam forms its mechanism before it has sagged enough for that.
        static bool SaysMembrane(AnalysisWarning each) => each.Message.Contains("membrane", StringComparison.Ordinal);
        Assert.Equal(!isClamped, found.State.Warnings.Any(SaysMembrane));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_heavy_neighbour_does_not_hide_a_span_that_hangs(bool isInTwoMembers)
    {
        const double Span = 6000;
        SectionResult light = Profile.Find("IPE 160").WithMaterial(Steel.S235).Analyse();
        double[] places = isInTwoMembers ? [0, Span / 2, Span, 3 * Span] : [0, Span, 3 * Span];
        int last = places.Length - 1;
        var frame = Chain(light, places, new("0", HeldFork), new($"{last - 1}", HeldFork), new($"{last}", Fork))
            .Changing($"m{last}", m =>
                m with { Section = Profile.Find("HEB 600").Analyse(), StartReleases = Freedoms.Ry })
            .InPlane();
        double hingeTheory = 8 * light.Geometry.PlasticMomentY!.Value / (Span * Span);

        var found = frame.Collapse(
            [.. Enumerable.Range(1, last).Select(i => new LineLoad($"m{i}", (0, 0, i == last ? -10 : -hingeTheory)))]);

        Assert.InRange(found.Factor, 0.85, 1);
    }

    [Theory]
    [InlineData(HeldFork)]
    [InlineData(Fork)]
    public void A_beam_that_hardens_stays_below_the_plastic_moment_of_its_highest_stress(Freedoms end)
    {
        const double Span = 6000, Highest = 360;
        var steel = Steel.S235 with { Curve = new([(-0.15, -Highest), (-Fy / E, -Fy), (Fy / E, Fy), (0.15, Highest)]) };
        var beam = TestFrames.Span(Beam, Span, HeldFork, end).Changing("m", m => m with { Material = steel }).InPlane();

        var found = beam.Collapse([new LineLoad("m", (0, 0, -8 * PlasticMoment / (Span * Span)))]);

        Assert.InRange(found.Factor, 0.85, Highest / Fy);
    }

    [Theory]
    [InlineData("HEA 200", 4000)]
    [InlineData("IPE 300", 2500)]
    public void A_perfect_rolled_column_is_not_led_past_its_bifurcation(string profile, double length)
    {
        var column = Forked(NonlinearTestFrames.Rolled(Profile.Find(profile)), length);

        var found = column.Limit(UltimateAnalysis.Plastic with { Tolerance = 0.02 }, [Push()]);

        Assert.Equal(UltimateLimit.Bifurcation, found.Limit);
    }

    [Fact]
    public void A_torque_that_weakens_a_yielding_tube_gets_a_warning()
    {
        var tube = Profile.Tube(114.3, 5).WithMaterial(Steel.S235).Analyse();
        double moment = tube.Geometry.PlasticMomentY!.Value;

        var found = Cantilever(tube, 500).Collapse([new NodeLoad("B", Moment: (0.37 * moment, moment, 0))]);

        Assert.Contains(found.State.Warnings, warning => warning.Code == WarningCodes.NormalStressOnly);
    }

    [Theory]
    [InlineData(80)]
    [InlineData(90)]
    [InlineData(98)]
    public void A_wall_without_tension_buckles_within_the_stated_error(double eccentricity)
    {
        // The force lies u from the compressed face, and u″ = 2P / (9·E·b·u²). With u = m·cosh² s at the ends and
        // m in the middle, L / 2 = √(9·E·b·m³ / 4P)·(s + sinh s·cosh s). The largest P over s is the limit.
        const double Thickness = 200, Width = 1000, Height = 4000, Modulus = 5000;
        double atEnds = Thickness / 2 - eccentricity;
        double Force(double s) => 9 * Modulus * Width * Math.Pow(atEnds / Math.Pow(Math.Cosh(s), 2), 3)
            * Math.Pow((s + Math.Sinh(s) * Math.Cosh(s)) / Height, 2);
        double expected = Enumerable.Range(1, 3000).Max(i => Force(i / 1000.0));
        var masonry = Material.Isotropic(Modulus, 0.2) with { Curve = new([(-0.02, -100), (0, 0)]) };
        var wall = Forked(Profile.Rectangle(Thickness, Width).Analyse(), Height)
            .Changing("m", m => m with { Material = masonry }).InPlane();

        var found = wall.Collapse([Push(), .. Sagging(eccentricity)]);

        Close.Relative(expected, found.Factor, found.Error);
        Assert.Equal(
            found.Error > 0.005, found.State.Warnings.Any(each => each.Code == WarningCodes.ToleranceNotReached));
    }
}
