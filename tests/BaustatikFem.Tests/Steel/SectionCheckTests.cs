using static BaustatikFem.CheckedMembers;

namespace BaustatikFem;

/// <summary>Classes and section resistance, against Table 5.2 and the formulas of 6.2 worked out here.</summary>
public class SectionCheckTests
{
    // In S355, ε = 0.814. IPE 400: web 38.5. HEA 200: flange 7.9. HEA 280: flange 8.6. RHS 300x100x6.3: long wall 44.6.
    [Theory]
    [InlineData("IPE 400", 1e5, 0, 0, 4)]
    [InlineData("IPE 400", 1e5, 1e5, 0, 4)]
    [InlineData("IPE 400", 0, 1e8, 0, 1)]
    [InlineData("IPE 400", 3e5, 1e8, 0, 1)]
    [InlineData("IPE 400", 6e5, 1e8, 0, 2)]
    [InlineData("IPE 400", 9e5, 1e8, 0, 3)]
    [InlineData("IPE 400", -9e5, 0, 0, null)]
    [InlineData("HEA 200", 0, 1e7, 0, 2)]
    [InlineData("HEA 280", 0, 0, 1e7, 3)]
    [InlineData("RHS 300x100x6.3", 0, 1e7, 0, 1)]
    [InlineData("RHS 300x100x6.3", 0, 0, 1e7, 4)]
    [InlineData("RHS 300x100x6.3", 0, 1e4, 1e7, 4)]
    [InlineData("CHS 219.1x5", 1e5, 0, 0, 2)]
    [InlineData("CHS 323.9x5", 1e5, 0, 0, 4)]
    [InlineData("L 100x12", 1e4, 0, 0, 3)]
    [InlineData("L 100x10", 1e4, 0, 0, 4)]
    public void The_class_follows_the_forces(string name, double compression, double my, double mz, int? expected)
    {
        var check = Span(name, 2000, Steel.S355).Check([Push(compression), .. EndMoments(my, 1, mz)]);
        Assert.Equal(expected, check.SectionClass);
        Assert.Equal(expected == 4, check.EffectiveArea is not null || check.Utilisation is null);
    }

    [Theory]
    [InlineData(40, 355)]
    [InlineData(41, 335)]
    [InlineData(81, 315)]
    [InlineData(101, 295)]
    [InlineData(151, null)]
    public void Thick_plates_yield_earlier(double thickness, int? expected) => Assert.Equal(
        expected, Span(Profile.Rectangle(200, thickness).Analyse(), 1000, Steel.S355).Check(Push(-1e5)).YieldStrength);

    [Fact]
    public void High_shear_takes_from_the_web_at_the_place_of_the_load()
    {
        var check = Span("IPE 300", 1000).Check(new PointLoad("m", 700, (0, 0, -4e5)));
        double rho = Math.Pow(2 * 2.8e5 / check.Step("V_pl,z,Rd") - 1, 2), web = 7.1 * 278.6 * 278.6 / 4;
        Close.Absolute(700, check.Step("x"), 1e-3);
        Close.Relative(
            8.4e7 / ((Named("IPE 300").Geometry.PlasticModulusY!.Value - rho * web) * 235),
            check.Ratio("Section in bending"), 1e-6);
    }

    [Fact]
    public void Tension_with_biaxial_bending_of_an_I()
    {
        var s = Named("HEB 200").Geometry;
        double n = 9e5 / (s.Area * 235), a = 1 - 2 * 200 * 15 / s.Area;
        double my = 7e7 / (s.PlasticModulusY!.Value * 235 * (1 - n) / (1 - a / 2));
        double mz = 5e7 / (s.PlasticModulusZ!.Value * 235 * (1 - Math.Pow((n - a) / (1 - a), 2)));
        var check = Span("HEB 200", 1000).Check([Push(-9e5), .. EndMoments(7e7, 1, 5e7)]);
        Close.Relative(my * my + Math.Pow(mz, 5 * n), check.Ratio("axial force and bending"), 1e-6);
    }

    [Fact]
    public void A_small_moment_is_verified_where_it_acts() =>
        Close.Absolute(1000, Span("HEB 200", 2000).Check(Push(9e5), Down(1)).Step("x"), 0.1);

    [Fact]
    public void A_tube_takes_the_resultant_moment()
    {
        var s = Named("CHS 244.5x10").Geometry;
        double reduced = s.PlasticModulusY!.Value * 235 * (1 - Math.Pow(6e5 / (s.Area * 235), 1.7));
        var check = Span("CHS 244.5x10", 1000).Check([Push(-6e5), .. EndMoments(3e7, 1, 4e7)]);
        Close.Relative(5e7 / reduced, check.Utilisation, 1e-6);
    }

    // Stress blocks: the middle of the depth carries N, the rest M.
    [Theory]
    [InlineData(0.3)]
    [InlineData(0.8)]
    public void A_fully_plastic_rectangle_is_fully_used(double n)
    {
        double core = 100 * n, moment = 235 * 30 * (100 * 100 - core * core) / 4;
        var check = Span(Profile.Rectangle(100, 30).Analyse(), 100)
            .Check([Push(-235 * 30 * core), .. EndMoments(moment)]);
        Close.Relative(1, check.Ratio("axial force and bending"), 1e-6);
    }

    [Fact]
    public void Class_3_adds_up_the_stresses()
    {
        var s = Named("HEA 280").Geometry;
        var check = Span("HEA 280", 1000, Steel.S355).Check([Push(-5e5), .. EndMoments(1e8, 1, 2e7)]);
        double stress = 5e5 / s.Area + 1e8 / s.ElasticModulusY + 2e7 / s.ElasticModulusZ;
        Close.Relative(stress / 355, check.Ratio("axial force and bending"), 1e-6);
    }
}
