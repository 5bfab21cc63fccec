using static BaustatikFem.TestFrames;

namespace BaustatikFem;

public class OneWayTests
{
    private const double Width = 6000, Height = 4000;

    private static readonly double Diagonal = double.Hypot(Width, Height);
    private static readonly SectionProperties Rod = new(314, 7854, 7854, 15708);

    [Theory]
    [InlineData(20e3, "AC", "DB")]
    [InlineData(-20e3, "DB", "AC")]
    public void One_diagonal_takes_the_whole_wind(double wind, string taut, string slack)
    {
        var result = Braced().Under([new NodeLoad("B", (wind, 0, 0)), .. Gravity(900e3)]);
        Close.Relative(20e3 * Diagonal / Width, result.Members[taut].Start.NormalForce, 1e-9);
        Assert.Equal([slack], result.SlackMembers);
        Assert.True(result.Members[slack].IsSlack);
        Assert.Equal(AxialForceKind.Tension, result.Members[slack].Member.Only);
        Close.Absolute(0, result.Members[slack].AbsMax.NormalForce, 1e-6);
    }

    [Fact]
    public void A_compression_only_diagonal_acts_the_other_way()
    {
        var result = Braced(AxialForceKind.Compression).Under(new NodeLoad("B", (20e3, 0, 0)));
        Close.Relative(-20e3 * Diagonal / Width, result.Members["DB"].Start.NormalForce, 1e-9);
        Assert.Equal(["AC"], result.SlackMembers);
    }

    [Fact]
    public void Vertical_loads_alone_leave_both_diagonals_without_force_and_a_warning()
    {
        var result = Braced().Under(Gravity(100e3));
        Close.Relative(-100e3, result.Members["AB"].Start.NormalForce, 1e-9);
        Close.Absolute(0, result.Members["AC"].AbsMax.NormalForce + result.Members["DB"].AbsMax.NormalForce, 1e-5);
        Assert.Contains(result.Warnings, warning => warning.Message.Contains("play", StringComparison.Ordinal));
    }

    [Fact]
    public void A_slack_member_hands_its_loads_to_its_nodes()
    {
        // Moments about A: the wind at the top, and 3 kN at a quarter of the way from D to B.
        var result = Braced().Under(new NodeLoad("B", (20e3, 0, 0)), new PointLoad("DB", Diagonal / 4, (0, 0, -3e3)));
        Close.Relative(20e3 * Height / Width + 0.75 * 3e3, result.Reactions["D"].Force.Z, 1e-9);
        Close.Absolute(0, result.Members["DB"].AbsMax.MomentY, 1e-3);
    }

    [Fact]
    public void Rods_under_their_own_weight_do_not_buckle()
    {
        var result = Braced().Buckled(2, [new NodeLoad("B", (100, 0, 0)), new SelfWeight(), .. Gravity(1e6)]);
        double weight = 7850e-9 * 9.81 * (Hea200.Area * (2 * Height + Width) + Rod.Area * 2 * Diagonal);
        Close.Relative(2e6 + weight, result.Reactions.Values.Sum(reaction => reaction.Force.Z), 1e-9);
        Close.Relative(Euler(Hea200.SecondMomentY, Height) / 1e6, result.Buckling[0].Factor, 3e-3);
    }

    [Theory]
    [InlineData(0.005, 0, "AC")]
    [InlineData(-0.005, 0, "DB")]
    [InlineData(0.005, -500, "AC")]
    [InlineData(-0.005, 500, "DB")]
    public void In_second_order_the_sway_decides_which_diagonal_acts(double sway, double wind, string taut)
    {
        Load[] loads = [new NodeLoad("B", (wind, 0, 0)), .. Gravity(500e3)];
        var result = Braced().InSecondOrder(loads, new SwayImperfection(sway, 0));

        // The diagonal holds the wind and the leaning columns, H + ΣP·(φ + u/h).
        double lean = sway + (result.Displacements["B"].Translation.X + result.Displacements["C"].Translation.X)
            / (2 * Height);
        double expected = Math.Abs(wind + 1e6 * lean) * Diagonal / Width;
        Close.Relative(expected, result.Members[taut].Start.NormalForce, 5e-3);
        Assert.NotEqual(taut, Assert.Single(result.SlackMembers));
    }

