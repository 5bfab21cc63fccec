using System.Text.RegularExpressions;

namespace BaustatikFem.IO;

/// <summary>What the title of a column says: y [mm], Z-Koordinate, Dicke t, loop.</summary>
internal static partial class PointHeader
{
    /// <summary>A cell with more words is a sentence, not a title.</summary>
    private const int MostWordsInTitle = 5;

    public static bool IsAxis(this ColumnRole role) => role is ColumnRole.X or ColumnRole.Y or ColumnRole.Z;

    public static ColumnRole Role(string title)
    {
        string[] words = Vocabulary.Words(title);
        if (words.Length > MostWordsInTitle)
            return ColumnRole.Unknown;
        if (words.Where(word => word is "x" or "y" or "z").ToArray() is [var axis])
            return AxisNamed(axis[0]);
        if (words is [['x' or 'y' or 'z', .. var rest] first, ..]
            && (rest is "i" or "s" or "coord" or "coordinate" or "pos" || FileUnit.Named(rest) is not null))
            return AxisNamed(first[0]);
        if (words.Length == 0)
            return title == "#" ? ColumnRole.Label : ColumnRole.Unknown;

        // "Corner radius" is a radius and "Nr. Kontur" a loop, but "inner radius" is no mark for holes.
        ColumnRole[] roles = [.. words.Select(Vocabulary.RoleOf)];
        if (roles.Contains(ColumnRole.Hole) && roles.Contains(ColumnRole.Radius))
            return ColumnRole.Unknown;
        return roles.FirstOrDefault(role => role is not (ColumnRole.Unknown or ColumnRole.Label), roles[0]);
    }

    /// <summary>
    /// The unit in brackets, or else the last word if it is a unit. So the "in" of "y in mm" is none.
    /// </summary>
    public static FileUnit? Unit(string title)
    {
        if (Bracketed(title) is { } bracketed && FileUnit.Named(bracketed) is { } unit)
            return unit;
        if (InchOrFootMark().Match(title) is { Success: true } mark)
            return FileUnit.Named(mark.Groups["mark"].Value);
        return Vocabulary.Words(title) switch
        {
            [['x' or 'y' or 'z', .. var rest]] when FileUnit.Named(rest) is { } attached => attached,
            [.., var last] => FileUnit.Named(last),
            _ => null,
        };
    }

    /// <summary>The text between the last pair of brackets, if there is one.</summary>
    public static string? Bracketed(string text) =>
        Brackets().Matches(text) is [.., var last] ? last.Groups["content"].Value.Trim() : null;

    /// <summary>
    /// The titles of a row. Where blanks separate the cells, "y [mm]" and "y in mm" are put together again.
    /// </summary>
    public static CellRow Titles(CellRow row, char separator)
    {
        if (separator != ' ')
            return row;
        List<string> titles = [];
        foreach (string cell in row.Cells.SkipWhile(cell => cell is "#" or "//" or "%"))
        {
            bool isUnit = cell is ['[' or '(', ..] or "en" || FileUnit.Named(cell) is not null;
            if (isUnit && titles.Count > 0 && Role(titles[^1]) != ColumnRole.Unknown)
                titles[^1] += " " + cell;
            else
                titles.Add(cell);
        }

        return new(row.Line, [.. titles]);
    }

    private static ColumnRole AxisNamed(char letter) => letter switch
    {
        'x' => ColumnRole.X,
        'y' => ColumnRole.Y,
        _ => ColumnRole.Z,
    };

    [GeneratedRegex(@"[\[({<](?<content>[^\[\](){}<>]{1,30})[\])}>]")]
    private static partial Regex Brackets();

    /// <summary>
    /// A mark that stands alone at the end. An apostrophe directly behind a letter is a prime, as in y'.
    /// </summary>
    [GeneratedRegex(@"((^|[\s/])(?<mark>''|[″”'′])|(?<mark>""))$")]
    private static partial Regex InchOrFootMark();
}
