namespace BaustatikFem;

/// <summary>How accurately to analyse a section.</summary>
/// <remarks>A value outside its range throws <see cref="InvalidInputException"/>.</remarks>
public sealed record SectionOptions
{
    internal static SectionOptions Default { get; } = new();

    /// <summary>
    /// The relative error asked of It, Iw, the shear centre and the shear areas: 1e-8 to 0.1. The default is 1e-4.
    /// </summary>
    public double Tolerance { get; init => field = Require.Between(value, 1e-8, 0.1, "The tolerance"); } = 1e-4;

    /// <summary>
    /// The error asked of shear stresses, as a share of the largest: 1e-5 to 0.1. The default is 0.002.
    /// </summary>
    public double StressTolerance
    {
        get;
        init => field = Require.Between(value, 1e-5, 0.1, "The stress tolerance");
    } = 2e-3;

    /// <summary>
    /// In place of adaptive refinement, one mesh with no triangle larger than the equilateral one of this side, in mm.
    /// Errors are still estimated.
    /// </summary>
    public double? ElementSize
    {
        get;
        init => field = value is { } size ? Require.Positive(size, "The element size") : null;
    }

    /// <summary>The largest number of triangles: 16 to 4,000,000. The default is 600,000.</summary>
    public int MaxElements
    {
        get;
        init => field = (int)Require.Between(value, 16, 4_000_000, "The limit on elements");
    } = 600_000;

    /// <summary>Receives a report after each pass of the refinement.</summary>
    public IProgress<SectionProgress>? Progress { get; init; }
}
