using System.Runtime.Intrinsics;
using BaustatikFem.Meshing;
using static BaustatikFem.Meshing.SectionMesh;

namespace BaustatikFem;

/// <summary>
/// The shear stresses of unit forces at the nodes: the mean of what the elements of one material give there. How far an
/// element is from that mean, or from τ·n = 0 on a free edge, estimates its error.
/// </summary>
internal sealed class NodalRecovery
{
    /// <summary>A Jacobian under a tenth of the straight element's, which is twice its area, spoils a stress.</summary>
    private const double LeastJacobianOverArea = 0.2;

    /// <summary>
    /// In the tip of a cusp the Jacobian vanishes, so the stress is taken 30 % of the way toward the centroid (⅓, ⅓).
    /// </summary>
    private static readonly TriangleBasis[] NearNodes = Array.ConvertAll(
        TriangleBasis.AtNodes, node => new TriangleBasis(0.7 * node.NaturalCoordinates + new PointYZ(0.1, 0.1)));

    private readonly ShearSolution solution;
    private readonly SectionMesh mesh;
    private readonly Vector256<double> scales;
    private readonly Vector256<double> twistRates;

    public NodalRecovery(ShearSolution solution, bool warps, CancellationToken cancellation)
    {
        (this.solution, mesh) = (solution, solution.Mesh);
        (double torsionConstant, twistRates) = TorsionConstantAndTwistRates();
        double unit = mesh.Frame.Unit;
        double perWarpingTorque = warps ? 1 / (solution.WarpingConstant * unit) : 0;
        scales = ShearVectors.Lanes(
            torsion: 1 / (torsionConstant * unit), flexureY: 1, flexureZ: 1, warping: perWarpingTorque) / (unit * unit);

        var (nodeOfSample, materialOfSample) = NumberSamples();
        var own = new ShearVectors[SampleOf.Length];
        var sums = new ShearVectors[nodeOfSample.Count];
        var counts = new int[nodeOfSample.Count];
        for (int element = 0; element < mesh.ElementCount; element++)
        {
            cancellation.ThrowIfCancellationRequested();
            Evaluate(element, own.AsSpan(NodesPerElement * element, NodesPerElement));
        }

        for (int i = 0; i < own.Length; i++)
        {
            sums[SampleOf[i]] += own[i];
            counts[SampleOf[i]]++;
        }

        Samples = [.. nodeOfSample.Select((node, i) => new UnitSample(
            mesh.Frame.ToLocal(mesh.Nodes[node]),
            materialOfSample[i],
            unit * unit * solution.Warping[node],
            1.0 / counts[i] * sums[i]))];
        Deviations =
            [.. own.Select((stress, i) => Vector256.Sqrt((stress - Samples[SampleOf[i]].Shear).LengthSquared))];
        AddEdgeResiduals(own);
    }

    /// <summary>One for each node and material at it.</summary>
    public UnitSample[] Samples { get; }

    /// <summary>The sample at each of the six nodes of each element.</summary>
    public int[] SampleOf { get; private set; } = [];

    /// <summary>The estimated error of each field at each of the six nodes of each element.</summary>
    public Vector256<double>[] Deviations { get; }

    /// <summary>
    /// It, and the rates of twist that cancel the torque of the flexure fields about Trefftz's centre, which Poisson's
    /// ratio causes in an unsymmetric section.
    /// </summary>
    private (double TorsionConstant, Vector256<double> TwistRates) TorsionConstantAndTwistRates()
    {
        Span<MappedPoint> points = stackalloc MappedPoint[MappedPoint.PerElement];
        Span<Vector256<double>> coefficients = stackalloc Vector256<double>[solution.Space.PerElement];
        var (energy, torque) = (0.0, Vector256<double>.Zero);
        for (int element = 0; element < mesh.ElementCount; element++)
        {
            MappedPoint.Of(mesh, element, points);
            solution.Gather(element, coefficients);
            double g = solution.Problems.Weights.Shear[mesh.Facts[element].Material];
            for (int q = 0; q < points.Length; q++)
            {
                var strain = solution.Strain(TriangleBasis.Quadrature[q], points[q], coefficients);
                energy += g * points[q].Area * strain[ShearVectors.Torsion].LengthSquared;
                torque += g * points[q].Area * strain.Dot((points[q].Position - solution.ShearCentre).Left);
            }
        }

        return (energy, ShearVectors.Lanes(flexureY: 1, flexureZ: 1) * torque / energy);
    }

    private (List<int> Nodes, List<int> Materials) NumberSamples()
    {
        List<int> nodes = [.. Enumerable.Range(0, mesh.Nodes.Length)];
        List<int> materials = [.. Enumerable.Repeat(BoundaryEdge.Void, nodes.Count)];
        Dictionary<(int Node, int Material), int> onInterfaces = [];
        SampleOf = [.. mesh.Elements];
        for (int i = 0; i < SampleOf.Length; i++)
        {
            int node = SampleOf[i], material = mesh.Facts[i / NodesPerElement].Material;
            if (materials[node] == BoundaryEdge.Void)
                materials[node] = material;
            if (materials[node] == material)
                continue;
            if (onInterfaces.TryAdd((node, material), nodes.Count))
            {
                nodes.Add(node);
                materials.Add(material);
            }

            SampleOf[i] = onInterfaces[(node, material)];
        }

        return (nodes, materials);
    }

    private void Evaluate(int element, Span<ShearVectors> stresses)
    {
        Span<Vector256<double>> coefficients = stackalloc Vector256<double>[solution.Space.PerElement];
        solution.Gather(element, coefficients);
        CurvedTriangle triangle = new(mesh, element);
        var factors = solution.Problems.Weights.Shear[mesh.Facts[element].Material] * scales;
        for (int node = 0; node < stresses.Length; node++)
        {
            var (alongXi, alongEta) = triangle.Tangents(TriangleBasis.AtNodes[node].NaturalCoordinates);
            bool isRegular = alongXi.Cross(alongEta) > LeastJacobianOverArea * triangle.StraightArea;
            var shape = isRegular ? TriangleBasis.AtNodes[node] : NearNodes[node];
            var strain = solution.Strain(shape, shape.MappedBy(triangle), coefficients);
            var (twistY, twistZ) = strain[ShearVectors.Torsion];
            stresses[node] =
                new(factors * (strain.Y - twistY * twistRates), factors * (strain.Z - twistZ * twistRates));
        }
    }

    private void AddEdgeResiduals(ShearVectors[] own)
    {
        foreach (int side in mesh.FreeSides)
        {
            var (start, middle, end) = mesh.NodesOfSide(side);
            PointYZ chord = mesh.Nodes[end] - mesh.Nodes[start];
            PointYZ bow = 4 * (mesh.Nodes[middle] - mesh.Nodes[start]) - 2 * chord;
            int corner = side % 3;
            ReadOnlySpan<(int Node, PointYZ Tangent)> places =
                [(corner, chord + bow), (TriangleBasis.FirstMidside + corner, chord), ((corner + 1) % 3, chord - bow)];
            foreach (var (node, tangent) in places)
            {
                int i = side / 3 * NodesPerElement + node;
                Deviations[i] = Vector256.Max(Deviations[i], Vector256.Abs(own[i].Dot(tangent.Left.Unit)));
            }
        }
    }
}
