namespace BaustatikFem;

/// <summary>
/// A deformed member, under loads or in a buckling mode. It gives the displacements anywhere along it.
/// </summary>
internal sealed class MemberShape(Bar bar, ElementShape[] elements)
{
    // A member is straight if its slope changes along it by less than this share, which is within the tolerance.
    private const double Straight = 1e-5;

    // The curvature at a hinge is zero only to within the tolerance. Below this share of the peak, its sign is ignored.
    private const double LeastCurvature = 2e-3;

    // These narrow an inflection point down to 10⁻⁹ of the distance between two samples.
    private const int Bisections = 30;

    public Bar Bar { get; } = bar;

    public ElementShape[] Elements { get; } = elements;

    /// <summary>The element at x, and x / h within it. Where two meet, the later one.</summary>
    public (int Element, double T) Locate(double x) => Bar.Locate(Elements, x);

    /// <summary>The index of the element that an element of a finer mesh lies in.</summary>
    public int Containing(BeamElement finer) =>
        Array.FindIndex(Elements, shape => shape.Element.End > (finer.Start + finer.End) / 2);

    /// <summary>The displacement of the centroid, in member axes.</summary>
    public Displacement DisplacementAt(double x)
    {
        var (element, t) = Locate(x);
        return Elements[element].DisplacementAt(t);
    }

    public Displacement GlobalDisplacementAt(double x) => Bar.Axes.InGlobalAxes(DisplacementAt(x));

    public Sampled<T>[] Sample<T>(Func<ElementShape, double, T> result) => Array.ConvertAll(
        Elements, shape => new Sampled<T>(shape, shape.SamplePositions(), t => result(shape, t)));

    /// <summary>Where the curvature, in the direction in which it is largest, changes its sign.</summary>
    public IReadOnlyList<double> InflectionPoints()
    {
        var motions = Sample((shape, t) => shape.MotionAt(t).WithoutTwist);
        var samples = motions.SelectMany(e =>
            e.Positions.Zip(e.Values, (t, motion) => (X: e.Element.XAt(t), Motion: motion))).ToArray();
        var peak = samples.MaxBy(sample => sample.Motion.Curvature.Length).Motion.Curvature;
        if (peak.Length * Bar.Length <= Straight * samples.Max(sample => sample.Motion.Slope.Length))
            return [];

        var signed = samples.Select(sample => (sample.X, Value: sample.Motion.Curvature.Dot(peak) / peak.Dot(peak)))
            .Where(sample => Math.Abs(sample.Value) > LeastCurvature).ToArray();
        return
        [
            .. signed.Zip(signed.Skip(1)).Where(pair => pair.First.Value * pair.Second.Value < 0)
                .Select(pair => SignChange(pair.First.X, pair.Second.X, pair.First.Value * peak)),
        ];
    }

    private double SignChange(double low, double high, TransverseVector curvatureAtLow)
    {
        for (int step = 0; step < Bisections; step++)
        {
            double middle = (low + high) / 2;
            var (element, t) = Locate(middle);
            (low, high) = Elements[element].MotionAt(t).Curvature.Dot(curvatureAtLow) > 0
                ? (middle, high)
                : (low, middle);
        }

        return (low + high) / 2;
    }
}
