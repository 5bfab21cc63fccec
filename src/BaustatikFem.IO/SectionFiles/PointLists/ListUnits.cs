using System.Text.RegularExpressions;
using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>
/// Finds the unit of a point list: in its header, a row or a column of units, behind its numbers, or in a line of text.
/// </summary>
internal sealed partial class ListUnits
{
    private const string Advice = "Give the file's unit, or name it in the header: y [cm].";
    private readonly PointTable table;
    private readonly Import import;
    private readonly FileUnit? stated;
    private readonly Dictionary<int, FileUnit?> unitOfColumn = [];

    /// <summary>Settles the unit of the import, and warns of whatever speaks against it.</summary>
    public ListUnits(PointTable table, Import import)
    {
        (this.table, this.import) = (table, import);
        var columns = table.Columns;
        foreach (int column in new[] { columns.Y, columns.Z, columns.Thickness, columns.Radius })
            unitOfColumn[column] = UnitAbove(column);

        int[] unitColumns = [.. columns.Units.Where(column => !IsBehindDimension(column))];
        FileUnit?[] inTable =
        [
            unitOfColumn[columns.Y],
            unitOfColumn[columns.Z],
            .. table.Points.Select(row => CellNumbers.UnitOf(row[columns.Y])),
            .. table.Points.Select(row => CellNumbers.UnitOf(row[columns.Z])),
            .. table.Points.SelectMany(row => unitColumns.Select(column => PointHeader.Unit(row[column]))),
            .. table.UnitRows.SelectMany(row => new[] { row[columns.Y], row[columns.Z] }).Select(PointHeader.Unit),
        ];
        FileUnit[] units = [.. inTable.OfType<FileUnit>().Distinct()];
        if (units.Length > 1)
            throw new InvalidInputException(
                $"The list mixes the units {Import.Listed(units.Select(unit => unit.Symbol))}. "
                + "Give all coordinates in one.");
        if (units.Length == 0)
            units = [.. table.Remarks.Select(StatedIn).OfType<FileUnit>().Distinct()];
        stated = units is [var only] ? only : null;
        import.ChooseUnit(stated, "the list");
        if (import.Unit.Source != UnitSource.Option)
            ReportDoubts();
    }

    /// <summary>
    /// The unit that a line of text gives to the whole list: "Units: in", "Alle Maße in cm", "Angle [cm]" or "in mm".
    /// A unit behind a number, as in "Span 6 m", belongs to that number.
    /// </summary>
    public static FileUnit? StatedIn(CellRow row)
    {
        string text = row.Text.TrimStart('#', '%', '/', ' ');
        FileUnit[] units = [.. Mentions(QuantityWithUnit().Replace(text, "")).Distinct()];
        if (units is not [var unit])
            return null;
        string[] words = Vocabulary.Words(text);
        bool isAlone = !text.Any(char.IsDigit) && words.All(word => word is "en" || FileUnit.Named(word) is not null);
        bool endsInBrackets = text is [.., ']' or ')'] && FileUnit.Named(PointHeader.Bracketed(text) ?? "") == unit
            && !text.Any(char.IsDigit) && Vocabulary.RoleOf(words.FirstOrDefault("")) is not ColumnRole.Thickness;

        // In "Coordinates of the column foot", the last word is no unit.
        bool isInPlace = words.Any(word => Vocabulary.RoleOf(word) == ColumnRole.Unit)
            || FileUnit.Named(PointHeader.Bracketed(text) ?? "") == unit
            || words.Zip(words.Skip(1)).Any(pair => FileUnit.Named(pair.Second) == unit
                && (pair.First is "in" or "en" || pair.Second == unit.Symbol));
        return isAlone || endsInBrackets || (isInPlace && words.Any(Vocabulary.IntroducesUnit)) ? unit : null;
    }

