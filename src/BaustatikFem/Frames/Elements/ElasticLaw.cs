using System.Runtime.CompilerServices;

namespace BaustatikFem;

/// <summary>
/// Hooke's law for one section. The stresses are the gradient of the strain energy per length, which without the
/// stretching is ½κ·EI·κ + ½γ·GAs·γ + ½GIt·θ′² + ½EIw·θ″² + Σ½k·(n·d)². Here κ = ψ′ is the curvature, γ = d′ − ψ the
/// shear strain, and the sum runs over the elastic foundations, each with a stiffness k against the movement n·d.
/// In a tapered member, the rate of twist adds to κ and to θ″ as its <see cref="TaperTerms"/> say.
/// </summary>
internal readonly record struct ElasticLaw(SectionStiffness Section, LineSupport LineSupport) : IStressLaw
{
    /// <summary>Null in a prismatic member.</summary>
    public TaperTerms? Taper { get; init; }

    public GeneralizedStress Stress(in SectionMotion motion) =>
        Taper is null ? PrismaticStress(motion) : TaperedStress(motion, Taper.StrainOfTwist);

    private GeneralizedStress TaperedStress(in SectionMotion motion, TransverseVector ofTwist)
    {
        var stress = PrismaticStress(motion with { Curvature = motion.Curvature + motion.Slope.Theta * ofTwist });
        stress.OnSlope += new TransverseVector(0, 0, ofTwist.Dot(stress.OnCurvature));
        return stress;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private GeneralizedStress PrismaticStress(in SectionMotion motion)
    {
        var s = Section;
        TransverseVector kappa = motion.Curvature, gamma = motion.Slope - motion.Rotation, foundation = default;
        double shearY = s.GAy * gamma.V + s.GAyz * gamma.W, shearZ = s.GAyz * gamma.V + s.GAz * gamma.W;
        foreach (var spring in LineSupport.Springs)
            foundation += spring.Stiffness!.Value * spring.Normal.Dot(motion.Value) * spring.Normal;
        return new()
        {
            OnValue = foundation,
            OnSlope = new(shearY, shearZ, s.GIt * motion.Slope.Theta),
            OnRotation = new(-shearY, -shearZ, 0),
            OnCurvature = new(
                s.EIz * kappa.V + s.EIyz * kappa.W, s.EIyz * kappa.V + s.EIy * kappa.W, s.EIw * kappa.Theta),
        };
    }
}
