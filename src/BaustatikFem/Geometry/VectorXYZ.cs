using static System.FormattableString;

namespace BaustatikFem;

/// <summary>A point or a vector in space. A tuple <c>(x, y, z)</c> converts to it.</summary>
/// <param name="X">The first component.</param>
/// <param name="Y">The second component.</param>
/// <param name="Z">The third component; in global axes it points upward.</param>
public readonly record struct VectorXYZ(double X, double Y, double Z)
{
    /// <summary>The distance from the origin.</summary>
    public double Length => Math.Sqrt(Dot(this));

    internal VectorXYZ Unit => new(X / Length, Y / Length, Z / Length);

    internal double this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    /// <summary>Converts <c>(x, y, z)</c>.</summary>
    public static implicit operator VectorXYZ((double X, double Y, double Z) vector) =>
        new(vector.X, vector.Y, vector.Z);

    /// <summary>The sum.</summary>
    public static VectorXYZ operator +(VectorXYZ a, VectorXYZ b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    /// <summary>The difference.</summary>
    public static VectorXYZ operator -(VectorXYZ a, VectorXYZ b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    /// <summary>The opposite.</summary>
    public static VectorXYZ operator -(VectorXYZ a) => new(-a.X, -a.Y, -a.Z);

    /// <summary>The multiple.</summary>
    public static VectorXYZ operator *(double factor, VectorXYZ a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    /// <summary><c>(x, y, z)</c> to ten digits, in any culture the same.</summary>
    public override string ToString() => Invariant($"({X + 0:G10}, {Y + 0:G10}, {Z + 0:G10})");

    internal static VectorXYZ Axis(int axis) => new(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);

    internal double Dot(VectorXYZ other) => X * other.X + Y * other.Y + Z * other.Z;

    internal VectorXYZ Cross(VectorXYZ other) =>
        new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    /// <summary>This unit vector, with components that are only round-off set to zero.</summary>
    internal VectorXYZ WithoutRoundOff()
    {
        // Some hundred times the precision of a double, since a direction cosine comes from several operations.
        const double RoundOff = 1e-13;
        static double Clean(double cosine) => Math.Abs(cosine) < RoundOff ? 0 : cosine;
        return new(Clean(X), Clean(Y), Clean(Z));
    }

    internal VectorXYZ RequireFinite(string what, Subject? subject = null) =>
        double.IsFinite(Length)
            ? this
            : throw new InvalidInputException($"{what} must be finite, but is {this}.")
            {
                Subject = subject ?? Subject.None,
            };
}
