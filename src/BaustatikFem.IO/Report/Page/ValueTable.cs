namespace BaustatikFem.IO;

/// <summary>
/// A table with a row for each item, built column by column. Columns that hold nothing but zeros are left out.
/// </summary>
internal sealed class ValueTable<T>
{
    /// <summary>The most rows, which fill about one printed page.</summary>
    private const int MostRows = 60;

    /// <summary>The most columns that fit in half the width of the page.</summary>
    private const int MostColumnsInHalfWidth = 5;

    /// <summary>The most characters of a name that take no more than a sixth of the page's width.</summary>
    private const int LongestUnbroken = 18;

    /// <summary>The share of its scale below which a result is round-off.</summary>
    private const double RoundOff = 1e-7;

    /// <summary>Input below this share of its column's largest value gets no more decimals.</summary>
    private const double SmallestInput = 1e-6;

    /// <summary>A threshold that every column exceeds, even one of zeros.</summary>
    private const double AlwaysShown = -1;

    private readonly HtmlPage page;
    private readonly T[] items;
    private readonly int leftOut;
    private readonly List<(RichText Heading, string Unit, char Alignment, RichText[] Cells)> columns = [];

    /// <summary>If there are too many items, those of the highest rank are kept, in their original order.</summary>
    public ValueTable(
        HtmlPage page, RichText heading, IEnumerable<T> all, Func<T, RichText> name, Func<T, double>? rank = null,
        int mostRows = MostRows)
    {
        var numbered = all.Select((item, index) => (Item: item, Index: index)).ToList();
        var highest = numbered.OrderByDescending(entry => rank?.Invoke(entry.Item) ?? 0).Take(mostRows);
        items = [.. highest.OrderBy(entry => entry.Index).Select(entry => entry.Item)];
        (this.page, leftOut, IsRanked) = (page, numbered.Count - items.Length, rank is not null);
        Text(heading, name);
    }

    /// <summary>True for a table of input, whose rows are not ranked by the size of a result.</summary>
    public bool IsInput { get; init; }

    /// <summary>Whether it fits in half the width, and may be kept on one page.</summary>
    public bool IsSmall => columns.Count <= MostColumnsInHalfWidth && items.Length <= HtmlPage.RowsKeptTogether;

    private bool IsRanked { get; }

    private Wording Words => page.Words;

    /// <summary>
    /// Adds a column of text. The letters for its alignment are those of <see cref="HtmlPage.Table"/>.
    /// </summary>
    public ValueTable<T> Text(RichText heading, Func<T, RichText> text, char alignment = 'l') =>
        Add(heading, unit: "", alignment, [.. items.Select(text)]);

    /// <summary>Adds a column for each of the values that the report shows. Each number has its own digits.</summary>
    public ValueTable<T> Results(IEnumerable<ResultValue<T>> values, EngineeringUnits units) =>
        Results(values, item => item, units);

    /// <summary>Adds a column for each of the values that the report shows.</summary>
    /// <param name="values">The values.</param>
    /// <param name="ownerOf">Gives what the values of a row are read from.</param>
    /// <param name="units">The units to show them in.</param>
    /// <param name="scaleOf">
    /// Gives the order of magnitude of a dimension, by which round-off is recognised. With it, a column is rounded to
    /// four digits of its largest number. Without it, each number gets four digits of its own.
    /// </param>
    /// <param name="isKept">Keeps a column that holds only round-off, and gives it the digits of its scale.</param>
    public ValueTable<T> Results<TOwner>(
        IEnumerable<ResultValue<TOwner>> values,
        Func<T, TOwner> ownerOf,
        EngineeringUnits units,
        Func<PhysicalDimension, double>? scaleOf = null,
        bool isKept = false)
    {
        foreach (var value in values.ColumnsIn(Outputs.Report))
        {
            var (heading, unit) = (HeadingOf(value), value.UnitIn(units));
            if (value is not NumberValue<TOwner> { IsPlainNumber: true } number)
            {
                char alignment = value is TextValue<TOwner> or FlagValue<TOwner> ? 'l' : 'r';
                Text(heading, row => CellOf(value, ownerOf(row), units), alignment);
            }
            else if (scaleOf is null)
            {
                Numbers(heading, unit, row => number.Read(ownerOf(row)), 0, (result, _) => Words.Number(result));
            }
            else
            {
                ToScale(heading, unit, row => number.Read(ownerOf(row)), scaleOf(number.Dimension), isKept);
            }
        }

        return this;
    }

