using System.Globalization;

namespace BaustatikFem.IO;

/// <summary>The hand calculation beside a result, for the terminal: a table, its remarks, and the steps.</summary>
internal static class ComparisonText
{
    public static void Write(TextPage page, string title, IReadOnlyList<ComparisonRow> rows, EngineeringUnits units)
    {
        page.Heading(title);
        var notes = new Footnotes();
        List<string[]> table = [["", "", "hand", "finite el.", "", "deviation", "method"]];
        foreach (var group in rows.GroupBy(row => row.Forces))
        {
            if (group.Key is not null)
                table.Add([$"Forces {group.Key}"]);
            table.AddRange(group.Select(row => Cells(row, page.Digits, units.Of(row.Dimension), notes)));
        }
        page.Table("llrrlrl", table, headerRows: 1);
        notes.Write(page);
        WriteSteps(page, rows);
    }

    /// <summary>How many walls and cells a midline model has. The full text lists the walls.</summary>
    public static void WriteMidline(TextPage page, MidlineModel midline, EngineeringUnits units)
    {
        static string Count(int count, string noun) =>
            string.Create(CultureInfo.InvariantCulture, $"{count} {noun}{(count == 1 ? "" : "s")}");
        var unit = units.Of(PhysicalDimension.Length);
        page.Gap();
        var (walls, cells) = (Count(midline.Walls.Count, "wall"), Count(midline.CellCount, "cell"));
        page.Line($"The midline model has {walls} and {cells}.");
        if (!page.IsFull)
            return;

        double size = midline.Nodes.Max(node => node.Length) / unit.Size;
        string Coordinate(double value) => page.Digits.Of(value / unit.Size, size);
        string Length(double? value) => value is { } given ? page.Digits.Of(given / unit.Size, given / unit.Size) : "";
        page.Table("rrrrrrrl",
        [
            ["from y", "z", "to y", "z", "length", "thickness", "radius", ""],
            .. midline.Walls.Select(wall => new[]
            {
                Coordinate(wall.From.Y), Coordinate(wall.From.Z), Coordinate(wall.To.Y), Coordinate(wall.To.Z),
                Length(wall.Length), Length(wall.Thickness), Length(wall.Radius), unit.Symbol,
            }),
        ], headerRows: 1);
    }

    /// <summary>A ratio in per cent, with its sign.</summary>
    public static string Percent(double? ratio) =>
        (100 * ratio)?.ToString("+0.00 '%';-0.00 '%';0.00 '%'", CultureInfo.InvariantCulture) ?? Digits.Missing;

    /// <summary>The steps of each value under its name, without those that an earlier value has shown.</summary>
    public static void WriteSteps(TextPage page, IEnumerable<(string Name, HandValue? Value)> values)
    {
        HashSet<string> shown = [];
        foreach (var (name, value) in values.Where(named => named.Value is not null))
        {
            page.Gap();
            page.Line(name);
            WriteSteps(page, value!.Steps.Where(step => shown.Add(step.ToString()) || step == value.Steps[^1]));
        }
    }

    /// <summary>Each step with its title above it.</summary>
    public static void WriteSteps(TextPage page, IEnumerable<CalculationStep> steps)
    {
        foreach (var step in steps)
        {
            page.Line(step.Clause is null ? $"  {step.Title}" : $"  {step.Title} [{step.Clause}]", LineStyle.Faint);
            page.Paragraph(step.Equation, start: "      ");
        }
    }

    /// <summary>
    /// The size, in a unit, to which both values of a row are rounded. It is at least so large that a negligible value
    /// falls into the last of four digits.
    /// </summary>
    public static double ScaleOf(ComparisonRow row, DisplayUnit unit)
    {
        const double FirstOverLastDigit = 1e3;
        double larger = Math.Max(Math.Abs(row.Hand?.Value ?? 0), Math.Abs(row.FiniteElements ?? 0));
        return Math.Max(larger, FirstOverLastDigit * row.Negligible) / unit.Size;
    }

    private static string[] Cells(ComparisonRow row, Digits digits, DisplayUnit unit, Footnotes notes)
    {
        double? hand = row.Hand?.Value / unit.Size, found = row.FiniteElements / unit.Size;
        double scale = ScaleOf(row, unit);
        return
        [
            (row.Forces is null ? "" : "  ") + row.Quantity, row.Symbol, digits.Of(hand, scale),
            digits.Of(found, scale), unit.Symbol, Percent(row.Deviation), $"{row.Method} {notes.Mark(row.Remark)}",
        ];
    }

    private static void WriteSteps(TextPage page, IReadOnlyList<ComparisonRow> rows)
    {
        if (rows.All(row => row.Hand is null))
            return;
        page.Gap();
        if (!page.IsFull)
        {
            page.Line("--full adds each step with its formula, numbers and result.", LineStyle.Faint);
            return;
        }
        page.Heading("Steps, in N and mm");
        WriteSteps(page, rows.Select(
            row => (row.Forces is null ? row.Quantity : $"Forces {row.Forces}: {row.Quantity}", row.Hand)));
    }
}
