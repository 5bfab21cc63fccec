using static BaustatikFem.TestFrames;

namespace BaustatikFem;

/// <summary>Third-order theory against closed forms.</summary>
public class LargeRotationTests
{
    private const double Length = 1000, Stiffness = E * 1e4;

    // It neither stretches nor buckles sideways.
    private static readonly SectionProperties Strip = new(1e6, 1e4, 1e7, 1e7);

    [Theory]
    [InlineData(1)]
    [InlineData(10)]
    public void A_cantilever_follows_the_elastica(double load)
    {
        // With k² = (1 + sin α) / 2 for the end slope α, √(PL²/EI) = K − F(φ) and sin φ = 1 / (√2·k).
        (double First, double Second) Integrals(double slope)
        {
            double k = Math.Sqrt((1 + Math.Sin(slope)) / 2), from = Math.Asin(1 / (Math.Sqrt(2) * k));
            return Elliptic(k, from, Math.PI / 2);
        }

        double slope = Root(alpha => Integrals(alpha).First - Math.Sqrt(load), 0.01, 1.55);
        double force = load * Stiffness / (Length * Length), reach = Length * Math.Sqrt(2 * Math.Sin(slope) / load);

        var result = Cantilever(Strip, Length).InThirdOrder([new NodeLoad("B", (0, 0, -force))]);

        double drop = Length * (1 - 2 * Integrals(slope).Second / Math.Sqrt(load));
        Same((reach - Length, 0, -drop), result.Displacements["B"].Translation, 1e-4 * drop);
        Close.Relative(slope, result.Displacements["B"].Rotation.Y, 1e-4);
        Close.Relative(force * reach, result.Members["m"].Start.MomentY, 1e-4);
        Close.Relative(force * Math.Sin(slope), result.Members["m"].End.NormalForce, 1e-4);
        Assert.Empty(result.Warnings);
    }

    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e-5)]
    public void A_column_with_the_least_bow_follows_Eulers_elastica_past_its_critical_load(double bow)
    {
        // An end slope of 60°: P / Pcr = (2K / π)² and the deflection is L·k / K, with k = sin 30°.
        double complete = Elliptic(0.5, 0, Math.PI / 2).First;
        double force = Math.Pow(2 * complete / Length, 2) * Stiffness;

        var result = Forked(Strip, Length).InPlane().InThirdOrder([Push(force)], new BowImperfection("m", AlongZ: bow));

        Close.Relative(Length * 0.5 / complete, result.Members["m"].MaxDeflection.Value, 1e-4);
    }

    [Theory]
    [InlineData(0.75)]
    [InlineData(1)]
    [InlineData(2)]
    public void An_end_moment_rolls_a_strip_into_a_circle(double turns)
    {
        double angle = 2 * Math.PI * turns, radius = Length / angle;

        var end = Cantilever(Strip, Length).InPlane()
            .InThirdOrder([new NodeLoad("B", Moment: (0, -Stiffness / radius, 0))]).Displacements["B"];

        Same((radius * Math.Sin(angle) - Length, 0, radius * (1 - Math.Cos(angle))), end.Translation, 1e-4 * Length);
        Close.Relative(-angle, end.Rotation.Y, 1e-4);
    }

    [Fact]
    public void Ends_that_are_turned_bend_a_round_rod_into_a_helix()
    {
        // With EI = GIt, a constant moment M turns the sections about its direction at the rate M / EI.
        var round = new SectionProperties(1e6, 1e4, 1e4, E * 1e4 / G);
        VectorXYZ axis = new VectorXYZ(1, 1, 0.5).Unit, x = (1, 0, 0);
        const double Angle = 2;
        var frame = Span(round, Length, Freedoms.All, Freedoms.Rotations);

        var result = frame.InThirdOrder([new ImposedDisplacement("B", Rotation: Angle * axis)]);

        var moved = Length * ((1 - Math.Cos(Angle)) / Angle * axis.Cross(x)
            + (1 - Math.Sin(Angle) / Angle) * axis.Cross(axis.Cross(x)));
        Same(moved, result.Displacements["B"].Translation, 1e-4 * Length);
        Same(Stiffness * Angle / Length * axis, result.Reactions["B"].Moment, 1e-4 * Stiffness / Length);
    }

    [Fact]
    public void A_twisted_strip_stiffens_and_shortens()
    {
        // From Wagner's strain: T = GIt·κ + E·b⁵·t·κ³ / 360 for a thin strip, whose axis shortens by b²·κ² / 24.
        var strip = Profile.Rectangle(200, 2).Analyse();
        const double Rate = 1e-4;

        var result =
            Forked(strip, Length).InThirdOrder([new ImposedDisplacement("B", Rotation: (Rate * Length, 0, 0))]);

        double ofHelix = E * Math.Pow(200, 5) * 2 * Math.Pow(Rate, 3) / 360;
        Close.Relative(ofHelix, result.Reactions["B"].Moment.X - G * strip.TorsionConstant * Rate, 3e-3);
        Close.Relative(-200 * 200 * Rate * Rate / 24 * Length, result.Displacements["B"].Translation.X, 1e-3);
    }

    [Fact]
    public void A_beam_carries_more_than_its_critical_moment_once_it_has_twisted()
    {
        var beam = Cantilever(Profile.Rectangle(60, 3).Analyse(), 2500);
        Load[] loads = [new NodeLoad("B", (0, 0, -1))];
        double critical = beam.Factor(loads);
        FrameResult At(double share) => beam.InThirdOrder([new NodeLoad("B", (0, 1e-4 * critical, -share * critical))]);

        var (before, after) = (At(0.9), At(1.3));

        Assert.InRange(Math.Abs(before.Displacements["B"].Rotation.X), 0, 0.01);
        Assert.InRange(Math.Abs(after.Displacements["B"].Rotation.X), 0.4, Math.PI / 2);
        var tip = after.Displacements["B"].Translation + (2500, 0, 0);
        Same(tip.Cross(after.Reactions["A"].Force), after.Reactions["A"].Moment, 1e-5 * critical * 2500);
    }

    [Theory]
    [InlineData("sway")]
    [InlineData("bow")]
    [InlineData("mode")]
    public void Small_imperfections_act_as_in_second_order(string kind)
    {
        var frame = new Frame(
            [new("A", default), new("B", (0, 0, 9000))],
            [Bar("m", "A", "B", Skew) with { Roll = 20, EndOffset = (0, 0, -300) }],
            [new("A", Freedoms.All)]);
        Load[] loads = [new NodeLoad("B", (0, 0, -0.6 * frame.Factor(new NodeLoad("B", (0, 0, -1)))))];
        Imperfection imperfection = kind switch
        {
            "sway" => new SwayImperfection(2e-4, 1e-4),
            "bow" => new BowImperfection("m", 1, -0.5),
            _ => new ModeImperfection(1),
        };

        FrameResult second = frame.InSecondOrder(loads, imperfection), third = frame.InThirdOrder(loads, imperfection);

        var moment = second.Reactions["A"].Moment;
        Same(second.Displacements["B"].Translation, third.Displacements["B"].Translation,
            2e-3 * second.Displacements["B"].Translation.Length);
        Same(moment, third.Reactions["A"].Moment, 2e-3 * moment.Length);
    }

    [Fact]
    public void A_shallow_truss_reaches_its_limit_point_and_is_refused_beyond_it()
    {
        // P = 2·EA·(1 − l / l₀)·sin β, which is largest where cos³ β = cos β₀.
        const double Half = 5000, Rise = 250;
        var truss = new Frame(
            [new("A", default), new("B", (Half, 0, Rise)), new("C", (2 * Half, 0, 0))],
            [Bar("left", "A", "B", Hea200) with { EndReleases = Freedoms.Ry }, Bar("right", "B", "C", Hea200)],
            [new("A", Freedoms.Translations), new("C", Freedoms.Translations)]).InPlane();
        double cosine = Math.Cbrt(Half / double.Hypot(Half, Rise));
        double limit = 2 * E * Hea200.Area * Math.Pow(1 - cosine * cosine, 1.5);

        var found = truss.Limit(UltimateAnalysis.Elastic, [new NodeLoad("B", (0, 0, -1e9))]);

        Assert.Equal(UltimateLimit.Maximum, found.Limit);
        Close.Relative(limit, 1e9 * found.Factor, found.Error + 1e-6);
        Assert.All(new[] { 1.001, 1.5, 100 }, share => Refused<NoSolutionException>(
            () => truss.InThirdOrder([new NodeLoad("B", (0, 0, -share * limit))]), "limit point", "snaps through"));
        Assert.Empty(truss.InThirdOrder([new NodeLoad("B", (0, 0, -0.999 * limit))]).Warnings);
    }

    [Fact]
    public void A_perfect_column_above_its_critical_load_is_refused() => Refused<NoSolutionException>(
        () => Forked(Strip, Length).InThirdOrder([Push(2 * Euler(1e4, Length))]), "bifurcation at 0.5 ",
            "imperfection");

    [Fact]
    public void One_way_members_are_refused_by_name() => Refused<InvalidInputException>(
        () => Forked(Hea200, Length).Changing("m", m => m with { Only = AxialForceKind.Tension })
            .InThirdOrder([Push(-1)]),
        "member 'm'",
        "one way");

    [Fact]
    public void A_case_without_loads_has_no_displacements() =>
        Assert.Equal(default, Portal().InThirdOrder([]).Displacements["B"]);

    /// <summary>Legendre's integrals of the first and second kind between two amplitudes, by Gauss's rule.</summary>
    private static (double First, double Second) Elliptic(double k, double from, double to)
    {
        var rule = GaussRule.OnUnitInterval(60);
        double Root(double t) => Math.Sqrt(1 - Math.Pow(k * Math.Sin(double.Lerp(from, to, t)), 2));
        return ((to - from) * rule.Sum(at => at.Weight / Root(at.At)),
            (to - from) * rule.Sum(at => at.Weight * Root(at.At)));
    }
}
