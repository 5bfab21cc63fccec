using BaustatikFem.Meshing;
using static BaustatikFem.Meshing.SectionMesh;

namespace BaustatikFem;

/// <summary>
/// Numbers the <see cref="Lattice"/> points of a mesh. Elements of one material share a sample where they meet, and a
/// point on an interface has one for each material.
/// </summary>
internal sealed class SampleNumbers
{
    private readonly int[] samples;

    public SampleNumbers(ElementSpace space)
    {
        (Mesh, Lattice, Count) = (space.Mesh, Lattice.For(space.Degree), space.Mesh.Nodes.Length);
        samples = new int[Lattice.Count * Mesh.ElementCount];
        NumberNodes();
        if (Lattice.IsDivided)
            NumberOtherPoints();
    }

    public SectionMesh Mesh { get; }

    public Lattice Lattice { get; }

    public int Count { get; private set; }

    /// <summary>The sample at each of the lattice's points in an element.</summary>
    public ReadOnlySpan<int> Of(int element) => samples.AsSpan(Lattice.Count * element, Lattice.Count);

    /// <summary>The lattice's six-node triangles, element by element, with one node for each sample.</summary>
    public SectionMesh ToMesh(PointYZ[] nodes)
    {
        int parts = Lattice.TriangleCount;
        var (points, elements) = (Lattice.Triangles, new int[Lattice.Triangles.Length * Mesh.ElementCount]);
        var facts = new ElementData[parts * Mesh.ElementCount];
        for (int element = 0; element < Mesh.ElementCount; element++)
        {
            var own = Of(element);
            for (int i = 0; i < points.Length; i++)
                elements[points.Length * element + i] = own[points[i]];
            facts.AsSpan(parts * element, parts).Fill(Mesh.Facts[element] with { AreaDefect = 0 });
        }

        // The halves of a side are the first side of the triangle at its start, and the last of that at its end.
        int[] Halves(int side) =>
            [3 * (parts * (side / 3) + side % 3), 3 * (parts * (side / 3) + (side + 1) % 3) + 2];
        return new()
        {
            Frame = Mesh.Frame,
            Nodes = nodes,
            Elements = elements,
            Facts = facts,
            FreeSides = Lattice.IsDivided ? [.. Mesh.FreeSides.SelectMany(Halves)] : Mesh.FreeSides,
            PartStarts = Array.ConvertAll(Mesh.PartStarts, element => parts * element),
        };
    }

    /// <summary>A node keeps its number in the first material that has it.</summary>
    private void NumberNodes()
    {
        var firstMaterials = new int[Mesh.Nodes.Length];
        Array.Fill(firstMaterials, BoundaryEdge.Void);
        Dictionary<(int Node, int Material), int> onInterfaces = [];
        for (int element = 0; element < Mesh.ElementCount; element++)
        {
            int material = Mesh.Facts[element].Material, at = Lattice.Count * element;
            foreach (int node in Mesh.NodesOf(element))
            {
                if (firstMaterials[node] == BoundaryEdge.Void)
                    firstMaterials[node] = material;
                if (firstMaterials[node] != material && onInterfaces.TryAdd((node, material), Count))
                    Count++;
                samples[at++] = firstMaterials[node] == material ? node : onInterfaces[(node, material)];
            }
        }
    }

    /// <summary>The two points of a side are found by its middle sample, and numbered from its lower end.</summary>
    private void NumberOtherPoints()
    {
        var pairAtMiddle = new int[Count];
        for (int element = 0; element < Mesh.ElementCount; element++)
        {
            var own = samples.AsSpan(Lattice.Count * element, Lattice.Count);
            for (int side = 0; side < 3; side++)
            {
                ref int pair = ref pairAtMiddle[own[TriangleBasis.FirstMidside + side]];
                if (pair == 0)
                    (pair, Count) = (Count, Count + 2);
                int isBackward = own[side] > own[(side + 1) % 3] ? 1 : 0;
                own[Lattice.FirstOnSides + 2 * side] = pair + isBackward;
                own[Lattice.FirstOnSides + 2 * side + 1] = pair + 1 - isBackward;
                own[Lattice.FirstInside + side] = Count++;
            }
        }
    }
}
