using System.Text.RegularExpressions;

namespace BaustatikFem;

/// <summary>A fenced block in a page of the manual.</summary>
/// <param name="Language">The first word after the opening fence.</param>
/// <param name="Argument">The rest of that line, which readers of the rendered page do not see.</param>
/// <param name="Line">The number of that line.</param>
/// <param name="Start">The index in the page at which the code begins.</param>
/// <param name="Code">The lines between the fences.</param>
internal sealed partial record CodeBlock(string Language, string Argument, int Line, int Start, string Code)
{
    private const string FromSource = "dotnet run -c Release --project src/BaustatikFem.Cli -- ";

    /// <summary>The lines of a shell block that call the command line, each starting with "baustatik".</summary>
    public IEnumerable<string> Commands => Language != "sh"
        ? []
        : Code.Replace("\\\n", "").Replace(FromSource, "baustatik ").Split('\n')
            .Where(line => line.Split(' ')[0] == "baustatik");

    public static CodeBlock[] In(string text) =>
    [
        .. Fenced().Matches(text).Select(block => new CodeBlock(
            block.Groups["language"].Value,
            block.Groups["argument"].Value,
            Line: 1 + text.AsSpan(0, block.Index).Count('\n'),
            block.Groups["code"].Index,
            block.Groups["code"].Value)),
    ];

    [GeneratedRegex(
        @"^```(?<language>\w*) ?(?<argument>[^\n]*)\n(?<code>.*?)^```",
        RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fenced();
}
