namespace BaustatikFem.IO;

/// <summary>Reads a section from a DXF drawing, a point list, well-known text (WKT) or a Gmsh mesh.</summary>
public static class SectionFile
{
    internal const int MaxBytes = 128 << 20;

    /// <summary>The usual endings of section files. The content, not the ending, decides how a file is read.</summary>
    public static IReadOnlyList<string> Extensions { get; } =
        [".dxf", ".csv", ".tsv", ".txt", ".dat", ".xy", ".wkt", ".msh"];

    /// <summary>Reads a file. A drawing's X becomes y, and its Y becomes z.</summary>
    /// <exception cref="InvalidInputException">
    /// The file is unreadable, damaged or ambiguous, or an outline is open.
    /// </exception>
    public static ImportedSection Read(
        string path, SectionFileOptions? options = null, CancellationToken cancellationToken = default) =>
        Read(TextDecoding.ReadBytes(path, MaxBytes), path, Path.GetFullPath(path), options, cancellationToken);

    /// <summary>
    /// Reads a stream from its position to its end, and leaves it open. <paramref name="name"/> stands in messages.
    /// </summary>
    /// <exception cref="InvalidInputException">
    /// The stream is unreadable, its content is damaged or ambiguous, or an outline is open.
    /// </exception>
    public static ImportedSection Read(
        Stream content, string name, SectionFileOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(content);
        ArgumentNullException.ThrowIfNull(name);
        string subject = $"The file '{Excerpt.Printable(name)}'";
        byte[] bytes = TextDecoding.ReadBytes(content, subject, MaxBytes, cancellationToken);
        return Read(bytes, name, options, cancellationToken);
    }

    /// <summary>Reads the bytes of a file, such as an upload. <paramref name="name"/> stands in messages.</summary>
    /// <exception cref="InvalidInputException">The content is damaged or ambiguous, or an outline is open.</exception>
    public static ImportedSection Read(
        byte[] content, string name, SectionFileOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(content);
        ArgumentNullException.ThrowIfNull(name);
        return Read(content, name, fullPath: null, options, cancellationToken);
    }

    /// <summary>The layers of a drawing that hold geometry. Other files, and damaged drawings, have none.</summary>
    internal static string[] LayersOf(byte[] content, CancellationToken cancellation)
    {
        try
        {
            if (DxfTags.IsBinary(content))
                return DxfReader.LayersOf(DxfTags.FromBinary(content), cancellation);
            string text = TextDecoding.Decode(content, DxfTags.CodePage(content));
            return DxfTags.StartsDrawing(text) ? DxfReader.LayersOf(DxfTags.FromText(text), cancellation) : [];
        }
        catch (InvalidInputException)
        {
            // Reading the file gives the reason.
            return [];
        }
    }

    private static ImportedSection Read(
        byte[] content, string name, string? fullPath, SectionFileOptions? options, CancellationToken cancellation)
    {
        options ??= new();
        try
        {
            if (content.Length > MaxBytes)
                throw new InvalidInputException("The file is larger than 128 MB, the most that is read.");
            if (options.JoinDistance is { } distance)
                Require.NotNegative(distance, "The joining distance");
            string extension = Path.GetExtension(name).ToLowerInvariant();
            var imported = ReadByContent(content, extension, new(options, cancellation));

            // The caller may go on to change the collections in its options.
            var (layers, materials) = (options.Layers?.ToArray(), options.Materials?.ToDictionary());
            var kept = options with { Layers = layers, Materials = materials };
            imported.Section.Source = new SectionSource(name, fullPath, kept, imported);
            return imported;
        }
        catch (InvalidInputException refusal)
        {
            throw new InvalidInputException($"{Excerpt.Printable(name)}: {refusal.Message}", refusal);
        }
    }

    private static ImportedSection ReadByContent(byte[] content, string extension, Import import)
    {
        if (DxfTags.IsBinary(content))
            return DxfReader.Read(DxfTags.FromBinary(content), import);
        if (GmshReader.StartsMesh(content))
            return GmshReader.Read(content, import);
        RefuseOtherFormats(content);

        string text = TextDecoding.Decode(content, DxfTags.CodePage(content));
        if (string.IsNullOrWhiteSpace(text))
            throw new InvalidInputException("The file is empty.");
        if (DxfTags.StartsDrawing(text) || extension == ".dxf")
            return DxfReader.Read(DxfTags.FromText(text), import);
        if (text.AsSpan().TrimStart() is ['$', ..] || extension == ".msh")
            return GmshReader.Read(System.Text.Encoding.UTF8.GetBytes(text), import);
        if (text.Contains('\0'))
            throw new InvalidInputException("The file is not text. Save the section as DXF, CSV, WKT or a Gmsh mesh.");
        if (!new LayerChoice(import.Options).IsEmpty)
            throw new InvalidInputException(
                "Only drawings and meshes have layers. Leave the layers out for this file.");
        return WktReader.HoldsGeometry(text) || extension == ".wkt"
            ? WktReader.Read(text, import)
            : PointListReader.Read(text, import);
    }

    private static void RefuseOtherFormats(ReadOnlySpan<byte> content)
    {
        string? advice = content switch
        {
            _ when content.StartsWith("AC10"u8) && content.Contains((byte)0) => "a DWG drawing. Save it as DXF",
            [0x50, 0x4B, 3, 4, ..] => "a workbook or a ZIP archive. Save the sheet as CSV, or unpack the archive",
            [0xD0, 0xCF, 0x11, 0xE0, ..] => "a workbook or another Office file. Save the sheet as CSV",
            [0x1F, 0x8B, ..] => "a gzip archive. Unpack it",
            _ when content.StartsWith("%PDF"u8) => "a PDF. Save the drawing as DXF",
            _ when content.StartsWith("ISO-10303"u8) => "a STEP or IFC model. Save the section's face as DXF",
            _ => null,
        };
        if (advice is not null)
            throw new InvalidInputException($"The file is {advice}.");
    }
}
