using System.Reflection;
using System.Text.RegularExpressions;
using BaustatikFem.IO;
using Microsoft.CodeAnalysis;

namespace BaustatikFem;

/// <summary>
/// Runs the examples of the README and the manual as a user would: in a folder with the examples and sample meshes, and
/// with no access to anything internal.
/// </summary>
public sealed partial class ManualTests : IDisposable
{
    private const string Usings = "global using BaustatikFem; global using BaustatikFem.IO;";
    private readonly UserFolder folder = new();
    private readonly TextWriter console = Console.Out;

    public static TheoryData<string, int> Programs => Blocks("csharp");

    public static TheoryData<string, int> Models => Blocks("json", "jsonc");

    public static TheoryData<string, string> Commands
    {
        get
        {
            TheoryData<string, string> commands = [];
            foreach (string page in Repository.Pages)
            {
                foreach (string line in BlocksOf(page).SelectMany(block => block.Commands).Distinct())
                    commands.Add(page, line);
            }

            return commands;
        }
    }

    public void Dispose()
    {
        Console.SetOut(console);
        folder.Dispose();
    }

    [Theory]
    [MemberData(nameof(Programs))]
    public void A_program_compiles_without_warnings_and_runs(string page, int line)
    {
        var compilation = Repository.Compile($"Example{Guid.NewGuid():N}", OutputKind.ConsoleApplication,
            [Repository.Parse(CodeAt(page, line)), Repository.Parse(Usings)]);
        using MemoryStream image = new();
        Assert.Empty(
            compilation.Emit(image).Diagnostics.Where(found => found.Severity >= DiagnosticSeverity.Warning).ToArray());

        using StringWriter printed = new();
        Console.SetOut(printed);
        Assembly.Load(image.ToArray()).EntryPoint!.Invoke(null, [Array.Empty<string>()]);
        Assert.DoesNotContain("NaN", printed.ToString());
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void A_model_is_analysed(string page, int line) =>
        Assert.NotEmpty(Model.Parse(CodeAt(page, line), "examples").Analyse().Sections);

    [Theory]
    [MemberData(nameof(Commands))]
    public void A_command_succeeds(string page, string command) =>
        Assert.False(folder.Run(command).Contains("NaN"), $"A command in {page} prints NaN.");

    [Fact]
    public void Links_lead_somewhere()
    {
        foreach (string page in Repository.Pages)
        {
            string path = Repository.PathOf(page);
            foreach (Match link in LocalLink().Matches(File.ReadAllText(path)))
            {
                var (file, anchor) = (link.Groups["file"].Value, link.Groups["anchor"].Value);
                string target = file == "" ? path : Path.Combine(Path.GetDirectoryName(path)!, file);
                Assert.True(
                    Path.Exists(target) && (anchor == "" || Anchors(target).Contains(anchor)), $"{page}: {link}");
            }
        }
    }

    private static IEnumerable<string> Anchors(string page) => File.ReadLines(page).Where(line => line.StartsWith('#'))
        .Select(line => string.Concat(line.TrimStart('#', ' ').Where(c => char.IsLetterOrDigit(c) || c is ' ' or '-')))
        .Select(heading => heading.Replace(' ', '-').ToLowerInvariant());

    private static string CodeAt(string page, int line) => BlocksOf(page).Single(block => block.Line == line).Code;

    private static TheoryData<string, int> Blocks(params string[] languages)
    {
        TheoryData<string, int> blocks = [];
        foreach (string page in Repository.Pages)
        {
            foreach (var block in BlocksOf(page).Where(block => languages.Contains(block.Language)))
                blocks.Add(page, block.Line);
        }

        return blocks;
    }

    private static CodeBlock[] BlocksOf(string page) => CodeBlock.In(Repository.Read(page));

    [GeneratedRegex(@"\]\((?<file>[\w./-]*)(#(?<anchor>[^)]+))?\)")]
    private static partial Regex LocalLink();
}
