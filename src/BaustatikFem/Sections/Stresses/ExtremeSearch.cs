using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace BaustatikFem;

/// <summary>
/// Finds where a measure of the stress is largest, by branch and bound in a <see cref="StressTree"/>. Points are in the
/// boundary's local coordinates.
/// </summary>
internal ref struct ExtremeSearch(StressCombination combination, StressMeasure measure)
{
    /// <summary>
    /// The peak may lie between nodes. It is looked for on a grid, in up to this many elements with the highest bounds.
    /// </summary>
    private const int SearchedElements = 12;

    private readonly CauseLanes normalFactors = CauseLanes.Repeating(combination.NormalFactors);
    private readonly CauseLanes shearFactors = CauseLanes.Repeating(combination.Factors);
    private readonly CauseLanes normalSizes = CauseLanes.Repeating(Vector256.Abs(combination.NormalFactors));
    private readonly CauseLanes shearSizes = CauseLanes.Repeating(Vector256.Abs(combination.Factors));

    // The elements with the highest bounds so far, the highest first.
    private Candidates candidates;
    private int candidateCount;

    /// <summary>The largest value so far.</summary>
    public double Value { get; private set; } = double.NegativeInfinity;

    public PointYZ Point { get; private set; }

    /// <summary>Without a bimoment σ is linear, and its extremes are found on the exact boundary.</summary>
    /// <param name="boundary">The edges.</param>
    /// <param name="scales">By material number, a factor on the stresses; null for 1.</param>
    public void OnExtremeFibres(Boundary boundary, double[]? scales)
    {
        foreach (var edge in boundary.Edges)
        {
            PointYZ highest = edge.Shape.Farthest(combination.Slope), lowest = edge.Shape.Farthest(-combination.Slope);
            OnFibre(highest, edge.Left, scales);
            OnFibre(lowest, edge.Left, scales);
            if (edge.IsFree)
                continue;
            OnFibre(highest, edge.Right, scales);
            OnFibre(lowest, edge.Right, scales);
        }
    }

    /// <summary>Looks at the nodes, and between them where the bounds leave room for more.</summary>
    public void InElements(StressTree tree)
    {
        Visit(tree, tree.Root);
        for (int i = 0; i < candidateCount && candidates[i].Bound > Value; i++)
            At(tree.GridOf(candidates[i].Element));
    }

    /// <summary>Looks at some points.</summary>
    public void At(SampleTable table)
    {
        double value = LargestIn(table);
        for (int i = 0; i < table.Lanes.Length && value > Value; i++)
        {
            if (LaneOf(value, MeasureOf(table.Lanes[i])) is < 4 and int lane)
                (Value, Point) = (value, table.Points[4 * i + lane]);
        }
    }

    /// <summary>Unlike <see cref="Vector256.Max"/>, this passes over a NaN in a, and takes half the time.</summary>
    private static Vector256<double> Larger(Vector256<double> a, Vector256<double> b) =>
        Vector256.ConditionalSelect(Vector256.GreaterThan(a, b), a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LargestLane(Vector256<double> lanes)
    {
        lanes = Larger(lanes, Vector256.Shuffle(lanes, Vector256.Create(2, 3, 0, 1)));
        return Larger(lanes, Vector256.Shuffle(lanes, Vector256.Create(1, 0, 3, 2)))[0];
    }

    /// <summary>The first lane that holds a value; more than 3 if none does.</summary>
    private static int LaneOf(double value, Vector256<double> lanes) =>
        (int)uint.TrailingZeroCount(Vector256.Equals(lanes, Vector256.Create(value)).ExtractMostSignificantBits());

    private void OnFibre(PointYZ point, int material, double[]? scales)
    {
        double value = measure.Of(combination.NormalAt(point, material, warping: 0)) * (scales?[material] ?? 1);
        if (value > Value)
            (Value, Point) = (value, point);
    }

    /// <summary>Visits the quarters in the order of their bounds, as long as they may hold the peak.</summary>
    private void Visit(StressTree tree, StressTree.Branch branch)
    {
        var bounds = BoundsOf(branch);
        for (double bound; (bound = LargestLane(bounds)) > Value;)
        {
            int quarter = LaneOf(bound, bounds);
            bounds = bounds.WithElement(quarter, double.NegativeInfinity);
            if (branch.Quarters[quarter] is { } divided)
            {
                Visit(tree, divided);
                continue;
            }

            foreach (int element in tree.ElementsIn(branch, quarter))
                Visit(tree, element);
        }
    }

    private void Visit(StressTree tree, int element)
    {
        // A change of σ changes no measure by more than itself.
        double bound = LargestIn(tree.HullOf(element)) + normalSizes[3][0] * tree.CubicWarpingOf(element);
        if (bound <= Value)
            return;
        At(tree.NodesOf(element));
        bool isAmongHighest = candidateCount < SearchedElements || bound > candidates[^1].Bound;
        if (bound <= Value || !isAmongHighest || !tree.IsCountedThroughout(element))
            return;

        candidateCount = Math.Min(candidateCount + 1, SearchedElements);
        int place = candidateCount - 1;
        for (; place > 0 && candidates[place - 1].Bound < bound; place--)
            candidates[place] = candidates[place - 1];
        candidates[place] = (bound, element);
    }

    private readonly double LargestIn(SampleTable table)
    {
        var largest = Vector256.Create(double.NegativeInfinity);
        foreach (ref readonly var lanes in table.Lanes.AsSpan())
            largest = Larger(MeasureOf(lanes), largest);
        return LargestLane(largest);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Vector256<double> MeasureOf(in SampleLanes lanes)
    {
        var normal = lanes.Normal.Combined(normalFactors);
        if (!measure.HasShear)
            return measure.A * normal;
        Vector256<double> y = lanes.ShearY.Combined(shearFactors), z = lanes.ShearZ.Combined(shearFactors);
        return measure.Of(normal, y * y + z * z);
    }

    private readonly Vector256<double> BoundsOf(StressTree.Branch branch)
    {
        ref readonly SampleLanes middle = ref branch.Middle, spread = ref branch.Spread;
        Vector256<double> normal = middle.Normal.Combined(normalFactors), range = spread.Normal.Combined(normalSizes);
        if (!measure.HasShear)
            return measure.A * normal + range;
        var y = Vector256.Abs(middle.ShearY.Combined(shearFactors)) + spread.ShearY.Combined(shearSizes);
        var z = Vector256.Abs(middle.ShearZ.Combined(shearFactors)) + spread.ShearZ.Combined(shearSizes);
        return Larger(measure.Of(normal - range, y * y + z * z), measure.Of(normal + range, y * y + z * z));
    }

    [InlineArray(SearchedElements)]
    private struct Candidates
    {
        private (double Bound, int Element) candidate;
    }
}
