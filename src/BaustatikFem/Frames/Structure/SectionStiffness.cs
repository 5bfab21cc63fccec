namespace BaustatikFem;

/// <summary>The stiffnesses of a section in one material. Members that share both share this.</summary>
internal sealed class SectionStiffness
{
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
        MinorStiffness = e * principal.Minor;
        GIt = material.ShearModulus * section.TorsionConstant;

        // Warping that dies away within a thousandth of the section's size is the noise of a section that has none.
        double warping = e * section.WarpingConstant!.Value;
        EIw = Math.Sqrt(warping / GIt) > 1e-3 * MinorRadius ? warping : 0;
        if (shearDeformation && (section.ShearAreaY ?? section.ShearAreaZ) is not null)
        {
            // A direction without a shear area is as good as rigid.
            double rigid = 1e5 * section.Area;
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

    public double MinorStiffness { get; }

    public double GIt { get; }

    public double EIw { get; }

    /// <summary>
    /// Zero, like <see cref="GAz"/> and <see cref="GAyz"/>, where the section does not deform in shear.
    /// </summary>
    public double GAy { get; }

    public double GAz { get; }

    public double GAyz { get; }

    public bool DeformsInShear => GAy > 0;

    public double MinorRadius { get; }

    /// <summary>The larger side of the box around the outline. Table values give a lower bound, twice the radius i1.</summary>
    public double Depth => Properties is SectionResult { Geometry: var outline }
        ? Math.Max(outline.Max.Y - outline.Min.Y, outline.Max.Z - outline.Min.Z)
        : 2 * Math.Sqrt(Properties.PrincipalAxes.Major / Properties.Area);

    /// <summary>(Iy + Iz) / A.</summary>
    public double PolarRadiusSquared { get; }

    /// <summary>Measured from the centroid.</summary>
    public PointYZ ShearCentre { get; }

    /// <summary>The principal axis nearest to y, in which yj and zj are given.</summary>
    public PointYZ PrincipalY { get; }

    public PointYZ MajorAxis { get; }

    /// <summary>ℓ = √(EIw / GIt), over which a disturbance of warping dies away.</summary>
    public double WarpingLength => Math.Sqrt(EIw / GIt);

    /// <summary>The bending stiffness against a deflection along a unit vector.</summary>
    public double StiffnessAlong(PointYZ d) => EIz * d.Y * d.Y + 2 * EIyz * d.Y * d.Z + EIy * d.Z * d.Z;

    /// <summary>
    /// An offset without the error of a computed shear centre, which as a lever arm would let two supports at
    /// the same point hold the twist.
    /// </summary>
    public PointYZ WithoutNoise(PointYZ offset)
    {
        double noise = 2e-4 * MinorRadius;
        return new(Math.Abs(offset.Y) < noise ? 0 : offset.Y, Math.Abs(offset.Z) < noise ? 0 : offset.Z);
    }

    /// <summary>Wagner's ∫σ·r² dA about the shear centre, from moments and bimoment.</summary>
    public double Wagner(in SectionForces forces)
    {
        var moment = new PointYZ(forces.MomentY, forces.MomentZ);
        return 2 * (Properties.MonosymmetryY ?? 0) * moment.Dot(PrincipalY.Left)
            - 2 * (Properties.MonosymmetryZ ?? 0) * moment.Dot(PrincipalY)
            - forces.Bimoment * Properties.WarpingMonosymmetry;
    }
}
