using BaustatikFem.Meshing;
using BaustatikFem.Sparse;

namespace BaustatikFem;

/// <summary>
/// The section's values on one mesh, in its coordinates, with each element's share in their relative errors.
/// </summary>
internal sealed class MeshSolution
{
    /// <summary>
    /// The two torsion problems are solved side by side where that pays, and two factors fit in memory with ease.
    /// </summary>
    private const int FewestInParallel = 400, MostInParallel = 250_000;

    private readonly ShearEnergies energies;

    public MeshSolution(SectionMesh mesh, MeshingPlan plan, CancellationToken cancellation)
    {
        var weights = plan.Weights;
        ElementSpace space = new(mesh, isCubic: false);
        var pattern = space.Pattern();
        int[] order = space.Order(pattern, cancellation);
        ShearSolution SolveShear() =>
            new(space, weights, SymbolicFactor.Analyse(pattern, order, cancellation), cancellation);
        PrandtlSolution SolvePrandtl() => new(mesh, weights, order, cancellation);
        (Shear, var prandtl) = mesh.ElementCount is >= FewestInParallel and < MostInParallel
            ? Parallelism.Both(SolveShear, SolvePrandtl)
            : (SolveShear(), SolvePrandtl());
        energies = new(Shear, prandtl, cancellation);

        double upper = energies.Energies[ShearVectors.Torsion];
        double margin = energies.GeometryError + plan.CurveError * upper;
        TorsionBounds = (Math.Max(0, upper - energies.Gap - margin), upper + margin);
        TorsionConstant = upper - energies.Gap / 2;
        WarpingFloor = WarpingFloorOf(TorsionConstant, Shear.Problems.Area);
        double[] torsion = Array.ConvertAll(energies.TorsionErrors, error => error / TorsionConstant);
        Shares = IsConnected ? [torsion, .. FlexureShares()] : [torsion];
        Errors = Array.ConvertAll(Shares, shares => shares.Sum() + plan.CurveError);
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

    public double WarpingFloor { get; }

    /// <summary>The relative errors of It and, for a connected section, of Iw, the shear centre, Asy and Asz.</summary>
    public double[] Errors { get; }

    /// <summary>For each of <see cref="Errors"/>, the share of each element.</summary>
    public double[][] Shares { get; }

    /// <summary>An Iw under this, as that of a tube, has its error measured against it instead.</summary>
    public static double WarpingFloorOf(double torsionConstant, double area) =>
        1e-5 * torsionConstant / area * torsionConstant;

    /// <summary>
    /// A value that is a load applied to ω errs by a(error of ω, error of the field that this load causes). For Iw that
    /// field is the warping shear, twice; for the shear centre it is flexure.
    /// </summary>
    private double[][] FlexureShares()
    {
        int count = Mesh.ElementCount;
        double[] warping = new double[count], centre = new double[count];
        double[] areaY = new double[count], areaZ = new double[count];
        double perWarping = 2 / Math.Max(Shear.WarpingConstant, WarpingFloor);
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
