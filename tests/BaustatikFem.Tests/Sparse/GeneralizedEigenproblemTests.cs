namespace BaustatikFem.Sparse.Eigen;

/// <summary>
/// K is a chain of n unknowns and n + 1 unit springs between two walls, with the eigenvalues 2 − 2·cos(jπ/(n + 1)).
/// Several such chains stand side by side, and B is a multiple of the identity on each.
/// </summary>
public class GeneralizedEigenproblemTests
{
    private const int Length = 60;

    [Theory]
    [InlineData(new[] { 1.0 }, 7)]
    [InlineData(new[] { 1.0, 0, -1 }, 5)]
    [InlineData(new[] { 1.0, 1, 1, 1, 1, 1, 1, 1, 1 }, 11)]
    [InlineData(new[] { 1.0, -1e6, -2e6, -3e6, -4e6, -5e6, -6e6, -7e6, -8e6 }, 2)]
    public void Finds_the_lowest_positive_eigenvalues_with_all_their_copies(double[] weights, int count)
    {
        var (problem, k, b) = Chains(weights);

        var solution = problem.Lowest(count, 1e9, 1e-7);

        double[] exact = [.. weights.Where(weight => weight > 0)
            .SelectMany(weight => Enumerable.Range(1, Length).Select(j => OfChain(j) / weight)).Order().Take(count)];
        Assert.True(solution.IsConverged);
        Assert.Equal(count, solution.Modes.Length);
        double[] kx = new double[k.Size], bx = new double[k.Size];
        foreach (var (eigenvalue, mode) in exact.Zip(solution.Modes))
        {
            Close.Relative(eigenvalue, mode.Eigenvalue, 1e-9);
            k.Multiply(mode.Vector, kx);
            b.Multiply(mode.Vector, bx);
            Close.Relative(1, mode.Vector.Zip(kx, (x, y) => x * y).Sum(), 1e-8);
            Close.Relative(1 / eigenvalue, mode.Vector.Zip(bx, (x, y) => x * y).Sum(), 1e-8);
        }
    }

    [Fact]
    public void A_thousand_eigenvalues_within_one_percent_are_told_apart()
    {
        const int Size = 1000;
        var pattern = SparsePattern.FromElements(Size, [.. Enumerable.Range(0, Size)], 1);
        SymmetricMatrix k = new(pattern), b = new(pattern);
        for (int i = 0; i < Size; i++)
        {
            k.AddDiagonal(i, 1 + 1e-5 * i);
            b.AddDiagonal(i, 1);
        }

        var solution = new GeneralizedEigenproblem(Analysed(pattern), k, b).Lowest(2, 10, 1e-7);

        Assert.True(solution.IsConverged);
        Assert.Equal([1, 1.00001], solution.Modes.Select(mode => Math.Round(mode.Eigenvalue, 8)));
    }

    [Fact]
    public void Only_eigenvalues_between_zero_and_the_ceiling_are_given()
    {
        var some = Chains([1]).Problem.Lowest(10, (OfChain(3) + OfChain(4)) / 2, 1e-7);
        var none = Chains([-1, 0]).Problem.Lowest(3, 1e9, 1e-7);
        Assert.Equal((3, true), (some.Modes.Length, some.IsConverged));
        Assert.Equal((0, true), (none.Modes.Length, none.IsConverged));
    }

    [Fact]
    public void A_tolerance_that_cannot_be_met_is_reported() =>
        Assert.False(Chains([1]).Problem.Lowest(2, 1e9, 1e-20).IsConverged);

    private static double OfChain(int j) => 2 - 2 * Math.Cos(j * Math.PI / (Length + 1));

    private static SymbolicFactor Analysed(SparsePattern pattern) =>
        SymbolicFactor.Analyse(pattern, Ordering.MinimumDegree(pattern));

    private static (GeneralizedEigenproblem Problem, SymmetricMatrix K, SymmetricMatrix B) Chains(double[] weights)
    {
        static int Unknown(int chain, int i) => i is < 0 or Length ? -1 : Length * chain + i;
        int[][] springs =
        [
            .. from chain in Enumerable.Range(0, weights.Length)
               from i in Enumerable.Range(0, Length + 1)
               select new[] { Unknown(chain, i - 1), Unknown(chain, i) },
        ];
        var pattern = SparsePattern.FromElements(Length * weights.Length, [.. springs.SelectMany(ends => ends)], 2);
        SymmetricMatrix k = new(pattern), b = new(pattern);
        foreach (int[] ends in springs)
            k.Add(ends, [1, -1, -1, 1]);
        for (int i = 0; i < pattern.Size; i++)
            b.AddDiagonal(i, weights[i / Length]);
        return (new(Analysed(pattern), k, b), k, b);
    }
}
