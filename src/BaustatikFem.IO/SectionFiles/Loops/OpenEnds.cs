namespace BaustatikFem.IO;

/// <summary>
/// Finds the lone lines of a drawing, which are left out, and words the refusal of an outline with a gap.
/// </summary>
internal static class OpenEnds
{
    /// <summary>
    /// A line may be a side of a broken loop if another loose end lies within this share of its length.
    /// </summary>
    public const double ShareOfLength = 0.25;

    /// <summary>The straight lines whose ends both meet nothing, and the network of the other strokes.</summary>
    public static (StrokeNetwork Network, List<Stroke> LoneLines) WithoutLoneLines(
        List<Stroke> strokes, DrawingTolerances tolerance, Import import, Func<PointYZ, bool> isOnLoop)
    {
        StrokeNetwork network = new(strokes, tolerance, import);
        BoxTree tree = new([.. network.LooseEnds.Select(end => Box.Around(end))]);
        bool IsLoose(PointYZ end) => network.Degrees.GetValueOrDefault(end) == 1 && !isOnLoop(end);
        bool HasNeighbour(Stroke line, PointYZ end)
        {
            var near = tree.Find(Box.Around(end, ShareOfLength * (line.End - line.Start).Length), []);
            import.CountWork(near.Count);
            return near.Count > 1;
        }

        var byIsLone = strokes.ToLookup(line => line.IsStraight && IsLoose(line.Start) && IsLoose(line.End)
            && !(HasNeighbour(line, line.Start) && HasNeighbour(line, line.End)));
        return (byIsLone.Contains(true) ? new(byIsLone[false], tolerance, import) : network, [.. byIsLone[true]]);
    }

    /// <summary>The refusal of an open outline. It names a loose end among the suspects, if there is one.</summary>
    public static InvalidInputException Gap(
        StrokeNetwork network, PointYZ[] suspects, DrawingTolerances tolerance, Import import)
    {
        var ends = network.LooseEnds;
        var end = ends.FirstOrDefault(
            end => suspects.Any(suspect => (suspect - end).Length <= tolerance.Join), ends[0]);
        var stroke = network.Strokes.First(stroke => stroke.Start == end || stroke.End == end);
        PointYZ[] others = [.. ends.Where(other => other != end).OrderBy(other => (other - end).Length)];
        string gap = others.Length == 0
            ? $"a line ends at {import.Where(end)} and meets no other"
            : $"there is a gap of {import.Length((others[0] - end).Length)} from {end} to {import.Where(others[0])}";
        string more = others.Length > 1
            ? $" More loose ends lie at {Import.Listed(others.Skip(1).Select(other => other.ToString()))}."
            : "";
        string ownLayers = import.Options.Materials?.Count > 0
            ? " Each material's outline must close on its own layers."
            : "";
        return new(
            $"The outline on layer {Import.Quoted(stroke.Layer)} is open: "
            + $"{gap}.{more} Close it, delete lines that are not part of the "
            + $"section, or raise the joining distance from {import.Length(tolerance.Join)}.{ownLayers}");
    }
}
