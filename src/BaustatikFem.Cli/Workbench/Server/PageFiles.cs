using System.Text;
using BaustatikFem.IO;

namespace BaustatikFem.Cli.Workbench;

/// <summary>The files of the page, which are embedded in the program. No path ever reaches the file system.</summary>
internal static class PageFiles
{
    private const string Prefix = "Page/";

    /// <summary>The resources by their paths. A build on Windows writes backslashes into their names.</summary>
    private static readonly Dictionary<string, string> Resources = typeof(PageFiles).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
        .ToDictionary(name => name[Prefix.Length..].Replace('\\', '/'));

    public static IEnumerable<string> Paths => Resources.Keys;

    public static Reply? Find(string path)
    {
        if (path == "report.css")
            return new("text/css; charset=utf-8", Encoding.UTF8.GetBytes(ReportResources.Read(path)));
        if (!Resources.TryGetValue(path == "" ? "index.html" : path, out string? name))
            return null;
        using var resource = typeof(PageFiles).Assembly.GetManifestResourceStream(name)!;
        var content = new byte[resource.Length];
        resource.ReadExactly(content);
        string type = Path.GetExtension(name) switch
        {
            ".js" => "text/javascript",
            ".css" => "text/css",
            ".svg" => "image/svg+xml",
            _ => "text/html",
        };
        return new($"{type}; charset=utf-8", content);
    }
}
