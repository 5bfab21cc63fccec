using static BaustatikFem.CheckedMembers;

namespace BaustatikFem;

/// <summary>What is not covered gets no utilisation, and gets one once the missing value is given.</summary>
public class CheckCoverageTests
{
    [Fact]
    public void Round_off_in_a_skew_member_is_neither_torsion_nor_bending()
    {
        VectorXYZ end = (1700, -1100, 900);
        var frame = Cantilever("UPE 200", 1) with { Nodes = [new("A", default), new("B", end)] };
        var check = frame.Check(new NodeLoad("B", -10 * end));
        Close.Relative(
            Cantilever("UPE 200", end.Length).Check(Push(10 * end.Length)).Utilisation!.Value, check.Utilisation, 1e-5);
    }

    [Fact]
    public void A_solid_outline_asks_for_all_that_a_profile_would_tell()
    {
        var frame = Span(new Section(new Outline((0, -60), (30, 0), (0, 60), (-30, 0))).Analyse(), 1000);
        frame.Check(Push(1e5)).AssertRefuses("'fy'");
        frame.Check(Push(1e5)).AssertRefuses("'class'");
        CheckOptions options = new() { YieldStrength = 235, SectionClass = 1 };
        frame.Check(options, Push(1e5)).AssertRefuses("'curveZ'");
        options = options with { CurveY = BucklingCurve.C, CurveZ = BucklingCurve.C };
        double expected = Chi(Math.Sqrt(3600 * 235 / Euler(540_000, 1000)), 0.49) * 3600 * 235;
        Close.Relative(expected, frame.Check(options, Push(1e5)).CompressionResistance, 1e-4);
        frame.Check(options, Down(5)).AssertRefuses("'Avz'");
        Assert.True(frame.Check(options with { PlasticShearAreaZ = 1200 }, Down(5)).Passes);
        Span(new SectionProperties(1800, 5.4e5, 1.35e5, 3.7e5), 1000).Check(options, Down(5)).AssertRefuses("modulus");
    }

    [Fact]
    public void A_plane_model_must_say_what_holds_it()
    {
        var frame = Span("IPE 200", 4000) with { Plane = FramePlane.XZ };
        frame.Check(Push(1e5)).AssertRefuses("'LcrZ'");
        frame.Check(Down(5)).AssertRefuses("'Mcr'");
        Assert.True(frame.Check(Push(-1e5)).Passes);

        var s = Named("IPE 200");
        double Resistance(double i, double alpha) =>
            Chi(Math.Sqrt(s.Area * 235 / Euler(i, 4000)), alpha) * s.Area * 235;
        var held = frame.Check(new CheckOptions { IsHeldOutOfPlane = true }, Push(1e5));
        Close.Relative(Resistance(s.SecondMomentY, 0.21), held.CompressionResistance, 1e-4);
        Close.Relative(Resistance(s.SecondMomentY, 0.21), frame.Check(Push(1e5)).CompressionResistance, 1e-4);
        var given = frame.Check(new CheckOptions { BucklingLengthZ = 4000, TorsionalCriticalForce = 1e6 }, Push(1e5));
        Close.Relative(Resistance(s.SecondMomentZ, 0.34), given.CompressionResistance, 1e-9);
    }

    [Fact]
    public void Materials_must_be_steel()
    {
        Span("IPE 200", 1000, new(70_000, yieldStrength: 240)).Check(Push(1)).AssertRefuses("not a steel");
        Span("IPE 200", 1000, new(210_000)).Check(Push(1)).AssertRefuses("no fy");
        Span("IPE 200", 1000, new(210_000, yieldStrength: 690)).Check(Push(1)).AssertRefuses("no fy");
        var own = Span("IPE 200", 1000, new(210_000, 81_000, yieldStrength: 300)).Check(Push(1));
        Assert.True(own is { Passes: true, YieldStrength: 300, Warnings.Count: 1 });
    }

    [Fact]
    public void Sections_outside_the_rules_are_refused()
    {
        Span(Profile.ISection(200, 200, 10, 15).Analyse(), 2000).CheckBySia(Push(1e4)).AssertRefuses("'curveY'");
        Span(Profile.LippedChannel(150, 60, 20, 2).Analyse(), 2000).Check(Push(1e3)).AssertRefuses("'class'");
    }

    [Fact]
    public void A_moment_of_second_order_alone_asks_for_Mcr()
    {
        LoadCase bowed =
            new("c", Push(2e5)) { SecondOrder = true, Imperfections = [new BowImperfection("m", AlongZ: 10)] };
        MemberCheck.Of(Span("HEA 200", 4000).Analyse(bowed), DesignCode.Eurocode3)["m"].AssertRefuses("'Mcr'");
    }

    [Fact]
    public void Wrong_options_are_refused()
    {
        var result = Span("IPE 200", 1000).Analyse(new LoadCase("c", Push(1)));
        Assert.Throws<InvalidInputException>(() => new CheckOptions { StabilityFactor = 0.9 });
        Assert.Throws<InvalidInputException>(() => new CheckOptions { CriticalMoment = double.NaN });
        Assert.Throws<InvalidInputException>(() =>
            MemberCheck.Of(result, DesignCode.Sia263, new() { SectionFactor = 1 }));
        Assert.Throws<InvalidInputException>(() =>
            MemberCheck.Of(result, DesignCode.Sia263, null, new Dictionary<string, CheckOptions> { ["n"] = new() }));
    }
}
