using System.Runtime.CompilerServices;
using BaustatikFem.Meshing;
using BaustatikFem.Sparse;
using static BaustatikFem.TriangleBasis;

namespace BaustatikFem;

/// <summary>
/// The unknowns of a continuous scalar field of elements of degree 2 to 5. It knows no weak form. The values at the
/// nodes come first and keep the nodes' numbers. The amplitudes of the bubble functions follow degree by degree, so an
/// unknown has the same number in a space of a higher degree.
/// </summary>
internal sealed class ElementSpace
{
    public const int HighestDegree = 5;

    /// <summary>Where the bubbles of the sides start that are odd along their side: of degree 3 and 5.</summary>
    private const int FirstCubic = 6, FirstQuintic = 15;

    private readonly int[] unknowns;

    public ElementSpace(SectionMesh mesh, int degree)
    {
        (Mesh, Degree, PerElement, Size) = (mesh, degree, CountOf(degree), mesh.Nodes.Length);
        unknowns = degree == 2 ? mesh.Elements : new int[PerElement * mesh.ElementCount];
        for (int element = 0; degree > 2 && element < mesh.ElementCount; element++)
            mesh.NodesOf(element).CopyTo(unknowns.AsSpan(PerElement * element));
        for (int p = 3; p <= degree; p++)
            Size = NumberBubbles(p, Size);
    }

    public SectionMesh Mesh { get; }

    public int Degree { get; }

    /// <summary>The number of unknowns.</summary>
    public int Size { get; }

    /// <summary>The number of shape functions of an element.</summary>
    public int PerElement { get; }

    /// <summary>The unknowns of each element. It has no rows, and suits <see cref="ElementMatrices"/>.</summary>
    public SparsePattern Pattern => field ??= SparsePattern.FromElements(Size, unknowns, PerElement, hasRows: false);

    /// <summary>
    /// The factor between an element's shape function and the global one. A side's bubble of odd degree is odd along
    /// it, so the element in which the side runs from the higher node number to the lower takes it with a minus sign.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sign(ReadOnlySpan<int> nodes, int function)
    {
        int side = function - (function < FirstQuintic ? FirstCubic : FirstQuintic);
        return side is >= 0 and < 3 ? Math.Sign(nodes[side == 2 ? 0 : side + 1] - nodes[side]) : 1;
    }

    public ReadOnlySpan<int> UnknownsOf(int element) => unknowns.AsSpan(PerElement * element, PerElement);

    /// <summary>The unknowns that determine the field along the side 3·element + i: its nodes, then bubbles.</summary>
    public int[] UnknownsOnSide(int side)
    {
        var onSide = new int[Degree + 1];
        (onSide[0], onSide[1], onSide[2]) = Mesh.NodesOfSide(side);
        for (int p = 3; p <= Degree; p++)
            onSide[p] = UnknownsOf(side / 3)[CountOf(p - 1) + side % 3];
        return onSide;
    }

    /// <summary>An order of elimination that keeps the factor sparse.</summary>
    public int[] Order(CancellationToken cancellation)
    {
        if (Degree > 2)
            return WithBubbles(new ElementSpace(Mesh, 2).Order(cancellation));
        double[] y = new double[Size], z = new double[Size];
        for (int node = 0; node < Size; node++)
            (y[node], z[node]) = Mesh.Nodes[node];
        return Ordering.ForMesh(Pattern, y, z, cancellation);
    }

    /// <summary>The coefficients of an element's shape functions in a field.</summary>
    public void Gather(int element, double[] field, Span<double> coefficients)
    {
        var own = UnknownsOf(element);
        for (int i = 0; i < own.Length; i++)
            coefficients[i] = Sign(own, i) * field[own[i]];
    }

    /// <summary>Numbers the bubbles of one degree from <paramref name="next"/> on, and returns their end.</summary>
    private int NumberBubbles(int degree, int next)
    {
        // Two neighbours share the bubble of their common side, and find it by that side's middle node.
        using Scratch scratch = new();
        var bubbleAtNode = scratch.Filled(Mesh.Nodes.Length, 0);
        for (int element = 0, first = CountOf(degree - 1); element < Mesh.ElementCount; element++)
        {
            var own = unknowns.AsSpan(PerElement * element, PerElement);
            for (int side = 0; side < 3; side++)
            {
                ref int bubble = ref bubbleAtNode[own[FirstMidside + side]];
                if (bubble == 0)
                    bubble = next++;
                own[first + side] = bubble;
            }

            for (int inner = 3; inner <= degree; inner++)
                own[first + inner] = next++;
        }

        return next;
    }

    /// <summary>
    /// The inner bubbles are eliminated first, which is static condensation. Those of a side follow its middle node.
    /// </summary>
    private int[] WithBubbles(int[] nodeOrder)
    {
        using Scratch scratch = new();
        int[] order = new int[Size], sideAtNode = scratch.Filled(nodeOrder.Length, -1);
        int count = 0;
        for (int element = 0; element < Mesh.ElementCount; element++)
        {
            var own = UnknownsOf(element);
            for (int side = 0; side < 3; side++)
                sideAtNode[own[FirstMidside + side]] = PerElement * element + side;
            for (int p = 3; p <= Degree; p++)
            {
                foreach (int inner in own.Slice(CountOf(p - 1) + 3, p - 2))
                    order[count++] = inner;
            }
        }

        foreach (int node in nodeOrder)
        {
            order[count++] = node;
            for (int p = 3; p <= Degree && sideAtNode[node] >= 0; p++)
                order[count++] = unknowns[sideAtNode[node] + CountOf(p - 1)];
        }

        return order;
    }
}
