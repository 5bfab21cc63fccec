namespace BaustatikFem.Sparse;

public class ElementMatricesTests
{
    private const int PerElement = 5;

    /// <summary>The unknowns are drawn at random, so that some are left out and some come twice.</summary>
    [Theory]
    [InlineData(1, 8)]
    [InlineData(2, 60)]
    [InlineData(3, 400)]
    public void Their_factor_solves_the_equations_of_their_sum(int seed, int size)
    {
        Random random = new(seed);
        int[] unknowns = [.. Enumerable.Range(0, PerElement * size)
            .Select(i => i % PerElement == 0 ? i / PerElement : random.Next(-size / 4, size))];
        var pattern = SparsePattern.FromElements(size, unknowns, PerElement);
        SymmetricMatrix sum = new(pattern);
        using ElementMatrices elements = new(pattern, PerElement);
        for (int element = 0; element < size; element++)
        {
            // A dominant diagonal makes each matrix positive definite.
            var lower = new double[ElementMatrices.EntryCount(PerElement)];
            var full = new double[PerElement * PerElement];
            for (int i = 0; i < lower.Length; i++)
                lower[i] = random.NextDouble() - 0.5;
            for (int i = 0; i < PerElement; i++)
                lower[ElementMatrices.IndexOf(i, i)] += PerElement;
            for (int i = 0; i < full.Length; i++)
                full[i] = lower[ElementMatrices.IndexOf(i / PerElement, i % PerElement)];
            elements.Set(element, unknowns.AsSpan(PerElement * element, PerElement), lower);
            sum.Add(unknowns.AsSpan(PerElement * element, PerElement), full);
        }

        elements.AddDiagonal(3, 7);
        sum.AddDiagonal(3, 7);
        double[] exact = [.. Enumerable.Range(0, size).Select(_ => random.NextDouble())], x = new double[size];
        sum.Multiply(exact, x);
        var symbolic = SymbolicFactor.Analyse(pattern, Ordering.MinimumDegree(pattern));
        using var factor = CholeskyFactor.Factorize(symbolic, elements);
        factor.Solve(x);
        for (int i = 0; i < size; i++)
        {
            Close.Absolute(exact[i], x[i], 1e-12);
            Close.Relative(sum.Diagonal(i), elements.Diagonal[i], 1e-13);
        }
    }
}
