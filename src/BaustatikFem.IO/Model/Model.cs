using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>A model file that has been read and checked: sections, a frame and its loads. It is immutable.</summary>
public sealed class Model
{
    internal const int Format = 1;

    private static readonly string[] Keys =
    [
        "$schema", "format", "title", "view", "units", .. SectionReader.AccuracyKeys, "materials", "sections", "nodes",
        "members", "supports", "plane", "shearDeformation", "loadCases", "combinations", "code", "check",
    ];

    internal Model(ModelNode root, string folder, CancellationToken cancellation)
    {
        Root = root;
        CheckKeys(new(root, default));
        Units = ReadUnits(new(root, default));
        List<ModelNode> quantities = [];
        ModelValue model = new(root, Units, quantities);
        Title = model["title"]?.Text();
        View = (SectionView)(model["view"]?.Choice("z-up", "z-down") ?? 0);
        MaterialReader materials = new(model["materials"]);
        SourceFileReader files = new(materials, folder, Units.Length, cancellation);
        SectionReader sections = new(model, materials, files, Units.Length);
        Frame = new(model, materials, sections);
        LoadCases = new LoadCaseReader(Frame).Read(model);
        Checks = ModelChecks.Read(model);
        Tolerance = sections.Options.Tolerance;
        Materials = materials.Defined.AsReadOnly();
        Sections = sections.Sections.AsReadOnly();
        Warnings = [.. sections.Warnings, .. quantities.Count == 0 ? [] : AmbiguousNumbers.Among(quantities)];
    }

    /// <summary>The title, if the model has one.</summary>
    public string? Title { get; }

    /// <summary>
    /// The units of the model's bare numbers and of its JSON results. Objects are always in N and mm.
    /// </summary>
    public UnitSystem Units { get; }

    /// <summary>How pictures show its sections.</summary>
    public SectionView View { get; }

    /// <summary>The relative error asked of section values and load factors.</summary>
    public double Tolerance { get; }

    /// <summary>The materials that the model defines.</summary>
    public IReadOnlyDictionary<string, Material> Materials { get; }

    /// <summary>Its sections, followed by the catalogue profiles that members name directly.</summary>
    public IReadOnlyDictionary<string, ModelSection> Sections { get; }

    internal IReadOnlyList<AnalysisWarning> Warnings { get; }

    internal ModelNode Root { get; }

    internal ModelFrame Frame { get; }

    /// <summary>The load cases, then the combinations.</summary>
    internal IReadOnlyDictionary<string, ModelLoadCase> LoadCases { get; }

    /// <summary>Null where the model names no code.</summary>
    internal ModelChecks? Checks { get; }

    /// <summary>Set where the model was made for one column.</summary>
    internal ColumnQuestion? Column { get; init; }

    /// <summary>Every file that was read for the model.</summary>
    internal IEnumerable<string> InputFiles =>
        Sections.Values.SelectMany(section => section.Files).Select(file => file.Path).Append(Root.Origin)
            .OfType<string>();

    /// <summary>Reads a model file, in UTF-8, UTF-16, UTF-32 or Windows-1252, and the files that it names.</summary>
    /// <exception cref="InvalidInputException">
    /// A file is missing or wrong. The message gives the line and the key.
    /// </exception>
    public static Model Load(string path, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        var root = ModelJson.Parse(TextDecoding.ReadText(path, ModelJson.MaxBytes), path);
        return new(root, Path.GetDirectoryName(path) ?? "", cancellationToken);
    }

    /// <summary>Reads a model from its text.</summary>
    /// <param name="json">The model.</param>
    /// <param name="folder">Where the files that it names are; the current folder unless given.</param>
    /// <param name="cancellationToken">Stops the reading of those files.</param>
    /// <exception cref="InvalidInputException">The model is wrong. The message gives the line and the key.</exception>
    public static Model Parse(string json, string? folder = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(json);
        return new(ModelJson.Parse(json, null), folder ?? "", cancellationToken);
    }

    internal static UnitSystem ReadUnits(ModelValue model)
    {
        var units = model["units"]?.WithKeys("length", "force");
        return new(
            units?["length"]?.LengthUnit() ?? default,
            units?["force"] is { } force
                ? UnitSymbols.FindForce(force.Text()) ?? throw force.Unknown(UnitSymbols.Forces)
                : default);
    }

    /// <summary>The format comes first: a later one may have keys that this one does not know.</summary>
    private static void CheckKeys(ModelValue model)
    {
        model.Entries();
        if (model["format"] is { } format && format.Number() != Format)
            throw format.Refusal(
                Invariant($"This program reads format {Format} only. A later format needs a later version."));
        model.WithKeys(Keys)["$schema"]?.Text();
    }
}
