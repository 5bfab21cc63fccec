using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>
/// Supports, hinges and restraints. A plane view has the usual clamps, pins and rollers. In space, a node that is held
/// in some directions only has a link for each of them. The factors in the symbols are proportions of their size.
/// </summary>
internal sealed class SupportSymbols(FrameSketch sketch)
{
    /// <summary>A symbol would lie on a member if the cosine between them exceeds this, at about 35°.</summary>
    private const double Overlapping = 0.8;

    private static readonly Pen Line = new(Pen.Ink, 0.8f), Body = Line with { Fill = Pen.White };

    private static readonly Freedoms[] Translations = [Freedoms.Ux, Freedoms.Uy, Freedoms.Uz];
    private static readonly Freedoms[] Rotations = [Freedoms.Rx, Freedoms.Ry, Freedoms.Rz];

    /// <summary>The size of a symbol in pixels. In a large frame it is about a fifth of a member.</summary>
    private readonly float size = sketch.IsLarge ? Math.Clamp(sketch.TypicalLength / 5, 3, 8) : 9;

    /// <summary>By node, the directions on the page in which members leave it.</summary>
    private readonly ILookup<string, Vector2> memberDirections = sketch.Frame.Members
        .SelectMany(member => new[] { (Near: member.From, Far: member.To), (Near: member.To, Far: member.From) })
        .ToLookup(end => end.Near, end => (sketch.At(end.Far) - sketch.At(end.Near)).Unit());

    private Canvas Canvas => sketch.Canvas;

    private Projection View => sketch.View;

    public void Draw()
    {
        foreach (var support in sketch.Frame.Supports)
            Draw(support);
        foreach (var member in sketch.Frame.Members)
        {
            var ends = sketch.EndsOf(member);
            DrawHinge(member, member.StartReleases, member.StartSprings, ends[0], ends[1]);
            DrawHinge(member, member.EndReleases, member.EndSprings, ends[1], ends[0]);
            foreach (var restraint in member.Restraints)
                Draw(member, restraint);
        }
    }

    private void Draw(Support support)
    {
        var at = sketch.At(support.Node);
        var skew = support.Axes?.Resolve(support.Node);
        VectorXYZ Axis(int axis) => skew?[axis] ?? VectorXYZ.Axis(axis);
        int[] shown = [.. Enumerable.Range(0, 3).Where(axis => !View.IsFlat || !View.LooksAlong(Axis(axis)))];
        int[] turning = [.. View.IsFlat ? Enumerable.Range(0, 3).Except(shown) : shown];
        int[] held = Array.FindAll(shown, axis => support.Fixed.HasFlag(Translations[axis]));
        int heldRotations = turning.Count(axis => support.Fixed.HasFlag(Rotations[axis]));
        bool isClamped = heldRotations >= (View.IsFlat ? 1 : 2);
        var awayFromMembers = memberDirections[support.Node].Select(direction => -direction);
        Vector2 Free(int axis) => FreeDirection(support.Node, -View.Of(Axis(axis)), View.Of(Axis(axis)));

        if (held.Length == shown.Length && isClamped)
            Ground(at, FreeDirection(support.Node, [.. awayFromMembers, -Pixels.Up]), width: 1.4f);
        else if (held.Length == shown.Length)
            Pin(at, FreeDirection(support.Node, -Pixels.Up, Pixels.Up, -Pixels.Right, Pixels.Right), rolls: false);
        else if (View.IsFlat && held is [var axis])
            Roller(at, Free(axis), isClamped);
        else
            Array.ForEach(held, axis => Link(at, Free(axis), isSpring: false));
        if (isClamped && held.Length < shown.Length)
            Canvas.Rectangle(Area.Around(at, new(0.6f * size)), Pen.Solid(Pen.Ink));
        foreach (int axis in shown.Where(axis => support.Springs[axis] > 0))
            Link(at, Free(axis), isSpring: true);
        if (turning.Any(axis => support.RotationalSprings[axis] > 0))
            Spiral(at);
    }

    /// <summary>The first of some directions in which no member leaves the node, or else the last of them.</summary>
    private Vector2 FreeDirection(string node, params Vector2[] directions)
    {
        bool IsFree(Vector2 direction) =>
            memberDirections[node].All(member => Vector2.Dot(member, direction) < Overlapping);
        return directions.Select(Pixels.Unit).FirstOrDefault(IsFree, directions[^1].Unit());
    }

