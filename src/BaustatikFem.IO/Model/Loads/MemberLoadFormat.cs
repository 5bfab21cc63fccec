namespace BaustatikFem.IO;

/// <summary>What forces on a member have in common: the member, the point of application and the axes.</summary>
internal abstract class MemberLoadFormat<TLoad> : LoadFormat<TLoad>
    where TLoad : MemberLoad
{
    protected sealed override string Target => "member";

    protected sealed override string[] OptionalKeys => [.. PositionKeys, "at", "axes"];

    /// <summary>The keys that say where along the member the load acts.</summary>
    protected abstract string[] PositionKeys { get; }

    protected abstract TLoad ReadOnMember(ModelValue entry, string name, ModelMember member);

    protected abstract void WriteOnMember(ObjectWriter entry, TLoad load);

    protected sealed override TLoad Read(ModelValue entry, ModelFrame frame)
    {
        var (name, member) = entry.Required(Target).Reference(frame.Members, "member");
        return ReadOnMember(entry, name, member) with
        {
            InMemberAxes = entry["axes"]?.Word("global", "member") == "member",
        };
    }

    protected sealed override void Write(ObjectWriter entry, TLoad load)
    {
        entry.Text(Target, load.Member);
        WriteOnMember(entry, load);
        entry.Point("at", load.At);
        entry.Text("axes", load.InMemberAxes ? "member" : null);
    }
}
