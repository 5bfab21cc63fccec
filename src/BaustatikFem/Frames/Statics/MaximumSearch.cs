namespace BaustatikFem;

/// <summary>A result sampled along one element, for finding the peaks of functions of it.</summary>
internal sealed class Sampled<T>(IMemberPiece element, double[] positions, Func<double, T> evaluate)
{
    public IMemberPiece Element { get; } = element;

    /// <summary>x / h, ascending from 0 to 1.</summary>
    public double[] Positions { get; } = positions;

    public T[] Values { get; } = Array.ConvertAll(positions, t => evaluate(t));

    public T At(double t) => Positions.AsSpan().IndexOf(t) is >= 0 and int sample ? Values[sample] : evaluate(t);
}

/// <summary>
/// Finds the maximum of a function along a member. It takes the samples that are local maxima and not far below the
/// highest, and refines each by a golden-section search between its neighbours.
/// </summary>
internal static class MaximumSearch
{
    // The position is found to this share of an element's length, and so the value to about its square.
    private const double DefaultPrecision = 1e-6;

    // Values that differ by less than this share are equal but for round-off. The first of them is then reported.
    private const double RoundOff = 1e-12;

    // The samples are so close that the true maximum lies next to one in the top third of their range.
    private const double RangeDivisor = 3;

    private static readonly double Golden = (3 - Math.Sqrt(5)) / 2;

    public static MemberExtreme Of<T>(Sampled<T>[] elements, Func<T, double> quantity)
    {
        var (value, element, t) = Find(elements, quantity, DefaultPrecision);
        return new(value, element.Element.XAt(t));
    }

    public static (double Value, Sampled<T> Element, double T) Find<T>(
        Sampled<T>[] elements, Func<T, double> quantity, double precision)
    {
        var samples = Array.ConvertAll(elements, element => Array.ConvertAll(element.Values, value => quantity(value)));
        double highest = double.NegativeInfinity, lowest = double.PositiveInfinity;
        foreach (double[] values in samples)
        {
            foreach (double value in values)
                (highest, lowest) = (value > highest ? value : highest, value < lowest ? value : lowest);
        }

        double noise = RoundOff * Math.Max(Math.Abs(highest), Math.Abs(lowest));
        (double Value, Sampled<T> Element, double T) best = (samples[0][0], elements[0], 0);
        for (int index = 0; index < elements.Length; index++)
        {
            var (element, values) = (elements[index], samples[index]);
            for (int i = 0; i < values.Length; i++)
            {
                int before = Math.Max(i - 1, 0), after = Math.Min(i + 1, values.Length - 1);
                bool isLocalMaximum = !(values[i] < values[before] || values[i] < values[after]);
                if (!isLocalMaximum || values[i] < highest - (highest - lowest) / RangeDivisor)
                    continue;
                var positions = element.Positions;
                (double T, double Value) sample = (positions[i], values[i]);
                var (t, value) = highest - lowest <= noise
                    ? sample
                    : Refine(at => quantity(element.At(at)), positions[before], sample, positions[after], precision);
                if (value > best.Value + noise)
                    best = (value, element, t);
            }
        }

        return best;
    }

    private static (double T, double Value) Refine(
        Func<double, double> function, double low, (double T, double Value) best, double high, double precision)
    {
        // A peak at an end of the element is the usual case, and one value just inside settles it.
        if ((best.T == low || best.T == high)
            && function(best.T == low ? low + precision : high - precision) <= best.Value)
            return best;
        while (high - low > precision)
        {
            double t = best.T - low > high - best.T
                ? best.T - Golden * (best.T - low)
                : best.T + Golden * (high - best.T);
            double value = function(t);
            if (value > best.Value)
                (low, high, best) = t < best.T ? (low, best.T, (t, value)) : (best.T, high, (t, value));
            else
                (low, high) = t < best.T ? (t, high) : (low, t);
        }

        return best;
    }
}
