using System.Globalization;

namespace BaustatikFem.IO;

/// <summary>Rounds numbers for the reader, to a count of significant digits.</summary>
internal readonly record struct Digits(int Count)
{
    public const string Missing = "–";

    /// <summary>Numbers from 0.0001 to below 10⁹ are written out. Others get a power of ten.</summary>
    private const int LeastPlainExponent = -4, GreatestPlainExponent = 8;

    /// <summary>No smaller relative error is claimed, since a double has about 16 digits.</summary>
    private const double SmallestError = 1e-15;

    /// <summary>Keeps round-off in an error such as 1e-4 from being rounded up to 2e-4.</summary>
    private const double RoundOff = 1e-9;

    public static Digits Default => new(4);

    /// <summary>
    /// The value with the decimals that <paramref name="scale"/> needs, so that values of one kind line up and
    /// round-off reads as zero. Digits before the decimal point are never dropped.
    /// </summary>
    public string Of(double? number, double? scale = null)
    {
        if (number is not { } value || !double.IsFinite(value))
            return Missing;
        double size = Math.Abs(scale ?? value);
        if (size == 0)
            return "0";

        // The exponent is that of the rounded size, so that 9.9996 counts as 10.00.
        double roundedUp = size * (1 + 0.5 * Math.Pow(10, -Count));
        int exponent = (int)Math.Floor(Math.Log10(roundedUp));
        int lastDigitExponent = Math.Min(exponent + 1 - Count, exponent > GreatestPlainExponent ? exponent : 0);
        if (Math.Abs(value) < 0.5 * Math.Pow(10, lastDigitExponent))
            return "0";
        string format = exponent is < LeastPlainExponent or > GreatestPlainExponent
            ? $"0.{new string('0', Count - 1)}e0"
            : $"0.{new string('0', Math.Max(0, Count - 1 - exponent))}";
        return value.ToString(format, CultureInfo.InvariantCulture);
    }

    /// <summary>Converts a value from N and mm to a unit, and adds the symbol of that unit.</summary>
    public string Of(double value, DisplayUnit unit) => $"{Of(value / unit.Size)} {unit.Symbol}".TrimEnd();

    /// <summary>A relative error, rounded up to one digit.</summary>
    public static string Error(double error)
    {
        double decade = Math.Pow(10, Math.Floor(Math.Log10(Math.Max(error, SmallestError))));
        double digit = Math.Max(1, Math.Ceiling(error / decade - RoundOff));
        return (digit * decade).ToString("0e0", CultureInfo.InvariantCulture);
    }
}
