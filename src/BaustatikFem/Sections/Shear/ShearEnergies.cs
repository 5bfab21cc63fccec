using System.Runtime.Intrinsics;
using BaustatikFem.Meshing;

namespace BaustatikFem;

/// <summary>
/// The energies ∫τ²/g dA of the four shear fields, and the share of each element in their errors.
/// <para>
/// For torsion, the energy of the difference between the stresses of the warping function and of the stress function
/// is exactly the gap between the two bounds on It (Prager and Synge).
/// </para>
/// <para>
/// For all fields there is a hierarchical estimate: adding a cubic bubble function b would change the energy by
/// r(b)² / a(b, b), where r is the residual and a the bilinear form.
/// </para>
/// <para>
/// A curved element misses the true arc. Moving an edge changes an energy by its density times the area swept
/// (Hadamard).
/// </para>
/// </summary>
internal sealed class ShearEnergies
{
    /// <summary>
    /// Bubbles taken one by one find only a part of the error: about half of it at sharp inner corners. This factor
    /// makes up for that, with a margin of a fifth.
    /// </summary>
    private const double BubbleSafety = 2.4;

    /// <summary>Densities are taken at quadrature points, and are larger on the edge.</summary>
    private const double GeometrySafety = 2;

    /// <summary>An element's bubbles are those of its three sides, and then the inner one.</summary>
    private const int BubbleCount = 4, InnerBubble = 3;

    private readonly ShearSolution solution;
    private readonly SectionMesh mesh;

    // Sides are found by their middle node.
    private readonly Vector256<double>[] sideResiduals;
    private readonly double[] sideStiffnesses;
    private readonly double[] ownSideStiffnesses;

    public ShearEnergies(ShearSolution solution, PrandtlSolution prandtl, CancellationToken cancellation)
    {
        (this.solution, mesh) = (solution, solution.Mesh);
        sideResiduals = new Vector256<double>[mesh.Nodes.Length];
        sideStiffnesses = new double[mesh.Nodes.Length];
        ownSideStiffnesses = new double[3 * mesh.ElementCount];
        Errors = new Vector256<double>[mesh.ElementCount];
        TorsionErrors = new double[mesh.ElementCount];
        for (int element = 0; element < mesh.ElementCount; element++)
        {
            cancellation.ThrowIfCancellationRequested();
            Integrate(element, prandtl);
        }

        for (int side = 0; side < ownSideStiffnesses.Length; side++)
        {
            int middle = mesh.Elements[side / 3 * SectionMesh.NodesPerElement + TriangleBasis.FirstMidside + side % 3];
            var amplitude = sideResiduals[middle] / sideStiffnesses[middle];
            Errors[side / 3] += BubbleSafety * ownSideStiffnesses[side] * amplitude * amplitude;
        }
    }

    /// <summary>It (from above), 1 / Asy, 1 / Asz, and the energy of the warping shear.</summary>
    public Vector256<double> Energies { get; private set; }

    /// <summary>∫τ(Vy)·τ(Vz) / g dA.</summary>
    public double Coupling { get; private set; }

    /// <summary>The upper bound on It less the lower, for the shape that the mesh has.</summary>
    public double Gap { get; private set; }

    /// <summary>How much It can differ between that shape and the true one.</summary>
    public double GeometryError { get; private set; }

    /// <summary>For each element, the energy of the error in each field.</summary>
    public Vector256<double>[] Errors { get; }

    /// <summary>For each element, its share in half the width of the bounds on It.</summary>
    public double[] TorsionErrors { get; }

    private void Integrate(int element, PrandtlSolution prandtl)
    {
        var facts = mesh.Facts[element];
        var (e, g) = solution.Problems.Weights[facts.Material];
        Span<MappedPoint> points = stackalloc MappedPoint[MappedPoint.PerElement];
        Span<Vector256<double>> coefficients = stackalloc Vector256<double>[TriangleBasis.QuadraticCount];
        Span<Vector256<double>> residuals = stackalloc Vector256<double>[BubbleCount];
        Span<double> omega = stackalloc double[TriangleBasis.QuadraticCount];
        MappedPoint.Of(mesh, element, points);
        solution.Gather(element, coefficients);
        solution.Space.Gather(element, solution.Warping, omega);

        var (energy, peak) = (Vector256<double>.Zero, Vector256<double>.Zero);
        double coupling = 0, gap = 0;
        for (int q = 0; q < points.Length; q++)
        {
            var shape = TriangleBasis.Quadrature[q];
            ref readonly var point = ref points[q];
            var stress = g * solution.Strain(shape, point, coefficients);
            energy += point.Area * stress.LengthSquared;
            coupling += point.Area * stress[ShearVectors.FlexureY].Dot(stress[ShearVectors.FlexureZ]);
            gap += point.Area * (stress[ShearVectors.Torsion] - prandtl.Stress(element, shape, point)).LengthSquared;
            if (facts.AreaDefect > 0)
                peak = Vector256.Max(peak, stress.LengthSquared);
            ShearProblems.AddLoads(
                shape,
                point,
                -1 * stress,
                e * solution.Problems.Source(point.Position, shape.Interpolate(omega)),
                TriangleBasis.QuadraticCount,
                residuals);
        }

        var geometry = GeometrySafety * facts.AreaDefect / g * peak;
        Energies += energy / g;
        Coupling += coupling / g;
        Gap += gap / g;
        GeometryError += geometry[ShearVectors.Torsion];
        TorsionErrors[element] = gap / g / 2 + geometry[ShearVectors.Torsion];
        Errors[element] = geometry + AddBubbles(element, points, g, residuals);
    }

    /// <summary>
    /// Adds the element's terms to the sums of its sides' bubbles, and returns the estimate of its inner bubble.
    /// </summary>
    private Vector256<double> AddBubbles(
        int element, ReadOnlySpan<MappedPoint> points, double g, ReadOnlySpan<Vector256<double>> residuals)
    {
        Span<double> stiffness = stackalloc double[BubbleCount * BubbleCount];
        Laplacian.Bubbles.Integrate(points, mesh.Facts[element].IsCurved, g, stiffness);
        var nodes = mesh.NodesOf(element);
        for (int side = 0; side < 3; side++)
        {
            int middle = nodes[TriangleBasis.FirstMidside + side];
            double diagonal = stiffness[side * BubbleCount + side];
            sideResiduals[middle] += ElementSpace.Sign(nodes, TriangleBasis.FirstSideBubble + side) * residuals[side];
            sideStiffnesses[middle] += diagonal;
            ownSideStiffnesses[3 * element + side] = diagonal;
        }

        double innerDiagonal = stiffness[InnerBubble * BubbleCount + InnerBubble];
        return BubbleSafety / innerDiagonal * residuals[InnerBubble] * residuals[InnerBubble];
    }
}
