using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>
/// Finds the role of each column of a list, from its title or its content, and warns of the columns that have none.
/// </summary>
internal sealed class PointColumns
{
    /// <summary>The index of a column that the list does not have. Its cells read as empty.</summary>
    public const int None = -1;

    private const string Advice = "Name the columns in a header row: y, z and, if needed, bulge, radius or thickness.";

    /// <summary>The bulge of an arc of 270°.</summary>
    private const double LargestLikelyBulge = 2.42;

    /// <summary>
    /// A wall thickness does not rise in every one of so many rows, but the parameter t of a curve does.
    /// </summary>
    private const int LeastRowsOfCurve = 6;

    private readonly List<CellRow> points;
    private readonly CellNumbers numbers;
    private readonly Import import;
    private readonly CellRow? header;
    private readonly ColumnRole[] roles;

    /// <param name="header">The row that names the axes, or null if there is none.</param>
    /// <param name="points">The rows that hold points.</param>
    /// <param name="numbers">The reader of their numbers.</param>
    /// <param name="import">The reading in progress.</param>
    public PointColumns(CellRow? header, List<CellRow> points, CellNumbers numbers, Import import)
    {
        (this.header, this.points, this.numbers, this.import) = (header, points, numbers, import);
        int count = Math.Max(header?.Cells.Length ?? 0, points.Max(row => row.Cells.Length));
        import.CountWork(count * (points.Count / 10));
        roles = [.. Enumerable.Range(0, count).Select(RoleOf)];
        (Y, Z) = header is null ? UnnamedAxes() : NamedAxes(header);
        if (IsPolarRadius(Radius))
            roles[Radius] = ColumnRole.Unknown;
        ReportUnknownColumns();
    }

    public int Y { get; }

    public int Z { get; }

    public int Bulge => Array.IndexOf(roles, ColumnRole.Bulge);

    public int Radius => Array.IndexOf(roles, ColumnRole.Radius);

    public int Thickness => Array.IndexOf(roles, ColumnRole.Thickness);

    public int Loop => Array.IndexOf(roles, ColumnRole.Loop);

    public int Hole => Array.IndexOf(roles, ColumnRole.Hole);

    /// <summary>There may be several, such as one behind each coordinate.</summary>
    public IEnumerable<int> Units => With(ColumnRole.Unit);

    /// <summary>The columns that hold names, running numbers, remarks, or something unknown.</summary>
    public IEnumerable<int> Unread => With(ColumnRole.Label).Concat(With(ColumnRole.Unknown));

    public static bool IsHeader(CellRow row) =>
        row.NumberCount < 2 && row.Cells.Select(PointHeader.Role).Where(PointHeader.IsAxis).Distinct().Count() >= 2;

    /// <summary>False for a sentence such as "y to the right, z up", whose axes stand above no column.</summary>
    public static bool Fits(CellRow header, CellRow point) =>
        header.Cells.Take(point.Cells.Length).Count(title => PointHeader.Role(title).IsAxis()) >= 2;

    private IEnumerable<int> With(ColumnRole role) => Enumerable.Range(0, roles.Length).Where(i => roles[i] == role);

    /// <summary>Units and words for holes are known by themselves, whatever the title of their column is.</summary>
    private ColumnRole RoleOf(int column)
    {
        var titled = header is null ? ColumnRole.Unknown : PointHeader.Role(header[column]);
        if (titled.IsAxis())
            return titled;
        string[] cells = [.. points.Select(row => row[column]).Where(cell => cell != "").Distinct()];
        if (cells.Length == 0)
            return ColumnRole.Label;
        bool namesHoles = cells.All(cell => Vocabulary.NamesHole(cell) is not null);
        if (namesHoles && titled != ColumnRole.Loop && MarksLoops(column))
            return ColumnRole.Hole;
        if (cells.All(cell => !cell.Any(char.IsDigit) && PointHeader.Unit(cell) is not null && cell.Count(' ') == 0))
            return ColumnRole.Unit;
        return titled switch
        {
            ColumnRole.Hole when !cells.All(cell => Vocabulary.YesOrNo(cell) is not null) => ColumnRole.Unknown,
            ColumnRole.Unit => ColumnRole.Unknown,
            ColumnRole.Thickness or ColumnRole.Radius when !cells.Any(CellNumbers.LooksNumeric) => ColumnRole.Unknown,
            ColumnRole.Thickness when IsCurveParameter(column) => ColumnRole.Unknown,
            _ => titled,
        };
    }

    /// <summary>
    /// False for remarks on single points, such as "inner corner": each mark must hold for three points at least.
    /// </summary>
    private bool MarksLoops(int column)
    {
        List<int> runs = [];
        bool? current = null;
        foreach (var row in points)
        {
            bool? mark = Vocabulary.NamesHole(row[column]) ?? current;
            if (runs.Count == 0 || mark != current)
                runs.Add(0);
            runs[^1]++;
            current = mark;
        }

        // A circle needs only two points with bulges, or one with a radius.
        bool hasArcs = header?.Cells.Any(title => PointHeader.Role(title) is ColumnRole.Bulge or ColumnRole.Radius)
            ?? false;
        return hasArcs || runs.Min() >= 3;
    }

    private bool IsCurveParameter(int column) =>
        points.Count >= LeastRowsOfCurve && IsFull(column) && Values(column) is var values
        && values.Zip(values.Skip(1)).All(pair => pair.Second > pair.First);

