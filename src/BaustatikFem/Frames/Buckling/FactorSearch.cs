using BaustatikFem.Sparse;
using BaustatikFem.Sparse.Eigen;

namespace BaustatikFem;

/// <summary>The <paramref name="Count"/> lowest factors below the <paramref name="Ceiling"/>.</summary>
/// <remarks>The shift is a guess at something just below the lowest factor, or 0.</remarks>
internal sealed record FactorGoal(int Count, double Ceiling, double Residual, double Shift);

/// <summary>
/// The lowest factors on one mesh. Where Lanczos is slow, because tension gives large negative eigenvalues or factors
/// lie close together, the problem is shifted to just below the lowest factor.
/// </summary>
internal sealed class FactorSearch : IDisposable
{
    private const int MostAttempts = 6, MostBlockRows = 20_000_000;

    private readonly FrameUnknowns unknowns;
    private readonly SystemPart[] parts;
    private readonly FactorGoal goal;
    private readonly double roundOff;
    private readonly AnalysisRun run;
    private SystemSolver solver;
    private int wanted, seed;
    private bool isCounted;

    public FactorSearch(
        FrameUnknowns unknowns, SystemPart[] parts, FactorGoal goal, SystemSolver? elastic, AnalysisRun run)
    {
        (this.unknowns, this.parts, this.goal, this.run, wanted) = (unknowns, parts, goal, run, goal.Count);
        var solver = goal.Shift > 0 ? TryShift(goal.Shift) : null;
        if (solver is null)
        {
            var system = new CondensedSystem(unknowns, parts, 0);
            solver = elastic?.TryLend(system, SolveError) ?? SystemSolver.Create(system, run.Token);
        }

        (this.solver, roundOff) = (solver, solver.RoundOff);
        Pencil = new(solver, SolveError);
        Search([], 1);
    }

    public BucklingEigenproblem Pencil { get; private set; }

    /// <summary>By ascending factor.</summary>
    public EigenPair[] Pairs { get; private set; } = [];

    private double SolveError => Math.Min(goal.Residual / 30, 1e-6);

    private bool IsConverged =>
        Pairs.Length >= wanted
            && Array.TrueForAll(Pairs, pair => pair.Residual <= Math.Max(3 * goal.Residual, run.Tolerance / 100));

    /// <summary>
    /// Counts the factors below the highest one found, and searches again while there are more than were found.
    /// False if that cannot be settled.
    /// </summary>
    public bool ConfirmNoneMissed()
    {
        double margin = Math.Max(run.Tolerance / 4, 20 * roundOff);
        for (int attempt = 0; attempt < MostAttempts && Pairs.Length > 0; attempt++)
        {
            if (margin > 0.5)
            {
                // The count is lost in round-off. More starting vectors are the next best thing.
                Search(Pairs, (wanted + 3) / Block.Width);
                return false;
            }

            double[] factors = [.. Pairs.Select(Pencil.FactorOf)];
            double limit = factors[^1] * (1 - margin);
            for (int i = factors.Length - 1; i >= 0; i--)
                limit = Math.Abs(factors[i] - limit) < margin / 3 * limit ? factors[i] * (1 - margin / 2) : limit;
            int missed = CountBelow(limit) - factors.Count(factor => factor < limit);
            if (missed <= 0)
                return true;
            Search(Pairs, (Math.Min(missed, wanted) + 3) / Block.Width);
        }

        return wanted == 0;
    }

    public void Dispose() => solver.Dispose();

    private void Search(EigenPair[] guesses, int randomBlocks)
    {
        for (int attempt = 0; attempt < MostAttempts; attempt++)
        {
            int bandwidth = randomBlocks + (guesses.Length + 3) / Block.Width;
            int fitInMemory = 2 * bandwidth + wanted + MostBlockRows / (Pencil.Size + 1);
            int steps = Math.Min((30 + wanted) * (1 + attempt / 2) + 10 * bandwidth, fitInMemory);
            var request = new EigenRequest(wanted, 1 / (goal.Ceiling - Pencil.Shift), goal.Residual, steps)
            {
                Guesses = [.. guesses.Select(pair => pair.Vector)],
                RandomBlocks = randomBlocks,
                Seed = ++seed,
            };
            Pairs = BlockLanczos.Largest(Pencil, request, run.Token);
            if (!IsConverged && !isCounted)
                (wanted, isCounted) = (Math.Min(wanted, CountBelow(goal.Ceiling)), true);
            Pairs = [.. Pairs.Take(wanted)];
            if (IsConverged || attempt == MostAttempts - 1)
                return;
            guesses = ShiftCloser() ? [] : Pairs;
        }
    }

    /// <summary>
    /// Moves the shift up toward the lowest factor. K + σ·G is positive definite exactly while σ is below it.
    /// </summary>
    private bool ShiftCloser()
    {
        double lower = Pencil.Shift, upper = Pairs.Length > 0 ? Pencil.FactorOf(Pairs[0]) : goal.Ceiling;
        if (lower > 0.998 * upper || roundOff > 1e-3)
            return false;
        SystemSolver? best = null;
        double shift = lower + 0.95 * (upper - lower);
        for (int trial = 0; trial < 40 && (best is null || upper > 1.5 * lower); trial++)
        {
            if (TryShift(shift) is { } solver)
            {
                best?.Dispose();
                (best, lower) = (solver, shift);
            }
            else
            {
                upper = shift;
            }

            shift = lower > 0 ? Math.Sqrt(lower * upper) : upper / Math.Pow(2, Math.Min(1 + 2 * trial, 10));
        }

        if (best is null)
            return false;
        this.solver.Dispose();
        (this.solver, Pencil) = (best, new(best, SolveError));
        return true;
    }

    private SystemSolver? TryShift(double shift) => SystemSolver.TryCreate(new(unknowns, parts, shift), run.Token);

    private int CountBelow(double factor)
    {
        for (int nudge = 0; ; nudge++)
        {
            try
            {
                return new CondensedSystem(unknowns, parts, factor * (1 - 1e-9 * nudge)).CountNegative(run.Token);
            }
            catch (PivotException)
            {
                if (nudge == 3)
                    throw SystemSolver.IllConditioned();
            }
        }
    }
}
