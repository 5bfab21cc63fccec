namespace BaustatikFem;

/// <summary>
/// Cm, or SIA's ω, of a member. Wherever the code's rule does not fit, it is that of a uniform moment.
/// </summary>
internal sealed class MomentFactors(DesignBasis basis, BucklingStretch stretch)
{
    // Clamped at both ends, a span buckles over half its length. Shorter waves mean that more holds it than its ends.
    private const double ShortestWave = 0.45;

    private const int Intervals = 32;

    /// <summary>For bending about an axis, between the points that hold the member against that bending.</summary>
    public Term About(SectionAxis axis, BucklingResistance? buckling) => Find(
        basis.IsSia ? $"ω_{axis.Name}" : $"C_m{axis.Name}",
        axis.TakesY ? basis.Options.MomentFactorY : basis.Options.MomentFactorZ,
        axis, axis, buckling, ofSway: basis.IsSia ? null : 0.9);

    /// <summary>CmLT: for the major moment, between the points that hold the member sideways.</summary>
    public Term LateralTorsional(BucklingResistance? minor) => Find(
        "C_mLT", basis.Options.LateralTorsionalMomentFactor, basis.Section.Major, basis.Section.Minor, minor, null);

    private Term Find(
        string symbol, double? given, SectionAxis bent, SectionAxis held, BucklingResistance? buckling, double? ofSway)
    {
        var sheet = basis.Sheet;
        if (given is { } value)
            return sheet.Given("Equivalent moment factor, as given", symbol, value, Clause.MomentFactor);

        // A member that is cut from a sway frame shows the sway only by the buckling length that it is given.
        double? length = basis.Options.BucklingLengthAbout(held);
        var spans = stretch.Spans(basis.Section.TypeAbout(held))
            .Select(span => span with { Sways = span.Sways || span.IsShorterThan(length ?? 0) });
        double largest = stretch.Peak.MomentAbout(bent);
        var candidates = spans.Select(span =>
        {
            var diagram = new MomentDiagram(stretch.Line.Moments(span, bent, Intervals));
            var factor = IsOneWave(span, held, buckling) ? diagram.Factor(sheet.Code) : null;
            if (span.Sways)
                factor = factor is not null && ofSway is { } least ? Term.Max(factor, least) : null;

            // Sampling misses a peak by far less than this, and such a span counts in full.
            double share = diagram.Largest / largest;
            return (Factor: factor, Span: span, Share: share > 0.9 ? 1 : share);
        });
        var (formula, worst, part) = candidates.MaxBy(found => (found.Factor?.Value ?? 1) * found.Share);
        if (formula is null && part == 1)
            return sheet.Given("Moment factor, taken as for a uniform moment", symbol, 1, Clause.MomentFactor);
        var scaled = part == 1 ? formula! : Term.Max((formula ?? 1) * Term.Of("m_span", part), 0.4);
        return worst.Sways
            ? sheet.Add("Equivalent moment factor of a member that sways", symbol, scaled, Clause.MomentFactor)
            : sheet.Add("Equivalent moment factor", symbol, scaled, Clause.MomentFactor);
    }

    /// <summary>A given buckling length below the span stands for braces that the model does not have.</summary>
    private bool IsOneWave(LineSpan span, SectionAxis axis, BucklingResistance? buckling)
    {
        // Without compression there is no mode to tell, and only the span between rigid supports is certain.
        if (buckling is null)
            return stretch.Peak.Compression == 0 && span.HasRigidEnds;
        double stiffness = basis.Member.Result.Material.YoungsModulus * axis.SecondMoment;
        bool isGiven = basis.Options.BucklingLengthAbout(axis) is not null;
        double bucklingLength = Math.PI * Math.Sqrt(stiffness / buckling.CriticalValue);
        return bucklingLength >= (isGiven ? 1 - LineSpan.Rounding : ShortestWave) * span.Length;
    }
}
