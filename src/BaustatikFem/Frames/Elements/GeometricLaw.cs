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
/// The geometric stiffness of one section. Its stresses are the gradient of the second-order work per length that the
/// internal forces do, with the rotation vector φ and M = (T, My, Mz):
/// ½N·(vc′² + wc′² + ip²·θ′²) + ½W·θ′² − ½M·(φ×φ′) + Vy·θ(w′ + ½φy) − Vz·θ(v′ − ½φz) + (Vz·φy − Vy·φz)·ε + ½φ·H·φ,
/// where vc = v + zs·θ and wc = w − ys·θ move the centroid, ε = zs·φy′ − ys·φz′ stretches the line of shear centres,
/// W is Wagner's term and H the height of the loads.
/// </summary>
internal readonly struct GeometricLaw : IStressLaw
{
    // The shear centre counts as lying on a principal axis within this share of the radius of gyration.
    private const double NegligibleEccentricity = 1e-3;

    // first·d′ and second·d′ are the slopes of the centroid in the two principal directions.
    private readonly TransverseVector first, second;

    // N·ip².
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

    /// <summary>(Vy, Vz).</summary>
    public PointYZ Shear { get; }

    /// <summary>(T, My, Mz).</summary>
    public VectorXYZ Moment { get; }

    /// <summary>W, without the share of the axial force.</summary>
    public double Wagner { get; }

    public LoadHeight Height { get; }

    /// <summary>True where nothing but an axial force acts.</summary>
    public bool IsAxial => Moment == default && Shear == default && Wagner == 0 && Height == default;

    /// <summary>What the forces add to GIt where the section twists about its shear centre.</summary>
    public double TwistStiffness => AxialStress(TransverseVector.UnitTheta).Theta + Wagner;

    /// <summary>The stresses on the slopes that come from the axial force.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TransverseVector AxialStress(in TransverseVector slope)
    {
        double a = NormalForce * first.Dot(slope), b = NormalForce * second.Dot(slope);
        return new(
            a * first.V + b * second.V,
            a * first.W + b * second.W,
            a * first.Theta + b * second.Theta + axialOnTwist * slope.Theta);
    }

    /// <summary>The gradient of the work, written out because every entry of G passes through it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public GeneralizedStress Stress(in SectionMotion motion)
    {
        // The rotation vector φ and its derivative φ′.
        double phiX = motion.Value.Theta, phiY = -motion.Rotation.W, phiZ = motion.Rotation.V;
        double rateX = motion.Slope.Theta, rateY = -motion.Curvature.W, rateZ = motion.Curvature.V;
        double slopeV = motion.Slope.V, slopeW = motion.Slope.W;
        double vy = Shear.Y, vz = Shear.Z, halfT = Moment.X / 2, halfMy = Moment.Y / 2, halfMz = Moment.Z / 2;
        double epsilon = shearCentre.Z * rateY - shearCentre.Y * rateZ, axialShear = vz * phiY - vy * phiZ;
        var axial = AxialStress(motion.Slope);
        var height = Height.Times(new(phiX, phiY, phiZ));

        double onTwist =
            halfMy * rateZ - halfMz * rateY + vy * (slopeW + phiY / 2) - vz * (slopeV - phiZ / 2) + height.X;
        return new()
        {
            OnValue = new(0, 0, onTwist),
            OnSlope = new(
                axial.V - vz * phiX,
                axial.W + vy * phiX,
                axial.Theta + Wagner * rateX + halfMz * phiY - halfMy * phiZ),
            OnRotation = new(
                halfT * rateY - halfMy * rateX + vz * phiX / 2 - vy * epsilon + height.Z,
                halfT * rateZ - halfMz * rateX - vy * phiX / 2 - vz * epsilon - height.Y,
                0),
            OnCurvature = new(
                halfMy * phiX - halfT * phiY - shearCentre.Y * axialShear,
                halfMz * phiX - halfT * phiZ - shearCentre.Z * axialShear,
                0),
        };
    }

    /// <summary>
    /// The stresses that the forces cause on an axis that is inclined by u₀′ before it is loaded: the couple u₀′×F, and
    /// the moments seen from the inclined section.
    /// </summary>
    public GeneralizedStress StressOnInclined(VectorXYZ inclination)
    {
        var couple = new VectorXYZ(0, Shear.Y, Shear.Z).Cross(inclination);
        var initialRotation = VectorXYZ.Axis(0).Cross(inclination);
        var stress = GeneralizedStress.Couples(couple, initialRotation.Cross(Moment));
        stress.OnSlope += AxialStress(new(inclination.Y, inclination.Z, 0));
        return stress;
    }

    /// <summary>
    /// The vector n for which n·d is the centroid's deflection along a principal axis, as far as the effect keeps it.
    /// <paramref name="own"/> is the effect that consists of this deflection alone.
    /// </summary>
    private static TransverseVector Direction(
        SectionStiffness section, PointYZ along, BucklingEffect effect, BucklingEffect own)
    {
        double arm = along.Cross(section.ShearCentre);
        return effect switch
        {
            BucklingEffect.AxialMajor or BucklingEffect.AxialMinor =>
                effect == own ? new(along.Y, along.Z, 0) : default,
            BucklingEffect.AxialTorsional when Math.Abs(arm) < NegligibleEccentricity * section.MinorRadius => default,
            _ => new(along.Y, along.Z, arm),
        };
    }
}
