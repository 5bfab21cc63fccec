namespace BaustatikFem.IO;

/// <summary>An envelope: the governing members, diagrams, extremes, and the combinations that these name.</summary>
internal sealed class EnvelopeChapter(HtmlPage page, EnvelopeSummary summary)
{
    /// <summary>The most rows of extremes that are given member by member, which fill about one page.</summary>
    private const int MostRows = 48;

    /// <summary>The most members that are listed with their utilisation, which fill about three pages.</summary>
    private const int MostMembers = 150;

    private readonly EngineeringUnits units = EngineeringUnits.ForFrame(page.Units);
    private readonly HashSet<LoadCombination> mentioned = [];

    private Wording Words => page.Words;

    private EnvelopeResult Result => summary.Result;

    private string Subject => $"envelope {Result.Envelope.Name}";

    private RichText Title =>
        summary.IsOverview ? Words.Say("Envelope of the load cases") : Words.Say("Envelope: {0}", Result.Envelope.Name);

    public void Write()
    {
        page.Chapter(Title);
        LoadTable loads = new(page, Result.Members.Values.First().Source);
        page.Paragraph(
        [
            .. summary.Description().Select(sentence => Words.Say(sentence)),
            .. Result.Envelope.Imperfections.Select(loads.Describe),
        ]);
        WriteGoverningMembers();
        var forces = summary.Forces();
        page.Heading(Words.Say("Extremes"));
        WriteDiagrams(forces.Select(row => (ForceComponent)row.Component).Distinct());
        page.Note(Words.Say("Each row gives one extreme, and the values that occur with it in its combination."));
        WriteExtremes(
            Words.Say("Extremes of the internal forces, in member axes"), Words.Say("Member"), forces,
            ForceComponent.All, summary.ScaleOfForces);
        WriteExtremes(
            Words.Say("Reactions"), Words.Say("Node"), summary.Reactions(), NodeValues.Reactions,
            summary.ScaleOfForces);
        WriteExtremes(
            Words.Say("Displacements"), Words.Say("Node"), summary.IsOverview ? summary.Displacements() : [],
            NodeValues.Displacements, summary.ScaleOfDisplacements);
        WriteExtremes(
            Words.Say("Displacements along the members, in global axes"), Words.Say("Member"), summary.Translations(),
            [.. EnvelopeSummary.TranslationComponents()], summary.ScaleOfDisplacements);
        WriteCombinations();
        WriteChecksInDetail();
    }

    private RichText Mention(LoadCombination combination)
    {
        mentioned.Add(combination);
        return combination.Name;
    }

    private RichText Ratio(double? value) =>
        value is { } known ? Words.Typeset(NumberFormats.Utilisation(known)) : Digits.Missing;

    private void WriteGoverningMembers()
    {
        var members = summary.Checked;
        if (members.Count == 0)
            return;
        page.Heading(Words.Say("Governing utilisation"));
        page.Figures(
            Subject,
            new Figure("utilisation", Words.Say("Governing utilisation"), UtilisationFigure.Draw(summary, Words)));

        Remarks remarks = new(page);
        RichText[] Row(MemberEnvelope member)
        {
            var check = member.Check!;
            RichText[] start = [member.Member.Name, Ratio(check.Utilisation), Mention(member.CheckedCombination!)];
            if (check.Utilisation is not null)
            {
                var governing = check.Governing is { } step ? Words.Say(step.TitlePhrase) : "";
                var outcome = check.Passes ? Words.Say("passes") : Words.Say("FAILS");
                return [.. start, governing, Words.Clause(check.Governing?.Clause ?? ""), outcome];
            }

            var elsewhere = member.LargestCoveredUtilisation is { } known
                ? Words.Say("{0} where it is covered", Ratio(known))
                : "";
            var reasons = RichText.Join("", check.Gaps.Select(remarks.Mark));
            return [.. start, elsewhere, "", Words.Say("not covered") + reasons];
        }

        RichText[] header =
        [
            Words.Say("Member"), Words.Say("utilisation"), Words.Say("combination"), Words.Say("governing"),
            Words.Say("clause"), Words.Say("result"),
        ];
        page.Table(
            Words.Say("The members, with the most critical first"), "lrllll", [header],
            [.. members.Take(MostMembers).Select(Row)]);
        if (members.Count > MostMembers)
            NoteRowsLeftOut(members.Count - MostMembers);
        remarks.Write();
    }

