using BaustatikFem.Sparse;

namespace BaustatikFem;

/// <summary>Finds x with C·x = 0, for sparse rows C whose entries are at most about 1.</summary>
internal static class NullSpace
{
    private const int Steps = 30;

    /// <summary>Entries below this are what is left of motions that the rows do resist.</summary>
    public const double Negligible = 1e-5;

    /// <summary>A random member of the null space, with entries of about 1; null if there is none.</summary>
    public static double[]? Find(IReadOnlyList<LinearForm> rows, int size, CancellationToken token)
    {
        // x ← x − (CᵀC + δ)⁻¹·Cᵀ(C·x) shrinks a motion with singular value σ by δ / (σ² + δ), and keeps a null motion.
        using var factor = FactorizeNormalMatrix(rows, size, token);
        var random = new Random(1);
        double[] x = [.. Enumerable.Range(0, size).Select(_ => 0.5 + random.NextDouble())], step = new double[size];
        for (int i = 0; i < Steps; i++)
        {
            Array.Clear(step);
            foreach (var row in rows)
                row.Spread(row.ValueAt(x), step);
            factor.Solve(step);
            for (int j = 0; j < size; j++)
                x[j] -= step[j];
            if (x.Max(Math.Abs) < Negligible)
                return null;
            if (step.Max(Math.Abs) < 1e-3 * Negligible)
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
        for (double shift = 3e-14; ; shift *= 10)
        {
            for (int i = 0; i < size; i++)
                matrix.AddDiagonal(i, shift * Math.Max(1, matrix.Diagonal(i)));
            try
            {
                return CholeskyFactor.Factorize(symbolic, matrix, token);
            }
            catch (PivotException) when (shift < 1e-9)
            {
                // Round-off outweighed the shift: go on with a larger one.
            }
        }
    }
}
