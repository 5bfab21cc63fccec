using System.Runtime.Intrinsics;
using BaustatikFem.Meshing;
using static BaustatikFem.Meshing.SectionMesh;

namespace BaustatikFem;

/// <summary>
/// The shear stresses of unit forces and the warping function anywhere in a section. Points are in the boundary's
/// local coordinates.
/// </summary>
internal sealed class UnitStresses
{
    /// <summary>
    /// At a point asked for, errors count against its own stress, but no less than this share of the largest.
    /// </summary>
    private const double LeastShareOfPeak = 0.1;

    /// <summary>Stands in for a divisor of zero, where a field has no stress at all.</summary>
    private const double Tiny = 1e-300;

    /// <summary>A shorter share of a line lies between two crossings that differ only by round-off.</summary>
    private const double ShortestInterval = 1e-13;

    /// <summary>The search for a point's element starts at the round-off of coordinates, and widens in steps.</summary>
    private const double FirstSearchRadius = 1e-12, SearchGrowth = 100;

    private readonly ElementSpace space;
    private readonly double[] warping;
    private readonly BoxTree elementTree;
    private readonly Vector256<double>[] deviations;
    private readonly Vector256<double>[] peaks;
    private readonly Boundary boundary;
    private UnitSample[]? samplesOnCircles;
    private TriangleMesh? meshView;
    private StressTree? stressTree;

    public UnitStresses(
        ShearSolution solution, MeshingPlan plan, CornerZones zones, bool warps, CancellationToken cancellation)
    {
        NodalRecovery recovery = new(solution, warps, cancellation);
        (space, warping, boundary, Zones) = (solution.Space, solution.Warping, plan.Boundary, zones);
        (Samples, SampleOf, deviations) = (recovery.Samples, recovery.SampleOf, recovery.Deviations);
        WarpingConstant = solution.WarpingConstant * Math.Pow(Mesh.Frame.Unit, 6);
        elementTree = new(
            [.. Enumerable.Range(0, Mesh.ElementCount).Select(element => new CurvedTriangle(Mesh, element).Bounds)]);

        var isInZone = new bool[Samples.Length];
        IsCounted = new bool[Samples.Length];
        peaks = new Vector256<double>[plan.Weights.Shear.Length];
        List<int> scratch = [];
        for (int i = 0; i < Samples.Length; i++)
        {
            var corner = zones.Around(Samples[i].Point, scratch);
            (isInZone[i], IsCounted[i]) = (corner is not null, corner is not { IsExcluded: true });
            if (!isInZone[i])
                peaks[Samples[i].Material] = Vector256.Max(
                    peaks[Samples[i].Material], Vector256.Sqrt(Samples[i].Shear.LengthSquared));
        }

        ElementErrors = new Vector256<double>[Mesh.ElementCount];
        for (int i = 0; i < SampleOf.Length; i++)
        {
            if (isInZone[SampleOf[i]])
                continue;
            int element = i / NodesPerElement;
            var error = Ratio(deviations[i], peaks[Mesh.Facts[element].Material]);
            ElementErrors[element] = Vector256.Max(ElementErrors[element], error);
        }
    }

    public SectionMesh Mesh => space.Mesh;

    public CornerZones Zones { get; }

    /// <summary>Iw as this mesh has it, in mm⁶, so that the stresses of a bimoment integrate to it.</summary>
    public double WarpingConstant { get; }

    /// <summary>One for each node and material at it.</summary>
    public UnitSample[] Samples { get; }

    /// <summary>The sample at each of the six nodes of each element.</summary>
    public int[] SampleOf { get; }

    /// <summary>
    /// For each sample, whether it counts toward extremes. It does not within the circle of an excluded corner.
    /// </summary>
    public bool[] IsCounted { get; }

    /// <summary>
    /// The estimated error of each field in each element, outside all circles, over the field's peak in that material.
    /// </summary>
    public Vector256<double>[] ElementErrors { get; }

    /// <summary>The error asked for.</summary>
    public required double Tolerance { get; init; }

    /// <summary>False for a mesh that the user fixed.</summary>
    public required bool IsAdaptive { get; init; }

    /// <summary>
    /// The largest error of each field, over the elements and at the points that the mesh was refined for.
    /// </summary>
    public Vector256<double> Errors { get; set; }

    /// <summary>
    /// The error of a combination of the fields, given theirs, as a share of the largest stress that one causes.
    /// </summary>
    public double CombinedError(Vector256<double> errors, Vector256<double> factors)
    {
        var sizes = Vector256.Abs(factors) * peaks.Aggregate(Vector256.Max);
        return Largest(errors * sizes) / Math.Max(Largest(sizes), Tiny);
    }

    public static double Largest(Vector256<double> lanes) =>
        Math.Max(Math.Max(lanes[0], lanes[1]), Math.Max(lanes[2], lanes[3]));

    /// <summary>The points on the circles around corners, which count toward extremes in place of the inside.</summary>
    public UnitSample[] SamplesOnCircles(CancellationToken cancellation = default) => samplesOnCircles ??=
    [
        .. Zones.Corners.Where(corner => corner.IsExcluded).SelectMany(corner =>
        {
            cancellation.ThrowIfCancellationRequested();
            return AroundCorner(corner);
        }),
    ];

