namespace BaustatikFem;

/// <summary>The rows for a single member under a force along its axis: Euler, twisting, and a bow.</summary>
internal sealed class ColumnComparison(SingleSpan span, CancellationToken cancellation)
{
    /// <summary>Enough to reach the first mode of each kind in most columns.</summary>
    private const int ModesSearched = 8;

    // A force is axial if its part across the member is below this share, which is round-off.
    private const double AxialTolerance = 1e-9;

    // The shear centre counts as lying on a principal axis within this share of the radius of gyration.
    private const double NegligibleEccentricity = 1e-3;

    // A mode's direction is read at this share of the length. It is near no simple fraction, where a low mode vanishes.
    private const double ProbePosition = 0.37;

    // Just below cos 45°.
    private const double LeastCosine = 0.7;

    private static readonly Phrase Euler = "Euler", Vlasov = "Vlasov";

    private readonly double rotation = span.Section.PrincipalAxes.NearestRotation;

    private FrameResult Result => span.Result;

    private IReadOnlyList<BucklingMode> Modes => field ??= Result.Buckling.Count >= ModesSearched
        ? Result.Buckling
        : span.Buckled(ModesSearched, cancellation).Buckling;

    private Phrase? Simplification =>
        Result.Frame.ShearDeformation ? (Phrase)"The hand formula leaves out shear deformation." : null;

    public static bool Applies(SingleSpan span) =>
        span.Bar.Start.NormalForce < 0 && span.Result.LoadCase.Loads.All(load =>
            load is NodeLoad { Moment.Length: 0, Force: var force } &&
            force.Cross(span.Bar.Axes.X).Length <= AxialTolerance * force.Length);

    public IEnumerable<ComparisonRow> Rows()
    {
        bool supportsDiffer = span.Bending(SingleSpan.AlongY) != span.Bending(SingleSpan.AlongZ);
        if (span.Section.ProductMoment != 0 && (supportsDiffer || Result.Frame.Plane is not null))
            return [Refused("Euler's formula needs a principal axis, or the same supports along y and z.")];
        int[] axes = [.. new[] { SingleSpan.AlongY, SingleSpan.AlongZ }.Where(IsFreeAlong)];
        if (axes.Length == 0 || axes.Any(axis => span.Bending(axis) is null))
            return [Refused("The supports are none of Euler's cases.")];

        Flexure[] all = [.. axes.Select(FlexureAlong).OrderBy(flexure => flexure.Force.Value)];
        Flexure[] coupled = [.. all.Where(flexure => flexure.Offset.Value != 0)], pure = [.. all.Except(coupled)];
        var rows = pure.SelectMany(flexure => FlexuralRows(flexure, withShape: flexure == pure[0]));
        return Result.Frame.Plane is null
            ? [.. rows, TwistingRow(coupled), .. BowRows(pure)]
            : [.. rows, .. BowRows(pure)];
    }

    private static ComparisonRow Refused(Phrase reason) =>
        new("Critical force", "N_cr", PhysicalDimension.Force, Attempt.Refused(Euler, reason), null);

    /// <summary>False where the plane of a plane frame prevents the deflection along a member axis.</summary>
    private bool IsFreeAlong(int axis) => Result.Frame.Plane switch
    {
        null => true,
        FramePlane.XZ => span.Bar.Axes[axis].Y == 0,
        FramePlane.XY => span.Bar.Axes[axis].Z == 0,
        _ => span.Bar.Axes[axis].X == 0,
    };

    /// <summary>
    /// Deflection along the principal axis nearest to y (1) or z (2), which is bending about the other.
    /// </summary>
    private Flexure FlexureAlong(int axis)
    {
        var s = span.Section;
        var direction = axis == SingleSpan.AlongY ? PointYZ.Polar(rotation) : PointYZ.Polar(rotation).Left;
        double inertia = s.SecondMomentZ * direction.Y * direction.Y + s.SecondMomentY * direction.Z * direction.Z +
            2 * s.ProductMoment * direction.Y * direction.Z;
        string name = s.ProductMoment == 0
            ? (axis == SingleSpan.AlongY ? "z" : "y")
            : 2 * inertia > s.SecondMomentY + s.SecondMomentZ ? "1" : "2";
        var ends = span.Bending(axis)!.Value;
        var column = new EulerColumn(ends.Case, span.Bar.Material.YoungsModulus, inertia, span.Bar.Length);

        var sheet = new Worksheet(column.BucklingLength.Steps);
        sheet.Add(new("Critical force about axis {0}", name), "N_cr," + name, column.CriticalForce.Steps[^1].Term!,
            PhysicalDimension.Force);
        double offset = Result.Frame.Plane is null ? direction.Cross(s.ShearCentre!.Value - s.Centroid) : 0;
        bool isCentred = Math.Abs(offset) < NegligibleEccentricity * Math.Sqrt(inertia / s.Area);
        return new(name, direction, ends, column, sheet.Result, Term.Of("e_" + name, isCentred ? 0 : Math.Abs(offset)));
    }

