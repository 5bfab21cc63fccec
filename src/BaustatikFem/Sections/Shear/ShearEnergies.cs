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
/// For all fields there is a hierarchical estimate: adding a bubble function b of the next degree would change the
/// energy by r(b)² / a(b, b), where r is the residual and a the bilinear form.
/// </para>
/// <para>
/// A curved element misses the true arc. Moving an edge changes an energy by its density times the area swept
/// (Hadamard).
/// </para>
/// </summary>
internal sealed class ShearEnergies
{
    /// <summary>
    /// Bubbles taken one by one find only a part of the error. At sharp inner corners that is about a half with
    /// quadratic elements, and a third with cubic ones. These factors make up for it, with a margin of a fifth.
    /// </summary>
    private const double QuadraticSafety = 2.4, CubicSafety = 3.6;

    /// <summary>Densities are taken at quadrature points, and are larger on the edge.</summary>
    private const double GeometrySafety = 2;

    /// <summary>An element's bubbles are those of its three sides, and then the inner ones.</summary>
    private const int FirstInnerBubble = 3;

    private readonly ShearSolution solution;
    private readonly SectionMesh mesh;
    private readonly double bubbleSafety;

    // Sides are found by their middle node.
    private readonly Vector256<double>[] sideResiduals;
    private readonly double[] sideStiffnesses;
    private readonly double[] ownSideStiffnesses;

    public ShearEnergies(ShearSolution solution, PrandtlSolution prandtl, CancellationToken cancellation)
    {
        (this.solution, mesh) = (solution, solution.Mesh);
        bubbleSafety = solution.Space.Degree == 2 ? QuadraticSafety : CubicSafety;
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
            Errors[side / 3] += bubbleSafety * ownSideStiffnesses[side] * amplitude * amplitude;
        }
    }

    /// <summary>It (from above), 1 / Asy, 1 / Asz, and the energy of the warping shear.</summary>
    public Vector256<double> Energies { get; private set; }

    /// <summary>∫τ(Vy)·τ(Vz) / g dA.</summary>
    public double Coupling { get; private set; }

    /// <summary>∫e·ω·(y² + z²) dA.</summary>
    public double WarpingThirdMoment { get; private set; }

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
        var (rule, count) = (solution.Rule, solution.Space.PerElement);
        Span<MappedPoint> points = stackalloc MappedPoint[rule.Length];
        Span<Vector256<double>> coefficients = stackalloc Vector256<double>[count];
        Span<Vector256<double>> residuals = stackalloc Vector256<double>[solution.Space.Degree + 2];
        Span<double> omega = stackalloc double[count], phi = stackalloc double[count];
        MappedPoint.Of(mesh, element, rule, points);
        prandtl.Gather(element, phi);
        solution.Gather(element, coefficients);
        solution.Space.Gather(element, solution.Warping, omega);

        var (energy, peak) = (Vector256<double>.Zero, Vector256<double>.Zero);
        double coupling = 0, gap = 0, thirdMoment = 0;
        for (int q = 0; q < points.Length; q++)
        {
            var shape = rule[q];
            ref readonly var point = ref points[q];
            var stress = g * solution.Strain(shape, point, coefficients);
            energy += point.Area * stress.LengthSquared;
            coupling += point.Area * stress[ShearVectors.FlexureY].Dot(stress[ShearVectors.FlexureZ]);
            var difference = stress[ShearVectors.Torsion] - PrandtlSolution.Stress(shape, point, phi);
            gap += point.Area * difference.LengthSquared;
            double warping = shape.Interpolate(omega);
            thirdMoment += point.Area * warping * (point.Position - solution.Problems.Centroid).LengthSquared;
            if (facts.AreaDefect > 0)
                peak = Vector256.Max(peak, stress.LengthSquared);
            var source = e * solution.Problems.Source(point.Position, warping);
            ShearProblems.AddLoads(shape, point, -1 * stress, source, first: count, residuals);
        }

        var geometry = GeometrySafety * facts.AreaDefect / g * peak;
        Energies += energy / g;
        Coupling += coupling / g;
        Gap += gap / g;
        WarpingThirdMoment += e * thirdMoment;
        GeometryError += geometry[ShearVectors.Torsion];
        TorsionErrors[element] = gap / g / 2 + geometry[ShearVectors.Torsion];
        Errors[element] = geometry + AddBubbles(element, points, g, residuals);
    }

    /// <summary>
    /// Adds the element's terms to the sums of its sides' bubbles, and returns the estimate of its inner bubbles.
    /// </summary>
    private Vector256<double> AddBubbles(
        int element, ReadOnlySpan<MappedPoint> points, double g, ReadOnlySpan<Vector256<double>> residuals)
    {
        var bubbles = ShearElement.Of(solution.Space.Degree).NextBubbles;
        Span<double> stiffnesses = stackalloc double[bubbles.Length];
        bubbles.Integrate(points, mesh.Facts[element].IsCurved, g, stiffnesses);
        var nodes = mesh.NodesOf(element);
        for (int side = 0; side < 3; side++)
        {
            int middle = nodes[TriangleBasis.FirstMidside + side];
            sideResiduals[middle] += ElementSpace.Sign(nodes, solution.Space.PerElement + side) * residuals[side];
            sideStiffnesses[middle] += stiffnesses[side];
            ownSideStiffnesses[3 * element + side] = stiffnesses[side];
        }

        var inner = Vector256<double>.Zero;
        for (int i = FirstInnerBubble; i < residuals.Length; i++)
            inner += bubbleSafety / stiffnesses[i] * residuals[i] * residuals[i];
        return inner;
    }
}
