using static BaustatikFem.TestFrames;

namespace BaustatikFem;

public class EnvelopeTests
{
    private static readonly LoadEnvelope Ultimate = new("design", CombinationRule.Ultimate);

    [Fact]
    public void Two_spans_have_the_moments_of_the_three_moment_equation()
    {
        const double L = 6000, Loaded = 1.35 * 4 + 1.5 * 10, Unloaded = 1.35 * 4;
        var (frame, cases, actions) = Spans(2);
        var span = EnvelopeResult.Of(frame, Ultimate, cases, actions).Members["m1"].Forces;

        var hogging = span.Max(forces => forces.MomentY);
        Assert.Equal(Loaded * L * L / 8, hogging.Value, 1);
        Assert.Equal("1.35 dead + 1.5 (q1 + q2)", hogging.Combination.ToString());

        // With one span loaded, A = q1·L/2 − (q1 + q2)·L/16, and the moment peaks where the shear vanishes.
        const double A = Loaded * L / 2 - (Loaded + Unloaded) * L / 16;
        var sagging = span.Min(forces => forces.MomentY);
        Assert.Equal(-A * A / (2 * Loaded), sagging.Value, 1.0);
        Assert.Equal(A / Loaded, sagging.X!.Value, 0.5);
        Assert.Equal(0, sagging.Concurrent.ShearZ, 10.0);
        Assert.Equal(("1.35 dead + 1.5 q1", "imposed"), ($"{sagging.Combination}", sagging.Combination.LeadingAction));
    }

    [Fact]
    public void Thirty_pattern_cases_need_no_list_of_their_combinations()
    {
        var (frame, cases, actions) = Spans(30);
        var envelope = EnvelopeResult.Of(frame, Ultimate, cases, actions);

        // In an endless beam, dead load gives q·L²/24 at midspan, and a load on every second span q·L²/12.
        double expected = (1.35 * 4 / 24 + 1.5 * 10 / 12) * 6000 * 6000;
        Assert.Equal(-expected, envelope.Members["m15"].Forces.Min(forces => forces.MomentY).Value, 1e-5 * expected);
        Assert.Equal(0, envelope.SolvedCombinations);
    }

    [Fact]
    public void Too_many_combinations_that_can_govern_are_refused()
    {
        var (frame, cases, actions) = Spans(30);
        var envelope = Ultimate with { SecondOrder = true, MaxCombinations = 20 };
        Refused<InvalidInputException>(
            () => EnvelopeResult.Of(frame, envelope, cases, actions), "'design'", "more than 20", "maxCombinations");
    }

    [Fact]
    public void A_member_that_is_not_covered_in_one_combination_is_not_covered()
    {
        // A section that is given by its values can be checked for tension, but has no modulus for bending.
        LoadCase[] cases = [new("pull", Push(-2e6)), new("wind", new LineLoad("m", (0, 0, -1)))];
        CheckOptions options = new() { YieldStrength = 235, SectionClass = 3 };
        var member = EnvelopeResult.Of(
            Forked(Hea200, 4000), Ultimate, cases, [LoadAction.Permanent("pull"), new("wind", 0.6, 0.2, 0, "wind")],
            result => MemberCheck.Of(result, DesignCode.Eurocode3, options)).Members["m"];
        Assert.Null(member.Check!.Utilisation);
        Assert.Equal("wind", member.CheckedCombination!.LeadingAction);
        Assert.Equal(1.35 * 2e6 / (5380 * 235), member.LargestCoveredUtilisation!.Value, 1e-6);
    }

    [Fact]
    public void A_sway_against_the_drift_of_the_frame_governs_one_of_its_columns()
    {
        // The small push decides to which side the frame drifts. The reference solves both sides as load cases.
        LoadCase dead = new(
            "dead", new LineLoad("beam", (0, 0, -10)), new NodeLoad("B", (10, 0, -100e3)),
            new NodeLoad("C", (0, 0, -100e3)));
        var envelope = EnvelopeResult.Of(
            Portal(), Ultimate with { SecondOrder = true, Imperfections = [new SwayImperfection(0.005)] }, [dead],
            [LoadAction.Permanent("dead")]);

        var sides = Portal().Analyse(((double[])[0.005, -0.005]).Select(sway =>
            LoadCase.Combine($"{sway}", (1.35, dead)) with
            {
                SecondOrder = true,
                Imperfections = [new SwayImperfection(sway)],
            }));
        foreach (string column in (string[])["left", "right"])
        {
            var forces = envelope.Members[column].Forces;
            double found = Math.Max(forces.Max(at => at.MomentY).Value, -forces.Min(at => at.MomentY).Value);
            double largest = sides.Max(side => side.Members[column].Largest(at => Math.Abs(at.MomentY)).Value);
            Assert.Equal(largest, found, 1e-4 * largest);
        }

        Assert.DoesNotContain(envelope.Warnings, warning => warning.Code == WarningCodes.IncompleteEnvelope);
    }

    [Fact]
    public void A_bow_that_is_taken_to_one_side_only_is_reported()
    {
        var envelope = EnvelopeResult.Of(
            Forked(Hea200, 4000), Ultimate with { SecondOrder = true, Imperfections = [new BowImperfection("m", 10)] },
            [new("dead", Push(100e3))], [LoadAction.Permanent("dead")]);
        Assert.Contains(
            envelope.Warnings,
            warning => warning.Code == WarningCodes.IncompleteEnvelope && warning.Message.Contains("opposite sign"));
    }

