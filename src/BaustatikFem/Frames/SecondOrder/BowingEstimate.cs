namespace BaustatikFem;

/// <summary>
/// Estimates what first- and second-order theory both leave out. The axial strain is u′ + ½d′² + d₀′·d′, where d is the
/// deflection and d₀ the imperfection, but both theories take u′ alone. The rest, the bowing strain, makes a shallow
/// truss snap through, and stretches a beam whose ends cannot move. It is applied here as an initial strain, and the
/// change in the results is the estimate.
/// </summary>
internal sealed class BowingEstimate
{
    /// <summary>The relative change above which a result is not to be relied on.</summary>
    public const double Limit = 0.05;

    // Changes are measured against at least this strain, 0.2 N/mm² in steel, so that a frame without stresses has none.
    private const double LeastStrain = 1e-6;

    // An added axial force matters for the deflections once its strain is this share of the largest strain.
    private const double NoticeableForce = Limit / 10;

    public BowingEstimate(StaticState state, SystemSolver solver, InitialShape? initial)
    {
        var elements = state.Mesh.Elements;
        var slopes = ElementLoop.Map(elements.Length, i => new ElementSlopes(elements[i], state.Shape.Elements[i]));
        PointYZ[][] totalSlopes = ElementLoop.Map(slopes, own => WithImperfection(own, initial));

        // d′·(d′ + d₀′) − ½d′² = ½d′² + d₀′·d′
        double[] bowing = ElementLoop.Map(elements.Length, i =>
            slopes[i].MeanProduct(q => totalSlopes[i][q]) - slopes[i].MeanProduct(slopes[i].SlopeAt) / 2);
        if (Array.TrueForAll(bowing, strain => strain == 0))
            return;

        var before = ElementLoop.Map(elements.Length, i => ElementMaxima.Of(state.Elements[i], slopes[i].Motions, 0));
        double largestStrain = Math.Max(before.Max(maxima => maxima.Strain), LeastStrain);

        // The displacements and the axial forces that the bowing strain adds.
        double[][] added = IncrementSolver.Solve(
            solver, ElementLoop.Map(elements.Length, i => IncrementSolver.Loads(elements[i], bowing[i])));
        double AddedForce(int i) => IncrementSolver.NormalForce(elements[i], added[i], bowing[i]);
        double[] forces = [.. Enumerable.Range(0, elements.Length).Select(AddedForce)];
        bool IsNoticeable(int i) =>
            Math.Abs(forces[i]) / elements[i].Type.AxialStiffness > NoticeableForce * largestStrain;
        if (Enumerable.Range(0, elements.Length).Any(IsNoticeable))
        {
            // The added axial force acts on the slopes that are there already: membrane action.
            added = IncrementSolver.Solve(solver, ElementLoop.Map(elements.Length, i => IncrementSolver.Loads(
                elements[i], bowing[i], [.. totalSlopes[i].Select(slope => OnSlopes(forces[i] * slope))])));
        }

        var increments = ElementLoop.Map(elements.Length, i => new ElementSlopes(elements[i], added[i]));
        var after = ElementLoop.Map(elements.Length, i => ElementMaxima.Of(
            state.Elements[i], [.. slopes[i].Motions.Zip(increments[i].Motions, (a, b) => a + b)], forces[i]));

        int mostDeflected = IndexOfLargest(before, maxima => maxima.Deflection);
        double deflection = before[mostDeflected].Deflection;
        double deflectionChange = after.Max(maxima => maxima.Deflection) / deflection - 1;
        double addedStrain = after.Max(maxima => maxima.Strain) - before.Max(maxima => maxima.Strain);
        double strainChange = addedStrain / largestStrain;

        // Tension that only takes load off a beam makes it deflect less. One linear step overshoots where it is large.
        bool stiffens = forces[mostDeflected] > 0
            && slopes[mostDeflected].MeanProduct(increments[mostDeflected].SlopeAt) < 0;
        Consider(deflection > 0 ? deflectionChange : 0, elements[mostDeflected].Bar, isUnsafe: !stiffens);
        Consider(strainChange, elements[IndexOfLargest(after, maxima => maxima.Strain)].Bar, isUnsafe: !stiffens);
        foreach (var bar in state.Model.Bars)
            Consider(SnapThrough(state, bar, slopes, increments, bowing), bar, isUnsafe: true);

        // Small rotations take cos φ as 1. Twist counts only where it rotates a moment, which needs second order.
        double Rotation(ElementMaxima maxima) =>
            initial is not null && maxima.IsBent ? maxima.Rotation : maxima.Inclination;
        int mostRotated = IndexOfLargest(before, Rotation);
        double cosineError = 1 - Math.Cos(Math.Min(Rotation(before[mostRotated]), Math.PI));
        Consider(cosineError, elements[mostRotated].Bar, isUnsafe: true);
    }

    /// <summary>The estimated relative change of the largest deflection or stress, as a magnitude.</summary>
    public double Change { get; private set; }

