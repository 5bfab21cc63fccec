using static BaustatikFem.Drawn;

namespace BaustatikFem;

/// <summary>
/// Sections with no closed form. Unless they are marked as Pilkey's, the values come from an independent finite-element
/// solution, good to about 2e-5: a model-written Python program on SciPy that shares no code with the library, with
/// 60,000 six-node triangles graded toward the corners. That program was checked against closed forms, Pilkey and
/// sectionproperties. Pilkey's values are from Analysis and Design of Elastic Beams (2002), as the tests of
/// sectionproperties quote them.
/// </summary>
public class ReferenceSectionTests
{
    private const double Within = 1.2e-4;

    [Fact]
    public void Pilkeys_trapezoid_and_channel()
    {
        var trapezoid = new Section(new Outline((-0.5, -1), (0.5, -1), (0.5, 2), (-0.5, 1)))
            .WithMaterial(new(1, poissonRatio: 0.3)).Analyse();
        Close.Absolute(-4.860108, trapezoid.PrincipalAxes.Angle, 1e-5);
        Close.Relative(1.706031641, trapezoid.ShearAreaY, 3e-4);
        Close.Relative(2.135467206, trapezoid.ShearAreaZ, 3e-4);

        // His mesh leaves It 0.18 % high.
        var channel = new Section(Rectangle(-0.5, -9.5, 8, 9.5), Rectangle(0.5, -8.5, 8, 8.5))
            .WithMaterial(new(1, poissonRatio: 0.33333)).Analyse();
        Close.Relative(11.28862, channel.TorsionConstant, 3e-3);
        Close.Relative(12763.15184, channel.WarpingConstant, 3e-3);
        Close.Absolute((-2.86759, 0), channel.ShearCentre, 2e-3);
    }

    [Fact]
    public void IPE_300_needs_few_elements()
    {
        var result = Profile.Find("IPE 300").WithMaterial(Steel.S235).Analyse();
        Expect(result, 197529.9804, 1.24256519e11, (0, 0), 2927.002276, 2075.594192);
        Assert.Equal(default(PointYZ), result.ShearCentre);
        Assert.InRange(result.ElementCount, 1, 1000);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void Unequal_angle() =>
        Expect(Angle.Analyse(), 31351.11643, 31010652.66, (-3.842391815, 5.232787657), 376.6999455, 889.1849108);

    [Fact]
    public void Monosymmetric_girder()
    {
        var girder = new Section(Girder(600, 8, (150, 12), (300, 20))).WithMaterial(Steel.S235);
        var result = girder.Analyse();
        Expect(result, 953618.8419, 1.073725963e12, (0, 249.0803393), 5687.857699, 4541.023948);
        Close.Absolute(225.8218417, result.MonosymmetryZ, 0.03);
        Assert.Equal(0, result.MonosymmetryY);
        Close.Absolute(-225.8218417, girder.Rotate(90).Analyse().MonosymmetryY, 0.03);
    }

    [Fact]
    public void A_slit_of_a_hundredth_opens_a_box()
    {
        var result = new Section(
            Rectangle(0, -50, 100, 50), Rectangle(4, -46, 96, 46), Rectangle(96, -0.005, 100, 0.005)).Analyse();
        Expect(result, 8212.249226, 1.595646785e10, (-57.79642742, 0), 652.7626411, 210.0931886);
        Assert.Equal(["narrow-gap"], result.Warnings.Codes());
    }

    [Fact]
    public void Deck_with_three_cells() => Expect(
        new Section(
            new Outline((-3, 0), (3, 0), (3.6, 2.2), (7, 2.4), (7, 2.65), (-7, 2.65), (-7, 2.4), (-3.6, 2.2)),
            new Outline((-2.65, 0.25), (-1.2, 0.25), (-1.2, 2.35), (-3.15, 2.35)),
            Rectangle(-0.9, 0.25, 0.7, 2.35),
            new Outline((1.1, 0.25), (2.65, 0.25), (3.15, 2.35), (1.1, 2.35))).Analyse(),
        16.80451756, 14.59150784, (0.007705227495, 1.340370738), 5.422009769, 2.676650379);

    [Fact]
    public void Steel_and_timber()
    {
        var result = new Section(
            new Region(Girder(304, 6.1, (165, 10.2), (165, 10.2)), material: new(210_000, 81_000, yieldStrength: 500)),
            new Region(Rectangle(-300, 152, 300, 252), material: new(11_000, 690, yieldStrength: 20))).Analyse();
        Close.Relative(2507791.646, result.TorsionConstant, Within);
        Close.Relative(81_000 * 2507791.646, result.TorsionalStiffness, Within);
        Close.Relative(4.668937422e11, result.WarpingConstant, Within);
        Close.Absolute((0, 166.5537967), result.ShearCentre, 0.02);
        Close.Relative(441786747.6, result.Geometry.PlasticMomentY, 1e-9);
    }

    [Fact]
    public void Survey_coordinates_cost_no_accuracy()
    {
        var result = new Section(Rectangle(0, 0, 2, 3), Rectangle(0.25, 0.25, 2, 3)).Move(491_158, 5_551_830).Analyse();
        Close.Relative(0.02420212678, result.TorsionConstant, Within);
        Close.Relative(0.0128718526, result.WarpingConstant, Within);
    }

    private static void Expect(SectionResult result, double it, double iw, PointYZ centre, double asy, double asz)
    {
        Close.Relative(it, result.TorsionConstant, Within);
        Close.Relative(iw, result.WarpingConstant, Within);
        Close.Absolute(
            centre,
            result.ShearCentre,
            Within * Math.Sqrt((result.SecondMomentY + result.SecondMomentZ) / result.Area));
        Close.Relative(asy, result.ShearAreaY, Within);
        Close.Relative(asz, result.ShearAreaZ, Within);
    }
}
