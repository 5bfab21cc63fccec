namespace BaustatikFem.IO;

/// <summary>
/// Solves a model's load cases. With one-way parts, a load case that is only a part of combinations may have no
/// solution on its own, as wind suction without the dead load. That is no fault of the model, so it is left out.
/// </summary>
internal sealed class SingleLoadCases(Model model)
{
    public List<AnalysisWarning> Warnings { get; } = [];

    /// <summary>The results in the order of the model.</summary>
    public IReadOnlyList<FrameResult> Solve(Frame frame, FrameOptions options, CancellationToken cancellation)
    {
        var all = model.LoadCases.Values;
        if (model.Column is { } column && all.Single().LoadCase is { Ultimate: not null } bowed)
            return [ColumnCapacity.Solve(column, frame, bowed, options, cancellation)];
        if (!Contact.AnyIn(frame) || !all.Any(item => item.IsCombinedByRule))
            return frame.Analyse(all.Select(item => item.LoadCase), options, cancellation);

        List<FrameResult> results = [];
        foreach (var item in all)
        {
            try
            {
                results.Add(frame.Analyse(item.LoadCase, options, cancellation));
            }
            catch (NoSolutionException fault) when (item.IsCombinedByRule)
            {
                string message = $"Load case '{item.LoadCase.Name}' has no solution on its own, so it has results only "
                    + $"within the envelopes. The cause: {fault.Message}";
                Warnings.Add(new(WarningCodes.LeftOut, message) { Subject = fault.Subject });
            }
        }

        return results;
    }
}
