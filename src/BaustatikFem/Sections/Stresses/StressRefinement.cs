using System.Runtime.Intrinsics;
using BaustatikFem.Meshing;
using BaustatikFem.Sparse;

namespace BaustatikFem;

/// <summary>
/// Finds the stresses of unit forces to the stress tolerance. Stresses converge one order slower than the
/// displacements, so this takes cubic elements, on a mesh of its own.
/// </summary>
/// <param name="plan">The boundary and its corners.</param>
/// <param name="options">The tolerance and the budget.</param>
/// <param name="section">The section's values.</param>
/// <param name="points">Local points whose own stress is to be accurate, with their material numbers.</param>
internal sealed class StressRefinement(
    MeshingPlan plan, SectionOptions options, SectionProperties section, (PointYZ Point, int Material)[] points)
{
    /// <summary>A few passes are usual. This only makes sure that the loop ends.</summary>
    private const int MaxPasses = 12;

    /// <summary>A cubic element has over twice the unknowns of a quadratic one, and four times the work.</summary>
    private const int BudgetDivisor = 4;

    /// <summary>Up to this many elements the work is small, and the budget is not divided.</summary>
    private const int UndividedBudget = 10_000;

    /// <summary>
    /// The tangent of the parabola through an arc of angle θ is off by θ³/32 at its ends. With θ³ at this multiple of
    /// the tolerance, that is a quarter of the tolerance.
    /// </summary>
    private const double ArcAngleFactor = 8;

    /// <summary>A pass aims at this share of the tolerance, since just missing it costs a whole further pass.</summary>
    private const double TargetRatio = 0.6;

    /// <summary>One pass shrinks an area by no more than this; a coarse mesh cannot predict further.</summary>
    private const double SmallestAreaRatio = 0.05;

    /// <summary>An empirical factor; see <see cref="GradeTowardCorners"/>.</summary>
    private const double PollutionFactor = 0.3;

    /// <summary>The smallest h / r at a corner. Smaller elements would be spoilt by round-off.</summary>
    private const double SmallestCornerSize = 1e-7;

    private readonly CornerZones zones = new(plan.Corners);

    public UnitStresses SolveOn(SectionMesh mesh, CancellationToken cancellation) =>
        Solve(mesh, false, cancellation).Stresses;

    public UnitStresses Run(CancellationToken cancellation)
    {
        var mesher = plan.Start(Math.Cbrt(ArcAngleFactor * options.StressTolerance), cancellation);
        GradeTowardCorners(mesher);
        int budget = Math.Max(options.MaxElements / BudgetDivisor, Math.Min(options.MaxElements, UndividedBudget));
        for (int pass = 1, previousCount = 0; ; pass++)
        {
            bool isWithinBudget = mesher.Refine(budget);
            var (stresses, errors) = Solve(mesher.ToSectionMesh(), true, cancellation);
            bool canRefine = isWithinBudget && errors.Length != previousCount && pass < MaxPasses;
            if (errors.Max() <= options.StressTolerance || !canRefine)
                return stresses;

            // The error of a stress is proportional to h³, and so to the area to the power 3/2.
            for (int element = 0; element < errors.Length; element++)
            {
                int triangle = stresses.Mesh.Facts[element].Triangle;
                double ratio = Math.Pow(TargetRatio * options.StressTolerance / errors[element], 2.0 / 3);
                if (ratio < 1)
                    mesher.LimitArea(triangle, Math.Max(ratio, SmallestAreaRatio) * mesher.Triangles.AreaOf(triangle));
            }

            previousCount = errors.Length;
        }
    }

    /// <summary>
    /// Bounds the pollution error, which the local estimate does not see. Elements of size h at a corner spoil the
    /// stress at a distance r by about <see cref="PollutionFactor"/>·|1 − λ|·(h / r)^2λ, and the flow through a cut
    /// that ends in the corner by about |1 − λ|·(h / r)^λ.
    /// </summary>
    private void GradeTowardCorners(Mesher mesher)
    {
        foreach (var corner in plan.Corners)
        {
            double distance = corner.Radius;
            foreach (var (point, _) in points)
                distance = IsOnCorner(point) ? distance : Math.Min(distance, (point - corner.Point).Length);
            double allowed = options.StressTolerance / Math.Abs(1 - corner.Exponent);
            double sizeOverDistance = corner.IsKink ? Math.Pow(allowed / PollutionFactor, 0.5 / corner.Exponent)
                : corner.IsSingular ? Math.Pow(allowed, 1 / corner.Exponent)
                : 1;
            double size = Math.Clamp(sizeOverDistance, SmallestCornerSize, 1) * distance;
            mesher.LimitAreaAt(corner.Vertex, plan.AreaOfSide(size));
        }
    }

    private bool IsOnCorner(PointYZ point) => zones.At(point) is not null;

    private (UnitStresses Stresses, double[] Errors) Solve(
        SectionMesh mesh, bool isAdaptive, CancellationToken cancellation)
    {
        ElementSpace space = new(mesh, isCubic: true);
        var pattern = space.Pattern();
        var symbolic = SymbolicFactor.Analyse(pattern, space.Order(pattern, cancellation), cancellation);
        ShearSolution solution = new(space, plan.Weights, symbolic, cancellation);
        UnitStresses stresses = new(solution, plan, zones, section.WarpingConstant > 0, cancellation)
        {
            Tolerance = options.StressTolerance,
            IsAdaptive = isAdaptive,
        };

        Vector256<double>[] errors = [.. stresses.ElementErrors];
        foreach (var (point, material) in points.Where(asked => !IsOnCorner(asked.Point)))
        {
            var (element, own) = stresses.ErrorsAt(point, material, overOwnStress: true);
            errors[element] = Vector256.Max(errors[element], own);
        }

        stresses.Errors = errors.Aggregate(Vector256.Max);

        // If a section hardly warps, its warping shear is mostly discretization error, and no mesh is refined for it.
        double small = MeshSolution.SmallWarpingConstantFor(section.TorsionConstant, section.Area);
        var weights = ShearVectors.Lanes(
            torsion: 1, flexureY: 1, flexureZ: 1, warping: section.WarpingConstant > small ? 1 : 0);
        return (stresses, Array.ConvertAll(errors, error => UnitStresses.Largest(weights * error)));
    }
}
