namespace BaustatikFem;

/// <summary>A deformed member.</summary>
internal sealed class MemberShape(Bar bar, ElementShape[] elements)
{
    public Bar Bar { get; } = bar;

    public ElementShape[] Elements { get; } = elements;

    /// <summary>The element at x, and x / h within it. Where two meet, the later one.</summary>
    public (int Element, double T) Locate(double x)
    {
        double place = Bar.RequireInside(x, "x") + Bar.SamePosition * Bar.Length;
        int low = 0, high = Elements.Length - 1;
        while (low < high)
        {
            int middle = (low + high + 1) / 2;
            (low, high) = Elements[middle].Element.Start <= place ? (middle, high) : (low, middle - 1);
        }

        return (low, Math.Clamp(Elements[low].Element.FractionAt(x), 0, 1));
    }

    /// <summary>The index of the element that an element of a finer mesh lies in.</summary>
    public int Containing(BeamElement finer) =>
        Array.FindIndex(Elements, shape => shape.Element.End > (finer.Start + finer.End) / 2);

    public Displacement DisplacementAt(double x) =>
        Locate(x) is var (element, t) ? Elements[element].DisplacementAt(t) : default;

    public Displacement GlobalDisplacementAt(double x) =>
        DisplacementAt(x) is var (translation, rotation)
            ? new(Bar.Axes.ToGlobal(translation), Bar.Axes.ToGlobal(rotation))
            : default;

    public Sampled<T>[] Sample<T>(Func<ElementShape, double, T> result) =>
        Array.ConvertAll(Elements, shape => new Sampled<T>(shape.Element, shape.SamplePositions(), t => result(shape, t)));

    public MemberExtreme LargestDeflection() =>
        MaximumSearch.Of(Sample((shape, t) => shape.DisplacementAt(t).Translation), moved => double.Hypot(moved.Y, moved.Z));

    /// <summary>Where the curvature, in the direction in which it is largest, changes its sign.</summary>
    public IReadOnlyList<double> InflectionPoints()
    {
        var motions = Sample((shape, t) => shape.MotionAt(t).WithoutTwist);
        var samples = motions.SelectMany(e =>
            e.Positions.Zip(e.Values, (t, motion) => (X: e.Element.XAt(t), SectionMotion: motion))).ToArray();
        var peak = samples.MaxBy(sample => sample.SectionMotion.Curvature.Length).SectionMotion.Curvature;
        if (peak.Length * Bar.Length <= 1e-5 * samples.Max(sample => sample.SectionMotion.Slope.Length))
            return [];

        // The curvature at a hinge is zero only to within the tolerance, so small values have no say.
        var signed = samples.Select(sample => (sample.X, Value: sample.SectionMotion.Curvature.Dot(peak) / peak.Dot(peak)))
            .Where(sample => Math.Abs(sample.Value) > 2e-3).ToArray();
        return
        [
            .. signed.Zip(signed.Skip(1)).Where(pair => pair.First.Value * pair.Second.Value < 0)
                .Select(pair => SignChange(pair.First.X, pair.Second.X, pair.First.Value * peak)),
        ];
    }

    private double SignChange(double low, double high, TransverseVector curvatureAtLow)
    {
        for (int step = 0; step < 30; step++)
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
