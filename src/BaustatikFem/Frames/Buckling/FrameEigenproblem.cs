using BaustatikFem.Sparse;
using BaustatikFem.Sparse.Eigen;

namespace BaustatikFem;

/// <summary>
/// The eigenvalue problem (K + λ·G)·x = 0 on one mesh. G is whatever second matrix the parts carry. With the geometric
/// stiffness, λ is a load factor. With the negative of a mass matrix, it is the square of a circular frequency.
/// </summary>
/// <param name="unknowns">The unknowns of the mesh.</param>
/// <param name="parts">K and G of each element, spring and joint.</param>
/// <param name="residual">The relative residual that the eigenvectors are to have.</param>
/// <param name="run">The tolerance and the cancellation.</param>
internal sealed class FrameEigenproblem(FrameUnknowns unknowns, SystemPart[] parts, double residual, AnalysisRun run)
    : IShiftableProblem<ShiftedFrame>
{
    // The errors of the linear solutions add up over some thirty Lanczos steps, and must stay within the residual.
    private const double SolvesPerSearch = 30;

    // Even in a rough search, larger errors would make the Lanczos vectors lose their orthogonality.
    private const double LargestSolveError = 1e-6;

    // The true residual may exceed the estimated one by this factor. A hundredth of the tolerance is always accepted.
    private const double ResidualAllowance = 3, ToleranceOverResidual = 100;

    // A factor that the count overlooks is within a quarter of the tolerance of one that was found.
    private const double ToleranceOverMargin = 4;

    // If a pivot of the count is exactly zero, the count is repeated this much lower, relatively, a few times.
    private const double PivotNudge = 1e-9;
    private const int MostNudges = 3;

    private double SolveError => Math.Min(residual / SolvesPerSearch, LargestSolveError);

    /// <summary>Finds the lowest eigenvalues below a ceiling.</summary>
    /// <param name="count">How many.</param>
    /// <param name="ceiling">Nothing is looked for above this.</param>
    /// <param name="shift">A guess at a value just below the lowest eigenvalue, or 0.</param>
    /// <param name="elastic">A solver for K on the first-order mesh, if at hand. It may save a factorization.</param>
    public EigenvalueSearch<ShiftedFrame> Search(int count, double ceiling, double shift, SystemSolver? elastic)
    {
        var start = (shift > 0 ? TryShift(shift) : null) ?? Unshifted(elastic);
        double accepted = Math.Max(ResidualAllowance * residual, run.Tolerance / ToleranceOverResidual);
        EigenGoal goal = new(count, ceiling, residual, accepted, Margin: run.Tolerance / ToleranceOverMargin);
        return new(this, start, goal, run.Token);
    }

    public ShiftedFrame? TryShift(double shift) =>
        SystemSolver.TryCreate(new(unknowns, parts, shift), run.Token) is { } solver ? new(solver, SolveError) : null;

    public int CountBelow(double limit)
    {
        for (int nudges = 0; ; nudges++)
        {
            try
            {
                return CondensedSystem.CountNegative(unknowns, parts, limit * (1 - PivotNudge * nudges), run.Token);
            }
            catch (PivotException)
            {
                if (nudges == MostNudges)
                    throw SystemSolver.IllConditioned();
            }
        }
    }

    private ShiftedFrame Unshifted(SystemSolver? elastic)
    {
        var system = new CondensedSystem(unknowns, parts, shift: 0);
        return new(elastic?.TryReuseFor(system, SolveError) ?? SystemSolver.Create(system, run.Token), SolveError);
    }
}
