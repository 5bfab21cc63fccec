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

    // An added axial force matters for the deflections once its strain is this share of the element's own.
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
        if (initial is null)
            StraightenTies(state, bowing, loadFactor: 1);
        ArmTerm.AddBowing(state, bowing);

        var before = ElementLoop.Map(elements.Length, i => ElementMaxima.Of(state.Elements[i], slopes[i].Motions, 0));

        // The displacements and the axial forces that the bowing strain adds.
        double[][] added = IncrementSolver.Solve(
            solver, ElementLoop.Map(elements.Length, i => IncrementSolver.Loads(elements[i], bowing[i])));
        double AddedForce(int i) => IncrementSolver.NormalForce(elements[i], added[i], bowing[i]);
        double[] forces = [.. Enumerable.Range(0, elements.Length).Select(AddedForce)];
        bool IsNoticeable(int i) => Math.Abs(forces[i]) / elements[i].Type.AxialStiffness
            > NoticeableForce * Math.Max(before[i].Strain, LeastStrain);
        if (Enumerable.Range(0, elements.Length).Any(IsNoticeable))
        {
            // The added axial force acts on the slopes that are there already: membrane action.
            added = IncrementSolver.Solve(solver, ElementLoop.Map(elements.Length, i => IncrementSolver.Loads(
                elements[i], bowing[i], [.. totalSlopes[i].Select(slope => OnSlopes(forces[i] * slope))])));
        }

        var increments = ElementLoop.Map(elements.Length, i => new ElementSlopes(elements[i], added[i]));
        var after = ElementLoop.Map(elements.Length, i => ElementMaxima.Of(
            state.Elements[i], [.. slopes[i].Motions.Zip(increments[i].Motions, (a, b) => a + b)], forces[i]));

        foreach (var structure in state.Model.Structures)
        {
            int[] own = [.. structure.Bars.SelectMany(bar => IndicesOf(state.Mesh, bar))];
            int mostDeflected = own.MaxBy(i => before[i].Deflection), mostStrained = own.MaxBy(i => after[i].Strain);

            // Tension that only takes load off a beam makes it deflect less. One linear step overshoots a large one.
            bool stiffens = forces[mostDeflected] > 0
                && slopes[mostDeflected].MeanProduct(increments[mostDeflected].SlopeAt) < 0;
            var effect = stiffens ? BowingEffect.MembraneAction : BowingEffect.Softening;
            double deflection = before[mostDeflected].Deflection, strain = own.Max(i => before[i].Strain);
            if (deflection > 0)
                Add(structure, elements[mostDeflected].Bar, own.Max(i => after[i].Deflection) / deflection - 1, effect);
            double addedStrain = after[mostStrained].Strain - strain;
            Add(structure, elements[mostStrained].Bar, addedStrain / Math.Max(strain, LeastStrain), effect);

            foreach (var bar in structure.Bars)
            {
                Add(structure, bar, SnapThrough(state, bar, slopes, increments, bowing), BowingEffect.Softening);

                // Small rotations take cos φ as 1. Twist counts only where it rotates a moment, in second order.
                double rotation = IndicesOf(state.Mesh, bar)
                    .Max(i => initial is not null && before[i].IsBent ? before[i].Rotation : before[i].Inclination);
                bool isTie =
                    IndicesOf(state.Mesh, bar).All(i => state.Elements[i].NormalForceAt(0.5) > state.ForceNoise);
                double cosineError = 1 - Math.Cos(Math.Min(rotation, Math.PI));
                Add(structure, bar, cosineError, isTie && initial is null ? BowingEffect.Sag : BowingEffect.Rotation);
            }
        }
    }

    /// <summary>The largest estimated relative change, as a magnitude.</summary>
    public double Change { get; private set; }

    /// <summary>The changes above the limit.</summary>
    public List<BowingChange> Excesses { get; } = [];

    /// <summary>
    /// First order ignores that tension reduces a member's sag from its chord, by 1 / (1 + N/Ncr). In a slender tie the
    /// bowing strain of that sag would be far too large, so it is reduced by the square of that factor, with N at a
    /// multiple of the loads.
    /// </summary>
    public static void StraightenTies(StaticState state, double[] bowing, double loadFactor)
    {
        foreach (var member in state.Members)
        {
            var (bar, tension) = (member.Bar, member.Elements.Min(element => element.NormalForceAt(0.5)));
            if (tension <= state.ForceNoise)
                continue;
            var offset =
                member.Shape.DisplacementAt(bar.Length).Translation - member.Shape.DisplacementAt(0).Translation;
            double ofChord = (offset.Y * offset.Y + offset.Z * offset.Z) / (2 * bar.Length * bar.Length);
            double euler =
                Math.PI * Math.PI * Math.Max(bar.Section.EIy, bar.Section.EIz) / (bar.Length * bar.Length);
            foreach (int i in IndicesOf(state.Mesh, bar))
                bowing[i] = ofChord + (bowing[i] - ofChord) / Math.Pow(1 + loadFactor * tension / euler, 2);
        }
    }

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
        foreach (int i in IndicesOf(state.Mesh, bar))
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
                double bending = BendingEnergy(element.Type.Laws[q].Section, element.Elastic(slopes[i].Motions[q]));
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

    private static IEnumerable<int> IndicesOf(FrameMesh mesh, Bar bar)
    {
        var (first, count) = mesh.RangeOf(bar).GetOffsetAndLength(mesh.Elements.Length);
        return Enumerable.Range(first, count);
    }

    private void Add(Structure structure, Bar bar, double change, BowingEffect effect)
    {
        Change = Math.Max(Change, Math.Abs(change));
        if (Math.Abs(change) > Limit)
            Excesses.Add(new(structure, bar, Math.Abs(change), change < 0 ? BowingEffect.MembraneAction : effect));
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
                double bending = Math.Sqrt(BendingEnergy(section, state.Element.Elastic(motion)) / section.EA);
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
