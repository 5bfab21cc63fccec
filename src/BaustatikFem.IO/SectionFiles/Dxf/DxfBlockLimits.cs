using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>
/// Counts the entities that the blocks would expand to before any is expanded, so that a small file cannot take long.
/// </summary>
internal sealed class DxfBlockLimits(DxfDocument document)
{
    private const int MaxDepth = 32, MaxEntities = 1_000_000;
    private readonly Dictionary<DxfRecord, (double Count, int Depth)> sizes = [];
    private readonly HashSet<DxfRecord> open = [];
    private double total;

    public static (int Columns, int Rows) ArrayOf(DxfRecord insert) =>
        (Math.Max(1, insert.Integer(DxfCode.Columns)), Math.Max(1, insert.Integer(DxfCode.Rows)));

    /// <summary>Adds an entity of model space.</summary>
    public void Count(DxfRecord entity)
    {
        total += Size(entity).Count;
        if (total > MaxEntities)
        {
            throw new InvalidInputException(
                "With its blocks inserted, the drawing has more than a million entities. Save the section alone.");
        }
    }

    private (double Count, int Depth) Size(DxfRecord entity)
    {
        if (entity.Type != "INSERT" || entity.Name(DxfCode.Name) is not { } name
            || !document.Blocks.TryGetValue(name, out var block))
            return (1, 0);
        if (!open.Add(block))
            throw new InvalidInputException(
                $"The block {Import.Quoted(name)} inserts itself, at {entity.Where}. Remove that INSERT.");
        if (!sizes.TryGetValue(block, out var size) && open.Count <= MaxDepth)
        {
            foreach (var (count, depth) in block.Children.Select(Size))
                size = (size.Count + count, Math.Max(size.Depth, depth));
            sizes[block] = size;
        }

        if (open.Count + size.Depth > MaxDepth)
            throw new InvalidInputException(
                Invariant($"Blocks are nested more than {MaxDepth} deep at {entity.Where}. Explode them."));
        open.Remove(block);
        var (columns, rows) = ArrayOf(entity);
        return ((1 + size.Count) * columns * rows, size.Depth + 1);
    }
}
