using System.Runtime.CompilerServices;

namespace BaustatikFem;

/// <summary>A quantity along an element, as its values at the <see cref="Lobatto"/> points.</summary>
[InlineArray(Lobatto.Count)]
internal struct ActiveField
{
    private Active first;

    public static ActiveField operator +(in ActiveField a, in ActiveField b)
    {
        ActiveField sum = default;
        for (int i = 0; i < Lobatto.Count; i++)
            sum[i] = a[i] + b[i];
        return sum;
    }

    public static ActiveField operator -(in ActiveField a, in ActiveField b)
    {
        ActiveField difference = default;
        for (int i = 0; i < Lobatto.Count; i++)
            difference[i] = a[i] - b[i];
        return difference;
    }

    public static ActiveField operator +(in ActiveField a, in Active constant)
    {
        ActiveField sum = default;
        for (int i = 0; i < Lobatto.Count; i++)
            sum[i] = a[i] + constant;
        return sum;
    }

    public static ActiveField operator *(in ActiveField a, in ActiveField b)
    {
        ActiveField product = default;
        for (int i = 0; i < Lobatto.Count; i++)
            product[i] = a[i] * b[i];
        return product;
    }

    public static ActiveField operator *(double factor, in ActiveField a)
    {
        ActiveField product = default;
        for (int i = 0; i < Lobatto.Count; i++)
            product[i] = factor * a[i];
        return product;
    }

    /// <summary>Σcₖ·fₖ for functions fₖ that are tabulated at the points.</summary>
    public static ActiveField Series(ReadOnlySpan<Active> coefficients, ReadOnlySpan<double[]> functions)
    {
        ActiveField sum = default;
        for (int k = 0; k < coefficients.Length; k++)
        {
            if (coefficients[k] is { Tape: null, Value: 0 })
                continue;
            for (int i = 0; i < Lobatto.Count; i++)
                sum[i] += functions[k][i] * coefficients[k];
        }

        return sum;
    }

    public readonly Active Mean() => WeightedSum(Lobatto.Weights);

    /// <summary>∫f dt from the start to a point.</summary>
    public readonly Active IntegralTo(int point) => WeightedSum(Lobatto.Integration[point]);

    private readonly Active WeightedSum(double[] weights)
    {
        Active sum = default;
        for (int i = 0; i < Lobatto.Count; i++)
            sum += weights[i] * this[i];
        return sum;
    }
}
