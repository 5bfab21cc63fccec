using System.Reflection;
using System.Text.RegularExpressions;

namespace BaustatikFem;

/// <summary>The lists in the manual leave nothing out, and hold nothing that is gone.</summary>
public sealed partial class CompletenessTests
{
    [Fact]
    public void The_README_lists_every_page()
    {
        string readme = Repository.Read("README.md");
        Assert.All(Repository.Pages.Skip(1), page => Assert.Contains($"({page})", readme));
    }

    [Fact]
    public void Every_warning_code_has_one_row_with_its_meaning_and_what_to_do()
    {
        var codes = typeof(WarningCodes).GetFields(BindingFlags.Public | BindingFlags.Static)
            .Select(field => (string)field.GetRawConstantValue()!);
        var rows = WarningRow().Matches(Repository.Read("docs/warnings.md")).Select(row => row.Groups["code"].Value);
        Assert.Equal(codes.Order(StringComparer.Ordinal), rows);
    }

    [Fact]
    public void The_gallery_runs_every_example()
    {
        var commands = CodeBlock.In(Repository.Read("docs/examples.md")).SelectMany(block => block.Commands);
        string[] words = [.. commands.SelectMany(command => command.Split(' '))];
        Assert.All(
            Directory.GetFiles(Repository.PathOf("examples")),
            file => Assert.Contains($"examples/{Path.GetFileName(file)}", words));
    }

    [Fact]
    public void Every_picture_is_shown_on_a_page()
    {
        string manual = string.Concat(Repository.Pages.Select(Repository.Read));
        string docs = Repository.PathOf("docs");
        foreach (string file in Directory.GetFiles(Path.Combine(docs, "figures"), "*", SearchOption.AllDirectories))
            Assert.Contains($"{Path.GetRelativePath(docs, file).Replace('\\', '/')})", manual);
    }

    [GeneratedRegex(@"^\| `(?<code>[a-z-]+)` \| [^|\n]+ \| [^|\n]+ \|$", RegexOptions.Multiline)]
    private static partial Regex WarningRow();
}
