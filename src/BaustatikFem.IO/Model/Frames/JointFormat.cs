namespace BaustatikFem.IO;

/// <summary>Reads and writes what lies between a member and its nodes: <c>offsets</c> and <c>endSprings</c>.</summary>
internal static class JointFormat
{
    private static readonly string[] Directions = [.. FreedomKeys.Translations, .. FreedomKeys.Rotations];

    /// <summary>The member with the arms and springs of its entry.</summary>
    public static Member Read(ModelValue entry, Member member, VectorXYZ betweenNodes)
    {
        var offsets = entry["offsets"]?.WithKeys("start", "end");
        var springs = entry["endSprings"]?.WithKeys("start", "end");
        var joined = member with
        {
            StartOffset = offsets?["start"]?.Vector(QuantityKind.Length) ?? default,
            EndOffset = offsets?["end"]?.Vector(QuantityKind.Length) ?? default,
            StartSprings = ReadSprings(springs?["start"]),
            EndSprings = ReadSprings(springs?["end"]),
        };
        return offsets?.Guard(() => MemberEnds.RequireArms(joined, betweenNodes)) ?? joined;
    }

    public static void Write(ObjectWriter entry, Member member)
    {
        entry.Object("offsets", offsets =>
        {
            offsets.Vector("start", member.StartOffset == default ? null : member.StartOffset, QuantityKind.Length);
            offsets.Vector("end", member.EndOffset == default ? null : member.EndOffset, QuantityKind.Length);
        });
        entry.Object("endSprings", springs =>
        {
            springs.Object("start", start => WriteSprings(start, member.StartSprings));
            springs.Object("end", end => WriteSprings(end, member.EndSprings));
        });
    }

    private static QuantityKind KindOf(int freedom) =>
        FreedomNumbers.IsTranslation(freedom) ? QuantityKind.ForcePerLength : QuantityKind.RotationalStiffness;

    private static EndSprings ReadSprings(ModelValue? end)
    {
        end?.WithKeys(Directions);
        double? Of(int freedom) => end?[Directions[freedom]]?.NotNegative(KindOf(freedom));
        return new() { Ux = Of(0), Uy = Of(1), Uz = Of(2), Rx = Of(3), Ry = Of(4), Rz = Of(5) };
    }

    private static void WriteSprings(ObjectWriter end, EndSprings springs)
    {
        for (int freedom = 0; freedom < Directions.Length; freedom++)
            end.Quantity(Directions[freedom], springs.Of(freedom), KindOf(freedom));
    }
}
