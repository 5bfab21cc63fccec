using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>
/// A deflected shape or a buckling mode. Where members twist, the view is axonometric, and their sections are drawn
/// along them.
/// </summary>
internal sealed class ShapeFigure
{
    /// <summary>The largest twist in the picture, in radians.</summary>
    private const double MostTwist = 0.6;

    /// <summary>The intervals in which each member is sampled to find the size and direction of the shape.</summary>
    private const int Samples = 12;

    /// <summary>Twist is shown if it moves the edge of a section by this share of the largest displacement.</summary>
    private const double VisibleTwist = 0.05;

    /// <summary>Displacements below this share of the largest have no say in the choice of the view.</summary>
    private const double VisibleDisplacement = 0.01;

    /// <summary>
    /// The largest displacement on the page: as a share of the reach, and in pixels in a large frame.
    /// </summary>
    private const double ShareOfReach = 0.85, PixelsIfLarge = 22;

    /// <summary>With large rotations, a displacement above this share of the frame's size is drawn to scale.</summary>
    private const double LargeDisplacement = 0.05;

    /// <summary>
    /// One or two members that twist get this much room in pixels, so that their sections can be seen.
    /// </summary>
    private static readonly Vector2 RoomForTwist = new(240, 260);

    private readonly Func<MemberResult, double, Displacement> shapeOf;
    private readonly MemberResult[] members;
    private readonly FrameSketch sketch;
    private readonly FrameResult result;

    /// <summary>Pixels for one mm of displacement, and for one mm of a section.</summary>
    private readonly double magnification, sectionScale;

    /// <param name="result">The load case.</param>
    /// <param name="shapeOf">The displacement at a place of a member, in its own axes.</param>
    /// <param name="viewport">Overrides the view and the size.</param>
    /// <param name="hasLargeRotations">True where the shape is the result's own, and of third order.</param>
    public ShapeFigure(
        FrameResult result, Func<MemberResult, double, Displacement> shapeOf, Viewport? viewport = null,
        bool hasLargeRotations = false)
    {
        (this.result, this.shapeOf, members) = (result, shapeOf, [.. result.Members.Values]);
        var samples = members.SelectMany(member => Enumerable.Range(0, Samples + 1)
            .Select(i => (Member: member, Shape: shapeOf(member, member.Length * i / Samples)))).ToList();
        double moved = samples.Max(at => at.Shape.Translation.Length);
        double twisted = samples.Max(at => Math.Abs(at.Shape.Rotation.X) * RadiusOf(at.Member));
        var nodes = result.Frame.Nodes;
        IsToScale = hasLargeRotations
            && moved > LargeDisplacement * nodes.Max(node => (node.Position - nodes[0].Position).Length);

        // Sections are drawn across the undeformed axis, which is wrong once that has turned far.
        ShowsTwist = !IsToScale && twisted > VisibleTwist * moved;
        var directions = samples.Where(at => at.Shape.Translation.Length > VisibleDisplacement * moved)
            .Select(at => at.Member.Axes.ToGlobal(at.Shape.Translation));
        var view = ShowsTwist ? Projection.Axonometric : Projection.For(result.Frame, directions);
        sketch = new(result.Frame, view, ShowsTwist && members.Length <= 2 ? RoomForTwist : null, viewport);

        // The more members there are, the smaller their sections are drawn, so that these do not overlap.
        double radiusPerReach = members.Length switch
        {
            > FrameSketch.MostLabelled => 0.3,
            > 2 => 0.45,
            _ => 0.62,
        };
        sectionScale = radiusPerReach * sketch.Reach / members.Max(RadiusOf);
        double twist = samples.Max(at => Math.Abs(at.Shape.Rotation.X));
        magnification = IsToScale ? sketch.Scale : Math.Min(
            (sketch.IsLarge ? PixelsIfLarge : ShareOfReach * sketch.Reach) / moved,
            ShowsTwist ? MostTwist * sectionScale / twist : double.PositiveInfinity);
    }

    public bool ShowsTwist { get; }

    /// <summary>True where the displacements have the scale of the frame.</summary>
    public bool IsToScale { get; }

    public Canvas Canvas => sketch.Canvas;

    public static ShapeFigure OfDeflection(FrameResult result, Viewport? viewport) =>
        new(result, (member, x) => member.LocalDisplacementAt(x), viewport, result.LoadCase.LargeRotations);

    /// <summary>Null where nothing moves.</summary>
    public Canvas? Draw(Action<ShapeFigure> annotate)
    {
        if (!double.IsFinite(magnification))
            return null;
        sketch.DrawSystem(sketch.IsLarge ? new(Pen.Pale, 1.2f) : new(Pen.Grey, 0.8f, "3 2"));
        SvgPath axes = new();
        foreach (var member in members)
        {
            axes.Add([.. Places(member, sketch.IntervalsOf(member.Member)).Select(x => At(member, x, default))]);
            AddArm(axes, member, 0, member.Member.StartOffset, member.Member.From);
            AddArm(axes, member, member.Length, member.Member.EndOffset, member.Member.To);
            if (ShowsTwist)
                DrawSections(member);
        }

        float usualWidth = ShowsTwist ? 1 : 1.6f, widthIfLarge = Math.Min(0.9f, sketch.Reach / 24);
        sketch.Canvas.Draw(axes, new(Pen.Blue, sketch.IsLarge ? widthIfLarge : usualWidth));
        annotate(this);
        return sketch.WithAxes();
    }

