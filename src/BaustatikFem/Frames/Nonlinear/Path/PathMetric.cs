using static BaustatikFem.FreedomNumbers;

namespace BaustatikFem;

/// <summary>
/// Measures steps along the load path by the motion of the stations: their rotations, and their translations over the
/// mean length of the members. The load factor counts a little, so that a frame that cannot move has a path too.
/// </summary>
internal sealed class PathMetric
{
    // The load factor counts as this share of the strain that it would cause in first order.
    private const double ShareOfStrain = 0.1;

    private readonly double[] weights;

    public PathMetric(RodMesh mesh, double strainPerFactor)
    {
        (weights, FactorWeight) = (new double[mesh.FreeCount], ShareOfStrain * strainPerFactor);
        foreach (var station in mesh.Stations.SelectMany(stations => stations))
        {
            for (int i = 0; i < RodStation.TwistRate; i++)
            {
                foreach (var term in mesh.Numbered(station.Coordinates[i]).Terms)
                {
                    if (term.Unknown < weights.Length)
                        weights[term.Unknown] = IsTranslation(i % PerNode) ? 1 / mesh.Frame.Model.TypicalLength : 1;
                }
            }
        }
    }

    public double FactorWeight { get; }

    /// <summary>The weighted maximum norm.</summary>
    public double Size(double[] x, double factor)
    {
        double size = Math.Abs(FactorWeight * factor);
        for (int i = 0; i < x.Length; i++)
            size = Math.Max(size, Math.Abs(weights[i] * x[i]));
        return size;
    }

    public double SizeOf(PathState state) => Size(state.Unknowns, state.Factor);

    public double Distance(PathState a, PathState b) =>
        Size([.. a.Unknowns.Zip(b.Unknowns, (first, second) => first - second)], a.Factor - b.Factor);

    /// <summary>The arc length for a unit of the load factor.</summary>
    public double FlexibilityOf(PathState state) => Size(state.Rate, 1);

    /// <summary>The normal of the plane that is perpendicular to the path.</summary>
    public (double[] Normal, double OfFactor) NormalTo(PathState state) =>
        ([.. state.Rate.Select((rate, i) => weights[i] * weights[i] * rate)], FactorWeight * FactorWeight);

    /// <summary>Whether the load factor rises at the end of a step, in the direction of that step.</summary>
    public bool Rises(PathState from, PathState to)
    {
        var (normal, ofFactor) = NormalTo(to);
        return VectorMath.Dot(normal, to.Unknowns) - VectorMath.Dot(normal, from.Unknowns)
            + ofFactor * (to.Factor - from.Factor) > 0;
    }

    /// <summary>
    /// The largest miss of a prediction, over what a step on one smooth branch may miss by. Each unknown is judged on
    /// its own, so that a small part of the frame cannot snap through unseen.
    /// </summary>
    public double Miss(PathState from, double factorStep, PathState to)
    {
        // An unknown may miss by half of its own step, and by this share of the largest.
        const double OfOwn = 0.5, OfLargest = 0.2;
        double common = OfLargest * factorStep * FlexibilityOf(from);
        double Of(double weight, double predicted, double found) =>
            weight * Math.Abs(found - predicted) / (OfOwn * weight * Math.Abs(predicted) + common);
        double miss = Math.Abs(to.Factor - from.Factor - factorStep) / (OfOwn * factorStep + OfLargest * from.Factor);
        for (int i = 0; i < weights.Length; i++)
            miss = Math.Max(miss, Of(weights[i], factorStep * from.Rate[i], to.Unknowns[i] - from.Unknowns[i]));
        return miss;
    }
}
