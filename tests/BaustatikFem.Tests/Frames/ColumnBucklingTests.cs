using static BaustatikFem.TestFrames;

namespace BaustatikFem;

/// <summary>Buckling under axial forces, against closed forms.</summary>
public class ColumnBucklingTests
{
    private static readonly double FixedPinnedRoot = Root(x => Math.Tan(x) - x, 4.3, 4.6);

    [Fact]
    public void Eulers_cases()
    {
        (Func<SectionProperties, Material?, double, Column> Create, double Ratio)[] cases =
        [
            (Column.PinnedPinned, 1), (Column.FixedFree, 2), (Column.FixedFixed, 0.5),
            (Column.FixedPinned, Math.PI / FixedPinnedRoot), (Column.FixedGuided, 1), (Column.PinnedGuided, 2),
        ];
        foreach (var (create, ratio) in cases)
        {
            var buckling = create(Hea200, Steel.S235, 8000).Buckle();

            Close.Relative(Euler(13.4e6, ratio * 8000), buckling.CriticalForce, 1e-7);
            Close.Relative(ratio * 8000, buckling.BucklingLength, 1e-7);
            Assert.Equal(BucklingKind.Flexural, buckling.Kind);
        }
    }

    [Fact]
    public void The_fixed_pinned_column_has_one_inflection_point_and_then_a_torsional_mode()
    {
        var buckling = Column.FixedPinned(Hea200, Steel.S235, length: 4000).Buckle(modes: 2);

        Close.Absolute(4000 * (1 - Math.PI / FixedPinnedRoot), Assert.Single(buckling.InflectionPoints), 0.1);
        Assert.Equal(BucklingKind.Torsional, buckling.Modes[1].Kind);
        Assert.Null(buckling.Modes[1].BucklingLength);
        Close.Relative(TwistStiffness(Hea200, 4000 * Math.PI / FixedPinnedRoot) * 5380 / 50.3e6,
            buckling.Modes[1].CriticalForce, 1e-6);
    }

    [Theory]
    [InlineData(1e-2)]
    [InlineData(1e-4)]
    [InlineData(1e-9)]
    public void Each_of_many_factors_is_within_its_error_and_the_error_within_the_tolerance(double tolerance)
    {
        var result = Forked(Hea200, 9000).InPlane()
            .Analyse(new LoadCase("c", Push()) { BucklingModes = 12 }, new() { Tolerance = tolerance });

        Assert.Equal(12, result.Buckling.Count);
        Assert.All(result.Buckling, mode =>
        {
            Close.Relative(Euler(36.9e6, 9000.0 / mode.Number), mode.Factor, mode.Error);
            Assert.InRange(mode.Error, 0, tolerance);
            Assert.Equal(mode.Number - 1, mode.Members["m"].InflectionPoints.Count);
        });
    }

    [Fact]
    public void Repeated_factors_below_one_are_repeated()
    {
        var modes = Cantilever(Square, 3000).Buckled(3, Push(1e6)).Buckling;

        double first = Euler(1e8 / 12, 6000) / 1e6;
        Assert.All(modes.Zip([first, first, 9 * first]), pair => Close.Relative(pair.Second, pair.First.Factor, 1e-6));
    }

    [Fact]
    public void A_factor_that_comes_more_often_than_a_block_is_wide_is_found_every_time()
    {
        int[] columns = [.. Enumerable.Range(0, 30)];
        var frame = new Frame(
            columns.SelectMany(
                i => (Node[])[new($"a{i}", (0, i, 0)), new($"b{i}", (i < 7 ? 3000 : 2900 - 10 * i, i, 0))]),
            columns.Select(i => Bar($"m{i}", $"a{i}", $"b{i}", Square)),
            columns.Select(i => new Support($"a{i}", Freedoms.All)));

        var modes = frame.Buckled(15, [.. columns.Select(i => Push(1, $"b{i}"))]).Buckling;

        Assert.All(modes.Take(14), mode => Close.Relative(Euler(1e8 / 12, 6000), mode.Factor, 1e-6));
        Close.Relative(Euler(1e8 / 12, 2 * 2830), modes[14].Factor, 1e-6);
        Assert.Equal(["m7"], modes[14].Members.Where(member => member.Value.TakesPart).Select(member => member.Key));
    }

    [Fact]
    public void Greenhills_heavy_column_and_twisted_shaft()
    {
        // q·L³ / EI = (3j/2)² with j the first zero of Bessel's J(−1/3); T·L / EI = 2x with tan x = x.
        double ei = E * 1e8 / 12;
        Close.Relative(
            7.837347439 * ei / 9e3 / 81e6, Cantilever(Square, 9000).Factor(new LineLoad("m", (-1, 0, 0))), 1e-7);
        var shaft = Span(Square, 9000, Freedoms.All, Freedoms.All & ~Freedoms.Rx);
        Close.Relative(2 * FixedPinnedRoot * ei / 9000, shaft.Factor(new NodeLoad("B", Moment: (1, 0, 0))), 1e-5);
    }

