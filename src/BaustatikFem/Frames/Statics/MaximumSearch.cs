namespace BaustatikFem;

/// <summary>A result sampled along one element, for finding the peaks of functions of it.</summary>
internal sealed class Sampled<T>(BeamElement element, double[] places, Func<double, T> evaluate)
{
    public BeamElement Element { get; } = element;

    /// <summary>x / h, ascending from 0 to 1.</summary>
    public double[] Positions { get; } = places;

    public T[] Values { get; } = Array.ConvertAll(places, t => evaluate(t));

    public T At(double t) => evaluate(t);
}

/// <summary>The maximum of a function along a member: the best samples, each followed up by golden section.</summary>
internal static class MaximumSearch
{
    private static readonly double Golden = (3 - Math.Sqrt(5)) / 2;

    /// <summary>
    /// The place is found to within <paramref name="precision"/> of an element, the value to about its square.
    /// </summary>
    public static MemberExtreme Of<T>(Sampled<T>[] elements, Func<T, double> quantity, double precision = 1e-6) =>
        Find(elements, quantity, precision) is var (value, element, t) ? new(value, element.Element.XAt(t)) : default;

    public static (double Value, Sampled<T> Element, double T) Find<T>(
        Sampled<T>[] elements, Func<T, double> quantity, double precision)
    {
        var samples = Array.ConvertAll(elements, element => Array.ConvertAll(element.Values, value => quantity(value)));
        double highest = samples.Max(values => values.Max()), lowest = samples.Min(values => values.Min());
        double noise = 1e-12 * Math.Max(Math.Abs(highest), Math.Abs(lowest));
        (double Value, Sampled<T> Element, double T) best = (samples[0][0], elements[0], 0);
        foreach (var (element, values) in elements.Zip(samples))
        {
            for (int i = 0; i < values.Length; i++)
            {
                int before = Math.Max(i - 1, 0), after = Math.Min(i + 1, values.Length - 1);
                if (values[i] < values[before] || values[i] < values[after]
                    || values[i] < highest - (highest - lowest) / 3)
                    continue;
                var (t, value) = highest - lowest <= noise
                    ? (element.Positions[i], values[i])
                    : Climb(at => quantity(element.At(at)), element.Positions[before], (element.Positions[i], values[i]),
                        element.Positions[after], precision);
                if (value > best.Value + noise)
                    best = (value, element, t);
            }
        }

        return best;
    }

    private static (double T, double Value) Climb(
        Func<double, double> function, double low, (double T, double Value) best, double high, double precision)
    {
        // A peak at an end of the element is the usual case, and one look inward settles it.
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
