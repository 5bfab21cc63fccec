using static BaustatikFem.CheckedMembers;

namespace BaustatikFem;

/// <summary>Class 4, against published figures and the formulas of EN 1993-1-5 4.4 worked out here.</summary>
public class EffectiveSectionTests
{
    private static readonly double Epsilon = Math.Sqrt(235.0 / 355);

    private static MemberCheck Checked(Profile profile, params Load[] loads) =>
        Span(profile.Analyse(), 3000, Steel.S355).Check(loads);

    private static double OfOutstand(double ratio) =>
        ratio / (28.4 * Epsilon * Math.Sqrt(0.43)) is var slenderness && slenderness > 0.748
            ? (slenderness - 0.188) / (slenderness * slenderness)
            : 1;

    // Lee and Chiew, Advanced Steel Construction 15(3), 2019, example 2, as Stabileo's tests quote it.
    [Fact]
    public void A_welded_box_keeps_the_edges_of_its_walls() =>
        Close.Relative(16_980, Checked(Profile.Box(1000, 1000, 10, 10), Push(1e6)).EffectiveArea, 1e-3);

    // The hand calculations in Stabileo's tests.
    [Fact]
    public void Welded_I_sections_lose_parts_of_web_and_flanges()
    {
        var girder = Checked(Profile.ISection(600, 300, 6, 12), Push(1e5));
        Close.Relative(8330, girder.EffectiveArea, 1e-4);
        Close.Relative(2302.3e3, girder.EffectiveModulusY, 1e-4);
        Close.Relative(
            164.2e3, Checked(Profile.ISection(400, 300, 8, 8), EndMoments(0, 1, 1e7)).EffectiveModulusZ, 5e-4);
    }

    [Fact]
    public void A_column_buckles_with_its_effective_area()
    {
        var s = Named("IPE 400");
        double slenderness = 331 / 8.6 / (28.4 * Epsilon * 2);
        double area = s.Area - (1 - (slenderness - 0.22) / (slenderness * slenderness)) * 331 * 8.6;
        double chi = Chi(Math.Sqrt(area * 355 / Euler(s.SecondMomentZ, 3000)), 0.34);
        Close.Relative(5e5 / (chi * area * 355), Span(s, 3000, Steel.S355).Check(Push(5e5)).Utilisation, 1e-4);
    }

    [Fact]
    public void SIA_263_has_its_own_effective_width()
    {
        var s = Named("IPE 600");
        double rho = 0.9 / (514 / 12.0 / (28.4 * Epsilon * 2));
        Close.Relative(
            s.Area - (1 - rho) * 514 * 12, Span(s, 3000, Steel.S355).CheckBySia(Push(5e5)).EffectiveArea, 1e-9);
    }

    [Fact]
    public void SIA_263_adds_bows_to_the_moments_and_leaves_Saint_Venant_out_of_Mcr()
    {
        var s = Named("IPE 600");
        var check = Span(s, 4000, Steel.S355).CheckBySia([Push(1.2e6), .. EndMoments(2e7)]);
        double design = 355 / 1.05, wy = s.Geometry.ElasticModulusY, nz = Euler(s.SecondMomentZ, 4000);
        double critical = Math.Sqrt(nz * Euler(s.WarpingConstant!.Value, 4000));
        double beam = Chi(Math.Sqrt(wy * 355 / critical), 0.21, 0.4) * wy * design;
        double expected = 1.2e6 / (check.EffectiveArea!.Value * design) + (2e7 + 1.2e6 * 4000 / 300) / beam
            + 1.2e6 * 4000 / 250 / (s.Geometry.ElasticModulusZ * design * (1 - 1.2e6 / nz));
        Close.Relative(expected, check.Utilisation, 1e-3);
    }

    // The Orange Book: A − t·(1 − ρ)·(h + b), with ρ of the longer leg.
    [Theory]
    [InlineData("L 150x10", 150, 150)]
    [InlineData("L 200x100x10", 200, 100)]
    public void An_angle_loses_the_tips_of_its_legs(string name, double h, double b) => Close.Relative(
        Named(name).Area - 10 * (1 - OfOutstand(h / 10)) * (h + b),
        Span(name, 2000, Steel.S355).Check(Push(1e5)).EffectiveArea, 1e-9);

