namespace BaustatikFem;

/// <summary>What all verifications of one member start from.</summary>
/// <param name="Sheet">Where they are written.</param>
/// <param name="Member">The member.</param>
/// <param name="Options">The user's values.</param>
/// <param name="Strength">fy.</param>
/// <param name="Class">1 to 3.</param>
internal sealed record DesignBasis(
    CheckSheet Sheet, LoadedMember Member, CheckOptions Options, Term Strength, int Class)
{
    // The recommended γM0 = γM1 of EN 1993-1-1 6.1, and γM1 of SIA 263 4.1.3.
    private const double EurocodeFactor = 1, SiaFactor = 1.05;

    public SteelSection Section => Member.Section;

    public bool IsSia => Sheet.Code == DesignCode.Sia263;

    /// <summary>γM0, for which SIA 263 takes γM1. Each factor is written on the sheet when it is first used.</summary>
    public Term SectionFactor => field ??= IsSia
        ? StabilityFactor
        : Sheet.Given("Partial factor", "γ_M0", Options.SectionFactor ?? EurocodeFactor, Clause.PartialFactor);

    /// <summary>γM1.</summary>
    public Term StabilityFactor => field ??=
        Sheet.Given(
            "Partial factor", "γ_M1", Options.StabilityFactor ?? (IsSia ? SiaFactor : EurocodeFactor),
            Clause.PartialFactor);

    /// <summary>The section modulus that the class allows.</summary>
    public Term Modulus(SectionAxis axis) => Section.Modulus(axis, Class);
}
