using System.Globalization;
using System.Text.RegularExpressions;

namespace BaustatikFem;

/// <summary>
/// Compares the output, files and pictures that the manual shows with what its commands print and draw. With the
/// environment variable BAUSTATIK_REFRESH_MANUAL=1, these tests rewrite the blocks and the pictures instead.
/// </summary>
/// <remarks>
/// <list type="bullet">
/// <item>A block "```output" holds all that the last command before it prints. "```output 3-4" holds only those
/// paragraphs, counted from 1.</item>
/// <item>A block such as "```csv examples/a.csv" holds that file.</item>
/// <item>A number in bold is one that the last command before it prints. It is never rewritten, since the sentence
/// around it may have to change too.</item>
/// <item>The picture docs/figures/NAME is the file figures/NAME that a command on the same page writes. Only those in
/// docs/figures/sketches are not drawn by a command.</item>
/// </list>
/// </remarks>
public sealed partial class ShownResultTests : IDisposable
{
    private const string RefreshVariable = "BAUSTATIK_REFRESH_MANUAL";
    private const string HowToRefresh =
        $"If the change is intended, run these tests with {RefreshVariable}=1 and review what they rewrite.";

    private readonly UserFolder folder = new();
    private readonly Dictionary<string, string> printedByCommand = [];

    public static TheoryData<string> PagesWithBlocks =>
        PagesWhere(text => CodeBlock.In(text).Any(block => IsOutput(block) || IsFile(block)));

    public static TheoryData<string> PagesWithPictures => PagesWhere(text => DrawnPicture().IsMatch(text));

    private static bool IsRefreshing => Environment.GetEnvironmentVariable(RefreshVariable) == "1";

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(PagesWithBlocks))]
    public void Output_and_files_are_shown_as_they_are(string page)
    {
        string text = Repository.Read(page), refreshed = text;

        // From the end, so that a replacement does not move the blocks that are still to come.
        foreach (var block in CodeBlock.In(text).Where(block => IsOutput(block) || IsFile(block)).Reverse())
        {
            string actual = IsFile(block)
                ? Repository.Read(block.Argument)
                : Paragraphs(PrintedBefore(text, block.Start), block.Argument);
            Assert.True(
                IsRefreshing || actual == block.Code,
                $"{page}, line {block.Line}, shows\n{block.Code}\nin place of\n{actual}\n{HowToRefresh}");
            refreshed = refreshed.Remove(block.Start, block.Code.Length).Insert(block.Start, actual);
        }

        if (refreshed != text)
            File.WriteAllText(Repository.PathOf(page), refreshed);
    }

    [Theory]
    [InlineData("docs/tutorial.md")]
    [InlineData("docs/examples.md")]
    public void Numbers_in_bold_are_printed_by_their_command(string page)
    {
        string text = Repository.Read(page);
        var quoted = BoldNumber().Matches(text);
        Assert.NotEmpty(quoted);
        foreach (Match match in quoted)
        {
            string number = match.Groups["number"].Value.Replace('−', '-');
            string printed = PrintedBefore(text, match.Index);
            Assert.True(
                Number().Matches(printed).Any(found => found.Value == number),
                $"{page} quotes {number}, but its command prints\n{printed}");
        }
    }

    [Theory]
    [MemberData(nameof(PagesWithPictures))]
    public void Pictures_are_those_that_the_commands_draw(string page)
    {
        string text = Repository.Read(page);
        var commands = CodeBlock.In(text).SelectMany(block => block.Commands);
        foreach (string command in commands.Where(command => command.Contains("--svg")))
            folder.Run(command);

        foreach (string picture in DrawnPicture().Matches(text).Select(match => match.Groups["path"].Value))
        {
            Assert.True(File.Exists(folder.PathOf(picture)), $"No command in {page} writes {picture}.");
            string drawn = File.ReadAllText(folder.PathOf(picture)).ReplaceLineEndings("\n");
            FileInfo published = new(Repository.PathOf($"docs/{picture}"));
            if (IsRefreshing)
            {
                published.Directory!.Create();
                File.WriteAllText(published.FullName, drawn);
            }

            Assert.True(
                File.Exists(published.FullName) && File.ReadAllText(published.FullName) == drawn,
                $"docs/{picture} is not what {page} draws. {HowToRefresh}");
        }
    }

    private static bool IsOutput(CodeBlock block) => block.Language == "output";

    private static bool IsFile(CodeBlock block) => block.Argument.StartsWith("examples/", StringComparison.Ordinal);

    private static TheoryData<string> PagesWhere(Func<string, bool> applies) =>
        [.. Repository.Pages.Where(page => applies(Repository.Read(page)))];

    /// <summary>The paragraphs in a range such as "3" or "3-4", or all of them if the range is empty.</summary>
    private static string Paragraphs(string printed, string range)
    {
        string[] paragraphs = printed.TrimEnd('\n').Split("\n\n");
        if (range != "")
        {
            int[] ends = [.. range.Split('-').Select(end => int.Parse(end, CultureInfo.InvariantCulture))];
            Assert.True(ends[^1] <= paragraphs.Length, $"There are no paragraphs {range} in\n{printed}");
            paragraphs = paragraphs[(ends[0] - 1)..ends[^1]];
        }

        return string.Join("\n\n", paragraphs) + "\n";
    }

    /// <summary>The output of the last command that stands before an index of a page.</summary>
    private string PrintedBefore(string text, int index)
    {
        string command = CodeBlock.In(text).Where(block => block.Start < index)
            .SelectMany(block => block.Commands).Last();
        if (!printedByCommand.TryGetValue(command, out string? printed))
            printedByCommand[command] = printed = folder.Run(command);
        return printed;
    }

    [GeneratedRegex(@"\]\((docs/)?(?<path>figures/(?!sketches/)[\w/-]+\.svg)\)")]
    private static partial Regex DrawnPicture();

    [GeneratedRegex(@"\*\*(?<number>−?\d+(\.\d+)?)")]
    private static partial Regex BoldNumber();

    [GeneratedRegex(@"-?\d+(\.\d+)?")]
    private static partial Regex Number();
}