    /// <summary>The mesh with one node for each of the <see cref="Samples"/>.</summary>
    public TriangleMesh MeshView(SectionGeometry geometry) => meshView ??= new(
        Array.ConvertAll(Samples, sample => sample.Point + geometry.Boundary.Origin),
        SampleOf,
        Mesh.Facts.Select(element => geometry.Drawing.Materials[element.Material]));

    /// <summary>The samples, arranged for the search for extremes.</summary>
    public StressTree TreeFor(SectionGeometry geometry) => stressTree ??= new(this, geometry);

    public IEnumerable<UnitSample> AroundCorner(NonSmoothCorner corner) =>
        CornerZones.Circle(boundary, corner).Select(place => At(place.Point, place.Material));

    public UnitSample At(PointYZ point, int material)
    {
        var (element, natural) = Locate(point, material);
        return In(element, new(natural)) with { Point = point };
    }

    public double WarpingIn(int element, TriangleBasis shape)
    {
        Span<double> omega = stackalloc double[space.PerElement];
        space.Gather(element, warping, omega);
        return Mesh.Frame.Unit * Mesh.Frame.Unit * shape.Interpolate(omega);
    }

    public UnitSample In(int element, TriangleBasis shape)
    {
        ShearVectors shear = default;
        for (int node = 0; node < NodesPerElement; node++)
            shear += shape.Values[node] * Samples[SampleOf[NodesPerElement * element + node]].Shear;
        var point = Mesh.Frame.ToLocal(new CurvedTriangle(Mesh, element).At(shape.NaturalCoordinates));
        return new(point, Mesh.Facts[element].Material, WarpingIn(element, shape), shear);
    }

    /// <summary>The element at a point, and its estimated errors: over the peak, or over the stress there.</summary>
    public (int Element, Vector256<double> Errors) ErrorsAt(PointYZ point, int material, bool overOwnStress)
    {
        var (element, natural) = Locate(point, material);
        var scale = peaks[Mesh.Facts[element].Material];
        if (overOwnStress)
            scale = Vector256.Max(
                LeastShareOfPeak * scale, Vector256.Sqrt(In(element, new(natural)).Shear.LengthSquared));
        var deviation = Vector256<double>.Zero;
        for (int node = 0; node < NodesPerElement; node++)
            deviation = Vector256.Max(deviation, deviations[NodesPerElement * element + node]);
        return (element, Ratio(deviation, scale));
    }

    public double ErrorAt(PointYZ point, int material, Vector256<double> factors) =>
        CombinedError(ErrorsAt(point, material, overOwnStress: false).Errors, factors);

    /// <summary>∫τ·n ds along a line in the material, with n on its left.</summary>
    public Vector256<double> FlowAcross(Edge line)
    {
        // The integrand is a polynomial between the places where the line passes from one element to the next.
        var inMesh = Mesh.Frame.FromLocal(line);
        List<double> stops = [0, 1];
        foreach (int element in elementTree.Find(inMesh.Bounds, []))
        {
            for (int side = 3 * element; side < 3 * element + 3; side++)
            {
                var (start, _, end) = Mesh.NodesOfSide(side);
                double from = inMesh.Level(Mesh.Nodes[start]), to = inMesh.Level(Mesh.Nodes[end]);
                if (from * to <= 0 && from != to)
                {
                    var crossing = Mesh.Nodes[start] + from / (from - to) * (Mesh.Nodes[end] - Mesh.Nodes[start]);
                    stops.Add(Math.Clamp(inMesh.ParameterOf(crossing), 0, 1));
                }
            }
        }

        stops.Sort();
        var rule = GaussRule.OnUnitInterval(2);
        var flow = Vector256<double>.Zero;
        for (int i = 1; i < stops.Count; i++)
        {
            double width = stops[i] - stops[i - 1];
            for (int q = 0; q < rule.Length && width > ShortestInterval; q++)
            {
                var sample = At(line.At(stops[i - 1] + rule[q].At * width), BoundaryEdge.Void);
                flow += rule[q].Weight * width * sample.Shear.Dot(line.Direction.Left);
            }
        }

        return line.Chord * flow;
    }

    private static Vector256<double> Ratio(Vector256<double> part, Vector256<double> whole) =>
        part / Vector256.Max(whole, Vector256.Create(Tiny));

    /// <summary>
    /// The element of a material that holds a point, or else the nearest of those around it. For
    /// <see cref="BoundaryEdge.Void"/>, any material will do.
    /// </summary>
    private (int Element, PointYZ NaturalCoordinates) Locate(PointYZ local, int material)
    {
        var point = Mesh.Frame.FromLocal(local);
        (int Element, PointYZ NaturalCoordinates, double Distance) best = (-1, default, double.PositiveInfinity);
        List<int> near = [];
        double radius = FirstSearchRadius;
        while (best.Distance > radius)
        {
            foreach (int element in elementTree.Find(Box.Around(point, radius), near))
            {
                // A radius of 1 is about the size of the section. From there on, any material will do.
                if (material != BoundaryEdge.Void && Mesh.Facts[element].Material != material && radius < 1)
                    continue;
                CurvedTriangle triangle = new(Mesh, element);
                var natural = triangle.NaturalCoordinatesOf(point);
                double distance = (triangle.At(natural) - point).Length;
                if (distance < best.Distance)
                    best = (element, natural, distance);
            }

            radius = best.Element < 0 ? SearchGrowth * radius : best.Distance;
        }

        return (best.Element, best.NaturalCoordinates);
    }
}
