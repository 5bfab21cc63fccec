using static BaustatikFem.CheckedMembers;

namespace BaustatikFem;

/// <summary>
/// A sway must be in the buckling length or in the forces: EN 1993-1-1 5.2.2, and the note to Table B.3.
/// </summary>
public class SwayCheckTests
{
    private static readonly CheckOptions Held = new() { IsHeldOutOfPlane = true };

    [Theory]
    [InlineData(4000, 0.4)]
    [InlineData(10_000, 0.9)]
    public void A_given_length_above_the_span_means_a_sway(double length, double expected)
    {
        Load[] loads = [Push(3e5), .. EndMoments(4e7, -1, 4e6)];
        var check = Span("HEB 200", 4000)
            .Check(new CheckOptions { BucklingLengthY = length, BucklingLengthZ = length }, loads);

        Close.Relative(expected, check.Step("C_my"), 1e-9);
        Close.Relative(expected, check.Step("C_mz"), 1e-9);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_storey_under_a_softer_mast_sways_unless_it_is_braced(bool isBraced)
    {
        var frame = new Frame(
            [
                new("A", default), new("B", (0, 0, 3500)), new("C", (6000, 0, 3500)), new("D", (6000, 0, 0)),
                new("E", (0, 0, 9500)),
            ],
            [
                Steel235("m", "A", "B"), Steel235("r", "D", "C"), Steel235("b", "B", "C", "IPE 600"),
                Steel235("mast", "B", "E"),
            ],
            [new("A", Freedoms.All), new("D", Freedoms.All), new("C", isBraced ? Freedoms.Ux : Freedoms.None)])
        {
            Plane = FramePlane.XZ,
        };
        var result = frame.Analyse(new LoadCase(
            "c", new NodeLoad("B", (8e4, 0, -9e5), (0, 1e8, 0)), new NodeLoad("C", (0, 0, -7.5e5)),
            new NodeLoad("E", (0, 0, -1e5))));

        double factor = MemberCheck.Of(result, DesignCode.Eurocode3, Held)["m"].Step("C_my");
        Assert.True(isBraced ? factor < 0.6 : factor == 0.9, $"Cmy = {factor}");
    }

    [Fact]
    public void Second_order_holds_a_sway_only_with_an_imperfection_in_its_direction()
    {
        Imperfection[][] useless =
        [
            [], [new SwayImperfection(1e-6)], [new SwayImperfection(-1 / 200.0)],
            [new BowImperfection("m", AlongZ: 20)],
        ];
        Assert.All(useless, imperfections => LeaningFrame(6e3, imperfections).AssertRefuses("sway imperfection"));

        // M = (H + φ·ΣP)·h / (1 − 1/α) = 55.5 kNm / (1 − 1/1.4) is above Mpl = 151 kNm.
        Assert.False(LeaningFrame(6e3, new SwayImperfection(1 / 200.0)).Passes);
        Assert.NotNull(LeaningFrame(6e3, new SwayImperfection(1 / 200.0)).Utilisation);
    }

    [Fact]
    public void The_own_length_of_a_swaying_column_needs_the_sway_in_the_forces()
    {
        var frame = Span("HEB 200", 4000) with
        {
            Nodes = [new("A", default), new("B", (0, 0, 4000))],
            Supports = [new("A", Freedoms.All)],
            Plane = FramePlane.XZ,
        };
        MemberCheck Checked(double across, bool isSecondOrder, params Imperfection[] imperfections) => MemberCheck.Of(
            frame.Analyse(new LoadCase("c", new NodeLoad("B", (across, 0, -3e5)))
            {
                SecondOrder = isSecondOrder,
                Imperfections = imperfections,
            }),
            DesignCode.Eurocode3,
            Held with { BucklingLengthY = 4000 })["m"];

        Checked(1e3, true).AssertRefuses("'LcrY'");
        Assert.True(Checked(1e3, true, new SwayImperfection(1 / 200.0)).Passes);
        Assert.True(Checked(1e3, true, new ModeImperfection(20)).Passes);
        Assert.Contains(Checked(1e3, false).Warnings, warning => warning.Message.Contains("sways"));

        // 5.3.2(4)B waives the imperfection where H ≥ 0.15·V.
        Assert.NotNull(Checked(5e4, true).Utilisation);
    }

    [Fact]
    public void Equivalent_horizontal_forces_count_once_they_are_declared()
    {
        double expected = LeaningFrame(6e3, new SwayImperfection(1 / 200.0)).Utilisation!.Value;

        var declared =
            LeaningFrame([new NodeLoad("B", (6e3 + 1.02e6 / 200, 0, 0))], new() { HasImperfectionInLoads = true });
        Close.Relative(expected, declared.Utilisation, 1e-3);
    }

    [Fact]
    public void A_horizontal_load_that_goes_straight_into_a_support_does_not_waive_the_imperfection() =>
        LeaningFrame([new NodeLoad("A", (3e5, 0, 0))], new()).AssertRefuses("sway imperfection");

    [Fact]
    public void The_own_length_does_not_let_a_cantilever_pass_above_its_critical_load()
    {
        double critical = Euler(Named("HEB 200").SecondMomentZ, 2 * 6000);
        Cantilever("HEB 200", 6000).Check(new CheckOptions { BucklingLengthZ = 6000 }, Push(1.1 * critical))
            .AssertRefuses("sways");
    }

    private static Member Steel235(string name, string from, string to, string profile = "HEB 200") =>
        new(name, from, to, Named(profile), Steel.S235);

    private static MemberCheck LeaningFrame(double across, params Imperfection[] imperfections) =>
        LeaningFrame([new NodeLoad("B", (across, 0, 0))], new(), imperfections);

    /// <summary>A cantilever "m" that holds up a pinned column with 1000 kN.</summary>
    private static MemberCheck LeaningFrame(Load[] across, CheckOptions options, params Imperfection[] imperfections)
    {
        var frame = new Frame(
            [new("A", default), new("B", (0, 0, 5000)), new("C", (6000, 0, 5000)), new("D", (6000, 0, 0))],
            [
                Steel235("m", "A", "B"), Steel235("lean", "D", "C", "HEB 300"),
                Steel235("link", "B", "C") with { StartReleases = Freedoms.Ry, EndReleases = Freedoms.Ry },
            ],
            [new("A", Freedoms.All), new("D", Freedoms.Translations)])
        {
            Plane = FramePlane.XZ,
        };
        var loadCase = new LoadCase("c", [new NodeLoad("C", (0, 0, -1e6)), new NodeLoad("B", (0, 0, -2e4)), .. across])
        {
            SecondOrder = true,
            Imperfections = imperfections,
        };
        options = options with { IsHeldOutOfPlane = true, BucklingLengthY = 5000 };
        return MemberCheck.Of(frame.Analyse(loadCase), DesignCode.Eurocode3, options)["m"];
    }
}
