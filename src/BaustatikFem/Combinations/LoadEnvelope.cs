namespace BaustatikFem;

/// <summary>A rule by which actions are combined.</summary>
public enum CombinationRule
{
    /// <summary>The ultimate limit state in persistent and transient design situations.</summary>
    Ultimate,

    /// <summary>ΣG + Q1 + Σψ0·Qi, which SIA 260 calls rare.</summary>
    Characteristic,

    /// <summary>ΣG + ψ1·Q1 + Σψ2·Qi.</summary>
    Frequent,

    /// <summary>ΣG + Σψ2·Qi.</summary>
    QuasiPermanent,
}

/// <summary>The standard by which actions are combined.</summary>
public enum CombinationCode
{
    /// <summary>EN 1990 with its recommended values. The ultimate rule is ΣγG·G + γQ·Q1 + ΣγQ·ψ0·Qi.</summary>
    En1990,

    /// <summary>SIA 260. The ultimate rule is ΣγG·G + γQ·Q1 + Σψ0·Qi.</summary>
    Sia260,
}

/// <summary>Asks for the extremes over all combinations of a rule, or over a list of load cases.</summary>
public sealed record LoadEnvelope
{
    internal const int DefaultMaxCombinations = 500;

    /// <summary>All solved combinations are held in memory, which sets this bound.</summary>
    internal const int HighestMaxCombinations = 20_000;

    /// <summary>Far above any code's partial factor. A larger number is a slip, such as a percentage.</summary>
    internal const double HighestFactor = 10;

    /// <summary>Creates the envelope of all combinations of the actions by a rule.</summary>
    public LoadEnvelope(string name, CombinationRule rule) => (Name, Rule) = (name, rule);

    /// <summary>Creates the envelope of the load cases with these names, each as it stands.</summary>
    public LoadEnvelope(string name, params IEnumerable<string> loadCases) =>
        (Name, LoadCases) = (name, [.. loadCases]);

    /// <summary>The name in results and messages.</summary>
    public string Name { get; init; }

    /// <summary>The rule; null for a list of load cases.</summary>
    public CombinationRule? Rule { get; }

    /// <summary>The listed load cases; empty for a rule.</summary>
    public IReadOnlyList<string> LoadCases { get; } = [];

    /// <summary>The standard of the rule. The default is EN 1990, or SIA 260 in a model checked by SIA 263.</summary>
    public CombinationCode? Code { get; init; }

    /// <summary>γG on unfavourable permanent loads in the ultimate rule; 1.35 unless given.</summary>
    public double? GammaG { get; init; }

    /// <summary>γG on favourable permanent loads; unless given, 1.0 by EN 1990 and 0.8 by SIA 260.</summary>
    public double? GammaGInf { get; init; }

    /// <summary>γQ on variable actions in the ultimate rule; 1.5 unless given.</summary>
    public double? GammaQ { get; init; }

    /// <summary>ξ of EN 1990. If it is given, the worse of (6.10a) and (6.10b) takes the place of (6.10).</summary>
    public double? Xi { get; init; }

    /// <summary>True to solve the combinations of the rule in second order.</summary>
    public bool SecondOrder { get; init; }

    /// <summary>
    /// The imperfections of every combination. A sway is taken to both sides, in X and in Y, and so is the mode by the
    /// code. Any other is taken as it is given. Those by the code are derived for each combination.
    /// </summary>
    public IReadOnlyList<Imperfection> Imperfections { get; init => field = [.. value]; } = [];

    /// <summary>The most combinations that are solved where superposition does not hold; 500 unless given.</summary>
    public int MaxCombinations { get; init; } = DefaultMaxCombinations;

    /// <summary>False leaves out the member checks. The rules for serviceability never have any.</summary>
    public bool IsChecked { get; init; } = true;

    /// <summary>How messages about this envelope begin.</summary>
    internal string Label => $"Envelope '{Name}'";

    internal InvalidInputException Refusal(string cause) => new($"{Label}: {cause}");

    /// <summary>Refuses values that are out of range, or that would have no effect.</summary>
    internal void RequireValid()
    {
        if ((Rule is { } rule && !Enum.IsDefined(rule)) || (Code is { } code && !Enum.IsDefined(code)))
            throw Refusal("the rule or the code is unknown.");
        if (Rule != CombinationRule.Ultimate && (GammaG ?? GammaGInf ?? GammaQ ?? Xi) is not null)
            throw Refusal("partial factors apply to the ultimate rule only. Remove them.");
        if (Rule is null && (SecondOrder || Imperfections.Count > 0))
            throw Refusal("listed load cases keep their own order and imperfections. Set these on the load cases.");
        if (Rule is null && LoadCases.Count == 0)
            throw Refusal("the list is empty. Name at least one load case.");
        if (Imperfections.Count > 0 && !SecondOrder)
            throw Refusal("imperfections act in second order only. Ask for second order.");
        if (Xi is not null && Code == CombinationCode.Sia260)
            throw Refusal("ξ belongs to EN 1990, and SIA 260 has no such factor. Remove it.");
        Require.Between(MaxCombinations, 1, HighestMaxCombinations, $"{Label}: the limit on combinations");
        if (Rule is not null)
            _ = CombinationFormula.Of(this);
    }
}
