using System.Numerics;
using System.Text;

namespace BaustatikFem.IO;

/// <summary>
/// The data of an SVG path, kept short: points that change nothing are left out, and steps are relative.
/// </summary>
internal sealed class SvgPath
{
    /// <summary>How far a line may move when points are left out, in pixels.</summary>
    private const float Tolerance = 0.06f;

    /// <summary>
    /// Points are rounded to a grid of this many steps per pixel, which is finer than print resolves.
    /// </summary>
    private const int GridSteps = 20;

    /// <summary>Stands in for the squared length of a chord whose ends coincide, as in a closed curve.</summary>
    private const float LeastChordSquared = 1e-12f;

    private readonly StringBuilder data = new();
    private (long X, long Y) pen;

    /// <summary>The lines as drawn, for labels to keep clear of.</summary>
    public List<(Vector2 From, Vector2 To)> Segments { get; } = [];

    public SvgPath Add(IReadOnlyList<Vector2> points, bool isClosed = false)
    {
        if (points.Count < 2)
            return this;
        var kept = Simplified(points);
        Step('m', kept[0]);
        var start = pen;
        for (int i = 1; i < kept.Count; i++)
        {
            Step(' ', kept[i]);
            Segments.Add((kept[i - 1], kept[i]));
        }

        if (isClosed)
        {
            data.Append('z');
            Segments.Add((kept[^1], kept[0]));
            pen = start;
        }

        return this;
    }

    public override string ToString() => data.ToString();

    /// <summary>Leaves out points by the Douglas–Peucker algorithm.</summary>
    private static List<Vector2> Simplified(IReadOnlyList<Vector2> points)
    {
        List<Vector2> kept = [points[0]];
        Stack<int> ends = new([points.Count - 1]);
        for (int start = 0; ends.TryPeek(out int end);)
        {
            (int Index, float Distance) farthest = (-1, Tolerance);
            var chord = points[end] - points[start];
            for (int i = start + 1; i < end; i++)
            {
                var offset = points[i] - points[start];
                float along = Vector2.Dot(offset, chord) / Math.Max(chord.LengthSquared(), LeastChordSquared);
                float share = Math.Clamp(along, 0, 1);
                if ((offset - share * chord).Length() is var distance && distance > farthest.Distance)
                    farthest = (i, distance);
            }

            if (farthest.Index < 0)
                kept.Add(points[start = ends.Pop()]);
            else
                ends.Push(farthest.Index);
        }

        return kept;
    }

    /// <summary>Steps are taken between points that are already rounded, so that no error adds up.</summary>
    private void Step(char command, Vector2 to)
    {
        (long X, long Y) next = ((long)Math.Round(GridSteps * to.X), (long)Math.Round(GridSteps * to.Y));
        data.Append(command);
        AppendLength(next.X - pen.X);
        if (next.Y >= pen.Y)
            data.Append(' ');
        AppendLength(next.Y - pen.Y);
        pen = next;
    }

    /// <summary>Writes steps of the grid as pixels. Whole numbers are many times quicker to format.</summary>
    private void AppendLength(long steps)
    {
        var (pixels, hundredths) = Math.DivRem(100 / GridSteps * Math.Abs(steps), 100);
        if (steps < 0)
            data.Append('-');
        data.Append(pixels);
        if (hundredths != 0)
            data.Append('.').Append(hundredths / 10);
        if (hundredths % 10 != 0)
            data.Append(hundredths % 10);
    }
}
