namespace BaustatikFem;

/// <summary>How a profile is made, which decides its residual stresses and so its buckling curve.</summary>
internal enum Fabrication
{
    /// <summary>Solid shapes and plate models.</summary>
    Unknown,

    /// <summary>The catalogue, and open shapes with a root radius.</summary>
    Rolled,

    /// <summary>Boxes, and open shapes without a root radius.</summary>
    Welded,

    /// <summary>Hollow sections, unless they are named cold formed.</summary>
    HotFinished,

    /// <summary>Hollow sections that are named cold formed, and folded channels and Z-sections.</summary>
    ColdFormed,
}
