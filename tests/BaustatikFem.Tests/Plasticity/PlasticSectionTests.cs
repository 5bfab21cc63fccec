using static BaustatikFem.Capacities;

namespace BaustatikFem;

/// <summary>The fully plastic section, against closed forms and a separate model-written fibre program.</summary>
public class PlasticSectionTests
{
    private const double Npl = 100 * 200 * 235.0, Mpl = Npl * 200 / 4;

    private static readonly Section Bar = Rectangle(100, 200, Steel.S235);

    [Theory]
    [InlineData(-0.2, 0.3)]
    [InlineData(0.9, -1e-4)]
    [InlineData(0, 2)]
    [InlineData(-3, 0)]
    public void A_rectangle_follows_the_parabola(double n, double m) =>
        Close.Relative(
            2 / (Math.Abs(m) + Math.Sqrt(m * m + 4 * n * n)), Bar.Under(n * Npl, m * Mpl).PlasticFactor, 1e-11);

    [Fact]
    public void A_rectangle_under_two_moments_has_a_skew_axis()
    {
        // While the axis cuts both long sides, my + 3/4·mz² = 1, and it has the slope 3/2·mz·h/b.
        var capacity = Bar.Under(0, 0.88 * Mpl, 0.4 * Mpl / 2);
        Close.Relative(1, capacity.PlasticFactor, 1e-11);
        Close.Absolute(double.RadiansToDegrees(Math.Atan(1.2)), capacity.PlasticNeutralAxis?.Angle, 1e-3);
        Close.Absolute((50, 100), capacity.PlasticNeutralAxis?.Point, 1e-3);
    }

    [Theory]
    [InlineData(0.0)]
    [InlineData(0.3)]
    [InlineData(1.4)]
    public void A_circle_is_integrated_exactly(double angle)
    {
        // With the axis at r·sin φ: N = fy·r²·(2φ + sin 2φ) and M = 4/3·fy·r³·cos³ φ.
        double n = 235 * 2500 * (2 * angle + Math.Sin(2 * angle));
        double m = 235 * 125_000 * Math.Pow(Math.Cos(angle), 3) * 4 / 3;
        var circle = new Section(Outline.Circle((7, -3), 100)).WithMaterial(Steel.S235);
        Close.Relative(1, circle.Under(n, 0.6 * m, -0.8 * m).PlasticFactor, 1e-11);
    }

    [Fact]
    public void An_angle_and_an_I_section_agree_with_the_fibre_program()
    {
        var angle = new Section(new Outline(new(0, 0), new(65, 0), new(65, 8), new(8, 8), new(8, 130), new(0, 130)))
            .WithMaterial(Steel.S235);
        Close.Relative(2.041797841, angle.Under(0, 5e6).PlasticFactor, 5e-4);
        Close.Relative(
            1.598523762, Profile.Find("HEA 200").WithMaterial(Steel.S235).Under(-3e5, 4e7, -1.5e7).PlasticFactor, 5e-4);
    }

    [Fact]
    public void A_composite_beam_has_its_axis_in_the_slab()
    {
        // The steel yields in tension, and a block of concrete x deep balances it.
        Material concrete = new(11_430, yieldStrength: 20) { Curve = Concrete.Curve };
        var steel = Profile.Find("IPE 300").WithMaterial(Steel.S355);
        var beam = Section.Combine(steel, Rectangle(2000, 150, concrete).Move(-1000, 150));
        double tension = 355 * steel.Geometry.Area, x = tension / (20 * 2000);
        var capacity = beam.Under(0, -1e8);
        Close.Relative(tension * (300 - x / 2) / 1e8, capacity.PlasticFactor, 1e-10);
        Close.Absolute(300 - x, capacity.PlasticNeutralAxis?.Point.Z, 1e-3);
        Assert.InRange(
            capacity.FailureFactor!.Value, 0.98 * capacity.PlasticFactor!.Value, capacity.PlasticFactor.Value);
    }

    [Fact]
    public void The_diagram_of_a_rectangle_is_the_parabola()
    {
        var corners = Bar.Under(-0.2 * Npl, 0.3 * Mpl).NormalForceInteraction();
        double Level(double n, double m) => Math.Abs(m) / Mpl + Math.Pow(n / Npl, 2);
        Assert.All(corners, at => Close.Relative(1, Level(at.NormalForce, at.MomentY), 1e-6));
        Assert.All(corners.Zip([.. corners.Skip(1), corners[0]]), side => Close.Relative(
            1, Level((side.First.NormalForce + side.Second.NormalForce) / 2,
                (side.First.MomentY + side.Second.MomentY) / 2), 4e-3));
        Assert.Contains(corners, at => Math.Abs(at.NormalForce / Npl + 0.5) < 1e-6 && at.MomentY > 0);
    }

