using static BaustatikFem.CheckedMembers;

namespace BaustatikFem;

/// <summary>Against the formulas of EN 1993-1-1 5.3.2, worked out here.</summary>
public class CodeImperfectionTests
{
    private static readonly CodeImperfection SwayX = new(CodeImperfectionKind.SwayX);
    private static readonly CodeImperfection BowY = new(CodeImperfectionKind.BowY);

    // The second column counts only if it has half the mean load. αh is held between 2/3 and 1.
    [Theory]
    [InlineData(6000, 1e5, 5e3, 2)]
    [InlineData(3000, 1e4, -5e3, 1)]
    [InlineData(12_000, 1e5, -5e2, 2)]
    public void The_sway_follows_height_columns_and_loads(double height, double second, double wind, int count)
    {
        var result = Solve(
            Portal(height), SwayX, new NodeLoad("B", (wind, 0, -1e5)), new NodeLoad("C", (0, 0, -second)));

        double ofHeight = Math.Clamp(2 / Math.Sqrt(height / 1000), 2.0 / 3, 1);
        double expected = ofHeight * Math.Sqrt(0.5 * (1 + 1.0 / count)) / 200;
        var sway = Assert.IsType<SwayImperfection>(Assert.Single(result.LoadCase.Imperfections));
        Close.Relative(Math.Sign(wind) * expected, sway.AlongX, 1e-12);
        Assert.Equal("5.3.2(3)", CodeImperfection.StepsOf(result)[^1].Clause);
    }

    // An HEB 200 has the curves b about y and c about z.
    [Theory]
    [InlineData(CodeImperfectionKind.BowZ, false, 0, -5000.0 / 250)]
    [InlineData(CodeImperfectionKind.BowY, true, 5000.0 / 150, 0)]
    public void A_bow_follows_the_curve_and_the_load(CodeImperfectionKind kind, bool isPlastic, double y, double z) =>
        Assert.Equal(
            new BowImperfection("m", y, z),
            Assert.Single(Solve(Span("HEB 200", 5000), new(kind) { IsPlastic = isPlastic }, Push(2e5), Down(2))
                .LoadCase.Imperfections));

    // The e0 of 5.3.2(11) is defined so that a column at its buckling resistance has N/NRd + M/MRd = 1.
    [Theory]
    [InlineData(4000, 1)]
    [InlineData(7000, 1.1)]
    public void The_mode_uses_up_a_column_at_its_buckling_resistance(double length, double gamma)
    {
        var section = Named("HEB 200");
        double squash = 235 * section.Area;
        double force = Chi(Math.Sqrt(squash / Euler(section.SecondMomentZ, length)), 0.49) * squash / gamma;
        var rule = new CodeImperfection(CodeImperfectionKind.Mode) { StabilityFactor = gamma };

        double moment = Solve(Span(section, length), rule, Push(force)).Members["m"].AbsMax.MomentZ;
        Close.Relative(1 / gamma, force / squash + moment / (235 * section.Geometry.PlasticModulusZ!.Value), 1e-4);
    }

    [Fact]
    public void A_mast_adds_no_height_and_its_own_mode_leaves_the_frame_perfect()
    {
        var portal = Portal(4000);
        var frame = portal with
        {
            Nodes = [.. portal.Nodes, new("top", (0, 0, 9000))],
            Members = [.. portal.Members, new("mast", "B", "top", Named("CHS 33.7x3"), Steel.S235)],
        };
        Load[] loads = [.. OnColumns(1e5), new NodeLoad("top", (0, 0, -400))];

        var sway = Assert.IsType<SwayImperfection>(Assert.Single(Solve(frame, SwayX, loads).LoadCase.Imperfections));
        var ofMode = Solve(frame, new(CodeImperfectionKind.Mode), loads);

        // h = 4 m gives αh = 1, where 9 m would give 2/3. The mast is a row of its own, so m = 1.
        Close.Relative(1 / 200.0, Math.Abs(sway.AlongX), 1e-12);
        Assert.Contains(ofMode.Warnings, warning => warning.Code == WarningCodes.MissingImperfection);
    }

    [Fact]
    public void Columns_of_separate_structures_are_not_one_row()
    {
        var portal = Portal(4000);
        var apart = portal with { Members = [portal.Members[0], portal.Members[2]] };
        Assert.Equal(
            new SwayImperfection(1 / 200.0), Assert.Single(Solve(apart, SwayX, OnColumns(1e5)).LoadCase.Imperfections));
    }

    // 5.3.2(6) asks for a bow from a quarter of Euler's load for hinged ends.
    [Theory]
    [InlineData(0.24, false)]
    [InlineData(0.26, true)]
    public void A_bow_that_the_code_requires_is_missed(double share, bool isRequired)
    {
        var loads = OnColumns(share * Euler(Named("HEB 200").SecondMomentY, 8000));
        bool Warns(params Imperfection[] rules) => Portal(8000)
            .Analyse(new LoadCase("c", loads) { SecondOrder = true, Imperfections = rules })
            .Warnings.Any(warning => warning.Code == WarningCodes.MissingImperfection);

        Assert.Equal(isRequired, Warns(SwayX));
        Assert.False(Warns(SwayX, new CodeImperfection(CodeImperfectionKind.BowZ)));
    }

