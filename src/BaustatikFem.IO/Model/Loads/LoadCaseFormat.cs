namespace BaustatikFem.IO;

/// <summary>Reads and writes <c>loadCases</c> and <c>combinations</c>.</summary>
internal static class LoadCaseFormat
{
    /// <summary>The limit of <see cref="LoadCase.BucklingModes"/>.</summary>
    public const int MaxBucklingModes = 200;

    /// <summary>More stations than this would add nothing to a diagram, and only enlarge the results.</summary>
    private const int MaxStations = 1000;

    private static readonly string[] AnalysisKeys =
    [
        "bucklingModes", "order", "ultimate", "ultimateTolerance", "imperfection", "stations",
        "memberStresses", "check",
    ];

    /// <summary>The load cases, followed by the combinations.</summary>
    public static Dictionary<string, ModelLoadCase> ReadAll(ModelValue model, ModelFrame frame)
    {
        bool hasRule = model["envelopes"]?.Entries().Exists(envelope => envelope["rule"] is not null) == true;
        var cases = model["loadCases"]?.Named(entry => ReadCase(entry, frame, hasRule)) ?? [];
        var combinations = model["combinations"]?.Named(entry => ReadCombination(entry, frame, cases)) ?? [];
        return new([.. cases, .. combinations]);
    }

    public static void WriteCase(
        ObjectWriter entry, LoadCase loadCase, LoadCaseOptions options, Dictionary<string, string> actionsByLoadCase)
    {
        entry.Text("action", actionsByLoadCase.GetValueOrDefault(loadCase.Name));
        var loads = loadCase.Loads.Select(load => entry.ObjectOf(item => LoadFormat.WriteEntry(item, load)));
        entry.Add("loads", ModelNode.ListOf(loads));
        WriteAnalysis(entry, loadCase, options);
    }

    public static void WriteCombination(
        ObjectWriter entry,
        LoadCase combination,
        IEnumerable<(double Factor, string LoadCase)> factors,
        LoadCaseOptions options)
    {
        var byName = entry.Create();
        foreach (var (factor, name) in factors)
            byName.Number(name, factor);
        entry.Add("factors", byName.Node);
        WriteAnalysis(entry, combination, options);
    }

    /// <summary>Reads <c>order</c> and <c>imperfection</c>, which an envelope has too.</summary>
    public static (int Order, List<Imperfection> Imperfections) ReadOrder(
        ModelValue entry, ModelFrame frame, int highest)
    {
        int order = entry["order"]?.Integer(1, highest) ?? 1;
        if (order == 1 && entry["ultimate"] is null)
            entry.Forbid("acts in second order only. Add \"order\": 2", "imperfection");
        return (
            order,
            entry["imperfection"]?.OneOrMore().ConvertAll(item => ImperfectionFormat.Read(item, frame)) ?? []);
    }

    public static void WriteOrder(ObjectWriter entry, int order, IEnumerable<Imperfection> imperfections)
    {
        entry.Number("order", order > 1 ? order : null);
        entry.List("imperfection", imperfections.Select(imperfection =>
            entry.ObjectOf(item => ImperfectionFormat.Write(item, imperfection))));
    }

    private static ModelLoadCase ReadCase(ModelValue entry, ModelFrame frame, bool hasRule)
    {
        var loads = entry.WithKeys(["loads", "action", .. AnalysisKeys]).Required("loads").Items();
        LoadCase loadCase = new(entry.Key, loads.SelectMany(load => LoadFormat.ReadEntry(load, frame)));
        bool isCombinedByRule = hasRule && entry["action"] is not null;
        return ReadAnalysis(entry, frame, loadCase, factors: null, isCombinedByRule);
    }

    private static ModelLoadCase ReadCombination(
        ModelValue entry, ModelFrame frame, Dictionary<string, ModelLoadCase> cases)
    {
        entry.WithKeys(["factors", .. AnalysisKeys]);
        if (cases.ContainsKey(entry.Key))
            throw entry.Refusal($"A load case is also named '{Excerpt.Of(entry.Key)}'. Rename one of the two.");
        var parts = entry.Required("factors").Entries().ConvertAll(factor =>
            (Factor: factor.Number(), Case: factor.Lookup(factor.Key, cases, "load case").LoadCase));
        var factors = parts.ConvertAll(part => (part.Factor, part.Case.Name)).AsReadOnly();
        return ReadAnalysis(entry, frame, LoadCase.Combine(entry.Key, parts), factors, isCombinedByRule: false);
    }

    private static ModelLoadCase ReadAnalysis(
        ModelValue entry,
        ModelFrame frame,
        LoadCase loadsOnly,
        IReadOnlyList<(double, string)>? factors,
        bool isCombinedByRule)
    {
        var (order, imperfections) = ReadOrder(entry, frame, highest: 3);
        var loadCase = loadsOnly with
        {
            BucklingModes = entry["bucklingModes"]?.Integer(0, MaxBucklingModes) ?? 0,
            SecondOrder = order == 2,
            LargeRotations = order == 3,
            Ultimate = ReadUltimate(entry),
            Imperfections = imperfections,
        };
        LoadCaseOptions options = new()
        {
            Stations = entry["stations"]?.Integer(0, MaxStations) ?? 0,
            ReportsMemberStresses = entry["memberStresses"]?.Flag(),
            IsChecked = entry["check"]?.Flag() ?? true,
        };
        return new(entry.Node, loadCase, factors, options)
        {
            ReportsMemberStresses = options.ReportsMemberStresses ?? true,
            IsChecked = entry["check"]?.Flag() ?? !isCombinedByRule,
            IsCombinedByRule = isCombinedByRule,
            Action = entry["action"]?.Name(),
        };
    }

    private static UltimateAnalysis? ReadUltimate(ModelValue entry)
    {
        if (entry["ultimate"] is not { } kind)
        {
            entry.Forbid("is that of the ultimate load. Add \"ultimate\": \"plastic\"", "ultimateTolerance");
            return null;
        }

        var analysis = kind.Word("elastic", "plastic") == "plastic"
            ? UltimateAnalysis.Plastic
            : UltimateAnalysis.Elastic;
        return entry["ultimateTolerance"] is { } tolerance
            ? tolerance.Guard(() => analysis with { Tolerance = tolerance.Number() })
            : analysis;
    }

    private static void WriteAnalysis(ObjectWriter entry, LoadCase loadCase, LoadCaseOptions options)
    {
        entry.Component("bucklingModes", loadCase.BucklingModes, QuantityKind.Number);
        WriteOrder(entry, loadCase.Order, loadCase.Imperfections);
        if (loadCase.Ultimate is { Tolerance: var tolerance } ultimate)
        {
            entry.Text("ultimate", ultimate.IsPlastic ? "plastic" : "elastic");
            entry.Number("ultimateTolerance", tolerance == UltimateAnalysis.Plastic.Tolerance ? null : tolerance);
        }

        entry.Component("stations", options.Stations, QuantityKind.Number);
        entry.Flag("memberStresses", options.ReportsMemberStresses);
        entry.Flag("check", options.IsChecked ? null : false);
    }
}
