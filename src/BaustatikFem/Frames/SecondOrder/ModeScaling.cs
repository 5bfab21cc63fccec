namespace BaustatikFem;

/// <summary>
/// Scales a buckling mode η to an imperfection. As in EN 1993-1-1 5.3.2(11), a flexural mode is scaled so that EI·η″ /
/// Ncr = e0 in the critical section. Any other mode is scaled so that its largest displacement is e0.
/// </summary>
internal static class ModeScaling
{
    // Loads that excite a mode by less than this share of the frame's deformation do so by round-off only.
    private const double NegligibleAmplitude = 1e-7;

    // Factors count as equal if they agree to within their errors plus this share.
    private const double SameFactor = 1e-6;

    // Where N at the critical section is below a tenth of the member's largest, the largest is used. Dividing by an N
    // near zero would scale the imperfection away.
    private const double LargestOverLocalForce = 10;

    // A member whose eccentricity is below this share of its movement only rotates as a rigid bar.
    private const double LeastBending = 1e-4;

    /// <summary>
    /// The scaled mode. It points the way in which the other loads, sways and bows deflect the frame.
    /// </summary>
    public static Deformation Shape(
        ModeImperfection imperfection, BucklingSolution buckling, LoadVectors loads, AnalysisRun run)
    {
        if (imperfection.Mode > buckling.Shapes.Length)
        {
            throw new NoSolutionException(
                $"{run.Label} has no buckling mode {imperfection.Mode} to give its imperfection a shape, because too "
                + "little of the frame is in compression. Use a sway or a bow.")
            {
                Subject = run.Subject,
            };
        }

        var critical = buckling.Shapes[imperfection.Mode - 1];
        var unfavourable = Unfavourable(critical, buckling, loads);
        var summary = new ModeSummary(
            critical with { Shape = unfavourable ?? critical.Shape }, imperfection.Mode, buckling.GeometricStiffness);
        var shape = unfavourable ?? summary.Shape;
        Bar[] bars = [.. shape.Mesh.Model.Bars.Where(bar => summary.Members[bar.Member.Name].TakesPart)];
        bool bends = summary.Kind is BucklingKind.Flexural or BucklingKind.FlexuralTorsional;
        var firstOrder = buckling.GeometricStiffness.State;
        double? eccentricity = bends ? Eccentricity(shape, bars, critical.Factor, firstOrder) : null;
        double size = eccentricity ?? LargestMovement(shape, bars);
        return shape.Times(imperfection.Amplitude / size);
    }

    /// <summary>The member with the largest product of its compression and the mode's moment; null if none.</summary>
    public static Bar? CriticalMember(Deformation shape, IEnumerable<Bar> bars, StaticState state)
    {
        double Compression(Bar bar) => state.Members[bar.Index].Extremes.Compression;
        return bars.Where(bar => Compression(bar) > state.ForceNoise)
            .MaxBy(bar => LargestMoment(shape.OfMember(bar)).Value * Compression(bar));
    }

    /// <summary>
    /// The linear combination of the modes with this factor on which the loads do most work; null if they do none.
    /// </summary>
    private static Deformation? Unfavourable(CriticalShape critical, BucklingSolution buckling, LoadVectors loads)
    {
        // The modes have unit energy, so the work is an amplitude that compares with the root of the frame's energy.
        var state = buckling.GeometricStiffness.State;
        double energy = new LoadVectors(state.Mesh, null, null).WorkOn(state.Shape);
        double noise = NegligibleAmplitude * Math.Sqrt(Math.Abs(energy));
        bool HasSameFactor(CriticalShape other) =>
            Math.Abs(other.Factor / critical.Factor - 1) <= SameFactor + Math.Max(other.Error, critical.Error);
        var alike = buckling.Shapes.Where(HasSameFactor)
            .Select(other => (other.Shape, Work: loads.WorkOn(other.Shape))).ToArray();
        return alike.All(mode => Math.Abs(mode.Work) <= noise)
            ? null
            : alike.Aggregate(critical.Shape.Times(0), (sum, mode) => sum.Plus(mode.Work, mode.Shape));
    }

    /// <summary>
    /// EI·η″ / Ncr at the critical section: where the mode bends the <see cref="CriticalMember"/> most. Null if the
    /// mode bends no compressed member.
    /// </summary>
    private static double? Eccentricity(Deformation shape, Bar[] bars, double factor, StaticState state)
    {
        if (CriticalMember(shape, bars, state) is not { } bar)
            return null;
        var (critical, moment) = (state.Members[bar.Index], LargestMoment(shape.OfMember(bar)));
        double local = -critical.ForcesAt(moment.X).NormalForce, largest = critical.Extremes.Compression;
        double compression = local > largest / LargestOverLocalForce ? local : largest;
        double eccentricity = moment.Value / (factor * compression);
        return eccentricity > LeastBending * LargestMovement(shape, [critical.Bar]) ? eccentricity : null;
    }

    private static MemberExtreme LargestMoment(MemberShape member) => MaximumSearch.Of(
        member.Sample((shape, t) => shape.Element.Type.LawAt(t).Stress(shape.MotionAt(t)).OnCurvature),
        moment => double.Hypot(moment.V, moment.W));

    private static double LargestMovement(Deformation shape, Bar[] bars) => bars.Max(bar => MaximumSearch.Of(
        shape.OfMember(bar).Sample((element, t) => element.DisplacementAt(t)),
        moved => Math.Abs(ModeSummary.Movement(moved, bar))).Value);
}
