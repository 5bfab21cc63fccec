namespace BaustatikFem;

/// <summary>The members and the support that meet at each node of a frame.</summary>
internal sealed class FrameJoints(IReadOnlyList<LoadedMember> members, Frame frame)
{
    /// <summary>
    /// Directions within this angle, in radians, count as one. It is the kink of a bow of L/200, the size of the codes'
    /// imperfections, so neither rounded coordinates nor a camber divide a member.
    /// </summary>
    public const double Straight = 0.02;

    private readonly ILookup<string, LoadedMember> ends = members
        .SelectMany(
            member => new[] { member.Result.Member.From, member.Result.Member.To }, (member, node) => (member, node))
        .ToLookup(end => end.node, end => end.member);

    private readonly Dictionary<string, Support> supports = frame.Supports.ToDictionary(support => support.Node);

    public static string OtherEnd(LoadedMember member, string node) =>
        member.Result.Member.From == node ? member.Result.Member.To : member.Result.Member.From;

    /// <summary>
    /// The one member that goes straight on beyond a node, with the same section and without a hinge.
    /// </summary>
    public LoadedMember? Continuation(LoadedMember member, string node) =>
        Beyond(member, node) is [var next] && Beyond(next, node).Length == 1 ? next : null;

    /// <summary>Whether more than two members meet at the node.</summary>
    public bool IsBranch(string node) => ends[node].Count() > 2;

    /// <summary>Whether the node only divides a member, and nothing else is fastened to it.</summary>
    public bool OnlyDivides(LoadedMember member, string node) =>
        !supports.ContainsKey(node) && !IsBranch(node) && Continuation(member, node) is not null;

    /// <summary>Whether the node's support lets nothing move in a direction.</summary>
    public bool Fixes(string node, VectorXYZ direction) => supports.TryGetValue(node, out var support)
        && Enumerable.Range(0, 3).All(axis => Math.Abs(direction[axis]) < Straight || support.Fixed.Has(axis));

    private static (Bar Bar, int End) EndAt(LoadedMember member, string node) =>
        (member.Bar, member.Result.Member.From == node ? 0 : 1);

    private static bool IsHinged(LoadedMember member, string node) =>
        ((member.Result.Member.From == node ? member.Result.Member.StartReleases : member.Result.Member.EndReleases)
            & (Freedoms.Uy | Freedoms.Uz | Freedoms.Ry | Freedoms.Rz)) != 0;

    private LoadedMember[] Beyond(LoadedMember member, string node) =>
    [
        .. ends[node].Where(other =>
            other.Result.Material == member.Result.Material
            && Continuity.Exists(EndAt(member, node), EndAt(other, node), Straight)
            && !IsHinged(member, node) && !IsHinged(other, node)),
    ];
}
