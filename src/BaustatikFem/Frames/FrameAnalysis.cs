namespace BaustatikFem;

/// <summary>
/// The order of an analysis: check the input, refuse a mechanism, then first order, buckling, second order.
/// </summary>
internal static class FrameAnalysis
{
    public const int MostModes = 200;

    public static IReadOnlyList<FrameResult> Run(
        Frame frame, LoadCase[] cases, FrameOptions options, CancellationToken token)
    {
        var model = new FrameModel(frame);
        var inputs = Array.ConvertAll(cases, loadCase =>
        {
            var loads = new CaseLoads(model, loadCase);
            Require.Between(loadCase.BucklingModes, 0, MostModes, $"{loads.Label}: the number of buckling modes");
            return (Case: loadCase, Loads: loads, Initial: new InitialShape(model, loadCase, loads.Label));
        });
        using var solver = new FirstOrderSolver(model, new(model, token));
        return
        [
            .. inputs.Select(
                input => Solve(input.Case, input.Loads, input.Initial, solver, new(input.Case.Name, options, token))),
        ];
    }

    private static FrameResult Solve(
        LoadCase loadCase, CaseLoads loads, InitialShape initial, FirstOrderSolver solver, AnalysisRun run)
    {
        List<AnalysisWarning> warnings = [];
        StaticState firstOrder = solver.Solve(loads, run, warnings), state = firstOrder;
        IReadOnlyList<BucklingMode> modes = [];
        SecondOrderSolution? secondOrder = null;
        if (ModesNeeded(loadCase) is > 0 and int count)
        {
            var buckling = BucklingSolver.Solve(new(firstOrder), count, solver.Elastic, run);
            warnings.AddRange([.. FrameWarnings.OfStability(buckling.GeometricStiffness), .. buckling.Warnings]);
            modes = buckling.Modes(loadCase.BucklingModes);
            if (modes.Count > 0)
            {
                double lowered = PrebucklingEstimate.LowestFactor(buckling, () => solver.Last);
                warnings.AddRange(TheoryWarnings.OfLoweredFactor(modes[0].Factor, lowered));
                warnings.AddRange(MaterialWarnings.OfAssumedShearModulus(firstOrder.Model, modes));
            }

            if (loadCase.SecondOrder)
            {
                secondOrder = SecondOrderSolver.Solve(loadCase, buckling, initial, run, warnings);
                warnings.AddRange(TheoryWarnings.OfIdleImperfections(loadCase, buckling.GeometricStiffness));
                state = secondOrder.State;
            }
        }

        var bowing = secondOrder?.Bowing ?? new(firstOrder, solver.Last, null);

        var model = state.Model;
        var members = Array.ConvertAll(state.Members, member => new MemberResult(member, modes, state.ForceNoise)
        {
            RestraintForces = [.. member.Bar.Restraints.Select(hold => state.ForceOf(member.Bar, hold))],
        });
        var supports = model.Frame.Supports;
        AnalysisWarning[] sizeWarnings =
            [.. TheoryWarnings.OfLargeRotation(state), .. TheoryWarnings.OfBowing(run.Label, bowing)];
        IEnumerable<AnalysisWarning> all =
        [
            .. FrameWarnings.OfModel(model), .. SizeWarnings.Of(state.Mesh.Loads, model), .. warnings,
            .. FrameWarnings.OfState(state, run.Tolerance), .. MaterialWarnings.OfAssumedShearModulus(state),
            .. sizeWarnings,
        ];
        return new(model.Frame, loadCase)
        {
            Displacements = model.NodeNames.Map(state.Shape.OfNode),
            Reactions = new NameIndex("supported node", supports.Select(support => support.Node))
                .Map(i => state.ReactionAt(model.NodeNames.Find(supports[i].Node, "A support"))),
            Members = model.MemberNames.Map(i => members[i]),
            Buckling = modes,
            Warnings = [.. all.Distinct()],
            LoadSizeWarnings = sizeWarnings,
            Bowing = bowing,
            Imperfections = secondOrder?.Initial,
            FirstOrder = firstOrder,
            Options = run.Options,
        };
    }

    /// <summary>
    /// Second order needs the lowest factor, and an imperfection the next mode too, which may be its twin.
    /// </summary>
    private static int ModesNeeded(LoadCase loadCase) =>
        loadCase.Imperfections.OfType<ModeImperfection>().Select(imperfection => imperfection.Mode + 1)
            .Concat([loadCase.BucklingModes, loadCase.SecondOrder ? 1 : 0]).Max();
}
