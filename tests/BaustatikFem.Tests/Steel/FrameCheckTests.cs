using static BaustatikFem.CheckedMembers;

namespace BaustatikFem;

/// <summary>Which critical values and moments a member gets as a part of a frame.</summary>
public class FrameCheckTests
{
    [Theory]
    [InlineData(2, 3e5)]
    [InlineData(7, 3e5)]
    [InlineData(24, 3e5)]
    [InlineData(7, 0)]
    public void Dividing_a_member_changes_nothing(int parts, double compression)
    {
        var whole = Span("HEA 200", 6000);
        string At(int i) => i == 0 ? "A" : i == parts ? "B" : $"n{i}";
        var divided = whole with
        {
            Nodes = [.. Enumerable.Range(0, parts + 1).Select(i => new Node(At(i), (6000.0 * i / parts, 0, 0)))],
            Members =
            [
                .. Enumerable.Range(0, parts).Select(i =>
                    whole.Members[0] with { Name = $"m{i}", From = At(i + i % 2), To = At(i + 1 - i % 2) }),
            ],
        };
        Load[] loads = [Push(compression), .. EndMoments(3e7, 0.2, 2e6)];
        var expected = whole.Check(loads);
        Assert.All(divided.CheckAll(loads).Values, check =>
        {
            Close.Relative(expected.BendingResistance!.Value, check.BendingResistance, 2e-4);
            Close.Relative(expected.Utilisation!.Value, check.Utilisation, 2e-4);
        });
    }

    [Fact]
    public void Columns_that_stand_apart_keep_their_own_critical_forces()
    {
        var row = Row(3);
        var checks = row.CheckAll([.. row.Members.Select((m, i) => new NodeLoad(m.To, (-1e5 / (1 + i), 0, 0)))]);
        Assert.All(checks.Values, check =>
        {
            Close.Relative(Euler(Named("HEA 200").SecondMomentZ, 4000), check.About("z").CriticalValue, 1e-4);
            Close.Relative(Euler(Named("HEA 200").SecondMomentY, 4000), check.About("y").CriticalValue, 1e-4);
        });
    }

    [Fact]
    public void A_member_beyond_the_modes_found_gets_a_bound_on_the_safe_side()
    {
        var row = Row(40);
        var checks = row.CheckAll(row.Members.Select((m, i) => new NodeLoad(m.To, (-1e5 + 1e3 * i, 0, 0))).ToArray());
        double euler = Euler(Named("HEA 200").SecondMomentZ, 4000);
        Assert.True(checks["m39"].About("z").IsLowerBound);
        Assert.All(checks.Values, check => Assert.InRange(check.About("z").CriticalValue, 0.6 * euler, 1.0001 * euler));
    }

    // Cantilevers tied at their heads. Each resists a sway with P·u / (L·(tan u − u)), u = L·√(P/EI); the sum is zero.
    [Fact]
    public void Columns_that_stand_different_ways_sway_together()
    {
        var s = Named("HEA 200");
        var frame = Portal(Freedoms.All, Freedoms.Ry) with { Plane = FramePlane.XZ };
        frame = frame with { Members = [frame.Members[0], frame.Members[1], frame.Members[2] with { Roll = 90 }] };
        var result = frame.Analyse(new LoadCase("c", new NodeLoad("B", (0, 0, -1e5)), new NodeLoad("C", (0, 0, -1e5))));
        var checks = MemberCheck.Of(result, DesignCode.Eurocode3, new() { IsHeldOutOfPlane = true });
        double force = checks["left"].About("y").CriticalValue;
        double Stiffness(double i) => 4000 * Math.Sqrt(force / 210_000 / i) is var u ? u / (Math.Tan(u) - u) : 0;
        Close.Relative(force, checks["right"].About("z").CriticalValue, 1e-9);
        Close.Relative(-Stiffness(s.SecondMomentY), Stiffness(s.SecondMomentZ), 5e-3);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(90)]
    public void Many_lower_modes_do_not_make_a_sway_look_stiffer(double roll)
    {
        var portal = Portal(Freedoms.All, Freedoms.Ry) with { Plane = FramePlane.XZ };
        portal = portal with { Members = [.. portal.Members.Take(2), portal.Members[2] with { Roll = roll }] };
        var row = Row(20);
        var crowded = portal with
        {
            Nodes = [.. portal.Nodes, .. row.Nodes.Select(n => n with { Position = (n.Position.X, 0, -n.Position.Y) })],
            Members = [.. portal.Members, .. row.Members.Select(member => member with { Roll = 90 })],
            Supports = [.. portal.Supports, .. row.Supports],
        };
        BucklingResistance Left(Frame frame) => MemberCheck.Of(
            frame.Analyse(new LoadCase("c", frame.Members.Where(member => member.Name != "beam").Select(member =>
                new NodeLoad(member.To, member.Name[0] == 'm' ? (-1e6, 0, 0) : (0, 0, -1e5))))),
            DesignCode.Eurocode3,
            new() { IsHeldOutOfPlane = true })["left"].About("y");

        double alone = Left(portal).CriticalValue;
        var found = Left(crowded);
        Assert.Equal(roll != 0, found.IsLowerBound);

        // The bound is the highest factor found: that of the pinned struts, which buckle about z under 1000 kN each.
        double bound = 1e5 * Euler(Named("HEA 200").SecondMomentZ, 4000) / 1e6;
        Close.Relative(roll == 0 ? alone : bound, found.CriticalValue, 2e-4);
        Assert.True(bound < alone);
    }

