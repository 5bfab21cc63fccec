namespace BaustatikFem;

/// <summary>Sways, bows or modes whose sizes a rule has derived from the first-order results of a load case.</summary>
internal abstract class DerivedImperfections
{
    public List<Imperfection> Imperfections { get; } = [];

    public List<AnalysisWarning> Warnings { get; } = [];

    /// <summary>The load case with each rule replaced by what it gives, and the derivations that led there.</summary>
    public static (LoadCase Case, DerivedImperfections[] Derivations) Resolve(
        Frame frame, LoadCase loadCase, FrameOptions options, CancellationToken token)
    {
        Imperfection[] rules = [.. loadCase.Imperfections.Where(imperfection => imperfection?.IsRule == true)];
        if (rules.Length == 0 || !loadCase.TakesImperfections)
            return (loadCase, []);
        LoadCase perfect = new(loadCase.Name, loadCase.Loads)
        {
            BucklingModes = rules.Any(rule => rule.NeedsMode) ? 1 : 0,
        };
        var firstOrder = FrameAnalysis.Run(frame, [perfect], options, token)[0];
        var derivations = Array.ConvertAll(rules, rule => rule.Derive(loadCase, firstOrder));
        var given = loadCase.Imperfections.Where(imperfection => imperfection?.IsRule != true);
        var derived = derivations.SelectMany(derivation => derivation.Imperfections);
        return (loadCase with { Imperfections = [.. given, .. derived] }, derivations);
    }
}
