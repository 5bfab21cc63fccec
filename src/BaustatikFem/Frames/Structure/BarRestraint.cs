namespace BaustatikFem;

/// <summary>A restraint in the terms of the element.</summary>
/// <param name="Direction">The unit vector along which a point is held; zero where the twist is held.</param>
/// <param name="Offset">That point, from the shear centre.</param>
internal sealed record BarRestraint(PointYZ Direction, PointYZ Offset)
{
    /// <summary>The position among the member's restraints; −1 for the plane of a plane frame.</summary>
    public int Index { get; init; } = -1;

    public double From { get; init; }

    public double To { get; init; }

    public double? Stiffness { get; init; }

    public bool IsPoint => From == To;

    public bool IsTwist => Direction == default;

    /// <summary>The held movement is Normal·(v, w, θ), and a force F exerts F·Normal as (Vy, Vz, T).</summary>
    public TransverseVector Normal => new(Direction.Y, Direction.Z, IsTwist ? 1 : Offset.Cross(Direction));

    public SectionLoad Exerting(double force) =>
        IsTwist
            ? new(default, (force, 0, 0), default)
            : SectionLoad.Of((0, force * Direction.Y, force * Direction.Z), Offset, default);
}
