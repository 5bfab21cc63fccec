namespace BaustatikFem;

/// <summary>The form of <see cref="StressField.At"/> that can be cancelled.</summary>
public static class StressFieldExtensions
{
    /// <inheritdoc cref="StressField.At"/>
    /// <remarks>A point close to a corner can need a new solution, on a mesh that is refined for it.</remarks>
    /// <exception cref="OperationCanceledException">The token was cancelled. The field stays usable.</exception>
    public static StressState At(this StressField stresses, PointYZ point, CancellationToken cancellationToken) =>
        stresses.Evaluate(point, cancellationToken);
}
