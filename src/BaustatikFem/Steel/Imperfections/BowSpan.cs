namespace BaustatikFem;

/// <summary>The length over which a member can bow about an axis, between the points that hold it.</summary>
internal sealed class BowSpan
{
    // A restraint within this share of the length of a member's end stands at that end.
    private const double AtEnd = 0.01;

    private readonly LoadedMember member;
    private readonly SectionAxis axis;
    private readonly FrameJoints joints;
    private readonly VectorXYZ direction;

    public BowSpan(LoadedMember member, SectionAxis axis, FrameJoints joints)
    {
        (this.member, this.axis, this.joints, direction) = (member, axis, joints, member.Global(axis.Deflection));
        var (input, held) = (member.Result.Member, HeldParts(member));
        double before = Beyond(input.From), after = Beyond(input.To), reached = -before;
        foreach (var (from, to) in held.Append((member.Length + after, 0)))
            (Length, reached) = (Math.Max(Length, from - reached), Math.Max(reached, to));
        IsWholeMember = before == 0 && after == 0 && Length >= (1 - 2 * AtEnd) * member.Length;
    }

    /// <summary>The longest stretch that nothing holds, which may reach into the members that continue it.</summary>
    public double Length { get; }

    /// <summary>Whether that stretch is the member itself, so that half a sine wave along it is the bow.</summary>
    public bool IsWholeMember { get; }

    /// <summary>
    /// EN 1993-1-1 5.3.2(6): an end resists moments, and λ̄ > 0.5·√(A·fy/NEd) for hinged ends. That is NEd > Ncr/4,
    /// whatever fy is. A taper counts with its weaker end.
    /// </summary>
    public bool NeedsBow
    {
        get
        {
            var (bar, input) = (member.Bar, member.Result.Member);
            double stiffness = Math.Min(
                bar.SectionAt(0).StiffnessAlong(axis.Deflection),
                bar.SectionAt(bar.Length).StiffnessAlong(axis.Deflection));
            var turn = member.Global(axis.Direction);
            return member.Peak.Compression * Length * Length > Math.PI * Math.PI * stiffness / 4
                && (joints.ResistsRotation(member, input.From, turn) || joints.ResistsRotation(member, input.To, turn));
        }
    }

    /// <summary>The stretches of a member that its restraints hold in the direction of the bow, in order.</summary>
    private (double From, double To)[] HeldParts(LoadedMember piece) =>
    [
        .. piece.Result.Member.Restraints
            .Where(restraint => restraint.Direction != RestraintDirection.Twist && Math.Sqrt(0.5) <= Math.Abs(
                piece.Global(restraint.Direction == RestraintDirection.Y ? (1, 0) : (0, 1)).Dot(direction)))
            .Select(restraint => restraint is LineRestraint line
                ? (line.From, line.To ?? piece.Length)
                : (((PointRestraint)restraint).X, ((PointRestraint)restraint).X))
            .Order(),
    ];

    /// <summary>How far the member goes straight on beyond one of its nodes before something holds it.</summary>
    private double Beyond(string node)
    {
        double? ToRestraint(LoadedMember piece) => HeldParts(piece) is [var first, ..] held
            ? piece.Result.Member.From == node ? first.From : piece.Length - held.Max(part => part.To)
            : null;

        double length = 0;
        HashSet<LoadedMember> passed = [member];
        for (var piece = member; !(ToRestraint(piece) <= AtEnd * piece.Length || joints.Holds(piece, node, direction));)
        {
            var next = joints.At(node).FirstOrDefault(other => !passed.Contains(other)
                && other.Result.Axes.X.Cross(piece.Result.Axes.X).Length <= FrameJoints.Straight);
            if (next is null)
                break;
            if (ToRestraint(next) is { } distance)
                return length + (distance <= AtEnd * next.Length ? 0 : distance);
            passed.Add(next);
            (length, node, piece) = (length + next.Length, FrameJoints.OtherEnd(next, node), next);
        }

        return length;
    }
}
