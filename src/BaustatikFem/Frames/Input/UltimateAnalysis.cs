namespace BaustatikFem;

/// <summary>Asks for the factor on a load case at which the frame can carry no more.</summary>
public sealed record UltimateAnalysis
{
    private UltimateAnalysis(bool isPlastic) => IsPlastic = isPlastic;

    /// <summary>With large rotations, in materials that stay elastic: a snap-through or a bifurcation.</summary>
    public static UltimateAnalysis Elastic { get; } = new(isPlastic: false);

    /// <summary>
    /// With yielding too, and with residual stresses. Every member needs an analysed section, and every material fy or
    /// a stress-strain curve.
    /// </summary>
    public static UltimateAnalysis Plastic { get; } = new(isPlastic: true);

    /// <summary>True where the materials yield.</summary>
    public bool IsPlastic { get; }

    /// <summary>The relative error asked of the factor, from 1e-4 to 0.05.</summary>
    /// <exception cref="InvalidInputException">The value is out of that range.</exception>
    public double Tolerance
    {
        get;
        init => field = Require.Between(value, 1e-4, 0.05, "The tolerance of the ultimate load");
    } = 0.005;
}
