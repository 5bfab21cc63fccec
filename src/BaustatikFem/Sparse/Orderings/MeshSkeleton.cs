using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace BaustatikFem.Sparse;

/// <summary>
/// The unknowns of a mesh that decide the fill, called vertices. An unknown whose one or two elements all hold the same
/// vertex is a follower: it can be eliminated right after that vertex with no further fill. The middle nodes of
/// six-node triangles are followers, which leaves a quarter of the unknowns to order.
/// </summary>
internal sealed class MeshSkeleton
{
    private const int None = int.MaxValue, LeadersPerElement = 4;

    private readonly SparsePattern mesh;
    private readonly Scratch scratch;
    private readonly int[] vertexOf, unknownOf;

    // For each element, four of its unknowns that others may follow.
    private readonly int[] leaders;

    public MeshSkeleton(SparsePattern mesh, Scratch scratch)
    {
        (this.mesh, this.scratch) = (mesh, scratch);
        vertexOf = scratch.Integers(mesh.Size);
        unknownOf = scratch.Integers(mesh.Size);
        leaders = scratch.Filled(LeadersPerElement * mesh.Elements.Count, None);
        Pattern = SparsePattern.FromLists(FindVertices(), KeepVertices());
    }

    /// <summary>The same elements on the vertices alone.</summary>
    public SparsePattern Pattern { get; }

    public ReadOnlySpan<int> UnknownOf => unknownOf.AsSpan(0, Pattern.Size);

    /// <summary>Puts each follower after the first vertex that it can follow. Call it once.</summary>
    public int[] Expand(int[] vertexOrder)
    {
        int size = mesh.Size;
        int[] rank = scratch.Integers(size), ends = scratch.Filled(vertexOrder.Length + 1, 0);
        for (int k = 0; k < vertexOrder.Length; k++)
            rank[unknownOf[vertexOrder[k]]] = k;
        foreach (ref int leader in leaders.AsSpan(0, LeadersPerElement * mesh.Elements.Count))
            leader = leader == None ? None : rank[leader];

        for (int unknown = 0; unknown < size; unknown++)
        {
            if (vertexOf[unknown] < 0)
                rank[unknown] = LowestCommonLeader(mesh.ElementsAt[unknown]);
            ends[rank[unknown] + 1]++;
        }

        for (int k = 0; k < vertexOrder.Length; k++)
            ends[k + 1] += ends[k];

        var order = GC.AllocateUninitializedArray<int>(size);
        for (int k = 0; k < vertexOrder.Length; k++)
            order[ends[k]++] = unknownOf[vertexOrder[k]];
        for (int unknown = 0; unknown < size; unknown++)
        {
            if (vertexOf[unknown] < 0)
                order[ends[rank[unknown]]++] = unknown;
        }

        return order;
    }

    private int FindVertices()
    {
        var (elementsAt, leaders, vertexOf) = (mesh.ElementsAt, this.leaders, this.vertexOf);
        var leaderCount = scratch.Filled(mesh.Elements.Count, 0);
        for (int unknown = 0; unknown < mesh.Size; unknown++)
        {
            // Followers would wait too long for an unknown that ties many nodes together.
            if (elementsAt.LengthOf(unknown) is <= 2 or > NestedDissection.MostElementsAtNode)
                continue;
            foreach (int element in elementsAt[unknown])
                leaders[LeadersPerElement * element + leaderCount[element]++ % LeadersPerElement] = unknown;
        }

        int count = 0;
        for (int unknown = 0; unknown < mesh.Size; unknown++)
        {
            var around = elementsAt[unknown];
            if (around.Length is 1 or 2 && LowestCommonLeader(around) != None)
                vertexOf[unknown] = -1;
            else
            {
                (vertexOf[unknown], unknownOf[count]) = (count, unknown);
                count++;
            }
        }

        return count;
    }

    private IndexLists KeepVertices()
    {
        var (elements, vertexOf) = (mesh.Elements, this.vertexOf);
        int[] starts = new int[elements.Count + 1], vertices = scratch.Integers(elements.All.Length);
        for (int element = 0, end = 0; element < elements.Count; element++)
        {
            foreach (int unknown in elements[element])
            {
                int vertex = vertices[end] = vertexOf[unknown];
                end += Branchless.Less(-1, vertex);
            }

            starts[element + 1] = end;
        }

        return new IndexLists(starts, vertices);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int LowestCommonLeader(ReadOnlySpan<int> elements)
    {
        Vector128<int> a = Vector128.Create(leaders, LeadersPerElement * elements[0]);
        Vector128<int> b = Vector128.Create(leaders, LeadersPerElement * elements[^1]);
        var isCommon = Vector128.Equals(a, b) | Vector128.Equals(a, SwapPairs(b))
            | Vector128.Equals(a, SwapHalves(b)) | Vector128.Equals(a, SwapHalves(SwapPairs(b)));
        a = Vector128.ConditionalSelect(isCommon, a, Vector128.Create(None));
        a = Vector128.Min(a, SwapPairs(a));
        return Vector128.Min(a, SwapHalves(a)).ToScalar();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> SwapPairs(Vector128<int> v) => Vector128.Shuffle(v, Vector128.Create(1, 0, 3, 2));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> SwapHalves(Vector128<int> v) => Vector128.Shuffle(v, Vector128.Create(2, 3, 0, 1));
}
