using System.Runtime.Intrinsics;
using static BaustatikFem.Meshing.SectionMesh;

namespace BaustatikFem;

/// <summary>
/// The unit stresses of a section, arranged for finding the extremes under many sets of forces. The elements are
/// divided into quarters again and again, and each quarter keeps the range of its <see cref="StressTerms"/>. That
/// bounds its stresses under any forces, so a search looks at few elements.
/// </summary>
/// <remarks>
/// A quadratic field lies within the convex hull of its six Bézier control points, so those bound an element between
/// its nodes too. On a fixed mesh only ω is cubic, and what it has beyond the quadratic is bounded separately. A
/// triangle that is a quarter of a quintic element is taken as quadratic: at a peak, its control points overshoot by
/// second differences of the field, while the rest is of the order of third ones.
/// </remarks>
internal sealed class StressTree
{
    /// <summary>So few elements are looked at in about the time that the bounds of their quarters would take.</summary>
    private const int LeafSize = 6;

    /// <summary>Four times as fine as the nodes, so it misses a peak by a sixteenth of what they do.</summary>
    private const int GridSteps = 8;

    /// <summary>The cubic of a side, s·(1 − s)·(1 − 2s), peaks at less than this multiple of its value at ¼.</summary>
    private const double PeakOfCubic = 1.03;

    private static readonly TriangleBasis[] Grid = CreateGrid();

    /// <summary>A quarter along each side, and the centre. Each sees one of the four cubic functions alone.</summary>
    private static readonly TriangleBasis[] CubicProbes =
        [new((0.25, 0)), new((0.75, 0.25)), new((0, 0.25)), new((1.0 / 3, 1.0 / 3))];

    private readonly UnitStresses unit;
    private readonly double[] normalWeights, shearWeights, cubicWarping;
    private readonly int[] elements;

    // By element, made when a search first gets there. Two threads at once make equal tables.
    private readonly SampleTable?[] hulls, nodes, grids;

    /// <param name="unit">The unit stresses.</param>
    /// <param name="geometry">Their section.</param>
    /// <param name="scales">By material number, a factor on the stresses; null for 1.</param>
    public StressTree(UnitStresses unit, SectionGeometry geometry, double[]? scales = null)
    {
        this.unit = unit;
        shearWeights = scales ?? Array.ConvertAll(geometry.Weights, _ => 1.0);
        normalWeights = new double[shearWeights.Length];
        for (int material = 0; material < normalWeights.Length; material++)
            normalWeights[material] = geometry.Weights[material] * shearWeights[material];

        int count = unit.Mesh.ElementCount;
        (elements, cubicWarping) = (new int[count], new double[count]);
        (hulls, nodes, grids) = (new SampleTable?[count], new SampleTable?[count], new SampleTable?[count]);
        var centres = new PointYZ[count];
        for (int element = 0; element < count; element++)
        {
            (elements[element], cubicWarping[element]) = (element, FindCubicWarping(element));
            for (int corner = 0; corner < 3; corner++)
                centres[element] += unit.Samples[SamplesOf(element)[corner]].Point / 3;
        }

        Root = Divide(0, count, centres, out _, out _);
    }

    public Branch Root { get; }

    /// <summary>The points on the circles around corners, which count in place of the shear within them.</summary>
    public SampleTable Circles => field ??= TableOf(unit.SamplesOnCircles());

    public ReadOnlySpan<int> ElementsIn(Branch branch, int quarter) =>
        elements.AsSpan(branch.Starts[quarter]..branch.Starts[quarter + 1]);

    /// <summary>The control points of an element, or its nodes where it is not counted throughout.</summary>
    public SampleTable HullOf(int element) => hulls[element] ??= CreateHull(element);

    /// <summary>How far e·ω may lie outside the hull of an element.</summary>
    public double CubicWarpingOf(int element) => cubicWarping[element];

    /// <summary>The nodes of an element, without the shear at those where it does not count.</summary>
    public SampleTable NodesOf(int element) => nodes[element] ??= CreateNodes(element);

    public SampleTable GridOf(int element) => grids[element] ??= CreateGrid(element);

    public bool IsCountedThroughout(int element)
    {
        foreach (int sample in SamplesOf(element))
        {
            if (!unit.IsCounted[sample])
                return false;
        }

        return true;
    }

    private static TriangleBasis[] CreateGrid()
    {
        List<TriangleBasis> grid = [];
        for (int i = 0; i <= GridSteps; i++)
        {
            for (int j = 0; i + j <= GridSteps; j++)
                grid.Add(new(new PointYZ(i, j) / GridSteps));
        }

        return [.. grid];
    }

    private SampleTable CreateGrid(int element) => TableOf(Array.ConvertAll(Grid, shape => unit.In(element, shape)));

    private SampleTable CreateNodes(int element) => TableOf(Array.ConvertAll(SamplesOf(element).ToArray(), Counted));

    private SampleTable CreateHull(int element)
    {
        var points = new UnitSample[NodesPerElement];
        FindControlPoints(element, points);
        return TableOf(points);
    }

    /// <summary>The corners, and for each side twice its middle less the mean of its ends.</summary>
    private void FindControlPoints(int element, Span<UnitSample> points)
    {
        for (int node = 0; node < NodesPerElement; node++)
            points[node] = Counted(SamplesOf(element)[node]);
        if (!IsCountedThroughout(element))
            return;
        for (int side = 0; side < 3; side++)
        {
            ref readonly UnitSample start = ref points[side], end = ref points[(side + 1) % 3];
            ref var middle = ref points[3 + side];
            middle = new(
                2 * middle.Point - (start.Point + end.Point) / 2,
                middle.Material,
                2 * middle.Warping - (start.Warping + end.Warping) / 2,
                2 * middle.Shear - 0.5 * (start.Shear + end.Shear));
        }
    }

