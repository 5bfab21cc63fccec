using static System.FormattableString;

namespace BaustatikFem;

/// <summary>
/// Solves K·x = f for one load case after another, and refines the mesh where it is not exact. It keeps the last
/// factorization of K, which most load cases can share.
/// </summary>
internal sealed class FirstOrderSolver(FrameModel model, MechanismCheck mechanismCheck) : IDisposable
{
    // The factorization of the last load case is reused if it solves this one to within this relative error.
    private const double ReuseError = 1e-6;

    // The moment that holds an unrestrained rotation is real, and not round-off, above this multiple of the noise.
    private const double NoiseMargin = 1000;

    private FrameMesh? mesh;
    private SystemSolver? owned;

    /// <summary>The solver for K on the mesh that was solved last.</summary>
    public SystemSolver? Elastic { get; private set; }

    /// <summary>
    /// The solver of the last solution. It may have borrowed the factorization of <see cref="Elastic"/>.
    /// </summary>
    public SystemSolver Last { get; private set; } = null!;

    public StaticState Solve(CaseLoads loads, AnalysisRun run, List<AnalysisWarning> warnings)
    {
        mesh = new(model, mechanismCheck, loads, mesh);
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

    /// <summary>
    /// A solver that goes on from this one's mesh and factorization, and may run beside other such solvers. This one
    /// must rest until they are done.
    /// </summary>
    public FirstOrderSolver Fork() => new(model, mechanismCheck) { mesh = mesh, Elastic = Elastic };

    public void Dispose() => owned?.Dispose();

    private SystemSolver SolverFor(FrameMesh mesh, CancellationToken token)
    {
        if (Elastic is { System: var last } && last.Unknowns == mesh.Unknowns
            && mesh.Elements.Zip(last.Parts).All(pair => pair.First.Type.Stiffness == pair.Second.Stiffness))
        {
            return Elastic;
        }

        var system = new CondensedSystem(mesh.Unknowns, mesh.Parts(geometric: _ => null), shift: 0);
        if (Elastic?.TryReuseFor(system, ReuseError) is { } borrowed)
            return borrowed;
        owned?.Dispose();
        Elastic = owned = null;
        return Elastic = owned = SystemSolver.Create(system, token);
    }

    /// <summary>Refuses a result that is mostly round-off, or loads that drive an unrestrained rotation.</summary>
    private void RequireEquilibrium(StaticState state)
    {
        // Where round-off may reach half of the largest force, not even the first digit is certain.
        if (state.Mesh.Loads.Size > 0 && state.RoundOff > state.ForceScale / 2)
            throw SystemSolver.IllConditioned();
        var held = state.Mesh.Unknowns.UnrestrainedRotationUnknowns;
        foreach (var (rotation, unknown) in mechanismCheck.UnrestrainedRotations.Zip(held))
        {
            double moment = state.HoldingForce(unknown);
            if (Math.Abs(moment) <= NoiseMargin * state.ForceNoise * model.TypicalLength)
                continue;
            var (loads, node) = (state.Mesh.Loads, model.NodeNames[rotation.Node]);
            string motion = rotation.Bar is { } bar
                ? $"at node '{node}', member '{bar.Member.Name}' can rotate about its own axis (rx)"
                : $"node '{node}' can {FreedomNumbers.Describe(FreedomNumbers.FirstRotation + rotation.Axis)}";
            throw new NoSolutionException(
                $"{loads.Label}: the frame is a mechanism under these loads: {motion}, and a moment of "
                + Invariant($"{Math.Abs(moment):G4} N·mm acts that way. Restrain that rotation, or remove a release."))
            {
                Subject = loads.Subject with { Node = node, Member = rotation.Bar?.Member.Name },
            };
        }
    }
}
