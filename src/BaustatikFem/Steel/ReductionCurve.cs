using static BaustatikFem.Term;

namespace BaustatikFem;

/// <summary>χ as a function of λ̄. All curves of both codes are Ayrton and Perry's formula with a plateau.</summary>
/// <param name="Curve">Stands for the imperfection factor α.</param>
/// <param name="Clause">Where the formula is given.</param>
/// <param name="Plateau">λ̄0, the slenderness up to which χ is 1.</param>
internal sealed record ReductionCurve(BucklingCurve Curve, Clause Clause, double Plateau = ReductionCurve.ShortPlateau)
{
    /// <summary>λ̄0 of columns, and of beams in the general case of EN 1993-1-1 6.3.2.2.</summary>
    public const double ShortPlateau = 0.2;

    /// <summary>λ̄0 of beams in EN 1993-1-1 6.3.2.3 and in SIA 263.</summary>
    public const double LongPlateau = 0.4;

    // β of EN 1993-1-1 6.3.2.3(1).
    private const double RolledBeta = 0.75;

    /// <summary>True for EN 1993-1-1 6.3.2.3.</summary>
    public bool IsForRolledSections { get; init; }

    /// <summary>kc, by which the curve for rolled sections is raised.</summary>
    public double? MomentCorrection { get; init; }

    /// <summary>α, from EN 1993-1-1 Table 6.1.</summary>
    public double Imperfection => Curve switch
    {
        BucklingCurve.A0 => 0.13,
        BucklingCurve.A => 0.21,
        BucklingCurve.B => 0.34,
        BucklingCurve.C => 0.49,
        _ => 0.76,
    };

    /// <summary>Writes the steps to χ = 1 / (Φ + √(Φ² − β·λ̄²)), with Φ = ½(1 + α·(λ̄ − λ̄0) + β·λ̄²).</summary>
    public Term Reduction(CheckSheet sheet, string index, Term slenderness)
    {
        var alpha = sheet.Given(
            new("Imperfection factor, curve {0}", Curve.Letter()), $"α_{index}", Imperfection, Clause);
        var square = IsForRolledSections ? RolledBeta * slenderness.Squared() : slenderness.Squared();
        if (slenderness.Value <= Plateau)
            return sheet.Add("Reduction factor", $"χ_{index}", Relation(slenderness, "≤", Plateau, 1), Clause);

        var phi = sheet.Add(
            "Auxiliary value", $"Φ_{index}", 0.5 * (1 + alpha * (slenderness - Plateau) + square), Clause);
        var formula = 1 / (phi + Sqrt(phi.Squared() - square));
        if (!IsForRolledSections)
            return sheet.Add("Reduction factor", $"χ_{index}", formula, Clause);

        // (6.57) limits χ, and (6.58) raises it by 1 / f for a moment that is not uniform.
        Term Capped(Term value) => Min(value, 1, 1 / slenderness.Squared());
        var chi = sheet.Add("Reduction factor", $"χ_{index}", Capped(formula), Clause);
        if (MomentCorrection is not { } kc)
            return chi;
        var gain = 0.5 * (1 - Of("k_c", kc)) * (1 - 2 * (slenderness - 0.8).Squared());
        var f = sheet.Add("Factor for the moment distribution", "f", Min(1 - gain, 1), Clause);
        return sheet.Add("Modified reduction factor", $"χ_{index},mod", Capped(chi / f), Clause);
    }
}
