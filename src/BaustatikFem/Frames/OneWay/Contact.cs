using static BaustatikFem.FreedomNumbers;

namespace BaustatikFem;

/// <summary>
/// A one-way member, or one direction of a support that can only push. It is either closed and carries a force, or
/// open and has a gap. Both are signed so that they must not be negative.
/// </summary>
internal abstract record Contact
{
    /// <summary>Such as "member 'AC'".</summary>
    public abstract string Label { get; }

    public abstract Subject Subject { get; }

    public static bool AnyIn(Frame frame) =>
        frame.Members.Any(member => member.Only is not null)
        || frame.Supports.Any(support => support.PushOnly != Freedoms.None);

    /// <exception cref="InvalidInputException">A member or a support cannot act in one direction as asked.</exception>
    public static Contact[] Find(FrameModel model) =>
    [
        .. model.Bars.Where(bar => bar.Member.Only is not null).Select(MemberContact.Of),
        .. model.Frame.Supports.SelectMany(support => SupportContact.Of(support, model)),
    ];

    /// <summary>The first few labels, for a message.</summary>
    public static string List(IReadOnlyCollection<Contact> contacts)
    {
        const int MostNamed = 6;
        string named = string.Join(", ", contacts.Take(MostNamed).Select(contact => contact.Label));
        return contacts.Count > MostNamed ? $"{named} and {contacts.Count - MostNamed} more" : named;
    }

    /// <summary>The force while it is closed.</summary>
    public abstract double ForceIn(StaticState state);

    /// <summary>The gap while it is open, given the loads of the case as the user wrote them.</summary>
    public abstract double GapIn(StaticState state, CaseLoads loads);

    /// <summary>Loads that move the rest of the frame as a gap of 1 mm in this contact would.</summary>
    public abstract Load[] UnitGap();
}

/// <summary>A member that takes only tension or only compression.</summary>
internal sealed record MemberContact(Bar Bar) : Contact
{
    // In Station.Hinge, the slip along the member follows the three rotations of the node.
    private const int AxialSlip = 3;

    public override string Label => $"member '{Bar.Member.Name}'";

    public override Subject Subject => Bar.Subject;

    public bool IsTie => Bar.Member.Only == AxialForceKind.Tension;

    private double Sign => IsTie ? 1 : -1;

    public static MemberContact Of(Bar bar)
    {
        string? fault = !Enum.IsDefined(bar.Member.Only!.Value)
            ? "it can be limited to tension or to compression, and to nothing else."
            : (bar.ReleasesAt(0) | bar.ReleasesAt(1)).HasFlag(Freedoms.Ux)
            ? "it takes only tension or only compression, but its release of ux lets it take neither. Remove one."
            : !bar.Sections.IsPrismatic
            ? "a tapered member cannot be limited to tension or to compression. Give it one section."
            : null;
        return fault is null
            ? new(bar)
            : throw new InvalidInputException($"{bar.Label}: {fault}") { Subject = bar.Subject };
    }

    /// <summary>The mean axial force, which decides whether the member as a whole is stretched.</summary>
    public override double ForceIn(StaticState state) =>
        Sign * state.Members[Bar.Index].Elements.Sum(each => each.NormalForceAt(0.5) * each.Element.Length)
        / Bar.Length;

    /// <summary>How far the end of the slack member slides past its node.</summary>
    public override double GapIn(StaticState state, CaseLoads loads)
    {
        var unknowns = state.Mesh.Unknowns;
        var slip = unknowns.Numbered(unknowns.Stations[Bar.Index][^1].Hinge[AxialSlip]);
        return Sign * slip.ValueAt(state.Shape.Unknowns);
    }

    public override Load[] UnitGap()
    {
        VectorXYZ force = (Sign * Bar.Section.EA / Bar.Length, 0, 0);
        return
        [
            new PointLoad(Bar.Member.Name, 0, force) { InMemberAxes = true },
            new PointLoad(Bar.Member.Name, Bar.Length, -force) { InMemberAxes = true },
        ];
    }
}

/// <summary>A direction in which a support can only push.</summary>
/// <param name="Support">The support.</param>
/// <param name="Node">The number of its node.</param>
/// <param name="Freedom">The number of the direction.</param>
/// <param name="Axis">That direction in global axes.</param>
/// <param name="Arm">A length that turns a moment into a force and a rotation into a gap; 1 for a translation.</param>
internal sealed record SupportContact(Support Support, int Node, int Freedom, VectorXYZ Axis, double Arm) : Contact
{
    public override string Label => $"the support of node '{Support.Node}' ({Key})";

    public override Subject Subject => FrameModel.NodeSubject(Support.Node);

    public Freedoms Direction => (Freedoms)(1 << Freedom);

    private string Key => Direction.ToString().ToLowerInvariant();

    public static IEnumerable<SupportContact> Of(Support support, FrameModel model)
    {
        var misplaced = support.PushOnly & ~(support.Fixed & (Freedoms.Translations | Freedoms.Rotations));
        if (misplaced != Freedoms.None)
        {
            throw new InvalidInputException(
                $"Node '{support.Node}': its support is to push only in {misplaced.ToString().ToLowerInvariant()}, "
                + "but that is possible only for a translation or a rotation that it fixes. Fix it, or leave it out.")
            {
                Subject = FrameModel.NodeSubject(support.Node),
            };
        }

        int node = model.NodeNames.IndexOf(support.Node);
        return Enumerable.Range(0, PerNode).Where(freedom => support.PushOnly.Has(freedom)).Select(freedom =>
            new SupportContact(
                support, node, freedom, model.SupportAxis(node, freedom),
                IsTranslation(freedom) ? 1 : model.TypicalLength));
    }

    public override double ForceIn(StaticState state)
    {
        var (force, moment) = state.ReactionAt(Node);
        return Axis.Dot(IsTranslation(Freedom) ? force : moment) / Arm;
    }

    /// <summary>The distance from the support, which may itself have been moved.</summary>
    public override double GapIn(StaticState state, CaseLoads loads)
    {
        var (translation, rotation) = state.Shape.OfNode(Node);
        double moved = Axis.Dot(IsTranslation(Freedom) ? translation : rotation);
        return Arm * (moved - loads.Imposed[PerNode * Node + Freedom]);
    }

    public override Load[] UnitGap() => IsTranslation(Freedom)
        ? [new ImposedDisplacement(Support.Node, Translation: Axis)]
        : [new ImposedDisplacement(Support.Node, Rotation: 1 / Arm * Axis)];
}