    private IEnumerable<ComparisonRow> FlexuralRows(Flexure flexure, bool withShape)
    {
        var mode = Modes.Select(OfMember).FirstOrDefault(part => BendsAs(part, flexure));
        yield return ModeRow(
            new("Critical force about axis {0}", flexure.Axis), Euler, flexure.Force, mode?.CriticalForce);
        if (!withShape || mode is null)
            yield break;
        yield return ModeRow("Buckling length", Euler, flexure.Column.BucklingLength, mode.BucklingLength);
        var found = mode.InflectionPoints.Select(x => flexure.Ends.IsReversed ? span.Bar.Length - x : x).Order();
        Phrase quantity = flexure.Ends.IsReversed ? "Inflection point, from the end" : "Inflection point";
        foreach (var (hand, x) in flexure.Column.InflectionPoints.Zip(found))
            yield return ModeRow(quantity, Euler, hand, x);
    }

    private ComparisonRow TwistingRow(Flexure[] coupled)
    {
        Phrase quantity = coupled.Length == 0
            ? "Critical force for twisting"
            : "Critical force for bending and twisting";
        double? found = Modes.Select(OfMember).FirstOrDefault(part => part.Kind != BucklingKind.Flexural ||
            Array.Exists(coupled, flexure => BendsAs(part, flexure)))?.CriticalForce;
        if (span.Twisting() is not { } ends || coupled.Any(flexure => flexure.Ends != ends))
        {
            var refusal = Attempt.Refused(
                Vlasov, "The formula needs twist and warping held like deflection and slope.");
            return new(quantity, "N_cr", PhysicalDimension.Force, refusal, found);
        }
        var (force, radius) = TorsionalBuckling.Pure(
            span.Section, span.Bar.Material, new EulerColumn(ends.Case, 1, 1, span.Bar.Length).BucklingLength);
        if (coupled.Length > 0)
            force = TorsionalBuckling.Coupled(
                force, radius, [.. coupled.Select(flexure => (flexure.Force, flexure.Offset))]);
        return ModeRow(quantity, Vlasov, force, found);
    }

    private IEnumerable<ComparisonRow> BowRows(Flexure[] pure)
    {
        if (Result.LoadCase is not { SecondOrder: true, Imperfections: [_, ..] imperfections })
            return [];
        if (imperfections is [ModeImperfection { Mode: 1 } bow] && Modes.Count > 0 &&
            Array.Find(pure, flexure => BendsAs(OfMember(Modes[0]), flexure)) is { Axis: "y" or "z" } flexure)
        {
            return new BowComparison(span, flexure.Force, flexure.Axis == "y", Math.Abs(bow.Amplitude), cancellation)
                .Rows();
        }
        Phrase reason = "The formula needs one bow, in the shape of a first mode that only bends about y or z.";
        var refusal = Attempt.Refused("Ayrton-Perry", reason);
        return [new("Second-order moment", "M", PhysicalDimension.Moment, refusal, null)];
    }

    private static MemberBuckling OfMember(BucklingMode mode) => mode.Members.Values.Single();

    /// <summary>
    /// Whether a mode bends in a direction. Of two modes with the same force, one is within 45° of it.
    /// </summary>
    private bool BendsAs(MemberBuckling mode, Flexure flexure)
    {
        var deflection = mode.LocalDisplacementAt(ProbePosition * span.Bar.Length).Translation;
        return mode.Kind == BucklingKind.Flexural &&
            Math.Abs(flexure.Direction.Dot((deflection.Y, deflection.Z))) > LeastCosine * deflection.Length;
    }

    private ComparisonRow ModeRow(Phrase quantity, Phrase method, HandValue hand, double? found)
    {
        var remark = found is null ? new("This mode is not among the lowest {0}.", Modes.Count) : Simplification;
        return new(quantity, new(method, hand, remark), found);
    }

    /// <summary>Bending about one principal axis, and the shear centre's offset along that axis.</summary>
    private sealed record Flexure(
        string Axis, PointYZ Direction, (EulerCase Case, bool IsReversed) Ends, EulerColumn Column,
        HandValue Force, Term Offset);
}
