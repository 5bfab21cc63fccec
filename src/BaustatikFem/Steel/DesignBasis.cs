namespace BaustatikFem;

/// <summary>What all verifications of one member start from.</summary>
/// <param name="Sheet">Where they are written.</param>
/// <param name="Member">The member.</param>
/// <param name="Options">The user's values.</param>
/// <param name="Strength">fy.</param>
/// <param name="Class">1 to 4.</param>
internal sealed record DesignBasis(
    CheckSheet Sheet, LoadedMember Member, CheckOptions Options, Term Strength, int Class)
{
    // The recommended γM0 = γM1 of EN 1993-1-1 6.1, and γM1 of SIA 263 4.1.3.
    private const double EurocodeFactor = 1, SiaFactor = 1.05;

    /// <summary>The members whose largest moments the buckling checks take; the member alone unless given.</summary>
    public IReadOnlyList<LoadedMember> BucklingWith { get => field ?? [Member]; init; }

    public CancellationToken Cancellation { get; init; }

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

    /// <summary>Null below class 4.</summary>
    public EffectiveSections? Effective => Class == 4 ? field ??= new(Sheet, Section, Strength) : null;

    /// <summary>A, or Aeff in class 4.</summary>
    public Term CompressedArea => Effective?.Compressed.Value ?? Section.Area;

    /// <summary>Sections whose y and z are not principal are verified elastically in every class.</summary>
    public bool IsPlastic => Class <= 2 && !Section.HasSkewAxes;

    /// <summary>Whether compression bends the section because its effective centroid is shifted.</summary>
    public bool IsBentByShift(PeakForces forces) => forces.Compression > 0
        && (Effective?.Eccentricity(Section.Major) ?? Effective?.Eccentricity(Section.Minor)) is not null;

    /// <summary>The same values for one section of a tapered member.</summary>
    public DesignBasis For(LoadedMember station, CheckSheet sheet) =>
        new(sheet, station, Options, Strength, Class) { Cancellation = Cancellation };

    /// <summary>The same values for writing on another sheet.</summary>
    public DesignBasis WrittenOn(CheckSheet sheet) => sheet == Sheet
        ? this
        : new(sheet, Member, Options, Strength, Class) { BucklingWith = BucklingWith, Cancellation = Cancellation };

    /// <summary>The section modulus that the class allows, for a moment of one sense.</summary>
    public Term Modulus(SectionAxis axis, int sense) =>
        Effective?.Bent(axis, sense).Value ?? Section.Modulus(axis, Class);

    /// <summary>
    /// The modulus that goes with the largest moment. In class 4 it depends on the sense. Where a smaller moment of the
    /// other sense governs, its modulus is scaled to the largest moment.
    /// </summary>
    public Term Modulus(SectionAxis axis)
    {
        if (Effective is null)
            return Section.Modulus(axis, Class);
        int[] senses = [1, -1];
        var moments = senses.Select(sense => (Sense: sense, Size: BucklingWith.Max(part => part.Moment(axis, sense))))
            .Where(moment => moment.Size > 0).OrderByDescending(moment => moment.Size).ToList();
        if (moments.Count == 0)
            return senses.Select(sense => Modulus(axis, sense)).MinBy(modulus => modulus.Value)!;
        var worst = moments.MaxBy(moment => moment.Size / Modulus(axis, moment.Sense).Value);
        return worst == moments[0]
            ? Modulus(axis, worst.Sense)
            : Modulus(axis, worst.Sense) * Term.Of("M_max", moments[0].Size) / Term.Of("M_opp", worst.Size);
    }

    /// <summary>Warns, in a check by SIA 263, that a rule is borrowed.</summary>
    public void NoteRuleOfEurocode()
    {
        if (IsSia)
            Sheet.Assume(
                "Steps whose clause begins with EN follow the Eurocode, with the factors and curves of SIA 263.");
    }
}
