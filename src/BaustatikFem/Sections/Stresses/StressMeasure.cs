using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace BaustatikFem;

/// <summary>
/// A measure of the stress, a·σ + √((b·σ)² + c·τ²). It is convex in σ and grows with τ, so over a range of stresses it
/// is largest at the largest τ and at one end of σ.
/// </summary>
internal readonly record struct StressMeasure(double A, double B, double C)
{
    public static StressMeasure Tension => new(1, 0, 0);

    public static StressMeasure Compression => new(-1, 0, 0);

    public static StressMeasure Shear => new(0, 0, 1);

    /// <summary>σ1.</summary>
    public static StressMeasure PrincipalTension => new(0.5, 0.5, 1);

    /// <summary>−σ2.</summary>
    public static StressMeasure PrincipalCompression => new(-0.5, 0.5, 1);

    public static StressMeasure VonMises => new(0, 1, 3);

    public bool HasShear => C != 0;

    /// <summary>The measure of four stresses, given σ and τ² of each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> Of(Vector256<double> normal, Vector256<double> shearSquared) =>
        A * normal + Vector256.Sqrt(B * normal * (B * normal) + C * shearSquared);

    /// <summary>The measure of σ alone.</summary>
    public double Of(double normal) => A * normal + B * Math.Abs(normal);
}
