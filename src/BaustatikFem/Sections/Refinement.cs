using BaustatikFem.Meshing;

namespace BaustatikFem;

/// <summary>Solves, estimates and refines until every error is within the tolerance.</summary>
internal static class Refinement
{
    /// <summary>Two or three passes are usual. This only makes sure that the loop ends.</summary>
    private const int MaxPasses = 30;

    /// <summary>A pass aims at this share of the tolerance, since just missing it costs a whole further pass.</summary>
    private const double TargetRatio = 0.5;

    /// <summary>One pass divides an element into no more than this; a coarse mesh cannot predict further.</summary>
    private const double MostChildren = 64;

    /// <summary>Refinement leaves triangles at about two thirds of their limit.</summary>
    private const double LimitOverMeanArea = 1.5;

    /// <summary>This many children put the limit just below an element's area, so that it is divided.</summary>
    private const double FewestChildren = 1.01 * LimitOverMeanArea;

    /// <summary>Elements within this share of the worst one are always divided, so that every pass gains.</summary>
    private const double NearlyWorst = 0.8;

    /// <summary>
    /// The parabola through an arc of angle θ misses it by θ⁴/960 of the radius on average. With θ⁴ at this multiple
    /// of the tolerance, that is a sixtieth of the tolerance.
    /// </summary>
    private const double ArcAngleFactor = 16;

    /// <summary>An empirical factor: a corner causes a relative error of about this · (1 − λ)²·(h / r)^2λ.</summary>
    private const double CornerErrorFactor = 0.01;

    /// <summary>That estimate is only a start, so the first mesh follows it down to this tolerance and h/r.</summary>
    private const double FinestInitialTolerance = 1e-5, SmallestInitialSize = 1e-4;

    /// <summary>A corner with a larger λ is so mild that its elements are divided like any others.</summary>
    private const double LargestGradedExponent = 0.95;

    /// <summary>One pass shrinks the area at a corner by no more than this; see <see cref="MostChildren"/>.</summary>
    private const double SmallestCornerAreaRatio = 1e-6;

    /// <summary>
    /// Where quadratic elements would need a larger mesh than this, cubic ones take over, starting on the same mesh.
    /// Below, that additional pass costs more than their faster convergence saves.
    /// </summary>
    private const int MostQuadratic = 2000;

    /// <summary>A pass with cubic elements takes about this many times as long as a quadratic one.</summary>
    private const double CubicCostRatio = 2;

    /// <summary>The last solution, and whether its mesh was finished within the budget of elements.</summary>
    public static (MeshSolution Solution, bool IsWithinBudget) Run(
        MeshingPlan plan, SectionOptions options, CancellationToken cancellation)
    {
        var mesher = plan.Start(Math.Pow(ArcAngleFactor * options.Tolerance, 0.25), cancellation);
        if (options.ElementSize is null)
            GradeTowardCorners(mesher, plan, options.Tolerance);

        for (int pass = 1, degree = 2, previousCount = 0; ; pass++)
        {
            bool isWithinBudget = mesher.Refine(options.MaxElements);
            if (!isWithinBudget && options.ElementSize is not null)
                throw plan.TooManyElements();
            MeshSolution solution = new(mesher.ToSectionMesh(), degree, plan, cancellation);
            int count = solution.Mesh.ElementCount;
            double error = solution.Errors.Max();
            options.Progress?.Report(new() { Pass = pass, ElementCount = count, Error = error });

            // No mesh removes the error of the arcs that stand for free curves.
            bool isAccurate = error <= Math.Max(options.Tolerance, 2 * plan.CurveError);
            bool canRefine = options.ElementSize is null && isWithinBudget && count != previousCount;
            if (isAccurate || !canRefine || pass == MaxPasses)
                return (solution, isWithinBudget);
            double[] children = Children(solution, options.Tolerance);
            if (degree == 2 && IsCubicCheaper(children))
            {
                degree = 3;
                continue;
            }

            LimitAreas(mesher, plan, solution, children);
            previousCount = count;
        }
    }

    private static bool IsCubicCheaper(double[] children)
    {
        double expected = 0;
        foreach (double count in children)
            expected += Math.Max(1, count);
        return expected > MostQuadratic && expected > CubicCostRatio * children.Length;
    }

    /// <summary>Starting with about the right element size h at each singular corner saves passes.</summary>
    private static void GradeTowardCorners(Mesher mesher, MeshingPlan plan, double tolerance)
    {
        foreach (var corner in plan.Corners)
        {
            double errorAtRadius = CornerErrorFactor * Math.Pow(1 - corner.Exponent, 2);
            double reduction = Math.Max(tolerance, FinestInitialTolerance) / errorAtRadius;
            double sizeOverRadius = Math.Pow(reduction, 0.5 / corner.Exponent);
            if (corner.IsSingular && sizeOverRadius < 1)
            {
                double size = Math.Max(sizeOverRadius, SmallestInitialSize) * corner.Radius;
                mesher.LimitAreaAt(corner.Vertex, plan.AreaOfSide(size));
            }
        }
    }

    /// <summary>
    /// Into how many triangles to divide each. n children of degree p leave η / n^p of an error η. With
    /// r = η^(1/(p + 1)), the fewest triangles for a total error ε come from n = r·(Σr / ε)^(1/p), which gives every
    /// child the same error.
    /// </summary>
    private static double[] Children(MeshSolution solution, double tolerance)
    {
        int degree = solution.Shear.Space.Degree;
        var children = new double[solution.Mesh.ElementCount];
        var roots = new double[children.Length];
        for (int value = 0; value < solution.Shares.Length; value++)
        {
            if (solution.Errors[value] <= TargetRatio * tolerance)
                continue;
            for (int element = 0; element < roots.Length; element++)
            {
                double share = solution.Shares[value][element];
                roots[element] = degree == 2 ? Math.Cbrt(share) : Math.Sqrt(Math.Sqrt(share));
            }

            double factor = Math.Pow(roots.Sum() / (TargetRatio * tolerance), 1.0 / degree);
            for (int element = 0; element < roots.Length; element++)
                children[element] = Math.Max(children[element], factor * roots[element]);
        }

        return children;
    }

    private static void LimitAreas(Mesher mesher, MeshingPlan plan, MeshSolution solution, double[] children)
    {
        var exponents = new double[plan.Boundary.Vertices.Length];
        foreach (var corner in plan.Corners)
            exponents[corner.Vertex] = corner.Exponent;

        double threshold = Math.Min(LimitOverMeanArea, NearlyWorst * children.Max());
        for (int element = 0; element < children.Length; element++)
        {
            if (children[element] < threshold)
                continue;
            int triangle = solution.Mesh.Facts[element].Triangle;
            double area = mesher.Triangles.AreaOf(triangle);
            double count = Math.Clamp(children[element], FewestChildren, MostChildren);
            mesher.LimitArea(triangle, LimitOverMeanArea * area / count);

            // At a singular corner the error is proportional to area^λ. It should fall to η / n^p.
            foreach (var side in mesher.Triangles.Sides.AsSpan(3 * triangle, 3))
            {
                double exponent = side.Vertex < exponents.Length ? exponents[side.Vertex] : 0;
                if (exponent is > 0 and < LargestGradedExponent)
                {
                    double ratio = Math.Pow(count, -solution.Shear.Space.Degree / exponent);
                    mesher.LimitAreaAt(side.Vertex, area * Math.Max(SmallestCornerAreaRatio, ratio));
                }
            }
        }
    }
}
