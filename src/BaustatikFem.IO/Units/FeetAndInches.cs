using System.Globalization;
using System.Text.RegularExpressions;

namespace BaustatikFem.IO;

/// <summary>
/// Lengths as American drawings give them: <c>12'-6"</c>, <c>12 ft 6 1/2 in</c>, <c>12'</c> or <c>3/8"</c>.
/// </summary>
internal static partial class FeetAndInches
{
    private const int InchesPerFoot = 12;

    /// <summary>No such length is longer. The limit also bounds the time that the pattern takes.</summary>
    private const int LongestText = 40;

    /// <summary>The length in mm; null if the text has another form.</summary>
    public static double? Parse(string text)
    {
        if (text.Length > LongestText || Pattern().Match(WithPlainSigns(text)) is not { Success: true } match)
            return null;
        bool Has(string part) => match.Groups[part].Success;
        double Value(string part) =>
            Has(part) ? double.Parse(match.Groups[part].ValueSpan, CultureInfo.InvariantCulture) : 0;

        bool hasInches = Has("inches") || Has("numerator");
        if (!hasInches && (!Has("feet") || Has("dash")))
            return null;

        // A shell easily swallows the closing quotation mark, and after a dash the inches are clear without it.
        if (hasInches && !Has("inchMark") && !Has("dash"))
            return null;

        double fraction = Has("numerator") ? Value("numerator") / Value("denominator") : 0;
        double inches = Value("inches") + fraction;

        // 1'250" has its thousands set apart, and 11/2" may be 1 1/2" without its space.
        if ((Has("feet") && (inches >= InchesPerFoot || match.Groups["inches"].Value is ['0', >= '0', ..]))
            || !(fraction < 1))
        {
            return null;
        }

        double length = Value("feet") * UnitSymbols.Foot + inches * UnitSymbols.Inch;
        return Has("minus") ? -length : length;
    }

    /// <summary>Replaces the primes, quotation marks, dashes and fractions of word processors.</summary>
    private static string WithPlainSigns(string text) => text
        .Replace('′', '\'').Replace('’', '\'').Replace('″', '"').Replace('”', '"').Replace("''", "\"")
        .Replace('−', '-').Replace('–', '-')
        .Replace("¼", " 1/4").Replace("½", " 1/2").Replace("¾", " 3/4")
        .Replace("⅛", " 1/8").Replace("⅜", " 3/8").Replace("⅝", " 5/8").Replace("⅞", " 7/8")
        .Trim();

    [GeneratedRegex(
        """
        ^((?<minus>-)|\+)? \s*
        ((?<feet>[0-9]+(\.[0-9]+)?) \s* ('|feet|foot|ft\.?) \s* (?<dash>-)? \s*)?
        ( ( (?<inches>[0-9]+(\.[0-9]+)?|\.[0-9]+)
          | ((?<inches>[0-9]+)(\s+|-))? (?<numerator>[0-9]+)/(?<denominator>[0-9]+)
          )
          \s* (?<inchMark>"|inches|inch|in\.?)?
        )?$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Pattern();
}
