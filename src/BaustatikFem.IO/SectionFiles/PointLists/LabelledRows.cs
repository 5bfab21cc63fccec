using System.Text.RegularExpressions;

namespace BaustatikFem.IO;

/// <summary>Finds the rows of a point list that hold numbers but no point, such as a total or the centroid.</summary>
internal static partial class LabelledRows
{
    /// <summary>Fewer points are no loop, and their labels show no pattern.</summary>
    private const int LeastPoints = 3;

    /// <summary>Whether the row starts with the name of a result.</summary>
    public static bool IsResult(CellRow row) =>
        LeadingLabel(row) is not "" and var label && Vocabulary.NamesResult(label);

    /// <summary>
    /// The rows at the end that name a result in any cell, or whose labels break the pattern of the points above them,
    /// such as "S" after 1, 2, 3, 4, or "Iy" after A, B, C, D. Where each point has a name of its own, there is no
    /// pattern to break.
    /// </summary>
    /// <param name="rows">The rows with numbers below the header.</param>
    /// <param name="header">The row that names the columns, if there is one.</param>
    public static HashSet<CellRow> BelowPoints(List<CellRow> rows, CellRow? header)
    {
        int end = rows.Count;
        while (end > LeastPoints && rows[end - 1].Cells.Any(Vocabulary.NamesResult))
            end--;
        HashSet<CellRow> results = [.. rows[end..]];
        rows = rows[..end];

        int nameColumn = TrailingNameColumn(rows, header);
        string[] labels = [.. rows.Select(row => nameColumn < 0 ? LeadingLabel(row) : row[nameColumn])];
        string[] patterns = Patterns(labels);
        var counts = patterns.GroupBy(pattern => pattern).ToDictionary(same => same.Key, same => same.Count());
        while (end > 0 && counts[patterns[end - 1]] == 1 && IsLabelOfValue(labels[end - 1]))
            end--;
        bool pointsHavePattern = end >= LeastPoints && patterns.Take(end).All(pattern => counts[pattern] > 1);

        // A single row that repeats the first point closes the loop, whatever it is called.
        bool closesLoop = end == rows.Count - 1 && rows[end].Cells.Skip(1).SequenceEqual(rows[0].Cells.Skip(1));
        if (pointsHavePattern && !closesLoop)
            results.UnionWith(rows[end..]);
        return results;
    }

    /// <summary>The text before the first number of a row.</summary>
    private static string LeadingLabel(CellRow row) => CellNumbers.StartsLikeNumber(row[0])
        ? ""
        : string.Join(' ', row.Cells.TakeWhile(cell => !CellNumbers.StartsLikeNumber(cell))).Trim();

    /// <summary>A column behind the coordinates that gives each point a name of its own; otherwise −1.</summary>
    private static int TrailingNameColumn(List<CellRow> rows, CellRow? header)
    {
        if (header is null || !PointHeader.Role(header[0]).IsAxis())
            return -1;
        int column = Array.FindIndex(header.Cells, title => PointHeader.Role(title) == ColumnRole.Label);
        return rows.DistinctBy(row => row[column]).Count(row => row[column] != "") == rows.Count ? column : -1;
    }

    /// <summary>
    /// The labels without their digits. Letters in alphabetical order share one pattern; I may be skipped.
    /// </summary>
    private static string[] Patterns(string[] labels)
    {
        bool FollowsInAlphabet(int i) => i > 0 && i < labels.Length
            && labels[i] is [var letter] && labels[i - 1] is [var before] && char.IsLetter(letter)
            && letter - before is 1 or 2;
        return [.. labels.Select((label, i) => FollowsInAlphabet(i) || FollowsInAlphabet(i + 1)
            ? "A, B, C"
            : string.Concat(label.Where(c => !char.IsDigit(c))))];
    }

    /// <summary>
    /// False for the mark of a hole, and for what may be a mistyped or missing coordinate, such as the letter O.
    /// </summary>
    private static bool IsLabelOfValue(string label) => (label.Any(char.IsLetter) || label.Length > 2)
        && !DamagedNumber().IsMatch(label) && Vocabulary.NamesHole(label) is null;

    [GeneratedRegex(@"^(#.*|[-+−]?[oOlI][0-9oO.,]*|(?i:n/?a|nan|null|none|inf|infinity))$")]
    private static partial Regex DamagedNumber();
}
