namespace BaustatikFem.Meshing;

/// <summary>
/// Six-node triangles: three corners counterclockwise, then the middles of the sides 0-1, 1-2 and 2-0. Material that
/// touches at a single point has a node of its own on each side of it.
/// </summary>
internal sealed class SectionMesh
{
    public const int NodesPerElement = 6;

    public required MeshFrame Frame { get; init; }

    /// <summary>In the coordinates of <see cref="Frame"/>.</summary>
    public required PointYZ[] Nodes { get; init; }

    /// <summary>Six node numbers for each element.</summary>
    public required int[] Elements { get; init; }

    public required ElementData[] Facts { get; init; }

    /// <summary>The sides with the void beside them, as 3·element + side.</summary>
    public required int[] FreeSides { get; init; }

    /// <summary>The first element of each separate part.</summary>
    public required int[] PartStarts { get; init; }

    public int ElementCount => Facts.Length;

    public ReadOnlySpan<int> NodesOf(int element) => Elements.AsSpan(NodesPerElement * element, NodesPerElement);

    public int PartOf(int element) => Array.BinarySearch(PartStarts, element) is var at && at >= 0 ? at : ~at - 1;

    /// <summary>Start, middle and end of the side 3·element + i.</summary>
    public (int Start, int Middle, int End) NodesOfSide(int side)
    {
        var nodes = NodesOf(side / 3);
        return (nodes[side % 3], nodes[3 + side % 3], nodes[(side + 1) % 3]);
    }

    /// <param name="Triangle">The triangle that the element was made from.</param>
    /// <param name="Material">Its material number.</param>
    /// <param name="IsCurved">True if a middle node lies off its side's chord.</param>
    /// <param name="AreaDefect">The area between the element's sides and the true arcs.</param>
    internal readonly record struct ElementData(int Triangle, int Material, bool IsCurved, float AreaDefect)
    {
        public ElementData WithDefect(double more) => this with { AreaDefect = AreaDefect + (float)more };
    }
}
