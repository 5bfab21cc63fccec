namespace BaustatikFem;

/// <summary>How a steel section was made, which gives the pattern of its residual stresses.</summary>
public enum ResidualStressPattern
{
    /// <summary>
    /// A rolled I is compressed at the tips of its flanges and in the middle of its web. A hot-finished rectangular
    /// hollow section is stretched at its corners.
    /// </summary>
    Rolled,

    /// <summary>An I or a box is stretched at its welds, and compressed by a quarter of that elsewhere.</summary>
    Welded,
}

/// <summary>The stresses that are left in a section from making it. They count in a plastic ultimate load.</summary>
public sealed record ResidualStress
{
    /// <summary>Creates residual stresses.</summary>
    /// <param name="pattern">The pattern.</param>
    /// <param name="peak">Its largest stress in N/mm²; the usual one unless given.</param>
    /// <exception cref="InvalidInputException">The peak is negative or not finite.</exception>
    public ResidualStress(ResidualStressPattern pattern, double? peak = null)
    {
        Pattern = Enum.IsDefined(pattern)
            ? pattern
            : throw new InvalidInputException("The pattern of residual stresses must be rolled or welded.");
        Peak = peak is { } stress ? Require.NotNegative(stress, "The residual stress") : null;
    }

    /// <summary>The pattern.</summary>
    public ResidualStressPattern Pattern { get; }

    /// <summary>Its largest stress in N/mm²; null for the usual one.</summary>
    public double? Peak { get; }
}
