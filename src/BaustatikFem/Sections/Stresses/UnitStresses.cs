using System.Runtime.Intrinsics;
using BaustatikFem.Meshing;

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

    private readonly ElementSpace space;
    private readonly double[] warping;
    private readonly SampleNumbers numbers;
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
        (Samples, numbers) = (recovery.Samples, recovery.Numbers);
        WarpingConstant = solution.WarpingConstant * Math.Pow(plan.Frame.Unit, 6);

        var isInZone = new bool[Samples.Length];
        IsCounted = new bool[Samples.Length];
        peaks = new Vector256<double>[plan.Weights.Shear.Length];
        zones.Classify(numbers, Samples, isInZone, IsCounted);
        for (int i = 0; i < Samples.Length; i++)
        {
            if (!isInZone[i])
                peaks[Samples[i].Material] = Vector256.Max(peaks[Samples[i].Material], Samples[i].Shear.LengthSquared);
        }

        peaks = Array.ConvertAll(peaks, Vector256.Sqrt);
        StressDeviations estimate = new(recovery, isInZone, cancellation);
        (deviations, ElementErrors) = (estimate.Anywhere, estimate.OutsideZones);
        for (int element = 0; element < ElementErrors.Length; element++)
            ElementErrors[element] = Ratio(ElementErrors[element], peaks[SolvedMesh.Facts[element].Material]);
    }

    /// <summary>The mesh that was solved on.</summary>
    public SectionMesh SolvedMesh => space.Mesh;

    /// <summary>The six-node triangles of its elements' lattices. Their nodes are the <see cref="Samples"/>.</summary>
    public SectionMesh Mesh =>
        field ??= numbers.ToMesh(Array.ConvertAll(Samples, sample => SolvedMesh.Frame.FromLocal(sample.Point)));

    /// <summary>True if <see cref="Mesh"/> has four triangles for each element of <see cref="SolvedMesh"/>.</summary>
    public bool IsDivided => numbers.Lattice.IsDivided;

    public CornerZones Zones { get; }

    /// <summary>Iw as this mesh has it, in mm⁶, so that the stresses of a bimoment integrate to it.</summary>
    public double WarpingConstant { get; }

    /// <summary>One for each node and material at it.</summary>
    public UnitSample[] Samples { get; }

    /// <summary>The sample at each of the six nodes of each triangle of <see cref="Mesh"/>.</summary>
    public int[] SampleOf => Mesh.Elements;

    /// <summary>
    /// For each sample, whether it counts toward extremes. It does not within the circle of an excluded corner.
    /// </summary>
    public bool[] IsCounted { get; }

    /// <summary>
    /// The estimated error of each field in each element of <see cref="SolvedMesh"/>, outside all circles, over the
    /// field's peak in that material.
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

    private ElementLocator Locator => field ??= new(SolvedMesh);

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

    /// <summary>The samples at the <see cref="Lattice"/> points of an element of <see cref="SolvedMesh"/>.</summary>
    public ReadOnlySpan<int> SamplesIn(int element) => numbers.Of(element);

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
        return InSolved(element, natural) with { Point = point };
    }

    /// <summary>ω in an element that is not divided.</summary>
    public double WarpingIn(int element, TriangleBasis shape)
    {
        Span<double> omega = stackalloc double[space.PerElement];
        space.Gather(element, warping, omega);
        return SolvedMesh.Frame.Unit * SolvedMesh.Frame.Unit * shape.Interpolate(omega);
    }

    /// <summary>At a point of a triangle of <see cref="Mesh"/>.</summary>
    public UnitSample In(int triangle, TriangleBasis shape)
    {
        var (element, part) = Math.DivRem(triangle, numbers.Lattice.TriangleCount);
        return InSolved(element, numbers.Lattice.InElement(part, shape.NaturalCoordinates));
    }

    /// <summary>The solved element at a point, and its estimated errors: over the peak or the stress there.</summary>
    public (int Element, Vector256<double> Errors) ErrorsAt(PointYZ point, int material, bool overOwnStress)
    {
        var (element, natural) = Locate(point, material);
        var scale = peaks[SolvedMesh.Facts[element].Material];
        if (overOwnStress)
            scale = Vector256.Max(
                LeastShareOfPeak * scale, Vector256.Sqrt(InSolved(element, natural).Shear.LengthSquared));
        return (element, Ratio(deviations[element], scale));
    }

    public double ErrorAt(PointYZ point, int material, Vector256<double> factors) =>
        CombinedError(ErrorsAt(point, material, overOwnStress: false).Errors, factors);

    /// <summary>∫τ·n ds along a line in the material, with n on its left.</summary>
    public Vector256<double> FlowAcross(Edge line)
    {
        // The integrand is a polynomial between the places where the line passes from one element to the next.
        var mesh = SolvedMesh;
        var inMesh = mesh.Frame.FromLocal(line);
        List<double> stops = [0, 1];
        foreach (int element in Locator.Near(inMesh.Bounds))
        {
            for (int side = 3 * element; side < 3 * element + 3; side++)
            {
                var (start, _, end) = mesh.NodesOfSide(side);
                double from = inMesh.Level(mesh.Nodes[start]), to = inMesh.Level(mesh.Nodes[end]);
                if (from * to <= 0 && from != to)
                {
                    var crossing = mesh.Nodes[start] + from / (from - to) * (mesh.Nodes[end] - mesh.Nodes[start]);
                    stops.Add(Math.Clamp(inMesh.ParameterOf(crossing), 0, 1));
                }
            }
        }

        stops.Sort();
        var rule = GaussRule.OnUnitInterval(IsDivided ? 3 : 2);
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

    private (int Element, PointYZ NaturalCoordinates) Locate(PointYZ local, int material) =>
        Locator.Locate(SolvedMesh.Frame.FromLocal(local), material);

    /// <summary>Interpolates the samples. Six cannot show a cubic ω, so that is taken from the solution.</summary>
    private UnitSample InSolved(int element, PointYZ natural)
    {
        var samples = numbers.Of(element);
        Span<double> weights = stackalloc double[samples.Length];
        numbers.Lattice.Weights(natural, weights);
        var (omega, shear) = (0.0, default(ShearVectors));
        for (int i = 0; i < samples.Length; i++)
        {
            omega += weights[i] * Samples[samples[i]].Warping;
            shear += weights[i] * Samples[samples[i]].Shear;
        }

        return new(
            SolvedMesh.Frame.ToLocal(new CurvedTriangle(SolvedMesh, element).At(natural)),
            SolvedMesh.Facts[element].Material,
            IsDivided ? omega : WarpingIn(element, new(natural)),
            shear);
    }
}
