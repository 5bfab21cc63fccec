using static BaustatikFem.TestFrames;

namespace BaustatikFem;

/// <summary>Rigid offsets, springs at the ends of members, and skew supports.</summary>
public class JointTests
{
    private const double L = 6000;

    /// <summary>A load on a rigid arm a above a cantilever buckles it where ε·tan ε = L / a.</summary>
    [Fact]
    public void A_sway_that_inclines_only_an_arm_is_not_called_idle()
    {
        // The load stands on an upright arm a. The sway moves it by φ·a, which adds F·φ·a to the clamping moment.
        const double Force = 100, Arm = 500, Sway = 0.005;
        Frame frame = new(
            [new("A", default), new("B", (4000, 0, Arm))],
            [Bar("m", "A", "B", Hea200) with { EndOffset = (0, 0, -Arm) }], [new("A", Freedoms.All)]);
        LoadCase upright = new("c", new NodeLoad("B", (0, 0, -Force))) { SecondOrder = true };
        var swayed = frame.Analyse(upright with { Imperfections = [new SwayImperfection(Sway)] });

        double added = frame.Analyse(upright).Reactions["A"].Moment.Y - swayed.Reactions["A"].Moment.Y;
        Assert.Equal(Force * Sway * Arm, added, 1e-3 * Force * Sway * Arm);
        Assert.DoesNotContain(swayed.Warnings, warning => warning.Code == WarningCodes.IdleImperfection);
    }

    [Fact]
    public void An_arm_has_its_geometric_stiffness_under_axial_forces_alone_too()
    {
        var frame = Cantilever(Ipe300, L + 300).InPlane().Changing("m", m => m with { EndOffset = (-300, 0, 0) });
        double epsilon = Root(e => e * Math.Tan(e) - L / 300, 0.1, 1.57);
        double critical = epsilon * epsilon * E * Ipe300.SecondMomentY / (L * L);
        var result = frame.Buckled(1, Push());

        Close.Relative(critical, result.Buckling[0].Factor, 1e-6);
        Close.Relative(critical, result.Buckle(BucklingEffect.Axial, 1).Shapes[0].Factor, 1e-6);
        Close.Relative(critical, result.Buckle(BucklingEffect.AxialMajor, 1).Shapes[0].Factor, 1e-6);
        Assert.Empty(result.Buckle(BucklingEffect.Bending, 1).Shapes);
    }

    [Fact]
    public void An_offset_is_a_very_stiff_short_member()
    {
        SectionProperties stiff = new(1e8, 1e13, 1e13, 1e13);
        for (int seed = 0; seed < 6; seed++)
        {
            Random random = new(seed);
            VectorXYZ Next(double size) =>
                size * new VectorXYZ(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5);
            VectorXYZ b = (2000, 500, 1500), first = Next(500), last = Next(500);
            var member = Bar("m", "A", "B", Skew) with
            {
                WarpingAtStart = EndWarping.Held,
                EndReleases = seed % 3 == 1 ? Freedoms.Ry : Freedoms.None,
                EndSprings = seed % 3 == 2 ? new() { Uy = 500, Rz = 1e8 } : default,
            };
            Support[] supports =
            [
                new("A", Freedoms.Translations) { RotationalSprings = (1e9, 2e9, 3e9) },
                new("B") { RotationalSprings = (1e8, 1e8, 1e8) },
            ];
            Frame withArms = new(
                [new("A", default), new("B", b)], [member with { StartOffset = first, EndOffset = last }], supports);
            Frame withMembers = new(
                [new("A", default), new("B", b), new("a", first), new("b", b + last)],
                [member with { From = "a", To = "b" }, Bar("1", "A", "a", stiff), Bar("2", "b", "B", stiff)],
                supports);
            LoadCase loads = new("c", new NodeLoad("B", Next(2e3) - 6 * b), new LineLoad("m", Next(1)))
            {
                BucklingModes = 2,
                SecondOrder = true,
                Imperfections = [new SwayImperfection(0.01, -0.005)],
            };
            FrameResult expected = withMembers.Analyse(loads), found = withArms.Analyse(loads);
            var (moved, moment) = (expected.Displacements["B"].Translation, expected.Reactions["A"].Moment);

            Close.Relative(expected.Buckling[0].Factor, found.Buckling[0].Factor, 2e-4);
            Close.Relative(expected.Buckling[1].Factor, found.Buckling[1].Factor, 2e-4);
            Same(moved, found.Displacements["B"].Translation, 1e-3 * moved.Length);
            Same(moment, found.Reactions["A"].Moment, 1e-3 * moment.Length);
        }
    }

