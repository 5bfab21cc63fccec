using static BaustatikFem.Term;

namespace BaustatikFem;

/// <summary>
/// The interaction factors of EN 1993-1-1 Tables B.1 and B.2. All numbers are the tables' own. y is the major axis, and
/// n = NEd / (χ·NRk / γM1).
/// </summary>
/// <param name="IsPlastic">True in classes 1 and 2.</param>
internal readonly record struct AnnexB(bool IsPlastic)
{
    /// <summary>kyy. The same formula gives kzz of a hollow section.</summary>
    public Term Kyy(Term cm, Term slenderness, Term n) => IsPlastic
        ? cm * (1 + Min(slenderness - 0.2, 0.8) * n)
        : cm * (1 + 0.6 * Min(slenderness, 1) * n);

    /// <summary>kzz of an I-section.</summary>
    public Term KzzOfISection(Term cm, Term slenderness, Term n) =>
        IsPlastic ? cm * (1 + Min(2 * slenderness - 0.6, 1.4) * n) : Kyy(cm, slenderness, n);

    public Term Kyz(Term kzz) => IsPlastic ? 0.6 * kzz : kzz;

    /// <summary>kzy of a member that is not susceptible to torsional deformations: Table B.1.</summary>
    public Term Kzy(Term kyy) => (IsPlastic ? 0.6 : 0.8) * kyy;

    /// <summary>kzy of a member that is susceptible to them, from λ̄z and nz: Table B.2.</summary>
    public Term Kzy(Term cmLT, Term slenderness, Term n)
    {
        var factor = 1 - (IsPlastic ? 0.1 : 0.05) * Min(slenderness, 1) / (cmLT - 0.25) * n;
        return IsPlastic && slenderness.Value < 0.4 ? Min(0.6 + slenderness, factor) : factor;
    }
}
