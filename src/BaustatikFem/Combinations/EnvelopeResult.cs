namespace BaustatikFem;

/// <summary>How the values of an envelope were found.</summary>
public enum EnvelopeMethod
{
    /// <summary>By adding up the results of the load cases. This covers every combination.</summary>
    Superposition,

    /// <summary>By solving every combination, or every listed load case.</summary>
    AllCombinations,

    /// <summary>By solving only the combinations that govern in a linear analysis, since there are too many.</summary>
    SelectedCombinations,
}

/// <summary>The extremes of a frame's results over many combinations. Dictionaries keep the frame's order.</summary>
public sealed class EnvelopeResult
{
    internal EnvelopeResult(Frame frame, LoadEnvelope envelope) => (Frame, Envelope) = (frame, envelope);

    /// <summary>The frame.</summary>
    public Frame Frame { get; }

    /// <summary>What was asked for.</summary>
    public LoadEnvelope Envelope { get; }

    /// <summary>How the forces, reactions and displacements were found.</summary>
    public EnvelopeMethod Method { get; internal init; }

    /// <summary>How the combinations for the member checks were chosen; null without checks.</summary>
    public EnvelopeMethod? CheckMethod { get; internal init; }

    /// <summary>How many combinations were solved because superposition does not hold, or were listed.</summary>
    public int SolvedCombinations { get; internal init; }

    /// <summary>The combinations that were solved, followed by any others that govern a value.</summary>
    public IReadOnlyList<LoadCombination> Combinations { get; internal init; } = [];

    /// <summary>By member.</summary>
    public IReadOnlyDictionary<string, MemberEnvelope> Members { get; internal init; } = null!;

    /// <summary>By supported node.</summary>
    public IReadOnlyDictionary<string, Extremes<Reaction>> Reactions { get; internal init; } = null!;

    /// <summary>By node, in global axes.</summary>
    public IReadOnlyDictionary<string, Extremes<Displacement>> Displacements { get; internal init; } = null!;

    /// <summary>What was left out, and the warnings of the combinations and their checks, each kind once.</summary>
    public IReadOnlyList<AnalysisWarning> Warnings { get; internal init; } = [];

    /// <summary>Finds an envelope.</summary>
    /// <param name="frame">The frame.</param>
    /// <param name="envelope">The rule or the list.</param>
    /// <param name="loadCases">The load cases that the actions or the list name. A rule takes only their loads.</param>
    /// <param name="actions">The actions that a rule combines.</param>
    /// <param name="check">
    /// Gives the checks of a combination by member, as in <c>result => MemberCheck.Of(result, code)</c>. It may be
    /// called from several threads at once. Without it, the envelope has no checks.
    /// </param>
    /// <param name="options">The accuracy. Progress may be reported from several threads.</param>
    /// <param name="cancellationToken">Stops the analysis.</param>
    /// <exception cref="InvalidInputException">
    /// The input is wrong, or more than <see cref="LoadEnvelope.MaxCombinations"/> would have to be solved.
    /// </exception>
    /// <exception cref="NoSolutionException">One of the combinations has no solution.</exception>
    public static EnvelopeResult Of(
        Frame frame,
        LoadEnvelope envelope,
        IEnumerable<LoadCase> loadCases,
        IEnumerable<LoadAction>? actions = null,
        Func<FrameResult, IReadOnlyDictionary<string, MemberCheck>?>? check = null,
        FrameOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(frame);
        ArgumentNullException.ThrowIfNull(envelope);
        ArgumentNullException.ThrowIfNull(loadCases);
        return new EnvelopeAnalysis(frame, envelope, options ?? new(), cancellationToken) { Check = check }
            .Run([.. loadCases], [.. actions ?? []]);
    }
}
