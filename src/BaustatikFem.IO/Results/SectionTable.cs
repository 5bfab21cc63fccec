using System.Globalization;
using System.Text;
using nietras.SeparatedValues;

namespace BaustatikFem.IO;

/// <summary>Many sections, one row each. An input that fails keeps its row, which then holds the reason.</summary>
internal sealed class SectionTable(IReadOnlyList<SectionTable.Row> rows, UnitSystem units)
{
    private static readonly string[] Usual = ["A", "Iy", "Iz", "WelY", "WplY", "WplZ", "It", "Iw"];

    private static readonly SectionValue[] Columns =
    [
        .. SectionValue.All,
        new("centroidY", "", PhysicalDimension.Length, section => section.Centroid.Y),
        new("centroidZ", "", PhysicalDimension.Length, section => section.Centroid.Z),
        new("shearCentreY", "", PhysicalDimension.Length, section => section.ShearCentre?.Y),
        new("shearCentreZ", "", PhysicalDimension.Length, section => section.ShearCentre?.Z),
        new("ItError", "", default, section => (section as SectionResult)?.Errors.TorsionConstant),
    ];

    public IEnumerable<Row> Failures => rows.Where(row => row.Error is not null);

    /// <summary>
    /// Reads and analyses each input on all cores. Only the numbers are kept, so that meshes can be freed.
    /// </summary>
    public static SectionTable Compute(
        (string Name, Func<ModelSection> Read)[] inputs,
        UnitSystem units,
        IProgress<ModelProgress>? progress,
        CancellationToken cancellation)
    {
        int done = 0;
        return new(Parallelism.Map(inputs, input =>
        {
            var row = Compute(input.Name, input.Read, cancellation);
            progress?.Report(new(input.Name, Interlocked.Increment(ref done), inputs.Length));
            return row;
        }, cancellation: cancellation), units);
    }

    public void WriteJson(Stream stream)
    {
        using ResultJsonWriter json = new(stream, units);
        json.Object(null, () =>
        {
            json.Header();
            json.Objects("rows", rows, row =>
            {
                json.Text("name", row.Name);
                for (int i = 0; i < Columns.Length; i++)
                    json.Number(Columns[i].Key, row.Values[i], Columns[i].Dimension);
                json.Text("fileUnit", row.FileUnit);
                json.Warnings(row.Warnings);
                json.Text("error", row.Error);
            });
        });
    }

    /// <summary>
    /// With <paramref name="decimalComma"/>, semicolons part the cells, as German spreadsheets expect.
    /// </summary>
    public void WriteCsv(Stream stream, bool decimalComma)
    {
        // Spreadsheets take a file without a byte-order mark for their own code page, which matters beyond ASCII only.
        bool needsMark = rows.Any(row => !Ascii.IsValid(row.Name + row.Error + row.WarningText));
        using StreamWriter text = new(stream, new UTF8Encoding(needsMark), leaveOpen: true);
        using var csv = Sep.New(decimalComma ? ';' : ',').Writer(options => options with { Escape = true })
            .To(text, leaveOpen: true);
        foreach (var row in rows)
        {
            using var line = csv.NewRow();
            line["name"].Set(Inert(row.Name));
            for (int i = 0; i < Columns.Length; i++)
            {
                string number = row.Values[i] is { } value
                    ? (units.FromLibrary(value, Columns[i].Dimension) + 0).ToString(CultureInfo.InvariantCulture)
                    : "";
                line[Columns[i].Key].Set(decimalComma ? number.Replace('.', ',') : number);
            }

            line["lengthUnit"].Set(units.Length.Symbol());
            line["forceUnit"].Set(units.Force.Symbol());
            line["fileUnit"].Set(row.FileUnit);
            line["warnings"].Set(Inert(row.WarningText));
            line["error"].Set(Inert(row.Error ?? ""));
        }
    }

    public void WriteText(TextPage page)
    {
        ResultText.WriteWarnings(page, rows.SelectMany(row =>
            row.Warnings.Select(warning => warning with { Message = $"{row.Name}: {warning.Message}" })));
        NumberTable<Row> table = new(page, "section", [.. rows.Select(row => (row.Name, row))], isWhole: true);
        foreach (var (column, i) in SectionValue.All.Select((column, i) => (column, i))
            .Where(at => page.IsFull || Usual.Contains(at.column.Key)))
            table.Add(column.Key, column.UnitIn(EngineeringUnits.ForTable(units)), row => row.Values[i]);
        table.AddText("file unit", row => row.FileUnit);
        if (Failures.Any())
            table.AddText("", row => row.Error is null ? "" : "failed");
        table.Write();
    }

    private static Row Compute(string name, Func<ModelSection> read, CancellationToken cancellation)
    {
        try
        {
            var section = read();
            var result = section.Node.Guard(() => new ModelSectionResult(section, null, cancellation));
            return new(name, Array.ConvertAll(Columns, column => column.Of(result.Properties)),
                [.. result.Warnings.Distinct()])
            {
                FileUnit = section.Files.Count > 0 ? section.Files[0].Import.UnitSymbol : null,
            };
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            return new(name, new double?[Columns.Length], []) { Error = failure.Message };
        }
    }

    /// <summary>
    /// A spreadsheet runs a cell that starts with = + - or @ as a formula, unless an apostrophe leads.
    /// </summary>
    private static string Inert(string text) =>
        (text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" : "") + Excerpt.Printable(text);

    internal sealed record Row(string Name, double?[] Values, AnalysisWarning[] Warnings)
    {
        public string? FileUnit { get; init; }

        public string? Error { get; init; }

        public string WarningText => string.Join(" ", Warnings.Select(warning => warning.ToString()));
    }
}
