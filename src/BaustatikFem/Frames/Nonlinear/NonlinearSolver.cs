using static System.FormattableString;

namespace BaustatikFem;

/// <summary>The load path of the last mesh, the frame at its end, and the estimated relative error.</summary>
internal sealed record NonlinearSolution(LoadPath Path, SolvedFrame Frame, double Error);

/// <summary>
/// Follows the load path on one mesh after another, each with finer elements, fibres and steps, until two agree.
/// </summary>
/// <param name="frame">The frame.</param>
/// <param name="ultimate">Null to stop at the load itself, in elastic materials.</param>
/// <param name="run">The tolerance for that, the progress and the cancellation.</param>
internal sealed class NonlinearSolver(NonlinearFrame frame, UltimateAnalysis? ultimate, AnalysisRun run)
{
    // By the last pass an element can be 500 times shorter than at first. A path that is lost so often stays lost.
    private const int MostPasses = 10, MostLosses = 3;

    // Refinement stops at this many times the first number of elements, plus an allowance for small frames.
    private const int BudgetFactor = 8, BudgetAllowance = 400;

    // The first grid of fibres. Its errors fall as 1 / cells², so √2 times the cells halve them in each pass.
    private const double FirstCells = 24;
    private const int MostFibres = 8000;

    // The first share by which a plastic step lets the displacements grow. It shrinks as the cells grow.
    private const double FirstPlasticStep = 0.3;

    // A fibre yields at once, so the tangent stiffness falls in jumps. That moves an inelastic bifurcation by about
    // this share of a cell, where the whole grid stands for the range of the stresses.
    private const double JumpError = 0.5;

    // Two meshes can agree by chance. An error is taken to fall by no more than this factor from one to the next.
    private const double FastestConvergence = 4;

    // A limit below the load is a refusal, for which three digits of the factor are enough.
    private const double ToleranceOfRefusal = 1e-3;

    // Below this, the iteration's error would be round-off.
    private const double LeastTolerance = 1e-8;

    private double Tolerance => ultimate?.Tolerance ?? Math.Max(run.Tolerance, LeastTolerance);

    private bool IsPlastic => ultimate?.IsPlastic == true;

    public NonlinearSolution Solve()
    {
        double[][]? places = frame.FirstPlaces();
        int budget = BudgetFactor * CountOf(places) + BudgetAllowance;
        double cells = FirstCells, lastDifference = 0;
        NonlinearSolution? solution = null;
        for (int pass = 0, losses = 0; pass < MostPasses && losses < MostLosses && places is not null; pass++)
        {
            SectionLaws laws = new(IsPlastic ? 2 * (int)Math.Round(cells / 2) : null, run.Token);
            var path = Follow(places, laws, IsPlastic ? FirstPlasticStep / Math.Pow(2, pass / 2.0) : null, budget);
            SolvedFrame solved = new(path.Mesh, path.Last);
            double difference = solution is null ? double.PositiveInfinity : Difference(solution, path, solved);
            bool hasJumps = path is { End: LoadPathEnd.Bifurcation, Last.HasYielded: true };
            double error = difference + path.Uncertainty;
            if (path.Last.HasYielded && path.EndsAtLimit)
            {
                error = Math.Max(error, pass < 2 ? double.PositiveInfinity : lastDifference / FastestConvergence)
                    + solved.Elements.Max(element => element.PeakBetweenPoints) + (hasJumps ? JumpError / cells : 0);
            }

            // A path that was lost on this mesh leaves the result of the last one as it was, with its error.
            losses += path.End == LoadPathEnd.Lost ? 1 : 0;
            if (path.End != LoadPathEnd.Lost || solution is not { Path.EndsAtLimit: true })
                (solution, lastDifference) = (new(path, solved, error), difference);
            if (IsEnough(solution) || path.End == LoadPathEnd.TooCoarse || CountOf(path.Mesh.Places) > budget)
                break;

            var unresolved = MeshRefinement.Unresolved(solved, Tolerance);
            places = MeshRefinement.Halving(path.Mesh, element =>
                pass == 0 || unresolved.Count == 0 || unresolved.Contains(element));
            if (laws.MostFibres < MostFibres)
                cells *= hasJumps ? 2 : Math.Sqrt(2);
        }

        return solution!;
    }

    private static int CountOf(double[][] places) => places.Sum(member => member.Length - 1);

    private static double Difference(NonlinearSolution earlier, LoadPath path, SolvedFrame solved) =>
        earlier.Path.EndsAtLimit && path.EndsAtLimit ? Math.Abs(earlier.Path.Last.Factor / path.Last.Factor - 1)
        : earlier.Path.End != path.End || path.End == LoadPathEnd.Lost ? double.PositiveInfinity
        : path.End == LoadPathEnd.Target ? solved.DifferenceTo(earlier.Frame)
        : 0;

    private bool IsEnough(NonlinearSolution solution) => solution.Error <= Tolerance
        || (ultimate is null && solution.Path.EndsAtLimit
            && solution.Error <= Math.Min(ToleranceOfRefusal, 1 - solution.Path.Last.Factor));

    /// <summary>The path on a mesh. Elements that turn out too coarse for their theory are halved first.</summary>
    private LoadPath Follow(double[][] places, SectionLaws laws, double? plasticStep, int budget)
    {
        while (true)
        {
            RodMesh mesh = new(frame, places, laws);
            string step = ultimate is null ? "large rotations" : "ultimate load";
            void Report(double factor) => run.Report(Invariant($"{step}, factor {factor:G4}"), mesh.FreeCount);
            PathSettings settings = new(Tolerance, Target: ultimate is null ? 1 : null, plasticStep);
            var path = new PathFollower(mesh, settings, Report, run.Token).Follow();
            if (CountOf(places) > budget || MeshRefinement.Halving(mesh, path.TooCoarse.Contains) is not { } finer)
                return path;
            places = finer;
        }
    }
}
