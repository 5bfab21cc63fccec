using System.Collections.ObjectModel;

namespace BaustatikFem;

/// <summary>A translation and a rotation.</summary>
/// <param name="Translation">In mm.</param>
/// <param name="Rotation">In radians, right-handed about each axis. A large one is the angle times its axis.</param>
public readonly record struct Displacement(VectorXYZ Translation, VectorXYZ Rotation);

/// <summary>What a support exerts on the frame, springs included, in global axes.</summary>
/// <param name="Force">In N.</param>
/// <param name="Moment">In N·mm.</param>
public readonly record struct Reaction(VectorXYZ Force, VectorXYZ Moment)
{
    /// <summary>
    /// In N·mm², where the support fixes the warping or has a warping spring; otherwise 0. It is positive where it acts
    /// toward a positive rate of twist θ′. So it equals B at the start of a member, and −B at the end of one.
    /// </summary>
    public double Bimoment { get; init; }

    /// <summary>
    /// Whether the forces and the moments are equal. The <see cref="Bimoment"/> is not compared, so a reaction always
    /// equals <c>new Reaction(reaction.Force, reaction.Moment)</c>.
    /// </summary>
    public bool Equals(Reaction other) => Force.Equals(other.Force) && Moment.Equals(other.Moment);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Force, Moment);
}

/// <summary>A frame's response to one load case. Dictionaries keep the order of the frame's lists.</summary>
public sealed class FrameResult
{
    internal FrameResult(LoadCase loadCase, ISolvedFrame state, MemberResult[] members)
    {
        var model = state.Model;
        string[] supportedNodes = [.. model.Frame.Supports.Select(support => support.Node)];
        (Frame, LoadCase) = (model.Frame, loadCase);
        Displacements = model.NodeNames.Map(state.OfNode);
        Reactions = new NameIndex("supported node", supportedNodes, FrameModel.NodeSubject)
            .Map(i => state.ReactionAt(model.NodeNames.IndexOf(supportedNodes[i])));
        Members = model.MemberNames.Map(i => members[i]);
    }

    /// <summary>The frame.</summary>
    public Frame Frame { get; internal set; }

    /// <summary>The load case.</summary>
    public LoadCase LoadCase { get; internal set; }

    /// <summary>By node, in global axes, measured from the imperfect shape.</summary>
    public IReadOnlyDictionary<string, Displacement> Displacements { get; }

    /// <summary>By supported node.</summary>
    public IReadOnlyDictionary<string, Reaction> Reactions { get; }

    /// <summary>By member.</summary>
    public IReadOnlyDictionary<string, MemberResult> Members { get; }

    /// <summary>
    /// The modes asked for, by ascending factor. A factor with several modes appears once for each. The list is empty
    /// if nothing can buckle.
    /// </summary>
    public IReadOnlyList<BucklingMode> Buckling { get; internal init; } = [];

    /// <summary>Null unless the load case asks for it.</summary>
    public UltimateLoad? Ultimate { get; internal init; }

    /// <summary>The assumptions and limits that anyone who relies on this result must know.</summary>
    public IReadOnlyList<AnalysisWarning> Warnings { get; internal set; } = [];

    /// <summary>The one-way members that carry nothing in this load case. Buckling refers to the same state.</summary>
    public IReadOnlyList<string> SlackMembers { get; internal set; } = [];

    /// <summary>By node, the directions in which it has lifted off a support that can only push.</summary>
    public IReadOnlyDictionary<string, Freedoms> LiftedSupports { get; internal set; } =
        ReadOnlyDictionary<string, Freedoms>.Empty;

    /// <summary>The state that the results describe; with large rotations, that of first order.</summary>
    internal StaticState State { get; init; } = null!;

    /// <summary>The first-order state, whose forces every buckling analysis of this case starts from.</summary>
    /// <exception cref="InvalidInputException">This is the state at an ultimate load, which has none.</exception>
    internal StaticState FirstOrder
    {
        get => field ?? throw new InvalidInputException(
            $"Load case '{LoadCase.Name}': the state at the ultimate load cannot be checked, combined or compared "
            + "with a hand calculation. Use the result of the load case itself.")
        {
            Subject = new() { LoadCase = LoadCase.Name },
        };
        init;
    }

    internal FrameOptions Options { get; init; } = null!;

    /// <summary>Those warnings that only say that the loads are too large, which a unit load may well be.</summary>
    internal IReadOnlyList<AnalysisWarning> LoadSizeWarnings { get; init; } = [];

    /// <summary>How much the shortening of deflected members, which the theory ignores, would change.</summary>
    /// <remarks>Null with large rotations, which leave out nothing of it.</remarks>
    internal BowingEstimate? Bowing { get; init; }

    /// <summary>The local buckling of the members.</summary>
    internal FrameWalls Walls { get; init; } = null!;

    /// <summary>Null in first order.</summary>
    internal InitialShape? Imperfections { get; init; }

    /// <summary>How the imperfections that were given as rules got their sizes.</summary>
    internal IReadOnlyList<DerivedImperfections> Derivations { get; set; } = [];

    /// <summary>
    /// The lowest modes of the whole frame under one effect of the first-order forces, as member checks need them.
    /// </summary>
    internal BucklingSolution Buckle(
        BucklingEffect effect, int count, IReadOnlyList<double>? chordShares = null, CancellationToken token = default)
    {
        var geometric = new GeometricStiffness(FirstOrder) { Effect = effect, ChordShares = chordShares };
        AnalysisRun run = new(LoadCase.Name, Options, token);
        var buckling = run.NamingLoadCase(() => BucklingSolver.Solve(geometric, count, null, run));
        return buckling with { Warnings = [.. FrameWarnings.OfStability(geometric), .. buckling.Warnings] };
    }
}
