namespace BaustatikFem;

/// <summary>The line on which the normal stress is zero.</summary>
/// <param name="Point">Its point nearest to the centroid, in section coordinates.</param>
/// <param name="Direction">
/// A unit vector along it. Tension lies on its left: on the side of +z if it points along +y.
/// </param>
public readonly record struct NeutralAxis(PointYZ Point, PointYZ Direction)
{
    /// <summary>A direction with less of y is vertical, so that round-off cannot turn 90° into −90°.</summary>
    private const double VerticalLimit = 1e-12;

    /// <summary>Degrees from y toward z, within (−90, 90].</summary>
    public double Angle => Math.Abs(Direction.Y) < VerticalLimit
        ? 90
        : double.RadiansToDegrees(Math.Atan(Direction.Z / Direction.Y)) + 0; // Adding 0 turns −0 into 0.
}