    [Fact]
    public void An_unloaded_span_lifts_off_and_rotates_with_the_loaded_one()
    {
        var result = TwoSpans().Under(new LineLoad("m1", (0, 0, -10)));
        double slope = 10 * Math.Pow(6000, 3) / (24 * E * Ipe300.SecondMomentY);
        Close.Relative(slope * 6000, result.Displacements["2"].Translation.Z, 1e-9);
        Assert.Equal(Freedoms.Uz, result.LiftedSupports["2"]);
        Assert.Equal(0, result.Reactions["2"].Force.Z);
    }

    [Fact]
    public void A_bearing_that_settles_is_followed_only_as_far_as_the_beam_deflects()
    {
        // A force F at the tip of an overhang a = L deflects it by 2F·L³ / 3EI.
        double free = 2 * 1e3 * Math.Pow(6000, 3) / (3 * E * Ipe300.SecondMomentY);
        FrameResult Settled(double by) =>
            TwoSpans().Under(new NodeLoad("2", (0, 0, -1e3)), new ImposedDisplacement("2", (0, 0, -by)));
        Close.Relative(500, Settled(free / 2).Reactions["2"].Force.Z, 1e-9);
        Close.Relative(-free, Settled(2 * free).Displacements["2"].Translation.Z, 1e-9);
    }

    [Fact]
    public void A_frame_that_becomes_a_mechanism_is_named_as_one()
    {
        var single = Braced() with { Members = [.. Braced().Members.SkipLast(1)] };
        Refused<NoSolutionException>(() => single.Under(new NodeLoad("B", (-1e3, 0, 0))), "mechanism", "'AC'", "'c'");
        var beam = Chain(Ipe300, [0, 6000], new("0", HeldFork), new("1", Fork) { PushOnly = Freedoms.Uz });
        Refused<NoSolutionException>(() => beam.Under(new LineLoad("m1", (0, 0, 1))), "mechanism", "node '1' (uz)");
    }

    [Fact]
    public void Contradictory_input_is_refused()
    {
        var loose = Chain(Ipe300, [0, 6000], new("0", Freedoms.All), new("1") { PushOnly = Freedoms.Uz });
        Refused<InvalidInputException>(() => loose.Under(), "Node '1'", "uz", "fixes");
        var sliding = Braced().Changing("AC", member => member with { EndReleases = Freedoms.Ux });
        Refused<InvalidInputException>(() => sliding.Under(), "Member 'AC'", "ux");
    }

    [Fact]
    public void A_beam_on_bearings_agrees_with_a_trial_of_every_state()
    {
        var random = new Random(16);
        for (int round = 0; round < 25; round++)
        {
            Load[] loads = [.. Enumerable.Range(1, 4).Select(
                i => new PointLoad($"m{i}", random.Next(3000), (0, 0, random.Next(-1200, 800))))];
            Frame On(int bearings, Freedoms pushOnly) => Chain(Ipe300, [0, 3000, 6000, 9000, 12000],
            [
                .. Enumerable.Range(0, 5).Select(i =>
                    new Support($"{i}", (i == 0 ? Freedoms.Ux : 0) | ((bearings >> i & 1) == 1 ? Freedoms.Uz : 0))
                    {
                        PushOnly = pushOnly,
                    }),
            ]).InPlane();
            var expected = Enumerable.Range(0, 32).Where(bearings => int.PopCount(bearings) > 1)
                .Select(bearings => On(bearings, Freedoms.None).Under(loads))
                .FirstOrDefault(result => result.Reactions.All(
                    node => node.Value.Force.Z > -1e-6 && result.Displacements[node.Key].Translation.Z > -1e-9));
            if (expected is null)
            {
                Refused<NoSolutionException>(() => On(31, Freedoms.Uz).Under(loads), "mechanism");
                continue;
            }

            var found = On(31, Freedoms.Uz).Under(loads);
            Assert.All(expected.Reactions, node => Same(node.Value.Force, found.Reactions[node.Key].Force, 1e-5));
        }
    }

