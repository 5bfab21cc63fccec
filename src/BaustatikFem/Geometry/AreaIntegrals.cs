namespace BaustatikFem;

/// <summary>
/// Integrals of 1, y, z, y², yz, z² and r²·(y, z) over an area, taken along its boundary about some origin:
/// ∫f dA = ∮f·(y dz − z dy) / (n + 2) for f homogeneous of degree n. Edges on a line through the origin add nothing.
/// </summary>
internal struct AreaIntegrals
{
    /// <summary>
    /// Below this angle, in radians, four terms of the series of θ − sin θ are exact up to round-off.
    /// </summary>
    private const double SeriesLimit = 0.05;

    // Three Gauss points are exact on a line. Ten are exact up to round-off on an arc of up to 90°.
    private static readonly (double At, double Weight)[] LineRule = GaussRule.OnUnitInterval(3);
    private static readonly (double At, double Weight)[] ArcRule = GaussRule.OnUnitInterval(10);

    public double Area { get; private set; }

    /// <summary>∫(y, z) dA.</summary>
    public PointYZ First { get; private set; }

    public double YY { get; private set; }

    public double YZ { get; private set; }

    public double ZZ { get; private set; }

    /// <summary>∫(y² + z²)·(y, z) dA.</summary>
    public PointYZ Third { get; private set; }

    public static AreaIntegrals Of(ReadOnlySpan<BoundaryEdge> edges, ReadOnlySpan<double> weights, PointYZ origin)
    {
        AreaIntegrals sum = default;
        foreach (ref readonly var edge in edges)
            sum.Add(edge.Shape, origin, edge.WeightJump(weights));
        return sum;
    }

    /// <summary>Adds an edge that has the area on its left.</summary>
    public void Add(in Edge edge, PointYZ origin, double weight = 1)
    {
        Edge local = new(edge.Start - origin, edge.End - origin, edge.Bulge);
        double length = local.Length;
        Area += weight * (local.Start.Cross(local.End) / 2 + CircularSegmentArea(local));
        foreach (var (t, share) in local.IsArc ? ArcRule : LineRule)
        {
            var p = local.At(t);

            // y·dz/dt − z·dy/dt, which is constant along a line.
            double sweepRate = local.IsArc ? length * p.Cross(local.TangentAt(t)) : local.Start.Cross(local.End);
            double swept = weight * share * sweepRate;
            First += swept / 3 * p;
            YY += swept / 4 * p.Y * p.Y;
            YZ += swept / 4 * p.Y * p.Z;
            ZZ += swept / 4 * p.Z * p.Z;
            Third += swept / 5 * p.LengthSquared * p;
        }
    }

    /// <summary>
    /// The area between arc and chord, R²·(θ − sin θ) / 2. A series avoids cancellation at small angles.
    /// </summary>
    private static double CircularSegmentArea(in Edge edge)
    {
        if (!edge.IsArc)
            return 0;
        double angle = 2 * edge.HalfAngle, square = angle * angle, length = edge.Length;
        return length * length / 2 * (Math.Abs(angle) < SeriesLimit
            ? angle / 6 * (1 - square / 20 * (1 - square / 42 * (1 - square / 72)))
            : (angle - Math.Sin(angle)) / square);
    }
}
