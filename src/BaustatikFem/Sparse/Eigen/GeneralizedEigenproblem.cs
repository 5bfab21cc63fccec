using System.Runtime.Intrinsics;

namespace BaustatikFem.Sparse.Eigen;

/// <summary>λ and x with K·x = λ·B·x and xᵀ·K·x = 1. An eigenvalue lies within about Residual·λ of λ.</summary>
internal sealed record Eigenmode(double Eigenvalue, double[] Vector, double Residual);

/// <param name="Modes">By ascending eigenvalue.</param>
/// <param name="IsConverged">
/// True if all modes meet the tolerance, and a Sturm sequence check found no eigenvalue missing among them.
/// </param>
internal sealed record Eigensolution(Eigenmode[] Modes, bool IsConverged);

/// <summary>
/// K·x = λ·B·x for a positive definite K and any symmetric B on the same pattern. For vibration, B is the mass matrix
/// and λ = ω². For buckling, B is the geometric stiffness with compression positive, and λ is the load factor.
/// B may be singular or indefinite.
/// </summary>
internal sealed class GeneralizedEigenproblem(SymbolicFactor symbolic, SymmetricMatrix k, SymmetricMatrix b)
{
    /// <summary>These two bound time and memory. Each attempt after the first has a better shift or start.</summary>
    private const int MostAttempts = 5, StepsPerAttempt = 30;

    /// <summary>
    /// A shift is this share of a lower bound on the lowest eigenvalue, and that bound is this share of an upper one.
    /// A closer shift would converge faster, but leaves K − σ·B so nearly singular that higher modes lose digits.
    /// </summary>
    private const double ShiftRatio = 0.97;

    /// <summary>While no lower bound is known, each trial divides the upper bound by this.</summary>
    private const double BracketStep = 100;

    /// <summary>Enough to cross the whole range of doubles in such steps, and then to bisect.</summary>
    private const int MostBisections = 330;

    /// <summary>The Sturm check stays this many tolerances away from each eigenvalue that was found.</summary>
    private const double SturmMargin = 10;

    /// <summary>If a pivot of the count is exactly zero, it is repeated this much lower, relatively.</summary>
    private const double PivotNudge = 1e-9;

    /// <summary>
    /// The lowest positive eigenvalues: <paramref name="count"/> of them, or all below <paramref name="ceiling"/> if
    /// those are fewer. The ceiling must be finite, since round-off turns B's zero eigenvalues into very large λ.
    /// </summary>
    /// <exception cref="PivotException">K is not positive definite.</exception>
    public Eigensolution Lowest(int count, double ceiling, double tolerance, CancellationToken token = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        if (!(ceiling > 0 && double.IsFinite(ceiling)))
            throw new ArgumentOutOfRangeException(nameof(ceiling));

        Eigenmode[] modes = [];
        double shift = 0;
        for (int attempt = 0; attempt < MostAttempts; attempt++)
        {
            // A block of random vectors finds up to four copies of a repeated eigenvalue.
            int randomBlocks = attempt == 0 ? 1 : (count + Block.Width - 1) / Block.Width;
            int steps = (StepsPerAttempt + count) * (1 + attempt);
            EigenRequest request = new(count, 1 / (ceiling - shift), tolerance / 2, steps)
            {
                Guesses = [.. modes.Select(mode => mode.Vector)],
                RandomBlocks = randomBlocks,
                Seed = attempt,
            };
            modes = SolveShifted(shift, request, token);

            if (modes.Length < count)
                count = Math.Min(count, CountBelow(ceiling, token));
            if (count == 0)
                return new([], true);
            modes = [.. modes.Take(count)];
            bool isAccurate = modes.Length == count && modes.All(mode => mode.Residual <= tolerance);
            if (isAccurate && IsNoneMissing(modes, SturmMargin * tolerance, token))
                return new(modes, true);

            // Lanczos is slow where eigenvalues lie close together, or where negative ones lie much nearer to zero.
            if (shift == 0)
                shift = ShiftBelowLowest(modes.Length > 0 ? modes[0].Eigenvalue : ceiling, token);
        }

        return new(modes, false);
    }

    /// <summary>The number of eigenvalues between 0 and σ: that of the negative pivots of K − σ·B.</summary>
    public int CountBelow(double sigma, CancellationToken token = default)
    {
        try
        {
            return Inertia.CountNegative(symbolic, k.Plus(-sigma, b), token);
        }
        catch (PivotException)
        {
            return Inertia.CountNegative(symbolic, k.Plus(-sigma * (1 - PivotNudge), b), token);
        }
    }

    /// <summary>Shift and invert: the largest μ of B·x = μ·(K − σ·B)·x give the lowest λ = σ + 1/μ.</summary>
    private Eigenmode[] SolveShifted(double shift, EigenRequest request, CancellationToken token)
    {
        var shifted = k.Plus(-shift, b);
        using var factor = CholeskyFactor.Factorize(symbolic, shifted, token);
        return Array.ConvertAll(BlockLanczos.Largest(new Pencil(shifted, factor, b), request, token), pair =>
        {
            // xᵀ·(K − σ·B)·x = 1 and xᵀ·B·x = μ, so xᵀ·K·x = 1 + σ·μ.
            double norm = Math.Sqrt(1 + shift * pair.Value);
            return new Eigenmode(shift + 1 / pair.Value, Array.ConvertAll(pair.Vector, x => x / norm), pair.Residual);
        });
    }

    /// <summary>Counts the eigenvalues up to just below the highest one found, and compares.</summary>
    private bool IsNoneMissing(Eigenmode[] modes, double margin, CancellationToken token)
    {
        double limit = modes[^1].Eigenvalue;
        int foundBelow = modes.Length;
        while (foundBelow > 0 && modes[foundBelow - 1].Eigenvalue * (1 + margin) >= limit)
            limit = modes[--foundBelow].Eigenvalue / (1 + margin);
        return CountBelow(limit, token) == foundBelow;
    }

    /// <summary>Bisects between zero and an upper bound on the lowest eigenvalue, on a logarithmic scale.</summary>
    private double ShiftBelowLowest(double upper, CancellationToken token)
    {
        double lower = 0;
        for (int step = 0; step < MostBisections && lower < ShiftRatio * upper; step++)
        {
            double trial = lower > 0 ? Math.Sqrt(lower) * Math.Sqrt(upper) : upper / BracketStep;
            if (CountBelow(trial, token) == 0)
                lower = trial;
            else
                upper = trial;
        }

        return ShiftRatio * lower;
    }

    private sealed class Pencil(SymmetricMatrix a, CholeskyFactor factorOfA, SymmetricMatrix b) : IPencil
    {
        public int Size => a.Size;

        public double Diagonal(int unknown) => a.Diagonal(unknown);

        public void MultiplyA(Vector256<double>[] x, Vector256<double>[] product) => a.Multiply(x, product);

        public void MultiplyB(Vector256<double>[] x, Vector256<double>[] product) => b.Multiply(x, product);

        public void SolveA(Vector256<double>[] x) => factorOfA.Solve(x, x);
    }
}
