namespace BaustatikFem;

/// <summary>
/// The stiffnesses EA, EI, GAs, GIt and EIw of a section in one material. It is also the distribution of a prismatic
/// member, and all members with this section and material share one instance.
/// </summary>
internal sealed class SectionStiffness : ISectionDistribution
{
    // Warping that dies away within this share of the radius of gyration is the numerical error of a section that
    // does not warp, such as a circle.
    public const double LeastWarpingLength = 1e-3;

    // A direction without a shear area gets this multiple of A, which makes it rigid to five digits.
    private const double RigidShearArea = 1e5;

    // The error of a computed shear centre at the default tolerance, as a share of the radius of gyration.
    private const double ShearCentreError = 2e-4;

    /// <summary>The shear stiffnesses stay zero unless <paramref name="shearDeformation"/> is set.</summary>
    public SectionStiffness(SectionProperties section, Material material, bool shearDeformation)
    {
        (Properties, Material) = (section, material);
        double e = material.YoungsModulus;
        var principal = section.PrincipalAxes;
        MinorRadius = Math.Sqrt(principal.Minor / section.Area);
        PolarRadiusSquared = (section.SecondMomentY + section.SecondMomentZ) / section.Area;
        ShearCentre = WithoutNoise(section.ShearCentre!.Value - section.Centroid);
        PrincipalY = PointYZ.Polar(principal.NearestRotation);
        MajorAxis = PointYZ.Polar(double.DegreesToRadians(principal.Angle));
        EA = e * section.Area;
        (EIy, EIz, EIyz) = (e * section.SecondMomentY, e * section.SecondMomentZ, e * section.ProductMoment);
        (MajorStiffness, MinorStiffness) = (e * principal.Major, e * principal.Minor);
        GIt = material.ShearModulus * section.TorsionConstant;

        double warping = e * section.WarpingConstant!.Value;
        EIw = Math.Sqrt(warping / GIt) > LeastWarpingLength * MinorRadius ? warping : 0;
        if (shearDeformation && (section.ShearAreaY ?? section.ShearAreaZ) is not null)
        {
            // GAs is the inverse of the 2 × 2 matrix of shear flexibilities.
            double rigid = RigidShearArea * section.Area;
            double y = 1 / (section.ShearAreaY ?? rigid), z = 1 / (section.ShearAreaZ ?? rigid);
            double coupling = section.ShearCoupling, scale = material.ShearModulus / (y * z - coupling * coupling);
            (GAy, GAz, GAyz) = (scale * z, scale * y, -scale * coupling);
        }
    }

    public SectionProperties Properties { get; }

    public Material Material { get; }

    public double EA { get; }

    public double EIy { get; }

    public double EIz { get; }

    public double EIyz { get; }

    /// <summary>EI about the minor principal axis.</summary>
    public double MinorStiffness { get; }

    /// <summary>E·I about the major principal axis.</summary>
    public double MajorStiffness { get; }

    public double GIt { get; }

    public double EIw { get; }

    /// <summary>
    /// Zero, like <see cref="GAz"/> and <see cref="GAyz"/>, where the section does not deform in shear.
    /// </summary>
    public double GAy { get; }

    public double GAz { get; }

    public double GAyz { get; }

    public bool DeformsInShear => GAy > 0;

    /// <summary>The least radius of gyration, which serves as the size of the section.</summary>
    public double MinorRadius { get; }

    /// <summary>
    /// The larger side of the box around the outline. Table values give a lower bound: twice the major radius of
    /// gyration.
    /// </summary>
    public double Depth => Properties is SectionResult { Geometry: var outline }
        ? Math.Max(outline.Max.Y - outline.Min.Y, outline.Max.Z - outline.Min.Z)
        : 2 * Math.Sqrt(Properties.PrincipalAxes.Major / Properties.Area);

    /// <summary>ip² = (Iy + Iz) / A, about the centroid.</summary>
    public double PolarRadiusSquared { get; }

    /// <summary>Measured from the centroid.</summary>
    public PointYZ ShearCentre { get; }

    /// <summary>The principal axis nearest to y, in which yj and zj are given.</summary>
    public PointYZ PrincipalY { get; }

    /// <summary>The unit vector along the major principal axis.</summary>
    public PointYZ MajorAxis { get; }

    /// <summary>ℓ = √(EIw / GIt), over which a disturbance of warping dies away.</summary>
    public double WarpingLength => Math.Sqrt(EIw / GIt);

    bool ISectionDistribution.IsPrismatic => true;

    SectionStiffness ISectionDistribution.At(double fraction) => this;

    ISectionDistribution ISectionDistribution.Between(double from, double to) => this;

    /// <summary>
    /// About the largest strain of a fibre, from section values alone. The edge of a rectangle lies √3 radii of
    /// gyration from its middle, and twist strains a strip of thickness t = √(3·It / A) by t·κx.
    /// </summary>
    public double LargestStrain(double axial, double curvatureY, double curvatureZ, double twistRate) =>
        Math.Abs(axial) + Math.Sqrt(3 / Properties.Area) * (
            Math.Sqrt(Properties.SecondMomentY) * Math.Abs(curvatureY)
            + Math.Sqrt(Properties.SecondMomentZ) * Math.Abs(curvatureZ)
            + Math.Sqrt(Properties.TorsionConstant) * Math.Abs(twistRate));

    /// <summary>The same for forces on an elastic section.</summary>
    public double LargestStrain(in SectionForces forces) => LargestStrain(
        forces.NormalForce / EA, forces.MomentY / EIy, forces.MomentZ / EIz,
        (forces.Torque - forces.WarpingTorque) / GIt);

    /// <summary>The bending stiffness against a deflection along a unit vector.</summary>
    public double StiffnessAlong(PointYZ d) => EIz * d.Y * d.Y + 2 * EIyz * d.Y * d.Z + EIy * d.Z * d.Z;

    /// <summary>
    /// Sets the components of an offset to zero that are only the error of a computed shear centre. As a lever arm,
    /// that error would let two supports at the same point hold the twist.
    /// </summary>
    public PointYZ WithoutNoise(PointYZ offset)
    {
        double noise = ShearCentreError * MinorRadius;
        return new(Math.Abs(offset.Y) < noise ? 0 : offset.Y, Math.Abs(offset.Z) < noise ? 0 : offset.Z);
    }

    /// <summary>
    /// Wagner's term W = ∫σ·r² dA about the shear centre, for the stresses of the moments and the bimoment: 2yj·Mz −
    /// 2zj·My − B·∫ω·r² dA / Iw, in principal axes.
    /// </summary>
    public double Wagner(in SectionForces forces)
    {
        var moment = new PointYZ(forces.MomentY, forces.MomentZ);
        return 2 * (Properties.MonosymmetryY ?? 0) * moment.Dot(PrincipalY.Left)
            - 2 * (Properties.MonosymmetryZ ?? 0) * moment.Dot(PrincipalY)
            - forces.Bimoment * Properties.WarpingMonosymmetry;
    }
}
