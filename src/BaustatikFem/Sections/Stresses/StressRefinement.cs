using System.Runtime.Intrinsics;
using BaustatikFem.Meshing;

namespace BaustatikFem;

/// <summary>
/// Finds the stresses of unit forces to the stress tolerance. Stresses converge one order slower than the
/// displacements, so this takes elements of a high degree, on a mesh of its own. That mesh is coarse where the stress
/// is smooth, and graded from the start toward the vertices where it is not, so that one pass is often enough.
/// </summary>
/// <param name="plan">The boundary and its corners.</param>
/// <param name="options">The tolerance and the budget.</param>
/// <param name="section">The section's values.</param>
/// <param name="points">Local points whose own stress is to be accurate, with their material numbers.</param>
internal sealed class StressRefinement(
    MeshingPlan plan, SectionOptions options, SectionProperties section, (PointYZ Point, int Material)[] points)
{
    /// <summary>One or two passes are usual. This only makes sure that the loop ends.</summary>
    private const int MaxPasses = 12;

    /// <summary>Quartic elements need about half as many again for a rolled profile, and more passes.</summary>
    private const int Degree = 5;

    /// <summary>A mesh that the user fixed, or that the outline alone makes too large, gets cheaper elements.</summary>
    private const int DegreeOnGivenMesh = 3;

    /// <summary>The stresses of an element are kept on four triangles, and it takes four times the memory.</summary>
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

    /// <summary>
    /// The error of a smooth stress is proportional to h⁵. What is left to refine lies near vertices where the stress
    /// is not smooth, and falls about like h³, which is the area to this power.
    /// </summary>
    private const double OrderInArea = 1.5;

    private readonly CornerZones zones = new(plan.Corners);

    public UnitStresses SolveOn(SectionMesh mesh, CancellationToken cancellation) =>
        Solve(new(mesh, DegreeOnGivenMesh), false, cancellation).Stresses;

    public UnitStresses Run(CancellationToken cancellation)
    {
        var mesher = plan.Start(Math.Cbrt(ArcAngleFactor * options.StressTolerance), cancellation);
        int budget = Math.Max(options.MaxElements / BudgetDivisor, Math.Min(options.MaxElements, UndividedBudget));
        int degree = mesher.Triangles.TriangleCount > budget ? DegreeOnGivenMesh : Degree;
        new StressGrading(plan, zones, options.StressTolerance, mesher)
            .Grade([.. points.Select(asked => asked.Point).Where(point => !IsOnCorner(point))], budget);
        for (int pass = 1, previousCount = 0; ; pass++)
        {
            bool isWithinBudget = mesher.Refine(budget);
            var (stresses, errors) = Solve(new(mesher.ToSectionMesh(), degree), true, cancellation);
            bool canRefine = isWithinBudget && errors.Length != previousCount && pass < MaxPasses;
            if (errors.Max() <= options.StressTolerance || !canRefine)
                return stresses;

            for (int element = 0; element < errors.Length; element++)
            {
                int triangle = stresses.SolvedMesh.Facts[element].Triangle;
                double ratio = Math.Pow(TargetRatio * options.StressTolerance / errors[element], 1 / OrderInArea);
                if (ratio < 1)
                    mesher.LimitArea(triangle, Math.Max(ratio, SmallestAreaRatio) * mesher.Triangles.AreaOf(triangle));
            }

            previousCount = errors.Length;
        }
    }

    private bool IsOnCorner(PointYZ point) => zones.At(point) is not null;

    private (UnitStresses Stresses, double[] Errors) Solve(
        ElementSpace space, bool isAdaptive, CancellationToken cancellation)
    {
        ShearSolution solution = new(space, plan.Weights, () => space.Order(cancellation), cancellation);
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
