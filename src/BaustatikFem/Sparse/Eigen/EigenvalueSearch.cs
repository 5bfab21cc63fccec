namespace BaustatikFem.Sparse.Eigen;

/// <summary>What an <see cref="EigenvalueSearch{TPencil}"/> looks for.</summary>
/// <param name="Count">The number of eigenvalues, unless there are fewer below the ceiling.</param>
/// <param name="Ceiling">Nothing is looked for above this.</param>
/// <param name="Residual">The relative residual that Lanczos's method aims at.</param>
/// <param name="AcceptedResidual">A true residual up to this is accepted. It may exceed the estimated one.</param>
/// <param name="Margin">The Sturm sequence check stays this far, relatively, below the highest eigenvalue.</param>
internal sealed record EigenGoal(int Count, double Ceiling, double Residual, double AcceptedResidual, double Margin);

/// <summary>
/// Finds the lowest positive eigenvalues of K·x = λ·B·x with block Lanczos. That method is slow where eigenvalues lie
/// close together, or where negative ones lie much nearer to zero. The problem is then shifted to just below the lowest
/// eigenvalue. A Sturm sequence check confirms that none was missed.
/// </summary>
internal sealed class EigenvalueSearch<TPencil> : IDisposable
    where TPencil : class, IShiftedPencil
{
    // This bounds the time. Each attempt after the first has a better shift, a better start or more steps.
    private const int MostAttempts = 6;

    // Well separated eigenvalues converge within the base number of steps, plus one for each that is wanted. A step
    // advances one starting block only, so each of those needs steps of its own.
    private const int BaseSteps = 30, StepsPerStartingBlock = 10;

    // The Krylov basis holds at most about this many rows of 32 bytes, which is 640 MB.
    private const int MostBlockRows = 20_000_000;

    // The count of negative pivots can be trusted at this multiple of the round-off from an eigenvalue. If that margin
    // is more than half of the eigenvalue, the count tells nothing.
    private const double RoundOffMargin = 20, LargestMargin = 0.5;

    // With more round-off than this, a failed factorization no longer shows that a shift is too high.
    private const double LargestRoundOffToShift = 1e-3;

    // The first trial goes this share of the way to the estimate of the lowest eigenvalue, which is too high if
    // anything. Beyond the second share, a closer shift would only make K − σ·B nearly singular.
    private const double FirstTrialShare = 0.95, ClosestShare = 0.998;

    // Each trial costs a factorization, so the bisection ends once the lowest eigenvalue is known within this ratio.
    private const double NarrowBracket = 1.5;

    // While no trial has succeeded, the shift is divided by 2, 8, 32, … up to 2¹⁰. So the trials span over 10¹⁰⁰.
    private const int MostTrials = 40, MostHalvingsPerTrial = 10;

    private readonly IShiftableProblem<TPencil> problem;
    private readonly EigenGoal goal;
    private readonly double roundOff;
    private readonly CancellationToken token;
    private int wanted, seed;
    private bool isCounted;

    /// <summary>Searches at once. It takes over the pencil to start from, whose shift may be 0.</summary>
    public EigenvalueSearch(IShiftableProblem<TPencil> problem, TPencil start, EigenGoal goal, CancellationToken token)
    {
        (this.problem, this.goal, this.token) = (problem, goal, token);
        (Pencil, roundOff, wanted) = (start, start.RoundOff, goal.Count);
        Search(guesses: [], randomBlocks: 1);
    }

    /// <summary>The pencil that the <see cref="Pairs"/> belong to.</summary>
    public TPencil Pencil { get; private set; }

    /// <summary>By ascending λ.</summary>
    public EigenPair[] Pairs { get; private set; } = [];

    public bool IsConverged =>
        Pairs.Length >= wanted && Array.TrueForAll(Pairs, pair => pair.Residual <= goal.AcceptedResidual);

    /// <summary>λ = σ + 1/μ.</summary>
    public double EigenvalueOf(EigenPair pair) => Pencil.Shift + 1 / pair.Value;

    /// <summary>
    /// Counts the eigenvalues below the highest one found, and searches again while there are more than were found.
    /// Returns false if that cannot be settled.
    /// </summary>
    public bool ConfirmNoneMissed()
    {
        double margin = Math.Max(goal.Margin, RoundOffMargin * roundOff);
        for (int attempt = 0; attempt < MostAttempts && Pairs.Length > 0; attempt++)
        {
            if (margin > LargestMargin)
            {
                // Without a count, more starting vectors at least make a missed eigenvalue unlikely.
                Search(Pairs, BlocksFor(wanted));
                return false;
            }

            double[] found = [.. Pairs.Select(EigenvalueOf)];
            double limit = LimitOfCount(found, margin);
            int missed = problem.CountBelow(limit) - found.Count(eigenvalue => eigenvalue < limit);
            if (missed <= 0)
                return true;
            Search(Pairs, BlocksFor(Math.Min(missed, wanted)));
        }

        return wanted == 0;
    }

    public void Dispose() => Pencil.Dispose();

    private static int BlocksFor(int vectors) => (vectors + Block.Width - 1) / Block.Width;

    /// <summary>
    /// One margin below the highest eigenvalue. If that is within a third of a margin of another eigenvalue, whose side
    /// would then be in doubt, the limit moves to half a margin below that one.
    /// </summary>
    private static double LimitOfCount(double[] ascending, double margin)
    {
        double limit = ascending[^1] * (1 - margin);
        for (int i = ascending.Length - 1; i >= 0; i--)
        {
            if (Math.Abs(ascending[i] - limit) < margin / 3 * limit)
                limit = ascending[i] * (1 - margin / 2);
        }

        return limit;
    }

    private void Search(EigenPair[] guesses, int randomBlocks)
    {
        for (int attempt = 0; attempt < MostAttempts; attempt++)
        {
            // A better shift usually helps more than more steps do, so those grow with every second attempt only.
            int startingBlocks = randomBlocks + BlocksFor(guesses.Length);
            int steps = (BaseSteps + wanted) * (1 + attempt / 2) + StepsPerStartingBlock * startingBlocks;
            int fitInMemory = 2 * startingBlocks + wanted + MostBlockRows / (Pencil.Size + 1);
            double floor = 1 / (goal.Ceiling - Pencil.Shift);
            var request = new EigenRequest(wanted, floor, goal.Residual, Math.Min(steps, fitInMemory))
            {
                Guesses = [.. guesses.Select(pair => pair.Vector)],
                RandomBlocks = randomBlocks,
                Seed = ++seed,
            };
            Pairs = BlockLanczos.Largest(Pencil, request, token);

            // There may be fewer eigenvalues below the ceiling than were asked for.
            if (!IsConverged && !isCounted)
                (wanted, isCounted) = (Math.Min(wanted, problem.CountBelow(goal.Ceiling)), true);
            Pairs = [.. Pairs.Take(wanted)];
            if (IsConverged || attempt == MostAttempts - 1)
                return;

            // A pencil may store its vectors in coordinates of its own, so they are of no use after a shift.
            guesses = TryShiftCloser() ? [] : Pairs;
        }
    }

    /// <summary>Moves the shift up toward the lowest eigenvalue, by bisection on a logarithmic scale.</summary>
    private bool TryShiftCloser()
    {
        double lower = Pencil.Shift, upper = Pairs.Length > 0 ? EigenvalueOf(Pairs[0]) : goal.Ceiling;
        if (lower > ClosestShare * upper || roundOff > LargestRoundOffToShift)
            return false;
        TPencil? best = null;
        double shift = lower + FirstTrialShare * (upper - lower);
        for (int trial = 0; trial < MostTrials && (best is null || upper > NarrowBracket * lower); trial++)
        {
            if (problem.TryShift(shift) is { } pencil)
            {
                best?.Dispose();
                (best, lower) = (pencil, shift);
            }
            else
            {
                upper = shift;
            }

            int halvings = Math.Min(1 + 2 * trial, MostHalvingsPerTrial);
            shift = lower > 0 ? Math.Sqrt(lower * upper) : upper / Math.Pow(2, halvings);
        }

        if (best is null)
            return false;
        Pencil.Dispose();
        Pencil = best;
        return true;
    }
}
