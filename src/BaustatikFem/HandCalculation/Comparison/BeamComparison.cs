namespace BaustatikFem;

/// <summary>The row for the critical moment of a single member, analysed in first order with its lowest mode.</summary>
internal sealed class BeamComparison(SingleSpan span)
{
    // Other internal forces below this share of My are within the tolerance, and count as absent.
    private const double NegligibleForce = 1e-4;

    // A zj below this share of the radius of gyration is the numerical error of a symmetric section.
    private const double NegligibleMonosymmetry = 1e-3;

    // C1 and the position of a load are taken as 1 and as midspan if they differ by no more than round-off.
    private const double UniformTolerance = 1e-6, CentralTolerance = 1e-9;

    // The ratio of the end moments is rounded to this many decimals, so that round-off is not printed.
    private const int RatioDecimals = 9;

    // C1 and C2 of the energy method with one sine half-wave.
    private const double UniformLoadC1 = 1.132, UniformLoadC2 = 0.459, CentralLoadC1 = 1.366, CentralLoadC2 = 0.554;

    private static readonly Phrase Method = "classical formula";

    /// <summary>True where the member is bent about y alone.</summary>
    public static bool Applies(SingleSpan span)
    {
        var largest = span.Bar.AbsMax;
        double others = largest.MomentZ + largest.Torque + largest.NormalForce * span.Bar.Length;
        return others < NegligibleForce * largest.MomentY;
    }

    public ComparisonRow Row() => new(
        "Critical moment", "M_cr", PhysicalDimension.Moment, Hand(), span.Bar.LateralTorsionalBuckling?.CriticalMoment);

    private Attempt Hand()
    {
        var s = span.Section;
        bool isOnForks = new[] { span.Bending(SingleSpan.AlongY), span.Bending(SingleSpan.AlongZ), span.Twisting() }
            .All(ends => ends?.Case == EulerCase.PinnedPinned);
        if (!isOnForks || span.Result.Frame.Plane is not null)
            return Attempt.Refused(
                Method, "The formula needs a fork at both ends, and a span that is free between them.");
        if (LateralTorsionalBuckling.Obstacle(s) is { } reason)
            return Attempt.Refused(Method, reason);
        if (MomentFactors() is not var (c1, c2, height))
            return Attempt.Refused(Method, "C1 is known here for end moments, one uniform load or one central load.");

        // A positive zj has the larger flange on the side of +z, which a negative My compresses.
        double sign = -Math.Sign(span.Bar.ForcesAt(span.Bar.Largest(f => Math.Abs(f.MomentY)).X).MomentY);
        double zj = Math.Abs(s.MonosymmetryZ ?? 0) > NegligibleMonosymmetry * Math.Sqrt(s.SecondMomentY / s.Area)
            ? s.MonosymmetryZ!.Value
            : 0;
        bool isUniform = Math.Abs(c1.Value - 1) < UniformTolerance;
        if (zj != 0 && !isUniform)
            return Attempt.Refused(Method, "For unequal flanges the formula holds under a uniform moment only.");

        var sheet = new Worksheet();
        sheet.Add("Factor for the course of the moment", "C_1", c1, PhysicalDimension.None);
        var moment = LateralTorsionalBuckling.CriticalMoment(
            s, span.Bar.Material, span.Bar.Length, c1.Value, c2, sign * height, sign * zj);
        sheet.Include(moment);
        return new(Method, sheet.Result, isUniform ? null : (Phrase)"C1 and C2 are approximations.");
    }

    /// <summary>
    /// C1, C2 and the load's z from the shear centre; null for other loads. C1 for end moments is Salvadori's formula.
    /// </summary>
    private (Term C1, double C2, double Height)? MomentFactors()
    {
        var loads = span.Result.LoadCase.Loads;
        double Height(MemberLoad load) => load.At is { } at ? at.Z - span.Section.ShearCentre!.Value.Z : 0;
        double length = span.Bar.Length, start = span.Bar.Start.MomentY, end = span.Bar.End.MomentY;
        switch (loads)
        {
            case [LineLoad { From: 0, EndAt: null } line]
                when (line.To ?? length) == length && (line.EndForce ?? line.Force) == line.Force:
                return (UniformLoadC1, UniformLoadC2, Height(line));
            case [PointLoad { Moment.Length: 0 } point] when Math.Abs(point.X / length - 0.5) < CentralTolerance:
                return (CentralLoadC1, CentralLoadC2, Height(point));
            case [_, ..] when loads.All(load => load is NodeLoad) && (start, end) != (0, 0):
                double ratio = Math.Abs(start) > Math.Abs(end) ? end / start : start / end;
                var psi = Term.Of("ψ", Math.Round(ratio, RatioDecimals));
                return (Term.Min(1.75 - 1.05 * psi + 0.3 * psi.Squared(), 2.5), 0, 0);
            default:
                return null;
        }
    }
}
