namespace BaustatikFem;

/// <summary>
/// Hooke's law for one section. The stresses are the gradient of the strain energy per length, which without the
/// stretching is ½κ·EI·κ + ½γ·GAs·γ + ½GIt·θ′² + ½EIw·θ″² + Σ½k·(n·d)². Here κ = ψ′ is the curvature, γ = d′ − ψ the
/// shear strain, and the sum runs over the elastic foundations, each with a stiffness k against the movement n·d.
/// </summary>
internal readonly record struct ElasticLaw(SectionStiffness Section, LineSupport LineSupport) : IStressLaw
{
    public GeneralizedStress Stress(in SectionMotion motion)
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
