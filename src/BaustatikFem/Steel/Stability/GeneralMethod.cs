using static BaustatikFem.Term;

namespace BaustatikFem;

/// <summary>
/// The general method of EN 1993-1-1 6.3.4, for members that Annex B does not cover. The plane is that of bending about
/// the major axis. αult,k is the load factor at which the worst section yields in that plane, with its imperfection and
/// second order; αcr,op is the one at which the member buckles out of it. Both curves are read at λ̄op and interpolated
/// by (6.66). The code has no minor moment here. It is added as in (6.62).
/// </summary>
/// <param name="basis">The member.</param>
/// <param name="frame">The frame.</param>
/// <param name="segment">The members that buckle together with it.</param>
/// <param name="column">The resistances to compression, if there is any.</param>
/// <param name="beam">The resistance to lateral-torsional buckling, if there is a major moment.</param>
internal sealed class GeneralMethod(
    DesignBasis basis, FrameStability frame, BucklingSegment segment, ColumnResistances? column, ResistanceTerms? beam)
{
    // Without a moment the column curves hold, and they allow for one imperfection at a time. The one in the plane
    // comes into αult,k gradually, and counts in full once the moment's share is this much of the compression's. No
    // code gives this figure; it only keeps a slight moment from changing the result by a jump.
    private const double Secondary = 0.1;

    private static readonly BucklingType[] OutOfPlane =
        [BucklingType.AboutMinor, BucklingType.Torsional, BucklingType.LateralTorsional];

    private readonly CheckSheet sheet = basis.Sheet;
    private readonly SteelSection section = basis.Section;

    /// <summary>Verifies the worst of the sections, each with the forces that go with it.</summary>
    public void Verify(IReadOnlyList<(DesignBasis Basis, PeakForces Forces)> sections)
    {
        basis.NoteRuleOfEurocode();
        var curves = new MemberBucklingCheck(basis, frame, segment);
        var critical = CriticalFactor();
        Term? ky = Amplification(section.Major, column?.Major), kz = Amplification(section.Minor, column?.Minor);
        double Size((DesignBasis Basis, PeakForces Forces) at)
        {
            var (n, my, mz) = Shares(new(sheet.Code), at.Basis, at.Forces);
            return Total(0, n is null ? null : n / InPlaneReduction, Times(ky, my), Times(kz, mz)).Value;
        }

        var (worst, forces) = sections.Count == 1 ? sections[0] : sections.MaxBy(Size);
        if (worst.Member.Station is not null)
            worst = TaperedSegment.Announced(worst, sheet);
        var (axial, major, minor) = Shares(sheet, worst, forces);
        (major, minor) = (Times(ky, major), Times(kz, minor));

        var gamma = basis.StabilityFactor;
        if (axial is not null)
        {
            sheet.Verify(
                new("Compression with bending, buckling about {0}", section.Major.Name),
                gamma * Total(axial / InPlaneReduction, major, minor), Clause.GeneralMethod);
            axial = WithImperfection(axial, major);
        }

        if (critical is null || (axial ?? major) is null)
            return;
        var ultimate = sheet.Add("Load factor in the plane", "α_ult,k", 1 / Total(axial, major), Clause.GeneralMethod);
        var slenderness = sheet.Add("Relative slenderness", "λ̄_op", Sqrt(ultimate / critical), Clause.GeneralMethod);
        Term? Reduced(Term? share, bool isBeam) => share is null ? null
            : curves.CurveOutOfPlane(isBeam, slenderness.Value) is { } curve
                ? share / curve.Reduction(sheet, isBeam ? "LT,op" : "op", slenderness)
                : share;
        sheet.Verify(
            "Buckling out of the plane, general method",
            gamma * Total(Reduced(axial, isBeam: false), Reduced(major, isBeam: true), minor), Clause.GeneralMethod);
    }

    private Term InPlaneReduction => field ??= Of($"χ_{section.Major.Name}", column?.Major.CurvePoint?.Reduction ?? 1);

    private static Term Total(params Term?[] parts) => parts.OfType<Term>().Aggregate((sum, next) => sum + next);

    private static Term? Times(Term? factor, Term? share) => factor is null || share is null ? share : factor * share;

    /// <summary>N/NRk and M/MRk about both axes. In class 4 the moments include N·eN.</summary>
    private static (Term? Axial, Term? Major, Term? Minor) Shares(CheckSheet sheet, DesignBasis at, PeakForces forces)
    {
        var compression = forces.Compression > 0 ? Of("N_Ed", forces.Compression) : null;
        Term? Bending(SectionAxis axis)
        {
            double moment = forces.MomentAbout(axis);
            var stress = moment > 0 ? Of($"M_{axis.Name},Ed", moment) / at.Modulus(axis) : null;
            if (compression is not null && at.Effective?.Eccentricity(axis) is var (arm, sense))
                stress = Total(stress, compression * arm / at.Modulus(axis, sense));
            return stress is null ? null : sheet.Add(
                "Share of the bending resistance", $"m_{axis.Name}", stress / at.Strength, Clause.GeneralMethod);
        }

        var axial = compression is null ? null : sheet.Add(
            "Share of the axial resistance", "n", compression / (at.CompressedArea * at.Strength),
            Clause.GeneralMethod);
        return (axial, Bending(at.Section.Major), Bending(at.Section.Minor));
    }

    /// <summary>
    /// k = 1/(1 − χ·N/Ncr). With it, N/(χ·NRk) + k·M/MRk = 1 is first yield of a bowed column under a moment, by second
    /// order. Beyond N = χ·NRk the member has failed, and k stays as it is there.
    /// </summary>
    private Term? Amplification(SectionAxis axis, ResistanceTerms? buckling)
    {
        if (buckling?.CurvePoint is not { } point)
            return null;
        var force = point.Action <= point.Resistance ? column!.Compression : buckling.Resistance;
        return sheet.Add(
            "Amplification of the moment", $"k_{axis.Name}",
            1 / (1 - Of($"χ_{axis.Name}", point.Reduction) * force / Of($"N_cr,{axis.Name}", point.CriticalValue)),
            Clause.GeneralMethod);
    }

    private Term WithImperfection(Term axial, Term? major)
    {
        if (major is null || InPlaneReduction.Value == 1)
            return axial;
        double weight = major.Value / (Secondary * axial.Value);
        return sheet.Add(
            "Share of the axial resistance, with the imperfection in the plane", "n_ip",
            weight >= 1 ? axial / InPlaneReduction : axial * (1 + Of("w", weight) * (1 / InPlaneReduction - 1)),
            Clause.GeneralMethod);
    }

    /// <summary>
    /// αcr,op; null where the member cannot buckle out of the plane. Dunkerley's sum of the separate critical values is
    /// a lower bound. Where those are the frame's own, its mode under all forces together gives the true factor.
    /// </summary>
    private Term? CriticalFactor()
    {
        var (compressed, bent) = (column?.OutOfPlane.CurvePoint, beam?.CurvePoint);
        if ((compressed ?? bent) is null)
            return null;
        var bound = 1 / Total(
            compressed is null ? null : column!.Compression / Of("N_cr", compressed.CriticalValue),
            bent is null ? null : Of("M_Ed", bent.Action) / Of("M_cr", bent.CriticalValue));
        bool isFromFrame = compressed is not null && bent is not null && !frame.IsSecondOrder
            && !Array.Exists(OutOfPlane, type => basis.Options.GivesCriticalValue(type, section))
            && basis.Options.BucklingLengthAbout(section.Major) is null;
        var together = !isFromFrame ? null : Array.Find(
            frame.Analyses.Under(BucklingEffect.All).Modes,
            mode => segment.Members.Any(member => Array.Exists(OutOfPlane, type => mode.Buckles(member, type))));
        return together?.Factor > bound.Value
            ? sheet.Given(
                "Critical factor out of the plane, from the frame's mode", "α_cr,op", together.Factor,
                Clause.GeneralMethod)
            : sheet.Add("Critical factor out of the plane, by Dunkerley's sum", "α_cr,op", bound, Clause.GeneralMethod);
    }
}
