namespace BaustatikFem.IO;

/// <summary>A worked exercise, computed anew and compared with known figures.</summary>
internal sealed record Exercise(Phrase Title, IReadOnlyList<VerificationRow> AllRows)
{
    public static Phrase Source { get; } =
        "Figures from ETH Zürich's course solutions: Baustatik I, Kolloquium 6, and Baustatik III, Hausübung 12.";

    /// <summary>The section for pictures; null where the exercise gives table values only.</summary>
    public SectionResult? Section { get; init; }

    /// <summary>What is given.</summary>
    public Phrase? Task { get; init; }

    /// <summary>The section with the points and cuts that the pictures name.</summary>
    public Section? MarkedSection { get; init; }

    /// <summary>The forces whose stresses are pictured.</summary>
    public (Phrase Title, SectionForces Forces)[] Forces { get; init; } = [];

    /// <summary>The member, where the exercise has one.</summary>
    public FrameResult? Frame { get; init; }

    /// <summary>The rows whose figures are printed in the course's solution.</summary>
    public IReadOnlyList<VerificationRow> Rows => [.. AllRows.Where(row => row.Source == FigureSource.Printed)];

    /// <summary>The rows whose figures come from elsewhere. They are never counted or shown as printed.</summary>
    public IReadOnlyList<VerificationRow> OtherRows => [.. AllRows.Where(row => row.Source != FigureSource.Printed)];

    public bool Holds => AllRows.All(row => row.Holds);

    public static IReadOnlyList<Exercise> SolveAll(CancellationToken cancellation = default) =>
    [
        new ChannelExercise(cancellation).Solve(),
        new TubeExercise(cancellation).Solve(),
        new AngleExercise(cancellation).Solve(),
        new ColumnExercise(cancellation).Solve(),
    ];
}
