namespace BaustatikFem;

/// <summary>
/// One choice of slack members and lifted supports, as an ordinary linear frame with its load case. A slack member
/// stays in that frame, so that it keeps its place in the results, but it is released until it can carry nothing.
/// </summary>
/// <param name="Model">The frame as the user gave it.</param>
/// <param name="Open">The slack members and the lifted supports.</param>
internal sealed record ContactState(FrameModel Model, IReadOnlyList<Contact> Open)
{
    private const Freedoms Hinge = Freedoms.Ry | Freedoms.Rz;

    // With I = 0.2·A·L², Euler's load is about twice EA, which no force reaches. From 0.25 on, the section would count
    // as deeper than the tie is long, which is taken for a wrong unit.
    private const double StraightTieInertia = 0.2;

    /// <summary>Ties that are replaced by hinged bars of the same area that are too stiff to buckle.</summary>
    public IReadOnlyList<Bar> KeptStraight { get; init; } = [];

    public IEnumerable<Bar> Slack => Open.OfType<MemberContact>().Select(contact => contact.Bar);

    public Frame Frame()
    {
        Member[] members = [.. Model.Frame.Members.Select(member => member with { Only = null })];
        foreach (var bar in KeptStraight)
            members[bar.Index] = Straight(members[bar.Index], bar);
        foreach (var bar in Slack)
            members[bar.Index] = Hinged(members[bar.Index], Freedoms.Ux);
        var lifted = Lifted();
        var supports = Model.Frame.Supports.Select(support => support with
        {
            Fixed = support.Fixed & ~lifted.GetValueOrDefault(support.Node),
            PushOnly = Freedoms.None,
        });
        return Model.Frame with { Members = members, Supports = [.. supports] };
    }

    /// <summary>The lifted directions by node, in the order of the supports.</summary>
    public Dictionary<string, Freedoms> Lifted() => Open.OfType<SupportContact>()
        .GroupBy(contact => contact.Support.Node)
        .ToDictionary(node => node.Key, node => node.Aggregate(Freedoms.None, (all, each) => all | each.Direction));

    /// <summary>The load case for <see cref="Frame"/>.</summary>
    public LoadCase Carrying(LoadCase loadCase)
    {
        Bar[] unloaded = [.. Slack.Union(KeptStraight)];
        var lifted = Lifted();
        var loads = LoadTransfer.ToNodes(Model, loadCase, unloaded).Select(load =>
            load is ImposedDisplacement moved && lifted.TryGetValue(moved.Node, out var free)
                ? Without(free, moved)
                : load);
        bool Acts(Imperfection imperfection) =>
            imperfection is not BowImperfection bow || !unloaded.Any(bar => bar.Member.Name == bow.Member);
        return loadCase with { Loads = [.. loads], Imperfections = [.. loadCase.Imperfections.Where(Acts)] };
    }

    /// <summary>Turns the result of the linear frame into that of the user's frame and load case.</summary>
    public FrameResult Describe(FrameResult result, LoadCase loadCase)
    {
        (result.Frame, result.LoadCase) = (Model.Frame, loadCase);
        result.SlackMembers = [.. Slack.Select(bar => bar.Member.Name)];
        result.LiftedSupports = Lifted().AsReadOnly();
        foreach (var bar in Model.Bars)
            result.Members[bar.Member.Name].Given = bar;
        foreach (string name in result.SlackMembers)
            result.Members[name].IsSlack = true;
        return result;
    }

    /// <summary>A member that is statically determinate in bending and twist, and so only follows its nodes.</summary>
    private static Member Hinged(Member member, Freedoms alsoAtEnd) => member with
    {
        StartReleases = Hinge,
        EndReleases = Freedoms.Rotations | alsoAtEnd,
        StartSprings = default,
        EndSprings = default,
        WarpingAtStart = EndWarping.Free,
        WarpingAtEnd = EndWarping.Free,
        Restraints = [.. member.Restraints.Select(restraint => restraint with { Stiffness = 0 })],
    };

    private static Member Straight(Member member, Bar bar)
    {
        double area = bar.Section.Properties.Area, inertia = StraightTieInertia * area * bar.Length * bar.Length;
        return Hinged(member, Freedoms.None) with
        {
            Section = new(area, inertia, inertia, 2 * inertia) { ShearAreaY = area, ShearAreaZ = area },
            EndSection = null,
            Material = bar.Material,
            StartSprings = new() { Ux = member.StartSprings.Ux },
            EndSprings = new() { Ux = member.EndSprings.Ux },
        };
    }

    /// <summary>The part of a support's movement that its node still follows.</summary>
    private ImposedDisplacement Without(Freedoms lifted, ImposedDisplacement load)
    {
        int node = Model.NodeNames.IndexOf(load.Node);
        var held = Model.Supports[node]!.Fixed & ~lifted;
        VectorXYZ Kept(VectorXYZ moved, int first) => Enumerable.Range(first, 3).Where(freedom => held.Has(freedom))
            .Select(freedom => Model.SupportAxis(node, freedom))
            .Aggregate(default(VectorXYZ), (sum, axis) => sum + axis.Dot(moved) * axis);
        return new(load.Node, Kept(load.Translation, 0), Kept(load.Rotation, FreedomNumbers.FirstRotation));
    }
}
