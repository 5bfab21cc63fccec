using System.Text.RegularExpressions;
using static BaustatikFem.IO.UnitSymbols;

namespace BaustatikFem.IO;

/// <summary>
/// A unit as people write it, given by its powers of N, mm, kg and rad and by its size in these. The size is kept as a
/// fraction, because 1000 is exact in binary and 0.001 is not.
/// </summary>
internal readonly partial record struct Unit(
    double Numerator, int Force = 0, int Length = 0, int Mass = 0, int Angle = 0, double Denominator = 1)
{
    private const string MultiplicationSigns = " \u00A0\u202F\u2009·⋅•×*.-", Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /// <summary>No real unit is this long. The limit keeps the work and the powers small.</summary>
    private const int LongestText = 40;

    /// <summary>Where one symbol starts with another, the longer comes first.</summary>
    private static readonly (string Symbol, Unit Unit)[] Symbols =
    [
        ("mrad", new(1, Angle: 1, Denominator: 1e3)), ("rad", new(1, Angle: 1)),
        ("deg", new(Math.PI, Angle: 1, Denominator: 180)), ("°", new(Math.PI, Angle: 1, Denominator: 180)),
        ("gon", new(Math.PI, Angle: 1, Denominator: 200)), ("%", new(1, Denominator: 100)),
        ("GPa", new(1e3, 1, -2)), ("MPa", new(1, 1, -2)), ("kPa", new(1, 1, -2, Denominator: 1e3)),
        ("Pa", new(1, 1, -2, Denominator: 1e6)),
        ("ksi", new(1e3 * PoundForce, 1, -2, Denominator: Inch * Inch)),
        ("psi", new(PoundForce, 1, -2, Denominator: Inch * Inch)),
        ("ksf", new(1e3 * PoundForce, 1, -2, Denominator: Foot * Foot)),
        ("psf", new(PoundForce, 1, -2, Denominator: Foot * Foot)),
        ("klf", new(1e3 * PoundForce, 1, -1, Denominator: Foot)), ("plf", new(PoundForce, 1, -1, Denominator: Foot)),
        ("pcf", new(Pound, 0, -3, 1, Denominator: Foot * Foot * Foot)),
        ("GN", new(1e9, 1)), ("MN", new(1e6, 1)), ("kN", new(1e3, 1)), ("daN", new(10, 1)), ("N", new(1, 1)),
        ("kips", new(1e3 * PoundForce, 1)), ("kip", new(1e3 * PoundForce, 1)),
        ("lbf", new(PoundForce, 1)), ("lbs", new(PoundForce, 1)), ("lb", new(PoundForce, 1)),
        ("µm", new(1, 0, 1, Denominator: 1e3)), ("μm", new(1, 0, 1, Denominator: 1e3)),
        ("um", new(1, 0, 1, Denominator: 1e3)), ("mm", new(1, 0, 1)), ("cm", new(10, 0, 1)), ("dm", new(100, 0, 1)),
        ("km", new(1e6, 0, 1)), ("m", new(1e3, 0, 1)),
        ("inches", new(Inch, 0, 1)), ("inch", new(Inch, 0, 1)), ("in", new(Inch, 0, 1)),
        ("feet", new(Foot, 0, 1)), ("foot", new(Foot, 0, 1)), ("ft", new(Foot, 0, 1)),
        ("kg", new(1, Mass: 1)), ("g", new(1, Mass: 1, Denominator: 1e3)), ("t", new(1e3, Mass: 1)),
    ];

    public double Size => Numerator / Denominator;

    /// <summary>
    /// Reads <c>kNm</c>, <c>kN·m</c>, <c>N/mm²</c>, <c>N/mm^2</c>, <c>cm4</c>, <c>k-ft</c>; null if it is no unit.
    /// </summary>
    public static Unit? Parse(ReadOnlySpan<char> text) =>
        ParseProduct(text.Trim()) ?? ParseProduct(KipBesideImperialLength().Replace(text.Trim().ToString(), "kip"));

    /// <summary>The k of <c>k-ft</c>, <c>k/in</c> or <c>ft-k</c>. Beside a metric length it is no kip.</summary>
    [GeneratedRegex(@"^k(?=[-·⋅*./ ]{0,3}(ft|in))|(?<=^(ft|in)[-·⋅*. ]{1,3})k\b", RegexOptions.IgnoreCase)]
    private static partial Regex KipBesideImperialLength();

    private static Unit? ParseProduct(ReadOnlySpan<char> text)
    {
        Unit product = new(1);
        int sign = 1;
        bool isSeparated = true;
        while (text.Length <= LongestText && NextSymbol(ref text) is { } factor)
        {
            // Without a sign between them, only a length may follow a force: "kNm" is a unit, "mN" and "min" are not.
            if (!isSeparated && factor is not { Force: 0, Length: 1 })
                return null;
            product = product.Times(factor, sign * NextPower(ref text));
            if (text.IsEmpty)
                return product;
            int lengthWithSigns = text.Length;
            text = text.TrimStart(MultiplicationSigns);
            if (text is ['/', .. var denominator])
            {
                sign = -1;
                text = denominator.TrimStart(MultiplicationSigns);
            }

            isSeparated = text.Length < lengthWithSigns;
            if (!isSeparated && factor is not { Force: 1, Length: 0 })
                return null;
        }

        return null;
    }

    /// <summary>Case does not matter, except in MN, so that a millinewton is never read as a meganewton.</summary>
    private static Unit? NextSymbol(ref ReadOnlySpan<char> text)
    {
        foreach (var (symbol, unit) in Symbols)
        {
            if (text.StartsWith(symbol, symbol == "MN" ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase))
            {
                text = text[symbol.Length..];
                return unit;
            }
        }

        return null;
    }

    /// <summary>Reads a power of one digit, written as 2, ^2, **2 or ². Without one, the power is 1.</summary>
    private static int NextPower(ref ReadOnlySpan<char> text)
    {
        int start = text.StartsWith("**") ? 2 : text.StartsWith("^") ? 1 : 0;
        int power = start >= text.Length ? 0
            : char.IsAsciiDigit(text[start]) ? text[start] - '0'
            : Superscripts.IndexOf(text[start]);
        if (power < 1)
            return 1;
        text = text[(start + 1)..];
        return power;
    }

    /// <summary>This unit times a power of another. A negative power swaps numerator and denominator.</summary>
    private Unit Times(Unit factor, int power) => new(
        Numerator * Math.Pow(power > 0 ? factor.Numerator : factor.Denominator, Math.Abs(power)),
        Force + power * factor.Force,
        Length + power * factor.Length,
        Mass + power * factor.Mass,
        Angle + power * factor.Angle,
        Denominator * Math.Pow(power > 0 ? factor.Denominator : factor.Numerator, Math.Abs(power)));
}
