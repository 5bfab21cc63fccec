namespace BaustatikFem;

/// <summary>
/// The equivalent uniform moment factors of a member: Cm of EN 1993-1-1, or ω of SIA 263. Wherever the code's rule does
/// not fit, the factor is 1, as for a uniform moment.
/// </summary>
internal sealed class MomentFactors(DesignBasis basis, BucklingSegment segment)
{
    // A span that is fixed at both ends has Lcr = 0.5·L. A clearly shorter one means that something holds it between.
    private const double ShortestWave = 0.45;

    // The note to Table B.3, for a member with a sway buckling mode. SIA 263 has no such value, so ω is 1 there.
    private const double SwayFactor = 0.9;

    // At this many intervals, sampling misses the peak of a diagram by at most 3 %.
    private const int Intervals = 32;

    // So a span whose largest sample is above this share of the segment's largest moment may hold that moment.
    private const double MayHoldPeak = 0.9;

    /// <summary>For bending about an axis, between the points that hold the member against that bending.</summary>
    public Term About(SectionAxis axis, BucklingResistance? buckling) => Find(
        basis.IsSia ? $"ω_{axis.Name}" : $"C_m{axis.Name}",
        axis.UsesValuesOfY ? basis.Options.MomentFactorY : basis.Options.MomentFactorZ,
        axis, axis, buckling, ofSway: basis.IsSia ? null : SwayFactor);

    /// <summary>CmLT: for the major moment, between the points that hold the member sideways.</summary>
    public Term LateralTorsional(BucklingResistance? minor) => Find(
        "C_mLT", basis.Options.LateralTorsionalMomentFactor, basis.Section.Major, basis.Section.Minor, minor, null);

    /// <summary>
    /// The factor for the moment about the axis <paramref name="bent"/>, over the spans between the points that
    /// restrain buckling about the axis <paramref name="held"/>. The worst span governs.
    /// </summary>
    private Term Find(
        string symbol, double? given, SectionAxis bent, SectionAxis held, BucklingResistance? buckling, double? ofSway)
    {
        var sheet = basis.Sheet;
        if (given is { } value)
            return sheet.Given("Equivalent moment factor, as given", symbol, value, Clause.MomentFactor);

        // A member that is cut from a sway frame shows the sway only by the buckling length that it is given.
        double? length = basis.Options.BucklingLengthAbout(held);
        var spans = segment.Spans(basis.Section.TypeAbout(held))
            .Select(span => span with { Sways = span.Sways || span.IsShorterThan(length ?? 0) });
        double largest = segment.Peak.MomentAbout(bent);
        var candidates = spans.Select(span =>
        {
            var diagram = new MomentDiagram(segment.Line.Moments(span, bent, Intervals));
            var factor = BucklesInOneHalfWave(span, held, buckling) ? diagram.Factor(sheet.Code) : null;
            if (span.Sways)
                factor = factor is not null && ofSway is { } least ? Term.Max(factor, least) : null;

            // The check uses the segment's largest moment, so a span with a smaller one counts in proportion.
            double share = diagram.Largest / largest;
            return (Factor: factor, Span: span, Share: share > MayHoldPeak ? 1 : share);
        });
        var (formula, worst, part) = candidates.MaxBy(found => (found.Factor?.Value ?? 1) * found.Share);
        if (formula is null && part == 1)
            return sheet.Given("Moment factor, taken as for a uniform moment", symbol, 1, Clause.MomentFactor);
        var scaled = part == 1 ? formula! : Term.Max((formula ?? 1) * Term.Of("m_span", part), MomentDiagram.Least);
        return worst.Sways
            ? sheet.Add("Equivalent moment factor of a member that sways", symbol, scaled, Clause.MomentFactor)
            : sheet.Add("Equivalent moment factor", symbol, scaled, Clause.MomentFactor);
    }

    /// <summary>
    /// The table holds for a span that buckles in one half-wave. A given buckling length below the span stands for
    /// braces that the model does not have, and the diagram between those is not known.
    /// </summary>
    private bool BucklesInOneHalfWave(LineSpan span, SectionAxis axis, BucklingResistance? buckling)
    {
        // Without compression there is no mode to tell, and only the span between rigid supports is certain.
        if (buckling is null)
            return segment.Peak.Compression == 0 && span.HasRigidEnds;
        double stiffness = basis.Member.Result.Material.YoungsModulus * axis.SecondMoment;
        bool isGiven = basis.Options.BucklingLengthAbout(axis) is not null;
        double bucklingLength = Math.PI * Math.Sqrt(stiffness / buckling.CriticalValue);
        return bucklingLength >= (isGiven ? 1 - LineSpan.Rounding : ShortestWave) * span.Length;
    }
}
