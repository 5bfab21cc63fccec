namespace BaustatikFem;

/// <summary>An envelope equals the extremes of all its combinations, each solved on its own.</summary>
public class EnvelopeBruteForceTests
{
    /// <summary>The tolerance of the analysis, as a share of the largest value of a kind in the frame.</summary>
    private const double Tolerance = 1e-4;

    private static readonly Func<SectionForces, double>[] Forces =
    [
        f => f.NormalForce, f => f.ShearY, f => f.ShearZ, f => f.Torque, f => f.MomentY, f => f.MomentZ,
        f => f.WarpingTorque, f => f.Bimoment,
    ];

    private static readonly Lazy<SectionResult> Heb200 = new(() => Profile.Find("HEB 200").Analyse());

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_ultimate_rule_of_EN_1990(int seed)
    {
        RandomActions model = new(seed);
        var envelope = Compare(model, new("e", CombinationRule.Ultimate), model.UltimateByEn());
        Assert.Equal((EnvelopeMethod.Superposition, 0), (envelope.Method, envelope.SolvedCombinations));
    }

    [Fact]
    public void The_ultimate_rule_of_SIA_260()
    {
        RandomActions model = new(9);
        Compare(
            model, new("e", CombinationRule.Ultimate) { Code = CombinationCode.Sia260 },
            model.AllCombinations(1.35, 0.8, _ => 1.5, action => action.Psi0));
    }

    [Fact]
    public void The_worse_of_6_10a_and_6_10b_with_given_factors()
    {
        RandomActions model = new(12);
        Compare(
            model, new("e", CombinationRule.Ultimate) { Xi = 0.85, GammaG = 1.4, GammaGInf = 0.9, GammaQ = 1.6 },
            model.AllCombinations(1.4, 0.9, action => 1.6 * action.Psi0, action => 1.6 * action.Psi0)
                .Concat(model.AllCombinations(0.85 * 1.4, 0.9, _ => 1.6, action => 1.6 * action.Psi0)));
    }

    [Fact]
    public void The_rules_for_serviceability()
    {
        RandomActions model = new(15);
        Compare(model, new("e", CombinationRule.Characteristic), model.AllCombinations(1, 1, _ => 1, a => a.Psi0));
        Compare(model, new("e", CombinationRule.Frequent), model.AllCombinations(1, 1, a => a.Psi1, a => a.Psi2));
        Compare(model, new("e", CombinationRule.QuasiPermanent), model.AllCombinations(1, 1, a => a.Psi2, a => a.Psi2));
    }

    [Fact]
    public void A_list()
    {
        RandomActions model = new(4);
        Compare(model, new("e", model.LoadCases.Select(loadCase => loadCase.Name)), model.LoadCases);
    }

    [Fact]
    public void Second_order_solves_every_combination()
    {
        RandomActions model = new(18);
        LoadCase[] all = [.. model.UltimateByEn().Select(loadCase => loadCase with { SecondOrder = true })];
        var envelope = Compare(model, new("e", CombinationRule.Ultimate) { SecondOrder = true }, all);
        Assert.Equal((EnvelopeMethod.AllCombinations, all.Length), (envelope.Method, envelope.SolvedCombinations));
    }

    [Theory]
    [InlineData(24)]
    [InlineData(27)]
    public void One_way_parts_solve_every_combination(int seed)
    {
        RandomActions model = new(seed);
        Member Rod(string from, string to) => TestFrames.Bar(from + to, from, to, new(300, 7e3, 7e3, 14e3)) with
        {
            Only = AxialForceKind.Tension,
        };
        var frame = model.Frame with
        {
            Members = [.. model.Frame.Members, Rod("A", "C"), Rod("D", "B")],
            Supports = [.. model.Frame.Supports.SkipLast(1), model.Frame.Supports[^1] with { PushOnly = Freedoms.Uz }],
        };
        var envelope = Compare(model, new("e", CombinationRule.Ultimate), model.UltimateByEn(), frame);
        Assert.Equal(EnvelopeMethod.AllCombinations, envelope.Method);
    }

