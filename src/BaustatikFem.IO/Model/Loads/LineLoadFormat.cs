namespace BaustatikFem.IO;

/// <summary>A distributed load on a member, uniform or linearly varying.</summary>
internal sealed class LineLoadFormat : MemberLoadFormat<LineLoad>
{
    private static readonly string[] Intensities = ["qx", "qy", "qz"];

    protected override string Description => "a distributed load (qx, qy, qz, mx), which needs 'member' and has no 'x'";

    protected override string[] Components { get; } = [.. Intensities, "mx"];

    protected override string[] PositionKeys => ["from", "to", "endAt"];

    protected override bool Matches(ModelValue entry) => entry["x"] is null && entry.HasAny(Components);

    protected override LineLoad ReadOnMember(ModelValue entry, string name, ModelMember member)
    {
        var atStart = entry.Components(Intensities, intensity => Ends(intensity).Start);
        var atEnd = entry.Components(Intensities, intensity => Ends(intensity).End);
        double from = ModelMember.Distance(entry["from"], member.Length) ?? 0;
        double? to = ModelMember.Distance(entry["to"], member.Length);
        if (entry["at"] is null)
            entry.Forbid("is where the point 'at' moves to, so it needs 'at'", "endAt");
        var at = SectionPoints.Read(entry["at"], member, from);
        var endAt = SectionPoints.Read(entry["endAt"] ?? entry["at"], member, to ?? member.Length);
        return new(name, atStart)
        {
            At = at,
            EndAt = entry["endAt"] is null && endAt == at ? null : endAt,
            EndForce = atEnd == atStart ? null : atEnd,
            Torque = entry.Component("mx", QuantityKind.MomentPerLength),
            From = from,
            To = to,
        };
    }

    protected override void WriteOnMember(ObjectWriter entry, LineLoad load)
    {
        var kind = QuantityKind.ForcePerLength;
        for (int axis = 0; axis < Intensities.Length; axis++)
        {
            double atStart = load.Force[axis], atEnd = (load.EndForce ?? load.Force)[axis];
            if (atStart == atEnd)
                entry.Component(Intensities[axis], atStart, kind);
            else
                entry.List(Intensities[axis], [entry.QuantityOf(atStart, kind), entry.QuantityOf(atEnd, kind)]);
        }

        entry.Component("mx", load.Torque, QuantityKind.MomentPerLength);
        entry.Component("from", load.From, QuantityKind.Length);
        entry.Length("to", load.To);
        entry.Point("endAt", load.EndAt);
    }

    private static (double Start, double End) Ends(ModelValue intensity)
    {
        var ends = intensity.IsList ? intensity.Items("one value, or [start, end]", 2, 2) : [intensity];
        return (ends[0].Quantity(QuantityKind.ForcePerLength), ends[^1].Quantity(QuantityKind.ForcePerLength));
    }
}
