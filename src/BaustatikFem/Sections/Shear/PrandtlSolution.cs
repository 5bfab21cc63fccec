using System.Runtime.CompilerServices;
using BaustatikFem.Meshing;
using BaustatikFem.Sparse;

namespace BaustatikFem;

/// <summary>
/// Torsion by Prandtl's stress function: τ = (φ,z, −φ,y) is in equilibrium for any φ that is constant along each free
/// edge. Maximising 2·∫(y·τz − z·τy) dA − ∫τ²/g dA gives ∫∇φ·∇v / g dA = −∫(y, z)·∇v dA, and bounds It from below.
/// </summary>
internal sealed class PrandtlSolution
{
    private const int Held = -1;

    private readonly ElementSpace space;
    private readonly SectionMesh mesh;
    private readonly double[] values;

    /// <summary><paramref name="order"/> is a good order of elimination for all unknowns of the space.</summary>
    public PrandtlSolution(ElementSpace space, MaterialWeights weights, int[] order, CancellationToken cancellation)
    {
        (this.space, mesh) = (space, space.Mesh);
        var (unknownOf, size) = NumberUnknowns(order);
        values = new double[space.Size];
        if (size == 0)
            return;

        var column = new double[size];
        using var factor = Factorize(unknownOf, weights, column, cancellation);
        factor.Solve(column);
        for (int i = 0; i < values.Length; i++)
            values[i] = unknownOf[i] == Held ? 0 : column[unknownOf[i]];
    }

    /// <summary>The coefficients of an element's shape functions in φ.</summary>
    public void Gather(int element, Span<double> coefficients) => space.Gather(element, values, coefficients);

    /// <summary>τ at a point of an element.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PointYZ Stress(TriangleBasis shape, in MappedPoint point, ReadOnlySpan<double> coefficients)
    {
        var ofFunctions = shape.Derivatives.AsSpan(0, coefficients.Length);
        PointYZ derivatives = default;
        for (int i = 0; i < coefficients.Length; i++)
            derivatives += coefficients[i] * ofFunctions[i];
        return -point.Gradient(derivatives).Left;
    }

    /// <summary>
    /// Unknowns in the order of the space's. A hole's one unknown stands where its last node does, and the bubbles of
    /// free sides are held at zero.
    /// </summary>
    private (int[] UnknownOf, int Size) NumberUnknowns(int[] order)
    {
        var (loopOf, loops) = FreeLoops();
        var unknownOf = new int[space.Size];
        foreach (int side in space.Degree > 2 ? mesh.FreeSides : [])
        {
            foreach (int bubble in space.UnknownsOnSide(side).AsSpan(3))
                unknownOf[bubble] = Held;
        }

        var unknownOfLoop = new int[loops.Count];
        int[] nodesLeft = [.. loops.Select(loop => loop.Length)];

        // Only differences of φ count, so the longest loop of each part is held at zero.
        foreach (var part in Enumerable.Range(0, loops.Count).GroupBy(loop => loops[loop].Part))
            unknownOfLoop[part.MaxBy(loop => loops[loop].Length)] = Held;

        int size = 0;
        foreach (int i in order)
        {
            int loop = i < loopOf.Length ? loopOf[i] : -1;
            if (loop < 0 && unknownOf[i] != Held)
                unknownOf[i] = size++;
            else if (loop >= 0 && --nodesLeft[loop] == 0 && unknownOfLoop[loop] == 0)
                unknownOfLoop[loop] = size++;
        }

        for (int node = 0; node < loopOf.Length; node++)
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

    /// <summary>Also leaves the loads in <paramref name="column"/>.</summary>
    private CholeskyFactor Factorize(
        int[] unknownOf, MaterialWeights weights, double[] column, CancellationToken cancellation)
    {
        using Scratch scratch = new();
        int count = space.PerElement;
        var unknowns = scratch.Integers(count * mesh.ElementCount).AsSpan(0, count * mesh.ElementCount);
        for (int element = 0, at = 0; element < mesh.ElementCount; element++)
        {
            foreach (int unknown in space.UnknownsOf(element))
                unknowns[at++] = unknownOf[unknown];
        }

        var pattern = SparsePattern.FromElements(column.Length, unknowns, count, hasRows: false);
        using ElementMatrices matrix = new(pattern, count);
        Assemble(unknowns, weights, matrix, column, cancellation);
        var symbolic = SymbolicFactor.Analyse(pattern, [.. Enumerable.Range(0, column.Length)], cancellation);
        return Laplacian.Factorize(symbolic, matrix, cancellation);
    }

    private void Assemble(
        ReadOnlySpan<int> unknowns,
        MaterialWeights weights,
        ElementMatrices matrix,
        double[] column,
        CancellationToken cancellation)
    {
        var type = ShearElement.Of(space.Degree);
        Span<MappedPoint> points = stackalloc MappedPoint[type.Rule.Length];
        Span<double> entries = stackalloc double[type.Stiffness.Length], loads = stackalloc double[space.PerElement];
        for (int element = 0; element < mesh.ElementCount; element++)
        {
            cancellation.ThrowIfCancellationRequested();
            var own = unknowns.Slice(loads.Length * element, loads.Length);
            MappedPoint.Of(mesh, element, type.Rule, points);
            space.IntegrateLaplacian(element, points, 1 / weights.Shear[mesh.Facts[element].Material], entries);
            matrix.Set(element, own, entries);

            loads.Clear();
            for (int q = 0; q < points.Length; q++)
            {
                var (position, area, xi, eta) = points[q];
                PointYZ flux = new(area * position.Dot(xi), area * position.Dot(eta));
                var derivatives = type.Rule[q].Derivatives.AsSpan(0, loads.Length);
                for (int i = 0; i < loads.Length; i++)
                    loads[i] -= flux.Dot(derivatives[i]);
            }

            var nodes = mesh.NodesOf(element);
            for (int i = 0; i < own.Length; i++)
            {
                if (own[i] != Held)
                    column[own[i]] += ElementSpace.Sign(nodes, i) * loads[i];
            }
        }
    }
}
