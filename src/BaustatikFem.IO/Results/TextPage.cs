using System.Text;

namespace BaustatikFem.IO;

/// <summary>
/// Lines of readable output. Whatever goes in is made printable, so users' text cannot control a terminal.
/// </summary>
internal sealed class TextPage
{
    private const int Width = 100;
    private const string Indent = "  ";

    private readonly List<(string Text, LineStyle Style)> lines = [];

    public IReadOnlyList<(string Text, LineStyle Style)> Lines => lines;

    /// <summary>Whether to show every value and row, not only the main ones.</summary>
    public bool IsFull { get; init; }

    public Digits Digits { get; init; } = Digits.Default;

    public void Heading(string text)
    {
        Gap();
        Add(text, LineStyle.Heading);
    }

    public void Line(string text, LineStyle style = LineStyle.Plain) => Add(Indent + text, style);

    public void Gap()
    {
        if (lines is [.., ({ Length: > 0 }, _)])
            Add("", LineStyle.Plain);
    }

    /// <summary>Text broken between words, with its later lines indented.</summary>
    public void Paragraph(string text, LineStyle style = LineStyle.Plain, string start = Indent)
    {
        StringBuilder line = new(start);
        foreach (string word in text.Split(' '))
        {
            if (line.Length + word.Length > Width && line.Length > start.Length + Indent.Length)
            {
                Add(line.ToString(), style);
                line.Clear().Append(start).Append(Indent);
            }

            line.Append(word).Append(' ');
        }

        Add(line.ToString(), style);
    }

    /// <summary>
    /// Writes rows in columns. <paramref name="alignment"/> has a letter for each column, l for left or r for right.
    /// Its last letter also holds for any further columns.
    /// </summary>
    public void Table(string alignment, IReadOnlyList<string[]> rows, int headerRows = 0)
    {
        int[] widths = new int[rows.Count == 0 ? 0 : rows.Max(row => row.Length)];
        foreach (string[] row in rows)
        {
            for (int i = 0; i < row.Length; i++)
                widths[i] = Math.Max(widths[i], row[i].Length);
        }

        string Cell(string text, int i) =>
            alignment[Math.Min(i, alignment.Length - 1)] == 'l' ? text.PadRight(widths[i]) : text.PadLeft(widths[i]);
        for (int row = 0; row < rows.Count; row++)
            Line(string.Join("  ", rows[row].Select(Cell)), row < headerRows ? LineStyle.Faint : LineStyle.Plain);
    }

    private void Add(string text, LineStyle style) => lines.Add((Excerpt.Printable(text).TrimEnd(), style));
}
