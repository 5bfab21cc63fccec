namespace BaustatikFem;

/// <summary>
/// The stresses along a member, from its internal forces and the stress fields of its section. Each extreme is searched
/// for when it is first asked for, and is kept only if that search ran to its end.
/// </summary>
internal sealed class MemberStresses(SolvedMember member, double forceNoise)
{
    // Stresses are good to a few thousandths, so their position need not be found as closely as that of a force.
    private const double Precision = 2e-3;

    // A taper is sampled in eight intervals. A smooth peak that is missed by 2 % of an element is within 0.2 %.
    private const double IntervalsOnTaper = 7.5, PrecisionOnTaper = 2e-2;

    // These are references, so other threads see each as a whole. Two searches at once find the same value.
    private Found? maxNormal, minNormal, maxShear, maxVonMises;

    private Sampled<SectionForces>[] Acting => field ??= Array.ConvertAll(
        member.Pieces, piece => new Sampled<SectionForces>(piece, Positions(piece), piece.SectionForcesAt));

    public MemberStress MaxNormal(CancellationToken token) =>
        (maxNormal ??= Search(field => field.MaxNormal, sign: 1, withShear: false, token)).Stress;

    public MemberStress MinNormal(CancellationToken token) =>
        (minNormal ??= Search(field => field.MinNormal, sign: -1, withShear: false, token)).Stress;

    public MemberStress MaxShear(CancellationToken token) =>
        (maxShear ??= Search(field => field.MaxShear, sign: 1, withShear: true, token)).Stress;

    public MemberStress MaxVonMises(CancellationToken token) =>
        (maxVonMises ??= Search(field => field.MaxVonMises, sign: 1, withShear: true, token)).Stress;

    public StressField At(double x, CancellationToken token) => Stresses(x, member.SectionForcesAt(x), token);

    private StressField Stresses(double x, in SectionForces forces, CancellationToken token)
    {
        var section = (SectionResult)member.Bar.AnalysedSectionAt(x, token);
        var acting = member.Bar.WithoutNoise(forces, forceNoise);

        // A taper may pass through a section that does not warp, as an ellipse does through a circle.
        if (section.WarpingConstant == 0)
            acting = acting with { Bimoment = 0, WarpingTorque = 0 };
        return section.Stresses(acting, token);
    }

    /// <summary>Along a taper each place costs the analysis of a section, so there are fewer of them.</summary>
    private double[] Positions(ISolvedElement piece)
    {
        if (member.Bar.Taper is null)
            return piece.SamplePositions;
        int intervals = (int)Math.Ceiling(IntervalsOnTaper * piece.Length / member.Bar.Length);
        return [.. Enumerable.Range(0, intervals + 1).Select(i => (double)i / intervals)];
    }

    /// <summary>Finds the section in which one extreme of the stress field, times the sign, is largest.</summary>
    private Found Search(Func<StressField, StressExtreme> extreme, double sign, bool withShear, CancellationToken token)
    {
        StressExtreme Evaluate(Sampled<SectionForces> along, double t)
        {
            token.ThrowIfCancellationRequested();

            // Normal stresses need no shear fields, which take much longer to compute.
            var forces = withShear
                ? along.At(t)
                : along.At(t) with { ShearY = 0, ShearZ = 0, Torque = 0, WarpingTorque = 0 };
            return extreme(Stresses(along.Element.XAt(t), forces, token));
        }

        var samples = Array.ConvertAll(
            Acting, along => new Sampled<StressExtreme>(along.Element, along.Positions, t => Evaluate(along, t)));
        double precision = member.Bar.Taper is null ? Precision : PrecisionOnTaper;
        var (_, element, at) = MaximumSearch.Find(samples, stress => sign * stress.Value, precision);
        var peak = element.At(at);
        return new(new MemberStress(peak.Value, element.Element.XAt(at), peak.Location));
    }

    private sealed record Found(MemberStress Stress);
}