    private void NoteRowsLeftOut(int count) =>
        page.Note(Words.Say("These rows have the largest values. The JSON results also hold the other {0}.", count));

    private void WriteDiagrams(IEnumerable<ForceComponent> forces)
    {
        Dictionary<MemberEnvelope, IReadOnlyList<(double, SectionForces, SectionForces)>> diagrams = [];
        page.Figures(Subject, forces.Select(force =>
        {
            var unit = units.Of(force.Dimension);
            EnvelopeDiagram diagram = new(Result, force);
            var canvas = diagram.Draw(
                Words, unit, member => diagrams.GetValueOrDefault(member) ?? (diagrams[member] = member.Diagram()));
            return new Figure(force.Key, LoadCaseChapter.CaptionOf(Words, force, units, diagram.Slice), canvas);
        }));
    }

    private void WriteExtremes<T>(
        RichText caption,
        RichText owner,
        List<ExtremeRow<T>> all,
        IReadOnlyList<NumberValue<T>> components,
        Func<PhysicalDimension, double> scaleOf)
    {
        var rows = all.Count <= MostRows ? all : EnvelopeSummary.Overall(all);
        var length = units.Of(PhysicalDimension.Length);
        new ValueTable<ExtremeRow<T>>(
            page, "", rows, row => row.Bound + "\u00A0" + RichText.Symbol(row.Component.Symbol!))
            .Text(owner, row => row.Owner)
            .Text(Words.Say("combination"), row => Mention(row.Extreme.Combination))
            .Result("x", length, row => row.Extreme.X, scale: 0, isKept: rows.Exists(row => row.Extreme.X is not null))
            .Results<T>(components, row => row.Extreme.Concurrent, units, scaleOf)
            .Write(caption);
        if (rows.Count < all.Count)
            NoteRowsLeftOut(all.Count - rows.Count);
    }

    private void WriteCombinations()
    {
        if (Result.Envelope.Rule is null)
            return;
        RichText Sway(LoadCombination combination) => string.Join(", ",
            from sway in combination.Imperfections.OfType<SwayImperfection>()
            from along in new[] { (Axis: "X", Angle: sway.AlongX), (Axis: "Y", Angle: sway.AlongY) }
            where along.Angle != 0
            select (along.Angle > 0 ? "+" : "−") + along.Axis);

        new ValueTable<LoadCombination>(
            page, Words.Say("combination"), Result.Combinations.Where(mentioned.Contains), item => item.Name)
            .Text(Words.Say("load cases"), item => item.Formula(factor => Words.Exact(factor).ToString()))
            .Text(Words.Say("leading action"), item => item.LeadingAction ?? "")
            .Text(Words.Say("sway toward"), Sway)
            .Write(Words.Say("The combinations that are named above"));
    }

    /// <summary>The verdict, the resistances, and the most critical checks, each member with its combination.</summary>
    private void WriteChecksInDetail()
    {
        var checks = summary.Checked.ToDictionary(
            member => $"{member.Member.Name} ({member.CheckedCombination!.Name})", member => member.Check!);
        bool isIncomplete = Result.Warnings.Any(warning => warning.Code == WarningCodes.IncompleteEnvelope);
        new CheckBlock(page, checks, isLoaded: true)
            .Write(isIncomplete ? Words.Say("{0}, with load cases or combinations left out", Title) : Title, Subject);
    }
}
