namespace BaustatikFem.IO;

/// <summary>The single column that the command <c>column</c> analyses.</summary>
/// <param name="Ends">One of <see cref="EndConditions"/>.</param>
/// <param name="IsLoaded">
/// False where the load case holds a unit load, which serves only to find the critical loads.
/// </param>
internal sealed record ColumnQuestion(string Ends, bool IsLoaded)
{
    /// <summary>Each names the condition at the foot, and then the one at the head.</summary>
    public static readonly string[] EndConditions =
        ["pinned-pinned", "fixed-pinned", "fixed-fixed", "fixed-free", "fixed-guided", "pinned-guided"];

    /// <summary>False where the bow of an ultimate load is that of <see cref="ColumnImperfections"/>.</summary>
    public bool HasGivenBow { get; init; }

    public Column Create(SectionProperties section, Material? material, double length) => Ends switch
    {
        "pinned-pinned" => Column.PinnedPinned(section, material, length),
        "fixed-pinned" => Column.FixedPinned(section, material, length),
        "fixed-fixed" => Column.FixedFixed(section, material, length),
        "fixed-free" => Column.FixedFree(section, material, length),
        "fixed-guided" => Column.FixedGuided(section, material, length),
        _ => Column.PinnedGuided(section, material, length),
    };
}
