using static BaustatikFem.IO.FreedomKeys;

namespace BaustatikFem.IO;

/// <summary>A force and a moment at one point along a member.</summary>
internal sealed class PointLoadFormat : MemberLoadFormat<PointLoad>
{
    protected override string Description =>
        "a point load on a member, which needs 'member' and 'x', the distance from the member's start";

    protected override string[] Components { get; } = [.. Forces, .. Moments];

    protected override string[] PositionKeys => ["x"];

    protected override bool Matches(ModelValue entry) => entry["x"] is not null;

    protected override PointLoad ReadOnMember(ModelValue entry, string name, ModelMember member)
    {
        double x = ModelMember.Distance(entry.Required("x"), member.Length)!.Value;
        var force = entry.Components(Forces, QuantityKind.Force);
        return new(name, x, force, entry.Components(Moments, QuantityKind.Moment))
        {
            At = SectionPoints.Read(entry["at"], member, x),
        };
    }

    protected override void WriteOnMember(ObjectWriter entry, PointLoad load)
    {
        entry.Length("x", load.X);
        entry.Components(Forces, load.Force, QuantityKind.Force);
        entry.Components(Moments, load.Moment, QuantityKind.Moment);
    }
}
