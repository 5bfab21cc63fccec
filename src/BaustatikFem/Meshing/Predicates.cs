using System.Runtime.CompilerServices;

namespace BaustatikFem.Meshing;

/// <summary>
/// Determinants whose sign is exact: in doubles where an error bound proves the sign, else in expansions.
/// </summary>
internal static class Predicates
{
    // A little over Shewchuk's bounds of 3 and 10 units of round-off.
    private const double OrientationError = 4e-16;
    private const double CircleError = 1.2e-15;

    // The most components of an expansion. A difference has 2, and a product of m by n has 2·m·n. So the sum of two
    // products of differences has 16, and the three products of such sums in the circle test have 3·2·16·16.
    private const int DifferenceLength = 2, QuadraticLength = 16;
    private const int CircleLength = 3 * 2 * QuadraticLength * QuadraticLength;

    /// <summary>Positive if c lies left of the line from a to b, zero if on it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Orientation(PointYZ a, PointYZ b, PointYZ c)
    {
        double first = (a.Y - c.Y) * (b.Z - c.Z), second = (a.Z - c.Z) * (b.Y - c.Y);
        return Math.Abs(first - second) > OrientationError * (Math.Abs(first) + Math.Abs(second))
            ? first - second
            : ExactOrientation(a, b, c);
    }

    /// <summary>Positive if d lies inside the circle through the counterclockwise a, b and c, zero if on it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double InCircle(PointYZ a, PointYZ b, PointYZ c, PointYZ d)
    {
        double ay = a.Y - d.Y, az = a.Z - d.Z, by = b.Y - d.Y, bz = b.Z - d.Z, cy = c.Y - d.Y, cz = c.Z - d.Z;
        double liftA = ay * ay + az * az, liftB = by * by + bz * bz, liftC = cy * cy + cz * cz;
        double determinant = liftA * (by * cz - bz * cy) + liftB * (cy * az - cz * ay) + liftC * (ay * bz - az * by);
        double magnitude = liftA * (Math.Abs(by * cz) + Math.Abs(bz * cy))
            + liftB * (Math.Abs(cy * az) + Math.Abs(cz * ay))
            + liftC * (Math.Abs(ay * bz) + Math.Abs(az * by));
        return Math.Abs(determinant) > CircleError * magnitude ? determinant : ExactInCircle(a, b, c, d);
    }

    /// <summary>True if a and b lie strictly on different sides of a line.</summary>
    public static bool Separates(PointYZ from, PointYZ to, PointYZ a, PointYZ b) =>
        Math.Sign(Orientation(from, to, a)) * Math.Sign(Orientation(from, to, b)) < 0;

    private static double ExactOrientation(PointYZ a, PointYZ b, PointYZ c)
    {
        Expansion cross = new(stackalloc double[QuadraticLength]);
        AddCross(ref cross, a, b, c);
        return cross.Leading;
    }

    [SkipLocalsInit]
    private static double ExactInCircle(PointYZ a, PointYZ b, PointYZ c, PointYZ d)
    {
        Expansion determinant = new(stackalloc double[CircleLength]);
        AddLiftedCross(ref determinant, a, b, c, d);
        AddLiftedCross(ref determinant, b, c, a, d);
        AddLiftedCross(ref determinant, c, a, b, d);
        return determinant.Leading;
    }

    /// <summary>Adds |a − origin|² · (b − origin) × (c − origin).</summary>
    private static void AddLiftedCross(scoped ref Expansion sum, PointYZ a, PointYZ b, PointYZ c, PointYZ origin)
    {
        var y = Expansion.Difference(a.Y, origin.Y, stackalloc double[DifferenceLength]);
        var z = Expansion.Difference(a.Z, origin.Z, stackalloc double[DifferenceLength]);
        Expansion lift = new(stackalloc double[QuadraticLength]), cross = new(stackalloc double[QuadraticLength]);
        lift.AddProduct(y, y);
        lift.AddProduct(z, z);
        AddCross(ref cross, b, c, origin);
        sum.AddProduct(lift, cross);
    }

    /// <summary>Adds (a − origin) × (b − origin).</summary>
    private static void AddCross(scoped ref Expansion sum, PointYZ a, PointYZ b, PointYZ origin)
    {
        sum.AddProduct(
            Expansion.Difference(a.Y, origin.Y, stackalloc double[DifferenceLength]),
            Expansion.Difference(b.Z, origin.Z, stackalloc double[DifferenceLength]));
        sum.AddProduct(
            Expansion.Difference(a.Z, origin.Z, stackalloc double[DifferenceLength]),
            Expansion.Difference(b.Y, origin.Y, stackalloc double[DifferenceLength]),
            -1);
    }
}
