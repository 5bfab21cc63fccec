using System.Runtime.Intrinsics;
using BaustatikFem.Sparse;
using BaustatikFem.Sparse.Eigen;

namespace BaustatikFem;

/// <summary>
/// Solves a condensed system. The factor of a finely divided or very unevenly stiff frame has lost digits; it then
/// serves as the preconditioner of conjugate gradients on the part-by-part product, which has not.
/// </summary>
internal sealed class SystemSolver : IDisposable
{
    private const int MostIterations = 400;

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
        TryCreate(system, token) ?? TryCreate(system, 4e-15, token) ?? TryCreate(system, 1e-13, token)
        ?? throw IllConditioned();

    /// <summary>Null unless the system is positive definite.</summary>
    public static SystemSolver? TryCreate(CondensedSystem system, CancellationToken token) =>
        TryCreate(system, 0, token);

    /// <summary>A solver that borrows this factor, if the other system is the same to within that error.</summary>
    public SystemSolver? TryLend(CondensedSystem other, double error) =>
        other.Unknowns == System.Unknowns && new SystemSolver(other, factor, Diagonal, false, token) is var solver
        && solver.RoundOff <= Math.Max(error, 2 * RoundOff)
            ? solver
            : null;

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

    private static Vector256<double> Ratio(Vector256<double> a, Vector256<double> b) =>
        Vector256.ConditionalSelect(Vector256.Equals(b, Vector256<double>.Zero), Vector256<double>.Zero, a / b);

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
            var turn = Ratio(next, energy);
            for (int i = 0; i < Size; i++)
                p[i] = z[i] + turn * p[i];
            energy = next;
        }
    }
}
