namespace BaustatikFem;

/// <summary>
/// The check of one steel member in one load case, whose loads are taken as design values. It never passes by leaving
/// something out: where a rule is not covered it has no utilisation, and <see cref="NotCovered"/> says why.
/// </summary>
public sealed partial class MemberCheck
{
    internal MemberCheck(CheckSheet sheet)
    {
        Code = sheet.Code;
        Steps = sheet.Steps;
        Ratios = [.. sheet.Ratios];
        Buckling = [.. sheet.Buckling];
        Gaps = [.. sheet.Gaps];
        NotCovered = [.. Gaps.Select(gap => gap.ToString())];
        Warnings = [.. sheet.Warnings.Distinct()];
        Governing = Gaps.Count == 0 ? Ratios.MaxBy(ratio => ratio.Value) : null;
    }

    /// <summary>The code.</summary>
    public DesignCode Code { get; }

    /// <summary>
    /// The largest of <see cref="Ratios"/>; the member passes up to 1. Null where anything is not covered.
    /// </summary>
    public double? Utilisation => Gaps.Count == 0 ? Governing?.Value ?? 0 : null;

    /// <summary>True only if the member has a utilisation, and that is at most 1.</summary>
    public bool Passes => Utilisation <= 1;

    /// <summary>The ratio that gives the utilisation. Null without one, and for a member without forces.</summary>
    public CalculationStep? Governing { get; }

    /// <summary>Why there is no utilisation, and what to do about it, in English. The wording may change.</summary>
    public IReadOnlyList<string> NotCovered { get; }

    /// <summary>
    /// 1 to 4, under the member's forces. Null where nothing is compressed, or the class is not known.
    /// </summary>
    public int? SectionClass { get; internal init; }

    /// <summary>fy for the thickest plate, in N/mm². Null where it is not known.</summary>
    public double? YieldStrength { get; internal init; }

    /// <summary>
    /// Nb,Rd, in N: the lowest over all kinds of buckling. Null without compression, or if one is not covered.
    /// In a plane frame, this and <see cref="BendingResistance"/> take the member as held by the plane.
    /// </summary>
    public double? CompressionResistance { get; internal init; }

    /// <summary>Mb,Rd, in N·mm. Null without bending about the major axis, or if it is not covered.</summary>
    public double? BendingResistance { get; internal init; }

    /// <summary>Each kind of buckling that the member can undergo and that is covered.</summary>
    public IReadOnlyList<BucklingResistance> Buckling { get; }

    /// <summary>The steps that compare an action with a resistance. None may exceed 1.</summary>
    public IReadOnlyList<CalculationStep> Ratios { get; }

    /// <summary>The whole calculation, each step with its clause.</summary>
    public IReadOnlyList<CalculationStep> Steps { get; }

    /// <summary>The assumptions that the check has made.</summary>
    public IReadOnlyList<AnalysisWarning> Warnings { get; private set; }

    /// <summary>The load case that was checked.</summary>
    internal FrameResult? Result { get; private set; }

    internal Member? Member { get; private set; }

    internal IReadOnlyList<Phrase> Gaps { get; }

    /// <summary>
    /// Checks every member of a frame. Ncr and Mcr come from buckling analyses of the whole frame, whether or not the
    /// load case asks for modes.
    /// </summary>
    /// <param name="result">The solved load case.</param>
    /// <param name="code">The code.</param>
    /// <param name="options">Values for all members.</param>
    /// <param name="memberOptions">Values by member, which take precedence over those for all.</param>
    /// <param name="cancellationToken">Stops the check.</param>
    /// <returns>The checks by member, in the frame's order.</returns>
    /// <exception cref="InvalidInputException">Options name no member of the frame, or do not fit the code.</exception>
    public static IReadOnlyDictionary<string, MemberCheck> Of(
        FrameResult result,
        DesignCode code,
        CheckOptions? options = null,
        IReadOnlyDictionary<string, CheckOptions>? memberOptions = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(result);
        if (!Enum.IsDefined(code))
            throw new InvalidInputException("The code must be Eurocode3, Sia263 or AisiS100.");
        if (memberOptions?.Keys.FirstOrDefault(name => !result.Members.ContainsKey(name)) is { } unknown)
        {
            throw new InvalidInputException($"There are check options for '{unknown}', but no such member.")
            {
                Subject = new() { Member = unknown },
            };
        }

        var common = options ?? new();
        CheckOptions Merged(string name) => memberOptions?.GetValueOrDefault(name)?.Over(common) ?? common;
        CheckOptions OptionsOf(LoadedMember member) => Merged(member.Name).RequireKnownTo(code);
        var frame = new FrameStability(result, cancellationToken, Merged);
        var wholeFrame = new FrameVerification(frame, OptionsOf);
        return frame.Members.ToDictionary(member => member.Name, member =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            var check = code == DesignCode.AisiS100
                ? new DirectStrengthChecker(member, frame, wholeFrame, OptionsOf(member), cancellationToken).Run()
                : new MemberChecker(member, frame, wholeFrame, code, OptionsOf(member)).Run();

            // A taper has no signature curve, but the class of each of its sections has covered its walls.
            bool isClassified = check.SectionClass is not null && OptionsOf(member).SectionClass is null;
            var ofWalls = isClassified && !member.Bar.Sections.IsPrismatic
                ? []
                : result.Walls.WarningsForCheckOf(member.Result, cancellationToken);
            check.Warnings = [.. check.Warnings, .. ofWalls];
            return check.For(result, member.Name);
        }).AsReadOnly();
    }

    /// <summary>Records whose check this is. Warnings of the frame's analyses keep the member that they name.</summary>
    private MemberCheck For(FrameResult result, string member)
    {
        (Result, Member) = (result, result.Members[member].Member);
        Subject Completed(Subject own) => own with { LoadCase = result.LoadCase.Name, Member = own.Member ?? member };
        Warnings = [.. Warnings.Select(warning => warning with { Subject = Completed(warning.Subject) })];
        return this;
    }
}
