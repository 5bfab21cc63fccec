using System.Collections.ObjectModel;

namespace BaustatikFem.IO;

public sealed partial class ModelResult
{
    /// <summary>The envelopes that the model asks for.</summary>
    public IReadOnlyDictionary<string, EnvelopeResult> Envelopes { get; private set; } =
        ReadOnlyDictionary<string, EnvelopeResult>.Empty;

    /// <summary>The load cases that are to be given in full, however many there are.</summary>
    internal IReadOnlySet<string> NamesInDetail { get; private set; } = new HashSet<string>();

    /// <summary>
    /// A copy of these results whose report gives these load cases in full. Unasked, it only lists the load cases that
    /// an envelope combines by a rule, and any others if there are more than ten.
    /// </summary>
    /// <exception cref="InvalidInputException">A name is that of no load case or combination.</exception>
    public ModelResult WithLoadCasesInDetail(params IEnumerable<string> names)
    {
        ArgumentNullException.ThrowIfNull(names);
        var copy = (ModelResult)MemberwiseClone();
        copy.NamesInDetail = NamesInDetail.Concat(names).ToHashSet();
        RequireLoadCases(Model, copy.NamesInDetail, place: "");
        return copy;
    }

    internal static void RequireLoadCases(Model model, IEnumerable<string> names, string place)
    {
        if (names.FirstOrDefault(name => !model.LoadCases.ContainsKey(name)) is { } unknown)
            throw new InvalidInputException(
                $"{place}There is no load case '{Excerpt.Of(unknown)}'. "
                + NearestName.Hint(unknown, model.LoadCases.Keys, "load cases"));
    }

    /// <summary>A copy with the envelopes, whose warnings come first, as they themselves do in the output.</summary>
    internal ModelResult WithEnvelopes(EnvelopeResult[] envelopes, IEnumerable<AnalysisWarning> furtherWarnings)
    {
        var copy = (ModelResult)MemberwiseClone();
        copy.Envelopes = envelopes.ToDictionary(found => found.Envelope.Name).AsReadOnly();
        copy.Warnings = [.. envelopes.SelectMany(found => found.Warnings), .. furtherWarnings, .. Warnings];
        return copy;
    }
}
