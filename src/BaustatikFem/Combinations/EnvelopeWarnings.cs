using static System.FormattableString;

namespace BaustatikFem;

/// <summary>The warnings of an envelope. Of those that many combinations share, the first stands for all.</summary>
internal sealed class EnvelopeWarnings(LoadEnvelope envelope)
{
    private readonly List<AnalysisWarning> warnings = [];
    private readonly HashSet<string> kinds = [];

    public IReadOnlyList<AnalysisWarning> All => [.. warnings];

    /// <summary>Keeps the warnings about the frame, which a load case has given already, from being repeated.</summary>
    public void PassOver(FrameResult known) =>
        kinds.UnionWith(known.Warnings.Except(known.LoadSizeWarnings)
            .Where(warning => !warning.Message.Contains($"'{known.LoadCase.Name}'", StringComparison.Ordinal))
            .Select(warning => SimilarWarnings.KindOf(warning, known.LoadCase.Name)));

    public void AddLoadCases(LoadCase[] combined, string[] withoutAction)
    {
        if (withoutAction.Length > 0)
        {
            Add(new(
                WarningCodes.IncompleteEnvelope,
                $"it leaves out {Naming.Of("load case", withoutAction)}, since only those with an action are combined.")
            {
                Subject = new() { LoadCase = withoutAction[0] },
            });
        }

        bool LosesSettings(LoadCase part) => (part.SecondOrder && !envelope.SecondOrder)
            || (part.Imperfections.Count > 0 && envelope.Imperfections.Count == 0);
        if (combined.Where(LosesSettings).Select(part => part.Name).ToArray() is [var first, ..] names)
        {
            Add(new(
                WarningCodes.Assumed,
                $"it takes only the loads of {Naming.Of("load case", names)}, without second order or imperfections. "
                + "Ask for these in the envelope itself.")
            {
                Subject = new() { LoadCase = first },
            });
        }
    }

    public void AddOneSidedImperfections()
    {
        if (envelope.Imperfections.Any(
            given => given is BowImperfection or ModeImperfection or CodeImperfection { Bow: not null }))
        {
            Add(new(
                WarningCodes.IncompleteEnvelope,
                "an imperfection that is a bow or a buckling mode is taken to one side only, and the other side could "
                + "give a larger value. Compare with a second envelope in which it has the opposite sign, or "
                + "is 'reversed'."));
        }
    }

    public void AddSelection(int count, bool concernsChecksOnly) => Add(new(
        WarningCodes.IncompleteEnvelope,
        Invariant($"the rule gives more than {envelope.MaxCombinations} combinations, so only the {count} were ")
        + (concernsChecksOnly ? "checked that govern a force" : "solved that govern a force, a displacement")
        + " or an edge stress in a linear analysis. Another one could give a larger "
        + (concernsChecksOnly ? "utilisation" : "value") + ". Raise 'maxCombinations' to solve them all."));

    public void AddAnalysis(FrameResult result, IEnumerable<AnalysisWarning>? only = null)
    {
        foreach (var warning in only ?? result.Warnings)
        {
            if (kinds.Add(SimilarWarnings.KindOf(warning, result.LoadCase.Name)))
                Add(warning);
        }
    }

    public void AddChecks(GoverningChecks checks, string[] members, int combinations)
    {
        string[] partly = Array.FindAll(members, member => checks[member]?.Count < combinations);
        if (partly.Length > 0)
        {
            Add(new(
                WarningCodes.IncompleteEnvelope,
                $"the utilisation of {Naming.Of("member", partly)} leaves out load cases that are not checked.")
            {
                Subject = new() { Member = partly[0] },
            });
        }

        foreach (var same in checks.Warnings.GroupBy(found => (found.Warning.Code, Text: WithoutMember(found))))
        {
            var (warning, message) = (same.First().Warning, same.Key.Text);
            if (warnings.Exists(known => known.Message.EndsWith(warning.Message, StringComparison.Ordinal)))
                continue;
            string[] names = [.. same.Select(found => found.Member)];
            Add(warning with
            {
                Message = $"{Naming.Of("member", names)}: {message}",
                Subject = warning.Subject with { Member = warning.Subject.Member ?? names[0] },
            });
        }
    }

    /// <summary>The message without the member's name at its start, so that several members can share it.</summary>
    private static string WithoutMember((string Member, AnalysisWarning Warning) found)
    {
        var (start, message) = ($"Member '{found.Member}': ", found.Warning.Message);
        return message.StartsWith(start, StringComparison.Ordinal) ? message[start.Length..] : message;
    }

    private void Add(AnalysisWarning warning) =>
        warnings.Add(warning with { Message = $"{envelope.Label}: {warning.Message}" });
}