    [Fact]
    public void The_diagram_of_moments_shrinks_with_N_and_vanishes_beyond_Npl()
    {
        var corners = Bar.Under(-0.5 * Npl, 1, 1).MomentInteraction();
        Close.Relative(0.75 * Mpl, corners.Max(at => at.MomentY), 1e-6);
        Close.Relative(-0.75 * Mpl / 2, corners.Min(at => at.MomentZ), 1e-6);
        Assert.All(corners, at =>
            Close.Relative(1, Bar.Under(at.NormalForce, at.MomentY, at.MomentZ).PlasticFactor, 1e-6));
        Assert.Empty(Bar.Under(-1.1 * Npl, 1).MomentInteraction());
        Assert.Empty(Bar.Under(-1.1 * Npl, 1).MomentCurvature());
    }

    [Fact]
    public void The_moment_of_a_rectangle_follows_its_elastic_core()
    {
        const double AtYield = 235 / 210_000.0 / 100;
        var curve = Bar.Under(0, -1).MomentCurvature();
        Assert.All(curve, point => Close.Absolute(
            point.Curvature <= AtYield
                ? 2 * point.Curvature / AtYield / 3 : 1 - Math.Pow(AtYield / point.Curvature, 2) / 3,
            point.Moment / Mpl, 1e-9));
        Assert.InRange(curve[^1].Moment / Mpl, 0.99, 1);

        // M = 11/12·Mpl leaves a core of half the depth.
        var state = Bar.Under(0, 11 * Mpl / 12).State!;
        Close.Relative(2 * AtYield, state.CurvatureY, 1e-8);
        Close.Relative(10_000, state.Materials[0].YieldedArea, 1e-8);
        Close.Relative(235 / 2.0, state.StressAt((0, 125)), 1e-8);
    }

    [Theory]
    [InlineData("HEA 200", -3e5, 4e7, 0, 0, null)]
    [InlineData("HEA 200", 0, 4e7, 2e4, 0, null)]
    [InlineData("HEA 200", 0, 4e7, 1e5, 0, WarningCodes.NormalStressOnly)]
    [InlineData("HEA 200", 0, 4e7, 0, 2e8, WarningCodes.NormalStressOnly)]
    [InlineData("HEA 200", 0, 2e8, 0, 0, WarningCodes.BeyondCapacity)]
    [InlineData("IPE 600", 0, 1e8, 0, 0, null)]
    [InlineData("IPE 600", -1e5, 0, 0, 0, WarningCodes.LocalBucklingFirst)]
    [InlineData("SHS 200x4", 0, 1e7, 0, 0, WarningCodes.LocalBucklingFirst)]
    [InlineData("SHS 200x4", 1e5, 0, 0, 0, null)]
    [InlineData("CHS 300x5", 0, 1e7, 0, 0, null)]
    [InlineData("CHS 300x4", 0, 1e7, 0, 0, WarningCodes.LocalBucklingFirst)]
    public void What_the_factor_leaves_out_is_said_where_it_matters(
        string profile, double n, double my, double shear, double bimoment, string? code)
    {
        var section = Profile.Find(profile).WithMaterial(Steel.S235).Analyse(new() { Tolerance = 1e-2 });
        var capacity = SectionCapacity.Of(section, Forces(n, my) with { ShearZ = shear, Bimoment = bimoment });
        Assert.Equal(code, capacity.Warnings.SingleOrDefault()?.Code);
        Assert.Equal(code == WarningCodes.BeyondCapacity, capacity.State is null);
    }

    [Fact]
    public void A_section_without_strength_is_refused_and_a_search_can_be_cancelled()
    {
        var section = Rectangle(1, 1, new(1000)).Analyse();
        Assert.Throws<InvalidInputException>(() => SectionCapacity.Of(section, Forces(1, 0)));
        Assert.Throws<OperationCanceledException>(() => Bar.Under(1, 1).NormalForceInteraction(new(canceled: true)));
        Assert.Null(Bar.Under(0, 0).PlasticFactor);
    }
}