    /// <summary>Adds a column under the heading of a value, for numbers such as its extremes.</summary>
    public ValueTable<T> Result<TOwner>(
        NumberValue<TOwner> value, EngineeringUnits units, Func<T, double?> read, double scale) =>
        ToScale(HeadingOf(value), value.UnitIn(units), read, scale, isKept: false);

    /// <summary>Adds a column of results under a symbol.</summary>
    public ValueTable<T> Result(string symbol, DisplayUnit unit, Func<T, double?> read, double scale, bool isKept) =>
        ToScale(RichText.Symbol(symbol), unit, read, scale, isKept);

    /// <summary>Adds a column of input, with the digits that it was given with.</summary>
    public ValueTable<T> Given(string symbol, DisplayUnit unit, Func<T, double?> read, bool isKept = false) =>
        Numbers(RichText.Symbol(symbol), unit, read, isKept ? AlwaysShown : 0, (value, largest) =>
            Words.Exact(value, Math.Max(Math.Abs(value), SmallestInput * largest)));

    /// <summary>Keeps the names of the rows on one line if they are short, even in a wide table.</summary>
    public ValueTable<T> WithNamesUnbroken()
    {
        if (Array.TrueForAll(columns[0].Cells, name => name.ToString().Length <= LongestUnbroken))
            columns[0] = columns[0] with { Alignment = 's' };
        return this;
    }

    /// <summary>Writes the table, unless it holds nothing but the names of its rows.</summary>
    public void Write(RichText caption)
    {
        if (columns.Count < 2 || items.Length == 0)
            return;
        RichText[] headings = [.. columns.Select(column => column.Heading)];
        RichText[] units = [.. columns.Select(column => (RichText)column.Unit)];
        page.Table(
            caption, string.Concat(columns.Select(column => column.Alignment)),
            Array.TrueForAll(units, unit => unit.IsEmpty) ? [headings] : [headings, units],
            [.. items.Select((_, row) => columns.Select(column => column.Cells[row]).ToArray())]);
        if (leftOut == 0)
            return;
        page.Note(IsRanked && !IsInput
            ? Words.Say("These rows have the largest values. The JSON results also hold the other {0}.", leftOut)
            : Words.Say("{0} more rows are left out.", leftOut));
    }

    private RichText HeadingOf(ResultValue value)
    {
        var meaning = Words.Say(value.Meaning);
        if (value.Symbol is { } symbol)
            return RichText.Symbol(symbol).WithTooltip(meaning);
        return value.Heading is { } heading ? Words.Say(heading).WithTooltip(meaning) : meaning;
    }

    private RichText CellOf<TOwner>(ResultValue<TOwner> value, TOwner owner, EngineeringUnits units)
    {
        if (value.ToCell(owner, Digits.Default, units) is not { } cell)
            return "";
        switch (value)
        {
            case TextValue<TOwner> text when text.InWords?.Invoke(owner) is { } words:
                return Words.Say(words);
            case TextValue<TOwner> text:
                return text.IsSymbol ? RichText.Symbol(cell) : cell;
            case FlagValue<TOwner> flag:
                return Words.Say(flag.InWords(owner)!);
            case QuantityValue<TOwner> quantity:
                var (sign, number, unit) = quantity.PartsOf(owner, units);
                return sign + Words.Quantity(number, unit);
            default:
                return Words.Typeset(cell);
        }
    }

    private ValueTable<T> ToScale(
        RichText heading, DisplayUnit unit, Func<T, double?> read, double scale, bool isKept) =>
        Numbers(heading, unit, read, isKept ? AlwaysShown : RoundOff * scale, (value, largest) =>
            Words.Number(value, isKept ? Math.Max(largest, scale / unit.Size) : largest));

    /// <summary>
    /// Adds a column if one of its numbers exceeds a threshold. A cell is written from its number and the largest one.
    /// </summary>
    private ValueTable<T> Numbers(
        RichText heading, DisplayUnit unit, Func<T, double?> read, double threshold,
        Func<double, double, RichText> write)
    {
        double?[] values = [.. items.Select(item => read(item) / unit.Size)];
        double largest = values.Select(value => Math.Abs(value ?? 0)).DefaultIfEmpty().Max();
        RichText Cell(double? value) => value is { } number ? write(number, largest) : Digits.Missing;
        return largest > threshold / unit.Size ? Add(heading, unit.Symbol, 'r', Array.ConvertAll(values, Cell)) : this;
    }

    private ValueTable<T> Add(RichText heading, string unit, char alignment, RichText[] cells)
    {
        if (columns.Count == 0 || Array.Exists(cells, cell => !cell.IsEmpty))
            columns.Add((heading, unit, alignment, cells));
        return this;
    }
}
