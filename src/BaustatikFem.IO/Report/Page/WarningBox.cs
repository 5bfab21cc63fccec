namespace BaustatikFem.IO;

/// <summary>
/// The warnings at the top of a report. Their messages exist in English only, so the German report explains each
/// code in German, and gives the English messages below it.
/// </summary>
internal static class WarningBox
{
    /// <summary>Among the translations, the explanation of a code has this prefix and the code as its key.</summary>
    public const string KeyPrefix = "warning:";

    public static string Html(IReadOnlyList<AnalysisWarning> warnings, Wording words) => warnings.Count == 0 ? "" : $"""
        <section class="warnings">
        <h2>{words.Say("Warnings").Html}</h2>
        {string.Concat(warnings.GroupBy(warning => warning.Code).Select(kind => Html(kind, words)))}</section>

        """;

    private static string Html(IGrouping<string, AnalysisWarning> kind, Wording words)
    {
        string code = $"<code>{RichText.Escape(kind.Key)}</code>";
        var messages = kind.Select(warning => RichText.Escape(warning.Message));
        if (!words.IsGerman)
            return string.Concat(messages.Select(message => $"<p>{code} {message}</p>\n"));
        var explanation = words.LookUp(
            KeyPrefix + (Wording.German.ContainsKey(KeyPrefix + kind.Key) ? kind.Key : "other"));
        return $"<p>{code} {explanation.Html}</p>\n"
            + string.Concat(messages.Select(message => $"<p class=\"note\" lang=\"en\">{message}</p>\n"));
    }
}
