namespace BaustatikFem.IO;

/// <summary>
/// Warns of rectangles that look like the frame or the title block of a sheet. They are still read as drawn, since
/// each sign also fits some real section.
/// </summary>
internal sealed class DxfSheet(Import import)
{
    /// <summary>
    /// The cells of a box section take up more of its area than this; a section on a sheet takes up less.
    /// </summary>
    private const double LargestShareOfSheet = 1.0 / 3;

    /// <summary>A rectangle fills its bounding box to this share, even if its coordinates are rounded.</summary>
    private const double RectangleShareOfBox = 0.999;

    /// <summary>The inner corners of a profile turn by 90°. In degrees, with room for sloping flanges.</summary>
    private const double LeastInnerCorner = 80;

    /// <summary>The sides of the paper sizes A0 to A5 are as 1 to √2 within this tolerance.</summary>
    private const double PaperRatioTolerance = 0.005;

    /// <summary>Holes lie on an axis if their centre is within this share of the rectangle's size from it.</summary>
    private const double OnAxisTolerance = 1e-3;

    private readonly List<PointYZ> labels = [];

    /// <summary>Keeps the place of a text or dimension. Nothing else of it is needed, so it may be damaged.</summary>
    public void AddLabel(DxfRecord entity, DxfSpace space)
    {
        if (entity.Type is "TEXT" or "MTEXT" or "ATTRIB" or "DIMENSION"
            && entity.NumberIfAny(DxfCode.Point) is { } x
            && entity.NumberIfAny(DxfCode.Point + DxfCode.OffsetOfY) is { } y)
            labels.Add(space.Plan.Apply((x, y)));
    }

    public void Report(List<Region> regions)
    {
        Box[] bounds = [.. regions.Select(region => region.Outline.Bounds)];
        var filled = regions.Select(region => region.Outline).ToHashSet();
        int largest = Array.IndexOf(bounds, bounds.MaxBy(AreaOf));
        if (IsRectangle(regions[largest].Outline) && bounds.All(other => Contains(bounds[largest], other))
            && !regions[largest].Holes.Any(filled.Contains)
            && SignOfFrame(bounds[largest], regions[largest].Holes, regions.Count > 1) is { } sign)
        {
            import.Assumed(
                "A rectangle is read as the section's outline, but looks like the frame of the sheet",
                $"{Describe(bounds[largest])}, as {sign}",
                "If it is a frame, delete it, or move it to another layer and choose the layers.");
        }
        else if (regions.Count > 1 && labels.Count > 0)
        {
            ReportTitleBlocks(regions, bounds);
        }
    }

    private static double AreaOf(Box box) => (box.Max.Y - box.Min.Y) * (box.Max.Z - box.Min.Z);

    private static bool Contains(Box outer, Box inner) => outer.With(inner) == outer;

    private static bool Contains(Box box, PointYZ point) => box.Meets(Box.Around(point));

    /// <summary>Upright, and with sharp corners, which no rolled or extruded hollow section has.</summary>
    private static bool IsRectangle(Outline loop) =>
        loop.Pieces.All(piece => piece is { Bulge: 0, Curve: null })
            && SizeCheck.AreaOf(loop) > RectangleShareOfBox * AreaOf(loop.Bounds);

    /// <summary>A convex loop turns through 360° in all; each inner corner adds twice its angle to that.</summary>
    private static bool HasInnerCorner(Outline loop)
    {
        var edges = SizeCheck.EdgesOf(loop);
        double turning = edges
            .Select((edge, i) => Math.Abs(2 * edge.HalfAngle) + Math.Abs(edge.TurnTo(edges[(i + 1) % edges.Length])))
            .Sum();
        return double.RadiansToDegrees(turning) > 360 + 2 * LeastInnerCorner;
    }

    private string? SignOfFrame(Box frame, IReadOnlyList<Outline> holes, bool hasIslands)
    {
        if (holes.Count == 0)
            return null;
        if (hasIslands)
            return "a loose part lies in a hole of it";
        var content = holes.Aggregate(Box.Empty, (box, hole) => box.With(hole.Bounds));
        if (labels.TrueForAll(label => Contains(frame, label)) && labels.Exists(label => !Contains(content, label)))
            return "all text and dimensions stand on it";
        if (holes.Sum(SizeCheck.AreaOf) > LargestShareOfSheet * AreaOf(frame))
            return null;

        var (sides, offset) = (frame.Max - frame.Min, content.Centre - frame.Centre);
        if (holes.Any(HasInnerCorner))
            return "a hole in it has the shape of a profile";
        if (Math.Abs(frame.Size / Math.Min(sides.Y, sides.Z) - Math.Sqrt(2)) < PaperRatioTolerance)
            return "its sides are as 1 to √2";
        bool isOffBothAxes = Math.Min(Math.Abs(offset.Y), Math.Abs(offset.Z)) > OnAxisTolerance * frame.Size;
        return isOffBothAxes ? "its holes lie on neither axis" : null;
    }

    private void ReportTitleBlocks(List<Region> regions, Box[] bounds)
    {
        BoxTree parts = new(bounds), texts = new([.. labels.Select(label => Box.Around(label))]);
        for (int i = 0; i < regions.Count; i++)
        {
            int neighbours = parts.Find(bounds[i], []).Count - 1;
            import.CountWork(neighbours);
            if (neighbours == 0 && texts.Find(bounds[i], []).Count > 0 && IsRectangle(regions[i].Outline))
            {
                import.Assumed(
                    "A separate rectangle with text in it is read as material, but looks like a title block",
                    Describe(bounds[i]),
                    "If it is one, delete it, or move it to another layer and choose the layers.");
            }
        }
    }

    private string Describe(Box box) => $"from {box.Min} to {import.Where(box.Max)}";
}
