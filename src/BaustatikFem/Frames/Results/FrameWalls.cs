using static System.FormattableString;

namespace BaustatikFem;

/// <summary>The local buckling of a frame's members in one load case, against the buckling of the frame.</summary>
/// <param name="members">The members.</param>
/// <param name="frameFactor">The frame's lowest factor; null if it has none, or none was sought.</param>
internal sealed class FrameWalls(IReadOnlyList<MemberResult> members, double? frameFactor)
{
    /// <summary>
    /// A frame with up to this many members reports the factor of each. A larger one leaves out those that a bound
    /// clears, since each costs about as much as its share of the whole buckling analysis.
    /// </summary>
    private const int MostReportedInFull = 50;

    private IReadOnlyList<KeyValuePair<string, MemberLocalBuckling>>? reported;

    private double Limit => Math.Max(1, frameFactor ?? 1);

    /// <summary>The warnings of one member whose walls buckle below its load, or cannot be examined.</summary>
    public static IEnumerable<AnalysisWarning> WarningsOf(MemberResult member, CancellationToken cancellation) =>
        new FrameWalls([member], null).Warnings(cancellation);

    /// <summary>
    /// Names the first member that is found to buckle below the frame's factor or the load. They are tried in the order
    /// of their bounds, so it is the worst one or close to it.
    /// </summary>
    public List<AnalysisWarning> Warnings(CancellationToken cancellation)
    {
        List<AnalysisWarning> warnings = [];
        var suspects = members.Select(member => (Member: member, Bound: member.Walls.LowerBound(Limit, cancellation)))
            .Where(suspect => suspect.Bound < Limit).OrderBy(suspect => suspect.Bound).ToList();

        // One below the load is looked for first, since it is the worse news.
        foreach (double limit in new[] { 1, Limit }.Distinct())
        {
            var (first, _) = suspects.Find(suspect => suspect.Member.Walls.FindBelow(limit, cancellation) is not null);
            if (first is null)
                continue;
            warnings.Add(BucklesFirst(first, first.Walls.Find(cancellation)!));
            break;
        }

        foreach (var same in members.Where(member => member.Walls.Obstacle is not null)
            .GroupBy(member => member.Walls.Obstacle))
        {
            string name = same.First().Member.Name, others = same.Skip(1).Any() ? " and others" : "";
            string message = $"Member '{name}'{others}: local buckling was not examined. {same.Key}";
            warnings.Add(new(WarningCodes.LocalBucklingUnknown, message) { Subject = new() { Member = name } });
        }

        return warnings;
    }

    /// <summary>The members that have a local factor worth reporting, in the frame's order.</summary>
    public IReadOnlyList<KeyValuePair<string, MemberLocalBuckling>> Reported(CancellationToken cancellation)
    {
        return reported ??= [.. members.SelectMany(Entry)];

        KeyValuePair<string, MemberLocalBuckling>[] Entry(MemberResult member) =>
            (members.Count <= MostReportedInFull || member.Walls.LowerBound(Limit, cancellation) < Limit)
            && member.Walls.Find(cancellation) is { } buckling
                ? [new(member.Member.Name, buckling)]
                : [];
    }

    private AnalysisWarning BucklesFirst(MemberResult member, MemberLocalBuckling buckling)
    {
        string how = buckling.Kind == SectionModeKind.Local ? "its walls buckle locally" : "its section distorts";
        string when = buckling.Factor < 1
            ? Invariant($"at {buckling.Factor:G3} of the load")
            : Invariant($"at {buckling.Factor / frameFactor:G3} of the frame's critical load");
        return new(
            WarningCodes.LocalBucklingFirst,
            Invariant($"Member '{member.Member.Name}': {how} {when}, under a stress of {buckling.CriticalStress:0} ")
            + "N/mm². The frame's factors, Ncr and Mcr assume that sections keep their shape.")
        {
            Subject = new() { Member = member.Member.Name },
        };
    }
}
