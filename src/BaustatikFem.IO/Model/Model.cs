using System.Text;
using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>
/// Sections, a frame and its loads, read from a model file or made by a <see cref="ModelBuilder"/>. It is immutable.
/// </summary>
public sealed class Model
{
    internal const int Format = 1;

    /// <summary>In the order of <see cref="SectionView"/>.</summary>
    internal static readonly string[] Views = ["z-up", "z-down"];

    private static readonly string[] Keys =
    [
        "$schema", "format", "title", "view", "units", .. SectionReader.AccuracyKeys, "materials", "sections", "nodes",
        "members", "supports", "plane", "shearDeformation", "loadCases", "combinations", "code", "check",
        "actions", "envelopes",
        VibrationFormat.Key,
    ];

    internal Model(ModelNode root, SourceFileOpener openFile, IEnumerable<AnalysisWarning>? earlierWarnings = null)
    {
        Root = root;
        ModelValue withoutUnits = new(root, default);
        CheckKeys(withoutUnits);
        Units = ReadUnits(withoutUnits["units"]);

        List<ModelNode> quantityTexts = [];
        ModelValue model = new(root, Units, quantityTexts);
        Title = model["title"]?.Text();
        View = (SectionView?)model["view"]?.Choice(Views) ?? SectionView.ZUp;
        MaterialReader materials = new(model["materials"]?.Named(entry => MaterialReader.Read(entry, entry.Key)) ?? []);
        SourceFileReader files = new(materials, Units.Length, openFile);
        SectionReader sections = new(model, materials, files, Units.Length);
        Frame = new(model, materials, sections);
        LoadCases = LoadCaseFormat.ReadAll(model, Frame).AsReadOnly();
        Vibration = VibrationFormat.Read(model, Frame, LoadCases);
        Checks = ModelChecks.Read(model);
        Actions = ActionFormat.ReadAll(model).AsReadOnly();
        Envelopes = EnvelopeFormat.ReadAll(model, this).AsReadOnly();
        Tolerance = sections.Options.Tolerance;
        Materials = materials.Defined.AsReadOnly();
        Sections = sections.Sections.AsReadOnly();
        Warnings = [.. earlierWarnings ?? [], .. sections.Warnings, .. AmbiguousNumbers.Among(quantityTexts)];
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

    /// <summary>Its load cases, followed by its combinations.</summary>
    public IReadOnlyDictionary<string, ModelLoadCase> LoadCases { get; }

    /// <summary>Its actions, each with the names of its load cases. The permanent one comes first.</summary>
    public IReadOnlyDictionary<string, LoadAction> Actions { get; }

    /// <summary>The envelopes that it asks for.</summary>
    public IReadOnlyDictionary<string, LoadEnvelope> Envelopes { get; }

    /// <summary>The natural frequencies that it asks for; null if none.</summary>
    public VibrationCase? Vibration { get; }

    /// <summary>The code and the values for member checks; null if the model names no code.</summary>
    public ModelChecks? Checks { get; }

    internal IReadOnlyList<AnalysisWarning> Warnings { get; }

    /// <summary>The values from which the model was read. Saving writes these, so it cannot lose a key.</summary>
    internal ModelNode Root { get; }

    internal ModelFrame Frame { get; }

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
        return new(root, SourceFileReader.FromFolder(Path.GetDirectoryName(path) ?? "", cancellationToken));
    }

    /// <summary>Reads a model from a stream, without using the file system.</summary>
    /// <param name="stream">The model, in any encoding that a file may have. The stream is left open.</param>
    /// <param name="openFile">
    /// Opens a section file by the name that the model gives it, or returns null if there is no such file. The stream
    /// that it returns is disposed after reading. Without it, a model that names a file is refused.
    /// </param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="InvalidInputException">
    /// The model or a file is missing or wrong. The message gives the line and the key.
    /// </exception>
    public static Model Load(
        Stream stream, Func<string, Stream?>? openFile = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        byte[] bytes = TextDecoding.ReadBytes(stream, "The model", ModelJson.MaxBytes, cancellationToken);
        var root = ModelJson.Parse(TextDecoding.Decode(bytes), file: null);
        return new(root, SourceFileReader.FromResolver(openFile, cancellationToken));
    }

    /// <summary>Reads a model from its text.</summary>
    /// <param name="json">The model.</param>
    /// <param name="folder">Where the files that it names are; the current folder unless given.</param>
    /// <param name="cancellationToken">Stops the reading of those files.</param>
    /// <exception cref="InvalidInputException">The model is wrong. The message gives the line and the key.</exception>
    public static Model Parse(string json, string? folder = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(json);
        return new(ModelJson.Parse(json, file: null), SourceFileReader.FromFolder(folder ?? "", cancellationToken));
    }

    /// <summary>
    /// The nodes, members and supports as a frame for the library. A member holds the properties of its section, so the
    /// sections of the members are analysed on each call. No load case is solved.
    /// </summary>
    /// <exception cref="InvalidInputException">A section is wrong.</exception>
    /// <exception cref="NoSolutionException">The equations of a section are too ill-conditioned to solve.</exception>
    public Frame GetFrame(CancellationToken cancellationToken = default)
    {
        SectionProperties PropertiesOf(ModelSection section) => section.Properties
            ?? section.Node.Guard(() => section.Section!.Analyse(section.Options, cancellationToken));

        ModelSection[] used = [.. Frame.Members.Values.SelectMany(member => member.Sections).Distinct()];
        var properties = used.Zip(Parallelism.Map(used, PropertiesOf, cancellation: cancellationToken)).ToDictionary();
        return Frame.Build(section => properties[section]);
    }

    /// <summary>The text of the model file, without comments. Section files keep the names they were given.</summary>
    /// <exception cref="InvalidInputException">The text would be too large to be read again.</exception>
    public string ToJson() => new ModelText().Of(Root);

    /// <summary>Writes the text of <see cref="ToJson"/> in UTF-8. The stream is left open.</summary>
    /// <exception cref="InvalidInputException">The text would be too large to be read again.</exception>
    public void Save(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        stream.Write(Encoding.UTF8.GetBytes(ToJson()));
    }

    /// <summary>
    /// Saves a model file that reads back as an equal model. Relative names of section files are adjusted to its
    /// folder. If saving fails, an older file stays as it was.
    /// </summary>
    /// <param name="path">The file to write.</param>
    /// <param name="overwrite">True to replace an older model file. A file of another kind is never replaced.</param>
    /// <exception cref="InvalidInputException">The file must be kept, or its folder does not exist.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="UnauthorizedAccessException">Permission to write the file is denied.</exception>
    public void Save(string path, bool overwrite = false)
    {
        ArgumentNullException.ThrowIfNull(path);
        ModelSaver.Save(this, path, overwrite);
    }

    internal static UnitSystem ReadUnits(ModelValue? units)
    {
        units?.WithKeys("length", "force");
        return new(units?["length"]?.LengthUnit() ?? default, units?["force"]?.ForceUnit() ?? default);
    }

    /// <summary>The format is checked first, since a later format may have keys that this one does not know.</summary>
    internal static void CheckKeys(ModelValue model)
    {
        if (model.RequireObject()["format"] is { } format && format.Number() != Format)
            throw format.Refusal(
                Invariant($"This program reads format {Format} only. A later format needs a later version."));
        model.WithKeys(Keys);

        // The schema is for editors. It is read only to check that it is a text.
        model["$schema"]?.Text();
    }
}
