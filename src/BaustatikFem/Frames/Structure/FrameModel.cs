namespace BaustatikFem;

/// <summary>
/// A <see cref="BaustatikFem.Frame"/> as the solver uses it: names are replaced by numbers, and all values are checked.
/// It holds what is the same in every load case.
/// </summary>
internal sealed class FrameModel
{
    // Nodes coincide if their distance is within the round-off of their coordinates, or too small to compute with.
    private const double CoordinateRoundOff = 1e-12, LeastLength = 1e-30;

    // A member may leave the plane by this share of its length, as when coordinates are typed with seven digits.
    private const double PlaneTolerance = 1e-6;

    private readonly Dictionary<(SectionProperties, Material), SectionStiffness> sections = [];
    private readonly Dictionary<(SectionStiffness, PointYZ), LineSupport> planeSupports = [];

    public FrameModel(Frame frame)
    {
        Frame = frame;
        if (frame.Members.Count == 0)
            throw new InvalidInputException("The frame has no members. Add at least one.");
        NodeNames = new("node", frame.Nodes.Select(node => node.Name), NodeSubject);
        MemberNames = new("member", frame.Members.Select(member => member.Name), name => new() { Member = name });
        Positions =
        [
            .. frame.Nodes.Select(
                node => node.Position.RequireFinite($"Node '{node.Name}': the position", NodeSubject(node.Name))),
        ];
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
        SkewAxes = Array.ConvertAll(Supports, support => support?.Axes?.Resolve(support.Node));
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

    /// <summary>By node: the axes of its support; null where these are the global ones.</summary>
    public MemberAxes?[] SkewAxes { get; }

    /// <summary>The member ends at each node: 0 for a start, 1 for an end.</summary>
    public List<(Bar Bar, int End)>[] EndsAt { get; }

    public WarpingJoints Warping { get; }

    /// <summary>The parts of the frame that no member joins to each other. Most frames are one.</summary>
    public Structure[] Structures { get; }

    /// <summary>The global axis across the plane of a plane frame.</summary>
    public int? PlaneAxis { get; }

    /// <summary>The mean length of the members. It makes moments comparable with forces.</summary>
    public double TypicalLength { get; }

    public static Subject NodeSubject(string name) => new() { Node = name };

    /// <summary>The global direction along or about which a freedom of a node's support moves.</summary>
    public VectorXYZ SupportAxis(int node, int freedom) =>
        SkewAxes[node]?[FreedomNumbers.AxisOf(freedom)] ?? VectorXYZ.Axis(FreedomNumbers.AxisOf(freedom));

    /// <summary>Where a member's start (0) or end (1) lies: at its node, or at the tip of its arm.</summary>
    public VectorXYZ PositionOf(Bar bar, int end) => Positions[bar.NodeAt(end)] + bar.ArmAt(end);

    /// <summary>A plane holds the translation across it, and the rotations about the two axes within it.</summary>
    public bool PlaneHolds(int freedom)
    {
        if (PlaneAxis is not { } normal)
            return false;
        bool isAboutNormal = FreedomNumbers.AxisOf(freedom) == normal;
        return FreedomNumbers.IsTranslation(freedom) ? isAboutNormal : !isAboutNormal;
    }

    private Bar Resolve(Member member, int index)
    {
        string label = $"Member '{member.Name}'";
        Subject subject = new() { Member = member.Name };
        int start = NodeNames.Find(member.From, label, subject), end = NodeNames.Find(member.To, label, subject);
        var span = Positions[end] - Positions[start];
        if (!(span.Length > CoordinateRoundOff * Positions[end].Length + LeastLength))
        {
            throw new InvalidInputException(
                $"{label} has no length: its nodes '{member.From}' and '{member.To}' are at the same place. "
                + "Move one, or remove the member.")
            {
                Subject = subject,
            };
        }

        if (member.StartOffset != default || member.EndOffset != default)
        {
            MemberEnds.RequireArms(member, span, PlaneAxis, PlaneTolerance);
            span = MemberEnds.Span(member, span);
        }

        if (PlaneAxis is { } axis)
        {
            if (Math.Abs(span[axis]) > PlaneTolerance * span.Length)
            {
                throw new InvalidInputException(
                    $"{label} does not lie in the plane {Frame.Plane}. Give its nodes the same {"XYZ"[axis]}, "
                    + "or leave out the plane.")
                {
                    Subject = subject,
                };
            }

            span -= span[axis] * VectorXYZ.Axis(axis);
        }

        var bar = new Bar(member, index, (start, end), span, SectionOf(member, label, subject));
        bar.PlaneSupport = PlaneSupportOf(bar);
        return bar;
    }

    private ISectionDistribution SectionOf(Member member, string label, Subject subject)
    {
        var section = member.Section
            ?? throw new InvalidInputException($"{label} has no section. Give it one.") { Subject = subject };
        var material = member.Material ?? section.Material
            ?? throw new InvalidInputException($"{label} has no material. Give one to it or to its section.")
            {
                Subject = subject,
            };
        if (!section.IsConnected)
        {
            throw new InvalidInputException(
                $"{label}: its section is in separate parts, which do not bend and twist as one. "
                + "Join them, or make each part a member.")
            {
                Subject = subject,
            };
        }

        if (section.HasSeveralMaterials && material != section.Material)
        {
            throw new InvalidInputException(
                $"{label}: its section has several materials, which one material cannot replace. "
                + "Leave out the member's material.")
            {
                Subject = subject,
            };
        }

        if (Taper.Of(member) is { } taper)
            return new TaperedSections(taper, material, Frame.ShearDeformation);
        if (!sections.TryGetValue((section, material), out var known))
            sections[(section, material)] = known = new(section, material, Frame.ShearDeformation);
        return known;
    }

    /// <summary>The plane acts as two rigid line restraints: one across the plane, and one against twist.</summary>
    private LineSupport PlaneSupportOf(Bar bar)
    {
        if (PlaneAxis is not { } axis)
            return LineSupport.None;
        var across = new PointYZ(bar.Axes.Y[axis], bar.Axes.Z[axis]);
        if (!planeSupports.TryGetValue((bar.Section, across), out var known))
        {
            BarRestraint lateral = new(across, Offset: default), twist = new(Direction: default, Offset: default);
            planeSupports[(bar.Section, across)] = known = new(bar.Section, [lateral, twist]);
        }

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
                $"Node '{NodeNames[loose]}' is loose: no member starts or ends at it. A member that only "
                + "passes a node is not joined to it. Join a member to the node, or remove it.")
            {
                Subject = NodeSubject(NodeNames[loose]),
            };
    }

    private Support?[] ResolveSupports()
    {
        var supports = new Support?[Positions.Length];
        foreach (var support in Frame.Supports)
        {
            var subject = NodeSubject(support.Node);
            int node = NodeNames.Find(support.Node, "A support", subject);
            if (supports[node] is not null)
            {
                throw new InvalidInputException($"Node '{support.Node}' has two supports. Combine them into one.")
                {
                    Subject = subject,
                };
            }

            for (int freedom = 0; freedom < FreedomNumbers.PerNode; freedom++)
                Require.NotNegative(support.Spring(freedom), $"Node '{support.Node}': a spring", subject);
            Require.NotNegative(support.WarpingSpring, $"Node '{support.Node}': the warping spring", subject);
            supports[node] = support;
        }

        return supports;
    }
}
