using System.Runtime.InteropServices;

namespace BaustatikFem;

/// <summary>
/// The forces that do work on each entry of a <see cref="SectionMotion"/>, in the same order. The virtual work per
/// length of member is the dot product of the two.
/// </summary>
[StructLayout(LayoutKind.Sequential)]
internal struct GeneralizedStress
{
    /// <summary>Does work on d: forces and a torque per length, such as those of an elastic foundation.</summary>
    public TransverseVector OnValue;

    /// <summary>Does work on d′: the shear forces and St Venant's torque.</summary>
    public TransverseVector OnSlope;

    /// <summary>Does work on ψ: couples per length.</summary>
    public TransverseVector OnRotation;

    /// <summary>Does work on κ: the moments and the bimoment, as (Mz, −My, −B).</summary>
    public TransverseVector OnCurvature;

    public readonly bool IsZero =>
        OnValue == default && OnSlope == default && OnRotation == default && OnCurvature == default;

    public static GeneralizedStress operator +(in GeneralizedStress a, in GeneralizedStress b) => new()
    {
        OnValue = a.OnValue + b.OnValue,
        OnSlope = a.OnSlope + b.OnSlope,
        OnRotation = a.OnRotation + b.OnRotation,
        OnCurvature = a.OnCurvature + b.OnCurvature,
    };

    /// <summary>The same memory as plain numbers, twelve to a section, for vectorized sums.</summary>
    public static Span<double> AsNumbers(Span<GeneralizedStress> stresses) =>
        MemoryMarshal.Cast<GeneralizedStress, double>(stresses);

    /// <summary>The stresses of two vectors in member axes, which do work on the rotation vector φ and on φ′.</summary>
    public static GeneralizedStress Couples(VectorXYZ onRotation, VectorXYZ onRate) => new()
    {
        OnValue = new(0, 0, onRotation.X),
        OnSlope = new(0, 0, onRate.X),
        OnRotation = new(onRotation.Z, -onRotation.Y, 0),
        OnCurvature = new(onRate.Z, -onRate.Y, 0),
    };

    public readonly double WorkOn(in SectionMotion motion) =>
        motion.Value.Dot(OnValue) + motion.Slope.Dot(OnSlope) + motion.Rotation.Dot(OnRotation)
        + motion.Curvature.Dot(OnCurvature);
}
