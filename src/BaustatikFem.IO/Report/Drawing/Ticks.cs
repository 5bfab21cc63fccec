namespace BaustatikFem.IO;

/// <summary>Round values along a scale.</summary>
internal static class Ticks
{
    /// <summary>Allowances for round-off, so that a value that is already round does not get another step.</summary>
    private const double StepRoundOff = 1e-9, EndRoundOff = 1e-6;

    /// <summary>The least of 1, 2, 2.5 and 5 times a power of ten that is not below a size.</summary>
    public static double RoundUp(double size)
    {
        double decade = Math.Pow(10, Math.Floor(Math.Log10(size)));
        return decade * Array.Find([1, 2, 2.5, 5, 10], step => step * decade >= size * (1 - StepRoundOff));
    }

    /// <summary>Evenly spaced values that enclose a range, in at most about <paramref name="steps"/> steps.</summary>
    public static double[] Around(double min, double max, int steps)
    {
        double step = RoundUp((max - min) / steps);
        double first = Math.Floor(min / step + EndRoundOff), last = Math.Ceiling(max / step - EndRoundOff);
        return [.. Enumerable.Range(0, (int)(last - first) + 1).Select(i => (first + i) * step)];
    }
}
