using System.Runtime.Intrinsics;

namespace BaustatikFem.Sparse;

public class CholeskyFactorTests
{
    private static readonly SolverSettings Alone = new() { Threads = 1 };

    private static readonly TestSystem[] Large =
        [TestSystem.Grid(45, 40), TestSystem.Grid(300, 2, tiedEdge: true), TestSystem.Lattice(6)];

    [Fact]
    public void Recovers_the_vectors_that_made_the_right_hand_sides_in_any_order_of_elimination()
    {
        for (int seed = 0; seed < 150; seed++)
        {
            var system = TestSystem.Scattered(seed);
            int[] shuffled = [.. Enumerable.Range(0, system.Size)];
            new Random(seed).Shuffle(shuffled);
            AssertSolves(system, system.Analyse(), Alone, 1 + seed % 17);
            AssertSolves(system, SymbolicFactor.Analyse(system.Pattern, shuffled), Eager(3), 2);
        }
    }

    [Theory]
    [InlineData((int)SimdLevel.Portable)]
    [InlineData((int)SimdLevel.Vector256)]
    [InlineData((int)SimdLevel.Vector512)]
    public void Each_set_of_kernels_solves_meshes_and_frames(int level)
    {
        foreach (var system in Large)
            AssertSolves(system, system.Analyse(), Alone with { Simd = (SimdLevel)level }, 3);
    }

    [Fact]
    public void Results_are_the_same_bit_for_bit_on_any_number_of_threads()
    {
        foreach (var system in Large)
        {
            var symbolic = system.Analyse();
            var load = TestSystem.RandomVector(new Random(1), 9 * system.Size);
            var expected = Solve(system, symbolic, Alone, load);
            foreach (int threads in new[] { 2, 3, 16 })
                Assert.True(expected.SequenceEqual(Solve(system, symbolic, Eager(threads), load)));
        }
    }

    [Fact]
    public void Interleaved_right_hand_sides_give_the_same_solutions_as_columns()
    {
        var system = TestSystem.Grid(5, 4);
        using var factor = CholeskyFactor.Factorize(system.Analyse(), system.Matrix);
        var columns = TestSystem.RandomVector(new Random(3), 4 * system.Size);
        var interleaved = Interleave();
        factor.Solve(interleaved, interleaved);
        factor.Solve(columns, 4);
        Assert.Equal(Interleave(), interleaved);

        Vector256<double>[] Interleave() => [.. Enumerable.Range(0, system.Size)
            .Select(i => Vector256.Create([.. columns.Where((_, k) => k % system.Size == i)]))];
    }

    [Fact]
    public void Substitution_in_two_halves_recovers_the_vector_that_made_the_right_hand_side()
    {
        foreach (var system in Large.Concat(Enumerable.Range(0, 40).Select(TestSystem.Scattered)))
        {
            using var factor = CholeskyFactor.Factorize(system.Analyse(), system.Matrix, Eager(2));
            var expected = TestSystem.RandomVector(new Random(5), system.Size);
            var block = Array.ConvertAll(system.Times(expected), Vector256.Create);
            factor.Solve(block, block);
            AssertClose(expected, Array.ConvertAll(block, lanes => lanes[3]));
        }
    }

    [Fact]
    public void Several_threads_can_solve_with_one_factor()
    {
        var system = Large[0];
        using var factor = CholeskyFactor.Factorize(system.Analyse(), system.Matrix);
        Parallel.For(0, 8, seed =>
        {
            var expected = TestSystem.RandomVector(new Random(seed), system.Size);
            var x = system.Times(expected);
            factor.Solve(x);
            AssertClose(expected, x);
        });
    }

    [Theory]
    [InlineData(-1e3)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void A_failed_pivot_names_the_same_unknown_on_any_number_of_threads(double spoiler)
    {
        var system = TestSystem.Grid(20, 20);
        var symbolic = system.Analyse();
        int[] spoilt = [50, 800, 1600];
        foreach (int unknown in spoilt)
            system.Matrix.AddDiagonal(unknown, spoiler);

        foreach (int threads in new[] { 1, 2, 5 })
        {
            var error = Assert.Throws<PivotException>(
                () => CholeskyFactor.Factorize(symbolic, system.Matrix, Eager(threads)));
            Assert.Equal(spoilt.MinBy(unknown => symbolic.SlotOf[unknown]), error.Unknown);
        }
    }

    [Fact]
    public void A_spring_is_singular_until_held()
    {
        var pattern = SparsePattern.FromElements(2, [0, 1], 2);
        var (symbolic, matrix) = (SymbolicFactor.Analyse(pattern, [0, 1]), new SymmetricMatrix(pattern));
        matrix.Add([0, 1], [1, -1, -1, 1]);
        Assert.Throws<PivotException>(() => CholeskyFactor.Factorize(symbolic, matrix));

        // A unit force on the free end stretches both springs: 1 + 1 / k.
        matrix.AddDiagonal(1, 1e-6);
        using var factor = CholeskyFactor.Factorize(symbolic, matrix);
        double[] column = [1, 0];
        factor.Solve(column);
        Close.Relative(1 + 1e6, column[0], 1e-9);
    }

    [Fact]
    public void A_system_without_unknowns_has_a_factor()
    {
        var system = new TestSystem(0, [-1, -1], 2);
        using var factor = CholeskyFactor.Factorize(system.Analyse(), system.Matrix, Eager(2));
        factor.Solve([], 3);
        Assert.Equal(0, factor.Size);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_cancelled_token_stops_the_factorization(int threads) =>
        Assert.Throws<OperationCanceledException>(() =>
            CholeskyFactor.Factorize(Large[0].Analyse(), Large[0].Matrix, Eager(threads), new CancellationToken(true)));

    [Fact]
    public void Misuse_is_refused_before_any_memory_is_touched()
    {
        var (system, other) = (TestSystem.Grid(2, 2), TestSystem.Grid(3, 3));
        Assert.Throws<ArgumentException>(() => CholeskyFactor.Factorize(system.Analyse(), other.Matrix));
        var factor = CholeskyFactor.Factorize(system.Analyse(), system.Matrix);
        Assert.Throws<ArgumentOutOfRangeException>(() => factor.Solve(new double[system.Size], 2));
        factor.Dispose();
        Assert.Throws<ObjectDisposedException>(() => factor.Solve(new double[system.Size]));
    }

    internal static SolverSettings Eager(int threads) => new() { Threads = threads, ParallelCost = 0 };

    private static void AssertSolves(TestSystem system, SymbolicFactor symbolic, SolverSettings settings, int count)
    {
        var expected = TestSystem.RandomVector(new Random(count), count * system.Size);
        AssertClose(expected, Solve(system, symbolic, settings, system.Times(expected)));
    }

    // The condition numbers are below 1,000.
    private static void AssertClose(double[] expected, double[] actual) =>
        Close.Absolute(0, Math.Sqrt(expected.Zip(actual, (a, b) => (a - b) * (a - b)).Average()), 1e-13);

    private static double[] Solve(TestSystem system, SymbolicFactor symbolic, SolverSettings settings, double[] load)
    {
        using var factor = CholeskyFactor.Factorize(symbolic, system.Matrix, settings);
        double[] x = [.. load];
        factor.Solve(x, load.Length / system.Size);
        return x;
    }
}
