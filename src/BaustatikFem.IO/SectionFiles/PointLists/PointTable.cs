using System.Text.RegularExpressions;
using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>Sorts the rows of a point list into its header, its points, and text.</summary>
internal sealed partial class PointTable
{
    private readonly Import import;

    public PointTable(string text, Import import)
    {
        this.import = import;
        var (rows, separator) = CellRows.Split(text);
        int firstPoint = rows.FindIndex(HasTwoNumbers);
        if (firstPoint < 0)
            throw new InvalidInputException(
                "The file holds no points. Give two coordinates in each line, or a DXF drawing, WKT or a Gmsh mesh.");

        int? headerRow = FindHeader(rows, separator);
        int start = headerRow + 1 ?? firstPoint;
        Titles = start > 0 ? PointHeader.Titles(rows[start - 1], separator) : null;
        Remarks = rows[..(headerRow ?? start)];
        var body = rows[start..];
        var header = headerRow is null ? null : Titles;
        var labelled =
            LabelledRows.BelowPoints(body.FindAll(row => row.NumberCount > 0 && !IsCommentOrResult(row)), header);
        var candidates = body.FindAll(row => HasTwoNumbers(row) && !labelled.Contains(row));
        if (candidates.Count == 0)
            throw new InvalidInputException("The list holds only labelled values. Give two coordinates in each line.");
        Numbers = new(candidates.SelectMany(row => row.Cells), separator);
        Columns = new(header, candidates, Numbers, import);
        if (header is null)
            RequireNoDamagedPoint(candidates.Count);

        foreach (var row in body)
        {
            import.CountWork(1);
            if (IsRowOfUnits(row))
                UnitRows.Add(row);
            else if (labelled.Contains(row) || IsText(row))
                Remarks.Add(row);
            else
                Points.Add(row);
        }

        ReportUnreadValues(labelled);
    }

    /// <summary>The header, or else the row above the first point, which may still state units.</summary>
    public CellRow? Titles { get; }

    public PointColumns Columns { get; }

    public CellNumbers Numbers { get; }

    public List<CellRow> Points { get; } = [];

    /// <summary>Rows that have a unit in the place of each coordinate.</summary>
    public List<CellRow> UnitRows { get; } = [];

    /// <summary>Titles, comments, results and other rows that are no points, in their order.</summary>
    public List<CellRow> Remarks { get; }

    public PointYZ PointOf(CellRow row) => new(Numbers.Read(row, Columns.Y), Numbers.Read(row, Columns.Z));

    /// <summary>
    /// A title may hold a number or two, or read like a header. The header is the last before the points.
    /// </summary>
    private static int? FindHeader(List<CellRow> rows, char separator)
    {
        int first = rows.FindIndex(PointColumns.IsHeader);
        if (first < 0 || rows.Take(first).Count(HasTwoNumbers) >= 3)
            return null;
        int nextPoint = rows.FindIndex(first, HasTwoNumbers);
        if (nextPoint < 0)
            return null;
        int header = rows.FindLastIndex(nextPoint, PointColumns.IsHeader);
        var titles = PointHeader.Titles(rows[header], separator);
        return rows.Skip(nextPoint).Where(HasTwoNumbers).Reverse().Take(3).Any(row => PointColumns.Fits(titles, row))
            ? header
            : null;
    }

    /// <summary>A spreadsheet's #REF!, #N/A or ##### stands for a lost number, and starts no comment.</summary>
    private static bool IsComment(CellRow row) =>
        row[0] is ['#' or '%', ..] or ['/', '/', ..] && !SpreadsheetError().IsMatch(row[0]);

    private static bool IsCommentOrResult(CellRow row) => IsComment(row) || LabelledRows.IsResult(row);

    private static bool HasTwoNumbers(CellRow row) => row.NumberCount >= 2 && !IsCommentOrResult(row);

    private bool IsRowOfUnits(CellRow row) => new[] { row[Columns.Y], row[Columns.Z] }
        .All(cell => !cell.Any(char.IsDigit) && PointHeader.Unit(cell) is not null);

    /// <summary>A row is text only if it cannot be a point with a typing error in it.</summary>
    private bool IsText(CellRow row)
    {
        if (row.NumberCount >= 2)
            return IsCommentOrResult(row);
        string[] cells = [row[Columns.Y], row[Columns.Z]];
        bool isPhrase = row.NumberCount == 0 && cells[1] == "" && !CellNumbers.StartsLikeNumber(cells[0]);
        bool isSentence = row.Cells.Length > 2 && cells[0] != cells[1]
            && cells.All(cell => cell.Length > 1 && cell.All(char.IsLetter));
        bool isHeading = row.Cells.Length <= 2 && Vocabulary.NamesHole(row[0]) is not null;
        return IsCommentOrResult(row) || isPhrase || isSentence || PointColumns.IsHeader(row)
            || ListUnits.StatedIn(row) is not null || isHeading;
    }

    /// <summary>Without a header, the row above the first point may be a mistyped point rather than a title.</summary>
    private void RequireNoDamagedPoint(int pointCount)
    {
        if (Titles is null || IsComment(Remarks[^1])
            || (Titles.Cells is [var count] && count == Invariant($"{pointCount}")))
            return;
        string[] cells = [.. Titles.Cells.Skip(Columns.Y)];
        bool hasWord = cells.Any(cell => cell.Count(char.IsLetter) > 3 && !SpreadsheetError().IsMatch(cell));
        if (!hasWord && cells.Any(cell => CellNumbers.StartsLikeNumber(cell) || cell is ['#', ..]))
        {
            throw Titles.Refusal(
                $"{Import.Quoted(Titles.Text)} is neither a point nor a title. "
                + "Correct it, or start the line with # to leave it out.");
        }
    }

    /// <summary>
    /// Warns of labelled rows, of lines such as "t = 5", and of remarks that could change the section.
    /// </summary>
    private void ReportUnreadValues(HashSet<CellRow> labelled)
    {
        static bool GivesDimension(CellRow row) => row.Text.Any(char.IsDigit)
            && Vocabulary.Words(row.Text) is [var first, ..]
            && (Vocabulary.RoleOf(first) is ColumnRole.Thickness or ColumnRole.Radius
                || first is "wall" or "scale" or "maßstab" or "massstab" or "échelle" or "factor" or "faktor");
        foreach (var row in Remarks.Where(row => labelled.Contains(row) || GivesDimension(row)))
        {
            import.LeftOut(
                "Rows that are not understood are left out",
                Invariant($"{Import.Quoted(row.Text)} in line {row.Line}"),
                "Label a point like the other points, and give a thickness or a radius in a column of its own.");
        }

        foreach (int column in Columns.Unread)
        {
            foreach (var row in Points.Where(row => row[column] is [var first, _, _, ..] && char.IsLetter(first)))
            {
                if (Vocabulary.NamesResult(row[column]) || Vocabulary.Words(row[column]).Any(Vocabulary.MeansHole))
                    import.Assumed(
                        "Rows are read as ordinary points, whatever their remarks say",
                        Invariant($"{Import.Quoted(row[column])} in line {row.Line}"),
                        "Delete a row that is no point, and mark holes in a column named hole.");
            }
        }
    }

    [GeneratedRegex(@"^#([A-Z/0]+[!?]|N/A|NV|###+)$")]
    private static partial Regex SpreadsheetError();
}
