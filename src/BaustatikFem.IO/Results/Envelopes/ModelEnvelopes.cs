namespace BaustatikFem.IO;

/// <summary>Finds the envelopes of a model, and reuses the load cases and checks that are there already.</summary>
internal sealed class ModelEnvelopes(
    Model model, IReadOnlyList<LoadCaseSummary> solved, FrameOptions options, CancellationToken cancellation)
{
    private readonly Dictionary<string, LoadCaseSummary> byName = solved.ToDictionary(summary => summary.Name);

    /// <summary>An envelope that the model asks for. A list is checked as a whole if any of its entries is.</summary>
    public EnvelopeResult Find(Frame frame, LoadEnvelope envelope)
    {
        bool IsChecked(string name) => model.LoadCases[name].Options.IsChecked;
        IReadOnlyDictionary<string, MemberCheck> Check(FrameResult result) =>
            envelope.Rule is null && byName.GetValueOrDefault(result.LoadCase.Name) is { Input.IsChecked: true } known
                ? known.Checks
                : model.Checks!.Run(result, cancellation);

        var loadCases = model.LoadCases.Values.Where(item => envelope.Rule is null || item.Factors is null);
        bool isChecked = model.Checks is not null && (envelope.Rule is not null || envelope.LoadCases.Any(IsChecked));
        EnvelopeAnalysis analysis = new(frame, envelope, options, cancellation)
        {
            Known = byName.ToDictionary(entry => entry.Key, entry => entry.Value.Result),
            Check = isChecked ? Check : null,
        };
        var place = model.Root.Children.First(child => child.Key == "envelopes").Children
            .First(child => child.Key == envelope.Name);
        return place.Guard(() => analysis.Run([.. loadCases.Select(item => item.LoadCase)], [.. model.Actions.Values]));
    }

    /// <summary>The envelope of all the solved load cases. Their own extremes show which of them can govern.</summary>
    public EnvelopeResult OfAll()
    {
        int[] Shortlist(string member)
        {
            MemberForces[] forces = [.. solved.Select(summary => summary.Members[member].Forces)];
            var indices = Enumerable.Range(0, forces.Length);
            return
            [
                .. ForceComponent.All.SelectMany(force => (int[])
                [
                    indices.MaxBy(i => forces[i].Max(force).Value), indices.MinBy(i => forces[i].Min(force).Value),
                ]).Distinct().Order(),
            ];
        }

        return new EnvelopeAnalysis(solved[0].Result.Frame, new("", byName.Keys), options, cancellation)
        {
            Known = byName.ToDictionary(entry => entry.Key, entry => entry.Value.Result),
            Check = result => byName[result.LoadCase.Name].Checks,
            Shortlist = Shortlist,
        }.Run([.. solved.Select(summary => summary.Result.LoadCase)], []);
    }
}