    [Theory]
    [InlineData(21)]
    [InlineData(22)]
    public void The_utilisation_is_the_largest_of_all_and_a_selection_says_that_it_is_one(int seed)
    {
        RandomActions model = new(seed, Heb200.Value, isPlane: true);
        CheckOptions options = new() { IsHeldOutOfPlane = true };
        IReadOnlyDictionary<string, MemberCheck> Check(FrameResult result) =>
            MemberCheck.Of(result, DesignCode.Eurocode3, options);
        EnvelopeResult Within(int limit) => EnvelopeResult.Of(
            model.Frame, new("e", CombinationRule.Ultimate) { MaxCombinations = limit }, model.LoadCases, model.Actions,
            Check);

        var all = model.Frame.Analyse(model.UltimateByEn()).Select(Check).ToList();
        var (complete, selected) = (Within(all.Count), Within(all.Count - 1));
        foreach (string name in complete.Members.Keys)
        {
            double largest = all.Max(checks => checks[name].Utilisation!.Value);
            Assert.Equal(largest, complete.Members[name].Check!.Utilisation!.Value, Tolerance * largest);
            Assert.InRange(selected.Members[name].Check!.Utilisation!.Value / largest, 0.99, 1 + Tolerance);
        }

        Assert.Equal(EnvelopeMethod.AllCombinations, complete.CheckMethod);
        Assert.DoesNotContain(complete.Warnings, warning => warning.Code == WarningCodes.IncompleteEnvelope);
        Assert.Equal(EnvelopeMethod.SelectedCombinations, selected.CheckMethod);
        Assert.Contains(selected.Warnings, warning => warning.Code == WarningCodes.IncompleteEnvelope);
    }

    internal static EnvelopeResult Compare(
        RandomActions model, LoadEnvelope asked, IEnumerable<LoadCase> combinations, Frame? frame = null)
    {
        frame ??= model.Frame;
        var envelope = EnvelopeResult.Of(frame, asked, model.LoadCases, model.Actions);
        var all = frame.Analyse(combinations);
        foreach (var force in Forces)
        {
            Same(
                envelope.Members.Keys, name => envelope.Members[name].Forces, force,
                (name, sign) => all.Max(result => result.Members[name].Largest(at => sign * force(at)).Value));
        }

        foreach (int axis in (int[])[0, 1, 2])
        {
            Func<Reaction, double>[] reactions = [at => at.Force[axis], at => at.Moment[axis]];
            Assert.All(reactions, read => Same(
                envelope.Reactions.Keys, node => envelope.Reactions[node], read,
                (node, sign) => all.Max(result => sign * read(result.Reactions[node]))));
            Func<Displacement, double>[] movements = [at => at.Translation[axis], at => at.Rotation[axis]];
            Assert.All(movements, read => Same(
                envelope.Displacements.Keys, node => envelope.Displacements[node], read,
                (node, sign) => all.Max(result => sign * read(result.Displacements[node]))));
        }

        // The combination that is named gives the extreme and the forces that go with it, on one side of the place.
        var moment = envelope.Members["beam"].Forces.Min(forces => forces.MomentY);
        var beam = frame.Analyse(model.LoadCaseOf(moment.Combination) with { SecondOrder = asked.SecondOrder })
            .Members["beam"];
        var there = new[] { moment.X!.Value, moment.X.Value * (1 - 1e-6) }.Select(beam.ForcesAt)
            .MinBy(forces => Math.Abs(forces.ShearZ - moment.Concurrent.ShearZ)
                + Math.Abs(forces.MomentY - moment.Value) / 1000);
        Assert.Equal(there.MomentY, moment.Value, Tolerance * beam.AbsMax.MomentY);
        Assert.Equal(there.NormalForce, moment.Concurrent.NormalForce, Tolerance * beam.AbsMax.NormalForce);

        // 200 intervals miss less than the tolerance of a peak of the deflection.
        double[] sags = [.. all.Select(result => result.Members["beam"]).SelectMany(member =>
            Enumerable.Range(0, 201).Select(i => member.DisplacementAt(beam.Length * i / 200).Translation.Z))];
        var deflection = envelope.Members["beam"].Translations;
        Assert.Equal(sags.Min(), deflection.Min(moved => moved.Z).Value, 2 * Tolerance * sags.Max(Math.Abs));
        return envelope;
    }

    private static void Same<T>(
        IEnumerable<string> names,
        Func<string, Extremes<T>> found,
        Func<T, double> read,
        Func<string, int, double> largest)
    {
        var expected = names.ToDictionary(name => name, name => (Max: largest(name, 1), Min: -largest(name, -1)));
        double tolerance = Tolerance * expected.Values.Max(pair => Math.Max(pair.Max, -pair.Min)) + 1e-9;
        foreach (var (name, (max, min)) in expected)
        {
            Assert.Equal(max, found(name).Max(read).Value, tolerance);
            Assert.Equal(min, found(name).Min(read).Value, tolerance);
        }
    }
}
