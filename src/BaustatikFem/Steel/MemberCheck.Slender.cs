namespace BaustatikFem;

public sealed partial class MemberCheck
{
    /// <summary>Aeff, in mm²: the area that is effective under compression alone. Null below class 4.</summary>
    public double? EffectiveArea { get; internal init; }

    /// <summary>
    /// Weff,y, in mm³, under a moment about y alone, or about u where y is not principal. It is that for the member's
    /// largest moment, or the smaller of both senses where there is none. Null below class 4.
    /// </summary>
    public double? EffectiveModulusY { get; internal init; }

    /// <summary>Weff,z, in mm³: the same about z or v.</summary>
    public double? EffectiveModulusZ { get; internal init; }

    /// <summary>
    /// Vb,Rd, in N, for the shear force along the web, or else for the one across it. Null where the member has no
    /// shear force on a wall that is slender enough to buckle.
    /// </summary>
    public double? ShearBucklingResistance { get; internal init; }

    /// <summary>The effective sections that the check has used.</summary>
    internal IReadOnlyList<EffectiveSection> EffectiveSections { get; init; } = [];
}
