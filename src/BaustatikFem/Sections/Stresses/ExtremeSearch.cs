using static BaustatikFem.Meshing.SectionMesh;

namespace BaustatikFem;

/// <summary>Finds where a measure of the stress is largest.</summary>
internal sealed class ExtremeSearch(SectionGeometry geometry, StressCombination combination, UnitStresses? unit)
{
    /// <summary>
    /// The peak may lie between nodes. It is looked for on a grid, in this many elements with the highest nodes.
    /// </summary>
    private const int SearchedElements = 12;

    /// <summary>Four times as fine as the nodes, so it misses a peak by a sixteenth of what they do.</summary>
    private const int GridSteps = 8;

    /// <summary>On a mesh that is fine enough, no peak lies more than this share above its element's nodes.</summary>
    private const double CandidateMargin = 0.05;

    private static readonly TriangleBasis[] Grid =
    [
        .. from i in Enumerable.Range(0, GridSteps + 1)
           from j in Enumerable.Range(0, GridSteps + 1 - i)
           select new TriangleBasis(new PointYZ(i, j) / GridSteps),
    ];

    /// <summary>The largest value of a measure of the stress and the material number.</summary>
    /// <param name="measure">It must not grow when shear is left out.</param>
    /// <param name="hasShear">False for a measure of σ alone, which has no singular corners.</param>
    /// <param name="isLinear">True without a bimoment. The extremes of σ are then found on the exact boundary.</param>
    public StressExtreme Largest(Func<StressState, int, double> measure, bool hasShear, bool isLinear)
    {
        (double Value, PointYZ Point) best = (double.NegativeInfinity, default);
        double Consider(in UnitSample sample, bool withShear)
        {
            var stress = combination.Of(sample);
            double value = measure(withShear ? stress : new(stress.Normal, 0, 0), sample.Material);
            if (value > best.Value)
                best = (value, sample.Point);
            return value;
        }

        foreach (var sample in isLinear ? ExtremeFibres() : [])
            Consider(sample, true);
        if (unit is not null && (hasShear || !isLinear))
        {
            var values = new double[unit.Samples.Length];
            for (int i = 0; i < values.Length; i++)
                values[i] = Consider(unit.Samples[i], unit.IsCounted[i]);
            foreach (ref readonly var sample in (hasShear ? unit.SamplesOnCircles() : []).AsSpan())
                Consider(sample, true);
            foreach (int element in HighestElements(unit, values, best.Value))
            {
                foreach (var shape in Grid)
                    Consider(unit.In(element, shape), true);
            }
        }

        return new(best.Value, best.Point + geometry.Boundary.Origin);
    }

    private static IEnumerable<int> HighestElements(UnitStresses unit, double[] values, double best)
    {
        double threshold = best - CandidateMargin * Math.Abs(best);
        List<(double Value, int Element)> candidates = [];
        for (int i = 0; i < unit.SampleOf.Length; i++)
        {
            if (values[unit.SampleOf[i]] >= threshold)
                candidates.Add((values[unit.SampleOf[i]], i / NodesPerElement));
        }

        return candidates.OrderByDescending(candidate => candidate.Value).Select(candidate => candidate.Element)
            .Distinct()
            .Where(element => IsCountedThroughout(unit, element))
            .Take(SearchedElements);
    }

    private static bool IsCountedThroughout(UnitStresses unit, int element) =>
        unit.SampleOf.Skip(NodesPerElement * element).Take(NodesPerElement).All(sample => unit.IsCounted[sample]);

    private IEnumerable<UnitSample> ExtremeFibres()
    {
        foreach (var edge in geometry.Boundary.Edges)
        {
            PointYZ highest = edge.Shape.Farthest(combination.Slope), lowest = edge.Shape.Farthest(-combination.Slope);
            yield return new(highest, edge.Left, 0, default);
            yield return new(lowest, edge.Left, 0, default);
            if (edge.IsFree)
                continue;
            yield return new(highest, edge.Right, 0, default);
            yield return new(lowest, edge.Right, 0, default);
        }
    }
}