    [Fact]
    public void Results_survive_turning_the_frame_and_reversing_its_members()
    {
        FrameResult Solve(Frame frame, VectorXYZ along) => frame.Under(
            new NodeLoad("B", 5e3 * along), new SelfWeight(), new LineLoad("DB", 0.1 * along - (0, 0, 0.3)));
        var frame = Braced();
        var turned = frame with
        {
            Nodes = [.. frame.Nodes.Select(node => node with { Position = (0, node.Position.X, node.Position.Z) })],
            Members = [.. frame.Members.Select(member => member with { From = member.To, To = member.From })],
            Plane = FramePlane.YZ,
        };
        FrameResult first = Solve(frame, (1, 0, 0)), second = Solve(turned, (0, 1, 0));
        Assert.Equal(first.SlackMembers, second.SlackMembers);
        Assert.All(first.Members, member => Close.Absolute(
            member.Value.Start.NormalForce, second.Members[member.Key].End.NormalForce, 1e-5));
    }

    [Fact]
    public void A_warmed_tie_goes_slack_and_a_cooled_one_pulls_through_its_end_spring()
    {
        var frame = Span(Rod, Width, Freedoms.All, Freedoms.All).Changing(
            "m", member => member with { Only = AxialForceKind.Tension, EndSprings = new() { Ux = 5e3, Ry = 1e6 } });
        Assert.Equal(["m"], frame.Under(new TemperatureLoad("m", 30)).SlackMembers);
        double force = 12e-6 * 30 * Width / (Width / (E * Rod.Area) + 1 / 5e3);
        Close.Relative(force, frame.Under(new TemperatureLoad("m", -30)).Members["m"].Start.NormalForce, 1e-9);
    }

    [Fact]
    public void A_slack_member_hands_its_loads_over_through_its_arms()
    {
        var frame = Span(Rod, Width, Freedoms.All, Freedoms.All).Changing(
            "m", member => member with { Only = AxialForceKind.Tension, StartOffset = (1000, 0, 0) });
        var result = frame.Under(new TemperatureLoad("m", 30), new LineLoad("m", (0, 0, -2)));
        Same((0, 0, 5000), result.Reactions["A"].Force, 1e-6);
        Same((0, -5000 * 1000, 0), result.Reactions["A"].Moment, 1e-3);
    }

    [Fact]
    public void A_skew_bearing_pushes_along_its_own_axis_or_lets_go()
    {
        VectorXYZ normal = (-0.6, 0, 0.8);
        Support bearing = new("1", Freedoms.Uz) { Axes = new((0.8, 0, 0.6), normal), PushOnly = Freedoms.Uz };
        var frame = Chain(Ipe300, [0, Width], new("0", Freedoms.All), bearing).InPlane();
        Same(1e3 * normal, frame.Under(new NodeLoad("1", -1e3 * normal)).Reactions["1"].Force, 1e-6);
        var lifted = frame.Under(new NodeLoad("1", (0, 0, -1e3)), new ImposedDisplacement("1", -50 * normal));
        double free = 1e3 * Math.Pow(Width, 3) / (3 * E * Ipe300.SecondMomentY);
        Close.Relative(-free, lifted.Displacements["1"].Translation.Z, 1e-9);
    }

    [Fact]
    public void Rods_are_checked_in_pure_tension()
    {
        var rod = Profile.Circle(20).Analyse();
        var frame = Braced().Changing("AC", member => member with { Section = rod })
            .Changing("DB", member => member with { Section = rod });
        var result = frame.Under([new NodeLoad("B", (20e3, 0, 0)), new SelfWeight(), .. Gravity(100e3)]);
        var checks = MemberCheck.Of(result, DesignCode.Eurocode3);
        Close.Relative(20e3 * Diagonal / Width / (Math.PI * 100 * 235), checks["AC"].Utilisation, 1e-6);
        Assert.Equal(0, checks["DB"].Utilisation);
    }