    private double FindCubicWarping(int element)
    {
        if (unit.IsDivided)
            return 0;
        var samples = SamplesOf(element);
        double sum = 0;
        foreach (var probe in CubicProbes)
        {
            double excess = unit.WarpingIn(element, probe);
            for (int node = 0; node < NodesPerElement; node++)
                excess -= probe.Values[node] * unit.Samples[samples[node]].Warping;
            sum += Math.Abs(excess);
        }

        return PeakOfCubic * normalWeights[unit.Samples[samples[0]].Material] * sum;
    }

    private ReadOnlySpan<int> SamplesOf(int element) =>
        unit.SampleOf.AsSpan(NodesPerElement * element, NodesPerElement);

    private UnitSample Counted(int sample) =>
        unit.IsCounted[sample] ? unit.Samples[sample] : unit.Samples[sample] with { Shear = default };

    private StressTerms TermsOf(in UnitSample sample) => new(
        normalWeights[sample.Material] * Vector256.Create(1, sample.Point.Y, sample.Point.Z, sample.Warping),
        shearWeights[sample.Material] * sample.Shear);

    private SampleTable TableOf(UnitSample[] samples)
    {
        // Spare lanes repeat the last sample.
        var lanes = new SampleLanes[(samples.Length + 3) / 4];
        for (int i = 0; i < 4 * lanes.Length; i++)
        {
            var (normal, shear) = TermsOf(samples[Math.Min(i, samples.Length - 1)]);
            lanes[i / 4].SetLane(i % 4, normal, shear);
        }

        return new(Array.ConvertAll(samples, sample => sample.Point), lanes);
    }

    /// <summary>Makes the branch of a run of the elements, and gives the range of its terms.</summary>
    private Branch Divide(int start, int end, PointYZ[] centres, out StressTerms least, out StressTerms most)
    {
        int half = Halve(start, end, centres);
        Branch branch = new([start, Halve(start, half, centres), half, Halve(half, end, centres), end]);
        (least, most) = (StressTerms.All(double.PositiveInfinity), StressTerms.All(double.NegativeInfinity));
        for (int quarter = 0; quarter < 4; quarter++)
        {
            var (from, to) = (branch.Starts[quarter], branch.Starts[quarter + 1]);
            if (from == to)
                continue;
            StressTerms low, high;
            if (to - from > LeafSize)
                branch.Quarters[quarter] = Divide(from, to, centres, out low, out high);
            else
                (low, high) = RangeIn(ElementsIn(branch, quarter));
            branch.Middle.SetLane(quarter, (high.Normal + low.Normal) / 2, 0.5 * (high.Shear + low.Shear));
            branch.Spread.SetLane(quarter, (high.Normal - low.Normal) / 2, 0.5 * (high.Shear - low.Shear));
            (least, most) = (StressTerms.Min(least, low), StressTerms.Max(most, high));
        }

        return branch;
    }

    private (StressTerms Least, StressTerms Most) RangeIn(ReadOnlySpan<int> leaf)
    {
        StressTerms least = StressTerms.All(double.PositiveInfinity), most = StressTerms.All(double.NegativeInfinity);
        Span<UnitSample> points = stackalloc UnitSample[NodesPerElement];
        foreach (int element in leaf)
        {
            FindControlPoints(element, points);
            var cubic = Vector256.Create(0, 0, 0, cubicWarping[element]);
            foreach (ref readonly var point in points)
            {
                var (normal, shear) = TermsOf(point);
                least = StressTerms.Min(least, new(normal - cubic, shear));
                most = StressTerms.Max(most, new(normal + cubic, shear));
            }
        }

        return (least, most);
    }

    /// <summary>Parts a run of the elements at the middle of its longer side, and returns where.</summary>
    private int Halve(int start, int end, PointYZ[] centres)
    {
        var box = Box.Empty;
        foreach (int element in elements.AsSpan(start..end))
            box = box.With(Box.Around(centres[element]));
        bool alongY = box.Max.Y - box.Min.Y >= box.Max.Z - box.Min.Z;
        int split = start;
        for (int i = start; i < end; i++)
        {
            var offset = centres[elements[i]] - box.Centre;
            if ((alongY ? offset.Y : offset.Z) >= 0)
                continue;
            (elements[i], elements[split]) = (elements[split], elements[i]);
            split++;
        }

        return split > start ? split : (start + end) / 2;
    }

    /// <summary>A part of the section, with one lane for each of its quarters.</summary>
    /// <param name="starts">Where the elements of each quarter start, and where those of the last end.</param>
    internal sealed class Branch(int[] starts)
    {
        /// <summary>The terms of each quarter lie within the spread of the middle.</summary>
        public SampleLanes Middle, Spread;

        public int[] Starts { get; } = starts;

        /// <summary>Null for a quarter that is not divided further.</summary>
        public Branch?[] Quarters { get; } = new Branch?[4];
    }
}

/// <summary>Some points of a section with their terms, four to each entry of the lanes.</summary>
internal sealed record SampleTable(PointYZ[] Points, SampleLanes[] Lanes);