    /// <summary>The fixed-end moment of a beam on springs is qL² / 12 / (1 + 2EI / kL).</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(5e9)]
    [InlineData(1e25)]
    public void Springs_lower_the_fixed_end_moment(double k)
    {
        var frame = Span(Ipe300, L, Freedoms.All, Freedoms.All)
            .Changing("m", m => m with { StartSprings = new() { Ry = k }, EndSprings = new() { Ry = k } });
        double moment = frame.Under(new LineLoad("m", (0, 0, -10))).Members["m"].Start.MomentY;

        Close.Absolute(10 * L * L / 12 / (1 + 2 * E * Ipe300.SecondMomentY / (k * L)), moment, 1e-3);
    }

    /// <summary>A cantilever on a rotational spring buckles where ε·tan ε = kL / EI.</summary>
    [Fact]
    public void A_column_on_a_spring_has_its_closed_form()
    {
        var frame = Cantilever(Ipe300, L).InPlane().Changing("m", m => m with { StartSprings = new() { Ry = 5e9 } });
        double ei = E * Ipe300.SecondMomentY, epsilon = Root(e => e * Math.Tan(e) - 5e9 * L / ei, 0.1, 1.57);

        Close.Relative(epsilon * epsilon * ei / (L * L), frame.Factor(Push()), 1e-6);
    }

    [Fact]
    public void Results_survive_turning_the_frame_with_its_supports_and_reversing_its_member()
    {
        FrameResult Solve(MemberAxes turn, bool isReversed)
        {
            VectorXYZ arm = turn.ToGlobal((200, 50, -100));
            EndSprings springs = new() { Ux = 1e5, Ry = 2e9 };
            var member = Bar("m", "A", "B", Ipe300) with { ZDirection = turn.Z };
            member = isReversed
                ? member with { From = "B", To = "A", EndOffset = arm, StartSprings = springs }
                : member with { StartOffset = arm, EndSprings = springs };
            SupportAxes axes = new(turn.X, turn.Z);
            Frame frame = new(
                [new("A", default), new("B", turn.ToGlobal((L, 0, 0)))],
                [member],
                [
                    new("A", Freedoms.All) { Axes = axes },
                    new("B", Fork) { Axes = axes, Springs = (1e3, 0, 0), RotationalSprings = (0, 1e9, 0) },
                ]);
            Load[] loads =
            [
                new NodeLoad("B", turn.ToGlobal((-1e5, 0, 0))), new LineLoad("m", turn.ToGlobal((0, 0.2, -5))),
                new ImposedDisplacement("B", turn.ToGlobal((0, 1, -4))),
                new TemperatureLoad("m", 20) { GradientZ = 0.1 },
            ];
            return frame.Analyse(new LoadCase("c", loads) { SecondOrder = true, BucklingModes = 1 });
        }

        var expected = Solve(new((1, 0, 0), (0, 1, 0), (0, 0, 1)), isReversed: false);
        var turned = new SupportAxes((1, 2, 3), (0, -3, 2)).Resolve("");
        foreach (bool isReversed in (bool[])[false, true])
        {
            var found = Solve(turned, isReversed);
            Close.Relative(expected.Buckling[0].Factor, found.Buckling[0].Factor, 1e-6);
            foreach (var (node, (force, moment)) in expected.Reactions)
            {
                Same(turned.ToGlobal(force), found.Reactions[node].Force, 1e-5 * force.Length);
                Same(turned.ToGlobal(moment), found.Reactions[node].Moment, 1e-5 * moment.Length);
            }
        }
    }

