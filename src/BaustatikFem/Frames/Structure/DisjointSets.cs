namespace BaustatikFem;

/// <summary>A union-find structure: the numbers from 0 up, in sets that can be joined.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] parent = [.. Enumerable.Range(0, count)];

    public int Find(int item)
    {
        while (parent[item] != item)
            item = parent[item] = parent[parent[item]];
        return item;
    }

    public void Join(int a, int b) => parent[Find(a)] = Find(b);
}