    [Fact]
    public void A_member_that_one_sine_wave_does_not_suit_stays_straight_with_a_warning()
    {
        var result = Solve(HeldAtMidspan(), BowY, Push(1e4));
        Assert.Empty(result.LoadCase.Imperfections);
        Assert.Contains(result.Warnings, warning => warning.Code == WarningCodes.MissingImperfection);
    }

    // With h = 4 m and m = 2, φ = √0.75 / 200. Under uplift no column counts, and m = 1.
    [Fact]
    public void An_envelope_derives_the_sway_for_each_combination_and_takes_it_to_both_sides()
    {
        var envelope = EnvelopeResult.Of(
            Portal(4000), new("e", CombinationRule.Characteristic) { SecondOrder = true, Imperfections = [SwayX] },
            [new("dead", OnColumns(1e5)), new("suction", OnColumns(-2e5))],
            [LoadAction.Permanent("dead"), new("wind", 0.6, 0.2, 0, "suction")]);

        var sways = envelope.Combinations.Select(each => (SwayImperfection)Assert.Single(each.Imperfections));
        Assert.Equal(
            [-1, -Math.Sqrt(0.75), Math.Sqrt(0.75), 1], sways.Select(sway => 200 * sway.AlongX).Order(),
            (a, b) => Math.Abs(a - b) < 1e-12);
    }

    // The beam restrains a sway mode with a factor below 10. The side that relieves the wind has its opposite.
    [Theory]
    [InlineData(CodeImperfectionKind.SwayX)]
    [InlineData(CodeImperfectionKind.Mode)]
    public void The_member_check_accepts_both_sides_in_an_envelope(CodeImperfectionKind kind)
    {
        var envelope = EnvelopeResult.Of(
            Portal(8000),
            new("e", CombinationRule.Ultimate) { SecondOrder = true, Imperfections = [new CodeImperfection(kind)] },
            [new("dead", [.. OnColumns(2e5), new NodeLoad("B", (5e3, 0, 0))])], [LoadAction.Permanent("dead")],
            check: result => MemberCheck.Of(result, DesignCode.Eurocode3, new() { IsHeldOutOfPlane = true }));

        Assert.All(envelope.Members.Values, member => Assert.Empty(member.Check!.NotCovered));
    }

    [Fact]
    public void What_the_rules_do_not_cover_is_refused()
    {
        string Refusal(Frame frame, CodeImperfection rule, params Load[] loads) =>
            Assert.Throws<InvalidInputException>(() => Solve(frame, rule, loads)).Message;
        var beam = Span("IPE 300", 5000);

        Assert.Contains("along Z", Refusal(beam, SwayX, Push(1e4)));
        Assert.Contains("not flexural", Refusal(beam, new(CodeImperfectionKind.Mode), Down(5)));
        Assert.Contains("no member 'x'", Refusal(beam, BowY with { Member = "x" }, Push(1e4)));
        Assert.Contains("belong", Refusal(beam, new(CodeImperfectionKind.Mode) { IsPlastic = true }, Push(1e4)));
        Assert.Contains("'curve'", Refusal(Span(new SectionProperties(5e3, 8e7, 6e6, 2e5), 5000), BowY, Push(1e4)));
        Assert.Contains("held between", Refusal(HeldAtMidspan(), BowY with { Member = "m" }, Push(1e4)));
    }

    private static Frame Portal(double height)
    {
        var column = Span("HEB 200", 1).Members[0];
        Member Between(string from, string to) => column with { Name = from + to, From = from, To = to };
        return new(
            [new("A", default), new("B", (0, 0, height)), new("C", (6000, 0, height)), new("D", (6000, 0, 0))],
            [Between("A", "B"), Between("B", "C"), Between("C", "D")],
            [new("A", Freedoms.All), new("D", Freedoms.All)])
        {
            Plane = FramePlane.XZ,
        };
    }

    private static Frame HeldAtMidspan()
    {
        var span = Span("HEB 200", 5000);
        PointRestraint restraint = new(RestraintDirection.Y, 2500);
        return span with { Members = [span.Members[0] with { Restraints = [restraint] }] };
    }

    private static Load[] OnColumns(double force) =>
        [new NodeLoad("B", (0, 0, -force)), new NodeLoad("C", (0, 0, -force))];

    private static FrameResult Solve(Frame frame, CodeImperfection rule, params Load[] loads) =>
        frame.Analyse(new LoadCase("c", loads) { SecondOrder = true, Imperfections = [rule] });
}
