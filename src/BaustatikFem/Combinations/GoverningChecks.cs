namespace BaustatikFem;

/// <summary>
/// Keeps the governing check of each member as the combinations come in. One that is not covered governs over every
/// utilisation, since the member cannot pass without it.
/// </summary>
internal sealed class GoverningChecks
{
    private readonly Dictionary<string, Entry> members = [];

    /// <summary>The warnings of all checks, and not only of the governing ones. Each kind is kept once.</summary>
    private readonly Dictionary<(string Member, string Kind), AnalysisWarning> warnings = [];

    /// <summary>The number of combinations in which any member was checked.</summary>
    public int Combinations { get; private set; }

    public Entry? this[string member] => members.GetValueOrDefault(member);

    public IEnumerable<(string Member, AnalysisWarning Warning)> Warnings =>
        warnings.Select(entry => (entry.Key.Member, entry.Value));

    public void Add(LoadCombination combination, FrameResult result, IReadOnlyDictionary<string, MemberCheck>? checks)
    {
        if (checks is not { Count: > 0 })
            return;
        Combinations++;
        Dictionary<string, string> kinds = [];
        foreach (var (name, check) in checks)
        {
            var known = this[name];
            double? largest = check.Utilisation > known?.LargestCovered
                ? check.Utilisation
                : known?.LargestCovered ?? check.Utilisation;
            members[name] = known is null || Rank(check) > Rank(known.Check)
                ? new(check, combination, largest, (known?.Count ?? 0) + 1)
                : known with { LargestCovered = largest, Count = known.Count + 1 };
            var gaps = check.NotCovered.Select(reason => new AnalysisWarning(WarningCodes.CheckNotCovered, reason));
            foreach (var warning in check.Warnings.Concat(gaps))
            {
                if (!kinds.TryGetValue(warning.Message, out string? kind))
                    kinds[warning.Message] = kind = SimilarWarnings.KindOf(warning, result.LoadCase.Name);
                warnings.TryAdd((name, kind), warning);
            }
        }
    }

    private static double Rank(MemberCheck check) => check.Utilisation ?? double.PositiveInfinity;

    /// <summary>The governing check, the largest utilisation that is known, and the number of checks made.</summary>
    internal sealed record Entry(MemberCheck Check, LoadCombination Combination, double? LargestCovered, int Count);
}
