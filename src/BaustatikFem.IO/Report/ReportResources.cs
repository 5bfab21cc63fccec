namespace BaustatikFem.IO;

/// <summary>The style sheet, the script and the translations, which are embedded in the assembly.</summary>
internal static class ReportResources
{
    public static string Read(string name)
    {
        using StreamReader reader = new(typeof(ReportResources).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    /// <summary>The files whose names start with a prefix, one after the other.</summary>
    public static string ReadAll(string prefix) => string.Join('\n', typeof(ReportResources).Assembly
        .GetManifestResourceNames().Where(name => name.StartsWith(prefix, StringComparison.Ordinal)).Select(Read));
}
