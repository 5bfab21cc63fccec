using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>A frame to scale on a canvas.</summary>
internal sealed class FrameSketch
{
    /// <summary>With more members, names and all values but the extremes are left out of the figures.</summary>
    public const int MostLabelled = 30;

    /// <summary>A frame with more members than this takes the full width of the page.</summary>
    private const int MostAtHalfWidth = 12;

    /// <summary>A frame that is this many times wider than high is treated as a beam.</summary>
    private const float BeamAspect = 3;

    /// <summary>A curve along a member has a point about every four pixels, within these limits.</summary>
    private const int PixelsPerInterval = 4, FewestIntervals = 12, FewestIntervalsIfLarge = 2, MostIntervals = 60;

    /// <summary>In a large frame, lines get thinner as members get shorter than this many pixels.</summary>
    private const float LengthForFullPen = 70;

    public static readonly string[] AxisNames = ["X", "Y", "Z"];

    private readonly Dictionary<string, VectorXYZ> positions;
    private readonly VectorXYZ origin;

    public FrameSketch(Frame frame, Projection view, Vector2? space = null, Viewport? viewport = null)
    {
        (view, space) = (viewport?.Direction ?? view, viewport?.Room ?? space);
        (Frame, View, origin) = (frame, view, frame.Nodes[0].Position);
        positions = frame.Nodes.ToDictionary(node => node.Name, node => node.Position);
        var bounds = frame.Nodes.Aggregate(Area.Empty, (area, node) => area.With(view.Of(node.Position - origin)));
        var room = space ?? RoomFor(frame.Members.Count, bounds.Size);
        Scale = Math.Min(room.X / bounds.Size.X, room.Y / bounds.Size.Y);
        if (!double.IsFinite(Scale))
            Scale = 1;
        Centre = (float)Scale * bounds.Centre;
        float[] lengths = [.. frame.Members.Select(member => Vector2.Distance(At(member.From), At(member.To))).Order()];
        TypicalLength = lengths.Length == 0 ? room.X : Math.Max(1, lengths[lengths.Length / 2]);
    }

    public static Vector2 FullWidth => new(490, 380);

    public Canvas Canvas { get; } = new();

    public Frame Frame { get; }

    public Projection View { get; }

    /// <summary>Pixels for one mm.</summary>
    public double Scale { get; }

    public Vector2 Centre { get; }

    /// <summary>The median length of the members on the page.</summary>
    public float TypicalLength { get; }

    public bool IsLarge => Frame.Members.Count > MostLabelled;

    /// <summary>
    /// How far diagrams and loads reach from a member, in pixels. It is under half a member's length, so that those of
    /// neighbouring members stay apart, and within limits that keep them legible.
    /// </summary>
    public float Reach => IsLarge
        ? Math.Clamp(0.35f * TypicalLength, min: 7, max: 26)
        : Math.Clamp(0.4f * TypicalLength, min: 20, max: 32);

    public Vector2 At(VectorXYZ position) => View.Of(Scale * (position - origin));

    public Vector2 At(string node) => At(positions[node]);

    public Vector2 At(Member member, double x) =>
        Vector2.Lerp(
            At(positions[member.From] + member.StartOffset), At(positions[member.To] + member.EndOffset),
            (float)(x / LengthOf(member)));

    public double LengthOf(Member member) => SpanOf(member).Length;

    public MemberAxes AxesOf(Member member) => MemberAxes.Of(member, SpanOf(member));

    /// <summary>Where a member starts and ends: at its nodes, or at the tips of its arms.</summary>
    public Vector2[] EndsOf(Member member) =>
        [At(positions[member.From] + member.StartOffset), At(positions[member.To] + member.EndOffset)];

    /// <summary>Enough intervals for a smooth curve along a member.</summary>
    public int IntervalsOf(Member member)
    {
        int intervals = (int)(Vector2.Distance(At(member.From), At(member.To)) / PixelsPerInterval);
        return Math.Clamp(intervals, IsLarge ? FewestIntervalsIfLarge : FewestIntervals, MostIntervals);
    }

    /// <summary>Draws the members as lines, with supports and hinges.</summary>
    public void DrawSystem(Pen pen, bool showsSupports = true)
    {
        var lines = Frame.Members.Aggregate(new SvgPath(), (path, member) => path.Add([.. EndsOf(member)]));
        float thinning = IsLarge ? Math.Clamp(TypicalLength / LengthForFullPen, min: 0.25f, max: 0.7f) : 1;
        Canvas.Draw(lines, pen with { Width = pen.Width * thinning });
        MemberSymbols.DrawArms(this, new(pen.Stroke, pen.Width * thinning));
        if (showsSupports)
            new SupportSymbols(this).Draw();
    }

    /// <summary>The global axes, to the left of all that is drawn.</summary>
    public Canvas WithAxes()
    {
        const float Length = 16, Gap = 13, LetterGap = 6;
        Canvas.PlaceLabels();
        Vector2 corner = new(Canvas.Bounds.Min.X - Length - Gap, Canvas.Bounds.Max.Y - LetterGap);
        for (int axis = 0; axis < 3; axis++)
        {
            var along = View.Of(VectorXYZ.Axis(axis));
            if (Projection.IsEndOn(along))
                continue;
            Canvas.Arrow(corner, corner + Length * along.Unit(), Pen.Faint, head: 4.5f);
            Canvas.Text(
                corner + (Length + LetterGap) * along.Unit(), RichText.Symbol(AxisNames[axis]), default, Pen.Grey);
        }

        return Canvas;
    }

    private VectorXYZ SpanOf(Member member) => MemberEnds.Span(member, positions[member.To] - positions[member.From]);

    /// <summary>Half the width of the page, unless a frame has many members or several spans.</summary>
    private static Vector2 RoomFor(int members, Vector2 size)
    {
        const float BeamWidth = 235, FrameWidth = 205, Height = 200;
        bool isBeam = size.X > BeamAspect * size.Y;
        if (members > MostAtHalfWidth || (isBeam && members > 2))
            return FullWidth;
        return new(isBeam ? BeamWidth : FrameWidth, Height);
    }
}