    [Fact]
    public void The_bending_of_a_rod_does_not_replace_the_bracing()
    {
        var bay = Braced();
        var frame = bay with
        {
            Nodes = [.. bay.Nodes, new("E", (0, 0, 2 * Height))],
            Members = [.. bay.Members, Bar("BE", "B", "E", Rod) with { Only = AxialForceKind.Tension }],
            Supports = [.. bay.Supports, new("E", Freedoms.All)],
        };
        var result = frame.Buckled(1, Gravity(1e6));
        Assert.Single(result.SlackMembers);
        Close.Relative(Euler(Hea200.SecondMomentY, Height) / 1e6, result.Buckling[0].Factor, 1e-4);
    }

    [Fact]
    public void A_sway_tightens_the_bracing_of_a_frame_that_would_buckle_without_it()
    {
        // The weak beam makes the portal stand in first order, but buckle far below these loads.
        var bay = Braced().Changing("BC", member => Bar("BC", "B", "C", new(5380, 1e5, 1e5, 1e5)))
            .Changing("AB", member => member with { EndReleases = Freedoms.None });
        Assert.Equal(2, bay.Under(Gravity(500e3)).SlackMembers.Count);
        var result = bay.InSecondOrder(Gravity(500e3), new SwayImperfection(0.005, 0));
        double lean = 0.005 + result.Displacements["C"].Translation.X / Height;
        Close.Relative(1e6 * lean * Diagonal / Width, result.Members["AC"].Start.NormalForce, 5e-3);
        Assert.DoesNotContain(result.Warnings, warning => warning.Code == WarningCodes.Implausible);
        Refused<NoSolutionException>(() => bay.InSecondOrder(Gravity(500e3)), "critical", "'AC'", "sway");
    }

    [Fact]
    public void The_buckling_of_a_frame_whose_bracing_is_slack_to_both_sides_comes_with_a_warning()
    {
        var bay = Braced().Changing("BC", member => member with { StartReleases = Freedoms.None })
            .Changing("AB", member => member with { EndReleases = Freedoms.None });
        static bool Warns(IEnumerable<AnalysisWarning> all) => all.Any(one => one.Code == WarningCodes.SlackBracing);

        Assert.True(Warns(bay.Buckled(1, Gravity(50e3)).Warnings));
        Assert.False(Warns(bay.Buckled(1, [new NodeLoad("B", (5e3, 0, 0)), .. Gravity(50e3)]).Warnings));
        var checks = MemberCheck.Of(
            bay.Under(Gravity(50e3)), DesignCode.Eurocode3, new() { YieldStrength = 235, SectionClass = 1 });
        Assert.True(Warns(checks["AB"].Warnings));
    }

    private static Load[] Gravity(double force) =>
        [new NodeLoad("B", (0, 0, -force)), new NodeLoad("C", (0, 0, -force))];

    private static Frame TwoSpans() => Chain(
        Ipe300, [0, 6000, 12000], new("0", HeldFork), new("1", Fork), new("2", Fork) { PushOnly = Freedoms.Uz });

    /// <summary>A pin-jointed bay with two diagonal rods.</summary>
    private static Frame Braced(AxialForceKind only = AxialForceKind.Tension)
    {
        const Freedoms Hinge = Freedoms.Ry | Freedoms.Rz;
        static Member Pinned(string name, SectionProperties section) =>
            Bar(name, name[..1], name[1..], section) with { StartReleases = Hinge, EndReleases = Hinge };
        return Portal() with
        {
            Members =
            [
                Pinned("AB", Hea200), Pinned("BC", Hea200), Pinned("DC", Hea200),
                Pinned("AC", Rod) with { Only = only }, Pinned("DB", Rod) with { Only = only },
            ],
        };
    }
}
