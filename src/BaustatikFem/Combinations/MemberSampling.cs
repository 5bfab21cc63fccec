namespace BaustatikFem;

/// <summary>
/// The places at which a member is sampled in several load cases together. The member is divided wherever one of them
/// has an element boundary, since forces can jump only there.
/// </summary>
internal sealed class MemberSampling
{
    /// <summary>An envelope has kinks where the governing combination changes, so it needs closer samples.</summary>
    private const int Intervals = 16;

    /// <summary>
    /// Two combinations can have their peaks between the same samples. Two intervals to each side of a peak are
    /// therefore sampled again with this many, which leaves less than 10⁻⁴ of a parabola's height unseen.
    /// </summary>
    private const int IntervalsAroundPeak = 32;

    /// <summary>A peak is placed to this share of the sampled length, and its value to about its square.</summary>
    private const double Precision = 1e-4;

    /// <summary>The share of the length by which to step back from a jump, to get the value before it.</summary>
    private const double JustBefore = 3 * Bar.SamePosition;

    private readonly double length;
    private readonly double[] boundaries, places;
    private readonly BeamElement firstElement;

    public MemberSampling(IEnumerable<MemberState> states, double length)
    {
        this.length = length;
        ElementShape[] shapes =
        [
            .. states.SelectMany(state => state.Shape.Elements)
                .DistinctBy(shape => (shape.Element.Start, shape.Element.End, shape.Element.Degree)),
        ];
        firstElement = shapes[0].Element;
        boundaries = Separate(shapes.Select(shape => shape.Element.Start), 0, length);
        places =
        [
            .. shapes.SelectMany(shape => shape.SamplePositions().Select(shape.Element.XAt)),
            .. Enumerable.Range(1, Intervals - 1).Select(i => length * i / Intervals),
        ];
    }

    /// <summary>Samples each part of the member between two boundaries.</summary>
    /// <param name="effectsAt">Takes the place at which to evaluate, and the place to report.</param>
    public Sampled<Effects>[] Sample(Func<double, double, Effects> effectsAt) =>
    [
        .. boundaries.Zip(boundaries.Skip(1), (start, end) =>
        {
            double last = end == length ? end : end - JustBefore * length;
            Effects At(double t)
            {
                double x = t >= 1 ? end : double.Lerp(start, end, Math.Max(t, 0));
                return effectsAt(Math.Min(x, last), x);
            }

            double[] positions = Array.ConvertAll(Separate(places, start, end), x => (x - start) / (end - start));
            return new Sampled<Effects>(firstElement, positions, At);
        }),
    ];

    /// <summary>The effects at the place where a quantity is largest.</summary>
    public Effects Peak(Sampled<Effects>[] parts, Func<Effects, double> quantity)
    {
        var (value, part, t) = MaximumSearch.Find(parts, quantity, Precision);
        if (Array.IndexOf(part.Positions, t) is >= 0 and var sample
            && (sample == 0 || sample == part.Positions.Length - 1))
            return part.Values[sample];

        double reach = 2 * length / Intervals / (part.Values[^1].X - part.Values[0].X)!.Value;
        double from = Math.Max(0, t - reach), to = Math.Min(1, t + reach);
        Sampled<Effects> around = new(
            firstElement,
            [.. Enumerable.Range(0, IntervalsAroundPeak + 1).Select(i => (double)i / IntervalsAroundPeak)],
            share => part.At(double.Lerp(from, to, share)));
        var (closer, _, at) = MaximumSearch.Find([around], quantity, Precision);
        return closer > value ? around.At(at) : part.At(t);
    }

    /// <summary>The start, the distinct places between start and end, and the end.</summary>
    private double[] Separate(IEnumerable<double> candidates, double start, double end)
    {
        double gap = 2 * JustBefore * length;
        List<double> kept = [start];
        foreach (double x in candidates.Where(x => x > start && x < end - gap).Order())
        {
            if (x > kept[^1] + gap)
                kept.Add(x);
        }

        return [.. kept, end];
    }
}
