namespace BaustatikFem.IO;

/// <summary>The frame as the program understood it: nodes, members, supports and restraints.</summary>
internal sealed class SystemChapter(HtmlPage page, Frame frame, Func<Member, string> sectionOf)
{
    /// <summary>Six digits of this scale give the components of a unit vector three decimals.</summary>
    private const double DirectionScale = 100;

    /// <summary>A node has three translations, which are followed by three rotations.</summary>
    private const int Translations = 3, TranslationsAndRotations = 6;

    private readonly EngineeringUnits units = EngineeringUnits.ForFrame(page.Units);
    private readonly Dictionary<string, VectorXYZ> positions = frame.Nodes.ToDictionary(
        node => node.Name, node => node.Position);

    private Wording Words => page.Words;

    private DisplayUnit Length => units.Of(PhysicalDimension.Length);

    private bool HasOneMaterial { get; } = frame.Members.DistinctBy(MaterialOf).Count() == 1;

    public void Write()
    {
        page.Chapter(Words.Say("System"));
        page.Paragraph(
            Words.Say("Nodes: {0}. Members: {1}.", frame.Nodes.Count, frame.Members.Count),
            HasOneMaterial && MaterialOf(frame.Members[0])?.Name is { } name ? Words.Say("Material: {0}.", name) : "",
            frame.Plane is { } plane ? Words.Say("All members are held in the plane {0}.", plane.ToString()) : "",
            frame.ShearDeformation
                ? Words.Say("Shear deformation is included.")
                : Words.Say("Shear deformation is neglected."));
        var caption = frame.Members.Count > FrameSketch.MostLabelled
            ? Words.Say("System")
            : Words.Say("System; the arrowhead on each member shows the direction of its $x$ axis");
        page.Figures("system", new Figure("", caption, SystemFigure.Draw(frame, sectionOf, Words, Length)));
        WriteNodes();
        WriteMembers();
        WriteJoints();
        WriteRestraints();
    }

    private void WriteNodes()
    {
        var supports = frame.Supports.ToDictionary(support => support.Node);
        var table = new ValueTable<Node>(
            page, Words.Say("Node"), frame.Nodes, node => Words.Named(node.Name), node =>
                supports.ContainsKey(node.Name) ? 1 : 0)
        {
            IsInput = true,
        };
        for (int axis = 0; axis < 3; axis++)
            table.Given(FrameSketch.AxisNames[axis], Length, node => node.Position[axis], isKept: true);
        table.Text(Words.Say("held"), node => Names(supports.GetValueOrDefault(node.Name)?.Fixed ?? 0))
            .Text(Words.Say("pushes only"), node => Names(supports.GetValueOrDefault(node.Name)?.PushOnly ?? 0))
            .Text(
                Words.Say("springs"), node => supports.TryGetValue(node.Name, out var support) ? Springs(support) : "")
            .Text(Words.Say("axes of the support"), node => SkewAxes(supports.GetValueOrDefault(node.Name)))
            .Write(Words.Say("Nodes and supports, in global axes"));
    }

    private void WriteMembers() =>
        new ValueTable<Member>(page, Words.Say("Member"), frame.Members, member => Words.Named(member.Name))
        .WithNamesUnbroken()
        .Text(Words.Say("from, to"), member => $"{Words.Named(member.From)},\u00A0{Words.Named(member.To)}")
        .Result("L", Length, member => SpanOf(member).Length, scale: 0, isKept: false)
        .Text(Words.Say("Section"), member => sectionOf(member))
        .Text(Words.Say("Material"), member => HasOneMaterial ? "" : MaterialOf(member)?.Name ?? "")
        .Text(Words.Say("direction of $z$"), DirectionOfZ, 's')
        .Text(Words.Say("start: releases, warping"), member => Ends(member.StartReleases, member.WarpingAtStart))
        .Text(Words.Say("end: releases, warping"), member => Ends(member.EndReleases, member.WarpingAtEnd))
        .Text(Words.Say("takes"), member => OneWayBlock.Describe(Words, member.Only))
        .Write(Words.Say("Members"));

    private static Material? MaterialOf(Member member) => member.Material ?? member.Section.Material;

    private VectorXYZ SpanOf(Member member) => MemberEnds.Span(member, positions[member.To] - positions[member.From]);

    private RichText DirectionOfZ(Member member) => Direction(MemberAxes.Of(member, SpanOf(member)).Z);

    private RichText Direction(VectorXYZ unit) =>
        Words.Tuple(new[] { unit.X, unit.Y, unit.Z }.Select(component => Words.Exact(component, DirectionScale)));

    private RichText SkewAxes(Support? support) => support?.Axes?.Resolve(support.Node) is { } axes
        ? RichText.Symbol("x") + ":\u00A0" + Direction(axes.X) + "; " + RichText.Symbol("z") + ":\u00A0"
            + Direction(axes.Z)
        : "";

