namespace BaustatikFem.IO;

/// <summary>Reads the point of a member's section at which a load or a restraint acts.</summary>
internal static class SectionPoints
{
    /// <summary>
    /// The point at a distance x from the start. Along a taper, a named point moves on the straight line between its
    /// places in the two sections.
    /// </summary>
    public static PointYZ? Read(ModelValue? at, ModelMember member, double x)
    {
        var atStart = ModelMember.PointOf(member.Section, at);
        if (at is not { IsText: true } || member.EndSection is not { } end)
            return atStart;
        if (end.Section is null || !end.Section.Points.TryGetValue(at.Text(), out var atEnd))
        {
            throw at.Refusal(
                $"The member is tapered, and its end section '{Excerpt.Of(end.Name)}' has no point of this name. "
                + "Name the point in both sections.");
        }

        double fraction = x / member.Length;
        var point = Taper.Between(atStart!.Value, atEnd, fraction);
        return point + Taper.CentroidShift(member.Section.Section!, end.Section, fraction);
    }

    /// <summary>The point of a restraint along a member, which must not move within the section.</summary>
    public static PointYZ? ReadConstant(ModelValue? at, ModelMember member)
    {
        var atStart = Read(at, member, 0);
        return atStart == Read(at, member, member.Length)
            ? atStart
            : throw at!.Refusal(
                "This point moves along the taper, which a restraint along the member cannot follow. Use restraints "
                + "at single points, each with its 'x'.");
    }
}
