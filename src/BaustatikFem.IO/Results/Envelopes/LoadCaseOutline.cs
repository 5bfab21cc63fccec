using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>
/// What the text and the report show of a model's load cases, so that they stay readable at any number of them.
/// </summary>
internal sealed class LoadCaseOutline
{
    /// <summary>The most load cases that are given in full unasked. Each takes several pages.</summary>
    private const int MostInDetail = 10;

    /// <param name="result">The results.</param>
    /// <param name="showsAll">True to give every load case in full, whatever the results ask for.</param>
    /// <param name="cancellation">Stops the search for the overview.</param>
    public LoadCaseOutline(ModelResult result, bool showsAll, CancellationToken cancellation = default)
    {
        LoadCaseSummary[] ofTheirOwn = [.. result.Summaries.Where(summary => !IsOnlyAPart(summary))];
        bool areMany = ofTheirOwn.Length > MostInDetail;
        var unasked = (areMany ? [] : ofTheirOwn).ToHashSet();
        Detailed =
        [
            .. result.Summaries.Where(
                summary => showsAll || unasked.Contains(summary) || result.NamesInDetail.Contains(summary.Name)),
        ];

        // Load cases that are neither shown nor in an envelope could hide the largest force, or a member that fails.
        var listed = result.Envelopes.Values.Select(found => found.Envelope).Where(envelope => envelope.IsChecked)
            .SelectMany(envelope => envelope.LoadCases).ToHashSet();
        var overview = areMany && !Array.TrueForAll(ofTheirOwn, summary => listed.Contains(summary.Name))
            ? new ModelEnvelopes(result.Model, ofTheirOwn, new(), cancellation).OfAll()
            : null;
        Envelopes = [.. result.Envelopes.Values.Append(overview).OfType<EnvelopeResult>().Select(
            envelope => new EnvelopeSummary(envelope, isOverview: envelope == overview))];
        IsShortened = Detailed.Count < result.Summaries.Count;
        Warnings = IsShortened ? [.. Condensed(result.Warnings)] : result.Warnings;
    }

    /// <summary>The model's envelopes, and one of all load cases if these are too many to be shown.</summary>
    public IReadOnlyList<EnvelopeSummary> Envelopes { get; }

    /// <summary>The load cases that are given in full.</summary>
    public IReadOnlyList<LoadCaseSummary> Detailed { get; }

    public bool IsShortened { get; }

    public IReadOnlyList<AnalysisWarning> Warnings { get; }

    /// <summary>Whether a load case belongs to an action, and asks for no results of its own.</summary>
    private static bool IsOnlyAPart(LoadCaseSummary summary) => summary is
    {
        Input: { IsCombinedByRule: true, Stations: 0, LoadCase: { BucklingModes: 0, TakesImperfections: false } },
        Checks.Count: 0,
    };

    /// <summary>Of the warnings that several load cases share, the first stands for all.</summary>
    private static IEnumerable<AnalysisWarning> Condensed(IEnumerable<AnalysisWarning> warnings) => warnings
        .GroupBy(warning => warning.Subject.LoadCase is { } name
            ? SimilarWarnings.KindOf(warning, name)
            : warning.ToString())
        .SelectMany(same => same.GroupBy(warning => warning.Subject.LoadCase).ToList() switch
        {
            [var only] => only,
            var cases => cases[0].Select(warning => warning with
            {
                Message = warning.Message
                    + Invariant($" Further load cases with such a warning: {cases.Count - 1}."),
            }),
        });
}
