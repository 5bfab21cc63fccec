using System.Collections.ObjectModel;

namespace BaustatikFem.IO;

/// <summary>A solved load case, with what is reported of each member.</summary>
internal sealed class LoadCaseSummary
{
    public LoadCaseSummary(ModelLoadCase input, FrameResult result, ModelChecks? checks, CancellationToken cancellation)
    {
        (Input, Result) = (input, result);
        if (input.ReportsMemberStresses)
        {
            // The first member of a section solves for its unit stresses, and all others would wait for that.
            MemberResult[] firsts = [.. result.Members.Values.DistinctBy(member => member.Member.Section)];
            Parallelism.Map(firsts, member => member.FindMaxShearStress(cancellation), cancellation: cancellation);
        }

        MemberSummary Summarise(MemberResult member) => new(member, input, cancellation);
        Members = Parallelism.Map(result.Members.Values.ToArray(), Summarise, cancellation: cancellation)
            .ToDictionary(member => member.Result.Member.Name);
        Checks = (input.IsChecked ? checks?.Run(result, cancellation) : null)
            ?? ReadOnlyDictionary<string, MemberCheck>.Empty;
        LocalBuckling = new(result.Walls.IsCompared || Checks.Count > 0 ? result.Walls.Reported(cancellation) : []);
        AtUltimate = result.Ultimate is { State: var state } ? new(input, state, checks: null, cancellation) : null;
    }

    public string Name => Input.LoadCase.Name;

    public ModelLoadCase Input { get; }

    public FrameResult Result { get; }

    public Dictionary<string, MemberSummary> Members { get; }

    public IReadOnlyCollection<MemberForces> Forces => [.. Members.Values.Select(member => member.Forces)];

    /// <summary>The checks by member. Members that are not checked have no entry.</summary>
    public IReadOnlyDictionary<string, MemberCheck> Checks { get; }

    /// <summary>By member. It is empty unless buckling, second order or a check is asked for.</summary>
    public Dictionary<string, MemberLocalBuckling> LocalBuckling { get; }

    /// <summary>The state at the ultimate load, if that is asked for.</summary>
    public LoadCaseSummary? AtUltimate { get; }

    public IEnumerable<AnalysisWarning> Warnings =>
        GatheredWarnings.OfLoadCase(Result, Checks, member => Members[member].Warnings);
}
