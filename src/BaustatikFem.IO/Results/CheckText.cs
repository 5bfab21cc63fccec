using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>The member checks of a load case as readable text.</summary>
/// <param name="page">The page to write on.</param>
/// <param name="units">The units of forces and moments.</param>
/// <param name="isLoaded">False for a column under a unit load, whose utilisation means nothing.</param>
internal sealed class CheckText(TextPage page, EngineeringUnits units, bool isLoaded)
{
    /// <summary>The most members that pass and are still listed, which is about one screen.</summary>
    private const int MostRows = 30;

    public void Write(IReadOnlyDictionary<string, MemberCheck> checks)
    {
        if (checks.Count == 0)
            return;
        page.Heading($"Check by {checks.Values.First().Code.Title()}");
        WriteSummary(checks);
        if (page.IsFull || checks.Count == 1)
        {
            foreach (var (name, check) in checks)
                WriteMember(name, check);
        }

        if (page.IsFull)
            return;
        page.Gap();
        page.Line("--full adds every step with its clause.", LineStyle.Faint);
    }

    private static string NameOf(BucklingResistance buckling) => BucklingValues.NameOf(buckling.Kind)
        + (buckling.Kind == BucklingKind.Flexural ? $" about {buckling.Axis}" : "");

    private void WriteSummary(IReadOnlyDictionary<string, MemberCheck> checks)
    {
        var columns = CheckValues.OfCheck.ColumnsIn(Outputs.Text).ToList();
        Footnotes notes = new();
        string Cell(ResultValue<MemberCheck> column, MemberCheck check)
        {
            string? cell = column.ToCell(check, page.Digits, units);
            return column.NeedsRealLoad && (cell is null || !isLoaded) ? Digits.Missing : cell ?? "";
        }

        string[] Row(string name, MemberCheck check) =>
            [name, .. columns.Select(column => Cell(column, check)), .. Verdict(check, notes)];

        // A member that fails or is not covered is always listed.
        double leastListed = page.IsFull ? 0 : checks.Values.Where(check => check.Passes)
            .Select(check => check.Utilisation!.Value).OrderDescending().ElementAtOrDefault(MostRows - 1);
        var listed = checks.Where(check => !(check.Value.Utilisation < leastListed)).ToList();
        page.Table(
            $"l{new string('r', columns.Count)}l",
            [
                ["member", .. columns.Select(column => column.TextHeading)],
                ["", .. columns.Select(column => column.UnitIn(units).Symbol)],
                .. listed.Select(check => Row(check.Key, check.Value)),
            ],
            headerRows: 2);
        if (checks.Count - listed.Count is > 0 and var others)
            page.Line(Invariant($"The other {others} members pass with a lower utilisation; --full shows all."));
        notes.Write(page);
    }

    /// <summary>The last two cells of a row: the verdict, and the governing clause or why there is none.</summary>
    private string[] Verdict(MemberCheck check, Footnotes notes)
    {
        if (check.Utilisation is null)
            return ["NOT COVERED", string.Join(" ", check.NotCovered.Select(notes.Mark))];
        return isLoaded ? [check.Passes ? "passes" : "FAILS", check.Governing?.Clause ?? ""] : ["", ""];
    }

    private void WriteMember(string name, MemberCheck check)
    {
        if (check.Steps.Count == 0)
            return;
        if (page.IsFull)
            page.Heading($"Check of {name}");
        WriteSlenderSection(check);
        if (check.Buckling.Count > 0)
            WriteBuckling(check);
        if (isLoaded && check.Ratios.Count > 0)
            WriteRatios(check);
        if (!page.IsFull)
            return;
        page.Heading(isLoaded ? $"Steps for {name}, in N and mm" : "Steps, in N and mm, for a load of 1 N");
        ComparisonText.WriteSteps(page, check.Steps);
    }

    /// <summary>Few members have these values, so they are not in the summary.</summary>
    private void WriteSlenderSection(MemberCheck check)
    {
        string[][] rows =
        [
            .. from value in CheckValues.OfCheck
               where value.Key is "Aeff" or "WeffY" or "WeffZ" or "VbRd"
               let cell = value.ToCell(check, page.Digits, units)
               where cell is not (null or Digits.Missing)
               select new[] { value.Key, cell, value.UnitIn(units).Symbol },
        ];
        if (rows.Length == 0)
            return;
        page.Gap();
        page.Table("lrl", rows, headerRows: 0);
    }

    private void WriteBuckling(MemberCheck check)
    {
        var columns = CheckValues.OfBuckling.ColumnsIn(Outputs.Text).ToList();
        string[] Row(BucklingResistance buckling) =>
            [NameOf(buckling), .. columns.Select(column => column.ToCell(buckling, page.Digits, units) ?? "")];
        string Heading(ResultValue<BucklingResistance> column) =>
            $"{column.TextHeading} {column.UnitIn(units).Symbol}".TrimEnd();

        page.Gap();
        page.Table("llr", [["buckling", .. columns.Select(Heading)], .. check.Buckling.Select(Row)], headerRows: 1);
    }

    private void WriteRatios(MemberCheck check)
    {
        static string[] Row(CalculationStep ratio) =>
            [ratio.Title, ratio.Clause!, NumberFormats.Utilisation(ratio.Value)];

        string title = check.Utilisation is null ? "verified in part" : "verification";
        page.Gap();
        page.Table("llr", [[title, "clause", "ratio"], .. check.Ratios.Select(Row)], headerRows: 1);
    }
}
