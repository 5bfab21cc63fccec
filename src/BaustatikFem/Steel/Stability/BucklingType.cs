namespace BaustatikFem;

/// <summary>The types of buckling that the codes verify, each with a critical value of its own.</summary>
internal enum BucklingType
{
    /// <summary>Flexural buckling about the major principal axis.</summary>
    AboutMajor,

    /// <summary>Flexural buckling about the minor principal axis.</summary>
    AboutMinor,

    /// <summary>Torsional buckling, or flexural-torsional buckling where the shear centre is eccentric.</summary>
    Torsional,

    LateralTorsional,
}
