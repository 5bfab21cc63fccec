namespace BaustatikFem;

/// <summary>A six-node triangle of a <see cref="TriangleMesh"/>.</summary>
public sealed class MeshElement
{
    internal MeshElement(int[] nodeIndices, Material? material) =>
        (NodeIndices, Material) = (nodeIndices.AsReadOnly(), material);

    /// <summary>
    /// Six indices into <see cref="TriangleMesh.Nodes"/>: the three corners, turning from y toward z, and then the
    /// middles of the sides 0-1, 1-2 and 2-0. On a curved edge the middle node lies on the arc.
    /// </summary>
    public IReadOnlyList<int> NodeIndices { get; }

    /// <summary>The element's material; null if the section has none.</summary>
    public Material? Material { get; }
}
