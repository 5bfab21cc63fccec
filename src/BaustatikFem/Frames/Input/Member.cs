namespace BaustatikFem;

/// <summary>A straight bar between two nodes, prismatic or tapered. The solver subdivides it.</summary>
/// <param name="Name">The name by which loads and results refer to it.</param>
/// <param name="From">The node at x = 0.</param>
/// <param name="To">The node at the end.</param>
/// <param name="Section">Table values, or the result of a section's analysis, which also gives stresses.</param>
/// <param name="Material">The material; left out, the section's.</param>
public sealed record Member(string Name, string From, string To, SectionProperties Section, Material? Material = null)
{
    /// <summary>
    /// The section at the end of a tapered member. Both sections must be analysed profiles of one kind, and each of
    /// their dimensions varies linearly along the member.
    /// </summary>
    public SectionProperties? EndSection { get; init; }

    /// <summary>A rigid arm from the node to the member's start, in global axes. x is measured from its tip.</summary>
    public VectorXYZ StartOffset { get; init; }

    /// <summary>A rigid arm from the node to the member's end, in global axes.</summary>
    public VectorXYZ EndOffset { get; init; }

    /// <summary>Springs between the start and its node, or the tip of its arm.</summary>
    public EndSprings StartSprings { get; init; }

    /// <summary>Springs between the end and its node, or the tip of its arm.</summary>
    public EndSprings EndSprings { get; init; }

    /// <summary>Degrees by which y and z are rotated about x.</summary>
    public double Roll { get; init; }

    /// <summary>A global direction that z is as near to as it can be, before <see cref="Roll"/>.</summary>
    public VectorXYZ? ZDirection { get; init; }

    /// <summary>What the start does not pass on to its node, in member axes.</summary>
    public Freedoms StartReleases { get; init; }

    /// <summary>What the end does not pass on to its node, in member axes.</summary>
    public Freedoms EndReleases { get; init; }

    /// <summary>How the start warps. A release of warping is the same as <see cref="EndWarping.Free"/>.</summary>
    public EndWarping WarpingAtStart { get; init; }

    /// <summary>How the end warps. A release of warping is the same as <see cref="EndWarping.Free"/>.</summary>
    public EndWarping WarpingAtEnd { get; init; }

    /// <summary>The one kind of axial force that it takes, if any. Under the other kind it goes slack.</summary>
    public AxialForceKind? Only { get; init; }

    /// <summary>Braces and foundations that hold the member between or at its nodes.</summary>
    public IReadOnlyList<Restraint> Restraints { get; init => field = [.. value]; } = [];
}

/// <summary>How the section at the end of a member warps.</summary>
public enum EndWarping
{
    /// <summary>As the node's support says; otherwise continuous into a collinear member of the same section.</summary>
    Automatic,

    /// <summary>Freely, whatever the support says.</summary>
    Free,

    /// <summary>Not at all, as behind a thick end plate.</summary>
    Held,

    /// <summary>As the other ends so marked at the node do; if there is none, as its automatic ends do.</summary>
    Continuous,
}
