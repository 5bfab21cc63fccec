using System.Globalization;
using System.Text.RegularExpressions;

namespace BaustatikFem.IO;

/// <summary>The words and numbers of a report in one language.</summary>
internal sealed partial class Wording(ReportLanguage language)
{
    private static readonly Lazy<Dictionary<string, string>> GermanByEnglish = new(ReadGerman);

    /// <summary>Every English template with its German one.</summary>
    public static IReadOnlyDictionary<string, string> German => GermanByEnglish.Value;

    /// <summary>True for the model of one column, whose names the program has chosen.</summary>
    public bool HasOwnNames { get; init; }

    public bool IsGerman => language == ReportLanguage.German;

    public string DecimalSign => IsGerman ? "," : ".";

    /// <summary>What separates the numbers in a list. A comma would be read as a decimal sign in German.</summary>
    public string Separator => IsGerman ? "; " : ", ";

    /// <summary>A phrase with its names put in. In a template, <c>$I_y$</c> is a symbol.</summary>
    public RichText Say(Phrase phrase, params object[] names) => Fill(phrase.Template, [.. phrase.Names, .. names]);

    /// <summary>The name of a node, member or load case: the user's, unless the program gave it.</summary>
    public string Named(string name) => !HasOwnNames ? name : Say(name switch
    {
        "foot" => "foot",
        "head" => "head",
        CommandNames.Member => "column",
        _ => (Phrase)"load",
    }).ToString();

    /// <summary>Looks up a text by a key that is not a phrase, such as the code of a warning.</summary>
    public RichText LookUp(string key) => Fill(key, []);

    /// <summary>Four significant digits of the value, or of the scale that it is read against.</summary>
    public RichText Number(double? value, double? scale = null) => Typeset(Digits.Default.Of(value, scale));

    /// <summary>A given value: up to six digits, without trailing zeros.</summary>
    public RichText Exact(double value, double? scale = null) =>
        Typeset(TrailingZeros().Replace(new Digits(6).Of(value, scale), ""));

    /// <summary>A value in N and mm, in a unit and with its symbol.</summary>
    public RichText Quantity(double? value, DisplayUnit unit, double? scale = null) =>
        Number(value / unit.Size, scale / unit.Size) + (value is null ? "" : Suffix(unit));

    public RichText Given(double value, DisplayUnit unit) => Exact(value / unit.Size) + Suffix(unit);

    public RichText Equation(string symbol, double? value, DisplayUnit unit, double? scale = null) =>
        RichText.Symbol(symbol) + "\u00A0=\u00A0" + Quantity(value, unit, scale);

    public RichText Tuple(params IEnumerable<RichText> numbers) =>
        "(" + RichText.Join(Separator.Replace(' ', '\u00A0'), numbers) + ")";

    /// <summary>The number of a clause or table of a code.</summary>
    public RichText Clause(string clause) => clause
        .Replace("Table", Say("Table").ToString(), StringComparison.Ordinal)
        .Replace("Annex", Say("Annex").ToString(), StringComparison.Ordinal);

    public RichText Percent(double? ratio) => Typeset(ComparisonText.Percent(ratio).Replace(' ', '\u00A0'));

    /// <summary>A relative error, to one digit.</summary>
    public RichText Error(double error) => Typeset(Digits.Error(error));

    /// <summary>
    /// Typesets an invariant number with a true minus, groups of digits, the decimal sign and a power of ten.
    /// </summary>
    public RichText Typeset(string number)
    {
        string[] parts = number.Replace('-', '−').Split('e');
        RichText digits = Thousands().Replace(parts[0], Grouped).Replace(".", DecimalSign, StringComparison.Ordinal);
        return parts is [_, var exponent] ? digits + "·10" + RichText.Superscript(exponent) : digits;
    }

    public static string Suffix(DisplayUnit unit) => unit.Symbol is "" or "°" ? unit.Symbol : "\u00A0" + unit.Symbol;

    private static string Grouped(Match whole) => string.Concat(whole.Value.Select(
        (digit, i) => i > 0 && (whole.Length - i) % 3 == 0 ? $"\u202F{digit}" : $"{digit}"));

    /// <summary>Each file has a line for each template and an indented line for its translation.</summary>
    private static Dictionary<string, string> ReadGerman() => ReportResources.ReadAll("German/")
        .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
        .Where(line => line[0] != '#').Chunk(2).ToDictionary(pair => pair[0], pair => pair[1]);

    [GeneratedRegex(@"(\{\d[^}]*\}|\$[^$]+\$)")]
    private static partial Regex Placeholders();

    [GeneratedRegex(@" (?==)|(?<==) |(?<=[\d}]) (?=(mm|m|kN|kNm|MN|N)\b)")]
    private static partial Regex NonBreakingSpaces();

    [GeneratedRegex(@"(?<![.\d])\d{5,}")]
    private static partial Regex Thousands();

    [GeneratedRegex(@"(\.0+|(?<=\.\d*[1-9])0+)(?=e|$)")]
    private static partial Regex TrailingZeros();

    private RichText Fill(string template, object[] names)
    {
        string wording = IsGerman ? German.GetValueOrDefault(template, template) : template;
        RichText Filled(string placeholder) => placeholder[0] == '$'
            ? RichText.Symbol(placeholder[1..^1])
            : Name(names[placeholder[1] - '0'], format: "{0" + placeholder[2..]);

        // Splitting leaves the plain text at even indices, and the placeholders at odd ones.
        string[] parts = Placeholders().Split(NonBreakingSpaces().Replace(wording, "\u00A0"));
        return RichText.Join("", parts.Select((part, i) => i % 2 == 0 ? part : Filled(part)));
    }

    private RichText Name(object name, string format) => name switch
    {
        RichText text => text,
        Phrase phrase => Say(phrase),
        PointYZ point => Tuple(Exact(point.Y), Exact(point.Z)),
        double number when format == "{0}" => Exact(number),
        double or int => Typeset(string.Format(CultureInfo.InvariantCulture, format, name)),
        _ => string.Format(CultureInfo.InvariantCulture, format, name),
    };
}
