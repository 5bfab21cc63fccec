namespace BaustatikFem;

/// <summary>
/// The factor on a load at which rigid-plastic stress blocks carry it, and the strains in which the section then flows.
/// </summary>
/// <remarks>
/// By the kinematic theorem, the factor is the least ratio of the dissipation D(ε) to the work of the load. Among the
/// strain planes with unit work, D is a convex function of two unknowns. The stress blocks S of any plane satisfy
/// S·ε ≤ D(ε) for all others, which rules out a half-plane. Cutting a polygon through its centroid in this way removes
/// at least 4/9 of it in each step (Grünbaum), whatever corners D has, and what is left bounds the factor from below.
/// </remarks>
internal readonly record struct PlasticLimit(double Factor, StrainPlane Flow)
{
    /// <summary>The gap between the bounds. The neutral axis is then known to about its square root.</summary>
    public const double FullAccuracy = 1e-13;

    /// <summary>
    /// Half the side of the first polygon. A joint without tension needs a plane this far from the elastic one when its
    /// load acts within about the reciprocal, as a share of the depth, from its edge.
    /// </summary>
    private const double Reach = 1e8;

    /// <summary>A capacity below this share of the squash load is none: the load acts on the very edge.</summary>
    private const double NoCapacity = 1e-7;

    /// <summary>By then the polygon has shrunk far below round-off; about 40 steps are usual.</summary>
    private const int MostSteps = 400;

    /// <summary>Finds the limit under <paramref name="held"/> plus a multiple of <paramref name="load"/>.</summary>
    /// <returns>Null if the bounds did not meet.</returns>
    public static PlasticLimit? Find(
        InelasticSection section, LinearPieces[] blocks, StressResultant held, StressResultant load, double accuracy,
        CancellationToken cancellation)
    {
        StrainBasis basis = new(section.Geometry, load);
        List<PointYZ> polygon = [(-Reach, -Reach), (Reach, -Reach), (Reach, Reach), (-Reach, Reach)];
        PointYZ trial = default, best = default;
        double upper = double.PositiveInfinity, lower = double.NegativeInfinity;
        for (int step = 0; step < MostSteps; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            var carried = section.Integrate(basis.Plane(1, trial), blocks).Resultant + -1 * held;
            double along = carried.WorkOn(basis.Along);
            var gradient = basis.Across(carried);
            double dissipation = along + gradient.Dot(trial);

            // A gain within round-off must not move the neutral axis, which is not unique under N alone.
            if (dissipation < upper * (1 - FullAccuracy))
                (upper, best) = (dissipation, trial);
            if (upper <= NoCapacity * section.SquashLoad)
                return new(0, basis.Plane(1, best));

            double least = double.PositiveInfinity;
            foreach (var corner in polygon)
                least = Math.Min(least, along + gradient.Dot(corner));
            lower = Math.Max(lower, least);

            // Only planes that would gain more than the accuracy are kept. If none is left, the best one is the answer.
            polygon = Clipped(polygon, gradient, upper * (1 - 2 * accuracy) - along);
            if (upper - lower <= 2 * accuracy * upper || CentroidOf(polygon) is not { } centroid || centroid == trial)
                return new(upper / basis.Work, basis.Plane(1, best));
            trial = centroid;
        }

        return null;
    }

    /// <summary>The part of a convex polygon in which n·x ≤ limit.</summary>
    private static List<PointYZ> Clipped(List<PointYZ> polygon, PointYZ normal, double limit)
    {
        List<PointYZ> kept = new(polygon.Count + 1);
        for (int i = 0; i < polygon.Count; i++)
        {
            var (from, to) = (polygon[i], polygon[(i + 1) % polygon.Count]);
            double atFrom = normal.Dot(from) - limit, atTo = normal.Dot(to) - limit;
            if (atFrom <= 0)
                kept.Add(from);

            // Measured from the nearer end, a crossing keeps its digits on a very long side.
            if (atFrom <= 0 != atTo <= 0)
            {
                kept.Add(Math.Abs(atFrom) < Math.Abs(atTo)
                    ? from + atFrom / (atFrom - atTo) * (to - from)
                    : to + atTo / (atTo - atFrom) * (from - to));
            }
        }

        return kept;
    }

    /// <summary>Null for a polygon without area.</summary>
    private static PointYZ? CentroidOf(List<PointYZ> polygon)
    {
        double area = 0;
        PointYZ moment = default;
        for (int i = 2; i < polygon.Count; i++)
        {
            var (a, b) = (polygon[i - 1] - polygon[0], polygon[i] - polygon[0]);
            double triangle = Math.Abs(a.Cross(b));
            area += triangle;
            moment += triangle / 3 * (a + b);
        }

        return area > 0 ? polygon[0] + moment / area : null;
    }
}
