using static BaustatikFem.CheckedMembers;

namespace BaustatikFem;

/// <summary>Torsion, against closed forms and the finite-element stresses.</summary>
public class TorsionCheckTests
{
    private static readonly double ShearStrength = 235 / Math.Sqrt(3);

    private static NodeLoad Twist(double torque) => new("B", Moment: (torque, 0, 0));

    [Fact]
    public void A_tube_yields_at_its_outer_face()
    {
        double modulus = Math.PI * (Math.Pow(244.5, 4) - Math.Pow(224.5, 4)) / (16 * 244.5);
        Close.Relative(
            5e7 / (modulus * ShearStrength), Cantilever("CHS 244.5x10", 2000).Check(Twist(5e7)).Utilisation, 1e-3);
    }

    [Fact]
    public void Bending_and_torsion_combine_by_von_Mises()
    {
        var s = Named("CHS 244.5x10");
        var check = Cantilever("CHS 244.5x10", 2000).Check(new NodeLoad("B", Moment: (6e7, 8e7, 0)));
        double torsion = 6e7 * 244.5 / (2 * s.TorsionConstant * ShearStrength);
        Close.Relative(double.Hypot(8e7 / (s.Geometry.PlasticModulusY!.Value * 235), torsion), check.Utilisation, 1e-6);
    }

    // Timoshenko and Goodier: τ = T / (0.246·a·b²) for a/b = 2.
    [Fact]
    public void A_section_without_a_formula_takes_its_finite_element_stress()
    {
        var frame = Span(Profile.Rectangle(80, 40).Analyse(), 2000);
        frame = frame with { Supports = [frame.Supports[0], new("B", Freedoms.Uy | Freedoms.Uz)] };
        Close.Relative(2e6 / (0.246 * 80 * 1600 * ShearStrength), frame.Check(Twist(2e6)).Utilisation, 5e-3);
    }

    // Vlasov: a torque T at mid-span gives B = T/(2λ)·tanh(λL/2). At the tip of a flange ω = b·h/4.
    [Fact]
    public void The_bimoment_stresses_the_tips_of_the_flanges()
    {
        var s = Profile.ISection(400, 200, 6, 10).Analyse();
        double iw = s.WarpingConstant!.Value, lambda = Math.Sqrt(81_000 * s.TorsionConstant / (210_000 * iw));
        double bimoment = 2e6 / (2 * lambda) * Math.Tanh(lambda * 1500), shear = 1.5 * 1e6 / (390 * 200 * 10);
        var check = Span(s, 3000).Check(new PointLoad("m", 1500, default, (2e6, 0, 0)));
        Close.Relative(
            double.Hypot(bimoment * 200 * 390 / 4 / iw / 235, shear / ShearStrength), check.Utilisation, 0.03);
    }

    [Theory]
    [InlineData("UPE 200")]
    [InlineData("IPE 300")]
    public void The_formula_for_the_warping_torque_agrees_with_the_finite_elements(string name)
    {
        var s = Named(name);
        var (d, top) = (((Profile)s.Section).Dimensions!, s.Geometry.Max.Z);
        var field = s.Stresses(new() { Torque = 1, WarpingTorque = 1 });
        double largest = Enumerable.Range(1, 19)
            .Select(i => s.Geometry.Min.Y + d.Width * i / 20)
            .Max(y => field.At((y, top - d.FlangeThickness / 2)).Shear);
        var check = Span(s, 3000).Check(new PointLoad("m", 1500, default, (1e6, 0, 0)));
        Assert.InRange(ShearStrength / check.Step("T_w,Rd") / largest, 0.97, 1.2);
    }

    [Fact]
    public void Torsion_lowers_the_shear_resistance()
    {
        var check = Span("RHS 200x100x6.3", 600).Check(new PointLoad("m", 300, (0, 0, -2e5), (2e7, 0, 0)));
        double enclosed = 193.7 * 93.7 - (4 - Math.PI) * Math.Pow(1.25 * 6.3, 2);
        double left = 1 - 1e7 / (2 * enclosed * 6.3 * ShearStrength);
        Close.Relative(1e5 / (left * check.Step("V_pl,z,Rd")), check.Ratio("Shear along z"), 1e-6);
    }

    // EN 1993-6 (A.1), with the minor moment θ·My.
    [Fact]
    public void Torsion_adds_to_lateral_torsional_buckling()
    {
        var (s, load) = (Named("IPE 300"), new LoadCase("c", new LineLoad("m", (0, 0, -10)) { At = (30, 0) }));
        var result = Span(s, 5000).Analyse(load);
        var (member, check) = (result.Members["m"], MemberCheck.Of(result, DesignCode.Eurocode3)["m"]);
        var beam = check.Of(BucklingKind.LateralTorsional);
        double b = member.AbsMax.Bimoment / check.Step("B_Rd"), moment = 10 * 5000.0 * 5000 / 8;
        double minor = Math.Abs(member.DisplacementAt(2500).Rotation.X) * moment
            / (s.Geometry.PlasticModulusZ!.Value * 235);
        Close.Relative(
            moment / beam.Resistance + ((0.7 - 0.2 * b) * b + minor) / (1 - moment / beam.CriticalValue),
            check.Utilisation, 1e-6);
    }

    [Fact]
    public void Torsion_can_be_declared_negligible()
    {
        var frame = Span("UPE 200", 3000);
        var full = frame.Check(Down(5), new SelfWeight());
        var without = frame.Check(new CheckOptions { NegligibleTorsion = 0.05 }, Down(5), new SelfWeight());
        Assert.InRange(full.Utilisation!.Value - without.Utilisation!.Value, 1e-4, 0.01);
        Assert.Contains(without.Warnings, warning => warning.Message.StartsWith("Torsion", StringComparison.Ordinal));
    }

    [Fact]
    public void Table_values_cover_only_slight_torsion()
    {
        var frame = Cantilever("HEB 200", 1000);
        frame = frame with { Members = [frame.Members[0] with { Section = new(1800, 5.4e5, 1.35e5, 3.7e5) }] };
        CheckOptions options = new() { YieldStrength = 235 };
        Assert.True(frame.Check(options, Twist(1e3)).Passes);
        frame.Check(options, Twist(1e6)).AssertRefuses("Torsion");
    }
}
