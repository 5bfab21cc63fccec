namespace BaustatikFem.IO;

/// <summary>Reads and writes a member. Its key <c>check</c> is left to <see cref="ModelChecks"/>.</summary>
internal static class MemberFormat
{
    private static readonly string[] Keys =
    [
        "from", "to", "section", "material", "roll", "zDirection", "releases", "warping", "only", "restraints",
        "check",
        "endSection", "offsets", "endSprings",
    ];

    /// <summary>In the order of <see cref="EndWarping"/>.</summary>
    private static readonly string[] WarpingWords = ["automatic", "free", "held", "continuous"];

    /// <summary>In the order of <see cref="AxialForceKind"/>.</summary>
    private static readonly string[] OnlyWords = ["tension", "compression"];

    public static ModelMember Read(
        ModelValue entry, Dictionary<string, Node> nodes, MaterialReader materials, SectionReader sections)
    {
        entry.WithKeys(Keys);
        var from = entry.Required("from").Reference(nodes, "node").Value;
        var to = entry.Required("to").Reference(nodes, "node").Value;
        var section = sections.Find(entry.Required("section"));
        var material = materials.Find(entry["material"]);
        if (material is null && !HasMaterial(section))
            throw entry.Refusal(
                "The member has no material. Give it or its section one, such as \"material\": \"S235\".");

        var releases = entry["releases"]?.WithKeys("start", "end");
        var warping = entry["warping"]?.WithKeys("start", "end");
        var restraints = entry["restraints"]?.Items() ?? [];
        Member member = new(entry.Key, from.Name, to.Name, ModelMember.PendingSection, material)
        {
            Roll = entry.Component("roll", QuantityKind.Angle),
            ZDirection = entry["zDirection"]?.Vector(QuantityKind.Number),
            StartReleases = FreedomKeys.Read(releases?["start"]),
            EndReleases = FreedomKeys.Read(releases?["end"]),
            WarpingAtStart = ReadWarping(warping?["start"]),
            WarpingAtEnd = ReadWarping(warping?["end"]),
            Only = (AxialForceKind?)entry["only"]?.Choice(OnlyWords),
        };
        member = JointFormat.Read(entry, member, to.Position - from.Position);
        ModelMember read = new(entry.Node, member, section, MemberEnds.Span(member, to.Position - from.Position).Length)
        {
            EndSection = entry["endSection"] is { } end ? sections.Find(end) : null,
        };
        var held = restraints.SelectMany(restraint => RestraintFormat.Read(restraint, read));
        return read with { Member = member with { Restraints = [.. held] } };
    }

    public static void Write(ObjectWriter entry, Member member, string section, MaterialWriter materials)
    {
        entry.Text("from", member.From);
        entry.Text("to", member.To);
        entry.Text("section", section);
        entry.Text("material", materials.NameOf(member.Material));
        entry.Component("roll", member.Roll, QuantityKind.Angle);
        entry.Vector("zDirection", member.ZDirection, QuantityKind.Number);
        JointFormat.Write(entry, member);
        entry.Object("releases", releases =>
        {
            FreedomKeys.Write(releases, "start", member.StartReleases);
            FreedomKeys.Write(releases, "end", member.EndReleases);
        });
        entry.Object("warping", warping =>
        {
            WriteWarping(warping, "start", member.WarpingAtStart);
            WriteWarping(warping, "end", member.WarpingAtEnd);
        });
        entry.Choice("only", (int?)member.Only, OnlyWords);
        entry.List("restraints", member.Restraints.Select(restraint =>
            entry.ObjectOf(item => RestraintFormat.Write(item, restraint))));
    }

    private static bool HasMaterial(ModelSection section) => section.Section is { } drawn
        ? drawn.Material is not null || drawn.Regions.Any(region => region.Material is not null)
        : section.Properties!.Material is not null;

    private static EndWarping ReadWarping(ModelValue? end) =>
        (EndWarping?)end?.Choice(WarpingWords) ?? EndWarping.Automatic;

    private static void WriteWarping(ObjectWriter ends, string end, EndWarping warping) =>
        ends.Choice(end, warping == EndWarping.Automatic ? null : (int)warping, WarpingWords);
}