    /// <summary>The ends of members that have a rigid arm or a spring.</summary>
    private void WriteJoints()
    {
        var ends = frame.Members.SelectMany(member => new Joint[]
        {
            new(member.Name, member.From, member.StartOffset, member.StartSprings),
            new(member.Name, member.To, member.EndOffset, member.EndSprings),
        });
        var small = units.SmallLength;
        RichText Arm(VectorXYZ arm) => arm == default
            ? ""
            : Words.Tuple(new[] { arm.X, arm.Y, arm.Z }.Select(part => Words.Exact(part / small.Size)))
                + Wording.Suffix(small);
        var special = ends.Where(end => end.Arm != default || end.Springs != default);
        new ValueTable<Joint>(page, Words.Say("Member"), special, end => Words.Named(end.Member))
            .Text(Words.Say("Node"), end => Words.Named(end.Node))
            .Text(Words.Say("rigid arm, in global axes"), end => Arm(end.Arm))
            .Text(Words.Say("springs, in member axes"), end => RichText.Join("; ", Springs(end.Springs.Of)))
            .Write(Words.Say("Joints between members and their nodes"));
    }

    private void WriteRestraints()
    {
        // The point restraints of a member that differ only in their place share a row.
        var all =
            from member in frame.Members
            from same in member.Restraints.GroupBy(any => any is PointRestraint point ? point with { X = 0 } : any)
            from restraint in same.Key is PointRestraint ? same.Take(1) : same
            select new Restrained(member, restraint, [.. same.OfType<PointRestraint>().Select(point => point.X)]);
        var small = units.SmallLength;
        new ValueTable<Restrained>(page, Words.Say("Member"), all, held => held.Member.Name)
            .Text(Words.Say("held"), held => Symbol(FreedomKeys.Restrained[(int)held.Restraint.Direction]))
            .Text(RichText.Symbol("x"), held => held.Restraint is LineRestraint line
                ? Words.Say("{0} to {1}", Words.Given(line.From, Length),
                    Words.Given(line.To ?? SpanOf(held.Member).Length, Length))
                : RichText.Join(Words.Separator, held.Places.Select(x => Words.Given(x, Length))))
            .Text(Words.Say("point of the section"), held => held.Restraint.At is { } at
                ? Words.Say("{0}", at / small.Size) + Wording.Suffix(small)
                : held.Restraint.Direction == RestraintDirection.Twist ? "" : Words.Say("shear centre"))
            .Text(Words.Say("stiffness"), held => Stiffness(held.Restraint))
            .Write(Words.Say("Restraints, in member axes"));
    }

    private RichText Stiffness(Restraint restraint)
    {
        if (restraint.Stiffness is not { } stiffness)
            return Words.Say("rigid");
        var unit = restraint.Direction == RestraintDirection.Twist
            ? Per(units.Of(PhysicalDimension.Moment), new("rad", 1))
            : units.Of(PhysicalDimension.ForcePerLength);
        return Words.Given(stiffness, restraint is LineRestraint ? Per(unit, Length) : unit);
    }

    private static DisplayUnit Per(DisplayUnit unit, DisplayUnit other) =>
        new($"{unit.Symbol}/{other.Symbol}", unit.Size / other.Size);

    /// <summary>The symbol of a key such as <c>ux</c> or <c>rx</c>.</summary>
    private static RichText Symbol(string key) => RichText.Symbol((key[0] == 'r' ? "φ_" : "u_") + key[1]);

    private RichText Names(Freedoms set) =>
        RichText.Join(", ", FreedomKeys.Of(set).Select(key => key == "warping" ? Words.Say("warping") : Symbol(key)));

    private RichText Ends(Freedoms releases, EndWarping warping) => RichText.Join("; ",
    [
        Names(warping == EndWarping.Free ? releases | Freedoms.Warping : releases),
        warping == EndWarping.Held ? Words.Say("warping held")
        : warping == EndWarping.Continuous ? Words.Say("warping continuous") : "",
    ]);

    private IEnumerable<RichText> Springs(Func<int, double?> stiffnessOf)
    {
        var translational = units.Of(PhysicalDimension.ForcePerLength);
        var rotational = Per(units.Of(PhysicalDimension.Moment), new("rad", 1));
        return
            from freedom in Enumerable.Range(0, TranslationsAndRotations)
            where stiffnessOf(freedom) is not null
            let unit = freedom < Translations ? translational : rotational
            select Symbol(FreedomKeys.All[freedom]) + ":\u00A0" + Words.Given(stiffnessOf(freedom)!.Value, unit);
    }

    private RichText Springs(Support support)
    {
        var springs = Springs(freedom => support.Spring(freedom) > 0 ? support.Spring(freedom) : null);

        // A warping spring is a bimoment per rate of twist.
        var warpingUnit = units.Of(new(forcePower: 1, lengthPower: 3));
        var warping = support.WarpingSpring > 0
            ? Words.Say("warping") + ":\u00A0" + Words.Given(support.WarpingSpring, warpingUnit)
            : "";
        return RichText.Join("; ", [.. springs, warping]);
    }

    private sealed record Restrained(Member Member, Restraint Restraint, double[] Places);

    private sealed record Joint(string Member, string Node, VectorXYZ Arm, EndSprings Springs);
}
