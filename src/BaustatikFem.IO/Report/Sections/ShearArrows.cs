using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>
/// Arrows for the flow of shear: on a grid in solid parts, along the middle of walls, and beside the faces of walls
/// that are too thin to hold them.
/// </summary>
internal sealed class ShearArrows(SectionSketch sketch, ShearSampler shear, double largest)
{
    /// <summary>The spacing of arrows in pixels, and the least distance between two inside and beside a wall.</summary>
    private const float Spacing = 21, Clearance = 0.8f * Spacing, ClearanceBesideWall = 7;

    /// <summary>The longest arrow, and the length and half width of a head, in pixels.</summary>
    private const float Longest = 15, HeadLength = 4, HeadHalfWidth = 1.6f;

    /// <summary>
    /// Up to the first thickness in pixels, an arrow does not fit in a wall. From the second, a grid does.
    /// </summary>
    private const float ThinWall = 16.5f, ThickWall = 36;

    /// <summary>The step in pixels by which the thickness of a wall is measured.</summary>
    private const float Probe = 1.5f;

    /// <summary>The distance in pixels from an edge to the arrows beside it, and to those of the grid.</summary>
    private const float GapOutside = 3.6f, GapInside = 3;

    /// <summary>Below this share of the largest stress, the direction is too uncertain to draw.</summary>
    private const double LeastShare = 0.012;

    private readonly List<Vector2> drawn = [];
    private readonly SvgPath shafts = new(), heads = new();

    public void Draw()
    {
        foreach (var (point, inward) in AlongFaces())
        {
            float wall = Probe;
            while (wall < ThickWall && sketch.Contains(point + wall / sketch.Scale * inward))
                wall += Probe;
            var (at, depth) = (sketch.At(point), sketch.Along(inward));
            var beside = at - (GapOutside + sketch.Widening / 2) * depth;
            if (wall <= ThinWall && !sketch.Contains(sketch.PointAt(beside)))
                Add(beside, shear.At(point), ClearanceBesideWall);
            else if (wall is > ThinWall and < ThickWall)
                Add(at + wall / 2 * depth, shear.At(point + wall / 2 / sketch.Scale * inward), Clearance);
        }

        var boundary = sketch.Geometry.Boundary;
        bool IsNearEdge(PointYZ point) =>
            boundary.NearestEdge(point - boundary.Origin, GapInside / sketch.Scale).Edge >= 0;
        var count = sketch.Frame.Size / Spacing / 2;
        for (int i = -(int)count.X; i <= count.X; i++)
        {
            for (int j = -(int)count.Y; j <= count.Y; j++)
            {
                var point = sketch.PointAt(Spacing * new Vector2(i, j));
                if (sketch.Contains(point) && !IsNearEdge(point))
                    Add(sketch.At(point), shear.At(point), Clearance);
            }
        }

        sketch.Canvas.Draw(shafts, new(Pen.White, 1.7f), isObstacle: false);
        sketch.Canvas.Draw(heads, new(Pen.White, 1), isObstacle: false);
        sketch.Canvas.Draw(shafts, new(Pen.Ink, 0.7f));
        sketch.Canvas.Draw(heads, Pen.Solid(Pen.Ink));
    }

    /// <summary>Evenly spaced points of the free edges, but none close to a corner.</summary>
    private IEnumerable<(PointYZ Point, PointYZ Inward)> AlongFaces()
    {
        double step = Spacing / sketch.Scale, untilNext = step / 2;
        var edges = Loops.Of([.. sketch.Geometry.Edges.Where(edge => edge.IsFree)], edge => edge.From, edge => edge.To);
        foreach (var edge in edges.SelectMany(loop => loop).Select(edge => edge.Shape))
        {
            int count = (int)(edge.Length / step);
            for (int i = 0; i < count; i++)
                yield return (edge.At((i + 0.5) / count), edge.TangentAt((i + 0.5) / count).Left);

            // A run of short edges, as on a curve, gets a point whenever their lengths add up to a step.
            untilNext = count > 0 ? step : untilNext - edge.Length;
            if (untilNext > 0)
                continue;
            untilNext = step;
            yield return (edge.At(0.5), edge.TangentAt(0.5).Left);
        }
    }

    private void Add(Vector2 centre, PointYZ stress, float clearance)
    {
        double share = Math.Min(1, stress.Length / largest);
        if (!(share > LeastShare) || drawn.Exists(other => Vector2.Distance(other, centre) < clearance))
            return;
        drawn.Add(centre);
        var along = sketch.Along(stress.Unit);
        var half = float.Lerp(HeadLength, Longest, (float)share) / 2 * along;
        var neck = centre + half - HeadLength * along;
        shafts.Add([centre - half, neck]);
        var side = HeadHalfWidth * along.Across();
        heads.Add([centre + half, neck + side, neck - side], isClosed: true);
    }
}
