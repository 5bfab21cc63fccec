namespace BaustatikFem;

/// <summary>How the terms that the theory leaves out would act. The harmful effects come last.</summary>
internal enum BowingEffect
{
    /// <summary>Ends that cannot move put a member in tension, so that it deflects less than computed.</summary>
    MembraneAction,

    /// <summary>First order lets a slender tie sag like a beam. That is wrong for the tie alone.</summary>
    Sag,

    /// <summary>A member rotates so far that cos φ is no longer 1.</summary>
    Rotation,

    /// <summary>The structure deflects or is stressed more than computed, as before it snaps through.</summary>
    Softening,
}

/// <summary>A relative change that <see cref="BowingEstimate"/> has found, and the member at which it shows.</summary>
internal sealed record BowingChange(Structure Structure, Bar Bar, double Change, BowingEffect Effect)
{
    /// <summary>Whether the computed results of the structure may be too favourable.</summary>
    public bool IsOnUnsafeSide => Effect is BowingEffect.Rotation or BowingEffect.Softening;
}
