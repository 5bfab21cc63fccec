using static BaustatikFem.CheckedMembers;

namespace BaustatikFem;

/// <summary>Slender webs, against EN 1993-1-5 sections 5, 7 and 8 and SIA 263 (13), worked out here.</summary>
public class ShearBucklingTests
{
    private static readonly SectionResult Girder = Profile.ISection(1000, 300, 8, 20).Analyse();

    private static double WebResistance(double height, double t) =>
        0.83 / (height / (86.4 * t * Math.Sqrt(235.0 / 355))) * 355 * height * t / Math.Sqrt(3);

    [Fact]
    public void A_slender_web_resists_by_chi_w()
    {
        var check = Span(Girder, 4000, Steel.S355).Check(Down(200));
        Close.Relative(WebResistance(960, 8), check.ShearBucklingResistance, 1e-9);
        Close.Relative(4e5 / WebResistance(960, 8), check.Ratio("Shear buckling along z"), 1e-6);
        Assert.Contains(check.Warnings, warning => warning.Message.Contains("stiffeners", StringComparison.Ordinal));
        Close.Relative(
            2 * WebResistance(760, 6),
            Span(Profile.Box(800, 300, 6, 20).Analyse(), 4000, Steel.S355).Check(Down(9)).ShearBucklingResistance,
            1e-9);
    }

    [Fact]
    public void SIA_263_takes_the_mean_of_yield_and_critical_stress()
    {
        double critical = 5.34 * 0.9 * 210_000 * Math.Pow(8 / 980.0, 2);
        Close.Relative(
            0.9 * Math.Sqrt(critical * 355 / Math.Sqrt(3)) * 980 * 8 / 1.05,
            Span(Girder, 4000, Steel.S355).CheckBySia(Down(200)).ShearBucklingResistance, 1e-9);
    }

    [Fact]
    public void Shear_takes_from_the_moment_that_the_web_would_carry()
    {
        double shear = 0.95 * WebResistance(960, 8), flanges = 300 * 20 * 980 * 355.0;
        double plastic = flanges + 8 * 960 * 960 / 4 * 355.0;
        var check = Span(Girder, 6000, Steel.S355).Check(new PointLoad("m", 3000, (0, 0, -2 * shear)));
        Close.Relative(3000 * shear / plastic + (1 - flanges / plastic) * 0.81, check.Ratio("with bending"), 1e-6);
    }

    [Fact]
    public void A_web_that_cannot_hold_its_flange_is_refused() =>
        Span(Profile.ISection(1500, 400, 4, 30).Analyse(), 6000, Steel.S355).Check(Down(5)).AssertRefuses("flange");

    [Fact]
    public void The_walls_of_a_slender_box_buckle_under_a_torque()
    {
        var check = Span(Profile.Box(600, 600, 4, 4).Analyse(), 4000, Steel.S355)
            .Check(new PointLoad("m", 2000, default, (2e8, 0, 0)));
        Close.Relative(1e8 / (2 * 596 * 596 * WebResistance(592, 4) / 592), check.Utilisation, 1e-6);
    }
}
