using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>The frame with its names, supports and overall dimensions.</summary>
internal static class SystemFigure
{
    /// <summary>With more grid lines than this, only the overall dimension fits.</summary>
    private const int MostStations = 9;

    /// <summary>With more members than this, their labels leave out the section.</summary>
    private const int MostWithSections = 8;

    /// <summary>So many nodes are named even where the members are too many, so that these can be found.</summary>
    private const int MostNamedNodes = 50;

    /// <summary>The distance of the dimension lines from the drawing, in pixels.</summary>
    private const float DimensionGap = 14;

    /// <summary>The room for a frame with few members, in pixels.</summary>
    private static readonly Vector2 SmallRoom = new(300, 190);

    public static Canvas Draw(
        Frame frame, Func<Member, string> sectionOf, Wording words, DisplayUnit length, Viewport? viewport = null)
    {
        FrameSketch sketch = new(frame, Projection.For(frame, []),
            frame.Members.Count > MostWithSections ? FrameSketch.FullWidth : SmallRoom, viewport);
        var canvas = sketch.Canvas;
        MemberSymbols.DrawTapers(sketch);
        sketch.DrawSystem(new(Pen.Ink, 1.8f));
        if (!sketch.IsLarge || frame.Nodes.Count <= MostNamedNodes)
        {
            foreach (var node in frame.Nodes)
                canvas.Label(sketch.At(node.Name), RichText.Label(words.Named(node.Name)),
                    sketch.At(node.Name) - sketch.Centre + Pixels.Up);
            foreach (var member in sketch.IsLarge ? [] : frame.Members)
            {
                var section = frame.Members.Count <= MostWithSections ? RichText.Label(sectionOf(member)) : "";
                Name(sketch, member, RichText.Join(", ", [RichText.Label(words.Named(member.Name)), section]));
            }

            canvas.PlaceLabels();
        }

        if (sketch.View.IsFlat)
        {
            var drawn = canvas.Bounds.Grown(DimensionGap);
            Dimensions(sketch, sketch.View.Right, at => at with { Y = drawn.Max.Y }, words, length);
            Dimensions(sketch, sketch.View.Up, at => at with { X = drawn.Max.X }, words, length);
        }

        return sketch.WithAxes();
    }

    /// <summary>An arrowhead on the member shows which way its x runs.</summary>
    private static void Name(FrameSketch sketch, Member member, RichText name)
    {
        Vector2 from = sketch.EndsOf(member)[0], to = sketch.EndsOf(member)[1], middle = (from + to) / 2;
        // The arrowhead stands before the middle, which is left to the label.
        sketch.Canvas.ArrowHead(Vector2.Lerp(from, to, 0.3f), to - from, Pen.Ink, length: 8);

        // The label goes on the outer side. If the member passes through the centre, it goes above or to the left.
        var tieBreaker = 0.01f * (Pixels.Up - Pixels.Right);
        var side = (to - from).Across().Toward(middle - sketch.Centre + tieBreaker);
        sketch.Canvas.Label(middle, name, side, Pen.Blue);
    }

    private static void Dimensions(
        FrameSketch sketch, VectorXYZ axis, Func<Vector2, Vector2> onLine, Wording words, DisplayUnit length)
    {
        VectorXYZ[] stations = [.. sketch.Frame.Nodes.Select(node => node.Position).OrderBy(axis.Dot)
            .DistinctBy(position => Math.Round(position.Dot(axis), digits: 3))];
        if (stations.Length > MostStations)
            stations = [stations[0], stations[^1]];
        if (stations.Length > 1)
        {
            DimensionLine.Draw(
                sketch.Canvas, [.. stations.Select(at => onLine(sketch.At(at)))], sketch.View.Of(axis).Across(),
                i => words.Given((stations[i + 1] - stations[i]).Dot(axis), length));
        }
    }
}
