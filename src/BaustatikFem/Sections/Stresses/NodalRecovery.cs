using System.Runtime.Intrinsics;
using BaustatikFem.Meshing;

namespace BaustatikFem;

/// <summary>
/// The shear stresses of unit forces at the points of the elements' lattices: the mean of what the elements of one
/// material give there.
/// </summary>
internal sealed class NodalRecovery
{
    /// <summary>A Jacobian under a tenth of the straight element's, which is twice its area, spoils a stress.</summary>
    private const double LeastJacobianOverArea = 0.2;

    private readonly SectionMesh mesh;
    private readonly Vector256<double> scales;
    private readonly Vector256<double> twistRates;

    public NodalRecovery(ShearSolution solution, bool warps, CancellationToken cancellation)
    {
        (Solution, mesh, Numbers) = (solution, solution.Mesh, new(solution.Space));
        (double torsionConstant, twistRates) = TorsionConstantAndTwistRates();
        double unit = mesh.Frame.Unit;
        double perWarpingTorque = warps ? 1 / (solution.WarpingConstant * unit) : 0;
        scales = ShearVectors.Lanes(
            torsion: 1 / (torsionConstant * unit), flexureY: 1, flexureZ: 1, warping: perWarpingTorque) / (unit * unit);

        Samples = new UnitSample[Numbers.Count];
        var counts = new int[Numbers.Count];
        for (int element = 0; element < mesh.ElementCount; element++)
        {
            cancellation.ThrowIfCancellationRequested();
            AddToSamples(element, counts);
        }

        for (int i = 0; i < Samples.Length; i++)
        {
            if (counts[i] > 1)
                Samples[i] = Samples[i] with { Shear = 1.0 / counts[i] * Samples[i].Shear };
        }
    }

    public ShearSolution Solution { get; }

    public SampleNumbers Numbers { get; }

    public UnitSample[] Samples { get; }

    /// <summary>The stresses that one element gives at the first points of its lattice.</summary>
    public void Evaluate(int element, Span<ShearVectors> stresses)
    {
        Span<Vector256<double>> coefficients = stackalloc Vector256<double>[Solution.Space.PerElement];
        Span<MappedPoint> points = stackalloc MappedPoint[stresses.Length];
        Solution.Gather(element, coefficients);
        MappedPoint.Of(mesh, element, Numbers.Lattice.Shapes, points);
        CurvedTriangle triangle = new(mesh, element);
        var factors = Solution.Problems.Weights.Shear[mesh.Facts[element].Material] * scales;
        for (int i = 0; i < stresses.Length; i++)
        {
            // ∇ξ × ∇η is the inverse of the Jacobian.
            var shape = Numbers.Lattice.Shapes[i];
            if (!(points[i].Xi.Cross(points[i].Eta) * triangle.StraightArea is > 0 and < 1 / LeastJacobianOverArea))
                points[i] = (shape = Numbers.Lattice.ShapesFurtherIn[i]).MappedBy(triangle);
            var strain = Solution.Strain(shape, points[i], coefficients);
            var (twistY, twistZ) = strain[ShearVectors.Torsion];
            stresses[i] = new(factors * (strain.Y - twistY * twistRates), factors * (strain.Z - twistZ * twistRates));
        }
    }

    private void AddToSamples(int element, int[] counts)
    {
        var samples = Numbers.Of(element);
        Span<ShearVectors> stresses = stackalloc ShearVectors[samples.Length];
        Span<double> omega = stackalloc double[Solution.Space.PerElement];
        Evaluate(element, stresses);
        Solution.Space.Gather(element, Solution.Warping, omega);
        CurvedTriangle triangle = new(mesh, element);
        var nodes = mesh.NodesOf(element);
        for (int i = 0; i < samples.Length; i++)
        {
            ref var sample = ref Samples[samples[i]];
            if (counts[samples[i]]++ > 0)
            {
                sample = sample with { Shear = sample.Shear + stresses[i] };
                continue;
            }

            var shape = Numbers.Lattice.Shapes[i];
            var (point, warping) = i < nodes.Length
                ? (mesh.Nodes[nodes[i]], omega[i])
                : (triangle.At(shape.NaturalCoordinates), shape.Interpolate(omega));
            double square = mesh.Frame.Unit * mesh.Frame.Unit;
            sample = new(mesh.Frame.ToLocal(point), mesh.Facts[element].Material, square * warping, stresses[i]);
        }
    }

    /// <summary>
    /// It, and the rates of twist that cancel the torque of the flexure fields about Trefftz's centre, which Poisson's
    /// ratio causes in an unsymmetric section.
    /// </summary>
    private (double TorsionConstant, Vector256<double> TwistRates) TorsionConstantAndTwistRates()
    {
        var rule = Solution.Rule;
        Span<MappedPoint> points = stackalloc MappedPoint[rule.Length];
        Span<Vector256<double>> coefficients = stackalloc Vector256<double>[Solution.Space.PerElement];
        var (energy, torque) = (0.0, Vector256<double>.Zero);
        for (int element = 0; element < mesh.ElementCount; element++)
        {
            MappedPoint.Of(mesh, element, rule, points);
            Solution.Gather(element, coefficients);
            double g = Solution.Problems.Weights.Shear[mesh.Facts[element].Material];
            for (int q = 0; q < points.Length; q++)
            {
                var strain = Solution.Strain(rule[q], points[q], coefficients);
                energy += g * points[q].Area * strain[ShearVectors.Torsion].LengthSquared;
                torque += g * points[q].Area * strain.Dot((points[q].Position - Solution.ShearCentre).Left);
            }
        }

        return (energy, ShearVectors.Lanes(flexureY: 1, flexureZ: 1) * torque / energy);
    }
}
