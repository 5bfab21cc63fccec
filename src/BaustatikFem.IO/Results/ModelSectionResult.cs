namespace BaustatikFem.IO;

/// <summary>What has been found for one section of a model.</summary>
public sealed class ModelSectionResult
{
    internal ModelSectionResult(
        ModelSection input, IProgress<SectionProgress>? progress, CancellationToken cancellation,
        SectionResult? known = null)
    {
        Input = input;
        Analysis = known ?? input.Section?.Analyse(input.Options with { Progress = progress }, cancellation);
        Properties = Analysis ?? input.Properties!;
        Signatures = input.Signatures.ToDictionary(
            request => request.Key,
            request => SignatureCurve.Of(Properties, input.Forces[request.Key], request.Value, cancellation))
            .AsReadOnly();
        Summaries = input.Forces.Keys.ToDictionary(name => name, name => Summarise(name, cancellation));
        Capacities = Summaries.Where(summary => summary.Value.Capacity is not null)
            .ToDictionary(summary => summary.Key, summary => summary.Value.Capacity!).AsReadOnly();
        Stresses = Summaries.ToDictionary(summary => summary.Key, summary => summary.Value.Field).AsReadOnly();
        Warnings =
        [
            .. input.Files.SelectMany(file => file.Import.Warnings),
            .. Analysis?.Warnings ?? Properties.Material?.Warnings ?? [],
            .. Stresses.Values.SelectMany(field => field.Warnings),
            .. Signatures.SelectMany(curve => OfForces(curve.Key, curve.Value.Warnings)),
            .. Capacities.SelectMany(capacity => OfForces(capacity.Key, capacity.Value.Warnings)),
            .. input.Forces.Count > 0 ? CapacityWarnings.OfUnusedCurves(Analysis!.Geometry) : [],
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

    /// <summary>
    /// The section beyond its elastic limit, under each set of forces. Empty unless each material has fy or a curve.
    /// </summary>
    public IReadOnlyDictionary<string, SectionCapacity> Capacities { get; }

    internal IReadOnlyDictionary<string, StressSummary> Summaries { get; }

    internal IReadOnlyList<AnalysisWarning> Warnings { get; }

    /// <summary>The hand formulas beside each signature curve and each capacity.</summary>
    internal IEnumerable<ComparisonRow> FurtherRows =>
        Summaries.SelectMany(summary => summary.Value.FurtherRows(Analysis!, summary.Key));

    private static IEnumerable<AnalysisWarning> OfForces(string name, IEnumerable<AnalysisWarning> warnings) =>
        warnings.Select(warning => warning with { Message = $"Forces '{name}': {warning.Message}" });

    private StressSummary Summarise(string forces, CancellationToken cancellation)
    {
        var elastic = Analysis!.Stresses(Input.Forces[forces], cancellation);
        var capacity = SectionCapacity.IfKnown(Analysis, elastic, cancellation);
        return new(Analysis.Section, elastic, cancellation)
        {
            Signature = Signatures.GetValueOrDefault(forces),
            Capacity = capacity,
            Diagrams = capacity is not null && Input.Diagrams.Contains(forces) ? new(capacity, cancellation) : null,
        };
    }
}
