namespace BaustatikFem;

/// <summary>What a restraint holds, in member axes.</summary>
public enum RestraintDirection
{
    /// <summary>Movement along y.</summary>
    Y,

    /// <summary>Movement along z.</summary>
    Z,

    /// <summary>Twist about x.</summary>
    Twist,
}

/// <summary>Holds one point of a member's section in one direction, or holds its twist.</summary>
public abstract record Restraint
{
    private protected Restraint(RestraintDirection direction) => Direction = direction;

    /// <summary>What is held.</summary>
    public RestraintDirection Direction { get; init; }

    /// <summary>The point that is held, in section coordinates; the shear centre unless given.</summary>
    public PointYZ? At { get; init; }

    /// <summary>
    /// N/mm, or N·mm/rad against twist; for a <see cref="LineRestraint"/>, per mm of member. Rigid unless given.
    /// </summary>
    public double? Stiffness { get; init; }
}

/// <summary>A restraint at one point, such as a purlin on the top flange.</summary>
/// <param name="Direction">What is held.</param>
/// <param name="X">The distance from the member's start, in mm.</param>
public sealed record PointRestraint(RestraintDirection Direction, double X) : Restraint(Direction);

/// <summary>A restraint along a member, such as sheeting. With a stiffness it is an elastic foundation.</summary>
/// <param name="Direction">What is held.</param>
public sealed record LineRestraint(RestraintDirection Direction) : Restraint(Direction)
{
    /// <summary>Where it begins, in mm from the member's start.</summary>
    public double From { get; init; }

    /// <summary>Where it ends, in mm from the member's start; the member's end unless given.</summary>
    public double? To { get; init; }
}
