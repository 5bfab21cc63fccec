using static BaustatikFem.TestFrames;

namespace BaustatikFem;

public class LateralTorsionalBucklingTests
{
    private const double L = 6000;
    private static readonly SectionProperties Narrow = new(4000, 5e8, 1e5, 4e5);
    private static readonly double Prandtl = Math.Sqrt(E * 1e5 * G * 4e5);
    private static readonly Load[] BentAndPushed = [new PointLoad("m1", 1500, (0, 0, -1)), Push(0.3, "2")];

    private static readonly Frame TwoMembers = Chain(
        new(4000, 5e7, 4e6, 4e5), [0, 2500, L], new("0", Freedoms.All), new("2", Freedoms.All & ~Freedoms.Ux));

    [Fact]
    public void A_uniform_moment()
    {
        var buckling = Beam.UnderEndMoments(Ipe300, Steel.S235, L).Buckle();

        Close.Relative(Math.Sqrt(Euler(6.038e6, L) * TwistStiffness(Ipe300, L)), buckling.CriticalMoment, 1e-7);
        Close.Relative(
            buckling.CriticalMoment, buckling.Result.Members["beam"].LateralTorsionalBuckling?.CriticalMoment, 1e-12);
        Assert.Equal(BucklingKind.LateralTorsional, buckling.Kind);
        Assert.Null(buckling.Modes[0].CriticalForce);
    }

    [Fact]
    public void Prandtls_narrow_beams()
    {
        // From the first zeros of Bessel's functions: 2·j(−1/4), 16·j(−3/4) and 2·j(1/4).
        Close.Relative(4.0125993 * Prandtl / L, Beam.Cantilever(Narrow, Steel.S235, L).Buckle().CriticalMoment, 1e-6);
        Close.Relative(
            16.936132 / 4 * Prandtl / L, Beam.UnderCentralLoad(Narrow, Steel.S235, L).Buckle().CriticalMoment, 1e-6);
        Close.Relative(
            5.5617754 * Prandtl / L, Beam.UnderEndMoments(Narrow, Steel.S235, L, 0).Buckle().CriticalMoment, 1e-6);
    }

    // Expected values from a separate SciPy program, with 24 Hermite elements with warping in each member.
    [Theory]
    [InlineData(-150, 2.948844349)]
    [InlineData(0, 2.2738397)]
    [InlineData(150, 1.751994447)]
    public void The_height_of_a_uniform_load(double height, double byHermiteElements) =>
        Close.Relative(
            byHermiteElements * 10 * L * L / 8,
            Beam.UnderUniformLoad(Ipe300, Steel.S235, L, at: (0, height)).Buckle().CriticalMoment,
            1e-5);

    [Fact]
    public void A_point_load_on_the_top_flange()
    {
        // Expected value from a separate SciPy program, with 24 Hermite elements with warping in each member.
        Close.Relative(
            7.039153364, Forked(Ipe300, L).Factor(new PointLoad("m", 2000, (0, 0, -1e4)) { At = (0, 150) }), 1e-5);
    }

    // The closed form. The section values come from
    // a separate SciPy program, with 60,000 six-node triangles graded to the corners.
    [Theory]
    [InlineData(1, 902.4524004e6)]
    [InlineData(-1, 194.5498109e6)]
    public void Wagners_effect_from_the_outline(double sign, double closedForm)
    {
        var girder = new Section(new Outline(
            (75, -300), (75, -288), (4, -288), (4, 280), (150, 280), (150, 300),
            (-150, 300), (-150, 280), (-4, 280), (-4, -288), (-75, -288), (-75, -300)));

        Close.Relative(closedForm, Forked(girder.Analyse(), 8000).Factor(Sagging(sign)), 1e-3);
    }

    [Fact]
    public void Wagners_effect_about_z_is_that_about_y_turned()
    {
        var upright = new SectionProperties(9000, 5e8, 4e7, 1e6)
        {
            ShearCentre = (0, 90),
            MonosymmetryZ = 110,
            WarpingConstant = 1e12,
        };
        var lying = new SectionProperties(9000, 4e7, 5e8, 1e6)
        {
            ShearCentre = (90, 0),
            MonosymmetryY = 110,
            WarpingConstant = 1e12,
        };

        double lateral = Euler(4e7, L);
        double expected = lateral * (110 + Math.Sqrt(110 * 110 + TwistStiffness(upright, L) / lateral));
        Close.Relative(expected, Forked(upright, L).Factor(Sagging()), 1e-6);
        Close.Relative(
            expected, Forked(lying, L).Changing("m", member => member with { Roll = 90 }).Factor(Sagging()), 1e-6);
    }

