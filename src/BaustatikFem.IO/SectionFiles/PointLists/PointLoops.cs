using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>Points in rows that follow each other without a break, and the line of the first.</summary>
internal sealed record PointBlock(int Line, List<Vertex> Points);

/// <summary>
/// Splits a list into loops. A loop ends for certain where its first point comes again. An empty row may end one too,
/// or may be there by accident. The reading that gives simple loops is taken, with a warning if both readings do.
/// </summary>
internal static class PointLoops
{
    private const string Advice = "To end a loop for certain, repeat its first point.";

    /// <summary>Chords replace an arc only to test for crossings, so a few are enough.</summary>
    private const int ChordsPerArc = 8;

    /// <summary>A closed polygon repeats its first corner, so a triangle has four.</summary>
    private const int CornersOfTriangle = 4;

    public static List<List<Vertex>> Find(List<PointBlock> blocks, Import import)
    {
        List<List<Vertex>> loops = [];
        List<PointBlock> open = [];
        foreach (var block in blocks)
        {
            bool startsBlock = true;
            foreach (var point in block.Points)
            {
                if (startsBlock || open.Count == 0)
                    open.Add(new(block.Line, []));
                startsBlock = false;
                if (BlockClosedBy(open, point) is not { } first)
                {
                    open[^1].Points.Add(point);
                    continue;
                }

                loops.AddRange(LoopsOfOpenBlocks(open[..first], import));
                loops.Add([.. open[first..].SelectMany(part => part.Points)]);
                open.Clear();
            }
        }

        // A list that runs through its outline and holes as one path ends with a single point that it has had before.
        if (open is not [{ Points: [var last] }]
            || !loops.Exists(loop => loop[0].Point == last.Point || loop[^1].Point == last.Point))
            loops.AddRange(LoopsOfOpenBlocks(open, import));
        return loops;
    }

    /// <summary>The first or the last of the open blocks, if the point is its first point again.</summary>
    private static int? BlockClosedBy(List<PointBlock> open, Vertex point)
    {
        var previous = open[^1].Points.Count > 0 || open.Count == 1 ? open[^1].Points : open[^2].Points;
        if (previous.Count == 0 || previous[^1].Point == point.Point)
            return null;
        return open[0].Points[0].Point == point.Point ? 0
            : open[^1].Points is [var first, _, ..] && first.Point == point.Point ? open.Count - 1
            : null;
    }

    private static List<List<Vertex>> LoopsOfOpenBlocks(List<PointBlock> blocks, Import import)
    {
        if (blocks.Count == 0)
            return [];
        List<Vertex> whole = [.. blocks.SelectMany(block => block.Points)];
        if (Corners(whole).Length < CornersOfTriangle)
            throw new InvalidInputException(Invariant(
                $"Line {blocks[0].Line}: A loop has fewer than three points. Complete or delete it."));
        if (blocks.Count == 1 || !blocks.TrueForAll(block => IsSimple(block.Points)))
            return [whole];
        if (!IsSimple(whole))
            return blocks.ConvertAll(block => block.Points);

        string lines = "before " + Import.Listed(blocks.Skip(1).Select(block => Invariant($"line {block.Line}")));
        var outer = PreparedGeometryFactory.Prepare(new Polygon(new(Corners(blocks[0].Points))));
        if (blocks.Skip(1).All(block => outer.ContainsProperly(new LinearRing(Corners(block.Points)))))
        {
            import.Assumed(
                "The points after a break in the list are taken as a hole, though they could continue the outline",
                lines,
                Advice);
            return blocks.ConvertAll(block => block.Points);
        }

        import.Assumed(
            "The points after a break in the list continue the outline, though they could be a loop of their own",
            lines,
            Advice);
        return [whole];
    }

    private static bool IsSimple(List<Vertex> loop) =>
        Corners(loop) is { Length: >= CornersOfTriangle } corners && new LinearRing(corners).IsSimple;

    /// <summary>The loop as a closed polygon, with chords in place of its arcs.</summary>
    private static Coordinate[] Corners(List<Vertex> loop)
    {
        Coordinate[] corners = [.. Stroke.Through(loop, isClosed: true)
            .SelectMany(stroke => Enumerable.Range(0, stroke.IsStraight ? 1 : ChordsPerArc)
                .Select(i => new Edge(stroke.Start, stroke.End, stroke.Bulge).At((double)i / ChordsPerArc)))
            .Select(point => new Coordinate(point.Y, point.Z))];
        return [.. corners, .. corners.Take(1)];
    }
}