    [Fact]
    public void A_shifted_centroid_bends_a_column()
    {
        var tee = Profile.Tee(200, 120, 8, 12);
        double lost = (1 - OfOutstand(188 / 8.0)) * 188, area = tee.Geometry.Area - 8 * lost;
        double shift = 8 * lost * (-tee.Geometry.Min.Z - lost / 2) / area;
        var check = Checked(tee, Push(1e5));
        Close.Relative(shift, check.Step("e_N,y"), 1e-9);
        Close.Relative(
            1e5 / (area * 355) + 1e5 * shift / (check.EffectiveModulusY!.Value * 355),
            check.Ratio("axial force and bending"), 1e-6);
        Assert.True(check.Utilisation > 1e5 / check.CompressionResistance);
    }

    [Fact]
    public void The_modulus_depends_on_which_side_is_compressed()
    {
        var tee = Profile.Tee(200, 120, 6, 12);
        double With(double q) => Checked(tee, Down(q)).EffectiveModulusY!.Value;
        Close.Relative(tee.Geometry.ElasticModulusY, With(1), 1e-9);
        Assert.True(With(-1) < 0.8 * With(1));
    }

    [Fact]
    public void Tension_takes_the_gross_area()
    {
        var girder = Profile.ISection(600, 300, 6, 12);
        var check = Checked(girder, [Push(-1e6), .. EndMoments(1e8)]);
        Close.Relative(
            1e6 / (girder.Geometry.Area * 355) + 1e8 / (2302.3e3 * 355), check.Ratio("axial force and bending"), 1e-4);
    }

    // At 14ε an outstand has ρ = 0.997, and at 124ε a web in bending has 0.98. At 42ε a compressed web has 0.95, which
    // is the code's own step; the web is a sixth of this area.
    [Theory]
    [InlineData("flange", 0.004)]
    [InlineData("web in bending", 0.004)]
    [InlineData("web in compression", 0.012)]
    public void The_utilisation_is_continuous_from_class_3_to_4(string wall, double step)
    {
        MemberCheck At(double share) => wall switch
        {
            "flange" => Checked(Profile.ISection(300, 10 + 280 * Epsilon * share, 10, 10), EndMoments(5e7)),
            "web in bending" => Checked(Profile.ISection(40 + 744 * Epsilon * share, 250, 6, 20), EndMoments(2e8)),
            _ => Checked(Profile.ISection(40 + 336 * Epsilon * share, 250, 8, 20), Push(1e6)),
        };
        var (below, above) = (At(1 - 1e-5), At(1 + 1e-5));
        Assert.Equal((3, 4), (below.SectionClass, above.SectionClass));
        Close.Relative(below.Utilisation!.Value, above.Utilisation, step);
    }

    // A tube of S355 with the corner's radius is of class 4 above r/t = 45·ε² = 29.8 (Table 5.2).
    [Fact]
    public void Corners_that_are_slender_shells_are_refused()
    {
        Checked(Profile.ColdFormedChannel(300, 100, 2, 59), Push(1e3)).AssertRefuses("shells");
        Assert.True(Checked(Profile.ColdFormedChannel(300, 100, 2, 57), Push(1e3)).Passes);
    }

    [Fact]
    public void Shells_and_distortion_are_refused()
    {
        Span("CHS 323.9x5", 2000, Steel.S355).Check(Push(1e4)).AssertRefuses("shell");
        Checked(Profile.LippedChannel(150, 60, 20, 2), Push(1e3)).AssertRefuses("distortional");
        Checked(Profile.LippedZed(150, 60, 20, 2), Down(0.1)).AssertRefuses("distortional");
        Assert.True(Checked(Profile.ColdFormedChannel(150, 60, 2, 3), Push(1e3)).Passes);
    }
}
