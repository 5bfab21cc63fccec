namespace BaustatikFem.IO;

/// <summary>The hand calculation: a table beside the results, and its steps at the end of the report.</summary>
internal static class HandChapters
{
    /// <summary>The most steps under one heading. A section of hundreds of plates would fill a book.</summary>
    private const int MostSteps = 300;

    public static void WriteComparison(HtmlPage page, RichText subject, IReadOnlyList<ComparisonRow> rows,
        EngineeringUnits units, Func<string, RichText> nameOf)
    {
        if (rows.All(row => row.Hand is null))
            return;
        var words = page.Words;
        page.Heading(words.Say("Comparison with the hand calculation"));
        Remarks remarks = new(page);
        List<RichText[]> cells = [];
        HashSet<string> earlier = [];
        foreach (var group in rows.GroupBy(row => row.Forces))
        {
            var name = group.Key is null ? "" : nameOf(group.Key);
            if (group.Key is not null)
                cells.Add([name]);
            cells.AddRange(group.Select(row => Cells(row, words, units.Of(row.Dimension), remarks)));
            // Each set of forces derives the section's values again. Those steps are shown with the section only.
            var steps = group.SelectMany(row => Titled(row.Hand, row.QuantityPhrase))
                .DistinctBy(entry => entry.Step)
                .Where(entry => group.Key is null
                    ? earlier.Add(entry.Step.ToString())
                    : !earlier.Contains(entry.Step.ToString()));
            page.Worksheets.Add(new(RichText.Join(". ", [subject, name]), [.. steps], units));
        }

        page.Table("", "lsrrsrl",
            [["", "", words.Say("by hand"), words.Say("FE"), "", words.Say("deviation"), words.Say("method")]], cells);
        remarks.Write();
    }

    /// <summary>The last step of a value is titled by what was asked for, which names its place.</summary>
    public static IEnumerable<(Phrase Title, CalculationStep Step)> Titled(HandValue? value, Phrase quantity) =>
        value?.Steps.Select((step, i) => (i == value.Steps.Count - 1 ? quantity : step.TitlePhrase, step)) ?? [];

    /// <summary>The last chapter. A step that several results share is given once.</summary>
    public static void WriteSteps(HtmlPage page)
    {
        if (page.Worksheets.Count == 0)
            return;
        page.Chapter(page.Words.Say("Calculation step by step"));
        page.Paragraph(
            page.Words.Say("Numbers in formulas are in N and mm, to five digits. Results come from unrounded values."));
        HashSet<CalculationStep> shown = [];
        foreach (var sheet in page.Worksheets)
        {
            var fresh = sheet.Steps.Where(entry => shown.Add(entry.Step))
                .DistinctBy(entry => (entry.Step.Title, entry.Step.Equation));
            Write(page, sheet with { Steps = [.. fresh] });
        }
    }

    private static void Write(HtmlPage page, StepSheet sheet)
    {
        if (sheet.Steps.Length == 0)
            return;
        MathMarkup math = new(page.Words);
        page.Heading(sheet.Title);
        page.Markup("<div class=\"steps\">");
        foreach (var (title, step) in sheet.Steps.Take(MostSteps))
        {
            string clause = step.Clause is null ? "" : $"<small>{page.Words.Clause(step.Clause).Html}</small>";
            page.Markup($"<div class=\"step\"><div>{page.Words.Say(title).Html}{clause}</div>"
                + $"<div>{math.Of(step, sheet.Units.Of(step.Dimension))}</div></div>");
        }

        page.Markup("</div>");
        if (sheet.Steps.Length > MostSteps)
            page.Note(page.Words.Say("{0} more steps are left out.", sheet.Steps.Length - MostSteps));
    }

    private static RichText[] Cells(ComparisonRow row, Wording words, DisplayUnit unit, Remarks remarks)
    {
        double? hand = row.Hand?.Value / unit.Size, found = row.FiniteElements / unit.Size;
        double scale = ComparisonText.ScaleOf(row, unit);
        return
        [
            words.Say(row.QuantityPhrase), RichText.Symbol(row.Symbol), words.Number(hand, scale),
            words.Number(found, scale),
            unit.Symbol, words.Percent(row.Deviation), words.Say(row.MethodPhrase) + remarks.Mark(row.RemarkPhrase),
        ];
    }
}
