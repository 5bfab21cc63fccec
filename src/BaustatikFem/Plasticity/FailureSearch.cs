namespace BaustatikFem;

/// <summary>The largest factor on a load, with what limits it and the strains there.</summary>
/// <param name="Factor">The factor.</param>
/// <param name="Kind">What limits it.</param>
/// <param name="Strains">The strains; only their shape where the section flows or has no equilibrium.</param>
internal sealed record Failure(double Factor, SectionFailure Kind, StrainPlane Strains);

/// <summary>Finds where a section fails under held forces and a growing load.</summary>
internal sealed class FailureSearch(
    InelasticSection section, StressResultant held, StressResultant load, CancellationToken cancellation)
{
    private SectionPath? path;

    public bool CanFail => section.HasCurve;

    /// <summary>The limit with every fibre at its largest stress, which no state exceeds.</summary>
    public PlasticLimit? UpperBound(double accuracy) =>
        PlasticLimit.Find(section, section.PeakStresses, held, load, accuracy, cancellation);

    public SectionPath Follow(double growth, double enough = double.PositiveInfinity) =>
        new(new(section, held, load, cancellation), growth, enough);

    /// <summary>Null if an iteration failed.</summary>
    /// <param name="accuracy">That of a fully plastic limit. The others are always found to all digits.</param>
    public Failure? Find(double accuracy)
    {
        if (UpperBound(accuracy) is not { } bound)
            return null;
        if (bound.Factor == 0)
            return new(0, SectionFailure.NoEquilibrium, bound.Flow);
        if (!section.HasCurve)
            return new(bound.Factor, SectionFailure.FullyPlastic, bound.Flow);

        path = Follow(SectionPath.CoarseGrowth);
        if (path.Peak is not { } peak)
            return null;
        var kind = peak != path.States[^1] ? SectionFailure.Softening
            : path.End == PathEnd.FailureStrain ? SectionFailure.FailureStrain
            : SectionFailure.FullyPlastic;
        return new(peak.Factor, kind, peak.Strains);
    }

    /// <summary>The strains under the load itself; null if none were found.</summary>
    public StrainPlane? StrainsUnderLoad() => (path ?? Follow(SectionPath.CoarseGrowth, 1)).FirstAt(1)?.Strains;
}
