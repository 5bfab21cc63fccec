namespace BaustatikFem.Sparse;

public class OrderingTests
{
    // Large enough for nested dissection.
    private const int Cells = 100;

    private static readonly TestSystem Square = TestSystem.Grid(Cells, Cells);

    [Fact]
    public void The_analysis_counts_the_fill_of_an_elimination_done_entry_by_entry()
    {
        for (int seed = 0; seed < 100; seed++)
        {
            var pattern = TestSystem.Scattered(seed).Pattern;
            var order = Ordering.MinimumDegree(pattern);
            if (seed % 2 == 0)
                new Random(seed).Shuffle(order);
            Assert.Equal(EntriesOfFactor(pattern, order), SymbolicFactor.Analyse(pattern, order).NonZeroCount);
        }
    }

    [Fact]
    public void The_sets_along_a_chain_stay_short()
    {
        var strip = TestSystem.Grid(1, 500);
        using var scratch = new Scratch();
        var tree = new EliminationTree(strip.Pattern, [.. Enumerable.Range(0, strip.Size)], scratch, default);
        Assert.All(tree.Nodes.ToArray(), node => Assert.InRange(tree.SetOf(node).Length, 1, 100));
    }

    [Fact]
    public void Minimum_degree_leaves_a_tree_without_fill()
    {
        const int size = 500;
        var random = new Random(1);
        int[] branches = [.. Enumerable.Range(1, size - 1).SelectMany(node => new[] { node, random.Next(node) })];
        var pattern = SparsePattern.FromElements(size, branches, 2);
        Assert.Equal(2 * size - 1, SymbolicFactor.Analyse(pattern, Ordering.MinimumDegree(pattern)).NonZeroCount);
    }

    [Fact]
    public void Unknowns_that_run_along_lines_fill_no_more_than_if_all_members_shared_them()
    {
        // Six unknowns a joint, and one more for each of the three lines of members through it, as warping has.
        const int n = 9;
        SparsePattern Frame(bool isShared) => SparsePattern.FromElements(9 * n * n * n,
        [
            .. from node in Enumerable.Range(0, n * n * n)
               from axis in Enumerable.Range(0, 3)
               let step = (int)Math.Pow(n, axis)
               where node / step % n < n - 1
               from end in new[] { node, node + step }
               from own in Enumerable.Range(0, 9)
               select isShared || own < 6 || own == 6 + axis ? 9 * end + own : -1,
        ], 18);
        static long Fill(SparsePattern p) => SymbolicFactor.Analyse(p, Ordering.MinimumDegree(p)).NonZeroCount;
        Assert.InRange(Fill(Frame(isShared: false)), 1, Fill(Frame(isShared: true)));
    }

    [Fact]
    public void A_square_fills_less_than_under_George_s_dissection()
    {
        // George's count for a regular mesh of k × k nodes is 31/4·k²·log₂ k to leading order.
        const double k = 2 * Cells + 1;
        Assert.InRange(Square.Analyse().NonZeroCount, Square.Size, 31.0 / 4 * k * k * Math.Log2(k));
    }

    [Fact]
    public void A_square_is_cheaper_to_factorize_than_under_minimum_degree()
    {
        var byDegree = SymbolicFactor.Analyse(Square.Pattern, Ordering.MinimumDegree(Square.Pattern));
        Assert.True(Square.Analyse().Cost < byDegree.Cost);
    }

    [Theory]
    [InlineData(100)]
    [InlineData(4000)]
    public void A_strip_fills_less_than_its_narrowest_band(int length)
    {
        // Numbered across the strip, five nodes a row, no entry is more than 12 from the diagonal.
        var strip = TestSystem.Grid(length, 2);
        Assert.InRange(strip.Analyse().NonZeroCount, strip.Size, 13 * strip.Size);
    }

