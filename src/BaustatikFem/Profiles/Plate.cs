namespace BaustatikFem;

/// <summary>A straight wall of a thin-walled section: its midline and its thickness, in mm.</summary>
/// <param name="From">Where the midline starts.</param>
/// <param name="To">Where the midline ends.</param>
/// <param name="Thickness">t.</param>
public readonly record struct Plate(PointYZ From, PointYZ To, double Thickness)
{
    /// <summary>Directions whose angle has a smaller sine differ by round-off only, and count as parallel.</summary>
    internal const double ParallelSine = 1e-9;

    /// <summary>The length of the midline.</summary>
    public double Length => (To - From).Length;

    internal PointYZ Direction => (To - From).Unit;

    /// <summary>How far a point lies from the start along the midline, and how far to the left of it.</summary>
    internal (double Along, double Across) Locate(PointYZ point) =>
        (Direction.Dot(point - From), Direction.Cross(point - From));

    internal double DistanceTo(PointYZ point)
    {
        var (along, across) = Locate(point);
        return double.Hypot(along - Math.Clamp(along, 0, Length), across);
    }

    /// <summary>Where the lines of two plates meet; null if they are parallel.</summary>
    internal PointYZ? LineCrossing(Plate other)
    {
        double sine = Direction.Cross(other.Direction);
        if (Math.Abs(sine) < ParallelSine)
            return null;
        double along = (other.From - From).Cross(other.Direction) / sine;
        return From + along * Direction;
    }
}
