namespace BaustatikFem;

/// <summary>Rotations a buckling mode into an imperfection.</summary>
internal static class ModeScaling
{
    /// <summary>The other loads, sways and bows among them, decide which way it points.</summary>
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
        double size = (summary.Kind is BucklingKind.Flexural or BucklingKind.FlexuralTorsional
            ? Eccentricity(shape, bars, critical.Factor, buckling.GeometricStiffness.State)
            : null) ?? LargestMovement(shape, bars);
        return shape.Times(imperfection.Amplitude / size);
    }

    /// <summary>
    /// The blend of the modes with this factor on which the loads do most work; null if they do none.
    /// </summary>
    private static Deformation? Unfavourable(CriticalShape critical, BucklingSolution buckling, LoadVectors loads)
    {
        // The modes have unit energy, so the work is an amplitude that compares with the root of the frame's energy.
        var state = buckling.GeometricStiffness.State;
        double noise = 1e-7 * Math.Sqrt(Math.Abs(new LoadVectors(state.Mesh, null, null).WorkOn(state.Shape)));
        var alike = buckling.Shapes
            .Where(
                other => Math.Abs(other.Factor / critical.Factor - 1) <= 1e-6 + Math.Max(other.Error, critical.Error))
            .Select(other => (other.Shape, Work: loads.WorkOn(other.Shape))).ToArray();
        return alike.All(mode => Math.Abs(mode.Work) <= noise)
            ? null
            : alike.Aggregate(critical.Shape.Times(0), (sum, mode) => sum.Plus(mode.Work, mode.Shape));
    }

    /// <summary>
    /// EI·η″ / Ncr at the critical section: where the mode bends most, in the member with the largest product of that
    /// moment and its compression. Null if the mode bends no compressed member.
    /// </summary>
    private static double? Eccentricity(Deformation shape, Bar[] bars, double factor, StaticState state)
    {
        var (moment, field) = bars.Select(bar => state.Members[bar.Index])
            .Where(field => field.Extremes.Compression > state.ForceNoise)
            .Select(field => (Moment: LargestMoment(shape.OfMember(field.Bar)), Field: field))
            .DefaultIfEmpty().MaxBy(member => member.Moment.Value * member.Field?.Extremes.Compression);
        if (field is null)
            return null;
        double there = -field.ForcesAt(moment.X).NormalForce, most = field.Extremes.Compression;
        double eccentricity = moment.Value / (factor * (there > most / 10 ? there : most));
        return eccentricity > 1e-4 * LargestMovement(shape, [field.Bar]) ? eccentricity : null;
    }

    private static MemberExtreme LargestMoment(MemberShape member) => MaximumSearch.Of(
        member.Sample((shape, t) => shape.Element.Type.Law.Stress(shape.MotionAt(t)).OnCurvature),
        moment => double.Hypot(moment.V, moment.W));

    private static double LargestMovement(Deformation shape, Bar[] bars) => bars.Max(bar => MaximumSearch.Of(
        shape.OfMember(bar).Sample((element, t) => element.DisplacementAt(t)),
        moved => Math.Abs(ModeSummary.Movement(moved, bar))).Value);
}
