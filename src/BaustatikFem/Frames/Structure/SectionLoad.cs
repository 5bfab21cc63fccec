using System.Runtime.CompilerServices;

namespace BaustatikFem;

/// <summary>A load on a section, or per length, in member axes.</summary>
/// <param name="Force">Its x acts at the centroid, and its y and z at the shear centre.</param>
/// <param name="Couple">About the shear centre for x, and about the centroid for y and z.</param>
/// <param name="Height">How its potential changes as the section rotates.</param>
internal readonly record struct SectionLoad(VectorXYZ Force, VectorXYZ Couple, LoadHeight Height)
{
    /// <summary>The part of the torque that comes from the arms of forces, and changes as the section twists.</summary>
    public double TorqueOfArms { get; init; }

    /// <summary>What does work on (v, w, θ).</summary>
    public TransverseVector OnValues => new(Force.Y, Force.Z, Couple.X);

    /// <summary>What does work on the section's rotations (ψv, ψw, θ′).</summary>
    public TransverseVector OnRotations => new(Couple.Z, -Couple.Y, 0);

    public static SectionLoad operator +(in SectionLoad a, in SectionLoad b) =>
        new(a.Force + b.Force, a.Couple + b.Couple, a.Height + b.Height)
        {
            TorqueOfArms = a.TorqueOfArms + b.TorqueOfArms,
        };

    public static SectionLoad operator *(double factor, in SectionLoad a) =>
        new(factor * a.Force, factor * a.Couple, factor * a.Height) { TorqueOfArms = factor * a.TorqueOfArms };

    /// <summary>A force at a point, which is given both from the shear centre and from the centroid.</summary>
    public static SectionLoad Of(VectorXYZ force, PointYZ fromShearCentre, PointYZ fromCentroid)
    {
        var (fx, fy, fz) = force;
        VectorXYZ couple = new(
            fromShearCentre.Y * fz - fromShearCentre.Z * fy, fromCentroid.Z * fx, -fromCentroid.Y * fx);
        LoadHeight height = new(
            YY: fz * fromShearCentre.Z,
            ZZ: fy * fromShearCentre.Y,
            YZ: -(fy * fromShearCentre.Z + fz * fromShearCentre.Y) / 2,
            XY: -fx * fromCentroid.Y / 2,
            XZ: -fx * fromCentroid.Z / 2);
        return new(force, couple, height) { TorqueOfArms = couple.X };
    }

    public static SectionLoad Between(in SectionLoad start, in SectionLoad end, double t) =>
        (1 - t) * start + t * end;

    /// <summary>
    /// The load for rotations of any size: ΣF·y and ΣF·z of its forces, with their points measured from the centroid,
    /// and the couple that belongs to no force. This reverses <see cref="Of"/>.
    /// </summary>
    public (VectorXYZ OnY, VectorXYZ OnZ, VectorXYZ Couple) AboutCentroid(PointYZ shearCentre)
    {
        var across = Force with { X = 0 };
        VectorXYZ onY = new(-2 * Height.XY, Height.ZZ, TorqueOfArms / 2 - Height.YZ);
        VectorXYZ onZ = new(-2 * Height.XZ, -TorqueOfArms / 2 - Height.YZ, Height.YY);
        return (
            onY + shearCentre.Y * across,
            onZ + shearCentre.Z * across,
            Couple - new VectorXYZ(TorqueOfArms, onZ.X, -onY.X));
    }
}

/// <summary>
/// The effect of the point at which a load acts, as on the top flange of a beam that buckles laterally. A force F on a
/// rigid arm a has the potential −F·½φ×(φ×a) = ½φ·H·φ as the section rotates by φ, with the symmetric matrix H =
/// (F·a)·1 − ½(F·aᵀ + a·Fᵀ). The arm lies in the section, so Hxx = Hyy + Hzz.
/// </summary>
internal readonly record struct LoadHeight(double YY, double ZZ, double YZ, double XY, double XZ)
{
    public static LoadHeight operator +(in LoadHeight a, in LoadHeight b) =>
        new(a.YY + b.YY, a.ZZ + b.ZZ, a.YZ + b.YZ, a.XY + b.XY, a.XZ + b.XZ);

    public static LoadHeight operator *(double f, in LoadHeight a) =>
        new(f * a.YY, f * a.ZZ, f * a.YZ, f * a.XY, f * a.XZ);

    /// <summary>H·φ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public VectorXYZ Times(VectorXYZ rotation) =>
        new(
            (YY + ZZ) * rotation.X + XY * rotation.Y + XZ * rotation.Z,
            XY * rotation.X + YY * rotation.Y + YZ * rotation.Z,
            XZ * rotation.X + YZ * rotation.Y + ZZ * rotation.Z);
}
