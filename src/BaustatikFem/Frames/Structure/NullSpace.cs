using BaustatikFem.Sparse;

namespace BaustatikFem;

/// <summary>
/// Finds a vector x with C·x = 0 by inverse iteration, for a sparse matrix C whose entries are at most about 1.
/// </summary>
internal static class NullSpace
{
    // The shift δ starts at about a hundred times the round-off of CᵀC. Thirty steps then remove every motion with a
    // singular value above about 10⁻⁷.
    private const double FirstShift = 3e-14;
    private const int Steps = 30;

    // No round-off explains a failure with a shift of this size.
    private const double LargestShift = 1e-9;

    // A step this small could not make x negligible in the steps that are left.
    private const double Settled = 1e-3 * Negligible;

    /// <summary>Entries below this are what is left of motions that the rows do resist.</summary>
    public const double Negligible = 1e-5;

    /// <summary>A random member of the null space, with entries of about 1; null if there is none.</summary>
    public static double[]? Find(IReadOnlyList<LinearForm> rows, int size, CancellationToken token)
    {
        // x ← x − (CᵀC + δ)⁻¹·Cᵀ(C·x) shrinks a motion with singular value σ by δ / (σ² + δ), and keeps a null motion.
        using var factor = FactorizeNormalMatrix(rows, size, token);

        // The seed is fixed, so that the same frame always gets the same message.
        var random = new Random(1);
        double[] x = [.. Enumerable.Range(0, size).Select(_ => 0.5 + random.NextDouble())], step = new double[size];
        for (int i = 0; i < Steps; i++)
        {
            Array.Clear(step);
            foreach (var row in rows)
                row.AddForce(row.ValueAt(x), step);
            factor.Solve(step);
            for (int j = 0; j < size; j++)
                x[j] -= step[j];
            if (x.Max(Math.Abs) < Negligible)
                return null;
            if (step.Max(Math.Abs) < Settled)
                break;
        }

        return x;
    }

    private static CholeskyFactor FactorizeNormalMatrix(
        IReadOnlyList<LinearForm> rows, int size, CancellationToken token)
    {
        Connection[] connections = [.. rows.Select(row => new Connection([row], size))];
        var symbolic = Connection.Analyse(connections, size);
        var matrix = new SymmetricMatrix(symbolic.Pattern);
        foreach (var connection in connections)
            connection.Assemble([1], matrix);
        for (double shift = FirstShift; ; shift *= 10)
        {
            for (int i = 0; i < size; i++)
                matrix.AddDiagonal(i, shift * Math.Max(1, matrix.Diagonal(i)));
            try
            {
                return CholeskyFactor.Factorize(symbolic, matrix, token);
            }
            catch (PivotException) when (shift < LargestShift)
            {
                // Round-off outweighed the shift: go on with a larger one.
            }
        }
    }
}
