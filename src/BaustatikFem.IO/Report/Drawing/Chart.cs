using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>A pair of axes with a grid, to plot curves on.</summary>
internal sealed class Chart
{
    /// <summary>A curve is sampled about once per pixel of a usual chart.</summary>
    private const int Intervals = 300;

    private readonly double[] xTicks, yTicks;
    private readonly Vector2 size;

    /// <summary>On a logarithmic chart, x and its ticks are the decimal logarithms of the values.</summary>
    public Chart(
        Wording words, Vector2 size, (RichText Title, double[] Ticks) x, (RichText Title, double[] Ticks) y,
        bool isLogarithmic = false)
    {
        (this.size, xTicks, yTicks) = (size, x.Ticks, y.Ticks);
        SvgPath grid = new();
        foreach (double tick in xTicks)
        {
            grid.Add([At(tick, yTicks[0]), At(tick, yTicks[^1])]);
            var label = words.Exact(isLogarithmic ? Math.Pow(10, tick) : tick);
            Canvas.Text(At(tick, yTicks[0]) - 4 * Pixels.Up, label, -Pixels.Up);
        }

        foreach (double tick in yTicks)
        {
            grid.Add([At(xTicks[0], tick), At(xTicks[^1], tick)]);
            Canvas.Text(At(xTicks[0], tick) + new Vector2(-4, -2), words.Exact(tick), -Pixels.Right);
        }

        Canvas.Draw(grid, new(Pen.Pale, 0.5f), isObstacle: false);
        Canvas.Line(Pen.Thin, Vector2.Zero, new(0, size.Y), size);
        Canvas.Text(new(size.X / 2, size.Y + 18), x.Title, -Pixels.Up);
        Canvas.Text(new(-14, -10), y.Title, new(1, -1));
    }

    public Canvas Canvas { get; } = new();

    public Vector2 At(double x, double y)
    {
        double fromLeft = (x - xTicks[0]) / (xTicks[^1] - xTicks[0]);
        double fromTop = (yTicks[^1] - y) / (yTicks[^1] - yTicks[0]);
        return size * new Vector2((float)fromLeft, (float)fromTop);
    }

    /// <summary>Plots a function over the whole width, as far as it stays below the top.</summary>
    public void Plot(Func<double, double> function, Pen pen) => Canvas.Line(pen,
    [
        .. Enumerable.Range(0, Intervals + 1).Select(i => double.Lerp(xTicks[0], xTicks[^1], (double)i / Intervals))
            .Where(x => function(x) <= yTicks[^1]).Select(x => At(x, function(x))),
    ]);
}