    [Fact]
    public void The_error_covers_a_thin_warping_layer_that_Wagners_effect_makes_thinner()
    {
        var tee = new SectionProperties(3000, 5e7, 5e6, 1e4) { MonosymmetryZ = 150, WarpingConstant = 4e4 };
        var frame = Span(tee, 3000, HeldFork | Freedoms.Warping, Fork | Freedoms.Warping);

        // v″ = −M·θ / EIz leaves EIw·θ⁗ − S·θ″ − M²/EIz·θ = 0 with S = GIt + 2zj·M, so θ = cos βx + C·cosh αx.
        double Slope(double moment)
        {
            double s = G * 1e4 + 300 * moment, c = moment * moment / (E * 5e6);
            double root = Math.Sqrt(s * s + 4 * E * 4e4 * c);
            double alpha = Math.Sqrt((root + s) / (2 * E * 4e4)), beta = Math.Sqrt(2 * c / (root + s));
            return beta * Math.Sin(beta * 1500) + alpha * Math.Cos(beta * 1500);
        }

        var mode = frame.Buckled(1, Sagging()).Buckling[0];
        Close.Relative(Root(Slope, 3e8, 4e8), mode.Factor, mode.Error);
    }

    [Fact]
    public void A_missing_monosymmetry_is_warned_of_where_it_matters()
    {
        var tee = Forked(new(9000, 5e8, 4e7, 1e6) { ShearCentre = (0, 90) }, L);

        Assert.Equal("missing-monosymmetry", Assert.Single(tee.Buckled(1, Sagging()).Warnings).Code);
        Assert.Empty(tee.Buckled(1, Push()).Warnings);
        Assert.Empty(tee.Under(Sagging()).Warnings);
    }

    [Fact]
    public void Compression_and_bending_interact()
    {
        const double Eccentricity = 200;
        double Determinant(double n) =>
            (Euler(6.038e6, L) - n) * (TwistStiffness(Ipe300, L) - n * 89.598e6 / 5381) - Math.Pow(n * Eccentricity, 2);

        double expected = Root(Determinant, 0, Euler(6.038e6, L));
        Close.Relative(expected, Forked(Ipe300, L).Factor([Push(), .. Sagging(Eccentricity)]), 1e-6);
    }

    // Expected values from a separate SciPy program, with 24 Hermite elements with warping in each member.
    [Theory]
    [InlineData(1, 1.087)]
    [InlineData(-1, 0.68)]
    public void Moments_turn_correctly_at_the_corner_of_Argyris_frame(double force, double byHermiteElements)
    {
        var strip = new SectionProperties(18, 1350, 0.54, 2.16) { Material = new(71_240, poissonRatio: 0.31) };
        var frame = new Frame(
            [new("A", default), new("B", (240, 0, 0)), new("C", (240, 0, 240))],
            [new("m1", "A", "B", strip), new("m2", "B", "C", strip)],
            [new("A", Freedoms.All)]);

        Close.Relative(byHermiteElements, frame.Factor(new NodeLoad("C", (force, 0, 0))), 5e-3);
    }

    [Fact]
    public void A_hinge_acts_as_a_short_soft_link_does()
    {
        var hinged = TwoMembers.Changing("m1", member => member with { EndReleases = Freedoms.Rz });
        var link = Bar("link", "k", "1", new(4000, 5e7, 1e-3, 4e5));
        var linked = TwoMembers with
        {
            Nodes = [.. TwoMembers.Nodes, new("k", (2499.9, 0, 0))],
            Members = [TwoMembers.Members[0] with { To = "k" }, link, TwoMembers.Members[1]],
        };

        Close.Relative(linked.Factor(BentAndPushed), hinged.Factor(BentAndPushed), 1e-3);
    }

    [Theory]
    [InlineData(Freedoms.Rz)]
    [InlineData(Freedoms.Uy)]
    public void A_release_may_be_on_either_side_of_its_node(Freedoms release) =>
        Close.Relative(
            TwoMembers.Changing("m1", member => member with { EndReleases = release }).Factor(BentAndPushed),
            TwoMembers.Changing("m2", member => member with { StartReleases = release }).Factor(BentAndPushed),
            1e-6);
}
