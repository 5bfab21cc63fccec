using static System.FormattableString;

namespace BaustatikFem;

/// <summary>The local buckling of a frame's members in one load case, against the buckling of the frame.</summary>
/// <param name="members">The members.</param>
/// <param name="frameFactor">The frame's lowest factor; infinite if it has none, and null if none was sought.</param>
internal sealed class FrameWalls(IReadOnlyList<MemberResult> members, double? frameFactor)
{
    /// <summary>
    /// A frame with up to this many members reports the factor of each. A larger one leaves out those that a bound
    /// clears, since each costs about as much as its share of the whole buckling analysis.
    /// </summary>
    private const int MostReportedInFull = 50;

    /// <summary>
    /// Where the frame cannot buckle, as a beam in its plane, any walls buckle first. That is worth a warning only
    /// below this strain, at which the strongest structural steels have yielded.
    /// </summary>
    private const double LargestStrainOfInterest = 0.004;

    private IReadOnlyList<KeyValuePair<string, MemberLocalBuckling>>? reported;
    private double? limit;

    private double Limit => limit ??= Math.Max(1, frameFactor is double.PositiveInfinity
        ? LargestStrainOfInterest / members.Select(member => member.Walls.Shortening).Append(0).Max()
        : frameFactor ?? 1);

    /// <summary>True if the load case asks for buckling or second order, and so has the warnings already.</summary>
    public bool IsCompared => frameFactor is not null;

    /// <summary>Warns if a member's walls buckle below its load, unless the analysis has looked for that.</summary>
    public IEnumerable<AnalysisWarning> WarningsForCheckOf(MemberResult member, CancellationToken cancellation) =>
        IsCompared ? [] : new FrameWalls([member], null).Warnings(loadCase: null, cancellation);

    /// <summary>
    /// Names the first member that is found to buckle below the frame's factor or the load. They are tried in the order
    /// of their bounds, so it is the worst one or close to it.
    /// </summary>
    public List<AnalysisWarning> Warnings(string? loadCase, CancellationToken cancellation)
    {
        List<AnalysisWarning> warnings = [];
        var suspects = members.Select(member => (Member: member, Bound: member.Walls.LowerBound(Limit, cancellation)))
            .Where(suspect => suspect.Bound < Limit).OrderBy(suspect => suspect.Bound).ToList();

        // One below the load is looked for first, since it is the worse news.
        foreach (double below in new[] { 1, Limit }.Distinct())
        {
            var (first, _) = suspects.Find(suspect => suspect.Member.Walls.FindBelow(below, cancellation) is not null);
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

        return warnings.ConvertAll(warning => warning with { Subject = warning.Subject with { LoadCase = loadCase } });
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
        string when = buckling.Factor < 1 || frameFactor is double.PositiveInfinity
            ? Invariant($"at {buckling.Factor:G3} times the load")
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
