using System.Runtime.CompilerServices;
using BaustatikFem.Meshing;
using BaustatikFem.Sparse;
using static BaustatikFem.TriangleBasis;

namespace BaustatikFem;

/// <summary>
/// The unknowns of a continuous scalar field of quadratic, cubic or quartic elements. It knows no weak form. The
/// values at the nodes come first and keep the nodes' numbers; the amplitudes of the bubble functions follow.
/// </summary>
internal sealed class ElementSpace
{
    private readonly int[] unknowns;

    public ElementSpace(SectionMesh mesh, bool isCubic)
    {
        (Mesh, IsCubic, Size, unknowns) = (mesh, isCubic, mesh.Nodes.Length, mesh.Elements);
        if (!isCubic)
            return;

        // Two neighbours share the bubble of their common side, and find it by that side's middle node.
        unknowns = new int[CubicCount * mesh.ElementCount];
        var bubbleAtNode = new int[mesh.Nodes.Length];
        for (int element = 0; element < mesh.ElementCount; element++)
        {
            var own = unknowns.AsSpan(CubicCount * element, CubicCount);
            mesh.NodesOf(element).CopyTo(own);
            for (int side = 0; side < 3; side++)
            {
                ref int bubble = ref bubbleAtNode[own[FirstMidside + side]];
                if (bubble == 0)
                    bubble = Size++;
                own[FirstSideBubble + side] = bubble;
            }

            own[InnerBubble] = Size++;
        }
    }

    private ElementSpace(ElementSpace cubic)
    {
        (Mesh, IsCubic, IsQuartic, Size) = (cubic.Mesh, true, true, cubic.Size);
        unknowns = new int[QuarticCount * Mesh.ElementCount];
        var bubbleAtNode = new int[Mesh.Nodes.Length];
        for (int element = 0; element < Mesh.ElementCount; element++)
        {
            var own = unknowns.AsSpan(QuarticCount * element, QuarticCount);
            cubic.UnknownsOf(element).CopyTo(own);
            for (int side = 0; side < 3; side++)
            {
                ref int bubble = ref bubbleAtNode[own[FirstMidside + side]];
                if (bubble == 0)
                    bubble = Size++;
                own[FirstQuarticSide + side] = bubble;
            }

            (own[FirstQuarticInner], own[FirstQuarticInner + 1]) = (Size++, Size++);
        }
    }

    public SectionMesh Mesh { get; }

    /// <summary>True if the space has the cubic functions, as a quartic one does too.</summary>
    public bool IsCubic { get; }

    public bool IsQuartic { get; }

    /// <summary>The number of unknowns.</summary>
    public int Size { get; }

    /// <summary>The number of shape functions of an element.</summary>
    public int PerElement => IsQuartic ? QuarticCount : IsCubic ? CubicCount : QuadraticCount;

    /// <summary>This cubic space with the quartic functions added. Its unknowns keep their numbers.</summary>
    public ElementSpace ToQuartic() => new(this);

    /// <summary>
    /// The factor between an element's shape function and the global one. A side's bubble is odd along that side, so
    /// the element in which the side runs from the higher node number to the lower takes it with a minus sign.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sign(ReadOnlySpan<int> nodes, int function)
    {
        int side = function - FirstSideBubble;
        return side is >= 0 and < 3 && nodes[side] > nodes[(side + 1) % 3] ? -1 : 1;
    }

    public ReadOnlySpan<int> UnknownsOf(int element) => unknowns.AsSpan(PerElement * element, PerElement);

    /// <summary>The unknowns that determine the field along the side 3·element + i.</summary>
    public int[] UnknownsOnSide(int side)
    {
        var (start, middle, end) = Mesh.NodesOfSide(side);
        var own = UnknownsOf(side / 3);
        return IsQuartic ? [start, middle, end, own[FirstSideBubble + side % 3], own[FirstQuarticSide + side % 3]]
            : IsCubic ? [start, middle, end, own[FirstSideBubble + side % 3]]
            : [start, middle, end];
    }

    public SparsePattern Pattern() => SparsePattern.FromElements(Size, unknowns, PerElement);

    /// <summary>An order of elimination that keeps the factor sparse.</summary>
    public int[] Order(SparsePattern pattern, CancellationToken cancellation)
    {
        double[] y = new double[Size], z = new double[Size];
        for (int node = 0; node < Mesh.Nodes.Length; node++)
            (y[node], z[node]) = Mesh.Nodes[node];
        for (int element = 0; IsCubic && element < Mesh.ElementCount; element++)
        {
            var own = UnknownsOf(element);
            for (int side = 0; side < 3; side++)
            {
                int bubble = own[FirstSideBubble + side];
                (y[bubble], z[bubble]) = Mesh.Nodes[own[FirstMidside + side]];
            }

            var centre = (Mesh.Nodes[own[0]] + Mesh.Nodes[own[1]] + Mesh.Nodes[own[2]]) / 3;
            (y[own[InnerBubble]], z[own[InnerBubble]]) = centre;
            for (int i = CubicCount; i < own.Length; i++)
            {
                int twin = own[Math.Min(i - FirstQuarticSide + FirstSideBubble, InnerBubble)];
                (y[own[i]], z[own[i]]) = (y[twin], z[twin]);
            }
        }

        return Ordering.ForMesh(pattern, y, z, cancellation);
    }

    /// <summary>The coefficients of an element's shape functions in a field.</summary>
    public void Gather(int element, double[] field, Span<double> coefficients)
    {
        var own = UnknownsOf(element);
        for (int i = 0; i < own.Length; i++)
            coefficients[i] = Sign(own, i) * field[own[i]];
    }
}