    /// <summary>A thickness or a radius in the unit of the coordinates, though it may have a unit of its own.</summary>
    public double? Dimension(CellRow row, int column)
    {
        if (row[column] is "" or "-" or "–")
            return null;
        double value = table.Numbers.Read(row, column);
        if (value < 0)
            throw row.Refusal($"{Import.Quoted(row[column])} is negative. Give a thickness or a radius without sign.");
        var behind = table.Columns.Units.Contains(column + 1) ? PointHeader.Unit(row[column + 1]) : null;
        var own = CellNumbers.UnitOf(row[column]) ?? unitOfColumn[column] ?? behind;
        if (own is not { } unit || unit == stated)
            return value;
        if (import.Unit.Source == UnitSource.Default && unit.Symbol != import.Unit.Symbol)
            ReportOtherUnit(unit, table.Titles ?? row);
        return value * unit.Millimetres / import.Unit.Millimetres;
    }

    /// <summary>
    /// The units of length in a text. "in" counts only at the end of a phrase, and the unit of an area or a stress
    /// does not count. Nor do the label M and the German words "um" and "ins".
    /// </summary>
    private static IEnumerable<FileUnit> Mentions(string text) =>
        UnitCandidate().Matches(text).Select(match => match.Value).Where(word => word is not ("M" or "um" or "ins"))
            .Select(FileUnit.Named).OfType<FileUnit>();

    /// <summary>True for a column of units that serves only the thickness or radius before it.</summary>
    private bool IsBehindDimension(int column) => column > 0 && table.Columns.Units.Count() > 1
        && (column - 1 == table.Columns.Thickness || column - 1 == table.Columns.Radius);

    private FileUnit? UnitAbove(int column)
    {
        // A title that fills only the first cell is a line of text, not a row of column titles.
        // Nor is a sentence that spaces have cut into cells, where the word "in" happens to stand above one column.
        var titles = table.Titles;
        bool HasUnit(int index) => PointHeader.Unit(titles![index]) is not null;
        bool hasTitle = titles is not null && titles[table.Columns.Y] != "" && titles[table.Columns.Z] != ""
            && (PointColumns.IsHeader(titles)
                || (!titles[column].Any(char.IsDigit) && HasUnit(table.Columns.Y) && HasUnit(table.Columns.Z)));
        return (hasTitle ? PointHeader.Unit(titles![column]) : null)
            ?? table.UnitRows.Select(row => PointHeader.Unit(row[column])).FirstOrDefault();
    }

    private void ReportDoubts()
    {
        foreach (var row in table.Remarks)
        {
            // Once the list has stated its unit, only another statement speaks against it.
            var units = stated is null ? Mentions(row.Text) : StatedIn(row) is { } other ? [other] : [];
            foreach (var unit in units.Where(unit => unit.Symbol != import.Unit.Symbol))
                ReportOtherUnit(unit, row);
            if (stated is null && !Mentions(row.Text).Any()
                && Vocabulary.Words(row.Text) is [var first, _, ..] && Vocabulary.RoleOf(first) == ColumnRole.Unit)
                ReportUnknownUnit(row.Text, row);
        }

        if (table.Titles is not { } titles || !PointColumns.IsHeader(titles))
            return;
        foreach (var (column, _) in unitOfColumn.Where(pair => pair.Value is null))
        {
            if (PointHeader.Bracketed(titles[column]) is not null || Vocabulary.Words(titles[column]) is [_, "in", _])
                ReportUnknownUnit(titles[column], titles);
        }
    }

    private void ReportOtherUnit(FileUnit unit, CellRow row) => import.Assumed(
        $"The list is read in {import.Unit.Symbol}, though its text mentions another unit",
        Invariant($"{unit.Symbol} in line {row.Line}"),
        Advice);

    private void ReportUnknownUnit(string text, CellRow row) => import.Assumed(
        $"The list is read in {import.Unit.Symbol}, since the unit that it names is not understood",
        Invariant($"{Import.Quoted(text)} in line {row.Line}"),
        Advice);

    [GeneratedRegex(@"[0-9](?>\s*)(\p{L}+|[""″”])")]
    private static partial Regex QuantityWithUnit();

    [GeneratedRegex(
        @"(?<![\p{L}/'’])(?!in(?>\s+)[\p{L}0-9\[(""])(?>\p{L}+)(?![0-9²³⁴⁶^'’])|(?<=[\[(:=]\s?)[""″”](?=[\])]|$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex UnitCandidate();
}