    [Fact]
    public void Shear_deformation_gives_Engessers_load()
    {
        var section = new SectionProperties(5380, 36.9e6, 13.4e6, 210e3) { ShearAreaZ = 200 };

        double factor = (Forked(section, 3000).InPlane() with { ShearDeformation = true }).Factor(Push());
        Close.Relative(1 / (1 / Euler(36.9e6, 3000) + 1 / (G * 200)), factor, 1e-6);
    }

    [Fact]
    public void A_column_on_a_rotational_spring()
    {
        var frame = Cantilever(Hea200, 5000).InPlane() with
        {
            Supports = [new("A", Freedoms.Translations) { RotationalSprings = (0, 2e9, 0) }],
        };

        double x = Root(x => x * Math.Tan(x) - 2e9 * 5000 / (E * 36.9e6), 0.1, 1.5);
        Close.Relative(Euler(36.9e6, 5000 * Math.PI / x), frame.Factor(Push()), 1e-7);
    }

    [Fact]
    public void A_section_without_symmetry_gives_the_root_of_the_cubic()
    {
        const double L = 2500;
        var mode = Forked(Skew, L).Buckled(1, Push()).Buckling[0];

        // det of [K − N·G] for one sine wave of v, w and θ.
        double Determinant(double n)
        {
            double v = Euler(3e6, L) - n, w = Euler(9e6, L) - n, vw = Euler(-2e6, L), vt = -n * 12, wt = n * -25;
            double t = TwistStiffness(Skew, L) - n * (12e6 / 3000 + 25 * 25 + 12 * 12);
            return v * (w * t - wt * wt) - vw * (vw * t - wt * vt) + vt * (vw * wt - w * vt);
        }

        Close.Relative(Root(Determinant, 0, Euler(Skew.PrincipalAxes.Minor, L)), mode.Factor, 1e-7);
    }

