namespace BaustatikFem.IO;

/// <summary>Rows that certainly belong together: one name in the loop column, or one mark as outline or hole.</summary>
/// <param name="IsHole">What the list says of them; null if it says nothing.</param>
/// <param name="Runs">The rows, split where a loop may end, as at an empty row.</param>
internal sealed record PointGroup(bool? IsHole, List<List<CellRow>> Runs);

/// <summary>
/// Splits the points of a list into groups, by its loop and hole columns and by headings such as "Hole 1".
/// </summary>
internal static class PointGroups
{
    /// <summary>A loop has three points at least.</summary>
    private const int ShortestLoop = 3;

    public static List<PointGroup> Of(PointTable table)
    {
        var (points, columns) = (table.Points, table.Columns);
        var headings = table.Remarks.Where(row => Vocabulary.NamesHole(row.Text) is not null)
            .ToDictionary(row => row.Line, row => Vocabulary.NamesHole(row.Text));
        var marks = Marks(points, columns.Hole);
        var possibleStarts = columns.Unread.SelectMany(column => PossibleStarts(points, column)).ToHashSet();

        List<PointGroup> groups = [];
        string loopName = "";
        for (int i = 0; i < points.Count; i++)
        {
            var row = points[i];
            bool? heading = headings.GetValueOrDefault(row.Line - 1);
            bool hasNewName = row[columns.Loop] != "" && row[columns.Loop] != loopName;
            bool followsBreak = i > 0 && (row.Line > points[i - 1].Line + 1 || possibleStarts.Contains(i));
            if (hasNewName)
                loopName = row[columns.Loop];
            if (i == 0 || hasNewName || heading is not null || marks[i] != marks[i - 1])
                groups.Add(new(marks[i].IsHole ?? Vocabulary.NamesHole(loopName) ?? heading, [[]]));
            else if (columns.Loop == PointColumns.None && followsBreak)
                groups[^1].Runs.Add([]);
            groups[^1].Runs[^1].Add(row);
        }

        return groups;
    }

    /// <summary>
    /// The mark of each point in the hole column. If only the first row of each loop has one, it holds until the next.
    /// Numbers, as in "Hole 2", tell loops apart only if they repeat; otherwise they count the points.
    /// </summary>
    private static (bool? IsHole, string Name)[] Marks(List<CellRow> points, int column)
    {
        var marks = new (bool? IsHole, string Name)[points.Count];
        if (column == PointColumns.None)
            return marks;
        string[] cells = [.. points.Select(row => row[column])];
        bool marksEveryRow = cells.Zip(cells.Skip(1)).Any(pair => pair.First != "" && pair.Second != "");
        bool repeats = cells.Zip(cells.Skip(1)).Any(pair => pair.First != "" && pair.First == pair.Second);
        for (int i = 0; i < cells.Length; i++)
        {
            bool isHole = Vocabulary.NamesHole(cells[i]) ?? Vocabulary.YesOrNo(cells[i]) ?? false;
            bool namesLoop = repeats && (isHole || cells[i].Any(char.IsLetter));
            if (marksEveryRow)
                marks[i] = (isHole, namesLoop ? cells[i].ToLowerInvariant() : "");
            else
                marks[i] = cells[i] == "" && i > 0 ? marks[i - 1] : (isHole, $"{cells[i]} {i}");
        }

        return marks;
    }

    /// <summary>
    /// The points at which a column that is not read suggests a new loop: its numbering starts again, or it changes
    /// between values that each hold for a whole loop.
    /// </summary>
    private static IEnumerable<int> PossibleStarts(List<CellRow> points, int column)
    {
        string[] cells = [.. points.Select(row => row[column])];
        if (cells.Length < 2 * ShortestLoop)
            return [];
        if (cells is ["1", "2", "3", ..] or ["0", "1", "2", ..])
            return Enumerable.Range(1, cells.Length - 2).Where(i => cells[i] == cells[0] && cells[i + 1] == cells[1]);
        int[] changes = [.. Enumerable.Range(1, cells.Length - 1).Where(i => cells[i] != cells[i - 1])];
        int[] limits = [0, .. changes, cells.Length];
        return limits.Zip(limits.Skip(1)).All(run => run.Second - run.First >= ShortestLoop) ? changes : [];
    }
}
