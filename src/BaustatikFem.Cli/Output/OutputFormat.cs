namespace BaustatikFem.Cli;

/// <summary>A format that the program writes.</summary>
/// <param name="Content">How an earlier file of this format is recognised.</param>
/// <param name="Endings">The endings that name this format, the usual one first.</param>
internal sealed record OutputFormat(FileContent Content, params string[] Endings)
{
    /// <summary>
    /// The endings by which people and programs expect a certain format. Any other ending, such as that of a temporary
    /// file, promises nothing and may be used for every output.
    /// </summary>
    private const string KnownEndings =
        " .csv .tsv .txt .json .jsonc .xml .yaml .yml .toml .md .tex .rtf .html .htm .xhtml .mht .mhtml"
        + " .pdf .ps .eps .doc .docx .docm .odt .xls .xlsx .xlsm .xlsb .ods .ppt .pptx .odp .pages .numbers .epub"
        + " .svg .svgz .png .jpg .jpeg .gif .bmp .tif .tiff .webp .emf .wmf"
        + " .dxf .dwg .dgn .ifc .rvt .step .stp .iges .igs .stl .obj .wkt .geojson .shp"
        + " .msh .geo .vtu .vtk .inp .zip .gz .tar .7z .parquet .db .sqlite .mat"
        + " .cs .csproj .sln .py .ipynb .js .css .sh .bat .ps1 .exe .dll ";

    public static OutputFormat Csv { get; } = new(FileContent.SectionTable, ".csv", ".txt");

    public static OutputFormat DiagramCsv { get; } = new(FileContent.Diagrams, ".csv", ".txt");

    public static OutputFormat Html { get; } = new(FileContent.Html, ".html", ".htm");

    public static OutputFormat Svg { get; } = new(FileContent.Svg, ".svg");

    public static OutputFormat Gmsh { get; } = new(FileContent.WrittenMesh, ".msh");

    public static OutputFormat Vtu { get; } = new(FileContent.VtkGrid, ".vtu");

    public static string EndingOf(string path) => Path.GetExtension(path).ToLowerInvariant();

    /// <summary>Whether the ending of a path names a format other than this one.</summary>
    public bool Contradicts(string path) =>
        EndingOf(path) is var ending
        && !Endings.Contains(ending)
        && KnownEndings.Contains($" {ending} ", StringComparison.Ordinal);

    /// <summary>
    /// Whether an existing file is of this format. Where its content says nothing, its ending decides, except that .txt
    /// is the ending of any text.
    /// </summary>
    public bool MayReplace(string path, FileContent found) =>
        found == Content
        || (found == FileContent.PlainText && EndingOf(path) is not ".txt" and var ending && Endings.Contains(ending));
}
