using System.Text;
using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>One row of a table: its trimmed cells, without empty ones at the end.</summary>
internal sealed class CellRow(int line, string[] cells)
{
    private int? numberCount;

    public int Line => line;

    public string[] Cells => cells;

    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";

    /// <summary>All cells as one line of text.</summary>
    public string Text => string.Join(' ', Cells).Trim();

    public int NumberCount => numberCount ??= Cells.Count(CellNumbers.LooksNumeric);

    public InvalidInputException Refusal(string cause) => new(Invariant($"Line {Line}: {cause}"));
}

/// <summary>Splits text into rows and cells, and finds the separator that does so.</summary>
internal static class CellRows
{
    private const int MaxLength = 16 << 20, MaxRowLength = 20_000, MaxCells = 2_000_000;

    /// <summary>The separator is chosen by the start of the text, since each candidate has to be tried.</summary>
    private const int SampleLength = 1 << 16;

    /// <summary>
    /// A quote that is not closed within these limits is an ordinary character, such as an inch mark.
    /// </summary>
    private const int MaxQuotedLength = 2000, MaxQuotedLineBreaks = 2;

    /// <summary>
    /// In order of preference: a comma may be a decimal mark, so it comes last. A space stands for any run of blanks.
    /// </summary>
    private static readonly char[] Separators = [';', '\t', '|', ' ', ','];

    public static (List<CellRow> Rows, char Separator) Split(string text)
    {
        if (text.Length > MaxLength)
            throw new InvalidInputException("The list has more than 16 million characters. Keep only the points.");
        string start = text[..Math.Min(text.Length, SampleLength)];
        char separator = text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && text.Length > 4
            ? text[4]
            : Separators.MaxBy(candidate => Rows(start, candidate).Count(row => row.NumberCount >= 2));
        List<CellRow> rows = [];
        int cellCount = 0;
        foreach (var row in Rows(text, separator))
        {
            Outline.RequireFewVertices(rows.Count);
            cellCount += row.Cells.Length;
            if (cellCount > MaxCells)
                throw row.Refusal("The list has more than 2 million cells. Keep only the points.");
            rows.Add(row);
        }

        return (rows, separator);
    }

    /// <summary>The rows that hold something.</summary>
    private static IEnumerable<CellRow> Rows(string text, char separator)
    {
        for (int at = 0, line = 1; at < text.Length; line++)
        {
            var cells = NextRow(text, separator, line, ref at);
            if (cells.FindLastIndex(cell => cell.Length > 0) is var last and >= 0)
                yield return new(line, [.. cells.Take(last + 1)]);
        }
    }

    private static List<string> NextRow(string text, char separator, int line, ref int at)
    {
        List<string> cells = [];
        StringBuilder cell = new();
        for (int start = at; at < text.Length && text[at] is not ('\r' or '\n'); at++)
        {
            if (at - start > MaxRowLength)
                throw new InvalidInputException(
                    Invariant($"Line {line} has more than 20,000 characters. Give one point in each line."));
            if (text[at] == '"' && cell.Length == 0 && ClosingQuote(text, at, separator) is var end and > 0)
            {
                cell.Append(text[(at + 1)..end].Replace("\"\"", "\"", StringComparison.Ordinal));
                at = end;
            }
            else if (text[at] == separator || (separator == ' ' && text[at] == '\t'))
            {
                EndCell(cells, cell, separator);
            }
            else if (cell.Length > 0 || text[at] != ' ')
            {
                cell.Append(text[at]);
            }
        }

        EndCell(cells, cell, separator);
        at += text.AsSpan(at) switch
        {
            ['\r', '\r', '\n', ..] => 3,
            ['\r', '\n', ..] => 2,
            _ => 1,
        };
        return cells;
    }

    private static void EndCell(List<string> cells, StringBuilder cell, char separator)
    {
        if (cell.Length > 0 || separator != ' ')
            cells.Add(cell.Replace("\uFEFF", "").Replace("\u200B", "").ToString().Trim());
        cell.Clear();
    }

    /// <summary>
    /// Where a quoted cell ends, or −1 if the quote is only a character. A header cell may span three lines.
    /// </summary>
    private static int ClosingQuote(string text, int opening, char separator)
    {
        // A quote that ends its line is an inch mark.
        if (text.AsSpan(opening + 1) is ['\r' or '\n', ..])
            return -1;
        int limit = Math.Min(text.Length, opening + MaxQuotedLength);
        for (int at = opening + 1, breaks = 0; at < limit && breaks <= MaxQuotedLineBreaks; at++)
        {
            breaks += text[at] == '\n' ? 1 : 0;
            if (text[at] != '"')
                continue;
            char after = at + 1 < text.Length ? text[at + 1] : '\n';
            if (after != '"')
                return after == separator || char.IsWhiteSpace(after) ? at : -1;
            at++;
        }

        return -1;
    }
}
