namespace BaustatikFem;

/// <summary>The imperfections of EN 1993-1-1 5.3.2.</summary>
public enum CodeImperfectionKind
{
    /// <summary>The sway φ = αh·αm / 200 of 5.3.2(3), along global X.</summary>
    SwayX,

    /// <summary>The same along global Y.</summary>
    SwayY,

    /// <summary>The bow of Table 5.1, along the member's y.</summary>
    BowY,

    /// <summary>The same along the member's z.</summary>
    BowZ,

    /// <summary>The lowest buckling mode with the e0 of 5.3.2(11), in place of sway and bows.</summary>
    Mode,
}

/// <summary>
/// An imperfection whose size EN 1993-1-1 5.3.2 gives. The analysis derives it from the first-order forces and points
/// it the way that the loads deflect the frame. The result's load case holds the sway, bows or mode that came out.
/// </summary>
/// <param name="Kind">Which imperfection.</param>
public sealed record CodeImperfection(CodeImperfectionKind Kind) : Imperfection
{
    /// <summary>The member that gets a bow; every compressed member unless given.</summary>
    public string? Member { get; init; }

    /// <summary>The buckling curve of a bow or a mode; that of the section unless given.</summary>
    public BucklingCurve? Curve { get; init; }

    /// <summary>True for the larger bows that Table 5.1 gives for plastic analysis.</summary>
    public bool IsPlastic { get; init; }

    /// <summary>γM1 in the e0 of a mode, from 1 to 2; 1 unless given.</summary>
    public double? StabilityFactor { get; init; }

    /// <summary>True to point it against the deflections of the loads.</summary>
    public bool IsReversed { get; init; }

    internal override bool IsRule => true;

    internal override bool NeedsMode => Kind == CodeImperfectionKind.Mode;

    /// <summary>The direction of a bow in member axes; null for the other kinds.</summary>
    internal PointYZ? Bow => Kind switch
    {
        CodeImperfectionKind.BowY => new PointYZ(1, 0),
        CodeImperfectionKind.BowZ => new PointYZ(0, 1),
        _ => null,
    };

    /// <summary>The steps to the sizes of a result's imperfections by the code, each with its clause.</summary>
    public static IReadOnlyList<CalculationStep> StepsOf(FrameResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return StepsOf(result.Derivations);
    }

    internal static CalculationStep[] StepsOf(IEnumerable<DerivedImperfections> derivations) =>
        [.. derivations.OfType<ImperfectionRule>().SelectMany(rule => rule.Steps)];

    internal static InvalidInputException Refusal(LoadCase loadCase, string cause, string? member = null) => new(
        $"Load case '{loadCase.Name}': the imperfection by the code"
        + (member is null ? "" : $", member '{member}'") + $": {cause}")
    {
        Subject = new() { LoadCase = loadCase.Name, Member = member },
    };

    internal override DerivedImperfections Derive(LoadCase loadCase, FrameResult firstOrder)
    {
        if (Fault(loadCase) is { } fault)
            throw Refusal(loadCase, fault);
        return Bow is not null ? new BowRule(this, loadCase, firstOrder)
            : NeedsMode ? new ModeRule(this, loadCase, firstOrder)
            : new SwayRule(this, loadCase, firstOrder);
    }

    private string? Fault(LoadCase loadCase)
    {
        if (!Enum.IsDefined(Kind) || !Enum.IsDefined(Curve ?? BucklingCurve.A))
            return "its kind or its curve is not known. Correct it.";
        if ((Bow is null && (Member is not null || IsPlastic)) || (!NeedsMode && StabilityFactor is not null)
            || (Bow is null && !NeedsMode && Curve is not null))
        {
            return "'member' and 'plastic' belong to a bow, 'gammaM1' to a mode, and 'curve' to either. Leave out "
                + "what does not belong.";
        }

        if (StabilityFactor is not (null or (>= 1 and <= 2)))
            return "'gammaM1' must lie between 1 and 2.";
        var alike = loadCase.Imperfections.OfType<CodeImperfection>()
            .Where(other => other.Kind == Kind && other.Member == Member);
        return alike.Count() > 1 ? "the same one is given twice, and the two would add up. Remove one." : null;
    }
}
