using System.Text;
using System.Text.RegularExpressions;
using BaustatikFem.Cli;

namespace BaustatikFem;

/// <summary>A temporary working folder with copies of the examples and the sample meshes.</summary>
internal sealed partial class UserFolder : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("baustatik-manual-");

    public UserFolder()
    {
        foreach (string name in new[] { "examples", "meshes" })
        {
            var copy = folder.CreateSubdirectory(name);
            foreach (string file in Directory.GetFiles(Repository.PathOf(name)))
                File.Copy(file, Path.Combine(copy.FullName, Path.GetFileName(file)));
        }

        Environment.CurrentDirectory = folder.FullName;
    }

    public string PathOf(string relative) => Path.Combine(folder.FullName, relative);

    /// <summary>Runs a command, which must succeed, and returns its standard output.</summary>
    public string Run(string command)
    {
        string[] words = [.. Word().Matches(command).Select(word => word.Value).Skip(1)
            .TakeWhile(word => word is not ("#" or ">" or "|")).SelectMany(Expanded)];
        using MemoryStream output = new(), error = new();
        int code = CommandLine.Run(words, new(output, error), default);
        Assert.True(code == 0, $"{command}: {Encoding.UTF8.GetString(error.ToArray())}");
        return Encoding.UTF8.GetString(output.ToArray()).ReplaceLineEndings("\n");
    }

    public void Dispose()
    {
        Environment.CurrentDirectory = AppContext.BaseDirectory;
        folder.Delete(recursive: true);
    }

    /// <summary>What a shell makes of a word.</summary>
    private string[] Expanded(string word) =>
        word.Contains('*') && word.Contains('/')
            ? Directory.GetFiles(PathOf(Path.GetDirectoryName(word)!), Path.GetFileName(word))
            : [word.Replace("\"", "")];

    [GeneratedRegex("""(?:"[^"]*"|[^\s"])+""")]
    private static partial Regex Word();
}
