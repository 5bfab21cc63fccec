using System.Collections.Concurrent;
using BaustatikFem.IO;

namespace BaustatikFem.Cli;

/// <summary>Turns the inputs of a table into rows: a family, a pattern or a model file gives several.</summary>
internal sealed class TableInputs
{
    private readonly ConcurrentQueue<AnalysisWarning> warnings = new();
    private readonly ConcurrentDictionary<ModelSection, IReadOnlyList<AnalysisWarning>> warningsBySection = new();

    /// <param name="inputs">As the user typed them.</param>
    /// <param name="modelOf">Makes the model of one profile, shape or section file.</param>
    public TableInputs(IEnumerable<string> inputs, Func<string, Model> modelOf)
    {
        foreach (string input in inputs.SelectMany(Expanded))
        {
            Files.Add(input);
            if (input.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
                || input.EndsWith(".jsonc", StringComparison.OrdinalIgnoreCase))
                AddModel(input);
            else
                Rows.Add((input, () => CollectWarnings(modelOf(input)).Sections[CommandNames.Section]));
        }
    }

    public List<(string Name, Func<ModelSection> Read)> Rows { get; } = [];

    /// <summary>Every name that may be that of an input file.</summary>
    public List<string> Files { get; } = [];

    /// <summary>The warnings on how inputs and options were read. They are complete once all rows are read.</summary>
    public IEnumerable<AnalysisWarning> Warnings =>
        warnings.Distinct().OrderBy(warning => warning.Message, StringComparer.Ordinal);

    /// <summary>The warnings of the model from which a section was read.</summary>
    public IEnumerable<AnalysisWarning> WarningsOf(ModelSection section) =>
        warningsBySection.GetValueOrDefault(section, []);

    /// <summary>Expands a family or a pattern such as *.dxf. The shells of Windows do not expand patterns.</summary>
    private static IEnumerable<string> Expanded(string input)
    {
        if (!SectionInput.IsFileName(input))
            return ProfileFamilies.Find(input) ?? [input];
        string folder = Path.GetDirectoryName(input) ?? "", pattern = Path.GetFileName(input);
        if (File.Exists(input) || pattern.AsSpan().IndexOfAny('*', '?') < 0
            || !Directory.Exists(Path.Combine(".", folder)))
            return [input];
        EnumerationOptions anyCase = new() { MatchCasing = MatchCasing.CaseInsensitive };
        return Directory.GetFiles(Path.Combine(".", folder), pattern, anyCase)
            .Select(path => Path.Join(folder, Path.GetFileName(path)))
            .Order(StringComparer.Ordinal)
            .DefaultIfEmpty(input);
    }

    private Model CollectWarnings(Model model)
    {
        foreach (var warning in model.Warnings)
            warnings.Enqueue(warning);
        foreach (var section in model.Warnings.Count > 0 ? model.Sections.Values : [])
            warningsBySection[section] = model.Warnings;
        return model;
    }

    private void AddModel(string path)
    {
        try
        {
            var model = CollectWarnings(Model.Load(path));
            Files.AddRange(model.InputFiles);
            if (model.Sections.Count == 0)
                throw new InvalidInputException("The model has no sections.");
            Rows.AddRange(model.Sections.Values.Select(section => (section.Name, (Func<ModelSection>)(() => section))));
        }
        catch (InvalidInputException fault)
        {
            Rows.Add((path, () => throw fault));
        }
    }
}
