namespace BaustatikFem;

/// <summary>One expression of a code, such as (6.10) of EN 1990: its factor on each kind of action.</summary>
/// <param name="Unfavourable">The factor on a permanent load case that adds to an effect.</param>
/// <param name="Favourable">The factor on a permanent load case that relieves it.</param>
/// <param name="Leading">The factor on the leading action, never below its other factor; null if none leads.</param>
/// <param name="Accompanying">The factor on every other variable action.</param>
internal sealed record CombinationFormula(
    double Unfavourable, double Favourable, Func<LoadAction, double>? Leading, Func<LoadAction, double> Accompanying)
{
    // The recommended values of EN 1990, Table A1.2(B), and those of SIA 260, Table 1.
    private const double GammaG = 1.35, GammaQ = 1.5, EnGammaGInf = 1, SiaGammaGInf = 0.8;

    /// <summary>The expressions of an envelope's rule. The worst of them governs.</summary>
    public static CombinationFormula[] Of(LoadEnvelope envelope) => envelope.Rule switch
    {
        CombinationRule.Ultimate => Ultimate(envelope),
        CombinationRule.Characteristic => [new(1, 1, _ => 1, action => action.Psi0)],
        CombinationRule.Frequent => [new(1, 1, action => action.Psi1, action => action.Psi2)],
        _ => [new(1, 1, Leading: null, action => action.Psi2)],
    };

    /// <summary>The partial factors of the ultimate rule, as given or by the code.</summary>
    public static (double GammaG, double GammaGInf, double GammaQ) PartialFactors(LoadEnvelope envelope) => (
        envelope.GammaG ?? GammaG,
        envelope.GammaGInf ?? (envelope.Code == CombinationCode.Sia260 ? SiaGammaGInf : EnGammaGInf),
        envelope.GammaQ ?? GammaQ);

    private static CombinationFormula[] Ultimate(LoadEnvelope envelope)
    {
        var (upper, lower, variable) = PartialFactors(envelope);
        Require.Between(upper, 0, LoadEnvelope.HighestFactor, $"{envelope.Label}: γG");
        Require.Between(lower, 0, upper, $"{envelope.Label}: γG,inf, which cannot exceed γG,");
        Require.Between(variable, 1, LoadEnvelope.HighestFactor, $"{envelope.Label}: γQ");
        if (envelope.Code == CombinationCode.Sia260)
            return [new(upper, lower, _ => variable, action => action.Psi0)];

        double Accompanying(LoadAction action) => Product(variable, action.Psi0);
        if (envelope.Xi is not { } xi)
            return [new(upper, lower, _ => variable, Accompanying)];
        Require.Between(xi, upper == 0 ? 0 : lower / upper, 1, $"{envelope.Label}: ξ, with ξ·γG at least γG,inf,");
        return
        [
            new(Product(xi, upper), lower, _ => variable, Accompanying),
            new(upper, lower, Leading: null, Accompanying),
        ];
    }

    /// <summary>Without round-off, so that 1.5 · 0.6 reads 0.9.</summary>
    private static double Product(double first, double second) => Math.Round(first * second, 12);
}