    [Fact]
    public void The_selection_weighs_the_forces_with_the_section_at_each_place_of_a_taper()
    {
        // At the tip, N/A + M/W is largest with both loads in part: 0.65 + 0.65 of what one of them gives alone. In
        // the section at the root, which is four times as deep, the moment would count for too little to select that.
        const double Area = 50 * 100, Force = 100e3;
        double moment = Force * 100 / Math.Sqrt(12);
        var frame = Cantilever(Profile.Rectangle(width: 50, height: 400).Analyse(), 2000).Changing(
            "m", member => member with { EndSection = Profile.Rectangle(width: 50, height: 100).Analyse() });
        LoadCase Tip(string name, double pull, double bend) =>
            new(name, new NodeLoad("B", (pull * Force, 0, 0), (0, bend * moment, 0)));
        LoadCase[] cases = [Tip("pull", 1, 0), Tip("bend", 0, 1), Tip("both", 0.65, 0.65)];
        RuleCombinations rule = new(Ultimate, [new("use", 1, 1, 1, "pull", "bend", "both") { IsExclusive = true }]);

        var selected = new CombinationSelection(rule, new(frame.Analyse(cases)), limit: 10)
            .Select(includesDisplacements: false, CancellationToken.None);
        double[] stresses = [Force / Area, Force / Area, 1.3 * Force / Area];
        Assert.Equal(1.5 * stresses[2], selected.Max(set => set.Apply(stresses)), 1e-9);
    }

    [Fact]
    public void A_combination_above_the_critical_load_is_named()
    {
        double critical = Euler(Hea200.SecondMomentZ, 4000);
        Refused<NoSolutionException>(
            () => EnvelopeResult.Of(
                Forked(Hea200, 4000), Ultimate with { SecondOrder = true }, [new("dead", Push(0.9 * critical))],
                [LoadAction.Permanent("dead")]),
            "Envelope 'design'", "1.35 dead");
    }

    [Fact]
    public void Load_cases_within_the_theory_can_add_up_to_a_combination_beyond_it()
    {
        // The tip of a cantilever rotates by F·L²/(2·E·I), here 0.09 rad in each load case.
        double force = 0.09 * 2 * E * Hea200.SecondMomentY / (4000 * 4000);
        LoadCase[] cases = [new("a", new NodeLoad("B", (0, 0, -force))), new("b", new NodeLoad("B", (0, 0, -force)))];
        var envelope = EnvelopeResult.Of(Cantilever(Hea200, 4000), Ultimate, cases, [LoadAction.Permanent("a", "b")]);
        Assert.Contains(envelope.Warnings, warning => warning.Code == WarningCodes.LargeRotation);
    }

    [Fact]
    public void A_load_case_without_an_action_is_reported()
    {
        var (frame, cases, actions) = Spans(2);
        var warning = Assert.Single(EnvelopeResult.Of(frame, Ultimate, cases, actions[..1]).Warnings);
        Assert.Equal((WarningCodes.IncompleteEnvelope, "q1"), (warning.Code, warning.Subject.LoadCase));
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        var (frame, cases, actions) = Spans(2);
        Refused<InvalidInputException>(() => new LoadAction("snow", 1.2, 0, 0), "'snow'", "ψ0");
        Refused<InvalidInputException>(() => new LoadAction("snow", 0, 0.2, 0.5), "ψ2 exceeds ψ1");
        Refused<InvalidInputException>(() => EnvelopeResult.Of(frame, Ultimate, cases), "no load case");
        Refused<InvalidInputException>(() => EnvelopeResult.Of(frame, Ultimate, cases[1..], actions), "'dead'");
        Refused<InvalidInputException>(
            () => EnvelopeResult.Of(frame, Ultimate, cases, [.. actions, actions[0]]), "'dead' twice");
        Refused<InvalidInputException>(
            () => EnvelopeResult.Of(frame, Ultimate with { GammaQ = double.NaN }, cases, actions), "γQ");
        var forces = EnvelopeResult.Of(frame, Ultimate, cases, actions).Members["m1"].Forces;
        Refused<InvalidInputException>(() => forces.Max(at => Math.Abs(at.MomentY)), "single components");
    }

    /// <summary>Equal spans of 6 m with a dead load of 4 kN/m, and an imposed load of 10 kN/m on each.</summary>
    private static (Frame Frame, LoadCase[] Cases, LoadAction[] Actions) Spans(int count)
    {
        int[] nodes = [.. Enumerable.Range(0, count + 1)];
        var frame = Chain(
            Ipe300, [.. nodes.Select(i => 6000.0 * i)],
            [.. nodes.Select(i => new Support($"{i}", i == 0 ? HeldFork : Fork))]);
        LoadCase dead = new("dead", frame.Members.Select(member => new LineLoad(member.Name, (0, 0, -4))));
        LoadCase[] imposed = [.. nodes[1..].Select(i => new LoadCase($"q{i}", new LineLoad($"m{i}", (0, 0, -10))))];
        return (
            frame.InPlane(), [dead, .. imposed],
            [LoadAction.Permanent("dead"), new("imposed", 0.7, 0.5, 0.3, imposed.Select(loadCase => loadCase.Name))]);
    }
}
