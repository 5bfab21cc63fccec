using System.Text;

namespace BaustatikFem.IO;

/// <summary>
/// Everything that a model asks for, in N and mm. It is immutable; dictionaries keep the model's order.
/// </summary>
public sealed partial class ModelResult
{
    internal ModelResult(
        Model model, IEnumerable<ModelSectionResult> sections, VibrationResult? vibration,
        IReadOnlyList<LoadCaseSummary> loadCases)
    {
        Model = model;
        Vibration = vibration;
        Sections = sections.ToDictionary(section => section.Input.Name).AsReadOnly();
        Summaries = loadCases;
        LoadCases = loadCases.ToDictionary(summary => summary.Name, summary => summary.Result).AsReadOnly();
        Checks = loadCases.ToDictionary(summary => summary.Name, summary => summary.Checks).AsReadOnly();
        Warnings =
        [
            .. model.Warnings,
            .. Sections.Values.SelectMany(section => GatheredWarnings.OfSection(section.Input.Name, section.Warnings)),
            .. loadCases.SelectMany(summary => summary.Warnings),
        ];

        // The preload has given its own warnings already.
        HashSet<string> given = [.. Warnings.Select(warning => warning.Message)];
        given.UnionWith(LoadCases.Values.SelectMany(result => result.Warnings).Select(warning => warning.Message));
        Warnings = [.. Warnings, .. vibration?.Warnings.Where(warning => !given.Contains(warning.Message)) ?? []];
    }

    /// <summary>The model.</summary>
    public Model Model { get; }

    /// <summary>
    /// All warnings. Each message starts with the section, load case or line that it concerns, and
    /// <see cref="AnalysisWarning.Subject"/> gives the names.
    /// </summary>
    public IReadOnlyList<AnalysisWarning> Warnings { get; private set; }

    /// <summary>The sections of the model, followed by the profiles that members name directly.</summary>
    public IReadOnlyDictionary<string, ModelSectionResult> Sections { get; }

    /// <summary>The load cases, followed by the combinations.</summary>
    public IReadOnlyDictionary<string, FrameResult> LoadCases { get; }

    /// <summary>The natural frequencies and modes; null unless the model asks for them.</summary>
    public VibrationResult? Vibration { get; }

    /// <summary>The member checks by load case and member; none unless the model names a code.</summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, MemberCheck>> Checks { get; }

    internal IReadOnlyList<LoadCaseSummary> Summaries { get; }

    /// <summary>The hand calculation; null unless it was asked for.</summary>
    internal ModelComparison? Hand { get; private set; }

    /// <summary>A copy of these results whose output also holds the hand calculation.</summary>
    public ModelResult WithHandCalculation(CancellationToken cancellationToken = default)
    {
        var copy = (ModelResult)MemberwiseClone();
        copy.Hand = new(this, cancellationToken);
        return copy;
    }

    /// <summary>Writes the results as UTF-8 JSON, in the model's units and at full precision.</summary>
    public void WriteJson(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        using ResultJsonWriter json = new(stream, Model.Units);
        json.Object(null, () =>
        {
            json.Header();
            json.Text("title", Model.Title);
            json.Warnings(Warnings);
            json.Named("sections", Sections, section =>
            {
                SectionJson.Write(json, section);
                ComparisonJson.WriteSection(json, Hand, section.Input.Name);
            });
            json.Named("envelopes", Envelopes, envelope => EnvelopeJson.Write(json, envelope));
            json.Named("loadCases", Summaries.ToDictionary(summary => summary.Name), summary =>
            {
                FrameJson.Write(json, summary);
                if (ColumnCapacity.Of(Model, summary) is { } capacity)
                    json.Object("capacity", () => capacity.Write(json));
                ComparisonJson.Write(json, Hand?.LoadCases[summary.Name]);
            });
            json.Object("vibration", Vibration, vibration => VibrationOutput.Write(json, vibration, Hand?.Vibration));
        });
    }

    /// <summary>What <see cref="WriteJson"/> writes, as a text.</summary>
    public string ToJson()
    {
        using MemoryStream buffer = new();
        WriteJson(buffer);
        return Encoding.UTF8.GetString(buffer.GetBuffer(), 0, (int)buffer.Length);
    }
}
