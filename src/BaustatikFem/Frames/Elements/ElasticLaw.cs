namespace BaustatikFem;

/// <summary>
/// The strain energy per length, apart from stretching: ½κ·EI·κ + ½γ·GAs·γ + ½GIt·θ′² + ½EIw·θ″² + Σ½k·(n·d)², with
/// κ = ψ′, γ = d′ − ψ and d = (v, w, θ).
/// </summary>
internal readonly record struct ElasticLaw(SectionStiffness Section, LineSupport LineSupport) : IStressLaw
{
    public GeneralizedStress Stress(in SectionMotion motion)
    {
        var s = Section;
        TransverseVector kappa = motion.Curvature, gamma = motion.Slope - motion.Rotation, bedding = default;
        double shearV = s.GAy * gamma.V + s.GAyz * gamma.W, shearW = s.GAyz * gamma.V + s.GAz * gamma.W;
        foreach (var spring in LineSupport.Springs)
            bedding += spring.Stiffness!.Value * spring.Normal.Dot(motion.Value) * spring.Normal;
        return new()
        {
            OnValue = bedding,
            OnSlope = new(shearV, shearW, s.GIt * motion.Slope.Theta),
            OnRotation = new(-shearV, -shearW, 0),
            OnCurvature = new(s.EIz * kappa.V + s.EIyz * kappa.W, s.EIyz * kappa.V + s.EIy * kappa.W, s.EIw * kappa.Theta),
        };
    }
}
