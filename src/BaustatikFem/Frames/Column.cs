namespace BaustatikFem;

/// <summary>
/// One member under an axial force, with the same end conditions about both axes. A pinned end is a fork: it cannot
/// twist but warps freely. A fixed or guided end neither rotates nor warps.
/// </summary>
public sealed class Column
{
    private const Freedoms Fork = Freedoms.Uy | Freedoms.Uz | Freedoms.Rx;
    private const Freedoms Guided = Freedoms.Rotations | Freedoms.Warping;

    private Column(SectionProperties section, Material? material, double length, Freedoms foot, Freedoms head) =>
        Frame = new(
            [new("foot", default), new("head", (Require.Positive(length, "The length"), 0, 0))],
            [new("column", "foot", "head", section, material)],
            [new("foot", foot | Freedoms.Ux), new("head", head)]);

    /// <summary>The column as a frame: the member "column" runs along X from the node "foot" to "head".</summary>
    public Frame Frame { get; }

    /// <summary>Pinned at both ends.</summary>
    /// <param name="section">The section.</param>
    /// <param name="material">The material; null for the section's.</param>
    /// <param name="length">The length, in mm.</param>
    /// <exception cref="InvalidInputException">The length is not positive.</exception>
    public static Column PinnedPinned(SectionProperties section, Material? material, double length) =>
        new(section, material, length, Fork, Fork);

    /// <summary>Fixed at the foot and pinned at the head.</summary>
    /// <inheritdoc cref="PinnedPinned"/>
    public static Column FixedPinned(SectionProperties section, Material? material, double length) =>
        new(section, material, length, Freedoms.All, Fork);

    /// <summary>Fixed at both ends.</summary>
    /// <inheritdoc cref="PinnedPinned"/>
    public static Column FixedFixed(SectionProperties section, Material? material, double length) =>
        new(section, material, length, Freedoms.All, Fork | Guided);

    /// <summary>Fixed at the foot and free at the head: a cantilever.</summary>
    /// <inheritdoc cref="PinnedPinned"/>
    public static Column FixedFree(SectionProperties section, Material? material, double length) =>
        new(section, material, length, Freedoms.All, Freedoms.None);

    /// <summary>Fixed at the foot; the head sways without rotating.</summary>
    /// <inheritdoc cref="PinnedPinned"/>
    public static Column FixedGuided(SectionProperties section, Material? material, double length) =>
        new(section, material, length, Freedoms.All, Guided);

    /// <summary>Pinned at the foot; the head sways without rotating.</summary>
    /// <inheritdoc cref="PinnedPinned"/>
    public static Column PinnedGuided(SectionProperties section, Material? material, double length) =>
        new(section, material, length, Fork, Guided);

    /// <summary>Finds the lowest critical forces, of whatever kind.</summary>
    /// <param name="modes">How many.</param>
    /// <param name="options">The accuracy.</param>
    /// <param name="cancellationToken">Stops the analysis.</param>
    /// <exception cref="InvalidInputException">There is no material, or the section is in separate parts.</exception>
    public ColumnBuckling Buckle(
        int modes = 1, FrameOptions? options = null, CancellationToken cancellationToken = default) =>
        new(Frame, new NodeLoad("head", (-1, 0, 0)), modes, options, cancellationToken);
}
