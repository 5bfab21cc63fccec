namespace BaustatikFem;

/// <summary>Warnings that a result depends on a shear modulus which was not given.</summary>
internal static class MaterialWarnings
{
    /// <summary>For the members that twist or deform in shear under the loads.</summary>
    public static IEnumerable<AnalysisWarning> OfAssumedShearModulus(StaticState state) => Warn(state.Model, bar =>
        bar.Section.DeformsInShear || state.Members[bar.Index].IsTwisted(state.MomentNoise(bar)));

    /// <summary>For the members that twist in a buckling mode.</summary>
    public static IEnumerable<AnalysisWarning> OfAssumedShearModulus(
        FrameModel model, IReadOnlyList<BucklingMode> modes) =>
        Warn(model, bar => modes.Any(mode => mode.Twists(bar)));

    private static IEnumerable<AnalysisWarning> Warn(FrameModel model, Func<Bar, bool> dependsOnShearModulus) =>
        model.Bars.Where(bar => bar.Material.IsShearModulusAssumed && dependsOnShearModulus(bar))
            .Select(bar => bar.Material).Distinct().Select(MaterialPlausibility.AssumedShearModulus);
}
