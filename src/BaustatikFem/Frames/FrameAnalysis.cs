namespace BaustatikFem;

/// <summary>
/// Runs the steps of an analysis in their order. It checks the input and refuses a mechanism. Then, for each load case,
/// it solves first order, buckling and second order, each of which builds on the one before.
/// </summary>
internal static class FrameAnalysis
{
    /// <summary>Bounds time and memory, which grow faster than the number of modes.</summary>
    public const int MostModes = 200;

    public static IReadOnlyList<FrameResult> Run(
        Frame frame, LoadCase[] cases, FrameOptions options, CancellationToken token)
    {
        var model = new FrameModel(frame);
        var resolved = Array.ConvertAll(cases, given => DerivedImperfections.Resolve(frame, given, options, token));

        // All cases are checked before any is solved, so that a mistake in the last one is reported at once.
        var inputs = Array.ConvertAll(resolved, each =>
        {
            var loadCase = each.Case;
            var loads = new CaseLoads(model, loadCase);
            Require.Between(
                loadCase.BucklingModes, 0, MostModes, $"{loads.Label}: the number of buckling modes", loads.Subject);
            return (Case: loadCase, Loads: loads, Initial: new InitialShape(model, loadCase, loads));
        });
        using var solver = new FirstOrderSolver(model, new MechanismCheck(model, token));
        bool isOneWay = Contact.AnyIn(frame);
        var runs = Array.ConvertAll(inputs, input => new AnalysisRun(input.Case.Name, options, token));
        bool IsFirstOrderOnly(int i) => !isOneWay && ModesNeeded(inputs[i].Case) == 0;
        return LoadCaseLoop.Run(runs, solver, IsFirstOrderOnly, (i, own, run) =>
        {
            var input = inputs[i];
            var result = run.NamingLoadCase(() => isOneWay
                ? OneWayAnalysis.Solve(model, input.Case, input.Loads, run)
                : Solve(input.Case, input.Loads, input.Initial, own, run));
            result.Derivations = resolved[i].Derivations;
            result.Warnings = [.. result.Warnings, .. result.Derivations.SelectMany(rule => rule.Warnings)];
            return result;
        });
    }

    private static FrameResult Solve(
        LoadCase loadCase, CaseLoads loads, InitialShape initial, FirstOrderSolver solver, AnalysisRun run)
    {
        List<AnalysisWarning> warnings = [];
        StaticState firstOrder = solver.Solve(loads, run, warnings), state = firstOrder;
        IReadOnlyList<BucklingMode> modes = [];
        SecondOrderSolution? secondOrder = null;
        double? lowestFactor = null;
        if (ModesNeeded(loadCase) is > 0 and int count)
        {
            var buckling = BucklingSolver.Solve(new GeometricStiffness(firstOrder), count, solver.Elastic, run);
            warnings.AddRange([.. FrameWarnings.OfStability(buckling.GeometricStiffness), .. buckling.Warnings]);
            modes = buckling.Modes(loadCase.BucklingModes);
            lowestFactor = buckling.Shapes is [var lowest, ..] ? lowest.Factor : double.PositiveInfinity;
            if (modes.Count > 0)
            {
                double lowered = PrebucklingEstimate.LowestFactor(buckling, () => solver.Last);
                warnings.AddRange(TheoryWarnings.OfLoweredFactor(modes[0].Factor, lowered)
                    .Select(warning => warning with { Subject = run.Subject }));
                warnings.AddRange(MaterialWarnings.OfAssumedShearModulus(firstOrder.Model, modes));
            }

            if (loadCase.SecondOrder)
            {
                secondOrder = SecondOrderSolver.Solve(loadCase, buckling, initial, run, warnings);
                warnings.AddRange(SizeWarnings.OfImperfections(loadCase, loads, firstOrder.Model));
                warnings.AddRange(TheoryWarnings.OfIdleImperfections(loadCase, buckling.GeometricStiffness));
                state = secondOrder.State;
            }
        }

        var bowing = secondOrder?.Bowing ?? new BowingEstimate(firstOrder, solver.Last, initial: null);

        var model = state.Model;
        var members = Array.ConvertAll(state.Members, member => new MemberResult(member, modes, state.ForceNoise)
        {
            RestraintForces = [.. member.Bar.Restraints.Select(restraint => state.ForceOf(member.Bar, restraint))],
        });
        FrameWalls walls = new(members, lowestFactor);
        if (lowestFactor is not null)
            warnings.AddRange(walls.Warnings(loadCase.Name, run.Token));
        string[] supportedNodes = [.. model.Frame.Supports.Select(support => support.Node)];
        AnalysisWarning[] sizeWarnings =
            [.. TheoryWarnings.OfLargeRotation(state), .. TheoryWarnings.OfBowing(loads, bowing)];
        IEnumerable<AnalysisWarning> all =
        [
            .. FrameWarnings.OfModel(model), .. SizeWarnings.Of(state.Mesh.Loads, model), .. warnings,
            .. FrameWarnings.OfState(state, run.Tolerance), .. MaterialWarnings.OfAssumedShearModulus(state),
            .. sizeWarnings,
        ];
        return new(model.Frame, loadCase)
        {
            Displacements = model.NodeNames.Map(state.Shape.OfNode),
            Reactions = new NameIndex("supported node", supportedNodes, FrameModel.NodeSubject)
                .Map(i => state.ReactionAt(model.NodeNames.IndexOf(supportedNodes[i]))),
            Members = model.MemberNames.Map(i => members[i]),
            Buckling = modes,
            Warnings = [.. all.Distinct()],
            LoadSizeWarnings = sizeWarnings,
            Bowing = bowing,
            Walls = walls,
            Imperfections = secondOrder?.Initial,
            FirstOrder = firstOrder,
            State = state,
            Options = run.Options,
        };
    }

    /// <summary>
    /// Second order needs the lowest factor. An imperfection needs its mode and the next one, which may have the same
    /// factor.
    /// </summary>
    private static int ModesNeeded(LoadCase loadCase) =>
        loadCase.Imperfections.OfType<ModeImperfection>().Select(imperfection => imperfection.Mode + 1)
            .Concat([loadCase.BucklingModes, loadCase.SecondOrder ? 1 : 0]).Max();
}
