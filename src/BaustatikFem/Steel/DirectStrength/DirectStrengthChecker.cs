using static BaustatikFem.DirectStrengthCurves;
using static BaustatikFem.Term;

namespace BaustatikFem;

/// <summary>
/// Checks one cold-formed member by the Direct Strength Method of AISI S100-16, with the factors of LRFD: axial force,
/// bending about each axis, and their linear sum. The local and distortional loads come from the signature curves.
/// </summary>
internal sealed class DirectStrengthChecker(
    LoadedMember member, FrameStability frame, FrameVerification wholeFrame, CheckOptions options,
    CancellationToken cancellation)
{
    private const double CompressionFactor = 0.85, BendingFactor = 0.9, TensionFactor = 0.9;

    /// <summary>Below this share of Pcre, the compression raises the moments by less than 5 %.</summary>
    private const double NegligibleAmplification = 0.05;

    private readonly CheckSheet sheet = new(DesignCode.AisiS100);
    private readonly SteelSection section = member.Section;
    private double? compressionResistance, bendingResistance;

    private WallBuckling Walls => WallBuckling.Of((SectionResult)section.Properties, member.Result.Material);

    public MemberCheck Run()
    {
        DirectStrengthScope scope = new(sheet, member, options);
        var fy = scope.YieldStrength();
        try
        {
            if (fy is not null)
            {
                wholeFrame.VerifyTheory(sheet, member);
                scope.VerifyShearAndTorsion(fy.Value);
                Verify(fy);
                wholeFrame.VerifyStability(sheet, member);
                sheet.Warnings.AddRange(frame.Analyses.Warnings);
            }
        }
        catch (NoSolutionException fault)
        {
            sheet.Refuse(new("The check could not be completed: {0}", fault.Message));
        }

        return new(sheet)
        {
            YieldStrength = fy?.Value,
            CompressionResistance = compressionResistance,
            BendingResistance = bendingResistance,
        };
    }

    private void Verify(Term fy)
    {
        BucklingSegment segment = new(member, frame);
        GlobalCriticalLoads global = new(sheet, member, frame, segment, options);
        Term?[] axial = [VerifyCompression(fy, segment.Peak.Compression, global), VerifyTension(fy)];
        if (member.Peak.IsBent && section.HasSkewAxes)
        {
            sheet.Refuse("The Direct Strength Method does not cover bending where y and z are not principal axes.");
            return;
        }

        Term?[] ratios =
        [
            axial.MaxBy(ratio => ratio?.Value), VerifyBending(fy, section.Major, global),
            VerifyBending(fy, section.Minor, global),
        ];
        if (ratios.OfType<Term>().ToArray() is { Length: > 1 } present)
            sheet.Verify("Linear sum of axial force and bending", Sum(present), Section("H1"));
    }

    private Term? VerifyCompression(Term fy, double largest, GlobalCriticalLoads global)
    {
        if (largest == 0)
            return null;
        var (clause, force) = (Section("E1"), PhysicalDimension.Force);
        var action = sheet.Given("Largest compression between held points", "P", largest, clause, force);
        var yield = sheet.Add("Value at first yield", "P_y", section.Area * fy, clause, force);
        var critical = global.Force();
        var nominal = Nominal(yield, critical, new() { NormalForce = -1 }, isBeam: false);
        var resistance = sheet.Add("Design strength", "φP_n", Of("φ_c", CompressionFactor) * nominal, clause, force);
        compressionResistance = resistance.Value;
        if (member.Peak.IsBent && !frame.IsSecondOrder && largest > NegligibleAmplification * critical?.Value)
        {
            sheet.Assume(
                "The moments are those of first order, but AISI S100 asks for second order. The compression may raise "
                + "them by more than 5 %: set 'order' to 2.");
        }

        return sheet.Verify("Strength in compression", action / resistance, clause);
    }

    private Term? VerifyTension(Term fy)
    {
        if (member.Largest(forces => forces.NormalForce) is not (> 0 and var largest))
            return null;
        var action = sheet.Given("Largest tension", "T", largest, Section("D2"), PhysicalDimension.Force);
        return sheet.Verify(
            "Yielding in tension", action / (Of("φ_t", TensionFactor) * section.Area * fy), Section("D2"));
    }

    /// <summary>The larger ratio of the two senses of bending, which compress different walls.</summary>
    private Term? VerifyBending(Term fy, SectionAxis axis, GlobalCriticalLoads global)
    {
        var (clause, moment, component) = (Section("F1"), PhysicalDimension.Moment, axis.UsesValuesOfY ? 1 : 2);
        Term? worst = null;
        foreach (int sign in (int[])[1, -1])
        {
            double largest = member.Largest(forces => sign * ForceMix.Component(forces, component), member.Length);
            if (largest == 0)
                continue;
            Phrase title = sign > 0
                ? new("Largest positive moment about {0}", axis.Name)
                : new("Largest negative moment about {0}", axis.Name);
            var action = sheet.Given(title, "M", largest, clause, moment);
            var yield = sheet.Add("Value at first yield", "M_y", section.Modulus(axis, 3) * fy, clause, moment);
            var nominal = Nominal(yield, global.Moment(axis), ForceMix.Only(component, sign), isBeam: true);
            var resistance = sheet.Add("Design strength", "φM_n", Of("φ_b", BendingFactor) * nominal, clause, moment);
            var ratio = sheet.Verify(new("Strength in bending about {0}", axis.Name), action / resistance, clause);
            if (ratio.Value <= worst?.Value)
                continue;
            worst = ratio;
            if (axis == section.Major || member.Peak.MomentAbout(section.Major) == 0)
                bendingResistance = resistance.Value;
        }

        return worst;
    }

    /// <summary>Pn or Mn: the least of the global, the local and the distortional strength.</summary>
    private Term Nominal(Term yield, Term? globalCritical, SectionForces unitForce, bool isBeam)
    {
        var curve = Walls.CurveOf(unitForce, cancellation);
        sheet.Warnings.AddRange(curve.Warnings);
        DirectStrengthCurves curves = new(sheet, isBeam);
        var (letter, dimension) = isBeam ? ("M", PhysicalDimension.Moment) : ("P", PhysicalDimension.Force);
        Term Critical(Phrase title, string index, double value) =>
            sheet.Given(title, $"{letter}_cr{index}", value, Section("Appendix 2"), dimension);

        List<Term> strengths = [curves.Global(yield, globalCritical)];
        if ((curve.Local?.Factor ?? LocalWithoutMinimum(curve)) is { } local)
            strengths.Add(curves.Local(strengths[0], Critical("Critical value of local buckling", "l", local)));
        if (curve.Distortional is { } distortional)
        {
            Phrase title = distortional.IsMinimum
                ? "Critical value of distortional buckling"
                : (Phrase)"Critical value of distortional buckling, where the curve has no minimum";
            strengths.Add(curves.Distortional(yield, Critical(title, "d", distortional.Factor)));
        }

        var clause = Section(isBeam ? "F1" : "E1");
        return sheet.Add("Nominal strength", $"{letter}_n", Min([.. strengths]), clause, dimension);
    }

    private double? LocalWithoutMinimum(SignatureCurve curve)
    {
        sheet.Assume("A signature curve has no local minimum. Its lowest local mode is taken in its place.");
        return curve.LocalWithoutMinimum;
    }
}
