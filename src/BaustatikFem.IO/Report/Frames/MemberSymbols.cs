using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>What the line of a member does not show: its rigid arms, and its taper.</summary>
internal static class MemberSymbols
{
    /// <summary>A rigid arm is this many times as thick as a member.</summary>
    private const float ArmWidth = 2.4f;

    public static void DrawArms(FrameSketch sketch, Pen pen)
    {
        foreach (var member in sketch.Frame.Members)
        {
            if (member.StartOffset != default)
                Draw(member.From, sketch.EndsOf(member)[0]);
            if (member.EndOffset != default)
                Draw(member.To, sketch.EndsOf(member)[1]);
        }

        void Draw(string node, Vector2 tip) =>
            sketch.Canvas.Line(pen with { Width = ArmWidth * pen.Width }, sketch.At(node), tip);
    }

    /// <summary>The outline of each tapered member, to scale.</summary>
    public static void DrawTapers(FrameSketch sketch)
    {
        foreach (var member in sketch.Frame.Members)
        {
            if (member is not { Section: SectionResult start, EndSection: SectionResult end })
                continue;
            var (ends, axes) = (sketch.EndsOf(member), sketch.AxesOf(member));
            bool showsWidth = sketch.View.LooksAlong(axes.Z);
            Vector2 Edge(PointYZ corner) =>
                sketch.View.Of(sketch.Scale * (showsWidth ? corner.Y * axes.Y : corner.Z * axes.Z));
            sketch.Canvas.Polygon(
                new(Pen.Grey, 0.6f, Fill: Pen.Pale),
                ends[0] + Edge(start.Geometry.Min), ends[1] + Edge(end.Geometry.Min),
                ends[1] + Edge(end.Geometry.Max), ends[0] + Edge(start.Geometry.Max));
        }
    }
}
