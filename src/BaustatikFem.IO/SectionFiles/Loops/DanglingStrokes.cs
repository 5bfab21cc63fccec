namespace BaustatikFem.IO;

/// <summary>Finds the open strokes that bound no area, such as extension lines, leaders and underlines.</summary>
internal static class DanglingStrokes
{
    /// <summary>
    /// The loose strokes with an end that touches nothing, then those that lose their support by this, and so on.
    /// A stroke goes as a whole, so an extension line that touches the section cannot close off an area.
    /// </summary>
    public static HashSet<Stroke> Among(
        List<Stroke> loose, List<List<Stroke>> closed, DrawingTolerances tolerance, Import import)
    {
        List<Stroke> strokes = [.. loose, .. closed.SelectMany(loop => loop)];
        EdgeIndex index = new(strokes, tolerance.Deviation, import);

        // A stroke that is drawn twice does not support itself.
        bool AreCopies(Stroke one, Stroke other) =>
            (HaveSameEnds(one, other, tolerance.Join) || HaveSameEnds(one, other.Reversed, tolerance.Join))
            && StrokeNetwork.Coincide(one, other, tolerance.Join, tolerance.Deviation, import);
        int[] SupportsOf(int stroke, PointYZ end) => [.. index.Near(end, tolerance.Join)
            .Select(edge => index.StrokeOf[edge])
            .Where(other => other >= loose.Count || !AreCopies(loose[stroke], loose[other]))];

        int[][] atStart = [.. loose.Select((stroke, i) => SupportsOf(i, stroke.Start))];
        int[][] atEnd = [.. loose.Select((stroke, i) => SupportsOf(i, stroke.End))];
        var supportedBy = Enumerable.Range(0, loose.Count)
            .SelectMany(i => atStart[i].Concat(atEnd[i]), (stroke, support) => (stroke, support))
            .ToLookup(pair => pair.support, pair => pair.stroke);

        HashSet<int> dangling = [];
        Stack<int> candidates = new(Enumerable.Range(0, loose.Count));
        while (candidates.TryPop(out int i))
        {
            import.CountWork(1);
            bool closesOnItself =
                loose[i].Curve is not null && (loose[i].End - loose[i].Start).Length <= tolerance.Join;
            bool hasFreeEnd = atStart[i].All(dangling.Contains) || atEnd[i].All(dangling.Contains);
            if (closesOnItself || !hasFreeEnd || !dangling.Add(i))
                continue;
            foreach (int supported in supportedBy[i])
                candidates.Push(supported);
        }

        return [.. dangling.Order().Select(i => loose[i])];
    }

    private static bool HaveSameEnds(Stroke one, Stroke other, double distance) =>
        (one.Start - other.Start).Length <= distance && (one.End - other.End).Length <= distance;
}