    [Fact]
    public void A_channel_from_its_outline_buckles_by_bending_and_twisting()
    {
        // The closed form. The section values come from
        // a separate SciPy program, with 60,000 six-node triangles graded to the corners.
        var channel =
            new Section(new Outline((0, -50), (80, -50), (80, -47), (3, -47), (3, 47), (80, 47), (80, 50), (0, 50)));

        var buckling = Column.PinnedPinned(channel.Analyse(), Steel.S235, 2500).Buckle();
        Close.Relative(74_721.27, buckling.CriticalForce, 1e-3);
        Assert.Equal(BucklingKind.FlexuralTorsional, buckling.Kind);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Without_warping_stiffness_every_torsional_mode_has_one_factor(bool varying)
    {
        var cross = new SectionProperties(2000, 2e6, 2e6, 1e4);
        var result = Forked(cross, 1000).Buckled(5, varying ? new LineLoad("m", (-1e-3, 0, 0)) : Push());

        Assert.Equal(5, result.Buckling.Count);
        Assert.Empty(result.Warnings);
        Assert.All(result.Buckling, mode =>
        {
            Close.Relative(G * 1e4 * 2000 / 4e6, mode.Factor, mode.Error);
            Assert.Equal(BucklingKind.Torsional, mode.Kind);
        });
    }

    [Fact]
    public void Tension_and_round_off_give_no_factor()
    {
        var slope = Forked(Hea200, 5000).InPlane() with
        {
            Nodes = [new("A", (0.1, 0, 0.7)), new("B", (3000.1, 0, 4000.7))],
            Supports = [new("A", Freedoms.Translations), new("B", Freedoms.Translations)],
        };

        Assert.Empty(Forked(Skew, 4000).Buckled(2, Push(-1e5)).Buckling);
        Assert.Empty(slope.Buckled(2, new LineLoad("m", (0.8, 0, -0.6))).Buckling);
        Assert.Empty(Forked(Hea200, 4000).Buckled(2).Buckling);
        Assert.Empty(Forked(Hea200, 4000).Buckled(2, Push(-1e5), new LineLoad("m", (0, 0, -0.1))).Buckling);
    }

    [Theory]
    [InlineData(1e3, 1)]
    [InlineData(1e8, 1)]
    [InlineData(1e5, 1e-6)]
    [InlineData(1e5, 1e-6, 40)]
    public void Tension_in_slender_ties_hides_nothing(double tension, double secondMoment, int ties = 1)
    {
        var thread = new SectionProperties(100, secondMoment, secondMoment, secondMoment);
        int[] all = [.. Enumerable.Range(1, ties)];
        var column = Forked(Hea200, 8000);
        var frame = new Frame(
            [.. column.Nodes, .. all.SelectMany(
                i => (Node[])[new($"C{i}", (0, i, 0)), new($"D{i}", (8000 + i, i, 0))])],
            [.. column.Members, .. all.Select(i => Bar($"tie{i}", $"C{i}", $"D{i}", thread))],
            [.. column.Supports, .. all.SelectMany(i => (Support[])[new($"C{i}", HeldFork), new($"D{i}", Fork)])]);

        var result = frame.Buckled(2, [Push(), .. all.Select(i => Push(-tension, $"D{i}"))]);

        Close.Relative(Euler(13.4e6, 8000), result.Buckling[0].Factor, 1e-5);
        Close.Relative(Euler(36.9e6, 8000), result.Buckling[1].Factor, 1e-5);
        Assert.False(result.Buckling[0].Members["tie1"].TakesPart);
        Assert.Null(result.Members["tie1"].AxialBuckling);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void A_taut_member_restrains_a_column_through_a_thin_boundary_layer()
    {
        // Two spans with a fixed far end: the stiffnesses against turning at the middle support add up to zero.
        const double L = 4000, Tension = 3000;
        var frame =
            Chain(Hea200, [0, L, 2 * L], new("0", Freedoms.Uz), new("1", Freedoms.Translations), new("2", Freedoms.Uz))
            .Changing("m2", member => member with { Section = new(5380, 3e4, 3e4, 3e4) }).InPlane();

        var mode = frame.Buckled(1, Push(-1, "0"), Push(-Tension, "2")).Buckling[0];

        double Stiffness(double x)
        {
            double y = x * Math.Sqrt(Tension * 36.9e6 / 3e4);
            return 36.9e6 * x * x / (1 - x / Math.Tan(x)) + 3e4 * y * y / (y - 1);
        }

        Close.Relative(Euler(36.9e6, L * Math.PI / Root(Stiffness, 3.15, 4.49)), mode.Factor, mode.Error);
        Assert.InRange(mode.Error, 0, 1e-4);
    }

    [Fact]
    public void A_portal_sways_first()
    {
        // Expected values from a separate SciPy program, with 24 Hermite elements with warping in each member.
        var result = Portal().Buckled(2, new NodeLoad("B", (0, 0, -1e5)), new NodeLoad("C", (0, 0, -1e5)));

        Close.Relative(7.73635044, result.Buckling[0].Factor, 1e-5);
        Close.Relative(58.45768847, result.Buckling[1].Factor, 1e-5);
        var column = result.Members["left"].AxialBuckling!;
        Assert.Equal(1, column.Mode);
        Close.Relative(773_635, column.CriticalForce, 1e-5);
        Close.Relative(4000 * Math.Sqrt(Euler(36.9e6, 4000) / 773_635), column.BucklingLength, 1e-5);
        Assert.True(
            result.Buckling[0].Members["beam"] is { TakesPart: true, CriticalForce: null, CriticalMoment: null });
    }

    [Fact]
    public void In_a_plane_the_shear_centre_does_not_matter()
    {
        var tee = new SectionProperties(5380, 36.9e6, 13.4e6, 210e3) { ShearCentre = (0, 80) };
        var load = new LineLoad("beam", (0, 0, -1)) { At = (0, 0) };

        double factor = Portal().Changing("beam", member => member with { Section = tee }).Factor(load);
        Close.Relative(Portal().Factor(load), factor, 1e-9);
        Assert.Empty(Forked(tee, 4000).InPlane().Buckled(1, new SelfWeight()).Buckling);
    }

    [Fact]
    public void Each_family_of_modes_can_be_had_alone()
    {
        const double L = 4000;
        var channel = new SectionProperties(2000, 8e6, 1e6, 2e4) { ShearCentre = (-45, 0), WarpingConstant = 4e9 };
        var result = Forked(channel, L).Under([Push(), .. Sagging(100)]);
        double Lowest(BucklingEffect effect) => result.Buckle(effect, 1).Modes(1)[0].Factor;

        double polar = 9e6 / 2000 + 45 * 45, major = Euler(8e6, L), twist = TwistStiffness(channel, L);
        Close.Relative(major, Lowest(BucklingEffect.AxialMajor), 1e-6);
        Close.Relative(Euler(1e6, L), Lowest(BucklingEffect.AxialMinor), 1e-6);
        Close.Relative(Euler(1e6, L), Lowest(BucklingEffect.Axial), 1e-6);
        Close.Relative(Root(n => (major - n) * (twist - n * polar) - n * n * 45 * 45, 0, major),
            Lowest(BucklingEffect.AxialTorsional), 1e-6);
        Close.Relative(Math.Sqrt(Euler(1e6, L) * twist) / 100, Lowest(BucklingEffect.Bending), 1e-6);
        Assert.Equal(BucklingKind.FlexuralTorsional, result.Buckle(BucklingEffect.AxialTorsional, 1).Modes(1)[0].Kind);
    }
}
