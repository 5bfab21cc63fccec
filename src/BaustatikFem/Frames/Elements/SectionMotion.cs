using System.Runtime.InteropServices;

namespace BaustatikFem;

/// <summary>
/// How one section of a member has moved: the fields d = (v, w, θ), and the derivatives that the strain energy and the
/// work of second order depend on. The axial displacement u is uncoupled from these, and is kept apart.
/// </summary>
[StructLayout(LayoutKind.Sequential)]
internal struct SectionMotion
{
    /// <summary>d = (v, w, θ).</summary>
    public TransverseVector Value;

    /// <summary>
    /// d′ = (v′, w′, θ′). Where the shear centre moves along a taper, v′ and w′ are those of the line through it that
    /// is parallel to the axis.
    /// </summary>
    public TransverseVector Slope;

    /// <summary>
    /// ψ = (ψv, ψw, θ′): the rotations of the section, signed like the slopes, and the amount of its warping. Without
    /// shear deformation, ψ = d′.
    /// </summary>
    public TransverseVector Rotation;

    /// <summary>κ = ψ′ = (ψv′, ψw′, θ″).</summary>
    public TransverseVector Curvature;

    /// <summary>φ = (θ, −ψw, ψv): the rotation as a right-handed vector in member axes.</summary>
    public readonly VectorXYZ RotationVector => new(Value.Theta, -Rotation.W, Rotation.V);

    public readonly SectionMotion WithoutTwist => new()
    {
        Value = Value.WithoutTwist,
        Slope = Slope.WithoutTwist,
        Rotation = Rotation.WithoutTwist,
        Curvature = Curvature.WithoutTwist,
    };

    public static SectionMotion operator +(in SectionMotion a, in SectionMotion b) => new()
    {
        Value = a.Value + b.Value,
        Slope = a.Slope + b.Slope,
        Rotation = a.Rotation + b.Rotation,
        Curvature = a.Curvature + b.Curvature,
    };

    /// <summary>The same memory as plain numbers, twelve to a section, for vectorized sums.</summary>
    public static Span<double> AsNumbers(Span<SectionMotion> motions) =>
        MemoryMarshal.Cast<SectionMotion, double>(motions);
}
