using static System.FormattableString;

namespace BaustatikFem;

/// <summary>First-order analysis of one frame. It keeps the last factor, which most load cases can share.</summary>
internal sealed class FirstOrderSolver(FrameModel model, MechanismCheck mobility) : IDisposable
{
    private FrameMesh? mesh;

    /// <summary>The solver for K on the mesh that was solved last.</summary>
    public SystemSolver? Elastic { get; private set; }

    /// <summary>The solver for the elements of the state that was solved last. It may share its factor.</summary>
    public SystemSolver Last { get; private set; } = null!;

    public StaticState Solve(CaseLoads loads, AnalysisRun run, List<AnalysisWarning> warnings)
    {
        mesh = new(model, mobility, loads, mesh);
        for (int pass = 1; ; pass++)
        {
            run.Report("first order", mesh);
            Last = SolverFor(mesh, run.Token);
            var solver = new StaticSolver(mesh, Last);
            int[] degrees = solver.WantedDegrees(run.Tolerance);
            if (pass < AnalysisRun.MostPasses && mesh.Refined(degrees) is { } finer)
            {
                mesh = finer;
                continue;
            }

            warnings.AddRange(FrameWarnings.OfUnresolved(mesh, degrees));
            RequireEquilibrium(solver.State);
            return solver.State;
        }
    }

    public void Dispose() => Elastic?.Dispose();

    private SystemSolver SolverFor(FrameMesh mesh, CancellationToken token)
    {
        var system = new CondensedSystem(mesh.Unknowns, mesh.Parts(_ => null), 0);
        if (Elastic?.TryLend(system, 1e-6) is { } borrowed)
            return borrowed;
        Elastic?.Dispose();
        Elastic = null;
        return Elastic = SystemSolver.Create(system, token);
    }

    private void RequireEquilibrium(StaticState state)
    {
        if (state.Mesh.Loads.Size > 0 && state.RoundOff > state.ForceScale / 2)
            throw SystemSolver.IllConditioned();
        foreach (var (turn, unknown) in mobility.UnrestrainedRotations.Zip(state.Mesh.Unknowns.UnrestrainedRotationUnknowns))
        {
            double moment = state.HoldingForce(unknown);
            if (Math.Abs(moment) <= 1000 * state.ForceNoise * model.TypicalLength)
                continue;
            string node = $"node '{model.NodeNames[turn.Node]}'";
            string motion = turn.Bar is { } bar
                ? $"at {node}, member '{bar.Member.Name}' can spin about its own axis (rx)"
                : $"{node} can {FreedomNumbers.Describe(3 + turn.Axis)}";
            throw new NoSolutionException(
                $"{state.Mesh.Loads.Label}: the frame is a mechanism under these loads: {motion}, and a moment of "
                + Invariant($"{Math.Abs(moment):G4} N·mm acts that way. Hold that turn, or remove a release."));
        }
    }
}