    [Theory]
    [InlineData(10, 10)]
    [InlineData(2000, 2)]
    [InlineData(40, 250)]
    [InlineData(Cells, Cells)]
    public void An_unknown_that_ties_a_whole_edge_adds_no_more_than_a_row(int cellsY, int cellsZ)
    {
        TestSystem free = TestSystem.Grid(cellsY, cellsZ), tied = TestSystem.Grid(cellsY, cellsZ, tiedEdge: true);
        tied.Y[0] = tied.Z[0] = 1e4;
        Assert.InRange(tied.Analyse().NonZeroCount, tied.Size, 1.1 * free.Analyse().NonZeroCount + free.Size);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(1e308)]
    [InlineData(double.NaN)]
    public void Wrong_coordinates_still_give_an_order(double scale)
    {
        var random = new Random(2);
        double[] Spoilt(double[] values) =>
            [.. values.Select(v => random.Next(50) == 0 ? scale * random.Next(200) : v)];
        var order = Ordering.ForMesh(Square.Pattern, Spoilt(Square.Y), Spoilt(Square.Z));
        Assert.Equal(Enumerable.Range(0, Square.Size), order.Order());
    }

    [Fact]
    public void A_cancelled_token_stops_ordering_and_analysis()
    {
        var (pattern, token) = (SparsePattern.FromElements(2, [0, 1], 2), new CancellationToken(true));
        Assert.Throws<OperationCanceledException>(() => Ordering.MinimumDegree(pattern, token));
        Assert.Throws<OperationCanceledException>(() => Ordering.ForMesh(Square.Pattern, Square.Y, Square.Z, token));
        Assert.Throws<OperationCanceledException>(() => SymbolicFactor.Analyse(pattern, [0, 1], token));
    }

    [Fact]
    public void A_list_that_is_no_order_is_refused()
    {
        var pattern = SparsePattern.FromElements(3, [0, 1, 2], 3);
        foreach (int[] order in new[] { [0, 1], [0, 1, 1], [0, 1, 3], new[] { 0, 1, -1 } })
            Assert.ThrowsAny<ArgumentException>(() => SymbolicFactor.Analyse(pattern, order));
    }

    [Fact]
    public void The_vertex_cut_is_as_small_as_the_best_of_all_subsets()
    {
        const int size = 11;
        for (int seed = 0; seed < 100; seed++)
        {
            var random = new Random(seed);
            int[] edges = [.. Enumerable.Range(0, 36).Select(_ => random.Next(size))];
            var graph = SparsePattern.FromElements(size, edges, 2).Rows;
            using var scratch = new Scratch();
            var cut = new VertexCut(size, graph.All.Length, scratch);
            for (int v = 0; v < size; v++)
            {
                foreach (int neighbour in graph[v][1..])
                    cut.AddNeighbour(neighbour);
                cut.EndVertex(isSource: v < 4, isSink: v >= size - 4);
            }

            cut.FindMaximumFlow();
            int found = Enumerable.Range(0, size).Where(cut.IsInCut).Sum(v => 1 << v);
            Assert.True(Parts(graph, found));
            int fewest = Enumerable.Range(0, 1 << size).Where(set => Parts(graph, set)).Min(int.PopCount);
            Assert.Equal(fewest, int.PopCount(found));
        }
    }

    /// <summary>
    /// Whether no path avoids the removed set and leads from the first four vertices to the last four.
    /// </summary>
    private static bool Parts(IndexLists graph, int removed)
    {
        int reached = 0b1111 & ~removed;
        for (int step = 0; step < graph.Count * graph.Count; step++)
        {
            if ((reached >> (step % graph.Count) & 1) == 0)
                continue;
            foreach (int neighbour in graph[step % graph.Count])
                reached |= 1 << neighbour & ~removed;
        }

        return reached >> (graph.Count - 4) == 0;
    }

    private static long EntriesOfFactor(SparsePattern pattern, int[] order)
    {
        var neighbours = Enumerable.Range(0, pattern.Size)
            .Select(row => pattern.Rows[row].ToArray().ToHashSet()).ToArray();
        long entries = 0;
        foreach (int pivot in order)
        {
            entries += neighbours[pivot].Count;
            foreach (int other in neighbours[pivot].Where(other => other != pivot))
            {
                neighbours[other].UnionWith(neighbours[pivot]);
                neighbours[other].Remove(pivot);
            }
        }

        return entries;
    }
}