    /// <summary>A rotational spring, of about two turns.</summary>
    private void Spiral(Vector2 at)
    {
        const int Points = 50, PointsToFullSize = 45;
        const double PointsPerRadian = 4;
        Vector2 Point(int i) => at + size * i / PointsToFullSize * Pixels.Polar(i / PointsPerRadian);
        Canvas.Line(Line, [.. Enumerable.Range(0, Points).Select(Point)]);
    }

    /// <summary>A line with hatching on its far side.</summary>
    private void Ground(Vector2 at, Vector2 away, float width = 0.8f, float reach = 1)
    {
        var across = reach * size * away.Across();
        Canvas.Line(Line with { Width = width }, at - across, at + across);
        SvgPath hatching = new();
        for (float share = -0.65f; share < 1.01; share += 0.41f / reach)
            hatching.Add([at + share * across, at + share * across + 0.42f * size * (away - away.Across())]);
        Canvas.Draw(hatching, Pen.Thin);
    }

    private void Pin(Vector2 at, Vector2 away, bool rolls)
    {
        var foot = at + 1.1f * size * away;
        Canvas.Polygon(Body, at, foot + 0.65f * size * away.Across(), foot - 0.65f * size * away.Across());
        Ground(foot + (rolls ? 0.33f * size : 0) * away, away);
        Canvas.Circle(at, 0.22f * size, Body);
    }

    private void Roller(Vector2 at, Vector2 away, bool isClamped)
    {
        if (!isClamped)
        {
            Pin(at, away, rolls: true);
            return;
        }

        var plate = at + 0.35f * size * away;
        Canvas.Line(
            Line with { Width = 1.4f }, plate - 0.8f * size * away.Across(), plate + 0.8f * size * away.Across());
        Ground(plate + 0.35f * size * away, away);
    }

    private void Link(Vector2 at, Vector2 away, bool isSpring)
    {
        var end = at + (isSpring ? 2.2f : 1.7f) * size * away;
        float[] zigzag = isSpring ? [0, 0, 1, -1, 1, -1, 0, 0] : [0, 0];
        Canvas.Line(Line, [.. zigzag.Select((side, i) =>
            Vector2.Lerp(at, end, i / (zigzag.Length - 1f)) + 0.35f * size * side * away.Across())]);
        Ground(end, away, reach: 0.55f);
        if (!isSpring)
            Canvas.Circle(end, 0.17f * size, Body);
    }

    private void DrawHinge(Member member, Freedoms releases, EndSprings springs, Vector2 near, Vector2 far)
    {
        if (springs != default)
            Spiral(near + 1.1f * size * (far - near).Unit());
        var axes = sketch.AxesOf(member);
        bool Shows(Freedoms rotation, VectorXYZ axis) =>
            releases.HasFlag(rotation) && !(View.IsFlat && View.Holds(axis));
        if (Shows(Freedoms.Ry, axes.Y) || Shows(Freedoms.Rz, axes.Z))
            Canvas.Circle(near + 0.5f * size * (far - near).Unit(), 0.27f * size, Body);
    }

    /// <summary>A restraint against twist, or across the plane of the view, is a cross.</summary>
    private void Draw(Member member, Restraint restraint)
    {
        var axes = sketch.AxesOf(member);
        var away = -View.Of(restraint.Direction == RestraintDirection.Y ? axes.Y : axes.Z);
        var (from, to) = restraint is LineRestraint line
            ? (sketch.At(member, line.From), sketch.At(member, line.To ?? sketch.LengthOf(member)))
            : (sketch.At(member, ((PointRestraint)restraint).X), sketch.At(member, ((PointRestraint)restraint).X));
        float spacing = 2.2f * size;
        int count = 1 + (int)(Vector2.Distance(from, to) / spacing);
        for (int i = 0; i < count; i++)
        {
            var at = Vector2.Lerp(from, to, (i + 0.5f) / count);
            if (restraint.Direction != RestraintDirection.Twist && !Projection.IsEndOn(away))
            {
                Link(at, away.Unit(), restraint.Stiffness is not null);
                continue;
            }

            foreach (var arm in new Vector2[] { new(1, 1), new(1, -1) })
                Canvas.Line(Line, at - 0.4f * size * arm, at + 0.4f * size * arm);
        }
    }
}
