using System.Globalization;
using System.Text.RegularExpressions;

namespace BaustatikFem.IO;

/// <summary>Numbers as people type them: with a decimal point or comma, and with their thousands set apart.</summary>
internal static partial class NumberText
{
    /// <summary>The apostrophes and spaces that set thousands apart. A point or a comma may do so too.</summary>
    private const string GroupSeparators = "'’‘`´_ \u00A0\u202F\u2009";

    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻", OnBaseline = "0123456789-";

    private const int DigitsPerGroup = 3;

    /// <summary>Reads the number that a text starts with, and gives what follows it. Null if there is none.</summary>
    /// <exception cref="InvalidInputException">A comma could mark decimals or thousands, as in 1,250.</exception>
    public static (double Value, string After)? ParseStart(string text)
    {
        text = WithPlainExponent(text.Trim().Replace('−', '-').Replace('–', '-'));
        int digitsStart = text is ['+' or '-', ..] ? 1 : 0;
        int digitsEnd = DigitsEnd(text, digitsStart);
        int exponentEnd = ExponentEnd(text, digitsEnd);
        if (WithoutGroups(text[digitsStart..digitsEnd]) is not { } digits)
            return null;
        string number = text[..digitsStart] + digits + text[digitsEnd..exponentEnd];
        return double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? (value, text[exponentEnd..].Trim())
            : null;
    }

    /// <summary>Rewrites a power of ten, such as "·10⁶" or "*10^6", as "e6".</summary>
    private static string WithPlainExponent(string text) => text.AsSpan().ContainsAny("·⋅×*x")
        ? PowerOfTen().Replace(text, power => "e" + string.Concat(power.Groups[1].Value.Select(WithoutSuperscript)))
        : text;

    [GeneratedRegex(@"(?<=[0-9])\s?[·⋅×*x]\s?10(?:\^(?<1>[-+]?[0-9]+)|(?<1>⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))")]
    private static partial Regex PowerOfTen();

    private static char WithoutSuperscript(char sign) =>
        Superscripts.IndexOf(sign) is >= 0 and var index ? OnBaseline[index] : sign;

    /// <summary>Where the digits end, together with the decimal mark and the separators among them.</summary>
    private static int DigitsEnd(string text, int start)
    {
        bool SeparatesGroups(int at) => GroupSeparators.Contains(text[at]) && at > start && IsDigitAt(text, at + 1);

        int end = start;
        while (end < text.Length && (char.IsAsciiDigit(text[end]) || text[end] is '.' or ',' || SeparatesGroups(end)))
            end++;
        return end;
    }

    private static bool IsDigitAt(string text, int at) => at < text.Length && char.IsAsciiDigit(text[at]);

    /// <summary>Where an exponent such as "e-3" ends; at its start if there is none.</summary>
    private static int ExponentEnd(string text, int start)
    {
        int end = text.AsSpan(start) switch
        {
            ['e' or 'E', '+' or '-', ..] => start + 2,
            ['e' or 'E', ..] => start + 1,
            _ => text.Length,
        };
        if (!IsDigitAt(text, end))
            return start;
        while (IsDigitAt(text, end))
            end++;
        return end;
    }

    /// <summary>The digits with a decimal point and nothing else; null if the groups are not of three.</summary>
    private static string? WithoutGroups(string digits)
    {
        // The last point or comma marks the decimals, unless the same sign stands before it too.
        int mark = digits.AsSpan().LastIndexOfAny('.', ',');
        if (mark >= 0 && digits.IndexOf(digits[mark]) < mark)
            mark = -1;
        string whole = mark < 0 ? digits : digits[..mark], decimals = mark < 0 ? "" : digits[(mark + 1)..];
        string[] groups = whole.Split([.. GroupSeparators, '.', ',']);
        bool startsLikeGroup = groups[0] is [>= '1' and <= '9', ..] && groups[0].Length <= DigitsPerGroup;
        bool hasRegularGroups = startsLikeGroup && groups.Skip(1).All(group => group.Length == DigitsPerGroup);
        if (groups.Length > 1 && !hasRegularGroups)
            return null;
        if (groups.Length == 1 && startsLikeGroup && decimals.Length == DigitsPerGroup && digits[mark] == ',')
        {
            throw new InvalidInputException(
                $"The comma in '{digits}' could mark decimals or thousands. "
                + $"Write {whole}.{decimals} or {whole}{decimals}.");
        }

        return $"{string.Concat(groups)}.{decimals}";
    }
}
