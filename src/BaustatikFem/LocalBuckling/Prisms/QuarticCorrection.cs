using System.Runtime.Intrinsics;
using BaustatikFem.Sparse;
using BaustatikFem.Sparse.Eigen;

namespace BaustatikFem;

/// <summary>
/// Estimates the error of factors from cubic elements by what quartic ones would change. A cubic mode x leaves the
/// residual r = (K − λ·G)·x in the quartic unknowns, and they lower λ by the share rᵀ·K⁻¹·r / xᵀ·K·x. That share is
/// taken off the factor, and is also given as its error, which is on the safe side.
/// </summary>
internal sealed class QuarticCorrection
{
    private readonly PrismEquations quartic;
    private readonly SymmetricMatrix geometric;
    private readonly int cubicSize;

    public QuarticCorrection(
        PrismSection section, FieldSpace cubic, SectionForces forces, CancellationToken cancellation)
    {
        quartic = new(section, new(cubic.Scalar.Mesh, degree: 4), cancellation);
        (geometric, cubicSize) = (quartic.Geometric(forces), cubic.Size);
        ElementErrors = new double[cubic.Scalar.Mesh.ElementCount];
    }

    /// <summary>Each element's largest share in the errors found so far.</summary>
    public double[] ElementErrors { get; }

    /// <summary>
    /// The lowest corrected factor of up to four modes of one wave number, and its error. A higher mode counts too,
    /// since it may be the one that the mesh makes too stiff.
    /// </summary>
    /// <param name="k">The wave number.</param>
    /// <param name="modes">The factors, ascending, and the modes with xᵀ·K(k)·x = k².</param>
    public (double Factor, double Error) Correct(double k, (double Factor, double[] Vector)[] modes)
    {
        int size = quartic.Space.Size;
        Vector256<double>[] x = new Vector256<double>[size], residual = new Vector256<double>[size];
        var correction = new Vector256<double>[size];
        var factors = Vector256<double>.Zero;
        for (int lane = 0; lane < modes.Length; lane++)
        {
            Block.SetLane(x.AsSpan(0, cubicSize), lane, modes[lane].Vector);
            factors = factors.WithElement(lane, modes[lane].Factor);
        }

        quartic.Combined(k, 0, geometric).Multiply(x, residual);
        geometric.Multiply(x, correction);
        for (int i = 0; i < size; i++)
            residual[i] = i < cubicSize ? Vector256<double>.Zero : residual[i] - factors * correction[i];
        using var factor = quartic.TryFactorise(k, 0, geometric) ?? throw new NoSolutionException(
            "The equations of local buckling are too ill-conditioned to solve. Look for extremely thin parts.");
        factor.Solve(residual, correction);

        var shares = Block.Dots(residual, correction);
        double lowest = Enumerable.Range(0, modes.Length).Min(lane => modes[lane].Factor / (1 + shares[lane]));
        double error = 0;
        for (int lane = 0; lane < modes.Length; lane++)
        {
            // The true factor of this mode may lie as far below the corrected one as that lies below the cubic one.
            double doubt = 1 - modes[lane].Factor / Math.Pow(1 + shares[lane], 2) / lowest;
            if (doubt <= 0)
                continue;
            error = Math.Max(error, doubt);
            ShareAmongElements(residual, correction, lane);
        }

        return (lowest, error);
    }

    private void ShareAmongElements(Vector256<double>[] residual, Vector256<double>[] correction, int lane)
    {
        for (int element = 0; element < ElementErrors.Length; element++)
        {
            double sum = 0;
            foreach (int unknown in quartic.Space.UnknownsOf(element))
            {
                int sharers = quartic.Space.Pattern.ElementsAt.LengthOf(unknown);
                sum += residual[unknown][lane] * correction[unknown][lane] / sharers;
            }

            ElementErrors[element] = Math.Max(ElementErrors[element], Math.Abs(sum));
        }
    }
}
