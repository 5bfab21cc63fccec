using System.Runtime.CompilerServices;

namespace BaustatikFem;

/// <summary>A load on a section, or per length, in member axes.</summary>
/// <param name="Force">Along the centroid, and across the shear centre.</param>
/// <param name="Couple">About the shear centre for x, and about the centroid for y and z.</param>
/// <param name="Height">How its potential changes as the section turns.</param>
internal readonly record struct SectionLoad(VectorXYZ Force, VectorXYZ Couple, LoadHeight Height)
{
    /// <summary>What does work on (v, w, θ).</summary>
    public TransverseVector OnValues => new(Force.Y, Force.Z, Couple.X);

    /// <summary>What does work on the section's turns (ψv, ψw, θ′).</summary>
    public TransverseVector OnRotations => new(Couple.Z, -Couple.Y, 0);

    public static SectionLoad operator +(in SectionLoad a, in SectionLoad b) =>
        new(a.Force + b.Force, a.Couple + b.Couple, a.Height + b.Height);

    public static SectionLoad operator *(double factor, in SectionLoad a) =>
        new(factor * a.Force, factor * a.Couple, factor * a.Height);

    /// <summary>A force at a point, which is given both from the shear centre and from the centroid.</summary>
    public static SectionLoad Of(VectorXYZ f, PointYZ across, PointYZ along) =>
        new(
            f,
            new(across.Y * f.Z - across.Z * f.Y, along.Z * f.X, -along.Y * f.X),
            new(
                YY: f.Z * across.Z,
                ZZ: f.Y * across.Y,
                YZ: -(f.Y * across.Z + f.Z * across.Y) / 2,
                XY: -f.X * along.Y / 2,
                XZ: -f.X * along.Z / 2));

    public static SectionLoad Between(in SectionLoad start, in SectionLoad end, double t) => (1 - t) * start + t * end;
}

/// <summary>
/// A force F on a rigid arm a has the potential −F·½φ×(φ×a) = ½φ·H·φ as the section turns by φ, with
/// H = (F·a)·1 − ½(F·aᵀ + a·Fᵀ). The arm lies in the section, so Hxx = Hyy + Hzz.
/// </summary>
internal readonly record struct LoadHeight(double YY, double ZZ, double YZ, double XY, double XZ)
{
    public static LoadHeight operator +(in LoadHeight a, in LoadHeight b) =>
        new(a.YY + b.YY, a.ZZ + b.ZZ, a.YZ + b.YZ, a.XY + b.XY, a.XZ + b.XZ);

    public static LoadHeight operator *(double f, in LoadHeight a) =>
        new(f * a.YY, f * a.ZZ, f * a.YZ, f * a.XY, f * a.XZ);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public VectorXYZ Times(VectorXYZ turn) =>
        new(
            (YY + ZZ) * turn.X + XY * turn.Y + XZ * turn.Z,
            XY * turn.X + YY * turn.Y + YZ * turn.Z,
            XZ * turn.X + YZ * turn.Y + ZZ * turn.Z);
}
