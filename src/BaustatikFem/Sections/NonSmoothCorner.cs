namespace BaustatikFem;

/// <summary>A vertex of the boundary near which the shear stress is proportional to r^(λ − 1).</summary>
/// <param name="Vertex">Its number in the boundary.</param>
/// <param name="Point">Where it lies, in the boundary's local coordinates.</param>
/// <param name="Exponent">λ: 180° over the angle in the material, for one material.</param>
/// <param name="Radius">A quarter of the distance to the nearest edge that does not end here.</param>
/// <param name="HasOnlyFreeEdges">True if no interface between materials ends here.</param>
/// <param name="IsCusp">
/// True where a material ends in an angle under 1°. Round-off swamps the stress in such a tip.
/// </param>
internal readonly record struct NonSmoothCorner(
    int Vertex, PointYZ Point, double Exponent, double Radius, bool HasOnlyFreeEdges, bool IsCusp)
{
    /// <summary>Material that ends in a smaller angle, 1°, forms a cusp.</summary>
    private const double CuspAngle = Math.PI / 180;

    /// <summary>The radius of a cusp's circle: just enough to hold the tip, where round-off rules.</summary>
    private const double CuspRadiusOverSize = 0.004;

    /// <summary>
    /// λ of a turn of about 2°. A smaller turn raises the stress by less than 3 % at a tenth of the distance.
    /// </summary>
    private const double NoticeablySingular = 0.99;

    /// <summary>|λ − 1| of a turn of about 15°.</summary>
    private const double KinkDeviation = 0.08;

    /// <summary>|λ − 1| of a turn of 0.04°. Such a vertex lies on a smooth edge with rounded coordinates.</summary>
    private const double SmoothDeviation = 2e-4;

    /// <summary>λ of a corner of 72°. In a sharper one the stress fades smoothly enough for the elements.</summary>
    private const double LargestExponent = 2.5;

    /// <summary>The search for λ ends here, just past the last one of interest.</summary>
    private const double EndOfSearch = 2.6;

    /// <summary>Keeps λ = π / angle finite in a cusp.</summary>
    private const double SmallestAngle = 1e-3;

    /// <summary>The stress has no bound, however slowly it grows.</summary>
    public bool IsSingular => Exponent < 1;

    /// <summary>
    /// A turn of under about 15°, as between the facets of a curve. The stress is nearly flat up to a tiny distance.
    /// </summary>
    public bool IsKink => Math.Abs(Exponent - 1) < KinkDeviation;

    /// <summary>The stress grows enough toward the corner to deserve a warning.</summary>
    public bool IsNoticeablySingular => Exponent < NoticeablySingular;

    /// <summary>A cusp without a noticeable singularity, where only round-off spoils the stress.</summary>
    public bool IsRegularCusp => IsCusp && Exponent > NoticeablySingular;

    /// <summary>Extremes leave out the shear stress within the circle, and take that on the circle instead.</summary>
    public bool IsExcluded => IsSingular || IsKink || IsCusp;

    /// <summary>The cusps of a boundary, and the corners at which the stress is not smooth.</summary>
    public static NonSmoothCorner[] Of(Boundary boundary, double[] shearWeights)
    {
        List<NonSmoothCorner> corners = [];
        for (int vertex = 0; vertex < boundary.Vertices.Length; vertex++)
        {
            int[] fan = boundary.Fans[vertex];
            double exponent = SmallestExponent(boundary, fan, shearWeights);
            bool isCusp = fan.Any(
                half => boundary.Half(half).Left != BoundaryEdge.Void && boundary.AngleAfter(half) < CuspAngle);
            if (!isCusp && (Math.Abs(exponent - 1) < SmoothDeviation || exponent > LargestExponent))
                continue;
            var point = boundary.Vertices[vertex];
            double reach = fan.Min(half => boundary.Edges[half / 2].Shape.Chord);
            double radius = Math.Min(reach, boundary.NearestEdge(point, reach, exceptAt: vertex).Distance) / 4;
            if (isCusp && exponent > NoticeablySingular)
                radius = Math.Min(radius, CuspRadiusOverSize * boundary.Bounds.Size);
            bool hasOnlyFreeEdges = fan.All(half => boundary.Edges[half / 2].IsFree);
            corners.Add(new(vertex, point, exponent, radius, hasOnlyFreeEdges, isCusp));
        }

        return [.. corners];
    }

    private static double SmallestExponent(Boundary boundary, int[] fan, double[] shearWeights)
    {
        // Start after a void, if there is one, so that no run of material wraps around.
        int start = Array.FindIndex(fan, half => boundary.Half(half).Left == BoundaryEdge.Void);
        List<(double Angle, double G)> sectors = [];
        double smallest = double.PositiveInfinity;
        for (int i = 1; i <= fan.Length; i++)
        {
            int half = fan[(start + i) % fan.Length], material = boundary.Half(half).Left;
            if (material != BoundaryEdge.Void)
            {
                sectors.Add((boundary.AngleAfter(half), shearWeights[material]));
                continue;
            }

            smallest = Math.Min(smallest, sectors is [var only]
                ? Math.PI / Math.Max(only.Angle, SmallestAngle)
                : FirstRoot(exponent => TransferMatrix(sectors, exponent).FluxFromValue, EndOfSearch));
            sectors.Clear();
        }

        return start >= 0 ? smallest : FirstRoot(exponent => TransferMatrix(sectors, exponent).Trace - 2, 1);
    }

    /// <summary>
    /// u = r^λ·f(θ) carries (f, G·f′/λ) through a sector by a rotation through λ·angle. Between free edges the flux
    /// starts and ends at zero. All around a point the matrix of all sectors has the eigenvalue 1, and so the trace 2.
    /// </summary>
    private static (double FluxFromValue, double Trace) TransferMatrix(
        List<(double Angle, double G)> sectors, double exponent)
    {
        PointYZ fromValue = (1, 0), fromFlux = (0, 1);
        foreach (var (angle, g) in sectors)
        {
            var (sin, cos) = Math.SinCos(exponent * angle);
            fromValue = (cos * fromValue.Y + sin / g * fromValue.Z, cos * fromValue.Z - g * sin * fromValue.Y);
            fromFlux = (cos * fromFlux.Y + sin / g * fromFlux.Z, cos * fromFlux.Z - g * sin * fromFlux.Y);
        }

        return (fromValue.Z, fromValue.Y + fromFlux.Z);
    }

    /// <summary>
    /// Where a function that starts negative first turns positive; <paramref name="limit"/> if it does not.
    /// </summary>
    private static double FirstRoot(Func<double, double> function, double limit)
    {
        // A scan finds the first root and no later one; bisection then narrows it. A double root, where the function
        // only touches zero, must not count by its round-off.
        const double Step = 1.0 / 64, RoundOff = 1e-12, Accuracy = 1e-7;
        double high = Step;
        while (high <= limit && function(high) < RoundOff)
            high += Step;
        if (high > limit)
            return limit;
        for (double width = Step / 2; width > Accuracy; width /= 2)
            high -= function(high - width) > 0 ? width : 0;
        return high;
    }
}
