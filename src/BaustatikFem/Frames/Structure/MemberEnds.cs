using static System.FormattableString;

namespace BaustatikFem;

/// <summary>Checks what lies between a member and its nodes: rigid arms and springs.</summary>
internal static class MemberEnds
{
    /// <summary>The vector from the member's start to its end, given that from node to node.</summary>
    public static VectorXYZ Span(Member member, VectorXYZ betweenNodes) =>
        betweenNodes + member.EndOffset - member.StartOffset;

    /// <summary>Refuses arms that are not finite, that leave the plane, or that leave nothing of the member.</summary>
    public static Member RequireArms(
        Member member, VectorXYZ betweenNodes, int? planeAxis = null, double planeTolerance = 0)
    {
        Subject subject = new() { Member = member.Name };
        InvalidInputException Refusal(string cause) => new($"Member '{member.Name}': {cause}") { Subject = subject };
        double length = betweenNodes.Length;
        foreach (var (arm, end) in new[] { (member.StartOffset, "start"), (member.EndOffset, "end") })
        {
            if (arm.RequireFinite($"Member '{member.Name}': the offset of its {end}", subject).Length >= length)
            {
                throw Refusal(
                    Invariant($"the offset of its {end} is an arm of {arm.Length:G6} mm, but its nodes are only ")
                    + Invariant($"{length:G6} mm apart. An arm must be shorter than its member. Check its unit."));
            }

            if (planeAxis is { } normal && Math.Abs(arm[normal]) > planeTolerance * length)
                throw Refusal($"the offset of its {end} leaves the plane of the frame. Make its {"XYZ"[normal]} zero.");
        }

        if (Span(member, betweenNodes).Dot(betweenNodes) <= Bar.SamePosition * length * length)
            throw Refusal("the arms of its two offsets meet or overlap, and leave it no length. Shorten them.");
        return member;
    }

    /// <summary>The translations and rotations that are released, or on a spring without stiffness.</summary>
    public static Freedoms Releases(Member member, int end)
    {
        var (releases, springs, node) = end == 0
            ? (member.StartReleases, member.StartSprings, member.From)
            : (member.EndReleases, member.EndSprings, member.To);
        for (int freedom = 0; freedom < FreedomNumbers.PerNode; freedom++)
        {
            if (springs.Of(freedom) is not { } stiffness)
                continue;
            Subject subject = new() { Member = member.Name, Node = node };
            string key = (FreedomNumbers.IsTranslation(freedom) ? "u" : "r") + "xyz"[FreedomNumbers.AxisOf(freedom)];
            string what = $"Member '{member.Name}': the spring {key} at node '{node}'";
            if (Require.NotNegative(stiffness, what, subject) == 0)
                releases |= (Freedoms)(1 << freedom);
            else if (releases.Has(freedom))
                throw new InvalidInputException($"{what} is also released. Choose one.") { Subject = subject };
        }

        return releases & (Freedoms.Translations | Freedoms.Rotations);
    }
}
