namespace BaustatikFem;

/// <summary>What limits the forces that a section carries.</summary>
public enum SectionFailure
{
    /// <summary>The whole section flows, and no material has a failure strain that stops it.</summary>
    FullyPlastic,

    /// <summary>A material reaches the end of its curve.</summary>
    FailureStrain,

    /// <summary>The forces pass a peak, because a curve falls.</summary>
    Softening,

    /// <summary>
    /// No share of the forces is carried: they need a tension, or a compression, that no material takes.
    /// </summary>
    NoEquilibrium,
}
