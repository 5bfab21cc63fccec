namespace BaustatikFem.IO;

/// <summary>
/// Collects the paths of a drawing, in any order and direction, and finds the regions that they bound.
/// </summary>
internal sealed class Sketch(Import import)
{
    private readonly List<(List<Stroke> Strokes, Material? Material)> paths = [];
    private readonly List<PointYZ[]> filledTriangles = [];
    private int strokeCount;

    public Box Bounds { get; private set; } = Box.Empty;

    public bool IsEmpty => paths.Count == 0;

    /// <summary>Adds strokes that follow each other.</summary>
    public void Add(List<Stroke> path, Material? material = null)
    {
        if (path.Count == 0)
            return;
        strokeCount += path.Sum(stroke => stroke.Curve?.Spans.Count() ?? 1);
        Outline.RequireFewVertices(strokeCount);
        Bounds = path.Aggregate(Bounds, (box, stroke) => box.With(stroke.Bounds));
        paths.Add((path, material));
    }

    /// <summary>Notes a filled triangle. It is no part of the section, but may mark a dimension line.</summary>
    public void AddFilledTriangle(PointYZ[] corners) => filledTriangles.Add(corners);

    public List<Region> Regions()
    {
        var tolerance = DrawingTolerances.For(Bounds, import);
        LoopFinder finder = new(filledTriangles, tolerance, import);
        List<ClosedLoop> loops = [];
        foreach (var group in paths.GroupBy(path => path.Material, path => path.Strokes))
        {
            var found = finder.Loops(group, mustClose: group.Key is not null || group.Count() == paths.Count);
            if (loops.Count + found.Count > LoopNesting.MaxLoops)
                throw new InvalidInputException(
                    "There are more than 20,000 loops. Save the section alone, or choose its layers.");
            loops.AddRange(found.Select(loop => new ClosedLoop(loop, group.Key, tolerance, import)));
        }

        var snapped = new LoopContacts(finder.WithoutDots(loops), tolerance, import).Snapped();
        var byArea = snapped.SelectMany(new SelfCrossings(tolerance, import).Repaired)
            .ToLookup(loop => loop.MeanWidth > tolerance.RoundOff);
        if (!byArea.Contains(true))
            throw new InvalidInputException(
                $"The lines near {import.Where(Bounds.Centre)} enclose no area. Draw a closed outline.");
        foreach (var flat in byArea[false])
        {
            import.LeftOut(
                "Loops without area are left out", $"at {import.Where(flat.Start)}{Import.OnLayer(flat.Layer)}");
        }

        return new LoopNesting(tolerance, import).Regions(byArea[true]);
    }
}