    /// <summary>
    /// Whether a column r is the distance from the origin, to the three digits that a table may show.
    /// </summary>
    private bool IsPolarRadius(int column) => column != None && IsFull(column) && IsFull(Y) && IsFull(Z)
        && Values(Y).Zip(Values(Z), double.Hypot).Zip(Values(column))
            .All(pair => Math.Abs(pair.First - pair.Second) <= 1e-3 * pair.First);

    /// <summary>
    /// Two axes keep their alphabetical order, so that x, y of a drawing become y, z. Of three, one must be constant.
    /// </summary>
    private (int Y, int Z) NamedAxes(CellRow header)
    {
        foreach (var role in roles.Distinct().Where(role => With(role).Count() > 1))
        {
            if (role.IsAxis() || role == ColumnRole.Bulge)
                throw header.Refusal(
                    $"{Import.Quoted(header[With(role).Last()])} names a column a second time. "
                    + "Keep one pair of coordinates.");

            // Of two columns such as t1 and t2, neither is the thickness.
            if (role is ColumnRole.Thickness or ColumnRole.Radius or ColumnRole.Hole)
                With(role).ToList().ForEach(column => roles[column] = ColumnRole.Unknown);
        }

        List<int> axes = [.. With(ColumnRole.X), .. With(ColumnRole.Y), .. With(ColumnRole.Z)];
        if (axes.Count == 3)
        {
            int constant = axes.FindLastIndex(IsConstant);
            if (constant < 0)
                throw header.Refusal("x, y and z all vary. Give the points in one plane, by two coordinates.");
            axes.RemoveAt(constant);
        }

        if (points.Find(row => row.Cells.Skip(header.Cells.Length).Any(CellNumbers.LooksNumeric)) is { } wide)
            throw wide.Refusal(
                "It holds more numbers than the header has columns. Check the separators and decimal commas.");
        return (axes[0], axes[1]);
    }

    /// <summary>Without names, a third column must show what it is: a running number, a constant, or bulges.</summary>
    private (int Y, int Z) UnnamedAxes()
    {
        List<int> columns = [.. Enumerable.Range(0, roles.Length)
            .Where(column => points.Exists(row => CellNumbers.LooksNumeric(row[column])))];
        foreach (int text in With(ColumnRole.Unknown).Except(columns).ToList())
            roles[text] = ColumnRole.Label;

        // A constant 0 is a third coordinate. Any other constant could be a thickness, and stays unknown.
        if (columns.Count is 3 or 4 && IsFull(columns[^1]) && IsConstant(columns[^1]))
        {
            roles[columns[^1]] = Values(columns[^1])[0] == 0 ? ColumnRole.Label : ColumnRole.Unknown;
            columns.RemoveAt(columns.Count - 1);
        }

        if (columns.Count is 3 or 4 && IsFull(columns[0]) && IsFull(columns[2])
            && (IsRunningNumber(columns[0]) || IsConstant(columns[0])))
        {
            roles[columns[0]] = Values(columns[0])[0] is 0 or 1 ? ColumnRole.Label : ColumnRole.Unknown;
            columns.RemoveAt(0);
        }

        if (columns is [_, _, var third] && LooksLikeBulges(third))
        {
            import.Assumed("The list has no header, so its three numbers are taken as", "y, z, bulge", Advice);
            roles[third] = ColumnRole.Bulge;
        }
        else if (columns.Count != 2)
        {
            throw points.MaxBy(row => row.NumberCount)!.Refusal(
                $"It is not clear which numbers are the coordinates. {Advice}");
        }

        (roles[columns[0]], roles[columns[1]]) = (ColumnRole.Y, ColumnRole.Z);
        return (columns[0], columns[1]);
    }

    private bool LooksLikeBulges(int column)
    {
        // Between commas, a third number in some rows may be the decimals of the second.
        if (!IsFull(column) && numbers.Separator == ',')
            return false;
        double[] sizes = Array.ConvertAll(Values(column), Math.Abs);
        return sizes.Max() <= LargestLikelyBulge && sizes.Min() == 0;
    }

    private void ReportUnknownColumns()
    {
        // Names of points often stand before the coordinates without a title.
        foreach (int column in With(ColumnRole.Unknown)
            .Where(column => header is null || header[column] != "" || column > Math.Min(Y, Z)))
        {
            string title = header is null || header[column] == "" ? "" : $" ({Import.Quoted(header[column])})";
            import.LeftOut(
                "Columns that are not understood are left out",
                Invariant($"column {column + 1}{title}"),
                "The titles that are read are y, z, bulge, radius, thickness, loop, hole and unit.");
        }
    }

    private bool IsFull(int column) => points.TrueForAll(row => CellNumbers.LooksNumeric(row[column]));

    private double[] Values(int column) => [.. points.Select(row => numbers.ReadOrZero(row, column))];

    /// <summary>Equal to nine decimals, which passes over the round-off of a CAD program.</summary>
    private bool IsConstant(int column) => Values(column).Select(value => Math.Round(value, 9)).Distinct().Count() == 1;

    /// <summary>1, 2, 3 or 0, 1, 2; the count may start again for each loop.</summary>
    private bool IsRunningNumber(int column)
    {
        double[] values = Values(column);
        return values is [0 or 1, _, _, ..] && values[2] == values[0] + 2
            && values.Zip(values.Skip(1)).All(pair => pair.Second == pair.First + 1 || pair.Second == values[0]);
    }
}
