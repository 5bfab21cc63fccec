namespace BaustatikFem;

/// <summary>The members and the support that meet at each node of a frame.</summary>
internal sealed class FrameJoints(IReadOnlyList<LoadedMember> members, Frame frame)
{
    /// <summary>
    /// Directions within this angle, in radians, count as one. It is the kink of a bow of L/200, the size of the codes'
    /// imperfections, so neither rounded coordinates nor a camber divide a member.
    /// </summary>
    public const double Straight = 0.02;

    // A member holds a node along a direction from this cosine on. A flatter one has under 4 % of its stiffness there.
    private const double LeastBracing = 0.2;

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

    public IEnumerable<LoadedMember> At(string node) => ends[node];

    /// <summary>Whether the support holds the node in a direction, or another member that is no mere bracket.</summary>
    public bool Holds(LoadedMember member, string node, VectorXYZ direction) => Fixes(member, node, direction)
        || ends[node].Any(other => Math.Abs(other.Result.Axes.X.Dot(direction)) >= LeastBracing
            && OtherEnd(other, node) is var far && (supports.ContainsKey(far) || ends[far].Count() > 1));

    /// <summary>Whether the member's end is joined to something that resists its rotation about an axis.</summary>
    public bool ResistsRotation(LoadedMember member, string node, VectorXYZ axis)
    {
        static bool Covers(VectorXYZ own, Func<int, Freedoms, bool> acts) =>
            new[] { Freedoms.Rx, Freedoms.Ry, Freedoms.Rz }
                .Where((freedom, i) => Math.Abs(own[i]) >= Straight && acts(i, freedom)).Any();
        bool IsJoined(LoadedMember any) => EndAt(any, node) is var (bar, end)
            && Covers(bar.Axes.ToLocal(axis), (_, freedom) => !bar.ReleasesAt(end).HasFlag(freedom));
        bool isSupported = supports.TryGetValue(node, out var support) && Covers(
            support.Axes?.Resolve(node).ToLocal(axis) ?? axis,
            (i, freedom) => support.Fixed.HasFlag(freedom) || support.RotationalSprings[i] > 0);
        return IsJoined(member) && (isSupported || ends[node].Any(other => other != member && IsJoined(other)));
    }

    /// <summary>Whether more than two members meet at the node.</summary>
    public bool IsBranch(string node) => ends[node].Count() > 2;

    /// <summary>Whether the node only divides a member, and nothing else is fastened to it.</summary>
    public bool OnlyDivides(LoadedMember member, string node) =>
        !supports.ContainsKey(node) && !IsBranch(node) && Continuation(member, node) is not null;

    /// <summary>
    /// Whether the node's support keeps the member's end from moving in a direction. It does not where the end can
    /// slide across the member, freely or on a spring, or where a rigid arm can turn about the node and so move it.
    /// </summary>
    public bool Fixes(LoadedMember member, string node, VectorXYZ direction)
    {
        var (bar, end) = EndAt(member, node);
        bool slides = (bar.ReleasesAt(end) & (Freedoms.Uy | Freedoms.Uz)) != 0
            || bar.SpringsAt(end) is not { Uy: null, Uz: null };
        if (slides || !supports.TryGetValue(node, out var support))
            return false;

        var axes = support.Axes?.Resolve(node);
        bool Holds(VectorXYZ motion, Freedoms[] freedoms)
        {
            var own = axes?.ToLocal(motion) ?? motion;
            return Enumerable.Range(0, 3)
                .All(axis => Math.Abs(own[axis]) < Straight || support.Fixed.HasFlag(freedoms[axis]));
        }

        // A rotation θ of the node moves the tip of the arm a by θ·(a × direction).
        var arm = bar.ArmAt(end);
        return Holds(direction, [Freedoms.Ux, Freedoms.Uy, Freedoms.Uz])
            && (arm == default || Holds(arm.Unit.Cross(direction), [Freedoms.Rx, Freedoms.Ry, Freedoms.Rz]));
    }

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
