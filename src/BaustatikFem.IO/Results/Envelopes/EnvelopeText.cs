using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>An envelope as readable text: the governing members, the extremes, and their combinations.</summary>
internal sealed class EnvelopeText(TextPage page, EnvelopeSummary summary, EngineeringUnits units)
{
    /// <summary>The most rows of extremes that are shown unasked, which is about one screen.</summary>
    private const int MostRows = 30;

    /// <summary>The most members that are listed with their utilisation unasked, which is enough for a hall.</summary>
    private const int MostMembers = 100;

    private readonly HashSet<LoadCombination> mentioned = [];

    public void Write()
    {
        page.Heading(summary.IsOverview ? "Envelope of the load cases" : $"Envelope {summary.Result.Envelope.Name}");
        page.Paragraph(string.Join(" ", summary.Description()));
        WriteChecks();
        if (summary.IsForServiceability)
            WriteDisplacements();

        // The warping torque is a part of T. Without it, the table keeps to the width of the page.
        ForceComponent[] forces = [.. ForceComponent.All.Where(force => page.IsFull || force.Key != "Tw")];
        var rows = summary.Forces().FindAll(row => forces.Contains(row.Component));
        WriteExtremes("member", rows, forces, summary.ScaleOfForces);
        WriteExtremes("reaction", summary.Reactions(), NodeValues.Reactions, summary.ScaleOfForces);
        if (!summary.IsForServiceability)
            WriteDisplacements();
        if (summary.Result.Envelope.Rule is null)
            return;
        if (summary.DerivedInSteps is { } derived)
        {
            page.Gap();
            page.Line($"Imperfections of {Mention(derived)} by EN 1993-1-1");
            ComparisonText.WriteSteps(page, CodeImperfection.StepsOf(derived.Derivations));
        }

        page.Gap();
        foreach (var combination in summary.Result.Combinations.Where(item => page.IsFull || mentioned.Contains(item)))
            page.Paragraph($"{combination.Name} = {combination}{ImperfectionsOf(combination)}");
    }

    private void WriteDisplacements()
    {
        if (page.IsFull || summary.IsOverview)
            WriteExtremes("node", summary.Displacements(), NodeValues.Displacements, summary.ScaleOfDisplacements);
        WriteExtremes(
            "along", summary.Translations(), [.. EnvelopeSummary.TranslationComponents()],
            summary.ScaleOfDisplacements);
    }

    private string ImperfectionsOf(LoadCombination combination) =>
        string.Concat(EnvelopeSummary.SwayOf(combination).Select(side => $", sway toward {side}"))
        + (EnvelopeSummary.AmplitudeOf(combination) is { } e0
            ? $", mode with e0 = {page.Digits.Of(e0, units.SmallLength)}"
            : "");

    private string Mention(LoadCombination combination)
    {
        mentioned.Add(combination);
        return combination.Name;
    }

    private void WriteChecks()
    {
        var members = summary.Checked;
        if (members.Count == 0)
            return;
        Footnotes notes = new();
        string[] Row(MemberEnvelope member)
        {
            var (name, check, combination) = (member.Member.Name, member.Check!, Mention(member.CheckedCombination!));
            if (check.Utilisation is { } value)
            {
                string governing = $"{check.Governing?.Clause}  {(page.IsFull ? check.Governing?.Title : "")}";
                string outcome = check.Passes ? "passes" : "FAILS";
                return [name, NumberFormats.Utilisation(value), combination, outcome, governing];
            }

            string elsewhere = member.LargestCoveredUtilisation is { } known
                ? $" {(known > 1 ? "FAILS with" : "reaches")} {NumberFormats.Utilisation(known)} where it is covered"
                : "";
            string reasons = string.Join(" ", check.NotCovered.Select(notes.Mark));
            return [name, Digits.Missing, combination, "NOT COVERED", reasons + elsewhere];
        }

        int failing = members.Count(member => member.LargestCoveredUtilisation > 1);
        int passing = members.Count(member => member.Check!.Passes);
        page.Gap();
        page.Line(Invariant($"Check by {members[0].Check!.Code.Title()}. Members that pass: {passing}; ")
            + Invariant($"that fail: {failing}; not covered: {members.Count - passing - failing}."));
        if (summary.IsIncomplete)
            page.Line("Some load cases or combinations were not checked.", LineStyle.Warning);
        int shown = page.IsFull || members.Count <= MostMembers ? members.Count : MostRows;
        page.Gap();
        page.Table(
            "lrl", [["member", "utilisation", "in", "result", "governing"], .. members.Take(shown).Select(Row)], 1);
        if (shown < members.Count)
            page.Line(Invariant($"These are the {shown} most critical members; --full shows all."));
        notes.Write(page);
    }

    /// <summary>Each row has one extreme, and the other components that go with it.</summary>
    private void WriteExtremes<T>(
        string title,
        List<ExtremeRow<T>> all,
        IReadOnlyList<NumberValue<T>> components,
        Func<PhysicalDimension, double> scaleOf)
    {
        var rows = EnvelopeSummary.Shown(all, page.IsFull ? all.Count : MostRows);
        new NumberTable<ExtremeRow<T>>(page, title, [.. rows.Select(row => (row.Owner, row))]) { IsSelection = true }
            .AddText("extreme", row => $"{row.Bound} {row.Component.Key}")
            .AddText("in", row => Mention(row.Extreme.Combination))
            .AddPlace(units.Of(PhysicalDimension.Length), row => row.Extreme.X)
            .Add<T>(components, row => row.Extreme.Concurrent, units, scaleOf)
            .Write();
        if (rows.Count < all.Count)
            page.Line("These are the extremes of the whole frame; --full shows all.");
    }
}