    [Fact]
    public void A_sway_column_is_checked_storey_by_storey()
    {
        var low = Portal(Freedoms.All, Freedoms.None) with { Plane = FramePlane.XZ };
        var frame = low with
        {
            Nodes = [.. low.Nodes, new("E", (0, 0, 8000))],
            Members = [.. low.Members, low.Members[0] with { Name = "upper", From = "B", To = "E" }],
        };
        var result = frame.Analyse(new LoadCase("c", new NodeLoad("B", (0, 0, -1e5)), new NodeLoad("E", (0, 0, -5e4))));
        var checks = MemberCheck.Of(result, DesignCode.Eurocode3, new() { IsHeldOutOfPlane = true });
        Close.Relative(5e4, checks["upper"].About("y").Action, 1e-6);
    }

    [Fact]
    public void A_soft_sway_frame_needs_second_order_for_its_beam()
    {
        var frame = Portal(Freedoms.Translations, Freedoms.None) with { Plane = FramePlane.XZ };
        IReadOnlyDictionary<string, MemberCheck> Checks(double head, bool isSecondOrder = false) => MemberCheck.Of(
            frame.Analyse(new LoadCase(
                "c", new NodeLoad("B", (5e3, 0, -head)), new NodeLoad("C", (0, 0, -head)),
                new LineLoad("beam", (0, 0, -5)))
            {
                SecondOrder = isSecondOrder,
                Imperfections = isSecondOrder ? [new SwayImperfection(1 / 200.0)] : [],
            }),
            DesignCode.Eurocode3,
            new() { IsHeldOutOfPlane = true });

        Assert.True(Checks(1e4)["beam"].Passes);
        Checks(2e5)["beam"].AssertRefuses("second order");
        Assert.Equal(0.9, Checks(2e5)["right"].Step("C_my"));
        Assert.True(Checks(2e5, isSecondOrder: true)["beam"].Passes);

        // The beam only restrains the sway, so it does not take the columns' factor for its own small force.
        double Factor(string member) =>
            Checks(2e5)[member].About("y") is var buckling ? buckling.CriticalValue / buckling.Action : 0;
        Assert.True(Factor("beam") > 10 * Factor("right"));
    }

    [Fact]
    public void A_brace_makes_the_moment_factor_that_of_a_held_member()
    {
        var frame = Portal(Freedoms.Translations, Freedoms.None) with { Plane = FramePlane.XZ };
        frame = frame with { Supports = [.. frame.Supports, new("B", Freedoms.Ux)] };
        var result = frame.Analyse(
            new LoadCase("c", new NodeLoad("C", (0, 0, -2e5)), new LineLoad("beam", (0, 0, -9))));
        var check = MemberCheck.Of(result, DesignCode.Eurocode3, new() { IsHeldOutOfPlane = true })["right"];
        Close.Absolute(0.6, check.Step("C_my"), 1e-6);
    }

    [Fact]
    public void Each_span_of_a_continuous_beam_has_its_own_moment()
    {
        var member = Span("IPE 300", 1).Members[0];
        Frame frame = new(
            [new("A", default), new("B", (5000, 0, 0)), new("C", (10_000, 0, 0))],
            [member, member with { Name = "n", From = "B", To = "C" }],
            [new("A", Fork | Freedoms.Ux), new("B", Fork), new("C", Fork)]);
        var checks = frame.CheckAll(Down(16));
        Close.Relative(49.0 / 512 * 16 * 25e6, checks["m"].Of(BucklingKind.LateralTorsional).Action, 1e-6);
        Close.Relative(16 * 25e6 / 16, checks["n"].Of(BucklingKind.LateralTorsional).Action, 1e-6);
    }

    private static Frame Row(int count)
    {
        var all = Enumerable.Range(0, count).ToList();
        return new(
            all.SelectMany(i => new Node[] { new($"A{i}", (0, 1000 * i, 0)), new($"B{i}", (4000, 1000 * i, 0)) }),
            all.Select(i => new Member($"m{i}", $"A{i}", $"B{i}", Named("HEA 200"), Steel.S235)),
            all.SelectMany(i => new Support[] { new($"A{i}", Fork | Freedoms.Ux), new($"B{i}", Fork) }));
    }

    private static Frame Portal(Freedoms feet, Freedoms hinges) => new(
        [new("A", default), new("B", (0, 0, 4000)), new("C", (6000, 0, 4000)), new("D", (6000, 0, 0))],
        [
            new("left", "A", "B", Named("HEA 200"), Steel.S235),
            new("beam", "B", "C", Named("IPE 300"), Steel.S235) { StartReleases = hinges, EndReleases = hinges },
            new("right", "D", "C", Named("HEA 200"), Steel.S235),
        ],
        [new("A", feet), new("D", feet)]);
}
