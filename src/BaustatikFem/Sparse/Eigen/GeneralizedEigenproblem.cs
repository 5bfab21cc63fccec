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
    /// <summary>
    /// The Sturm check stays this many tolerances below the highest eigenvalue, but at most a quarter.
    /// </summary>
    private const double SturmMargin = 10, LargestMargin = 0.25;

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

        double margin = Math.Min(SturmMargin * tolerance, LargestMargin);
        EigenGoal goal = new(count, ceiling, Residual: tolerance / 2, AcceptedResidual: tolerance, margin);
        using var search = new EigenvalueSearch<Pencil>(new Problem(this, token), Shifted(0, token), goal, token);
        bool isComplete = search.ConfirmNoneMissed();
        var modes = Array.ConvertAll(search.Pairs, pair =>
        {
            // xᵀ·(K − σ·B)·x = 1 and xᵀ·B·x = μ, so xᵀ·K·x = 1 + σ·μ.
            double norm = Math.Sqrt(1 + search.Pencil.Shift * pair.Value);
            double[] vector = Array.ConvertAll(pair.Vector, x => x / norm);
            return new Eigenmode(search.EigenvalueOf(pair), vector, pair.Residual);
        });
        return new(modes, isComplete && search.IsConverged);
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

    /// <exception cref="PivotException">K − σ·B is not positive definite.</exception>
    private Pencil Shifted(double shift, CancellationToken token)
    {
        var shifted = k.Plus(-shift, b);
        return new(shift, shifted, CholeskyFactor.Factorize(symbolic, shifted, token), b);
    }

    private sealed class Problem(GeneralizedEigenproblem owner, CancellationToken token) : IShiftableProblem<Pencil>
    {
        public int CountBelow(double limit) => owner.CountBelow(limit, token);

        public Pencil? TryShift(double shift)
        {
            try
            {
                return owner.Shifted(shift, token);
            }
            catch (PivotException)
            {
                return null;
            }
        }
    }

    private sealed class Pencil(double shift, SymmetricMatrix a, CholeskyFactor factorOfA, SymmetricMatrix b)
        : IShiftedPencil
    {
        public double Shift => shift;

        public double RoundOff => 0;

        public int Size => a.Size;

        public double Diagonal(int unknown) => a.Diagonal(unknown);

        public void MultiplyA(Vector256<double>[] x, Vector256<double>[] product) => a.Multiply(x, product);

        public void MultiplyB(Vector256<double>[] x, Vector256<double>[] product) => b.Multiply(x, product);

        public void SolveA(Vector256<double>[] x) => factorOfA.Solve(x, x);

        public void Dispose() => factorOfA.Dispose();
    }
}