    /// <summary>The member where it shows.</summary>
    public Bar? Member { get; private set; }

    /// <summary>
    /// Whether deflections or stresses are too small by more than the limit, and not merely too large.
    /// </summary>
    public bool IsOnUnsafeSide { get; private set; }

    /// <summary>
    /// How near a member is to snapping through. A shallow part of a large frame can approach its limit point while the
    /// frame's largest values stay the same. The measure is the smaller of two ratios in a compressed member: the
    /// growth of its slopes, and the work of N on the bowing strain over its strain energy. Both are w / 2h in a
    /// two-bar truss of rise h, and in an ordinary column one of them is small.
    /// </summary>
    private static double SnapThrough(
        StaticState state, Bar bar, ElementSlopes[] slopes, ElementSlopes[] increments, double[] bowing)
    {
        double squaredSlopes = 0, slopeGrowth = 0, work = 0, energy = 0;
        var (first, count) = state.Mesh.RangeOf(bar).GetOffsetAndLength(slopes.Length);
        for (int i = first; i < first + count; i++)
        {
            var element = slopes[i].Element;
            double normalForce = state.Elements[i].NormalForceAt(0.5), ea = element.Type.AxialStiffness;
            if (normalForce >= -Math.Max(state.ForceNoise, LeastStrain * ea))
                continue;
            squaredSlopes += element.Length * slopes[i].MeanProduct(slopes[i].SlopeAt);
            slopeGrowth += element.Length * slopes[i].MeanProduct(increments[i].SlopeAt);
            work -= element.Length * normalForce * bowing[i];
            energy += element.Length * normalForce * normalForce / ea;
            for (int q = 0; q < slopes[i].Motions.Length; q++)
            {
                double bending = BendingEnergy(element.Type.Laws[q].Section, slopes[i].Motions[q]);
                energy += element.Length * element.Type.Points[q].Weight * bending;
            }
        }

        return squaredSlopes > 0 ? Math.Max(0, Math.Min(slopeGrowth / squaredSlopes, work / energy)) : 0;
    }

    /// <summary>d′ + d₀′ at the quadrature points.</summary>
    private static PointYZ[] WithImperfection(ElementSlopes slopes, InitialShape? initial)
    {
        var rotation = initial?.RotationIn(slopes.Element);
        return [.. slopes.Element.Type.Points.Select((point, q) => rotation?.Invoke(point.At) is { } initialRotation
            ? slopes.SlopeAt(q) + new PointYZ(initialRotation.Z, -initialRotation.Y)
            : slopes.SlopeAt(q))];
    }

    private static GeneralizedStress OnSlopes(PointYZ force) => new() { OnSlope = new(force.Y, force.Z, 0) };

    /// <summary>κ·EI·κ, twice the energy of bending per length.</summary>
    private static double BendingEnergy(SectionStiffness section, in SectionMotion motion) =>
        section.StiffnessAlong(motion.Curvature.Lateral);

    private static int IndexOfLargest(ElementMaxima[] all, Func<ElementMaxima, double> value) =>
        Enumerable.Range(0, all.Length).MaxBy(i => value(all[i]));

    /// <summary>Keeps the largest change so far, and notes whether any is on the unsafe side.</summary>
    private void Consider(double change, Bar bar, bool isUnsafe)
    {
        IsOnUnsafeSide |= isUnsafe && change > Limit;
        if (Math.Abs(change) > Change)
            (Change, Member) = (Math.Abs(change), bar);
    }

    /// <summary>The largest values in one element.</summary>
    /// <param name="Deflection">Across the member.</param>
    /// <param name="Strain">From N, plus that from bending at the radius of gyration, which needs no outline.</param>
    /// <param name="Inclination">The slope of the axis.</param>
    /// <param name="Rotation">The same with the twist.</param>
    /// <param name="IsBent">Whether bending strains it at all.</param>
    private readonly record struct ElementMaxima(
        double Deflection, double Strain, double Inclination, double Rotation, bool IsBent)
    {
        public static ElementMaxima Of(ElementState state, SectionMotion[] motions, double addedForce)
        {
            ElementMaxima maxima = default;
            for (int q = 0; q < motions.Length; q++)
            {
                ref readonly var motion = ref motions[q];
                var section = state.Element.Type.Laws[q].Section;
                double axial = Math.Abs(state.NormalForceAt(state.Element.Type.Points[q].At) + addedForce);
                double bending = Math.Sqrt(BendingEnergy(section, motion) / section.EA);
                maxima = new(
                    Math.Max(maxima.Deflection, motion.Value.Lateral.Length),
                    Math.Max(maxima.Strain, axial / section.EA + bending),
                    Math.Max(maxima.Inclination, motion.Slope.Lateral.Length),
                    Math.Max(maxima.Rotation, motion.RotationVector.Length),
                    maxima.IsBent || bending > LeastStrain);
            }

            return maxima;
        }
    }
}
