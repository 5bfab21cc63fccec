using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace BaustatikFem;

/// <summary>
/// One vector in the section's plane for each of the four shear problems, in the lanes of SIMD registers.
/// </summary>
internal readonly record struct ShearVectors(Vector256<double> Y, Vector256<double> Z)
{
    public const int Torsion = 0, FlexureY = 1, FlexureZ = 2, Warping = 3, Count = 4;

    public Vector256<double> LengthSquared => Y * Y + Z * Z;

    public PointYZ this[int lane] => new(Y[lane], Z[lane]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ShearVectors operator +(ShearVectors a, ShearVectors b) => new(a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ShearVectors operator -(ShearVectors a, ShearVectors b) => new(a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ShearVectors operator *(double factor, ShearVectors a) => new(factor * a.Y, factor * a.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> Dot(PointYZ vector) => vector.Y * Y + vector.Z * Z;

    /// <summary>One number for each of the four problems.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Lanes(
        double torsion = 0, double flexureY = 0, double flexureZ = 0, double warping = 0) =>
        Vector256.Create(torsion, flexureY, flexureZ, warping);

    /// <summary>The sum of the four vectors, each times its factor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PointYZ Combined(Vector256<double> factors) => new(Vector256.Dot(Y, factors), Vector256.Dot(Z, factors));
}
