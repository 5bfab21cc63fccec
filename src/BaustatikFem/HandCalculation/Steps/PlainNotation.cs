using System.Globalization;

namespace BaustatikFem;

/// <summary>Formulas on one line of text.</summary>
internal sealed class PlainNotation : INotation
{
    /// <summary>Numbers in this range are short enough to be written without a power of ten.</summary>
    private const double SmallestPlain = 1e-3, LargestPlain = 1e6;

    /// <summary>Keeps the logarithm of an exact power of ten from being rounded down to the one below.</summary>
    private const double LogarithmRoundOff = 1e-9;

    public static PlainNotation Instance { get; } = new();

    public bool StacksFractions => false;

    /// <summary>
    /// Five significant digits; very large and small values get a power of ten that divides by three.
    /// </summary>
    public static (string Digits, int Exponent) Round(double value)
    {
        double rounded = double.Parse(value.ToString("E4", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        double size = Math.Abs(rounded);
        bool isPlain = size is 0 or (>= SmallestPlain and < LargestPlain);
        int exponent = isPlain ? 0 : 3 * (int)Math.Floor(Math.Log10(size) / 3 + LogarithmRoundOff);
        return ((rounded / Math.Pow(10, exponent) + 0).ToString("0.#######", CultureInfo.InvariantCulture), exponent);
    }

    public string Number(double value) => Round(value) switch
    {
        (var digits, 0) => digits,
        var (digits, exponent) => digits + "e" + exponent.ToString(CultureInfo.InvariantCulture),
    };

    public string Symbol(string symbol) => symbol;

    public string Infix(string left, string sign, string right) =>
        sign == "·" ? left + sign + right : $"{left} {sign} {right}";

    public string Prefix(string sign, string operand) => sign == "Σ" ? "Σ " + operand : sign + operand;

    public string Fraction(string numerator, string denominator) => numerator + "/" + denominator;

    public string Power(string basis, string exponent) => basis + exponent switch
    {
        "2" => "²",
        "3" => "³",
        "4" => "⁴",
        _ => "^" + exponent,
    };

    public string SquareRoot(string radicand) => $"√({radicand})";

    public string Magnitude(string operand) => $"|{operand}|";

    public string Function(string name, IEnumerable<string> arguments) => $"{name}({string.Join(", ", arguments)})";

    public string Brackets(string content) => $"({content})";
}
