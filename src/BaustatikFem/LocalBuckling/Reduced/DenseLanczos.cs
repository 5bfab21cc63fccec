using static BaustatikFem.DenseVectors;

namespace BaustatikFem;

/// <summary>
/// The largest eigenvalues of B·x = μ·A·x for small matrices, by Lanczos's method with full reorthogonalisation. It is
/// exact after as many steps as there are unknowns, and usually ends after ten. A double eigenvalue may come only once.
/// </summary>
internal static class DenseLanczos
{
    /// <summary>The error of an eigenvalue is about the square of this relative residual.</summary>
    private const double Residual = 1e-4;

    /// <summary>A test for convergence costs about as much as a step.</summary>
    private const int StepsBetweenTests = 4;

    /// <summary>Bisection from Gershgorin's bound reaches round-off in this many steps.</summary>
    private const int Bisections = 56;

    /// <summary>The fractional parts of its multiples give a start vector that favours no mode.</summary>
    private const double GoldenRatio = 0.6180339887498949;

    /// <summary>Up to <paramref name="count"/> eigenvalues above a floor, descending, with xᵀ·A·x = 1.</summary>
    public static List<(double Value, double[] Vector)> Largest(
        DenseSymmetric factorOfA, DenseSymmetric b, int count, double floor)
    {
        List<double[]> basis = [];
        List<double> diagonal = [], beside = [];
        var next = new double[b.Size];
        for (int i = 0; i < next.Length; i++)
            next[i] = (i + 1) * (i + 1) * GoldenRatio % 1 - 0.5;
        Normalise(next);
        while (true)
        {
            basis.Add(next);
            double[] x = [.. next];
            factorOfA.SolveUpper(x);
            next = b.Times(x);
            factorOfA.SolveLower(next);
            diagonal.Add(Dot(next, basis[^1]));
            Orthogonalise(next, basis);
            beside.Add(Normalise(next));
            bool isExact = basis.Count == b.Size || !(beside[^1] > 0);
            if (!isExact && (basis.Count % StepsBetweenTests != 0 || basis.Count <= StepsBetweenTests + count))
                continue;
            if (RitzPairs([.. diagonal], [.. beside], Math.Min(count, basis.Count), floor, isExact) is { } pairs)
                return pairs.ConvertAll(pair => (pair.Value, Expand(pair.Vector, basis, factorOfA)));
        }
    }

    /// <summary>The largest eigenpairs of the tridiagonal matrix; null if one has not yet converged.</summary>
    private static List<(double Value, double[] Vector)>? RitzPairs(
        double[] diagonal, double[] beside, int count, double floor, bool isExact)
    {
        List<(double Value, double[] Vector)> pairs = [];
        double bound = diagonal.Max(Math.Abs) + 2 * beside.Max();
        for (int rank = count - 1; rank >= 0 && bound > 0; rank--)
        {
            double value = Eigenvalue(diagonal, beside, rank, bound);
            double[] vector = Eigenvector(diagonal, beside, value, bound);
            if (!isExact && beside[^1] * Math.Abs(vector[^1]) > Residual * Math.Max(value, floor))
                return null;
            if (value > floor)
                pairs.Insert(0, (value, vector));
        }

        return pairs;
    }

    /// <summary>The eigenvalue with <paramref name="rank"/> others above it, by Sturm's count of the pivots.</summary>
    private static double Eigenvalue(double[] diagonal, double[] beside, int rank, double bound)
    {
        double low = -bound, high = bound;
        for (int step = 0; step < Bisections; step++)
        {
            double middle = (low + high) / 2, pivot = diagonal[0] - middle;
            int above = pivot >= 0 ? 1 : 0;
            for (int i = 1; i < diagonal.Length; i++)
            {
                pivot = diagonal[i] - middle - beside[i - 1] * beside[i - 1] / pivot;
                above += pivot >= 0 ? 1 : 0;
            }

            (low, high) = above > rank ? (middle, high) : (low, middle);
        }

        return high;
    }

    /// <summary>Two steps of inverse iteration.</summary>
    private static double[] Eigenvector(double[] diagonal, double[] beside, double value, double bound)
    {
        const double RoundOff = 1e-16;
        int size = diagonal.Length;
        double[] pivots = new double[size], x = new double[size];
        for (int i = 0; i < size; i++)
        {
            double pivot = diagonal[i] - value - (i > 0 ? beside[i - 1] * beside[i - 1] / pivots[i - 1] : 0);
            pivots[i] = Math.Abs(pivot) > RoundOff * bound ? pivot : -RoundOff * bound;
        }

        x[0] = 1;
        for (int step = 0; step < 2; step++)
        {
            for (int i = 1; i < size; i++)
                x[i] -= beside[i - 1] / pivots[i - 1] * x[i - 1];
            for (int i = size - 1; i >= 0; i--)
                x[i] = (x[i] - (i + 1 < size ? beside[i] * x[i + 1] : 0)) / pivots[i];
            Normalise(x);
        }

        return x;
    }

    private static double[] Expand(double[] coefficients, List<double[]> basis, DenseSymmetric factorOfA)
    {
        var x = new double[factorOfA.Size];
        for (int i = 0; i < coefficients.Length; i++)
            AddMultiple(x, coefficients[i], basis[i]);
        factorOfA.SolveUpper(x);
        return x;
    }
}
