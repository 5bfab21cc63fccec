namespace BaustatikFem.IO;

/// <summary>What has been found for one section of a model.</summary>
public sealed class ModelSectionResult
{
    internal ModelSectionResult(
        ModelSection input, IProgress<SectionProgress>? progress, CancellationToken cancellation)
    {
        Input = input;
        Analysis = input.Section?.Analyse(input.Options with { Progress = progress }, cancellation);
        Properties = Analysis ?? input.Properties!;
        Signatures = input.Signatures.ToDictionary(
            request => request.Key,
            request => SignatureCurve.Of(Properties, input.Forces[request.Key], request.Value, cancellation))
            .AsReadOnly();
        Summaries = input.Forces.ToDictionary(
            forces => forces.Key,
            forces => new StressSummary(Analysis!.Section, Analysis.Stresses(forces.Value, cancellation), cancellation)
            {
                Signature = Signatures.GetValueOrDefault(forces.Key),
            });
        Stresses = Summaries.ToDictionary(summary => summary.Key, summary => summary.Value.Field).AsReadOnly();
        Warnings =
        [
            .. input.Files.SelectMany(file => file.Import.Warnings),
            .. Analysis?.Warnings ?? Properties.Material?.Warnings ?? [],
            .. Stresses.Values.SelectMany(field => field.Warnings),
            .. Signatures.SelectMany(curve => curve.Value.Warnings.Select(warning =>
                warning with { Message = $"Forces '{curve.Key}': {warning.Message}" })),
        ];
    }

    /// <summary>The section as the model gives it.</summary>
    public ModelSection Input { get; }

    /// <summary>The properties, computed or as given.</summary>
    public SectionProperties Properties { get; }

    /// <summary>The analysis of the outline; null where the properties are given.</summary>
    public SectionResult? Analysis { get; }

    /// <summary>The stresses under each of the section's sets of forces.</summary>
    public IReadOnlyDictionary<string, StressField> Stresses { get; }

    /// <summary>The signature curves, by the names of the sets of forces that ask for one.</summary>
    public IReadOnlyDictionary<string, SignatureCurve> Signatures { get; }

    internal IReadOnlyDictionary<string, StressSummary> Summaries { get; }

    internal IReadOnlyList<AnalysisWarning> Warnings { get; }

    /// <summary>The hand formulas of local buckling beside each signature curve.</summary>
    internal IEnumerable<ComparisonRow> WallRows =>
        Signatures.SelectMany(curve => WallComparison.RowsOf(Analysis!, curve.Value, curve.Key));
}
