using static System.FormattableString;

namespace BaustatikFem;

/// <summary>Equilibrium in the deformed shape.</summary>
/// <param name="State">The forces and displacements.</param>
/// <param name="Initial">The imperfections, with their modes scaled.</param>
/// <param name="Bowing">What the theory leaves out.</param>
internal sealed record SecondOrderSolution(StaticState State, InitialShape Initial, BowingEstimate Bowing);

/// <summary>
/// Second-order theory: solves (K + G)·x = f − G·x₀, where x₀ are the imperfections. G depends on the internal forces,
/// so the solution is repeated until the forces that come out are those that went into G.
/// </summary>
internal static class SecondOrderSolver
{
    // The iteration gains a digit every round or two, except within a few percent of the critical load.
    private const int MostRounds = 100;

    // The amplification multiplies an error in the forces. This share of the tolerance allows for a factor of 100.
    private const double ForceTolerance = 0.01;

    // A factorization with a larger relative error can fail at a pivot although the frame is stable.
    private const double UntrustedRoundOff = 1e-2;

    /// <exception cref="NoSolutionException">The loads are at or above the critical ones.</exception>
    public static SecondOrderSolution Solve(
        LoadCase loadCase, BucklingSolution buckling, InitialShape initial, AnalysisRun run,
        List<AnalysisWarning> warnings)
    {
        var firstOrder = buckling.GeometricStiffness.State;
        var geometric = StartingStiffness(buckling, run);
        initial = initial.WithModes(loadCase, buckling, run);
        var mesh = buckling.Mesh;
        bool treatsFailedPivotAsRoundOff = true;
        for (int round = 1, refinements = 0; round <= MostRounds; round++)
        {
            run.Report("second order", mesh);
            var system = new CondensedSystem(mesh.Unknowns, geometric.Parts(mesh), shift: 1);

            // If the frame is known to be stable, a failed factorization is round-off. Otherwise it shows instability.
            using var solver = treatsFailedPivotAsRoundOff && geometric.Effect == BucklingEffect.All
                ? SystemSolver.Create(system, run.Token)
                : SystemSolver.TryCreate(system, run.Token);
            bool TwistsWithoutLimit(BeamElement element) => BucklingBounds.TwistLimit(geometric.Of(element)) <= 1;
            if (solver is null || mesh.Elements.Any(TwistsWithoutLimit))
                break;

            var solution = new StaticSolver(mesh, solver, geometric, initial);
            int[] degrees = WantedDegrees(solution, geometric, run.Tolerance);
            var finer = refinements < AnalysisRun.MostPasses ? mesh.Refined(degrees) : null;
            var increments = new ForceIncrements(solution.State, geometric, initial);
            bool hasConverged = geometric.Effect == BucklingEffect.All && increments.AgreesWith(
                geometric.Increments, ForceTolerance * run.Tolerance, solution.State.ForceNoise);
            if (finer is null && hasConverged)
            {
                warnings.AddRange(FrameWarnings.OfUnresolved(mesh, degrees));
                return new(solution.State, initial, new(solution.State, solver, initial));
            }

            if (finer is not null)
                (mesh, refinements) = (finer, refinements + 1);
            if (!hasConverged)
            {
                geometric = new(firstOrder) { Increments = increments };
                treatsFailedPivotAsRoundOff = solver.RoundOff > UntrustedRoundOff;
            }
        }

        throw IsAboveCritical(buckling) ? AboveCritical(buckling, run) : BecomesCritical(buckling, run);
    }

    /// <summary>
    /// The first-order forces, as a rule. In a taut rod their moments are far too large and can make it seem to buckle
    /// laterally. The iteration then starts from the axial forces alone.
    /// </summary>
    private static GeometricStiffness StartingStiffness(BucklingSolution buckling, AnalysisRun run)
    {
        if (!IsAboveCritical(buckling))
            return buckling.GeometricStiffness;
        var firstOrder = buckling.GeometricStiffness.State;
        var axial = new GeometricStiffness(firstOrder) { Effect = BucklingEffect.Axial };
        bool hasTension = firstOrder.Elements.Any(
            state => Math.Max(state.NormalForceAt(0), state.NormalForceAt(1)) > firstOrder.ForceNoise);
        return hasTension && !IsAboveCritical(BucklingSolver.Solve(axial, 1, null, run))
            ? axial
            : throw AboveCritical(buckling, run);
    }

    /// <summary>
    /// The degrees that the deflections need. They also resolve any mode in which the updated forces could buckle the
    /// frame.
    /// </summary>
    private static int[] WantedDegrees(StaticSolver solution, GeometricStiffness geometric, double tolerance)
    {
        int[] degrees = solution.WantedDegrees(tolerance);
        var elements = solution.State.Mesh.Elements;
        for (int i = 0; i < degrees.Length && geometric.Increments is not null; i++)
        {
            int forWaves = BucklingBounds.Degree(geometric.Of(elements[i]), factor: 1, count: 1, tolerance);
            degrees[i] = Math.Max(degrees[i], forWaves);
        }

        return degrees;
    }

    private static bool IsAboveCritical(BucklingSolution buckling) =>
        buckling.Shapes is [var lowest, ..] && lowest.Factor <= 1 + lowest.Error;

    private static NoSolutionException AboveCritical(BucklingSolution buckling, AnalysisRun run) => new(
        $"{run.Label} is at or above the critical load: the buckling factor is "
        + Invariant($"{buckling.Shapes[0].Factor:G5}. ")
        + "Second order has no solution there. Reduce the loads, or stiffen the frame.")
    {
        Subject = run.Subject,
    };

    private static NoSolutionException BecomesCritical(BucklingSolution buckling, AnalysisRun run) => new(
        $"{run.Label}: the deflections change the internal forces until the frame reaches its critical load"
        + (buckling.Shapes is [var lowest, ..]
            ? Invariant($", although the first-order buckling factor is {lowest.Factor:G5}. ")
            : ". ")
        + "Second order has no solution there. Reduce the loads, or stiffen the frame.")
    {
        Subject = run.Subject,
    };
}
