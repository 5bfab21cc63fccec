namespace BaustatikFem;

/// <summary>
/// What the theory of the tapered beam needs in one section, beside the section's values. The strains are the
/// curvatures ψ′ + Bending·θ′, and θ″ + Warping·θ′ for the warping.
/// </summary>
/// <param name="ShearCentre">s, measured from the straight axis of the member.</param>
/// <param name="ShearCentreSlope">s′.</param>
/// <param name="Bending">The curvature that a unit rate of twist causes in the inclined walls.</param>
/// <param name="Warping">2h′ / h in an I-section.</param>
internal sealed record TaperTerms(PointYZ ShearCentre, PointYZ ShearCentreSlope, PointYZ Bending, double Warping)
{
    /// <summary>The terms for a coordinate in which the present unit of length measures this much.</summary>
    public TaperTerms Stretched(double length) =>
        new(ShearCentre, ShearCentreSlope / length, Bending / length, Warping / length);

    /// <summary>What a unit θ′ adds to the curvatures (ψv′, ψw′, θ″).</summary>
    public TransverseVector StrainOfTwist => new(Bending.Y, Bending.Z, Warping);

    /// <summary>
    /// Turns the shape functions of a prismatic element into those of one whose shear centre moves along it. A twist
    /// moves the shear centre by θ·s turned by 90°, so the slope of the section's fibre is d′ − θ·s′ turned likewise.
    /// Let H be the cubic that joins the two ends of s with zero slope, and δ = s − H. Adding θ·δ, turned, to the
    /// deflection leaves the coordinates at both ends as they are, and makes a rigid twist exact.
    /// </summary>
    public void Adapt(
        Span<SectionMotion> functions, int stride, double t, double length, (PointYZ Start, PointYZ End) shearCentres)
    {
        static TransverseVector Turned(PointYZ vector) => new(-vector.Z, vector.Y, 0);
        var rise = shearCentres.End - shearCentres.Start;
        var delta = Turned(ShearCentre - shearCentres.Start - t * t * (3 - 2 * t) * rise);
        var cubicSlope = Turned(6 * t * (1 - t) / length * rise);
        var cubicCurvature = Turned((6 - 12 * t) / (length * length) * rise);
        for (int i = 0; i < functions.Length; i += stride)
        {
            ref var motion = ref functions[i];
            double theta = motion.Value.Theta, rate = motion.Slope.Theta;
            var rotation = rate * delta - theta * cubicSlope;
            motion.Value += theta * delta;
            motion.Slope += rotation;
            motion.Rotation += rotation;
            motion.Curvature += motion.Curvature.Theta * delta + rate * (Turned(ShearCentreSlope) - 2 * cubicSlope)
                - theta * cubicCurvature;
        }
    }
}
