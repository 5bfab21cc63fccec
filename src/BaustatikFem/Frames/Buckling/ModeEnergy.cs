namespace BaustatikFem;

/// <summary>What a mode stores in a member or a frame, and what drives it there.</summary>
internal struct ModeEnergy
{
    /// <summary>Strain energies.</summary>
    public double Bending, Twisting;

    /// <summary>
    /// The work of all forces on the deflections alone, and that of N and of the moments through the twist.
    /// </summary>
    public double FlexuralWork, AxialTwistWork, MomentTwistWork;

    /// <summary>The work of N on deflection and twist together, which needs an eccentric shear centre.</summary>
    public double CouplingWork;

    /// <summary>∫|d′|² dx, and the same weighted by the bending stiffness in the direction of d′.</summary>
    public double Slopes, StiffSlopes;

    /// <summary>The part of <see cref="Slopes"/> that comes from bending about the major principal axis.</summary>
    public double MajorSlopes;

    public readonly double Work =>
        Math.Abs(FlexuralWork) + Math.Abs(AxialTwistWork) + Math.Abs(CouplingWork) + Math.Abs(MomentTwistWork);

    /// <summary>By what drives the mode; a member that only restrains others goes by what it stores.</summary>
    public readonly BucklingKind Kind =>
        Work <= 1e-6 * (Bending + Twisting) ? (Bending >= Twisting ? BucklingKind.Flexural : BucklingKind.Torsional)
        : Math.Abs(FlexuralWork) > 0.99 * Work ? BucklingKind.Flexural
        : Math.Abs(MomentTwistWork) > 0.25 * Work ? BucklingKind.LateralTorsional
        : Math.Abs(AxialTwistWork) > 0.99 * Work ? BucklingKind.Torsional
        : BucklingKind.FlexuralTorsional;

    public void Add(in ModeEnergy other)
    {
        Bending += other.Bending;
        Twisting += other.Twisting;
        FlexuralWork += other.FlexuralWork;
        AxialTwistWork += other.AxialTwistWork;
        CouplingWork += other.CouplingWork;
        MomentTwistWork += other.MomentTwistWork;
    }

    /// <summary>Adds the motion at one quadrature point that stands for the given length.</summary>
    public void Add(in SectionMotion motion, in ElasticLaw elastic, in GeometricLaw law, double factor, double length)
    {
        var flat = motion.WithoutTwist;
        var strained = elastic.Stress(motion) with { OnValue = default };
        double bending = strained.WorkOn(flat), flexural = law.Stress(flat).WorkOn(flat);
        var onTwist = law.AxialStress(new(0, 0, motion.Slope.Theta));
        double axialTwist = motion.Slope.Theta * onTwist.Theta, coupling = 2 * flat.Slope.Dot(onTwist);
        Bending += length * bending;
        Twisting += length * (strained.WorkOn(motion) - bending);
        FlexuralWork -= length * factor * flexural;
        AxialTwistWork -= length * factor * axialTwist;
        CouplingWork -= length * factor * coupling;
        MomentTwistWork -= length * factor * (law.Stress(motion).WorkOn(motion) - flexural - axialTwist - coupling);
        Slopes += length * flat.Slope.Dot(flat.Slope);
        StiffSlopes += length * elastic.Section.StiffnessAlong(flat.Slope.Lateral);
        MajorSlopes += length * Math.Pow(elastic.Section.MajorAxis.Cross(flat.Slope.Lateral), 2);
    }
}
