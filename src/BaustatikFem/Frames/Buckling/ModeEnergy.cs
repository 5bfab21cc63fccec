namespace BaustatikFem;

/// <summary>
/// The energy balance of a buckling mode in a member or a frame: the strain energy that it stores, and the work of the
/// critical forces that drives it. All values are doubled. Their shares decide the kind of the mode.
/// </summary>
internal struct ModeEnergy
{
    // With less work than this share of its strain energy, a member carries no force and only restrains others.
    private const double NoWork = 1e-6;

    // These two shares of the work define the kinds, as the manual states them. A mode is purely flexural or torsional
    // if the rest changes its factor by under 1 %. It is lateral-torsional if the moments do over a quarter of it.
    private const double Pure = 0.99, LateralTorsionalShare = 0.25;

    /// <summary>The strain energies of bending and of twist.</summary>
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

    /// <summary>The work decides the kind. In a member that only restrains others, the strain energy does.</summary>
    public readonly BucklingKind Kind
    {
        get
        {
            if (Work <= NoWork * (Bending + Twisting))
                return Bending >= Twisting ? BucklingKind.Flexural : BucklingKind.Torsional;
            if (Math.Abs(FlexuralWork) > Pure * Work)
                return BucklingKind.Flexural;
            if (Math.Abs(MomentTwistWork) > LateralTorsionalShare * Work)
                return BucklingKind.LateralTorsional;
            return Math.Abs(AxialTwistWork) > Pure * Work ? BucklingKind.Torsional : BucklingKind.FlexuralTorsional;
        }
    }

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
        var lateral = motion.WithoutTwist;

        // The energy in foundations does not count as the member's own.
        var stress = elastic.Stress(motion) with { OnValue = default };
        double bending = stress.WorkOn(lateral);
        double flexural = law.Stress(lateral).WorkOn(lateral);
        var onTwist = law.AxialStress(new(0, 0, motion.Slope.Theta));
        double axialTwist = motion.Slope.Theta * onTwist.Theta, coupling = 2 * lateral.Slope.Dot(onTwist);
        Bending += length * bending;
        Twisting += length * (stress.WorkOn(motion) - bending);
        FlexuralWork -= length * factor * flexural;
        AxialTwistWork -= length * factor * axialTwist;
        CouplingWork -= length * factor * coupling;
        double total = law.Stress(motion).WorkOn(motion);
        MomentTwistWork -= length * factor * (total - flexural - axialTwist - coupling);
        Slopes += length * lateral.Slope.Dot(lateral.Slope);
        StiffSlopes += length * elastic.Section.StiffnessAlong(lateral.Slope.Lateral);
        double aboutMajor = elastic.Section.MajorAxis.Cross(lateral.Slope.Lateral);
        MajorSlopes += length * aboutMajor * aboutMajor;
    }
}
