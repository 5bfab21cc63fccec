namespace BaustatikFem;

/// <summary>
/// Symmetric rules for the reference triangle, named by the degree up to which they are exact. Their weights add up to
/// its area of ½.
/// </summary>
internal static class TriangleQuadrature
{
    /// <summary>Radon's 7 points.</summary>
    public static (PointYZ Point, double Weight)[] Degree5 =>
    [
        (new(1.0 / 3, 1.0 / 3), 9.0 / 80),
        .. Three((6 - Math.Sqrt(15)) / 21, (155 - Math.Sqrt(15)) / 2400),
        .. Three((6 + Math.Sqrt(15)) / 21, (155 + Math.Sqrt(15)) / 2400),
    ];

    /// <summary>Dunavant's 12 points.</summary>
    public static (PointYZ Point, double Weight)[] Degree6 =>
    [
        .. Three(0.249286745170910, 0.116786275726379 / 2),
        .. Three(0.063089014491502, 0.050844906370207 / 2),
        .. Six(0.053145049844817, 0.310352451033784, 0.082851075618374 / 2),
    ];

    /// <summary>Dunavant's 16 points.</summary>
    public static (PointYZ Point, double Weight)[] Degree8 =>
    [
        (new(1.0 / 3, 1.0 / 3), 0.144315607677787 / 2),
        .. Three(0.459292588292723, 0.095091634267285 / 2),
        .. Three(0.170569307751760, 0.103217370534718 / 2),
        .. Three(0.050547228317031, 0.032458497623198 / 2),
        .. Six(0.008394777409958, 0.263112829634638, 0.027230314174435 / 2),
    ];

    /// <summary>The points whose area coordinates are a, a and 1 − 2a in some order.</summary>
    private static (PointYZ, double)[] Three(double a, double weight) =>
        [(new(a, a), weight), (new(1 - 2 * a, a), weight), (new(a, 1 - 2 * a), weight)];

    /// <summary>The points whose area coordinates are a, b and 1 − a − b in some order.</summary>
    private static (PointYZ, double)[] Six(double a, double b, double weight) =>
    [
        (new(a, b), weight), (new(b, 1 - a - b), weight), (new(1 - a - b, a), weight),
        (new(b, a), weight), (new(1 - a - b, b), weight), (new(a, 1 - a - b), weight),
    ];
}
