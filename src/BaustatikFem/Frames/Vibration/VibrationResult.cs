namespace BaustatikFem;

/// <summary>The lowest natural frequencies of a frame, with their modes.</summary>
public sealed class VibrationResult
{
    internal VibrationResult(VibrationCase vibration, FrameResult equilibrium, MassDistribution masses) =>
        (Case, Equilibrium, Masses) = (vibration, equilibrium, masses);

    /// <summary>The frame.</summary>
    public Frame Frame => Equilibrium.Frame;

    /// <summary>What was asked for.</summary>
    public VibrationCase Case { get; }

    /// <summary>
    /// By ascending frequency. A frequency with several modes appears once for each. There are fewer than were asked
    /// for if the frame has no more, as with a few masses on members without density.
    /// </summary>
    public IReadOnlyList<VibrationMode> Modes { get; internal init; } = [];

    /// <summary>The whole mass in kg, including what lies on supports.</summary>
    public double Mass => Masses.Total * MassDistribution.KilogramsPerTonne;

    /// <summary>The one-way members that the preload leaves slack.</summary>
    public IReadOnlyList<string> SlackMembers => Equilibrium.SlackMembers;

    /// <summary>By node, the directions in which the preload lifts it off its support.</summary>
    public IReadOnlyDictionary<string, Freedoms> LiftedSupports => Equilibrium.LiftedSupports;

    /// <summary>The assumptions and limits that anyone who relies on this result must know.</summary>
    public IReadOnlyList<AnalysisWarning> Warnings { get; internal init; } = [];

    /// <summary>The frame under its preload, or without loads.</summary>
    internal FrameResult Equilibrium { get; }

    internal MassDistribution Masses { get; }
}
