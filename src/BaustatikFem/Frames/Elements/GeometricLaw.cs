using System.Runtime.CompilerServices;

namespace BaustatikFem;

/// <summary>The part of the geometric stiffness that a buckling analysis keeps.</summary>
internal enum BucklingEffect
{
    All,

    /// <summary>The axial forces alone.</summary>
    Axial,

    /// <summary>The axial forces on bending about each member's major principal axis.</summary>
    AxialMajor,

    /// <summary>The axial forces on bending about each member's minor principal axis.</summary>
    AxialMinor,

    /// <summary>The axial forces on twist, and on the bending that an eccentric shear centre couples to it.</summary>
    AxialTorsional,

    /// <summary>All but the axial forces: moments, shears, torque and the heights of loads.</summary>
    Bending,
}

/// <summary>
/// The second-order work per length of the forces in a section:
/// ½N·(vc′² + wc′² + ip²·θ′²) + ½W·θ′² − ½M·(φ×φ′) + Vy·θ(w′ + ½φy) − Vz·θ(v′ − ½φz) + (Vz·φy − Vy·φz)·ε + ½φ·H·φ,
/// where vc = v + zs·θ and wc = w − ys·θ move the centroid, ε = zs·φy′ − ys·φz′ stretches the line of shear centres,
/// W is Wagner's term and H the height of the loads.
/// </summary>
internal readonly struct GeometricLaw : IStressLaw
{
    // The axial force acts on the slopes First·d′ and Second·d′.
    private readonly TransverseVector first, second;
    private readonly double axialOnTwist;
    private readonly PointYZ shearCentre;

    public GeometricLaw(SectionStiffness section, in SectionForces forces, in LoadHeight height, BucklingEffect effect)
    {
        NormalForce = effect == BucklingEffect.Bending ? 0 : forces.NormalForce;
        first = Direction(section, section.MajorAxis.Left, effect, BucklingEffect.AxialMajor);
        second = Direction(section, section.MajorAxis, effect, BucklingEffect.AxialMinor);
        if (effect is not (BucklingEffect.AxialMajor or BucklingEffect.AxialMinor))
            axialOnTwist = NormalForce * section.PolarRadiusSquared;
        if (effect is not (BucklingEffect.All or BucklingEffect.Bending))
            return;
        Shear = new(forces.ShearY, forces.ShearZ);
        Moment = new(forces.Torque, forces.MomentY, forces.MomentZ);
        Wagner = section.Wagner(forces);
        (Height, shearCentre) = (height, section.ShearCentre);
    }

    public double NormalForce { get; }

    public PointYZ Shear { get; }

    /// <summary>(T, My, Mz).</summary>
    public VectorXYZ Moment { get; }

    /// <summary>W, without the share of the axial force.</summary>
    public double Wagner { get; }

    public LoadHeight Height { get; }

    public bool IsAxial => Moment == default && Shear == default && Wagner == 0 && Height == default;

    /// <summary>What the forces add to GIt where the section twists about its shear centre.</summary>
    public double TwistStiffness => AxialStress(TransverseVector.UnitTheta).Theta + Wagner;

    /// <summary>The stresses on the slopes that come from the axial force.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TransverseVector AxialStress(in TransverseVector slope)
    {
        double a = NormalForce * first.Dot(slope), b = NormalForce * second.Dot(slope);
        return new(
            a * first.V + b * second.V, a * first.W + b * second.W, a * first.Theta + b * second.Theta
                + axialOnTwist * slope.Theta);
    }

    /// <summary>The gradient of the work, written out because every entry of G passes through it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public GeneralizedStress Stress(in SectionMotion motion)
    {
        double x = motion.Value.Theta, y = -motion.Rotation.W, z = motion.Rotation.V;
        double dx = motion.Slope.Theta, dy = -motion.Curvature.W, dz = motion.Curvature.V;
        double dv = motion.Slope.V, dw = motion.Slope.W, vy = Shear.Y, vz = Shear.Z;
        double t = Moment.X / 2, my = Moment.Y / 2, mz = Moment.Z / 2;
        double stretch = shearCentre.Z * dy - shearCentre.Y * dz, lever = vz * y - vy * z;
        var axial = AxialStress(motion.Slope);
        var height = Height.Times(new(x, y, z));
        return new()
        {
            OnValue = new(0, 0, my * dz - mz * dy + vy * (dw + y / 2) - vz * (dv - z / 2) + height.X),
            OnSlope = new(axial.V - vz * x, axial.W + vy * x, axial.Theta + Wagner * dx + mz * y - my * z),
            OnRotation = new(
                t * dy - my * dx + vz * x / 2 - vy * stretch + height.Z,
                t * dz - mz * dx - vy * x / 2 - vz * stretch - height.Y,
                0),
            OnCurvature = new(my * x - t * y - shearCentre.Y * lever, mz * x - t * z - shearCentre.Z * lever, 0),
        };
    }

    /// <summary>
    /// The stresses that the forces cause on an axis that is inclined by u₀′ before it is loaded: the couple u₀′×F, and
    /// the moments seen from the inclined section.
    /// </summary>
    public GeneralizedStress StressOnInclined(VectorXYZ inclination)
    {
        var stress = GeneralizedStress.Couples(
            new VectorXYZ(0, Shear.Y, Shear.Z).Cross(inclination), VectorXYZ.Axis(0).Cross(inclination).Cross(Moment));
        stress.OnSlope += AxialStress(new(inclination.Y, inclination.Z, 0));
        return stress;
    }

    private static TransverseVector Direction(SectionStiffness section, PointYZ along, BucklingEffect effect, BucklingEffect own)
    {
        double arm = along.Cross(section.ShearCentre);
        return effect switch
        {
            BucklingEffect.AxialMajor or BucklingEffect.AxialMinor =>
                effect == own ? new(along.Y, along.Z, 0) : default,
            BucklingEffect.AxialTorsional when Math.Abs(arm) < 1e-3 * section.MinorRadius => default,
            _ => new(along.Y, along.Z, arm),
        };
    }
}
