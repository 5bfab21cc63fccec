namespace BaustatikFem;

/// <summary>
/// The segment of a column or beam that a member belongs to: the members of its line that lie between the same lateral
/// restraints. They buckle together, so their largest forces and their lowest factors count for each of them. Dividing
/// a column into several members therefore changes nothing.
/// </summary>
internal sealed class BucklingSegment
{
    private readonly FrameStability frame;

    public BucklingSegment(LoadedMember member, FrameStability frame)
    {
        (this.frame, Line) = (frame, frame.LineOf(member));
        BucklingType[] types = [BucklingType.AboutMajor, BucklingType.AboutMinor, BucklingType.LateralTorsional];

        // Members that cannot undergo a type of buckling, like a beam under a slab, are not taken together for it.
        var spans = types.Where(type => Line.Members.Count > 1 && double.IsFinite(Lowest(Line.Members, type).Value))
            .SelectMany(type => Spans([member], type));
        Members = [.. spans.SelectMany(Line.MembersIn).Append(member).Distinct()];
        Peak = PeakForces.Of(Members.Select(part => part.Peak));
        FirstOrder = PeakForces.Of(Members.Select(part => part.FirstOrder));
    }

    public MemberLine Line { get; }

    public IReadOnlyList<LoadedMember> Members { get; }

    public PeakForces Peak { get; }

    public PeakForces FirstOrder { get; }

    public CriticalFactor Factor(BucklingType type) => Lowest(Members, type);

    /// <summary>
    /// The spans for one type of flexural buckling. The lowest mode of the line may be that of another storey and leave
    /// this one nearly at rest, so a span also counts as swaying if it does so in its own mode or in any below the
    /// factor 10. It also counts as swaying if its own mode is unknown and may have a factor below 10.
    /// </summary>
    public LineSpan[] Spans(BucklingType type)
    {
        var own = Factor(type);
        bool isUnknown = own is { Mode: null, Value: < SwayStability.FirstOrderLimit };
        var modes = frame.Sway.SensitiveModes.Append(own.Mode).OfType<ModeParticipation>();
        bool Sways(LineSpan span) => !span.HasRigidEnds && (isUnknown || SwayModes(span, type, modes).Any());
        return Array.ConvertAll(Spans(Members, type), span => span with { Sways = span.Sways || Sways(span) });
    }

    /// <summary>Those of the modes in which a span buckles, and its ends move past each other.</summary>
    public IEnumerable<ModeParticipation> SwayModes(
        LineSpan span, BucklingType type, IEnumerable<ModeParticipation> modes) =>
        modes.Where(mode => Line.MembersIn(span).Any(member => mode.Buckles(member, type)) && Line.SwaysIn(mode, span));

    /// <summary>
    /// The spans that some members reach into. The lowest mode of the line shows which points are held.
    /// </summary>
    private LineSpan[] Spans(IReadOnlyList<LoadedMember> members, BucklingType type)
    {
        var section = Line.Members[0].Section;
        var mode = Line.Members.Select(member => frame.Factor(member, type).Mode)
            .OfType<ModeParticipation>().MinBy(found => found.Factor);
        return Line.SpansOf(members, section.AxisOf(type), mode);
    }

    /// <summary>Of equal factors, one with a mode is preferred to a mere bound.</summary>
    private CriticalFactor Lowest(IEnumerable<LoadedMember> members, BucklingType type) =>
        members.Select(member => frame.Factor(member, type)).MinBy(factor => (factor.Value, factor.Mode is null))!;
}
