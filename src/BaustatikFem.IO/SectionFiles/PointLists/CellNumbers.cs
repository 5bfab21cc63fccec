using System.Globalization;
using System.Text.RegularExpressions;

namespace BaustatikFem.IO;

/// <summary>
/// Reads the numbers of one table. Its other cells decide whether the mark in 1,250 or 1.250 stands for decimals or for
/// thousands.
/// </summary>
internal sealed partial class CellNumbers
{
    /// <summary>A longer cell is text, and is not searched for a number.</summary>
    private const int LongestNumber = 100;

    private readonly char? decimalMark;
    private readonly bool pointIsDecimal;

    public CellNumbers(IEnumerable<string> cells, char separator)
    {
        char[] marks = [.. cells.Select(NumberIn).Select(DecimalMarkOf).OfType<char>().Distinct()];
        Separator = separator;
        decimalMark = marks is [var only] ? only : null;

        // Spreadsheets that put points between thousands separate their cells by semicolons or tabs.
        pointIsDecimal = separator is ',' or ' ' && decimalMark != ',';
    }

    /// <summary>The character between the cells.</summary>
    public char Separator { get; }

    /// <summary>The unit that stands behind a number, as in "65 mm".</summary>
    public static FileUnit? UnitOf(string cell) => cell is [] or [.., >= '0' and <= '9']
        ? null
        : FileUnit.Named(NumberWithUnit().Match(WithoutDecoration(cell)).Groups["unit"].Value);

    public static bool LooksNumeric(string cell) => PlainNumber().IsMatch(cell)
        || (NumberWithUnit().Match(WithoutDecoration(cell)) is { Success: true } match
            && (match.Groups["unit"].Length == 0 || FileUnit.Named(match.Groups["unit"].Value) is not null));

    /// <summary>True also for a number with a typing error in it, but not for a date.</summary>
    public static bool StartsLikeNumber(string cell) =>
        cell.TrimStart('-', '+', '−', '–', '.', ',', '(', '[') is [var first, ..] && char.IsDigit(first)
        && !Date().IsMatch(cell);

    public double ReadOrZero(CellRow row, int column) => row[column] == "" ? 0 : Read(row, column);

    public double Read(CellRow row, int column)
    {
        if (PlainNumber().IsMatch(row[column]) && !Ambiguous().IsMatch(row[column]))
            return double.Parse(row[column], CultureInfo.InvariantCulture);
        if (!LooksNumeric(row[column]))
        {
            throw row.Refusal(row[column].Length == 0
                ? "A coordinate is missing. Give two numbers, separated as in the other lines."
                : $"{Import.Quoted(row[column])} is not a number. "
                    + "Correct it, or start the line with # to leave it out.");
        }

        return NumberText.ParseStart(Unambiguous(NumberIn(row[column]), row)) is (var value, "")
            && Math.Abs(value) < Import.MaxCoordinate
            ? value
            : throw row.Refusal($"{Import.Quoted(row[column])} is not a number below 1e15. Correct it.");
    }

    /// <summary>Without the brackets of (y, z), and the apostrophe or ="…" that marks text in a spreadsheet.</summary>
    /// <remarks>(2.5) is not read as a number, because accounting formats write −2.5 in that way.</remarks>
    private static string WithoutDecoration(string cell)
    {
        if (cell.Length > LongestNumber || cell is ['(', .., ')'])
            return "";
        string unquoted = cell is ['=', '"', .. var text, '"'] ? text : cell;
        return unquoted.TrimStart('(', '[', '\'', ' ').TrimEnd(')', ']', ' ');
    }

    private static string NumberIn(string cell) =>
        PlainNumber().IsMatch(cell) ? cell : NumberWithUnit().Match(WithoutDecoration(cell)).Groups["number"].Value;

    /// <summary>The last point or comma of a number, unless it repeats or could also separate thousands.</summary>
    private static char? DecimalMarkOf(string number)
    {
        int last = number.AsSpan().LastIndexOfAny('.', ',');
        return last < 0 || number.IndexOf(number[last]) < last || Ambiguous().IsMatch(number) ? null : number[last];
    }

    private string Unambiguous(string number, CellRow row)
    {
        if (Ambiguous().Match(number) is not { Success: true } match)
            return number;

        // The mark of an ambiguous number stands before its last three digits.
        char mark = number[^4];
        var (whole, rest) = (number[..^4], number[^3..]);
        if (mark == decimalMark || (mark == '.' && pointIsDecimal))
            return $"{whole}.{rest}";
        return decimalMark is not null
            ? whole + rest
            : throw row.Refusal(
                $"In '{match.Value}' the '{mark}' could mark decimals or thousands. Write {number}0 or {whole}{rest}.");
    }

    [GeneratedRegex(@"^([0-3]?[0-9][./][0-3]?[0-9][./](19|20)[0-9]{2}|(19|20)[0-9]{2}-[01][0-9]-[0-3][0-9])( |$)")]
    private static partial Regex Date();

    /// <summary>The most common kind of cell, which is recognised without the slower general pattern.</summary>
    [GeneratedRegex(@"^-?[0-9]{1,14}(?:\.[0-9]{1,30})?\z")]
    private static partial Regex PlainNumber();

    [GeneratedRegex(@"^[-+−–]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Ambiguous();

    [GeneratedRegex(
        @"^(?<number>[-+−–]?(?:[0-9]+(?:[.,'’ \u00A0\u202F\u2009][0-9]{3}(?![0-9]))*(?:[.,][0-9]+|\.)?|[.,][0-9]+)"
        + @"(?:[eE][-+]?[0-9]+)?)\s*(?<unit>\p{L}+\.?|''|[""″”'′]|)$")]
    private static partial Regex NumberWithUnit();
}
