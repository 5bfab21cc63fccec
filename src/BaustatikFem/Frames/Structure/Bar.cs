using static System.FormattableString;

namespace BaustatikFem;

/// <summary>A member whose names are resolved and whose values are checked.</summary>
internal sealed class Bar
{
    /// <summary>Positions on a member that are nearer than this share of its length are one place.</summary>
    public const double SamePosition = 1e-8;

    public Bar(Member member, int index, (int Start, int End) nodes, VectorXYZ span, SectionStiffness section)
    {
        (Member, Index, Nodes, Section) = (member, index, nodes, section);
        Length = span.Length;
        Axes = MemberAxes.Of(member, span);
        Restraints = [.. member.Restraints.Select(Resolve)];
    }

    public Member Member { get; }

    public int Index { get; }

    public (int Start, int End) Nodes { get; }

    public SectionStiffness Section { get; }

    public Material Material => Section.Material;

    public double Length { get; }

    public MemberAxes Axes { get; }

    /// <summary>One for each of the member's restraints.</summary>
    public BarRestraint[] Restraints { get; }

    /// <summary>What holds the member where no line restraint acts: the plane of a plane frame, or nothing.</summary>
    public LineSupport PlaneSupport { get; set; } = LineSupport.None;

    public string Label => $"Member '{Member.Name}'";

    /// <summary>The node at the start (0) or at the end (1).</summary>
    public int NodeAt(int end) => end == 0 ? Nodes.Start : Nodes.End;

    /// <summary>The released translations and rotations at the start (0) or at the end (1).</summary>
    public Freedoms ReleasesAt(int end) =>
        (end == 0 ? Member.StartReleases : Member.EndReleases) & (Freedoms.Translations | Freedoms.Rotations);

    public LineSupport LineSupportAt(double x)
    {
        BarRestraint[] active = [.. Restraints.Where(hold => hold.From < x && x < hold.To)];
        return active.Length == 0 ? PlaneSupport : new(Section, [.. PlaneSupport.Rigid, .. active]);
    }

    /// <summary>The forces, with those that are only round-off set to zero.</summary>
    public SectionForces WithoutNoise(in SectionForces forces, double forceNoise)
    {
        static double Above(double noise, double value) => Math.Abs(value) > noise ? value : 0;
        double momentNoise = forceNoise * Length;
        return new()
        {
            NormalForce = Above(forceNoise, forces.NormalForce),
            ShearY = Above(forceNoise, forces.ShearY),
            ShearZ = Above(forceNoise, forces.ShearZ),
            Torque = Above(momentNoise, forces.Torque),
            MomentY = Above(momentNoise, forces.MomentY),
            MomentZ = Above(momentNoise, forces.MomentZ),
            WarpingTorque = Above(momentNoise, forces.WarpingTorque),
            Bimoment = Above(momentNoise * Length, forces.Bimoment),
        };
    }

    /// <summary>
    /// A distance from the start. One that misses an end by the rounding of a length is moved onto it.
    /// </summary>
    public double RequireInside(double x, string what) =>
        x >= -1e-6 * Length && x <= (1 + 1e-6) * Length
            ? Math.Clamp(x, 0, Length)
            : throw new InvalidInputException(
                Invariant($"{Label}: {what} is {x:G10} mm from the start, ")
                + Invariant($"but must be between 0 and the length, {Length:G10} mm."));

    public (double From, double To) RequireStretch(double from, double? to, string what)
    {
        double start = RequireInside(from, $"the start of {what}");
        double end = RequireInside(to ?? Length, $"the end of {what}");
        return end - start >= 1e-5 * Length
            ? (start, end)
            : throw new InvalidInputException(Invariant(
                $"{Label}: {what} runs from {start:G10} to {end:G10} mm. It must end after it starts."));
    }

    private BarRestraint Resolve(Restraint restraint, int index)
    {
        if (!Enum.IsDefined(restraint.Direction))
            throw new InvalidInputException($"{Label}: a restraint must hold y, z or the twist.");
        var (from, to) = restraint switch
        {
            LineRestraint line => RequireStretch(line.From, line.To, "a restraint"),
            _ => Twice(RequireInside(((PointRestraint)restraint).X, "a restraint")),
        };
        var offset = restraint.At is { } at
            ? at.RequireFinite($"{Label}: the point of a restraint") - Section.Properties.Centroid - Section.ShearCentre
            : default;
        PointYZ direction = new(
            restraint.Direction == RestraintDirection.Y ? 1 : 0, restraint.Direction == RestraintDirection.Z ? 1 : 0);
        return new(direction, Section.WithoutNoise(offset))
        {
            Index = index,
            From = from,
            To = to,
            Stiffness = restraint.Stiffness is { } k
                ? Require.NotNegative(k, $"{Label}: a restraint's stiffness")
                : null,
        };

        static (double, double) Twice(double x) => (x, x);
    }
}
