using System.Buffers;

namespace BaustatikFem;

/// <summary>
/// Twice the strain energy of one motion of a member, and twice the work that its forces do on that motion.
/// </summary>
internal readonly record struct EnergyBalance(double Strain, double Work)
{
    public static EnergyBalance operator +(EnergyBalance a, EnergyBalance b) =>
        new(a.Strain + b.Strain, a.Work + b.Work);
}

/// <summary>
/// The energy of one member in one buckling mode, split by type of buckling. The work is that of the member's largest
/// forces at the critical factor, since the check, too, takes those to act all along the member.
/// </summary>
internal sealed class MemberEnergyByType
{
    // A mode that twists less than this share of the work is purely flexural, as where a restraint holds the twist.
    private const double NoTwist = 1e-6;

    private readonly SteelSection section;

    public MemberEnergyByType(LoadedMember member, MemberShape shape, double factor)
    {
        section = member.Section;
        var bar = member.Bar;
        var (major, minor) = (section.Major.Deflection, section.Minor.Deflection);

        // The integrals ∫(…)² dx of the slopes, curvatures and twist, and twice the energy of stretching.
        double majorSlope = 0, minorSlope = 0, minorCurvature = 0;
        double twist = 0, twistRate = 0, stretching = 0;

        // The same integrals with the stiffnesses, which vary along a taper.
        double majorStrain = 0, minorStrain = 0, twistStrain = 0;
        foreach (var (element, coordinates, _) in shape.Elements)
        {
            var buffer = ArrayPool<SectionMotion>.Shared.Rent(element.Type.Points.Length);
            var motions = buffer.AsSpan(0, element.Type.Points.Length);
            element.Type.MotionsAtPoints(coordinates, motions);
            for (int q = 0; q < motions.Length; q++)
            {
                ref readonly var motion = ref motions[q];
                double dx = element.Type.Points[q].Weight * element.Length;
                double majorBending = dx * Square(major.Dot(motion.Curvature.Lateral));
                double minorBending = dx * Square(minor.Dot(motion.Curvature.Lateral));
                majorSlope += dx * Square(major.Dot(motion.Slope.Lateral));
                minorSlope += dx * Square(minor.Dot(motion.Slope.Lateral));
                minorCurvature += minorBending;
                twist += dx * Square(motion.Value.Theta);
                twistRate += dx * Square(motion.Slope.Theta);

                var here = bar.SectionAt(element.XAt(element.Type.Points[q].At));
                majorStrain += here.MajorStiffness * majorBending;
                minorStrain += here.MinorStiffness * minorBending;
                twistStrain += dx * (here.GIt * Square(motion.Slope.Theta) + here.EIw * Square(motion.Curvature.Theta));
            }

            ArrayPool<SectionMotion>.Shared.Return(buffer);
            stretching += bar.Section.EA * Square(coordinates[ShapeFunctions.Elongation]) / element.Length;
        }

        double force = factor * member.FirstOrder.Compression;
        Major = new(majorStrain, force * majorSlope);
        Minor = new(minorStrain, force * minorSlope);
        Twisting = new(twistStrain, force * section.PolarRadiusSquared * twistRate);

        // 2·∫M·θ·v″ dx, bounded by the inequality of Cauchy and Schwarz.
        double moment = factor * member.FirstOrder.MomentAbout(section.Major);
        Lateral = new(Minor.Strain + Twisting.Strain, 2 * moment * Math.Sqrt(twist * minorCurvature));
        TotalStrain = Major.Strain + Lateral.Strain + stretching;
        Twist = Math.Sqrt(twist / member.Length);
        Volume = section.Properties.Area * member.Length;

        var moved = shape.DisplacementAt(bar.Length).Translation - shape.DisplacementAt(0).Translation;
        ChordRotation = 1 / bar.Length * bar.Axes.ToGlobal(moved with { X = 0 });
        ChordWork = -factor * member.MeanNormalForce * bar.Length * ChordRotation.Dot(ChordRotation);
    }

    /// <summary>Bending about the major axis, with the work of the compression.</summary>
    public EnergyBalance Major { get; }

    /// <summary>Bending about the minor axis, with the work of the compression.</summary>
    public EnergyBalance Minor { get; }

    /// <summary>Twist, with the work of the compression.</summary>
    public EnergyBalance Twisting { get; }

    /// <summary>Twist and bending about the minor axis, with the work of the moment about the major axis.</summary>
    public EnergyBalance Lateral { get; }

    public double TotalStrain { get; }

    /// <summary>The root mean square of θ.</summary>
    public double Twist { get; }

    public double Volume { get; }

    /// <summary>How far the end moves past the start, per length, as a global vector across the member.</summary>
    public VectorXYZ ChordRotation { get; }

    /// <summary>Twice the P-Δ work of the mean axial force; negative in tension.</summary>
    public double ChordWork { get; }

    public double AxialWork => Major.Work + Minor.Work + Twisting.Work;

    /// <summary>
    /// An eccentric shear centre couples the twist to bending. That bending then belongs to torsional buckling too,
    /// however small the share of the twist is.
    /// </summary>
    public EnergyBalance Of(BucklingType type) => type switch
    {
        BucklingType.AboutMajor => Major,
        BucklingType.AboutMinor => Minor,
        BucklingType.LateralTorsional => Lateral,
        _ when Twisting.Work <= NoTwist * AxialWork => Twisting,
        _ => Twisting + (section.IsCoupledToTwist(section.Major) ? Major : default)
            + (section.IsCoupledToTwist(section.Minor) ? Minor : default),
    };

    private static double Square(double value) => value * value;
}
