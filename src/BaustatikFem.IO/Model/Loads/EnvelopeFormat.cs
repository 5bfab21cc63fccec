namespace BaustatikFem.IO;

/// <summary>Reads and writes <c>envelopes</c>.</summary>
internal static class EnvelopeFormat
{
    /// <summary>In the order of <see cref="CombinationRule"/>.</summary>
    public static readonly string[] Rules = ["ultimate", "characteristic", "frequent", "quasi-permanent"];

    /// <summary>In the order of <see cref="CombinationCode"/>.</summary>
    public static readonly string[] Codes = ["EN1990", "SIA260"];

    private static readonly string[] FactorKeys = ["gammaG", "gammaGInf", "gammaQ", "xi"];
    private static readonly string[] RuleKeys = ["code", .. FactorKeys, "order", "imperfection", "maxCombinations"];

    public static Dictionary<string, LoadEnvelope> ReadAll(ModelValue root, Model model) =>
        root["envelopes"]?.Named(entry =>
        {
            var source = entry.WithKeys(["rule", "of", .. RuleKeys, "check"]).OneOf("rule", "of");
            var envelope = source.Key == "of" ? ReadList(entry, model) : ReadRule(entry, model, root["code"]);
            if (entry["check"]?.Flag() == true && model.Checks is null)
                throw entry["check"]!.Refusal($"A check needs a code: {string.Join(" or ", ModelChecks.Codes)}.");
            envelope.RequireValid();
            return envelope with { IsChecked = entry["check"]?.Flag() ?? true };
        }) ?? [];

    public static void Write(ObjectWriter entry, LoadEnvelope envelope)
    {
        entry.Choice("rule", (int?)envelope.Rule, Rules);
        if (envelope.Rule is null)
            entry.Add("of", ModelNode.ListOf(envelope.LoadCases.Select(name => ModelNode.Of(name))));
        entry.Choice("code", (int?)envelope.Code, Codes);
        entry.Number("gammaG", envelope.GammaG);
        entry.Number("gammaGInf", envelope.GammaGInf);
        entry.Number("gammaQ", envelope.GammaQ);
        entry.Number("xi", envelope.Xi);
        LoadCaseFormat.WriteOrder(entry, envelope.SecondOrder ? 2 : 1, envelope.Imperfections);
        entry.Number(
            "maxCombinations",
            envelope.MaxCombinations == LoadEnvelope.DefaultMaxCombinations ? null : envelope.MaxCombinations);
        entry.Flag("check", envelope.IsChecked ? null : false);
    }

    /// <summary>The standard for combinations that a text names, perhaps with spaces; otherwise null.</summary>
    public static CombinationCode? FindCode(ModelValue? name) => Array.FindIndex(
        Codes, known => known.Equals(name?.Text().Replace(" ", ""), StringComparison.OrdinalIgnoreCase)) switch
    {
        >= 0 and var index => (CombinationCode)index,
        _ => null,
    };

    private static LoadEnvelope ReadList(ModelValue entry, Model model)
    {
        entry.Forbid("applies to a 'rule' only. Listed load cases and combinations are taken as they are", RuleKeys);
        return new(entry.Key, entry["of"]!.Items().Select(name => name.Reference(model.LoadCases, "load case").Key));
    }

    private static LoadEnvelope ReadRule(ModelValue entry, Model model, ModelValue? modelCode)
    {
        var rule = (CombinationRule)entry["rule"]!.Choice(Rules);
        if (rule != CombinationRule.Ultimate)
        {
            entry.Forbid("applies to the rule \"ultimate\" only", FactorKeys);
            if (entry["check"]?.Flag() == true)
                throw entry["check"]!.Refusal("Members are checked under the rule \"ultimate\" only. Remove the key.");
        }

        if (rule == CombinationRule.Ultimate && entry["code"] is null
            && model.Checks is { Code: not (DesignCode.Eurocode3 or DesignCode.Sia263) } checks)
        {
            throw entry["rule"]!.Refusal(
                $"The load factors that go with {checks.Code.Title()} are not built in. Write the combinations and "
                + "list them with 'of', or give this envelope a 'code' and its factors.");
        }

        var (order, imperfections) = LoadCaseFormat.ReadOrder(entry, model.Frame, highest: 2);
        LoadEnvelope envelope = new(entry.Key, rule)
        {
            Code = entry["code"] is { } code
                ? FindCode(code) ?? throw code.Unknown(Codes)
                : FindCode(modelCode)
                    ?? (model.Checks?.Code == DesignCode.Sia263 ? CombinationCode.Sia260 : CombinationCode.En1990),
            GammaG = entry["gammaG"]?.Number(),
            GammaGInf = entry["gammaGInf"]?.Number(),
            GammaQ = entry["gammaQ"]?.Number(),
            Xi = entry["xi"]?.Number(),
            SecondOrder = order == 2,
            Imperfections = imperfections,
            MaxCombinations = entry["maxCombinations"]?.Integer(1, LoadEnvelope.HighestMaxCombinations)
                ?? LoadEnvelope.DefaultMaxCombinations,
        };
        return model.Actions.Values.Any(action => action.LoadCases.Count > 0)
            ? envelope
            : throw entry["rule"]!.Refusal(
                "A rule combines actions, but no load case has an 'action'. Give each load case the action "
                + "\"permanent\", or one from 'actions'.");
    }
}
