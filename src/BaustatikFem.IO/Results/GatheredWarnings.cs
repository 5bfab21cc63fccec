namespace BaustatikFem.IO;

/// <summary>
/// Gathers the warnings of a section or a load case. Each is given its subject, and a message that starts by naming it.
/// </summary>
internal static class GatheredWarnings
{
    /// <summary>More names than these would hide the message itself.</summary>
    private const int MostMembersNamed = 5;

    public static IEnumerable<AnalysisWarning> OfSection(string name, IEnumerable<AnalysisWarning> warnings) =>
        warnings.Distinct().Select(warning => warning with
        {
            Message = StartingWith($"Section '{name}'", warning.Message),
            Subject = warning.Subject with { Section = name },
        });

    /// <summary>The warnings of the analysis, then those of the members. Members that share one give it once.</summary>
    /// <param name="result">The load case.</param>
    /// <param name="checks">The checks of its members.</param>
    /// <param name="stressWarningsOf">Gives the warnings on the stresses in the member of a name.</param>
    public static IEnumerable<AnalysisWarning> OfLoadCase(
        FrameResult result,
        IReadOnlyDictionary<string, MemberCheck> checks,
        Func<string, IEnumerable<AnalysisWarning>> stressWarningsOf)
    {
        string name = result.LoadCase.Name, prefix = $"Load case '{name}'";
        var ofAnalysis = result.Warnings.ToHashSet();
        IEnumerable<AnalysisWarning> OfMember(string member) => stressWarningsOf(member)
            .Concat(checks.TryGetValue(member, out var check) ? OfCheck(check) : [])
            .Where(warning => !ofAnalysis.Contains(warning)).Distinct();

        var ofMembers = result.Members.Keys
            .SelectMany(OfMember, (member, warning) => (Member: member, Warning: warning))
            .GroupBy(found => found.Warning)
            .Select(same => AboutMembers(same.First().Warning, [.. same.Select(found => found.Member)], prefix));
        return result.Warnings.Union(ofMembers).Select(warning => warning with
        {
            Message = StartingWith(prefix, warning.Message),
            Subject = warning.Subject with { LoadCase = name },
        });
    }

    private static IEnumerable<AnalysisWarning> OfCheck(MemberCheck check) => check.Warnings
        .Concat(check.NotCovered.Select(reason => new AnalysisWarning(WarningCodes.CheckNotCovered, reason)));

    private static AnalysisWarning AboutMembers(AnalysisWarning warning, string[] members, string loadCasePrefix)
    {
        // A check passes on the warnings of its buckling analysis, which start with the load case themselves.
        string message = warning.Message;
        if (message.StartsWith(loadCasePrefix + ": ", StringComparison.Ordinal))
            message = message[(loadCasePrefix + ": ").Length..];

        // They may also start with the one member that they are about, whichever checks have passed them on.
        string member = warning.Subject.Member ?? members[0];
        bool namesMember = message.StartsWith($"member '{member}'", StringComparison.OrdinalIgnoreCase);
        return warning with
        {
            Message = namesMember ? message : $"{Naming(members)}: {message}",
            Subject = warning.Subject with { Member = member },
        };
    }

    private static string Naming(string[] members)
    {
        string names = string.Join("', '", members.Take(MostMembersNamed));
        string others = members.Length > MostMembersNamed ? " and others" : "";
        return members.Length == 1 ? $"member '{names}'" : $"members '{names}'{others}";
    }

    private static string StartingWith(string prefix, string message) =>
        message.StartsWith(prefix, StringComparison.Ordinal) ? message : $"{prefix}: {message}";
}