    /// <summary>Statics: the reaction of a roller is normal to its slope.</summary>
    [Fact]
    public void A_roller_on_a_slope_pushes_across_it()
    {
        Frame OnSlope(SupportAxes axes) =>
            Forked(Ipe300, L).InPlane() with { Supports = [new("A", HeldFork), new("B", Freedoms.Uz) { Axes = axes }] };
        var slope = OnSlope(new((4, 0, 3), (-3, 0, 4)));

        Same((-22500, 0, 30000), slope.Under(new LineLoad("m", (0, 0, -10))).Reactions["B"].Force, 1e-6);
        Refused<NoSolutionException>(() => OnSlope(new((0, 0, 1), (1, 0, 0))).Under(), "mechanism", "'B'");
        Refused<InvalidInputException>(() => OnSlope(new((1, 0, 1), (2, 0, 2))).Under(), "'B'", "parallel");
        Refused<InvalidInputException>(() => slope.Under(new ImposedDisplacement("B", (0, 0, -5))), "skew support");
        Assert.Contains(OnSlope(new((4, 0, 3), (0, 0, 1))).Under().Warnings, w => w.Message.Contains("right angle"));
    }

    /// <summary>Statics: a wall that can only push holds a load toward it, and lets go of one away from it.</summary>
    [Theory]
    [InlineData(1, -1000)]
    [InlineData(-1, 0)]
    public void A_skew_support_pushes_along_its_own_axis(int sense, double reaction)
    {
        Support wall = new("B", Freedoms.Uz) { Axes = new((0, 0, 1), (-1, 0, 0)), PushOnly = Freedoms.Uz };
        var frame = Cantilever(Ipe300, L) with { Supports = [new("A", Freedoms.All), wall] };

        Same((reaction, 0, 0), frame.Under(Push(-1000 * sense)).Reactions["B"].Force, 1e-6);
    }

    /// <summary>Hinges at the tips of two arms make a chain of three links, unless the nodes cannot rotate.</summary>
    [Fact]
    public void The_mechanism_check_sees_where_the_hinges_are()
    {
        static Member Hinged(Member member) => member with
        {
            StartOffset = (300, 0, 0),
            StartReleases = Freedoms.Ry,
        };

        Refused<NoSolutionException>(() => Forked(Ipe300, L).Changing("m", Hinged).Under(), "mechanism");
        var result = Span(Ipe300, L + 300, Freedoms.All, Fork).Changing("m", Hinged)
            .Under(new LineLoad("m", (0, 0, -1)));
        Close.Relative(-L / 2 * 300, result.Reactions["A"].Moment.Y, 1e-9);
    }

    [Fact]
    public void Bad_joints_are_refused_by_name()
    {
        static void Refuses(Func<Member, Member> change, string cause) => Refused<InvalidInputException>(
            () => Cantilever(Ipe300, L).InPlane().Changing("m", change).Under(), "'m'", cause);

        Refuses(m => m with { StartOffset = (7000, 0, 0) }, "shorter than its member");
        Refuses(m => m with { StartOffset = (3000, 0, 0), EndOffset = (-3000, 0, 0) }, "no length");
        Refuses(m => m with { EndOffset = (0, 50, 0) }, "leaves the plane");
        Refuses(m => m with { EndOffset = (double.NaN, 0, 0) }, "finite");
        Refuses(m => m with { EndSprings = new() { Ry = -1 } }, "spring ry");
        Refuses(m => m with { EndSprings = new() { Ry = 1 }, EndReleases = Freedoms.Ry }, "also released");
    }
}
