namespace BaustatikFem;

/// <summary>
/// The frame as rigid bodies: all nodes and members that are joined without a release move as one. The unknowns are a
/// body's translation and its rotation times its size, so nothing here depends on units, stiffness or subdivision.
/// </summary>
internal sealed class RigidBodies
{
    private readonly FrameModel model;
    private readonly Body[] bodyOf;

    /// <summary>
    /// With <paramref name="rotationsOnly"/>, the only unknowns are the turns that move no member's axis: those of a node at
    /// which every member is released, and the twist of a straight, hinged bar.
    /// </summary>
    public RigidBodies(FrameModel model, bool rotationsOnly)
    {
        this.model = model;
        int nodes = model.Positions.Length;
        var sets = new DisjointSets(nodes + model.Bars.Length);
        foreach (var bar in model.Bars)
        {
            for (int end = 0; end < 2; end++)
            {
                if (bar.ReleasesAt(end) == Freedoms.None)
                    sets.Join(nodes + bar.Index, bar.NodeAt(end));
            }
        }

        bodyOf = new Body[nodes + model.Bars.Length];
        foreach (var items in Enumerable.Range(0, bodyOf.Length).GroupBy(sets.Find))
        {
            var body =
                Create(items.First(), [.. items.Where(i => i >= nodes).Select(i => model.Bars[i - nodes])], rotationsOnly);
            foreach (int item in items)
                bodyOf[item] = body;
        }
    }

    public int Count => Rotations.Count;

    /// <summary>For each unknown, the turn that it stands for, as far as it is an idle one.</summary>
    public List<UnrestrainedRotation> Rotations { get; } = [];

    /// <summary>A node's translation (0 to 2), or its rotation (3 to 5) times the size of its body.</summary>
    public LinearForm OfNode(int node, int freedom) =>
        freedom < 3
            ? bodyOf[node].Translation(VectorXYZ.Axis(freedom), model.Positions[node])
            : bodyOf[node].Rotation(VectorXYZ.Axis(freedom - 3));

    /// <summary>A member's twist times the size of its body.</summary>
    public LinearForm Twist(Bar bar) => Of(bar).Rotation(bar.Axes.X);

    public LinearForm Translation(Bar bar, int axis, double x) =>
        Of(bar).Translation(bar.Axes[axis], model.Positions[bar.Nodes.Start] + x * bar.Axes.X);

    public LinearForm Of(UnrestrainedRotation turn) => turn.Bar is { } bar ? Twist(bar) : OfNode(turn.Node, 3 + turn.Axis);

    /// <summary>Everything that must vanish in a motion that strains no member, spring or support.</summary>
    public List<LinearForm> Constraints()
    {
        List<LinearForm> rows = [];
        for (int node = 0; node < model.Positions.Length; node++)
        {
            for (int freedom = 0; freedom < 6; freedom++)
            {
                if (model.PlaneHolds(freedom)
                    || (model.Supports[node] is { } support
                        && (support.Fixed.Has(freedom) || support.Spring(freedom) > 0)))
                {
                    rows.Add(OfNode(node, freedom));
                }
            }
        }

        foreach (var bar in model.Bars)
        {
            rows.AddRange(Hinge(bar, 0).Concat(Hinge(bar, 1)));
            foreach (var hold in bar.PlaneSupport.Rigid)
                rows.AddRange([Held(bar, hold, 0), Held(bar, hold, bar.Length)]);
            foreach (var hold in bar.Restraints.Where(hold => hold.Stiffness != 0))
                rows.AddRange([Held(bar, hold, hold.From), Held(bar, hold, hold.To)]);
        }

        return rows;
    }

    private Body Of(Bar bar) => bodyOf[model.Positions.Length + bar.Index];

    private LinearForm Held(Bar bar, BarRestraint hold, double x)
    {
        if (hold.IsTwist)
            return Twist(bar);
        double arm = (hold.Offset + bar.Section.ShearCentre).Cross(hold.Direction);
        return LinearForm.Dot(
            (hold.Direction.Y, hold.Direction.Z, arm / Of(bar).Size),
            [Translation(bar, 1, x), Translation(bar, 2, x), Twist(bar)]);
    }

    private IEnumerable<LinearForm> Hinge(Bar bar, int end)
    {
        Body member = Of(bar), node = bodyOf[bar.NodeAt(end)];
        var place = model.Positions[bar.NodeAt(end)];
        double size = Math.Min(member.Size, node.Size);
        for (int freedom = 0; freedom < 6 && member != node; freedom++)
        {
            var axis = bar.Axes[freedom % 3];
            if (bar.ReleasesAt(end).Has(freedom))
                continue;
            yield return freedom < 3
                ? member.Translation(axis, place) - node.Translation(axis, place)
                : size / member.Size * member.Rotation(axis) - size / node.Size * node.Rotation(axis);
        }
    }

    private Body Create(int firstItem, Bar[] bars, bool rotationsOnly)
    {
        var origin = model.Positions[bars.Length == 0 ? firstItem : bars[0].Nodes.Start];
        double size = bars.Length == 0
            ? model.EndsAt[firstItem].Max(end => end.Bar.Length)
            : bars.Max(bar => (model.Positions[bar.Nodes.Start] - origin).Length + bar.Length);
        var unknowns = new LinearForm[6];
        if (!rotationsOnly || bars.Length == 0)
        {
            for (int freedom = rotationsOnly ? 3 : 0; freedom < 6; freedom++)
                unknowns[freedom] = Add(new(firstItem, freedom - 3, null));
        }
        else if (IsHingedBar(bars))
        {
            var twist = Add(new(bars[0].Nodes.Start, 0, bars[0]));
            for (int axis = 0; axis < 3; axis++)
                unknowns[3 + axis] = bars[0].Axes.X[axis] * twist;
        }

        return new(origin, size, unknowns);
    }

    private static bool IsHingedBar(Bar[] bars) =>
        bars.Any(bar => ((bar.ReleasesAt(0) | bar.ReleasesAt(1)) & Freedoms.Rotations) != 0)
        && bars.All(bar => bar.Axes.X.Cross(bars[0].Axes.X).Length < 1e-7);

    private LinearForm Add(UnrestrainedRotation turn)
    {
        Rotations.Add(turn);
        return LinearForm.Of(Count - 1);
    }

    private sealed class Body(VectorXYZ origin, double size, LinearForm[] unknowns)
    {
        public double Size => size;

        public LinearForm Rotation(VectorXYZ axis) => LinearForm.Dot(axis, unknowns.AsSpan(3));

        public LinearForm Translation(VectorXYZ axis, VectorXYZ point) =>
            LinearForm.Dot(axis, unknowns) + Rotation(1 / size * (point - origin).Cross(axis));
    }
}

/// <summary>
/// The twist of <paramref name="Bar"/> at its start or, without one, a node's turn about a global axis.
/// </summary>
internal sealed record UnrestrainedRotation(int Node, int Axis, Bar? Bar);