    /// <summary>Marks a place of the displaced axis. A large frame leaves optional marks out.</summary>
    public void Mark(MemberResult member, double x, RichText text, bool isOptional)
    {
        if (isOptional && sketch.IsLarge)
            return;
        var at = At(member, x, default);
        sketch.Canvas.Dot(at, Pen.White);
        sketch.Canvas.Label(at, text, at - sketch.At(member.Member, x), Pen.Ink, isOptional);
    }

    /// <summary>The displaced axis between two places of a member.</summary>
    public Vector2[] Along(MemberResult member, double from, double to)
    {
        var between = Places(member, sketch.IntervalsOf(member.Member)).Where(x => x > from && x < to);
        return [.. between.Prepend(from).Append(to).Select(x => At(member, Math.Clamp(x, 0, member.Length), default))];
    }

    /// <summary>The polar radius of gyration, at the larger end of a taper.</summary>
    public static double RadiusOf(MemberResult member)
    {
        static double Of(SectionProperties s) => Math.Sqrt((s.SecondMomentY + s.SecondMomentZ) / s.Area);
        return Math.Max(Of(member.Member.Section), Of(member.Member.EndSection ?? member.Member.Section));
    }

    private static IEnumerable<double> Places(MemberResult member, int intervals) =>
        Enumerable.Range(0, intervals + 1).Select(i => member.Length * i / intervals);

    /// <summary>
    /// Where a point of the section is drawn, given from the centroid. The section is enlarged, and its twist is
    /// reduced by the same factor, so that it turns about the right point.
    /// </summary>
    private Vector2 At(MemberResult member, double x, PointYZ point)
    {
        var shape = shapeOf(member, x);
        var turned = sectionScale * point.Turned(PointYZ.Polar(shape.Rotation.X * magnification / sectionScale));
        return sketch.At(member.Member, x)
            + sketch.View.Of(member.Axes.ToGlobal(magnification * shape.Translation + (0, turned.Y, turned.Z)));
    }

    /// <summary>
    /// An arm runs from the displaced end of its member back to the node. Behind a release or a spring it does not
    /// rotate with that end, and is left out.
    /// </summary>
    private void AddArm(SvgPath axes, MemberResult member, double x, VectorXYZ arm, string node)
    {
        if (arm == default || member.Given.HasHingeAt(x == 0 ? 0 : 1))
            return;
        var (translation, rotation) = shapeOf(member, x);
        var moved = IsToScale
            ? result.Displacements[node].Translation
            : member.Axes.ToGlobal(translation) - member.Axes.ToGlobal(rotation).Cross(arm);
        axes.Add([At(member, x, default), sketch.At(node) + sketch.View.Of(magnification * moved)]);
    }

    private void DrawSections(MemberResult member)
    {
        var loops = OutlineOf(member.Member.Section);

        // Along a taper, the outline of the start is stretched to the size of the section at x.
        PointYZ Stretched(PointYZ point, double x)
        {
            if (member.Member is not { Section: SectionResult start, EndSection: SectionResult end })
                return point;
            PointYZ from = start.Geometry.Max - start.Geometry.Min, to = end.Geometry.Max - end.Geometry.Min;
            var size = Taper.Between(from, to, x / member.Length);
            return new(point.Y * size.Y / from.Y, point.Z * size.Z / from.Z);
        }

        int intervals = sketch.IntervalsOf(member.Member);
        SvgPath edges = new(), sections = new();
        foreach (var corner in sketch.IsLarge ? [] : new PointYZ[] { (1, 1), (-1, 1), (-1, -1), (1, -1) })
        {
            var point = loops.SelectMany(loop => loop).MaxBy(corner.Dot);
            edges.Add([.. Places(member, intervals).Select(x => At(member, x, Stretched(point, x)))]);
        }

        // An even number of spaces puts a section at midspan.
        const int IntervalsPerPairOfSpaces = 16;
        int spaces = 2 * Math.Max(1, intervals / IntervalsPerPairOfSpaces);
        foreach (double x in sketch.IsLarge ? [member.Length / 2] : Places(member, spaces))
        {
            foreach (var loop in loops)
                sections.Add(Array.ConvertAll(loop, point => At(member, x, Stretched(point, x))), isClosed: true);
        }

        sketch.Canvas.Draw(edges, new(Pen.Blue, 0.4f));
        sketch.Canvas.Draw(sections, new(Pen.Red, 0.6f, Fill: Pen.Red) { Opacity = 0.55f });
    }

    /// <summary>A cross stands in for a section without an outline, and for all in a large frame.</summary>
    private PointYZ[][] OutlineOf(SectionProperties section)
    {
        if (section is SectionResult { Geometry: var geometry } && !sketch.IsLarge)
        {
            return [.. SectionSketch.Polygons(geometry.Edges.Where(edge => edge.IsFree), sectionScale)
                .Select(loop => Array.ConvertAll(loop, point => point - geometry.Centroid))];
        }

        // The edge of a solid section lies about this many radii of gyration from its centroid.
        const double Arm = 1.5;
        PointYZ alongY = (Arm * Math.Sqrt(section.SecondMomentZ / section.Area), 0);
        PointYZ alongZ = (0, Arm * Math.Sqrt(section.SecondMomentY / section.Area));
        return [[alongY, -alongY], [alongZ, -alongZ]];
    }
}
