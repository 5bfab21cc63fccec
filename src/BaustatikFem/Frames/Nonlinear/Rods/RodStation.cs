namespace BaustatikFem;

/// <summary>
/// A section of a member at which elements end. Its coordinates, all in member axes, are a translation and a rotation
/// vector, then the slip and the rotation of a hinge, and last the rate of twist. At an end of the member, the first
/// two are those of its node.
/// </summary>
internal sealed class RodStation(double x, LinearForm[] coordinates, Displacement imperfection)
{
    public const int FirstOfHinge = 6, TwistRate = 12, Count = 13;

    private readonly ActiveRotation initialOrientation = ActiveRotation.Of(imperfection.Rotation);

    /// <summary>The distance from the member's start.</summary>
    public double X { get; } = x;

    public LinearForm[] Coordinates { get; } = coordinates;

    /// <summary>Where the imperfections put the section, in member axes.</summary>
    public Displacement Imperfection { get; } = imperfection;

    /// <summary>The rigid arm from the node, in member axes.</summary>
    public VectorXYZ Arm { get; init; }

    public bool HasHinge { get; init; }

    /// <summary>The axes of a hinge turn with the node, as the arm does.</summary>
    public Pose PoseOf(ReadOnlySpan<Active> values)
    {
        var translation = ActiveVector.Of(values);
        var rotation = ActiveVector.Of(values[FreedomNumbers.FirstRotation..]);
        var turn = ActiveRotation.Of(rotation);
        var orientation = turn * initialOrientation;
        if (Arm != default)
            translation += turn.Movement(Arm);
        if (!HasHinge)
            return new(translation, orientation, rotation, initialOrientation);

        var slip = ActiveVector.Of(values[FirstOfHinge..]);
        var hinge = ActiveVector.Of(values[(FirstOfHinge + FreedomNumbers.FirstRotation)..]);

        // Rotation vectors add up to this to second order, and exactly if they have one axis.
        var sum = rotation + hinge + 0.5 * rotation.Cross(hinge);
        return new(
            translation + orientation.Rotate(slip), orientation * ActiveRotation.Of(hinge), sum, initialOrientation);
    }
}
