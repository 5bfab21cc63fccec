namespace BaustatikFem;

/// <summary>The convex hull of a section, and the kern that follows from it.</summary>
internal static class Hull
{
    /// <summary>One degree. A chord then lies within 4·10⁻⁵ of the radius from its arc.</summary>
    private const double ArcStep = Math.PI / 180;

    /// <summary>Keeps round-off from adding a step to an arc of a whole number of degrees.</summary>
    private const double StepRoundOff = 1e-9;

    /// <summary>
    /// A corner within this share of the snap distance from the line between its neighbours is round-off.
    /// </summary>
    private const double CollinearShareOfSnap = 0.25;

    /// <summary>
    /// The corners of the hull, counterclockwise, by Andrew's monotone chain. An arc gives a point at every degree.
    /// </summary>
    public static PointYZ[] Corners(Boundary boundary)
    {
        List<PointYZ> points = [.. boundary.Vertices];
        foreach (var arc in OutwardArcs(boundary))
        {
            int steps = (int)Math.Ceiling(2 * arc.HalfAngle / ArcStep - StepRoundOff);
            for (int i = 1; i < steps; i++)
                points.Add(arc.At((double)i / steps));
        }

        points.Sort((a, b) => (a.Y, a.Z).CompareTo((b.Y, b.Z)));
        List<PointYZ> hull = [];
        for (int side = 0; side < 2; side++, points.Reverse())
        {
            int start = hull.Count;
            foreach (var point in points)
            {
                while (hull.Count >= start + 2 && (hull[^1] - hull[^2]).Cross(point - hull[^1]) <= 0)
                    hull.RemoveAt(hull.Count - 1);
                hull.Add(point);
            }

            hull.RemoveAt(hull.Count - 1);
        }

        return WithoutRoundOffCorners(hull, boundary.Snap);
    }

    /// <summary>
    /// A neutral axis n·r = h that touches the section belongs to the load point e = −J·n / (A·h), with J = ∫r·rᵀ dA.
    /// Each side of the hull gives n. h is taken from the true arcs, so every corner lies on the true kern's edge.
    /// </summary>
    public static PointYZ[] Kern(Boundary boundary, PointYZ[] hull, PointYZ centroid, AreaIntegrals central)
    {
        Edge[] arcs = [.. OutwardArcs(boundary)];
        var kern = new PointYZ[hull.Length];
        for (int i = 0; i < hull.Length; i++)
        {
            var n = -(hull[(i + 1) % hull.Length] - hull[i]).Left.Unit;
            double h = (hull[i] - centroid).Dot(n);
            foreach (var arc in arcs)
            {
                // An arc reaches beyond its ends only if n lies within its half angle φ. 1 − φ²/2 is just below cos φ.
                if (-arc.Direction.Left.Dot(n) >= 1 - arc.HalfAngle * arc.HalfAngle / 2)
                    h = Math.Max(h, (arc.Farthest(n) - centroid).Dot(n));
            }

            kern[i] = new PointYZ(central.YY * n.Y + central.YZ * n.Z, central.YZ * n.Y + central.ZZ * n.Z)
                / (-central.Area * h);
        }

        return kern;
    }

    private static IEnumerable<Edge> OutwardArcs(Boundary boundary) =>
        boundary.Edges.Where(edge => edge.IsFree && edge.Shape.Bulge > 0).Select(edge => edge.Shape);

    private static PointYZ[] WithoutRoundOffCorners(List<PointYZ> hull, double snap)
    {
        List<PointYZ> kept = [];
        for (int i = 0; i < hull.Count; i++)
        {
            var before = kept.Count > 0 ? kept[^1] : hull[^1];
            var after = i + 1 < hull.Count || kept.Count == 0 ? hull[(i + 1) % hull.Count] : kept[0];
            if (new Edge(before, after).DistanceTo(hull[i]) > CollinearShareOfSnap * snap)
                kept.Add(hull[i]);
        }

        return kept.Count >= 3 ? [.. kept] : [.. hull];
    }
}
