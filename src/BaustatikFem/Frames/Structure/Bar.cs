using static System.FormattableString;

namespace BaustatikFem;

/// <summary>
/// A <see cref="BaustatikFem.Member"/> as the solver uses it: its nodes are numbers, its length and axes are known, and
/// its values are checked. A bar stretches, bends and twists, and the mesh divides it into elements.
/// </summary>
internal sealed class Bar
{
    /// <summary>Positions on a member count as one if they are nearer than this share of its length.</summary>
    public const double SamePosition = 1e-8;

    // A position may miss an end by this share of the length, as when a length is typed with seven digits.
    private const double EndTolerance = 1e-6;

    // A line load or a line restraint covers at least this share of the length, so that it gets an element.
    private const double ShortestStretch = 1e-5;

    private readonly Freedoms startReleases, endReleases;

    public Bar(Member member, int index, (int Start, int End) nodes, VectorXYZ span, ISectionDistribution sections)
    {
        (Member, Index, Nodes, Sections) = (member, index, nodes, sections);
        Section = sections.At(0.5);
        Length = span.Length;
        Axes = MemberAxes.Of(member, span);
        (startReleases, endReleases) = (MemberEnds.Releases(member, 0), MemberEnds.Releases(member, 1));
        HasArms = member.StartOffset != default || member.EndOffset != default;
        Restraints = [.. member.Restraints.Select(Resolve)];
    }

    public Member Member { get; }

    public int Index { get; }

    public (int Start, int End) Nodes { get; }

    public ISectionDistribution Sections { get; }

    /// <summary>
    /// The section at mid-length, for what describes the member as a whole. Whatever belongs to one position uses
    /// <see cref="SectionAt"/>.
    /// </summary>
    public SectionStiffness Section { get; }

    /// <summary>Null for a prismatic member.</summary>
    public Taper? Taper => (Sections as TaperedSections)?.Taper;

    /// <summary>Whether a rigid arm lies between an end and its node.</summary>
    public bool HasArms { get; }

    public Material Material => Section.Material;

    public double Length { get; }

    public MemberAxes Axes { get; }

    /// <summary>One for each of the member's restraints.</summary>
    public BarRestraint[] Restraints { get; }

    /// <summary>What holds the member where no line restraint acts: the plane of a plane frame, or nothing.</summary>
    public LineSupport PlaneSupport { get; set; } = LineSupport.None;

    /// <summary>How messages about this member begin.</summary>
    public string Label => $"Member '{Member.Name}'";

    public Subject Subject => field ??= new() { Member = Member.Name };

    /// <summary>The section at a distance x from the start.</summary>
    public SectionStiffness SectionAt(double x) => Sections.At(x / Length);

    /// <summary>
    /// The member's own section or, along a taper, the profile at x with its analysis. That takes milliseconds.
    /// </summary>
    public SectionProperties AnalysedSectionAt(double x, CancellationToken token = default) =>
        Taper?.SectionAt(x / Length, token) ?? Member.Section;

    /// <summary>The rigid arm from the node to the start (0) or to the end (1), in global axes.</summary>
    public VectorXYZ ArmAt(int end) => end == 0 ? Member.StartOffset : Member.EndOffset;

    /// <summary>The springs at the start (0) or at the end (1).</summary>
    public EndSprings SpringsAt(int end) => end == 0 ? Member.StartSprings : Member.EndSprings;

    /// <summary>Whether the start (0) or the end (1) can move relative to its node, freely or on a spring.</summary>
    public bool HasHingeAt(int end) => ReleasesAt(end) != Freedoms.None || SpringsAt(end) != default;

    /// <summary>The node at the start (0) or at the end (1).</summary>
    public int NodeAt(int end) => end == 0 ? Nodes.Start : Nodes.End;

    /// <summary>The released translations and rotations at the start (0) or at the end (1).</summary>
    public Freedoms ReleasesAt(int end) => end == 0 ? startReleases : endReleases;

