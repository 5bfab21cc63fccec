using static BaustatikFem.FreedomNumbers;

namespace BaustatikFem;

/// <summary>
/// The frame as rigid bodies: all nodes and members that are joined without a release move as one. The unknowns are a
/// body's translation and its rotation times its size, so nothing here depends on units, stiffness or subdivision.
/// </summary>
internal sealed class RigidBodies
{
    // Members are collinear up to this angle in radians. The search for a mechanism resolves no smaller one either.
    private const double Collinear = 1e-7;

    private readonly FrameModel model;

    // The body of each node, followed by that of each member.
    private readonly Body[] bodyOf;

    /// <summary>
    /// With <paramref name="rotationsOnly"/>, the only unknowns are the rotations that move no member's axis: those of
    /// a node at which every member is released, and that of a straight, hinged bar about its own axis.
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
            Bar[] bars = [.. items.Where(i => i >= nodes).Select(i => model.Bars[i - nodes])];
            var body = Create(items.First(), bars, rotationsOnly);
            foreach (int item in items)
                bodyOf[item] = body;
        }
    }

    /// <summary>The number of unknowns.</summary>
    public int Count => Rotations.Count;

    /// <summary>
    /// For each unknown, the rotation that it stands for. It has a meaning only where all unknowns are rotations.
    /// </summary>
    public List<UnrestrainedRotation> Rotations { get; } = [];

    /// <summary>A node's translation (0 to 2), or its rotation (3 to 5) times the size of its body.</summary>
    public LinearForm OfNode(int node, int freedom) => OfNode(node, freedom, VectorXYZ.Axis(AxisOf(freedom)));

    /// <summary>A member's twist times the size of its body.</summary>
    public LinearForm Twist(Bar bar) => Of(bar).Rotation(bar.Axes.X);

    /// <summary>The translation of a member's section at x, along one of the member's axes.</summary>
    public LinearForm Translation(Bar bar, int axis, double x) =>
        Of(bar).Translation(bar.Axes[axis], model.PositionOf(bar, 0) + x * bar.Axes.X);

    public LinearForm Of(UnrestrainedRotation rotation) =>
        rotation.Bar is { } bar ? Twist(bar) : OfNode(rotation.Node, FirstRotation + rotation.Axis);

    /// <summary>Everything that must vanish in a motion that strains no member, spring or support.</summary>
    public List<LinearForm> Constraints()
    {
        List<LinearForm> constraints = [];
        for (int node = 0; node < model.Positions.Length; node++)
        {
            for (int freedom = 0; freedom < PerNode; freedom++)
            {
                bool isSupported = model.Supports[node] is { } support
                    && (support.Fixed.Has(freedom) || support.Spring(freedom) > 0);
                if (isSupported)
                    constraints.Add(OfNode(node, freedom, model.SupportAxis(node, freedom)));
                if (model.PlaneHolds(freedom) && !(isSupported && model.SkewAxes[node] is null))
                    constraints.Add(OfNode(node, freedom));
            }
        }

        foreach (var bar in model.Bars)
        {
            constraints.AddRange(Hinge(bar, 0).Concat(Hinge(bar, 1)));
            foreach (var restraint in bar.PlaneSupport.Rigid)
                constraints.AddRange([Held(bar, restraint, 0), Held(bar, restraint, bar.Length)]);
            foreach (var restraint in bar.Restraints.Where(restraint => restraint.Stiffness != 0))
                constraints.AddRange([Held(bar, restraint, restraint.From), Held(bar, restraint, restraint.To)]);
        }

        return constraints;
    }

    private LinearForm OfNode(int node, int freedom, VectorXYZ axis) =>
        IsTranslation(freedom) ? bodyOf[node].Translation(axis, model.Positions[node]) : bodyOf[node].Rotation(axis);

    private Body Of(Bar bar) => bodyOf[model.Positions.Length + bar.Index];

    /// <summary>The movement that a restraint prevents at x.</summary>
    private LinearForm Held(Bar bar, BarRestraint restraint, double x)
    {
        if (restraint.IsTwist)
            return Twist(bar);
        double arm = (restraint.Offset + bar.SectionAt(x).ShearCentre).Cross(restraint.Direction);
        return LinearForm.Dot(
            new TransverseVector(restraint.Direction.Y, restraint.Direction.Z, arm / Of(bar).Size),
            [Translation(bar, axis: 1, x), Translation(bar, axis: 2, x), Twist(bar)]);
    }

    /// <summary>
    /// The movements of a released end relative to its node, in the directions that are not released.
    /// </summary>
    private IEnumerable<LinearForm> Hinge(Bar bar, int end)
    {
        Body member = Of(bar), node = bodyOf[bar.NodeAt(end)];
        var position = model.PositionOf(bar, end);
        double size = Math.Min(member.Size, node.Size);
        for (int freedom = 0; freedom < PerNode && member != node; freedom++)
        {
            var axis = bar.Axes[AxisOf(freedom)];
            if (bar.ReleasesAt(end).Has(freedom))
                continue;
            yield return IsTranslation(freedom)
                ? member.Translation(axis, position) - node.Translation(axis, position)
                : size / member.Size * member.Rotation(axis) - size / node.Size * node.Rotation(axis);
        }
    }

    private Body Create(int firstItem, Bar[] bars, bool rotationsOnly)
    {
        var origin = bars.Length == 0 ? model.Positions[firstItem] : model.PositionOf(bars[0], 0);
        double size = bars.Length == 0
            ? model.EndsAt[firstItem].Max(end => end.Bar.Length)
            : bars.Max(bar => (model.PositionOf(bar, 0) - origin).Length + bar.Length);
        var unknowns = new LinearForm[PerNode];
        if (!rotationsOnly || bars.Length == 0)
        {
            for (int freedom = rotationsOnly ? FirstRotation : 0; freedom < PerNode; freedom++)
                unknowns[freedom] = Add(new(firstItem, AxisOf(freedom), null));
        }
        else if (IsHingedBar(bars))
        {
            var twist = Add(new(bars[0].Nodes.Start, 0, bars[0]));
            for (int axis = 0; axis < 3; axis++)
                unknowns[FirstRotation + axis] = bars[0].Axes.X[axis] * twist;
        }

        return new(origin, size, unknowns);
    }

    private static bool IsHingedBar(Bar[] bars) =>
        bars.Any(bar => ((bar.ReleasesAt(0) | bar.ReleasesAt(1)) & Freedoms.Rotations) != 0)
        && bars.All(bar => bar.Axes.X.Cross(bars[0].Axes.X).Length < Collinear)
        && bars.All(bar => HasNodeOnAxis(bar, 0) && HasNodeOnAxis(bar, 1));

    /// <summary>False where an arm would swing the node around as the member rotates about its axis.</summary>
    private static bool HasNodeOnAxis(Bar bar, int end) =>
        bar.ReleasesAt(end) != Freedoms.None || bar.ArmAt(end).Cross(bar.Axes.X).Length < Collinear * bar.Length;

    private LinearForm Add(UnrestrainedRotation rotation)
    {
        Rotations.Add(rotation);
        return LinearForm.Of(Count - 1);
    }

    private sealed class Body(VectorXYZ origin, double size, LinearForm[] unknowns)
    {
        public double Size => size;

        public LinearForm Rotation(VectorXYZ axis) => LinearForm.Dot(axis, unknowns.AsSpan(FirstRotation));

        public LinearForm Translation(VectorXYZ axis, VectorXYZ point) =>
            LinearForm.Dot(axis, unknowns) + Rotation(1 / size * (point - origin).Cross(axis));
    }
}

/// <summary>
/// A rotation that nothing resists and that displaces nothing: that of <paramref name="Bar"/> about its own axis or,
/// without a member, that of a node about a global axis.
/// </summary>
internal sealed record UnrestrainedRotation(int Node, int Axis, Bar? Bar);
