namespace BaustatikFem;

/// <summary>The components of a result at one place, in each of several solved load cases.</summary>
internal sealed class Effects
{
    /// <summary>
    /// Below this share of the largest component, a value is round-off. It is set to zero, so that it neither brings a
    /// load case into a combination nor is searched for peaks.
    /// </summary>
    private const double RoundOff = 1e-11;

    private readonly double[] values;
    private readonly int cases;

    private Effects(double[] values, int cases, double? x) => (this.values, this.cases, X) = (values, cases, x);

    /// <summary>The distance from a member's start; null at a node.</summary>
    public double? X { get; }

    /// <summary>One component in each load case.</summary>
    public ReadOnlySpan<double> this[int component] => values.AsSpan(component * cases, cases);

    /// <param name="components">The components of the result.</param>
    /// <param name="scales">For each load case, the order of magnitude of the first component.</param>
    /// <param name="length">The length that relates the units of the components to each other.</param>
    /// <param name="resultIn">Gives the result in the load case of an index.</param>
    /// <param name="x">The distance from a member's start.</param>
    public static Effects Of<T>(
        Components<T> components, double[] scales, double length, Func<int, T> resultIn, double? x = null)
    {
        int cases = scales.Length;
        double[] values = new double[components.Count * cases];
        Span<double> noise = stackalloc double[components.Count];
        for (int k = 0; k < noise.Length; k++)
            noise[k] = RoundOff * Math.Pow(length, components.LengthPowers[k]);
        for (int i = 0; i < cases; i++)
        {
            var result = resultIn(i);
            for (int k = 0; k < noise.Length; k++)
            {
                double value = components.Get(result, k);
                values[k * cases + i] = Math.Abs(value) > noise[k] * scales[i] ? value : 0;
            }
        }

        return new(values, cases, x);
    }

    /// <summary>All components in one combination.</summary>
    public T In<T>(FactorSet combination, Components<T> components) =>
        components.Create([.. Enumerable.Range(0, components.Count).Select(k => combination.Apply(this[k]))]);
}
