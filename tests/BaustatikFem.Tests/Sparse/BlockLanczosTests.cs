using System.Runtime.Intrinsics;

namespace BaustatikFem.Sparse.Eigen;

public class BlockLanczosTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(6)]
    [InlineData(400)]
    public void Finds_the_largest_eigenvalues_of_a_badly_scaled_pencil(int size)
    {
        var pairs = BlockLanczos.Largest(new Diagonals(size, i => 1.0 / (1 + i)), new(5, 1e-9, 1e-10, 100));

        Assert.Equal(Math.Min(size, 5), pairs.Length);
        for (int i = 0; i < pairs.Length; i++)
        {
            Close.Relative(1.0 / (1 + i), pairs[i].Value, 1e-12);
            Close.Relative(1, Math.Abs(pairs[i].Vector[i]) * Math.Sqrt(Diagonals.A(i)), 1e-9);
            Assert.InRange(pairs[i].Residual, 0, 1e-9);
        }
    }

    [Fact]
    public void Enough_random_blocks_find_every_copy_of_a_repeated_eigenvalue()
    {
        var pencil = new Diagonals(500, i => i < 7 ? 2 : 7.0 / i);

        var pairs = BlockLanczos.Largest(pencil, new(8, 1e-9, 1e-8, 100) { RandomBlocks = 2 });

        Assert.Equal([2, 2, 2, 2, 2, 2, 2, 1], pairs.Select(pair => Math.Round(pair.Value, 9)));
    }

    [Fact]
    public void Zero_and_negative_eigenvalues_are_left_out()
    {
        var pairs = BlockLanczos.Largest(new Diagonals(30, i => i == 9 ? 3 : -(i % 2)), new(4, 1e-9, 1e-8, 100));

        Close.Relative(3, Assert.Single(pairs).Value, 1e-12);
    }

    [Fact]
    public void A_search_that_is_cut_short_says_how_far_off_it_may_be()
    {
        var pair = BlockLanczos.Largest(new Diagonals(2000, i => 1 - i * 1e-3), new(1, 1e-9, 1e-12, 4))[0];

        Assert.InRange(pair.Residual, 1e-3, 1);
        Assert.InRange(pair.Value, 0.5, 1);
    }

    /// <summary>Diagonal A and B, with the given eigenvalue for each unknown.</summary>
    private sealed class Diagonals(int size, Func<int, double> eigenvalue) : IPencil
    {
        public int Size => size;

        public static double A(int unknown) => Math.Pow(10, unknown * 7 % 23 - 11);

        public double Diagonal(int unknown) => A(unknown);

        public void MultiplyA(Vector256<double>[] x, Vector256<double>[] product) => Scale(x, product, A);

        public void MultiplyB(Vector256<double>[] x, Vector256<double>[] product) =>
            Scale(x, product, i => A(i) * eigenvalue(i));

        public void SolveA(Vector256<double>[] x) => Scale(x, x, i => 1 / A(i));

        private void Scale(Vector256<double>[] x, Vector256<double>[] product, Func<int, double> factor)
        {
            for (int i = 0; i < size; i++)
                product[i] = factor(i) * x[i];
        }
    }
}
