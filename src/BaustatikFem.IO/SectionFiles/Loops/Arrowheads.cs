namespace BaustatikFem.IO;

/// <summary>
/// Finds the arrowheads of exploded dimensions and leaders, and the lines that carry them. They must be taken out
/// before lines are chained: a closed arrowhead would become material, and a dimension line could close off an area.
/// </summary>
internal sealed class Arrowheads
{
    /// <summary>An arrowhead, a tick or a dot is smaller than this share of the whole drawing.</summary>
    public const double LargestShareOfDrawing = 0.2;

    /// <summary>The two barbs of an arrowhead are equally long, up to this share for rounded coordinates.</summary>
    private const double BarbTolerance = 0.02;

    /// <summary>The widest usual arrowhead has a right angle at its tip. This is cos 91°.</summary>
    private const double CosineOfWidestTip = -0.0175;

    /// <summary>
    /// An arrowhead on the arc of an angular dimension lies along a chord, up to 10° off the tangent.
    /// </summary>
    private const double SineOfLargestSkew = 0.17;

    private readonly List<Stroke> strokes;
    private readonly int looseCount;
    private readonly EdgeIndex index;
    private readonly DrawingTolerances tolerance;

    private Arrowheads(List<Stroke> loose, List<List<Stroke>> closed, DrawingTolerances tolerance, Import import)
    {
        strokes = [.. loose, .. closed.SelectMany(loop => loop)];
        looseCount = loose.Count;
        index = new(strokes, tolerance.Deviation, import);
        this.tolerance = tolerance;
    }

    /// <summary>The strokes of all arrowheads, and of the loose lines along which they point.</summary>
    /// <param name="loose">The strokes of open paths.</param>
    /// <param name="closed">The closed paths.</param>
    /// <param name="filled">The corners of filled triangles, which are not among the strokes.</param>
    /// <param name="tolerance">The tolerances of the drawing.</param>
    /// <param name="import">The reading in progress.</param>
    public static HashSet<Stroke> WithTheirLines(
        List<Stroke> loose,
        List<List<Stroke>> closed,
        List<PointYZ[]> filled,
        DrawingTolerances tolerance,
        Import import)
    {
        Arrowheads search = new(loose, closed, tolerance, import);
        HashSet<Stroke> found = [];
        foreach (var barb in loose.Concat(closed.Where(loop => loop.Count == 3).SelectMany(loop => loop)))
        {
            if (!barb.IsStraight || barb.Bounds.Size > LargestShareOfDrawing * tolerance.DrawingSize)
                continue;
            found.UnionWith(search.ArrowWithBarb(barb.Start, barb.End));
            found.UnionWith(search.ArrowWithBarb(barb.End, barb.Start));
        }

        foreach (var corners in filled)
        {
            for (int tip = 0; tip < 3; tip++)
                found.UnionWith(search.LinesAlong(corners[tip], corners[(tip + 1) % 3], corners[(tip + 2) % 3]));
        }

        return found;
    }

    /// <summary>The arrowhead and its lines, if a barb runs from the tip to the corner; otherwise nothing.</summary>
    private List<Stroke> ArrowWithBarb(PointYZ tip, PointYZ corner)
    {
        foreach (var other in StrokesAt(tip).Where(stroke => stroke.IsStraight))
        {
            var otherCorner = IsNear(other.Start, tip) ? other.End : other.Start;
            if (!Joins(other, tip, otherCorner) || LinesAlong(tip, corner, otherCorner) is not [_, ..] lines)
                continue;

            // Nothing but the arrowhead's own sides may touch its corners. Otherwise it is a tooth of an outline.
            List<Stroke> sides = [.. StrokesAt(corner), .. StrokesAt(otherCorner)];
            if (sides.TrueForAll(side => side.IsStraight
                && (Joins(side, tip, corner) || Joins(side, tip, otherCorner) || Joins(side, corner, otherCorner))))
                return [.. sides, .. lines];
        }

        return [];
    }

    /// <summary>
    /// If the three points have the shape of an arrowhead: the loose lines on its axis that reach its tip or its base.
    /// </summary>
    private List<Stroke> LinesAlong(PointYZ tip, PointYZ corner, PointYZ otherCorner)
    {
        var (barb, otherBarb) = (corner - tip, otherCorner - tip);
        bool isArrowhead = !IsNear(corner, otherCorner)
            && barb.Length <= LargestShareOfDrawing * tolerance.DrawingSize
            && Math.Abs(barb.Length - otherBarb.Length) <= BarbTolerance * barb.Length
            && barb.Unit.Dot(otherBarb.Unit) >= CosineOfWidestTip;
        if (!isArrowhead)
            return [];

        var middleOfBase = 0.5 * (corner + otherCorner);
        var axis = (middleOfBase - tip).Unit;
        List<Stroke> lines = [];
        foreach (var point in (ReadOnlySpan<PointYZ>)[tip, middleOfBase])
        {
            foreach (int i in index.Near(point, tolerance.Join).Where(i => index.StrokeOf[i] < looseCount))
            {
                var (edge, stroke) = (index.Edges[i], strokes[index.StrokeOf[i]]);
                bool isBarb = Joins(stroke, tip, corner) || Joins(stroke, tip, otherCorner);
                if (!isBarb && Math.Abs(edge.TangentAt(edge.ParameterOf(point)).Cross(axis)) <= SineOfLargestSkew)
                    lines.Add(stroke);
            }
        }

        return lines;
    }

    private IEnumerable<Stroke> StrokesAt(PointYZ point) =>
        index.Near(point, tolerance.Join).Select(edge => strokes[index.StrokeOf[edge]]);

    private bool Joins(Stroke stroke, PointYZ one, PointYZ other) =>
        (IsNear(stroke.Start, one) && IsNear(stroke.End, other))
        || (IsNear(stroke.Start, other) && IsNear(stroke.End, one));

    private bool IsNear(PointYZ one, PointYZ other) => (one - other).Length <= tolerance.Join;
}
