using static BaustatikFem.TestFrames;

namespace BaustatikFem;

public class MechanismTests
{
    private const Freedoms Ball = Freedoms.Rotations, Cardan = Freedoms.Ry | Freedoms.Rz;

    [Theory]
    [InlineData(1e-6)]
    [InlineData(1)]
    [InlineData(1e6)]
    public void A_hinge_in_a_simple_span_is_named_at_any_scale(double scale)
    {
        var frame =
            Chain(Ipe300, [0, 5000 * scale, 11_000 * scale], new("0", Freedoms.Translations), new("2", Freedoms.Uz))
            .InPlane().Changing("m1", member => member with { EndReleases = Freedoms.Ry });

        Refused<NoSolutionException>(() => frame.Under(), "mechanism", "'1'", "(uz)");
    }

    [Fact]
    public void Other_mechanisms_are_named()
    {
        var hinged = Portal().Changing("beam", member => member with { StartReleases = Ball, EndReleases = Ball });
        var sliding = Span(Ipe300, 4000, Freedoms.All, Freedoms.All)
            .Changing("m", member => member with { StartReleases = Freedoms.Ux, EndReleases = Freedoms.Ux });

        Refused<NoSolutionException>(() => hinged.Under(), "mechanism", "(ux)");
        Refused<NoSolutionException>(
            () => Span(Ipe300, 4000, Freedoms.Translations, Freedoms.Translations).Under(), "'A'", "(rx)");
        Refused<NoSolutionException>(() => (Portal() with { Supports = [] }).Under(), "mechanism");
        Refused<NoSolutionException>(() => sliding.Under(), "member 'm'", "(ux)");
    }

    [Theory]
    [InlineData(Ball, Ball)]
    [InlineData(Cardan, Cardan)]
    [InlineData(Cardan, Ball)]
    [InlineData(Ball, Freedoms.None)]
    public void A_space_truss_may_be_hinged_in_any_way(Freedoms foot, Freedoms top)
    {
        var result =
            Tripod(foot, top == Freedoms.None ? Ball : top, top).Buckled(1, new NodeLoad("top", (0, 0, -3000)));

        Assert.All(result.Members.Values, leg => Close.Relative(-1250, leg.Start.NormalForce, 1e-9));
        Close.Relative(Euler(1e8 / 12, 5000) / 1250, result.Buckling[0].Factor, 1e-6);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void A_turn_that_nothing_stiffens_is_harmless_only_until_it_is_loaded()
    {
        var tripod = Tripod(Ball, Ball, Ball);

        double weight = 3 * 5000 * 7850e-9 * 1e4 * 9.81;
        Close.Relative(weight, tripod.Under(new SelfWeight()).Reactions.Values.Sum(r => r.Force.Z), 1e-9);
        Assert.Single(tripod.Buckled(1, new SelfWeight()).Warnings, warning => warning.Code == "spin-held");
        Refused<NoSolutionException>(
            () => tripod.Under(new NodeLoad("top", Moment: (0, 1, 0))), "mechanism", "'top'", "(ry)");
        Refused<NoSolutionException>(() => tripod.Under(new LineLoad("leg1") { Torque = 1 }), "mechanism", "'leg1'");
    }

    [Theory]
    [InlineData(4)]
    [InlineData(300)]
    public void A_long_hinged_truss_is_solved_until_it_lacks_one_diagonal(int panels)
    {
        Member Strut(string from, string to) =>
            Bar($"{from}-{to}", from, to, Hea200) with { StartReleases = Freedoms.Ry, EndReleases = Freedoms.Ry };
        var truss = new Frame(
            Enumerable.Range(0, panels + 1).SelectMany(
                i => (Node[])[new($"b{i}", (1000 * i, 0, 0)), new($"t{i}", (1000 * i, 0, 1000))]),
            Enumerable.Range(0, panels).SelectMany(i => (Member[])
            [
                Strut($"b{i}", $"b{i + 1}"), Strut($"t{i}", $"t{i + 1}"),
                Strut($"t{i}", $"b{i + 1}"), Strut($"b{i + 1}", $"t{i + 1}"),
            ]),
            [new("b0", Freedoms.Translations), new("t0", Freedoms.Translations)]).InPlane();

        var result = truss.Under(new NodeLoad($"b{panels}", (0, 0, -1)));
        Close.Relative(-panels, result.Members["b0-b1"].Start.NormalForce, 1e-8);
        var broken = truss with { Members = [.. truss.Members.Where(member => member.Name != "t2-b3")] };
        Refused<NoSolutionException>(() => broken.Under(), "mechanism", "(uz)");
    }

    [Theory]
    [InlineData(200)]
    [InlineData(3000)]
    public void A_finely_divided_cantilever_keeps_its_digits(int members)
    {
        const double L = 1e5;
        var frame = Chain(
            Hea200, [.. Enumerable.Range(0, members + 1).Select(i => L * i / members)], new Support("0", Freedoms.All));

        var result = frame.InPlane().Buckled(1, new NodeLoad($"{members}", (-1, 0, 1)));

        Close.Relative(L * L * L / (3 * E * 36.9e6), result.Displacements[$"{members}"].Translation.Z, 1e-7);
        Close.Relative(L, result.Reactions["0"].Moment.Y, 1e-6);
        Close.Relative(Euler(36.9e6, 2 * L), result.Buckling[0].Factor, 1e-5);
    }

    [Theory]
    [InlineData(1e6)]
    [InlineData(1e10)]
    public void A_very_stiff_link_is_no_mechanism(double ratio)
    {
        var frame = Chain(Hea200, [0, 4000, 5000], new Support("0", Freedoms.All)).InPlane()
            .Changing("m2", member => member with { Material = new(ratio * E) });

        double x = Root(x => x * Math.Tan(x) - 4, 0.1, 1.5);
        Close.Relative(Euler(36.9e6, 4000 * Math.PI / x), frame.Factor(Push(1, "2")), 1e-5);
    }

    private static Frame Tripod(Freedoms foot, Freedoms top, Freedoms firstTop)
    {
        int[] legs = [0, 1, 2];
        VectorXYZ Foot(int i) => (3000 * Math.Cos(0.3 + i * Math.Tau / 3), 3000 * Math.Sin(0.3 + i * Math.Tau / 3), 0);
        return new(
            [new("top", (0, 0, 4000)), .. legs.Select(i => new Node($"foot{i}", Foot(i)))],
            legs.Select(i => Bar($"leg{i}", $"foot{i}", "top", Square) with
            {
                StartReleases = foot,
                EndReleases = i == 0 ? firstTop : top,
            }),
            legs.Select(i => new Support($"foot{i}", Freedoms.Translations)));
    }
}
