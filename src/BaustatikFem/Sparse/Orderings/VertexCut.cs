using System.Runtime.CompilerServices;

namespace BaustatikFem.Sparse;

/// <summary>
/// The fewest vertices that separate a graph's sources from its sinks, from a largest set of disjoint paths between
/// them (Menger; Ford and Fulkerson). Each vertex has an entry and an exit, with room for one path in between.
/// </summary>
internal sealed class VertexCut(int mostVertices, int mostNeighbours, Scratch scratch)
{
    private const int None = -1, Source = -2;

    private readonly int[] starts = scratch.Filled(mostVertices + 1, 0), neighbours = scratch.Integers(mostNeighbours);
    private readonly int[] sources = scratch.Integers(mostVertices), isSink = scratch.Integers(mostVertices);

    // The vertex before each on its path.
    private readonly int[] before = scratch.Integers(mostVertices);

    // The search forest: the exit from which an entry was reached, and the entry and the root of each exit.
    private readonly int[] entryFrom = scratch.Integers(mostVertices), exitFrom = scratch.Integers(mostVertices);
    private readonly int[] root = scratch.Integers(mostVertices), isRootUsed = scratch.Integers(mostVertices);
    private readonly int[] queue = scratch.Integers(mostVertices);
    private int count, sourceCount, neighbourCount, queued;

    public void Clear() => count = sourceCount = neighbourCount = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddNeighbour(int vertex) => neighbours[neighbourCount++] = vertex;

    /// <summary>Ends the neighbours of the next vertex.</summary>
    public void EndVertex(bool isSource, bool isSink)
    {
        if (isSource)
            sources[sourceCount++] = count;
        (this.isSink[count], before[count]) = (isSink ? 1 : 0, None);
        starts[++count] = neighbourCount;
    }

    public void FindMaximumFlow()
    {
        while (AddPaths())
        {
        }
    }

    public bool IsBeforeCut(int vertex) => exitFrom[vertex] != None;

    public bool IsInCut(int vertex) => exitFrom[vertex] == None && entryFrom[vertex] != None;

    /// <summary>Searches breadth first from all sources at once. Each source's tree can give one more path.</summary>
    private bool AddPaths()
    {
        this.entryFrom.AsSpan(0, count).Fill(None);
        exitFrom.AsSpan(0, count).Fill(None);
        queued = 0;
        foreach (int source in sources.AsSpan(0, sourceCount))
        {
            isRootUsed[source] = 0;
            Enter(source, Source, source);
        }

        bool hasGrown = false;
        var entryFrom = this.entryFrom;
        for (int i = 0; i < queued; i++)
        {
            int exit = queue[i], root = this.root[exit];
            if (isRootUsed[root] != 0)
                continue;
            if (isSink[exit] != 0)
            {
                Augment(exit);
                (isRootUsed[root], hasGrown) = (1, true);
                continue;
            }

            if (entryFrom[exit] == None)
                Enter(exit, exit, root);
            foreach (int next in neighbours.AsSpan(starts[exit], starts[exit + 1] - starts[exit]))
            {
                if (entryFrom[next] == None)
                    Enter(next, exit, root);
            }
        }

        return hasGrown;
    }

    /// <summary>A free vertex is crossed. At a taken one, the search goes on backwards along its path.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Enter(int vertex, int from, int root)
    {
        entryFrom[vertex] = from;
        int exit = before[vertex] == None ? vertex : before[vertex];
        if (exit == Source)
            return;
        (exitFrom[exit], this.root[exit]) = (vertex, root);
        queue[queued++] = exit;
    }

    private void Augment(int exit)
    {
        while (exit != Source)
        {
            int entry = exitFrom[exit];
            exit = entryFrom[entry];
            before[entry] = exit == entry ? None : exit;
        }
    }
}
