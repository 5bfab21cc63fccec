using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>A chain of dimensions with oblique ticks.</summary>
internal static class DimensionLine
{
    /// <summary>How far the dimension line runs past its ends, in pixels.</summary>
    private const float Overrun = 4;

    /// <summary>How far an extension line reaches toward the object, and past the dimension line.</summary>
    private const float ExtensionInward = 9, ExtensionOutward = 3;

    /// <summary>Half of a tick, which slants at 45° as on a builder's drawing.</summary>
    private static readonly Vector2 HalfTick = new(2.2f, -2.2f);

    /// <summary>Each interval gets its text on the outward side.</summary>
    public static void Draw(Canvas canvas, Vector2[] ticks, Vector2 outward, Func<int, RichText> textOf)
    {
        var overrun = Overrun * (ticks[^1] - ticks[0]).Unit();
        canvas.Line(Pen.Thin, ticks[0] - overrun, ticks[^1] + overrun);
        foreach (var tick in ticks)
        {
            canvas.Line(Pen.Faint, tick - ExtensionInward * outward, tick + ExtensionOutward * outward);
            canvas.Line(new(Pen.Ink, 0.9f), tick - HalfTick, tick + HalfTick);
        }

        for (int i = 0; i + 1 < ticks.Length; i++)
            canvas.Label((ticks[i] + ticks[i + 1]) / 2, textOf(i), outward);
    }
}
