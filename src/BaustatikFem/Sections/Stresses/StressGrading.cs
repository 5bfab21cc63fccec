using BaustatikFem.Meshing;

namespace BaustatikFem;

/// <summary>
/// Grades the first mesh for stresses toward the vertices at which they are not smooth. Refinement by the estimated
/// error would take a pass for each halving of the elements there.
/// </summary>
internal sealed class StressGrading(MeshingPlan plan, CornerZones zones, double tolerance, Mesher mesher)
{
    /// <summary>An empirical factor; see <see cref="TowardCorners"/>.</summary>
    private const double PollutionFactor = 0.3;

    /// <summary>The smallest h / r at a corner. Smaller elements would be spoilt by round-off.</summary>
    private const double SmallestCornerSize = 1e-7;

    /// <summary>With this h / r, even an element with the smallest angle allowed stays within the circle.</summary>
    private const double RegularCornerSize = 0.5;

    /// <summary>An empirical factor; see <see cref="TowardJumpsInCurvature"/>.</summary>
    private const double JumpErrorFactor = 1.0 / 30;

    /// <summary>An edge that turns by less than this at a vertex, about 15°, runs on there.</summary>
    private const double LargestSmoothTurn = 0.25;

    /// <summary>
    /// A quintic element misses r^λ by the default tolerance if it reaches about twice as far from the corner as it
    /// starts. The bound on angles alone allows somewhat more.
    /// </summary>
    private const double LargestDistanceRatio = 1.9;

    /// <summary>Sets the mesher's limits. <paramref name="points"/> are those whose stress is asked for.</summary>
    public void Grade(PointYZ[] points, int budget)
    {
        TowardCorners(points);
        TowardJumpsInCurvature();
        if (Array.Exists(plan.Corners, IsSharpInnerCorner) && mesher.Refine(budget))
            AroundSharpInnerCorners();
    }

    private static bool IsSharpInnerCorner(NonSmoothCorner corner) => corner is { IsSingular: true, IsKink: false };

    /// <summary>
    /// Bounds the pollution error, which the local estimate does not see. Elements of size h at a corner spoil the
    /// stress at a distance r by about <see cref="PollutionFactor"/>·|1 − λ|·(h / r)^2λ, and the flow through a cut
    /// that ends in the corner by about |1 − λ|·(h / r)^λ.
    /// </summary>
    private void TowardCorners(PointYZ[] points)
    {
        foreach (var corner in plan.Corners)
        {
            double distance = corner.Radius;
            foreach (var point in points)
                distance = Math.Min(distance, (point - corner.Point).Length);
            double allowed = tolerance / Math.Abs(1 - corner.Exponent);
            double sizeOverDistance = corner.IsKink ? Math.Pow(allowed / PollutionFactor, 0.5 / corner.Exponent)
                : corner.IsSingular ? Math.Pow(allowed, 1 / corner.Exponent)
                : RegularCornerSize;
            double size = Math.Clamp(sizeOverDistance, SmallestCornerSize, 1) * distance;
            mesher.LimitAreaAt(corner.Vertex, plan.AreaOfSide(size));
        }
    }

    /// <summary>
    /// Where the curvature of an edge jumps by Δκ, as at the ends of a fillet, the stress has a term r·ln r. Elements
    /// of size h miss it by about <see cref="JumpErrorFactor"/>·Δκ·h of the stress there.
    /// </summary>
    private void TowardJumpsInCurvature()
    {
        var boundary = plan.Boundary;
        for (int vertex = 0; vertex < boundary.Vertices.Length; vertex++)
        {
            foreach (int half in boundary.Fans[vertex])
            {
                var (edge, next) = (boundary.Half(half), boundary.Half(boundary.NextAround(half)));
                if (edge.Left == BoundaryEdge.Void || Math.Abs(boundary.AngleAfter(half) - Math.PI) > LargestSmoothTurn)
                    continue;

                // Both half-edges leave the vertex, so the curvatures of a smooth edge are opposite.
                double jump = Math.Abs(edge.Shape.Curvature + next.Shape.Curvature);
                mesher.LimitAreaAt(vertex, plan.AreaOfSide(tolerance / (JumpErrorFactor * jump)));
            }
        }
    }

    /// <summary>Halves the triangles that are too large for their distance, outside the corners' circles.</summary>
    private void AroundSharpInnerCorners()
    {
        var triangles = mesher.Triangles;
        List<int> near = [];
        for (int t = 0; t < triangles.TriangleCount; t++)
        {
            PointYZ VertexAt(int i) => plan.Frame.ToLocal(triangles.StartOf(3 * t + i));
            var box = Box.Around(VertexAt(0)).With(VertexAt(1)).With(VertexAt(2));
            foreach (int number in zones.Near(box.Grown(box.Size), near))
            {
                var corner = plan.Corners[number];
                double DistanceOf(int i) => (VertexAt(i) - corner.Point).Length;
                var (a, b, c) = (DistanceOf(0), DistanceOf(1), DistanceOf(2));
                double nearest = Math.Min(a, Math.Min(b, c)), farthest = Math.Max(a, Math.Max(b, c));
                if (IsSharpInnerCorner(corner) && farthest > Math.Max(corner.Radius, LargestDistanceRatio * nearest))
                    mesher.LimitArea(t, triangles.AreaOf(t) / 2);
            }
        }
    }
}
