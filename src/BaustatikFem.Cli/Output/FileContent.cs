using System.Text;
using BaustatikFem.IO;

namespace BaustatikFem.Cli;

/// <summary>What an existing file holds. It is judged by the file's first and last bytes, not by its name.</summary>
/// <param name="Description">The words for it in a message, with their article.</param>
internal sealed record FileContent(string Description)
{
    /// <summary>So much is read from each end. It reaches past any usual comment at the top of a file.</summary>
    private const int SampleBytes = 1 << 16;

    public static FileContent SectionTable { get; } = new("a table of section values");

    public static FileContent Diagrams { get; } = new("a table of interaction diagrams");

    public static FileContent Html { get; } = new("an HTML page");

    public static FileContent Svg { get; } = new("an SVG figure");

    public static FileContent VtkGrid { get; } = new("a VTK file");

    /// <summary>A Gmsh file that this program wrote. A mesh from Gmsh itself is somebody's input.</summary>
    public static FileContent WrittenMesh { get; } = new("a Gmsh mesh");

    /// <summary>A text in which no format and no data can be recognised.</summary>
    public static FileContent PlainText { get; } = new("other text");

    /// <summary>Reads the start of a file that is not empty, and for a mesh also its end.</summary>
    public static FileContent Of(FileStream file)
    {
        string start = Sample(file, 0).TrimStart('\uFEFF').TrimStart();
        bool StartsWith(string text) => start.StartsWith(text, StringComparison.OrdinalIgnoreCase);

        if (start.Contains('\0'))
            return new("data of another kind");
        if (start.Replace("\"", "").Split([',', ';'], 4) is ["name", "A", "Iy", ..])
            return SectionTable;
        if (start.Split([',', ';'], 4).SkipLast(1).SequenceEqual(CapacityDiagrams.FirstColumns))
            return Diagrams;
        if (StartsWith("$MeshFormat"))
            return HasOurUnitSection(file) ? WrittenMesh : new("a mesh from another program");
        if (StartsWith("<"))
            return OfMarkup(start);
        if (StartsWith("{") || StartsWith("//") || StartsWith("/*"))
            return new("a model or other JSON");
        if (StartsWith("%PDF"))
            return new("a PDF document");
        if (start.Contains("POLYGON", StringComparison.OrdinalIgnoreCase))
            return new("an outline in WKT");

        string[] lines = start.Split(['\r', '\n'], StringSplitOptions.TrimEntries);
        if (lines.Contains("SECTION"))
            return new("a DXF drawing");
        bool hasRowsOfNumbers = lines.Count(line => line.Any(char.IsAsciiDigit)) > 1;
        return hasRowsOfNumbers ? new("a point list or other data") : PlainText;
    }

    private static FileContent OfMarkup(string start)
    {
        bool Has(string tag) => start.Contains(tag, StringComparison.OrdinalIgnoreCase);

        // A page may hold figures, so it is looked for first.
        if (Has("<!DOCTYPE html") || Has("<html"))
            return Html;
        if (Has("<svg"))
            return Svg;
        return Has("<VTKFile") ? VtkGrid : new("XML of another kind");
    }

    private static bool HasOurUnitSection(FileStream file) =>
        Sample(file, Math.Max(0, file.Length - SampleBytes))
            .Contains("$End" + GmshDocument.UnitSection, StringComparison.Ordinal);

    private static string Sample(FileStream file, long position)
    {
        byte[] bytes = new byte[SampleBytes];
        file.Position = position;
        int count = file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        return Encoding.UTF8.GetString(bytes, 0, count);
    }
}
