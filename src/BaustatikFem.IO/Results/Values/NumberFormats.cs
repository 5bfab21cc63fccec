using System.Globalization;

namespace BaustatikFem.IO;

/// <summary>Ways to round a pure number for the reader, for <see cref="NumberValue{T}.Format"/>.</summary>
internal static class NumberFormats
{
    /// <summary>A larger utilisation is written with a power of ten, to keep its column narrow.</summary>
    private const double LargestWrittenOut = 1e6;

    /// <summary>Keeps round-off in a utilisation such as 0.5 from being rounded up to 0.501.</summary>
    private const double RoundOff = 1e-9;

    public static Func<double, Digits, string> WholeNumber { get; } =
        (value, _) => value.ToString("0", CultureInfo.InvariantCulture);

    /// <summary>With the decimals of the number 1, which suits a slenderness or a reduction factor.</summary>
    public static Func<double, Digits, string> NearOne { get; } = (value, digits) => digits.Of(value, scale: 1);

    /// <summary>A utilisation to three decimals. It is rounded up, so that no member that fails reads 1.000.</summary>
    public static string Utilisation(double value)
    {
        if (!(value < LargestWrittenOut))
            return value.ToString("0.0e0", CultureInfo.InvariantCulture);

        // The allowance vanishes at 1, where the smallest excess must still show.
        double allowance = RoundOff * Math.Min(1, Math.Abs(value - 1));
        double thousandths = Math.Max(0, Math.Ceiling(1000 * value - allowance));
        return (thousandths / 1000).ToString("0.000", CultureInfo.InvariantCulture);
    }
}
