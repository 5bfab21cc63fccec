namespace BaustatikFem;

/// <summary>A global plane.</summary>
public enum FramePlane
{
    /// <summary>The vertical plane of X and Z.</summary>
    XZ,

    /// <summary>The horizontal plane of X and Y.</summary>
    XY,

    /// <summary>The vertical plane of Y and Z.</summary>
    YZ,
}

/// <summary>A plane or space frame: nodes, members and supports. Global Z points upward.</summary>
public sealed record Frame
{
    /// <summary>Creates a frame. It is checked when it is analysed.</summary>
    public Frame(IEnumerable<Node> nodes, IEnumerable<Member> members, IEnumerable<Support> supports)
    {
        Nodes = [.. nodes];
        Members = [.. members];
        Supports = [.. supports];
    }

    /// <summary>The nodes.</summary>
    public IReadOnlyList<Node> Nodes { get; init => field = [.. value]; }

    /// <summary>The members.</summary>
    public IReadOnlyList<Member> Members { get; init => field = [.. value]; }

    /// <summary>The supports, at most one to a node.</summary>
    public IReadOnlyList<Support> Supports { get; init => field = [.. value]; }

    /// <summary>If given, every point of every member is held against moving out of this plane.</summary>
    public FramePlane? Plane { get; init; }

    /// <summary>True where members deform in shear, in each direction for which they have a shear area.</summary>
    public bool ShearDeformation { get; init; }

    /// <summary>Solves one load case.</summary>
    /// <exception cref="InvalidInputException">The frame or the load case is wrong.</exception>
    /// <exception cref="NoSolutionException">
    /// The frame is a mechanism, or second order is asked for at or above the critical load.
    /// </exception>
    public FrameResult Analyse(
        LoadCase loadCase, FrameOptions? options = null, CancellationToken cancellationToken = default) =>
        Analyse([loadCase], options, cancellationToken)[0];

    /// <summary>Solves several load cases, and returns their results in the same order.</summary>
    /// <inheritdoc cref="Analyse(LoadCase, FrameOptions, CancellationToken)" path="/exception"/>
    public IReadOnlyList<FrameResult> Analyse(
        IEnumerable<LoadCase> loadCases, FrameOptions? options = null, CancellationToken cancellationToken = default) =>
        FrameAnalysis.Run(this, [.. loadCases], options ?? new(), cancellationToken);

    /// <summary>Finds the lowest natural frequencies and their modes.</summary>
    /// <exception cref="InvalidInputException">The frame, a mass or a load case is wrong.</exception>
    /// <exception cref="NoSolutionException">The frame is a mechanism, or the preload buckles it.</exception>
    public VibrationResult Vibrate(
        VibrationCase? vibration = null, FrameOptions? options = null, CancellationToken cancellationToken = default) =>
        VibrationAnalysis.Run(this, vibration ?? new(), options ?? new(), cancellationToken);
}
