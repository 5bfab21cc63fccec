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

    /// <summary>
    /// Changes are measured against at least this strain, 0.2 N/mm² in steel, so that a frame without stresses has
    /// none.
    /// </summary>
    public const double LeastStrain = 1e-6;

    // An added axial force matters for the deflections once its strain is this share of the element's own.
    private const double NoticeableForce = Limit / 10;

    public BowingEstimate(StaticState state, SystemSolver solver, InitialShape? initial)
    {
        var elements = state.Mesh.Elements;
        var before = ElementLoop.Map(state.Elements, element => new ElementBowing(element, initial));
        double[] bowing = Array.ConvertAll(before, element => element.Strain);
        if (Array.TrueForAll(bowing, strain => strain == 0))
            return;
        if (initial is null)
            StraightenTies(state, bowing, loadFactor: 1);
        ArmTerm.AddBowing(state, bowing);

        // The displacements and the axial forces that the bowing strain adds.
        double[][] added = IncrementSolver.Solve(
            solver, ElementLoop.Map(elements.Length, i => IncrementSolver.Loads(elements[i], bowing[i])));
        double AddedForce(int i) => IncrementSolver.NormalForce(elements[i], added[i], bowing[i]);
        double[] forces = [.. Enumerable.Range(0, elements.Length).Select(AddedForce)];
        bool IsNoticeable(int i) => Math.Abs(forces[i]) / elements[i].Type.AxialStiffness
            > NoticeableForce * Math.Max(before[i].Maxima.Strain, LeastStrain);
        if (Enumerable.Range(0, elements.Length).Any(IsNoticeable))
        {
            // The added axial force acts on the slopes that are there already: membrane action.
            added = IncrementSolver.Solve(
                solver, ElementLoop.Map(elements.Length, i => before[i].MembraneLoads(bowing[i], forces[i])));
        }

        var after = ElementLoop.Map(elements.Length, i => before[i].After(added[i], forces[i]));
        double[] slopeGrowths = Array.ConvertAll(after, element => element.SlopeGrowth);

        foreach (var structure in state.Model.Structures)
        {
            int[] own = [.. structure.Bars.SelectMany(bar => IndicesOf(state.Mesh, bar))];
            int mostDeflected = own.MaxBy(i => before[i].Maxima.Deflection);
            int mostStrained = own.MaxBy(i => after[i].Maxima.Strain);

            // Tension that only takes load off a beam makes it deflect less. One linear step overshoots a large one.
            bool stiffens = forces[mostDeflected] > 0 && slopeGrowths[mostDeflected] < 0;
            var effect = stiffens ? BowingEffect.MembraneAction : BowingEffect.Softening;
            double deflection = before[mostDeflected].Maxima.Deflection, strain = own.Max(i => before[i].Maxima.Strain);
            double deflectionAfter = own.Max(i => after[i].Maxima.Deflection);
            if (deflection > 0)
                Add(structure, elements[mostDeflected].Bar, deflectionAfter / deflection - 1, effect);
            double addedStrain = after[mostStrained].Maxima.Strain - strain;
            Add(structure, elements[mostStrained].Bar, addedStrain / Math.Max(strain, LeastStrain), effect);

            foreach (var bar in structure.Bars)
            {
                Add(structure, bar, SnapThrough(state, bar, before, slopeGrowths, bowing), BowingEffect.Softening);

                // Small rotations take cos φ as 1. Twist counts only where it rotates a moment, in second order.
                double rotation = 0;
                foreach (ref readonly var element in before.AsSpan(state.Mesh.RangeOf(bar)))
                {
                    var (_, _, inclination, withTwist, isBent) = element.Maxima;
                    rotation = Math.Max(rotation, initial is not null && isBent ? withTwist : inclination);
                }

                bool isTie = LeastTension(state.Members[bar.Index]) > state.ForceNoise;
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
            var (bar, tension) = (member.Bar, LeastTension(member));
            if (tension <= state.ForceNoise)
                continue;
            var offset = member.Elements[^1].Shape.DisplacementAt(1).Translation
                - member.Elements[0].Shape.DisplacementAt(0).Translation;
            double ofChord = (offset.Y * offset.Y + offset.Z * offset.Z) / (2 * bar.Length * bar.Length);
            double euler =
                Math.PI * Math.PI * Math.Max(bar.Section.EIy, bar.Section.EIz) / (bar.Length * bar.Length);
            double stiffening = 1 + loadFactor * tension / euler;
            foreach (ref double strain in bowing.AsSpan(state.Mesh.RangeOf(bar)))
                strain = ofChord + (strain - ofChord) / (stiffening * stiffening);
        }
    }

    /// <summary>
    /// How near a member is to snapping through. A shallow part of a large frame can approach its limit point while the
    /// frame's largest values stay the same. The measure is the smaller of two ratios in a compressed member: the
    /// growth of its slopes, and the work of N on the bowing strain over its strain energy. Both are w / 2h in a
    /// two-bar truss of rise h, and in an ordinary column one of them is small.
    /// </summary>
    private static double SnapThrough(
        StaticState state, Bar bar, ElementBowing[] elements, double[] slopeGrowths, double[] bowing)
    {
        double squaredSlopes = 0, slopeGrowth = 0, work = 0, energy = 0;
        var range = state.Mesh.RangeOf(bar);
        for (int i = range.Start.Value; i < range.End.Value; i++)
        {
            var element = state.Mesh.Elements[i];
            double normalForce = state.Elements[i].NormalForceAt(0.5), ea = element.Type.AxialStiffness;
            if (normalForce >= -Math.Max(state.ForceNoise, LeastStrain * ea))
                continue;
            squaredSlopes += element.Length * elements[i].SquaredSlope;
            slopeGrowth += element.Length * slopeGrowths[i];
            work -= element.Length * normalForce * bowing[i];
            energy += element.Length * (normalForce * normalForce / ea + elements[i].BendingEnergy);
        }

        return squaredSlopes > 0 ? Math.Max(0, Math.Min(slopeGrowth / squaredSlopes, work / energy)) : 0;
    }

    private static double LeastTension(MemberState member) =>
        member.Elements.Min(element => element.NormalForceAt(0.5));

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
}
