namespace BaustatikFem.Sparse;

/// <summary>
/// The tree of supernodes as two halves that share no unknown, and the top that joins them. Two threads can substitute
/// in the halves at once. More parts would gain little, since the top grows with them and memory limits the speed.
/// </summary>
/// <param name="First">The supernodes of one half, ascending.</param>
/// <param name="Second">Those of the other.</param>
/// <param name="Top">All others, ascending.</param>
internal sealed record TreeHalves(int[] First, int[] Second, int[] Top)
{
    /// <summary>The best division is among the first few, since each further one only adds to the top.</summary>
    private const int MostInTop = 64;

    /// <summary>Moves the root of the largest subtree to the top, as often as shortens the longest path.</summary>
    public static TreeHalves Of(Supernode[] nodes)
    {
        var values = new long[nodes.Length + 1];
        for (int s = 0; s < nodes.Length; s++)
            values[nodes[s].Parent] += values[s] += nodes[s].ValueCount;

        List<int> roots = [];
        void AddChildren(int parent, int firstDescendant)
        {
            for (int child = parent - 1; child >= firstDescendant; child = nodes[child].FirstDescendant - 1)
                roots.Add(child);
            roots.Sort((a, b) => values[a] != values[b] ? values[b].CompareTo(values[a]) : a - b);
        }

        AddChildren(nodes.Length, 0);
        (long Path, List<int>[] Halves) best = (long.MaxValue, [[], []]);
        for (int inTop = 0; inTop < MostInTop && roots.Count > 0; inTop++)
        {
            List<int>[] halves = [[], []];
            long[] sums = [0, 0];
            foreach (int root in roots)
            {
                int lighter = sums[0] <= sums[1] ? 0 : 1;
                halves[lighter].Add(root);
                sums[lighter] += values[root];
            }

            long path = values[^1] - Math.Min(sums[0], sums[1]);
            best = path < best.Path ? (path, halves) : best;
            int largest = roots[0];
            roots.RemoveAt(0);
            AddChildren(largest, nodes[largest].FirstDescendant);
        }

        // 0 and 1 for the halves, and 2 for the top.
        var part = new int[nodes.Length];
        Array.Fill(part, 2);
        for (int half = 0; half < 2; half++)
            best.Halves[half].ForEach(root => part.AsSpan(nodes[root].FirstDescendant..(root + 1)).Fill(half));
        int[] In(int wanted) => [.. Enumerable.Range(0, nodes.Length).Where(s => part[s] == wanted)];
        return new(In(0), In(1), In(2));
    }
}
