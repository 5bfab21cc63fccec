namespace BaustatikFem;

/// <summary>A frame whose names are resolved and whose values are checked.</summary>
internal sealed class FrameModel
{
    private readonly Dictionary<(SectionProperties, Material), SectionStiffness> sections = [];
    private readonly Dictionary<(SectionStiffness, PointYZ), LineSupport> planeSupports = [];

    public FrameModel(Frame frame)
    {
        Frame = frame;
        if (frame.Members.Count == 0)
            throw new InvalidInputException("The frame has no members. Add at least one.");
        NodeNames = new("node", frame.Nodes.Select(node => node.Name));
        MemberNames = new("member", frame.Members.Select(member => member.Name));
        Positions = [.. frame.Nodes.Select(node => node.Position.RequireFinite($"Node '{node.Name}': the position"))];
        PlaneAxis = frame.Plane switch
        {
            null => null,
            FramePlane.YZ => 0,
            FramePlane.XZ => 1,
            FramePlane.XY => 2,
            _ => throw new InvalidInputException("The plane must be XZ, XY or YZ."),
        };
        Bars = [.. frame.Members.Select(Resolve)];
        TypicalLength = Bars.Average(bar => bar.Length);
        EndsAt = CollectEnds();
        Supports = ResolveSupports();
        Warping = new(this);
        Structures = Structure.Find(this);
    }

    public Frame Frame { get; }

    public NameIndex NodeNames { get; }

    public NameIndex MemberNames { get; }

    public VectorXYZ[] Positions { get; }

    public Bar[] Bars { get; }

    /// <summary>By node.</summary>
    public Support?[] Supports { get; }

    /// <summary>The member ends at each node: 0 for a start, 1 for an end.</summary>
    public List<(Bar Bar, int End)>[] EndsAt { get; }

    public WarpingJoints Warping { get; }

    /// <summary>The parts of the frame that no member joins to each other. Most frames are one.</summary>
    public Structure[] Structures { get; }

    /// <summary>The global axis across the plane of a plane frame.</summary>
    public int? PlaneAxis { get; }

    public double TypicalLength { get; }

    /// <summary>True where the plane holds a node's translation (0 to 2) or rotation (3 to 5).</summary>
    public bool PlaneHolds(int freedom) =>
        PlaneAxis is { } axis && (freedom < 3 ? freedom == axis : freedom != axis + 3);

    private Bar Resolve(Member member, int index)
    {
        string place = $"Member '{member.Name}'";
        var nodes = (Start: NodeNames.Find(member.From, place), End: NodeNames.Find(member.To, place));
        var span = Positions[nodes.End] - Positions[nodes.Start];
        if (!(span.Length > 1e-12 * Positions[nodes.End].Length + 1e-30))
        {
            throw new InvalidInputException(
                $"{place} has no length: its nodes '{member.From}' and '{member.To}' are at the same place. "
                + "Move one, or remove the member.");
        }

        if (PlaneAxis is { } axis)
        {
            span = Math.Abs(span[axis]) <= 1e-6 * span.Length
                ? span - span[axis] * VectorXYZ.Axis(axis)
                : throw new InvalidInputException(
                    $"{place} does not lie in the plane {Frame.Plane}. Give its nodes the same {"XYZ"[axis]}, "
                    + "or leave out the plane.");
        }

        var bar = new Bar(member, index, nodes, span, SectionOf(member, place));
        bar.PlaneSupport = PlaneSupportOf(bar);
        return bar;
    }

    private SectionStiffness SectionOf(Member member, string place)
    {
        var section = member.Section ?? throw new InvalidInputException($"{place} has no section. Give it one.");
        var material = member.Material ?? section.Material
            ?? throw new InvalidInputException($"{place} has no material. Give one to it or to its section.");
        if (!section.IsConnected)
        {
            throw new InvalidInputException(
                $"{place}: its section is in separate parts, which do not bend and twist as one. "
                + "Join them, or make each part a member.");
        }

        if (section.HasSeveralMaterials && material != section.Material)
        {
            throw new InvalidInputException(
                $"{place}: its section has several materials, which one material cannot replace. "
                + "Leave out the member's material.");
        }

        if (!sections.TryGetValue((section, material), out var known))
            sections[(section, material)] = known = new(section, material, Frame.ShearDeformation);
        return known;
    }

    private LineSupport PlaneSupportOf(Bar bar)
    {
        if (PlaneAxis is not { } axis)
            return LineSupport.None;
        var across = new PointYZ(bar.Axes.Y[axis], bar.Axes.Z[axis]);
        if (!planeSupports.TryGetValue((bar.Section, across), out var known))
            planeSupports[(bar.Section, across)] = known =
                new(bar.Section, [new(across, default), new(default, default)]);
        return known;
    }

    private List<(Bar, int)>[] CollectEnds()
    {
        List<(Bar, int)>[] ends = [.. Positions.Select(_ => new List<(Bar, int)>())];
        foreach (var bar in Bars)
        {
            ends[bar.Nodes.Start].Add((bar, 0));
            ends[bar.Nodes.End].Add((bar, 1));
        }

        int loose = Array.FindIndex(ends, list => list.Count == 0);
        return loose < 0
            ? ends
            : throw new InvalidInputException(
                $"Node '{NodeNames[loose]}' is loose: no member starts or ends at it. A member that only passes a node "
                + "is not joined to it. Join a member to it, or remove it.");
    }

    private Support?[] ResolveSupports()
    {
        var supports = new Support?[Positions.Length];
        foreach (var support in Frame.Supports)
        {
            int node = NodeNames.Find(support.Node, "A support");
            if (supports[node] is not null)
                throw new InvalidInputException($"Node '{support.Node}' has two supports. Make them one.");
            for (int freedom = 0; freedom < 6; freedom++)
                Require.NotNegative(support.Spring(freedom), $"Node '{support.Node}': a spring");
            Require.NotNegative(support.WarpingSpring, $"Node '{support.Node}': the warping spring");
            supports[node] = support;
        }

        return supports;
    }
}
