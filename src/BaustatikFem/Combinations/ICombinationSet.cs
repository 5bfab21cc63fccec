namespace BaustatikFem;

/// <summary>The combinations of an envelope, as factors on a list of solved load cases.</summary>
internal interface ICombinationSet
{
    /// <summary>The largest value of an effect, times the sign, in any combination.</summary>
    /// <param name="effects">The effect in each of the solved load cases.</param>
    /// <param name="sign">1 for the maximum, −1 for the minimum.</param>
    double Largest(ReadOnlySpan<double> effects, int sign);

    /// <summary>The combination that gives <see cref="Largest"/>.</summary>
    FactorSet Governing(ReadOnlySpan<double> effects, int sign);
}

/// <summary>A factor for each load case. Two sets with the same factors are equal, whichever action leads.</summary>
internal sealed record FactorSet(double[] Factors, string? LeadingAction = null)
{
    public double Apply(ReadOnlySpan<double> effects)
    {
        double sum = 0;
        for (int i = 0; i < Factors.Length; i++)
            sum += Factors[i] * effects[i];
        return sum;
    }

    public bool Equals(FactorSet? other) => other is not null && Factors.AsSpan().SequenceEqual(other.Factors);

    public override int GetHashCode()
    {
        HashCode hash = default;
        foreach (double factor in Factors)
            hash.Add(factor);
        return hash.ToHashCode();
    }
}

/// <summary>Load cases of which exactly one acts, since each is a whole combination already.</summary>
internal sealed class Alternatives : ICombinationSet
{
    public double Largest(ReadOnlySpan<double> effects, int sign) => sign * effects[IndexOfLargest(effects, sign)];

    public FactorSet Governing(ReadOnlySpan<double> effects, int sign)
    {
        double[] factors = new double[effects.Length];
        factors[IndexOfLargest(effects, sign)] = 1;
        return new(factors);
    }

    private static int IndexOfLargest(ReadOnlySpan<double> effects, int sign)
    {
        int best = 0;
        for (int i = 1; i < effects.Length; i++)
            best = sign * effects[i] > sign * effects[best] ? i : best;
        return best;
    }
}
