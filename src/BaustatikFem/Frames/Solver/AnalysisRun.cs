namespace BaustatikFem;

/// <summary>What every step of one load case's analysis needs to know.</summary>
internal sealed record AnalysisRun(string LoadCase, FrameOptions Options, CancellationToken Token)
{
    /// <summary>Halving an element this often reaches any boundary layer that matters.</summary>
    public const int MostPasses = 30;

    public double Tolerance => Options.Tolerance;

    public string Label => $"Load case '{LoadCase}'";

    public void Report(string step, FrameMesh mesh)
    {
        Token.ThrowIfCancellationRequested();
        int bubbles = mesh.Elements.Sum(element => element.Type.Count - ShapeFunctions.EndCoordinates);
        Options.Progress?.Report(new(LoadCase, step, mesh.Unknowns.FreeCount + bubbles));
    }
}
