namespace BaustatikFem.IO;

/// <summary>The frame of a model as read, before its sections have been analysed.</summary>
internal sealed class ModelFrame
{
    /// <summary>In the order of <see cref="FramePlane"/>.</summary>
    public static readonly string[] Planes = ["xz", "xy", "yz"];

    private readonly FramePlane? plane;
    private readonly bool shearDeformation;

    public ModelFrame(ModelValue model, MaterialReader materials, SectionReader sections)
    {
        Nodes = model["nodes"]?.Named(node => new Node(node.Key, node.Vector(QuantityKind.Length))) ?? [];
        Members = model["members"]?.Named(member => MemberFormat.Read(member, Nodes, materials, sections)) ?? [];
        Supports = model["supports"]?.Named(support => SupportFormat.Read(support, Nodes)) ?? [];
        plane = (FramePlane?)model["plane"]?.Choice(Planes);
        shearDeformation = model["shearDeformation"]?.Flag() ?? false;
    }

    public Dictionary<string, Node> Nodes { get; }

    public Dictionary<string, ModelMember> Members { get; }

    public Dictionary<string, Support> Supports { get; }

    /// <summary>The frame for the solver, given the properties of each section.</summary>
    public Frame Build(Func<ModelSection, SectionProperties> propertiesOf)
    {
        var members = Members.Values.Select(member => member.Member with
        {
            Section = propertiesOf(member.Section),
            EndSection = member.EndSection is { } end ? propertiesOf(end) : null,
        });
        return new(Nodes.Values, members, Supports.Values) { Plane = plane, ShearDeformation = shearDeformation };
    }
}
