namespace BaustatikFem;

/// <summary>
/// Estimates what first- and second-order theory both leave out. The axial strain is u′ + ½d′² + d₀′·d′, where d is the
/// deflection and d₀ the imperfection, but both theories take u′ alone. The rest, the bowing strain, makes a shallow
/// truss snap through, and stretches a beam whose ends cannot move. It is applied here as an initial strain.
/// </summary>
internal sealed class BowingEstimate
{
    /// <summary>The relative change above which a result is not to be relied on.</summary>
    public const double Limit = 0.05;

    // Changes are measured against at least this strain, 0.2 N/mm² in steel, so that a frame without stresses has none.
    private const double LeastStrain = 1e-6;

    // An added axial force matters for the deflections once its strain is this share of the largest: a tenth of the limit.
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

        var before = ElementLoop.Map(elements.Length, i => Peaks.Of(state.Elements[i], slopes[i].Motions, 0));
        double largestStrain = Math.Max(before.Max(peaks => peaks.Strain), LeastStrain);
        double[][] added = IncrementSolver.Solve(
            solver, ElementLoop.Map(elements.Length, i => IncrementSolver.Loads(elements[i], bowing[i])));
        double AddedForce(int i) => IncrementSolver.NormalForce(elements[i], added[i], bowing[i]);
        double[] forces = [.. Enumerable.Range(0, elements.Length).Select(AddedForce)];
        if (forces.Where((force, i) => Math.Abs(force) / elements[i].Bar.Section.EA > NoticeableForce * largestStrain)
            .Any())
        {
            // The added axial force acts on the slopes that are there already: membrane action.
            added = IncrementSolver.Solve(solver, ElementLoop.Map(elements.Length, i => IncrementSolver.Loads(
                elements[i], bowing[i], [.. totalSlopes[i].Select(slope => OnSlopes(forces[i] * slope))])));
        }

        var increments = ElementLoop.Map(elements.Length, i => new ElementSlopes(elements[i], added[i]));
        var after = ElementLoop.Map(elements.Length, i => Peaks.Of(
            state.Elements[i], [.. slopes[i].Motions.Zip(increments[i].Motions, (a, b) => a + b)], forces[i]));

        int mostDeflected = IndexOfLargest(before, peaks => peaks.Deflection);
        double deflection = before[mostDeflected].Deflection;
        double deflectionChange = after.Max(peaks => peaks.Deflection) / deflection - 1;
        double strainChange = (after.Max(peaks => peaks.Strain) - before.Max(peaks => peaks.Strain)) / largestStrain;

        // Tension that only takes load off a beam makes it deflect less. One linear step overshoots where it is large.
        bool stiffens = forces[mostDeflected] > 0 && slopes[mostDeflected].MeanProduct(increments[mostDeflected].SlopeAt) < 0;
        Consider(deflection > 0 ? deflectionChange : 0, elements[mostDeflected].Bar, isUnsafe: !stiffens);
        Consider(strainChange, elements[IndexOfLargest(after, peaks => peaks.Strain)].Bar, isUnsafe: !stiffens);
        foreach (var bar in state.Model.Bars)
            Consider(SnapThrough(state, bar, slopes, increments, bowing), bar, isUnsafe: true);

        // Small rotations take cos φ as 1. Twist counts only where it turns a moment, and only second order sees that.
        double Rotation(Peaks peaks) => initial is not null && peaks.IsBent ? peaks.Rotation : peaks.Inclination;
        int mostTurned = IndexOfLargest(before, Rotation);
        Consider(1 - Math.Cos(Math.Min(Rotation(before[mostTurned]), Math.PI)), elements[mostTurned].Bar, isUnsafe: true);
    }

    /// <summary>The estimated relative change of the largest deflection or stress, as a magnitude.</summary>
    public double Change { get; private set; }

    /// <summary>The member where it shows.</summary>
    public Bar? Member { get; private set; }

    /// <summary>Whether deflections or stresses are too small by more than the limit, and not merely too large.</summary>
    public bool IsOnUnsafeSide { get; private set; }

    /// <summary>
    /// A shallow part of a large frame can near its limit point while the largest values stay the same. It shows in a
    /// compressed member that turns further, and in which the bowing strain does a real share of the work. Both ratios
    /// are w / 2h in a two-bar truss of rise h, and in an ordinary column one of them is small.
    /// </summary>
    private static double SnapThrough(
        StaticState state, Bar bar, ElementSlopes[] slopes, ElementSlopes[] increments, double[] bowing)
    {
        double squares = 0, growth = 0, work = 0, energy = 0;
        var (first, count) = state.Mesh.RangeOf(bar).GetOffsetAndLength(slopes.Length);
        for (int i = first; i < first + count; i++)
        {
            var element = slopes[i].Element;
            double normalForce = state.Elements[i].NormalForceAt(0.5);
            if (normalForce >= -Math.Max(state.ForceNoise, LeastStrain * bar.Section.EA))
                continue;
            squares += element.Length * slopes[i].MeanProduct(slopes[i].SlopeAt);
            growth += element.Length * slopes[i].MeanProduct(increments[i].SlopeAt);
            work -= element.Length * normalForce * bowing[i];
            energy += element.Length * normalForce * normalForce / bar.Section.EA;
            for (int q = 0; q < slopes[i].Motions.Length; q++)
                energy += element.Length * element.Type.Points[q].Weight * BendingEnergy(bar, slopes[i].Motions[q]);
        }

        return squares > 0 ? Math.Max(0, Math.Min(growth / squares, work / energy)) : 0;
    }

    private static PointYZ[] WithImperfection(ElementSlopes slopes, InitialShape? initial)
    {
        var rotation = initial?.RotationIn(slopes.Element);
        return [.. slopes.Element.Type.Points.Select((point, q) => rotation?.Invoke(point.At) is { } turned
            ? slopes.SlopeAt(q) + new PointYZ(turned.Z, -turned.Y)
            : slopes.SlopeAt(q))];
    }

    private static GeneralizedStress OnSlopes(PointYZ force) => new() { OnSlope = new(force.Y, force.Z, 0) };

    /// <summary>κ·EI·κ, twice the energy of bending per length.</summary>
    private static double BendingEnergy(Bar bar, in SectionMotion motion) =>
        bar.Section.StiffnessAlong(motion.Curvature.Lateral);

    private static int IndexOfLargest(Peaks[] all, Func<Peaks, double> value) =>
        Enumerable.Range(0, all.Length).MaxBy(i => value(all[i]));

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
    private readonly record struct Peaks(
        double Deflection, double Strain, double Inclination, double Rotation, bool IsBent)
    {
        public static Peaks Of(ElementState state, SectionMotion[] motions, double addedForce)
        {
            var bar = state.Element.Bar;
            Peaks peaks = default;
            for (int q = 0; q < motions.Length; q++)
            {
                ref readonly var motion = ref motions[q];
                double axial = Math.Abs(state.NormalForceAt(state.Element.Type.Points[q].At) + addedForce);
                double bending = Math.Sqrt(BendingEnergy(bar, motion) / bar.Section.EA);
                peaks = new(
                    Math.Max(peaks.Deflection, motion.Value.Lateral.Length),
                    Math.Max(peaks.Strain, axial / bar.Section.EA + bending),
                    Math.Max(peaks.Inclination, motion.Slope.Lateral.Length),
                    Math.Max(peaks.Rotation, motion.RotationVector.Length),
                    peaks.IsBent || bending > LeastStrain);
            }

            return peaks;
        }
    }
}
