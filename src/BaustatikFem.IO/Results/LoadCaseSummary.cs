using System.Collections.ObjectModel;

namespace BaustatikFem.IO;

/// <summary>A solved load case, with what is reported of each member.</summary>
internal sealed class LoadCaseSummary
{
    public LoadCaseSummary(ModelLoadCase input, FrameResult result, ModelChecks? checks, CancellationToken cancellation)
    {
        (Input, Result) = (input, result);
        MemberSummary Summarise(MemberResult member) => new(member, input, cancellation);
        Members = Parallelism.Map(result.Members.Values.ToArray(), Summarise, cancellation: cancellation)
            .ToDictionary(member => member.Result.Member.Name);
        Checks = (input.IsChecked ? checks?.Run(result, cancellation) : null)
            ?? ReadOnlyDictionary<string, MemberCheck>.Empty;
    }

    public string Name => Input.LoadCase.Name;

    public ModelLoadCase Input { get; }

    public FrameResult Result { get; }

    public Dictionary<string, MemberSummary> Members { get; }

    /// <summary>Of the members that are checked.</summary>
    public IReadOnlyDictionary<string, MemberCheck> Checks { get; }

    /// <summary>Members of one section give the same warning, which is told once.</summary>
    public IEnumerable<AnalysisWarning> Warnings => Result.Warnings.Concat(Members
        .SelectMany(member => member.Value.Warnings.Concat(CheckWarnings(member.Key)).Distinct()
            .Select(warning => (Name: member.Key, Warning: warning)))
        .GroupBy(found => found.Warning, found => found.Name)
        .Select(same => same.Key with { Message = $"{Naming([.. same])}: {same.Key.Message}" }));

    private IEnumerable<AnalysisWarning> CheckWarnings(string member) => !Checks.TryGetValue(member, out var check)
        ? []
        : check.Warnings.Except(Result.Warnings)
            .Concat(check.NotCovered.Select(reason => new AnalysisWarning(WarningCodes.CheckNotCovered, reason)));

    private static string Naming(string[] members) =>
        members.Length == 1
            ? $"member '{members[0]}'"
            : $"members '{string.Join("', '", members.Take(5))}'{(members.Length > 5 ? " and others" : "")}";
}
