using BaustatikFem.Meshing;
using BaustatikFem.Sparse;

namespace BaustatikFem;

/// <summary>
/// Torsion by Prandtl's stress function: τ = (φ,z, −φ,y) is in equilibrium for any φ that is constant along each free
/// edge. Maximising 2·∫(y·τz − z·τy) dA − ∫τ²/g dA gives ∫∇φ·∇v / g dA = −∫(y, z)·∇v dA, and bounds It from below.
/// </summary>
internal sealed class PrandtlSolution
{
    private readonly SectionMesh mesh;
    private readonly double[] values;

    /// <summary><paramref name="nodeOrder"/> is a good order of elimination for all nodes of the mesh.</summary>
    public PrandtlSolution(SectionMesh mesh, MaterialWeights weights, int[] nodeOrder, CancellationToken cancellation)
    {
        this.mesh = mesh;
        var (unknownOf, size) = NumberUnknowns(nodeOrder);
        values = new double[mesh.Nodes.Length];
        if (size == 0)
            return;

        var unknowns = new int[mesh.Elements.Length];
        for (int i = 0; i < unknowns.Length; i++)
            unknowns[i] = unknownOf[mesh.Elements[i]];
        var pattern = SparsePattern.FromElements(size, unknowns, TriangleBasis.QuadraticCount);
        var column = new double[size];
        var matrix = Assemble(pattern, unknowns, weights, column, cancellation);
        var symbolic = SymbolicFactor.Analyse(pattern, [.. Enumerable.Range(0, size)], cancellation);
        using var factor = Laplacian.Factorize(symbolic, matrix, cancellation);
        factor.Solve(column);
        for (int node = 0; node < values.Length; node++)
            values[node] = unknownOf[node] < 0 ? 0 : column[unknownOf[node]];
    }

    /// <summary>τ at a point of an element.</summary>
    public PointYZ Stress(int element, TriangleBasis shape, in MappedPoint point)
    {
        var nodes = mesh.NodesOf(element);
        PointYZ derivatives = default;
        for (int i = 0; i < nodes.Length; i++)
            derivatives += values[nodes[i]] * shape.Derivatives[i];
        return -point.Gradient(derivatives).Left;
    }

    /// <summary>Unknowns in the order of the nodes. A hole's one unknown stands where its last node does.</summary>
    private (int[] UnknownOf, int Size) NumberUnknowns(int[] nodeOrder)
    {
        var (loopOf, loops) = FreeLoops();
        var unknownOf = new int[mesh.Nodes.Length];
        var unknownOfLoop = new int[loops.Count];
        int[] nodesLeft = [.. loops.Select(loop => loop.Length)];

        // Only differences of φ count, so the longest loop of each part is held at zero.
        foreach (var part in Enumerable.Range(0, loops.Count).GroupBy(loop => loops[loop].Part))
            unknownOfLoop[part.MaxBy(loop => loops[loop].Length)] = -1;

        int size = 0;
        foreach (int node in nodeOrder)
        {
            int loop = loopOf[node];
            if (loop < 0)
                unknownOf[node] = size++;
            else if (--nodesLeft[loop] == 0 && unknownOfLoop[loop] == 0)
                unknownOfLoop[loop] = size++;
        }

        for (int node = 0; node < unknownOf.Length; node++)
        {
            if (loopOf[node] >= 0)
                unknownOf[node] = unknownOfLoop[loopOf[node]];
        }

        return (unknownOf, size);
    }

    /// <summary>The closed loops of free sides, and the loop of each node: −1 for an inner one.</summary>
    private (int[] LoopOf, List<(int Part, int Length)> Loops) FreeLoops()
    {
        int[] next = new int[mesh.Nodes.Length], loopOf = new int[mesh.Nodes.Length];
        Array.Fill(loopOf, -1);
        foreach (int side in mesh.FreeSides)
        {
            var (start, middle, end) = mesh.NodesOfSide(side);
            (next[start], next[middle]) = (middle, end);
        }

        List<(int Part, int Length)> loops = [];
        foreach (int side in mesh.FreeSides)
        {
            int length = 0;
            for (int node = mesh.NodesOfSide(side).Start; loopOf[node] < 0; node = next[node], length++)
                loopOf[node] = loops.Count;
            if (length > 0)
                loops.Add((mesh.PartOf(side / 3), length));
        }

        return (loopOf, loops);
    }

    private SymmetricMatrix Assemble(
        SparsePattern pattern, int[] unknowns, MaterialWeights weights, double[] column, CancellationToken cancellation)
    {
        SymmetricMatrix matrix = new(pattern);
        Span<MappedPoint> points = stackalloc MappedPoint[MappedPoint.PerElement];
        Span<double> entries = stackalloc double[TriangleBasis.QuadraticCount * TriangleBasis.QuadraticCount];
        Span<double> loads = stackalloc double[TriangleBasis.QuadraticCount];
        for (int element = 0; element < mesh.ElementCount; element++)
        {
            cancellation.ThrowIfCancellationRequested();
            var own = unknowns.AsSpan(TriangleBasis.QuadraticCount * element, TriangleBasis.QuadraticCount);
            MappedPoint.Of(mesh, element, points);
            Laplacian.Quadratic.Integrate(
                points, mesh.Facts[element].IsCurved, 1 / weights.Shear[mesh.Facts[element].Material], entries);
            matrix.Add(own, entries);

            loads.Clear();
            for (int q = 0; q < points.Length; q++)
            {
                var (position, area, xi, eta) = points[q];
                PointYZ flux = new(area * position.Dot(xi), area * position.Dot(eta));
                var derivatives = TriangleBasis.Quadrature[q].Derivatives.AsSpan(0, loads.Length);
                for (int i = 0; i < loads.Length; i++)
                    loads[i] -= flux.Dot(derivatives[i]);
            }

            for (int i = 0; i < own.Length; i++)
            {
                if (own[i] >= 0)
                    column[own[i]] += loads[i];
            }
        }

        return matrix;
    }
}
