using System.Runtime.Intrinsics;
using BaustatikFem.Sparse;
using BaustatikFem.Sparse.Eigen;

namespace BaustatikFem;

/// <summary>
/// Solves a condensed system by Cholesky's method. In a frame that is finely divided, or whose stiffnesses differ
/// widely, the factorization loses digits. It then serves only as the preconditioner of conjugate gradients, whose
/// products are formed element by element and keep their digits.
/// </summary>
internal sealed class SystemSolver : IDisposable
{
    // A usable preconditioner needs a few iterations for each digit, so this many mean that it has failed.
    private const int MostIterations = 400;

    // If round-off makes a pivot negative, the diagonal is raised by these shares: first by about twenty times the
    // precision of a double, then by more. The conjugate gradients remove the error that this brings.
    private const double SlightStiffening = 4e-15, StrongStiffening = 1e-13;

    private readonly CholeskyFactor? factor;
    private readonly bool ownsFactor;
    private readonly CancellationToken token;

    private SystemSolver(
        CondensedSystem system, CholeskyFactor? factor, double[] diagonal, bool owns, CancellationToken token)
    {
        (System, this.factor, Diagonal, ownsFactor, this.token) = (system, factor, diagonal, owns, token);
        RoundOff = Size == 0 ? 0 : MeasureRoundOff();
    }

    public CondensedSystem System { get; }

    public double[] Diagonal { get; }

    /// <summary>The relative error of a solution by the factor alone.</summary>
    public double RoundOff { get; }

    private int Size => Diagonal.Length;

    public static NoSolutionException IllConditioned() => new(
        "The stiffnesses in the frame differ by so much that round-off spoils the result. Make very stiff members and "
        + "springs softer or very soft ones stiffer, and merge very short members with their neighbours.");

    /// <summary>For a system that is known to be positive definite.</summary>
    /// <exception cref="NoSolutionException">Round-off makes it seem otherwise.</exception>
    public static SystemSolver Create(CondensedSystem system, CancellationToken token) =>
        TryCreate(system, token) ?? TryCreate(system, SlightStiffening, token)
        ?? TryCreate(system, StrongStiffening, token) ?? throw IllConditioned();

    /// <summary>Null unless the system is positive definite.</summary>
    public static SystemSolver? TryCreate(CondensedSystem system, CancellationToken token) =>
        TryCreate(system, 0, token);

    /// <summary>A solver that borrows this factorization, if that solves the other system to within an error.</summary>
    public SystemSolver? TryReuseFor(CondensedSystem other, double error)
    {
        if (other.Unknowns != System.Unknowns)
            return null;

        // Where the factorization is less accurate than that for its own system too, twice its error is accepted.
        var solver = new SystemSolver(other, factor, Diagonal, owns: false, token);
        return solver.RoundOff <= Math.Max(error, 2 * RoundOff) ? solver : null;
    }

    /// <summary>
    /// Replaces the forces on the free unknowns by displacements with at most the given relative error.
    /// </summary>
    public void Solve(Vector256<double>[] x, double error)
    {
        if (RoundOff <= error)
            Precondition(x, x);
        else
            Iterate(x, error);
    }

    public void Dispose()
    {
        if (ownsFactor)
            factor?.Dispose();
    }

    private static SystemSolver? TryCreate(CondensedSystem system, double stiffening, CancellationToken token)
    {
        if (system.NegativeInElements > 0)
            return null;
        if (system.Unknowns.FreeCount == 0)
            return new(system, null, [], true, token);
        var matrix = system.Assemble();
        double[] diagonal = [.. Enumerable.Range(0, matrix.Size).Select(matrix.Diagonal)];
        for (int i = 0; i < diagonal.Length && stiffening > 0; i++)
            matrix.AddDiagonal(i, stiffening * diagonal[i]);
        try
        {
            return new(
                system, CholeskyFactor.Factorize(system.Unknowns.Symbolic, matrix, token), diagonal, true, token);
        }
        catch (PivotException)
        {
            return null;
        }
    }

    /// <summary>a / b in each lane, and 0 where b is 0.</summary>
    private static Vector256<double> Ratio(Vector256<double> a, Vector256<double> b) =>
        Vector256.ConditionalSelect(Vector256.Equals(b, Vector256<double>.Zero), Vector256<double>.Zero, a / b);

    /// <summary>
    /// Solves for a random load, and returns the error of that solution in the energy norm, relative to its size.
    /// </summary>
    private double MeasureRoundOff()
    {
        var random = new Random(1);
        Vector256<double>[] b = new Vector256<double>[Size], x = [.. b], r = [.. b];
        var entries = Block.Entries(b);
        for (int i = 0; i < entries.Length; i++)
            entries[i] = (random.NextDouble() - 0.5) * Math.Sqrt(Diagonal[i / Block.Width]);
        Precondition(b, x);
        var energy = Block.Dots(b, x);
        System.Multiply(x, r);
        for (int i = 0; i < Size; i++)
            r[i] -= b[i];
        Precondition(r, x);
        return Math.Sqrt(Math.Abs(Vector256.Sum(Block.Dots(r, x)) / Vector256.Sum(energy)));
    }

    private void Precondition(Vector256<double>[] forces, Vector256<double>[] displacements) =>
        factor?.Solve(forces.AsSpan(0, Size), displacements.AsSpan(0, Size));

    /// <summary>Preconditioned conjugate gradients on four vectors at once. Each stops when it has converged.</summary>
    private void Iterate(Vector256<double>[] x, double error)
    {
        Vector256<double>[] r = x[..Size], p = new Vector256<double>[Size], z = new Vector256<double>[Size];
        x.AsSpan(0, Size).Clear();
        Precondition(r, p);
        var energy = Block.Dots(r, p);
        var goal = error * error * energy;
        for (int iteration = 0; !Vector256.LessThanOrEqualAll(energy, goal); iteration++)
        {
            token.ThrowIfCancellationRequested();
            if (iteration == MostIterations)
                throw IllConditioned();
            System.Multiply(p, z);
            var step = Ratio(energy, Block.Dots(p, z)) & Vector256.GreaterThan(energy, goal);
            for (int i = 0; i < Size; i++)
                (x[i], r[i]) = (x[i] + step * p[i], r[i] - step * z[i]);
            Precondition(r, z);
            var next = Block.Dots(r, z);
            var beta = Ratio(next, energy);
            for (int i = 0; i < Size; i++)
                p[i] = z[i] + beta * p[i];
            energy = next;
        }
    }
}
