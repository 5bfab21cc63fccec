using System.Collections.Frozen;

namespace BaustatikFem;

/// <summary>A read-only view of a field over a section, with one value at each node of a mesh.</summary>
/// <typeparam name="T">The type of a value.</typeparam>
public sealed class NodalField<T>
{
    internal NodalField(TriangleMesh mesh, T[] values, IEnumerable<int> unreliableNodes) =>
        (Mesh, Values, UnreliableNodes) = (mesh, values.AsReadOnly(), unreliableNodes.ToFrozenSet());

    /// <summary>
    /// The mesh that was refined for stresses, which all fields of one section share. Stresses jump between two
    /// materials, so a node on an interface comes once for each of them.
    /// </summary>
    public TriangleMesh Mesh { get; }

    /// <summary>The value at each of the mesh's nodes.</summary>
    public IReadOnlyList<T> Values { get; }

    /// <summary>
    /// The indices of the nodes that lie so near a sharp inner corner, a kink or a cusp that their shear stress depends
    /// on the mesh. The extremes of a <see cref="StressField"/> leave it out. Empty for a field without shear stress.
    /// </summary>
    public IReadOnlySet<int> UnreliableNodes { get; }
}
