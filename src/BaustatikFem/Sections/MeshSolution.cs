using BaustatikFem.Meshing;

namespace BaustatikFem;

/// <summary>
/// The section's values on one mesh, in its coordinates, with each element's share in their relative errors.
/// </summary>
internal sealed class MeshSolution
{
    /// <summary>
    /// The warping function and the stress function are solved for in parallel between these numbers of unknowns.
    /// Below, waking a thread takes longer than it saves. Above, two factors at once would need too much memory.
    /// </summary>
    private const int FewestInParallel = 900, MostInParallel = 500_000;

    /// <summary>The share of It²/A below which a section counts as one that hardly warps.</summary>
    private const double SmallWarpingRatio = 1e-5;

    /// <summary>Allows for round-off where the elements are exact, as cubic ones are for a bent rectangle.</summary>
    private const double LeastError = 1e-10;

    private readonly ShearEnergies energies;

    public MeshSolution(SectionMesh mesh, int degree, MeshingPlan plan, CancellationToken cancellation)
    {
        var weights = plan.Weights;
        ElementSpace space = new(mesh, degree);
        int[] order = space.Order(cancellation);
        ShearSolution SolveShear() => new(space, weights, () => order, cancellation);
        PrandtlSolution SolvePrandtl() => new(space, weights, order, cancellation);
        (Shear, var prandtl) = space.Size is >= FewestInParallel and < MostInParallel
            ? Parallelism.Both(SolveShear, SolvePrandtl)
            : (SolveShear(), SolvePrandtl());
        energies = new(Shear, prandtl, cancellation);

        double upper = energies.Energies[ShearVectors.Torsion];
        double margin = energies.GeometryError + plan.CurveError * upper;
        TorsionBounds = (Math.Max(0, upper - energies.Gap - margin), upper + margin);
        TorsionConstant = upper - energies.Gap / 2;
        SmallWarpingConstant = SmallWarpingConstantFor(TorsionConstant, Shear.Problems.Area);
        double[] torsion = Array.ConvertAll(energies.TorsionErrors, error => error / TorsionConstant);
        Shares = IsConnected ? [torsion, .. FlexureShares()] : [torsion];
        Errors = Array.ConvertAll(Shares, shares => Math.Max(LeastError, shares.Sum() + plan.CurveError));
    }

    public ShearSolution Shear { get; }

    public SectionMesh Mesh => Shear.Mesh;

    public bool IsConnected => Mesh.PartStarts.Length == 1;

    /// <summary>Midway between the bounds.</summary>
    public double TorsionConstant { get; }

    public (double Lower, double Upper) TorsionBounds { get; }

    public double ShearAreaY => 1 / energies.Energies[ShearVectors.FlexureY];

    public double ShearAreaZ => 1 / energies.Energies[ShearVectors.FlexureZ];

    public double ShearCoupling => energies.Coupling;

    public double WarpingThirdMoment => energies.WarpingThirdMoment;

    public double SmallWarpingConstant { get; }

    /// <summary>The relative errors of It and, for a connected section, of Iw, the shear centre, Asy and Asz.</summary>
    public double[] Errors { get; }

    /// <summary>For each of <see cref="Errors"/>, the share of each element.</summary>
    public double[][] Shares { get; }

    /// <summary>The error of a smaller Iw, such as a tube's, is measured against this value.</summary>
    public static double SmallWarpingConstantFor(double torsionConstant, double area) =>
        SmallWarpingRatio * torsionConstant / area * torsionConstant;

    /// <summary>
    /// Goal-oriented estimates. The error of a linear functional of ω is at most the product of two errors in the
    /// energy norm: that of ω, and that of the dual solution, which has the functional as its load. For the shear
    /// centre the dual solution is flexure. For Iw it is the warping shear, with a factor of 2 since Iw is quadratic.
    /// </summary>
    private double[][] FlexureShares()
    {
        int count = Mesh.ElementCount;
        double[] warping = new double[count], centre = new double[count];
        double[] areaY = new double[count], areaZ = new double[count];
        double perWarping = 2 / Math.Max(Shear.WarpingConstant, SmallWarpingConstant);
        double perRadius = 1 / Shear.Problems.PolarRadius;
        for (int element = 0; element < count; element++)
        {
            var error = energies.Errors[element];
            double torsion = error[ShearVectors.Torsion];
            warping[element] = perWarping * Math.Sqrt(torsion * error[ShearVectors.Warping]);
            centre[element] = perRadius * Math.Sqrt(
                torsion * (error[ShearVectors.FlexureY] + error[ShearVectors.FlexureZ]));
            var relative = error / energies.Energies;
            (areaY[element], areaZ[element]) = (relative[ShearVectors.FlexureY], relative[ShearVectors.FlexureZ]);
        }

        return [warping, centre, areaY, areaZ];
    }
}
