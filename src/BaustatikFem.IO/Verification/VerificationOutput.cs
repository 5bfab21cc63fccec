using System.Globalization;

namespace BaustatikFem.IO;

/// <summary>The exercises as a table and as JSON, in the units of their solutions.</summary>
internal static class VerificationOutput
{
    public static void WriteText(TextPage page, IReadOnlyList<Exercise> exercises)
    {
        for (int i = 0; i < exercises.Count; i++)
            WriteText(page, exercises[i], number: i + 1);
        var printed = exercises.SelectMany(exercise => exercise.Rows).ToList();
        var others = exercises.SelectMany(exercise => exercise.OtherRows).ToList();
        page.Heading(Verdict(printed, "printed figures"));
        int handOnly = printed.Count(row => row.FiniteElements is null);
        page.Paragraph(
            $"{printed.Count - handOnly} of them are computed by hand formula and by finite elements, and {handOnly} "
            + $"by hand formula only. In {printed.Count(row => row.HasWiderMargin)} the margin is widened.");
        if (others.Count > 0)
        {
            int recomputed = others.Count(row => row.Source == FigureSource.Recomputed);
            page.Paragraph(
                $"{Verdict(others, "figures that are not printed")} Of these, {others.Count - recomputed} come from "
                + $"another finite-element program, and {recomputed} are recomputed from the exercises' data.");
        }

        page.Paragraph(
            "A margin is one unit of the last printed digit, and more only where a note gives the reason. The tables "
            + "show the margin of the finite elements. " + Exercise.Source, LineStyle.Faint);
    }

    public static void WriteJson(ResultJsonWriter json, IReadOnlyList<Exercise> exercises) => json.Object(null, () =>
    {
        json.Header();
        json.Flag("holds", exercises.All(exercise => exercise.Holds));
        json.Text("source", Exercise.Source.ToString());
        json.Objects("exercises", exercises, exercise =>
        {
            json.Text("title", exercise.Title.ToString());
            json.Flag("holds", exercise.Holds);
            json.Objects("rows", exercise.AllRows, row => WriteJson(json, row));
        });
    });

    private static void WriteJson(ResultJsonWriter json, VerificationRow row)
    {
        void WriteValue(string key, double? value, double margin)
        {
            json.Number(key, value);
            json.Number(key + "Deviation", row.DeviationOf(value));
            json.Number(key + "Margin", value is null ? null : margin);
        }

        json.Text("quantity", row.Quantity.ToString());
        json.Text("unit", row.Unit.Name);
        json.Number("printed", row.Printed);
        json.Text("source", row.Source switch
        {
            FigureSource.Printed => "printed",
            FigureSource.OtherProgram => "other-program",
            _ => "recomputed",
        });
        WriteValue("hand", row.Hand, row.HandMargin);
        WriteValue("finiteElements", row.FiniteElements, row.FiniteElementMargin);
        json.Flag("holds", row.Holds);
        json.Text("reason", row.Reason?.ToString());
        ComparisonJson.WriteSteps(json, row.Calculation?.Steps ?? []);
    }

    private static void WriteText(TextPage page, Exercise exercise, int number)
    {
        page.Heading($"{number}. {exercise.Title}");
        var notes = new Footnotes();
        WriteTable(page, "printed", exercise.Rows, notes);
        if (exercise.OtherRows.Count > 0)
        {
            page.Gap();
            WriteTable(page, "not printed", exercise.OtherRows, notes);
        }

        notes.Write(page);
        if (!page.IsFull)
            return;
        page.Heading("Steps, in N and mm");
        ComparisonText.WriteSteps(page, exercise.AllRows.Select(row => (row.Quantity.ToString(), row.Calculation)));
    }

    private static string Verdict(List<VerificationRow> rows, string figures)
    {
        int failed = rows.Count(row => !row.Holds);
        return failed == 0
            ? $"All {rows.Count} {figures} are met within their margins."
            : $"{failed} of {rows.Count} {figures} are missed.";
    }

    private static void WriteTable(TextPage page, string source, IEnumerable<VerificationRow> rows, Footnotes notes)
    {
        string[] header = ["", "", source, "hand", "deviation", "finite el.", "deviation", "margin"];
        page.Table("llrrrrrrl", [header, .. rows.Select(row => Cells(row, notes))], headerRows: 1);
    }

    private static string[] Cells(VerificationRow row, Footnotes notes) =>
    [
        row.Quantity.ToString(), row.Unit.Name, row.PrintedText,
        row.Formatted(row.Hand), ComparisonText.Percent(row.DeviationOf(row.Hand)),
        row.Formatted(row.FiniteElements), ComparisonText.Percent(row.DeviationOf(row.FiniteElements)),
        Margin(row),
        $"{(row.Holds ? "ok" : "FAILS")} {notes.Mark(row.Reason?.ToString())}",
    ];

    /// <summary>The margin in per cent of the figure, or in its unit where the figure is zero.</summary>
    private static string Margin(VerificationRow row) => row.Printed == 0
        ? row.Formatted(row.FiniteElementMargin)
        : (row.FiniteElementMargin / Math.Abs(row.Printed)).ToString("0.00 %", CultureInfo.InvariantCulture);
}
