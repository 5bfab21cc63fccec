namespace BaustatikFem;

/// <summary>A frame of one member on rigid supports, read as the textbook case that it is.</summary>
internal sealed class SingleSpan(FrameResult result)
{
    /// <summary>The numbers of the member's axes y and z.</summary>
    public const int AlongY = 1, AlongZ = 2;

    public FrameResult Result => result;

    public MemberResult Bar { get; } = result.Members.Values.Single();

    public SectionProperties Section => Bar.Member.Section;

    /// <summary>Why a frame is no single span; null if it is one.</summary>
    public static Phrase? Obstacle(Frame frame)
    {
        if (frame.Members is not [var member])
            return "The hand formulas cover a single member, not a frame.";
        if ((member.EndSection ?? member.Section) != member.Section
            || (member.StartOffset, member.EndOffset, member.StartSprings, member.EndSprings) != default)
        {
            return "The hand formulas cover a prismatic member that is joined rigidly and directly to its nodes.";
        }

        bool isPlain = member is { StartReleases: 0, EndReleases: 0, Restraints: [] } &&
            member is { WarpingAtStart: EndWarping.Automatic, WarpingAtEnd: EndWarping.Automatic } &&
            frame.Supports.All(support => support == new Support(support.Node, support.Fixed));
        return isPlain
            ? null
            : (Phrase)"The hand formulas cover rigid supports, without springs, releases or restraints.";
    }

    /// <summary>
    /// The case for a deflection along the member's y (1) or z (2), and whether x = 0 is the member's end.
    /// </summary>
    public (EulerCase Case, bool IsReversed)? Bending(int axis)
    {
        int rotationAxis = axis == AlongY ? AlongZ : AlongY;
        return CaseOf(node => (Fixes(node, Freedoms.Ux, axis), Fixes(node, Freedoms.Rx, rotationAxis)));
    }

    /// <summary>Twist and warping obey the equation of deflection and slope, and so have the same cases.</summary>
    public (EulerCase Case, bool IsReversed)? Twisting() =>
        CaseOf(node => (Fixes(node, Freedoms.Rx, axis: 0), FixedAt(node).HasFlag(Freedoms.Warping)));

    /// <summary>The same loads in first order, without imperfections, and with this number of modes.</summary>
    public FrameResult Buckled(int modes, CancellationToken cancellation) => result.Frame.Analyse(
        new LoadCase(result.LoadCase.Name, result.LoadCase.Loads) { BucklingModes = modes }, null, cancellation);

    private (EulerCase, bool)? CaseOf(Func<string, (bool? Translation, bool? Rotation)> held)
    {
        var (start, end) = (held(Bar.Member.From), held(Bar.Member.To));
        return CaseOf(start, end) is { } forward
            ? (forward, false)
            : CaseOf(end, start) is { } back ? (back, true) : null;
    }

    /// <summary>Euler's case for two ends, each given by whether it is fixed in translation and in rotation.</summary>
    private static EulerCase? CaseOf((bool?, bool?) first, (bool?, bool?) second) => (first, second) switch
    {
        ((true, false), (true, false)) => EulerCase.PinnedPinned,
        ((true, false), (false, true)) => EulerCase.PinnedGuided,
        ((true, true), (true, false)) => EulerCase.FixedPinned,
        ((true, true), (true, true)) => EulerCase.FixedFixed,
        ((true, true), (false, false)) => EulerCase.FixedFree,
        ((true, true), (false, true)) => EulerCase.FixedGuided,
        _ => null,
    };

    private Freedoms FixedAt(string node) => result.Frame.Supports.FirstOrDefault(s => s.Node == node)?.Fixed ?? 0;

    /// <summary>
    /// Whether a support fixes the translation along, or the rotation about, a member axis. It is null if the support
    /// fixes only some of the global components. <paramref name="alongX"/> is Ux for a translation, Rx for a rotation.
    /// </summary>
    private bool? Fixes(string node, Freedoms alongX, int axis)
    {
        var components = Enumerable.Range(0, 3).Where(global => Bar.Axes[axis][global] != 0);
        var areFixed = components.Select(global => FixedAt(node).HasFlag((Freedoms)((int)alongX << global)));
        return areFixed.Distinct().ToArray() is [var all] ? all : null;
    }
}
