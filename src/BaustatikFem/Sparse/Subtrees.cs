namespace BaustatikFem.Sparse;

/// <summary>Divides the tree of supernodes into subtrees for threads to take, and the fronts above them.</summary>
internal static class Subtrees
{
    /// <summary>With several subtrees each, threads finish at about the same time though the sizes differ.</summary>
    private const int PerThread = 8;

    /// <summary>A subtree with this share of its work in one chain of small fronts gains nothing by division.</summary>
    private const double ChainShare = 0.4;

    /// <summary>The subtrees' roots, costliest first, and the number of children of each front above them.</summary>
    public static (int[] Roots, int[] ChildCounts) Divide(Supernode[] nodes, int threads)
    {
        double[] cost = new double[nodes.Length + 1], chain = new double[nodes.Length + 1];
        for (int s = 0; s < nodes.Length; s++)
        {
            double own = Amalgamation.Cost(nodes[s]);
            cost[s] += own;
            chain[s] += nodes[s].Height <= FrontElimination.SmallHeight ? own : 0;
            cost[nodes[s].Parent] += cost[s];
            chain[nodes[s].Parent] = Math.Max(chain[nodes[s].Parent], chain[s]);
        }

        double limit = cost[^1] / (PerThread * threads);
        var (roots, childCounts) = (new List<int>(), new int[nodes.Length + 1]);
        for (int s = nodes.Length - 1; s >= 0; s--)
        {
            childCounts[nodes[s].Parent]++;
            bool hasChildren = nodes[s].FirstDescendant < s;
            bool isWorthDividing = cost[s] > limit && chain[s] < ChainShare * cost[s];
            if (hasChildren && isWorthDividing)
                continue;
            roots.Add(s);
            s = nodes[s].FirstDescendant;
        }

        roots.Sort((a, b) => cost[b].CompareTo(cost[a]));
        return ([.. roots], childCounts);
    }
}
