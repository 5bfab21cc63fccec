namespace BaustatikFem;

/// <summary>The largest values in one element.</summary>
/// <param name="Deflection">Across the member.</param>
/// <param name="Strain">From N, plus that from bending at the radius of gyration, which needs no outline.</param>
/// <param name="Inclination">The slope of the axis.</param>
/// <param name="Rotation">The same with the twist.</param>
/// <param name="IsBent">Whether bending strains it at all.</param>
internal readonly record struct ElementMaxima(
    double Deflection, double Strain, double Inclination, double Rotation, bool IsBent);

/// <summary>
/// What <see cref="BowingEstimate"/> needs to know of one element, whose slopes are d′ = (v′, w′). Every load case has
/// one for each element, so the motions at the quadrature points are found anew on the stack rather than kept.
/// </summary>
internal readonly struct ElementBowing
{
    private readonly ElementState state;

    // d′ + d₀′ at the quadrature points.
    private readonly PointYZ[] totalSlopes;

    public ElementBowing(ElementState state, InitialShape? initial)
    {
        this.state = state;
        var (element, points) = (state.Element, state.Element.Type.Points);
        Span<SectionMotion> motions = stackalloc SectionMotion[points.Length];
        element.Type.MotionsAtPoints(state.Shape.Coordinates, motions);
        var rotation = initial?.RotationIn(element);
        totalSlopes = new PointYZ[points.Length];
        for (int q = 0; q < points.Length; q++)
        {
            var ((t, weight), slope) = (points[q], motions[q].Slope.Lateral);
            var initialSlope = rotation?.Invoke(t) is { } turned ? new PointYZ(turned.Z, -turned.Y) : default;
            totalSlopes[q] = slope + initialSlope;
            Strain += weight * slope.Dot(slope / 2 + initialSlope);
            SquaredSlope += weight * slope.Dot(slope);
            BendingEnergy += weight * BendingEnergyAt(q, motions[q]);
        }

        Maxima = MaximaOf(motions, addedForce: 0);
    }

    /// <summary>The mean of the bowing strain ½d′² + d₀′·d′.</summary>
    public double Strain { get; }

    /// <summary>The mean of d′².</summary>
    public double SquaredSlope { get; }

    /// <summary>The mean of κ·EI·κ, twice the energy of bending per length.</summary>
    public double BendingEnergy { get; }

    public ElementMaxima Maxima { get; }

    /// <summary>The loads of a bowing strain, and of an added axial force on the slopes that are there.</summary>
    public double[] MembraneLoads(double strain, double addedForce)
    {
        Span<GeneralizedStress> stresses = stackalloc GeneralizedStress[totalSlopes.Length];
        for (int q = 0; q < stresses.Length; q++)
            stresses[q].OnSlope = new(addedForce * totalSlopes[q].Y, addedForce * totalSlopes[q].Z, 0);
        return IncrementSolver.Loads(state.Element, strain, stresses);
    }

    /// <summary>The maxima after an increment, and the mean of d′ times the increment's slopes.</summary>
    public (ElementMaxima Maxima, double SlopeGrowth) After(double[] addedCoordinates, double addedForce)
    {
        var type = state.Element.Type;
        Span<SectionMotion> motions = stackalloc SectionMotion[type.Points.Length];
        Span<SectionMotion> added = stackalloc SectionMotion[type.Points.Length];
        type.MotionsAtPoints(state.Shape.Coordinates, motions);
        type.MotionsAtPoints(addedCoordinates, added);
        double growth = 0;
        for (int q = 0; q < motions.Length; q++)
            growth += type.Points[q].Weight * motions[q].Slope.Lateral.Dot(added[q].Slope.Lateral);
        VectorMath.Add(SectionMotion.AsNumbers(motions), 1, SectionMotion.AsNumbers(added));
        return (MaximaOf(motions, addedForce), growth);
    }

    private double BendingEnergyAt(int point, in SectionMotion motion)
    {
        var curvature = motion.Curvature - (state.Element.Thermal?.Curvature ?? default);
        return state.Element.Type.Laws[point].Section.StiffnessAlong(curvature.Lateral);
    }

    private ElementMaxima MaximaOf(ReadOnlySpan<SectionMotion> motions, double addedForce)
    {
        var type = state.Element.Type;
        double strain = 0, bending = 0, squaredDeflection = 0, squaredInclination = 0, squaredRotation = 0;
        for (int q = 0; q < motions.Length; q++)
        {
            ref readonly var motion = ref motions[q];
            double ea = type.Laws[q].Section.EA, ofBending = Math.Sqrt(BendingEnergyAt(q, motion) / ea);
            strain = Math.Max(strain, Math.Abs(state.NormalForceAt(type.Points[q].At) + addedForce) / ea + ofBending);
            bending = Math.Max(bending, ofBending);
            squaredDeflection = Math.Max(squaredDeflection, motion.Value.Lateral.Dot(motion.Value.Lateral));
            squaredInclination = Math.Max(squaredInclination, motion.Slope.Lateral.Dot(motion.Slope.Lateral));
            squaredRotation = Math.Max(squaredRotation, motion.RotationVector.Dot(motion.RotationVector));
        }

        return new(
            Math.Sqrt(squaredDeflection),
            strain,
            Math.Sqrt(squaredInclination),
            Math.Sqrt(squaredRotation),
            IsBent: bending > BowingEstimate.LeastStrain);
    }
}
