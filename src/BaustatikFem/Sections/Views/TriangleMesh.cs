using BaustatikFem.Meshing;

namespace BaustatikFem;

/// <summary>A read-only view of a section's mesh of six-node triangles.</summary>
public sealed class TriangleMesh
{
    internal TriangleMesh(PointYZ[] nodes, int[] elementNodes, IEnumerable<Material?> materialOfElement)
    {
        const int Count = SectionMesh.NodesPerElement;
        Nodes = nodes.AsReadOnly();
        Elements = materialOfElement
            .Select((material, i) => new MeshElement(elementNodes[(Count * i)..(Count * (i + 1))], material))
            .ToArray().AsReadOnly();
    }

    /// <summary>The nodes, in section coordinates and mm.</summary>
    public IReadOnlyList<PointYZ> Nodes { get; }

    /// <summary>The triangles.</summary>
    public IReadOnlyList<MeshElement> Elements { get; }
}
