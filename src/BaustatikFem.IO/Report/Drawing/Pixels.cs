using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>Directions in a figure.</summary>
internal static class Pixels
{
    /// <summary>A vector that is shorter than this, in pixels, is round-off and has no direction.</summary>
    private const double NoLength = 1e-6;

    /// <summary>An arc is a polygon of this many sides, which looks round at the sizes that are drawn.</summary>
    private const int ArcSides = 24;

    public static Vector2 Right => new(1, 0);

    public static Vector2 Up => new(0, -1);

    /// <summary>The unit vector at an angle from the right, clockwise on the page.</summary>
    public static Vector2 Polar(double radians) => new((float)Math.Cos(radians), (float)Math.Sin(radians));

    /// <summary>The unit vector; upward for a vector without length.</summary>
    public static Vector2 Unit(this Vector2 vector) => vector.Length() > NoLength ? Vector2.Normalize(vector) : Up;

    /// <summary>Turned by 90°, clockwise on the page.</summary>
    public static Vector2 Across(this Vector2 vector) => new(-vector.Y, vector.X);

    /// <summary>Of this direction and its opposite, the one that is nearer to another.</summary>
    public static Vector2 Toward(this Vector2 direction, Vector2 other) =>
        Vector2.Dot(direction, other) < 0 ? -direction : direction;

    public static Vector2[] Arc(Vector2 centre, float radius, double from, double to) =>
        [.. Enumerable.Range(0, ArcSides + 1)
            .Select(i => centre + radius * Polar(double.Lerp(from, to, (double)i / ArcSides)))];
}
