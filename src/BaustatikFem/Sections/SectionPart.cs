namespace BaustatikFem;

/// <summary>
/// One of the sections from which another was put together, and its position there. It is mirrored first, then rotated
/// about the origin, and then shifted. A saved model lists these parts, so that a profile keeps its name.
/// </summary>
/// <param name="Original">A section that was itself neither moved nor combined.</param>
internal sealed record SectionPart(Section Original)
{
    /// <summary>The material that the part kept when it was combined with others.</summary>
    public Material? Material { get; init; }

    public Mirroring Mirroring { get; init; }

    /// <summary>The rotation from y toward z.</summary>
    public double Degrees { get; init; }

    public PointYZ Shift { get; init; }

    public bool IsInOriginalPosition => Mirroring == Mirroring.None && Degrees == 0 && Shift == default;

    public SectionPart Moved(PointYZ shift) => this with { Shift = Shift + shift };

    public SectionPart Rotated(double degrees) =>
        this with { Degrees = Degrees + degrees, Shift = Placement.Rotation(degrees).Apply(Shift) };

    /// <summary>
    /// Mirroring reverses an earlier rotation. Two mirrorings cancel if they are alike, and else make a half turn.
    /// </summary>
    public SectionPart Mirrored(Mirroring mirroring)
    {
        bool makesHalfTurn = Mirroring != Mirroring.None && Mirroring != mirroring;
        return this with
        {
            Mirroring = Mirroring == Mirroring.None ? mirroring : Mirroring.None,
            Degrees = (makesHalfTurn ? 180 : 0) - Degrees,
            Shift = mirroring == Mirroring.Y ? new(-Shift.Y, Shift.Z) : new(Shift.Y, -Shift.Z),
        };
    }
}

/// <summary>The coordinate that changes its sign when a section is mirrored.</summary>
internal enum Mirroring
{
    None,
    Y,
    Z,
}
