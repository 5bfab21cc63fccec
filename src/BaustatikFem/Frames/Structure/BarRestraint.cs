namespace BaustatikFem;

/// <summary>
/// A checked <see cref="Restraint"/>, in the terms of the element. It holds the movement n·d of one section or of a
/// stretch of sections, either rigidly or as a spring.
/// </summary>
/// <param name="Direction">The unit vector along which a point is held; zero where the twist is held.</param>
/// <param name="Offset">That point, from the shear centre.</param>
internal sealed record BarRestraint(PointYZ Direction, PointYZ Offset)
{
    /// <summary>The position among the member's restraints; −1 for the plane of a plane frame.</summary>
    public int Index { get; init; } = -1;

    public double From { get; init; }

    public double To { get; init; }

    /// <summary>Null for a rigid restraint.</summary>
    public double? Stiffness { get; init; }

    public bool IsPoint => From == To;

    public bool IsTwist => Direction == default;

    /// <summary>
    /// n. The held movement is n·(v, w, θ), and a force F in the restraint acts as F·n = (Vy, Vz, T).
    /// </summary>
    public TransverseVector Normal => new(Direction.Y, Direction.Z, IsTwist ? 1 : Offset.Cross(Direction));

    /// <summary>The load on the member when the restraint exerts this force, or this torque.</summary>
    public SectionLoad Exerting(double force) =>
        IsTwist
            ? new(default, (force, 0, 0), default)
            : SectionLoad.Of(
                (0, force * Direction.Y, force * Direction.Z), fromShearCentre: Offset, fromCentroid: default);
}