    /// <summary>All line restraints that act at x, together with the plane of a plane frame.</summary>
    public LineSupport LineSupportAt(double x)
    {
        if (Restraints.Length == 0)
            return PlaneSupport;
        BarRestraint[] active = [.. Restraints.Where(restraint => restraint.From < x && x < restraint.To)];
        return active.Length == 0 ? PlaneSupport : new(SectionAt(x), [.. PlaneSupport.Rigid, .. active]);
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
    /// In a taper, the forces without the part M·h′ / h of the shear that the inclined flanges carry.
    /// </summary>
    public SectionForces WithoutInclinedFlanges(in SectionForces forces, double x)
    {
        if (Taper is not { } taper)
            return forces;
        var growth = taper.GrowthAt(x / Length) / Length;
        return forces with
        {
            ShearY = forces.ShearY + forces.MomentZ * growth.Y,
            ShearZ = forces.ShearZ - forces.MomentY * growth.Z,
        };
    }

    /// <summary>Which of the member's pieces lies at x, and t within it. Where two meet, the later one.</summary>
    public (int Piece, double T) Locate(IMemberPiece[] pieces, double x)
    {
        double position = RequireInside(x, "x") + SamePosition * Length;
        int low = 0, high = pieces.Length - 1;
        while (low < high)
        {
            int middle = (low + high + 1) / 2;
            (low, high) = pieces[middle].XAt(0) <= position ? (middle, high) : (low, middle - 1);
        }

        double start = pieces[low].XAt(0);
        return (low, Math.Clamp((x - start) / (pieces[low].XAt(1) - start), 0, 1));
    }

    /// <summary>Checks a distance from the start. One that just misses an end is moved onto it.</summary>
    public double RequireInside(double x, string what, Subject? subject = null)
    {
        if (x >= -EndTolerance * Length && x <= (1 + EndTolerance) * Length)
            return Math.Clamp(x, 0, Length);
        throw new InvalidInputException(
            Invariant($"{Label}: {what} is {x:G10} mm from the start, ")
            + Invariant($"but must be between 0 and the length, {Length:G10} mm."))
        {
            Subject = subject ?? Subject,
        };
    }

    /// <summary>Checks the two ends of a line load or a line restraint.</summary>
    public (double From, double To) RequireStretch(double from, double? to, string what, Subject subject)
    {
        double start = RequireInside(from, $"the start of {what}", subject);
        double end = RequireInside(to ?? Length, $"the end of {what}", subject);
        if (end - start >= ShortestStretch * Length)
            return (start, end);
        throw new InvalidInputException(
            Invariant($"{Label}: {what} runs from {start:G10} to {end:G10} mm. It must end after it starts."))
        {
            Subject = subject,
        };
    }

    /// <summary>An element needs a line restraint whose lever arm about the shear centre does not change.</summary>
    private void RequireConstantArm(PointYZ direction, double from, double to)
    {
        PointYZ ShearCentreAt(double x) => Sections.TermsAt(x / Length, Length)!.ShearCentre;
        bool Moves(double x) => Section.WithoutNoise(ShearCentreAt(x) - ShearCentreAt(from)).Cross(direction) != 0;
        if (Moves((from + to) / 2) || Moves(to))
        {
            throw new InvalidInputException(
                $"{Label} is tapered, and its shear centre moves across the direction of a restraint along it. That "
                + "is not covered. Use restraints at points.")
            {
                Subject = Subject,
            };
        }
    }

    private BarRestraint Resolve(Restraint restraint, int index)
    {
        if (!Enum.IsDefined(restraint.Direction))
            throw new InvalidInputException($"{Label}: a restraint must hold y, z or the twist.") { Subject = Subject };
        double from, to;
        if (restraint is LineRestraint line)
            (from, to) = RequireStretch(line.From, line.To, "a restraint", Subject);
        else
            from = to = RequireInside(((PointRestraint)restraint).X, "a restraint");

        var section = SectionAt((from + to) / 2);
        PointYZ offset = default;
        if (restraint.At is { } at)
        {
            Require.Finite(at.Y, $"{Label}: the y of a restraint's point", Subject);
            Require.Finite(at.Z, $"{Label}: the z of a restraint's point", Subject);
            offset = at - section.Properties.Centroid - section.ShearCentre;
        }

        PointYZ direction = new(
            restraint.Direction == RestraintDirection.Y ? 1 : 0, restraint.Direction == RestraintDirection.Z ? 1 : 0);
        if (Taper is not null && from < to && (restraint.At is not null || restraint.Stiffness is null))
            RequireConstantArm(direction, from, to);
        return new(direction, section.WithoutNoise(offset))
        {
            Index = index,
            From = from,
            To = to,
            Stiffness = restraint.Stiffness is { } k
                ? Require.NotNegative(k, $"{Label}: a restraint's stiffness", Subject)
                : null,
        };
    }
}
