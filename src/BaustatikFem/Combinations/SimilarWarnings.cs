using System.Text.RegularExpressions;

namespace BaustatikFem;

/// <summary>Recognises warnings that say the same about different load cases, but for their numbers.</summary>
internal static partial class SimilarWarnings
{
    /// <summary>A text that is equal for such warnings. It keeps the names of members and nodes.</summary>
    public static string KindOf(AnalysisWarning warning, string? loadCase) => warning.Code + NamesAndNumbers().Replace(
        warning.Message.Replace($"'{loadCase}'", "", StringComparison.Ordinal),
        found => found.Value[0] == '\'' ? found.Value : "#");

    [GeneratedRegex(@"\B'[^']*'|-?\d[\d.]*([eE][+-]?\d+)?")]
    private static partial Regex NamesAndNumbers();
}
