namespace BaustatikFem;

/// <summary>The form of a profile, whether it comes from the catalogue or from dimensions.</summary>
internal enum ProfileKind
{
    Rectangle,
    Circle,
    Ellipse,
    Tube,
    Box,
    ISection,
    Tee,
    Channel,
    Zed,
    Angle,

    /// <summary>A cold-formed channel. Its lips may have the length 0.</summary>
    LippedChannel,

    /// <summary>A cold-formed Z. Its lips may have the length 0.</summary>
    LippedZed,
    Cruciform,
    Plates,
}
