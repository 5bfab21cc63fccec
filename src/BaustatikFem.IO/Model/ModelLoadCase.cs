namespace BaustatikFem.IO;

/// <summary>A load case or combination of a model, with what the model asks to be reported of it.</summary>
public sealed class ModelLoadCase
{
    internal ModelLoadCase(
        ModelNode node, LoadCase loadCase, IReadOnlyList<(double, string)>? factors, LoadCaseOptions options) =>
        (Node, LoadCase, Factors, Options) = (node, loadCase, factors, options);

    /// <summary>What is solved. For a combination, it holds the factored loads of its load cases.</summary>
    public LoadCase LoadCase { get; }

    /// <summary>The factors of a combination, with the names of their load cases; null for a load case.</summary>
    public IReadOnlyList<(double Factor, string LoadCase)>? Factors { get; }

    /// <summary>What is to be reported.</summary>
    public LoadCaseOptions Options { get; }

    /// <summary>The name of the action to which it belongs; null if it has none.</summary>
    public string? Action { get; internal init; }

    /// <summary>Whether it has an action, and the model has an envelope with a rule.</summary>
    internal bool IsCombinedByRule { get; init; }

    /// <summary>Where it stands in the model.</summary>
    internal ModelNode Node { get; }

    internal int Stations => Options.Stations;

    /// <summary>The option of this name, or its default for a frame of this size.</summary>
    internal bool ReportsMemberStresses { get; init; }

    /// <summary>The option of this name. A load case that a rule combines is checked only if it says so.</summary>
    internal bool IsChecked { get; init; }
}
