namespace BaustatikFem;

/// <summary>What every step of one load case's analysis needs to know.</summary>
internal sealed record AnalysisRun(string LoadCase, FrameOptions Options, CancellationToken Token)
{
    /// <summary>The most refinements of a mesh. Halving an element this often resolves any boundary layer.</summary>
    public const int MostPasses = 30;

    public double Tolerance => Options.Tolerance;

    /// <summary>If given, progress is kept here, for the caller to hear of in order and on its own thread.</summary>
    public List<FrameProgress>? HeldReports { get; init; }

    /// <summary>How messages about this load case begin.</summary>
    public string Label => $"Load case '{LoadCase}'";

    public Subject Subject => new() { LoadCase = LoadCase };

    /// <summary>Runs a step, and adds the load case to a refusal from the solvers, which do not know it.</summary>
    public T NamingLoadCase<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (NoSolutionException refusal) when (refusal.Subject.LoadCase is null)
        {
            throw new NoSolutionException(refusal.Message, refusal)
            {
                Subject = refusal.Subject with { LoadCase = LoadCase },
            };
        }
    }

    /// <inheritdoc cref="Report(string, int)"/>
    public void Report(string step, FrameMesh mesh) => Report(
        step, mesh.Unknowns.FreeCount + mesh.Elements.Sum(element => element.Type.Count - EndCoordinate.BothEnds));

    /// <summary>Reports progress, and gives the caller a chance to cancel.</summary>
    public void Report(string step, int unknowns)
    {
        Token.ThrowIfCancellationRequested();
        FrameProgress progress = new(LoadCase, step, unknowns);
        if (HeldReports is null)
            Options.Progress?.Report(progress);
        else
            HeldReports.Add(progress);
    }

    /// <summary>Passes on the <see cref="HeldReports"/>, each with a chance to cancel.</summary>
    public void ReleaseReports() => HeldReports?.ForEach(progress =>
    {
        Options.Progress?.Report(progress);
        Token.ThrowIfCancellationRequested();
    });
}
