namespace BaustatikFem.IO;

/// <summary>An envelope: the governing members, diagrams, extremes, and the combinations that these name.</summary>
internal sealed class EnvelopeChapter(HtmlPage page, EnvelopeSummary summary)
{
    /// <summary>The most rows of extremes that are given member by member, which fill about one page.</summary>
    private const int MostRows = 48;

    /// <summary>The most members that are listed with their utilisation, which fill about three pages.</summary>
    private const int MostMembers = 150;

    /// <summary>A force below this share of the largest one of its dimension gets no diagram, only its rows.</summary>
    private const double LeastDrawn = 0.01;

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
            .. Result.Envelope.Imperfections.Where(given => !given.IsRule).Select(loads.Describe),
        ]);
        WriteGoverningMembers();
        var forces = summary.Forces();
        if (summary.IsForServiceability)
        {
            page.Heading(Words.Say("Displacements"));
            WriteDisplacements();
        }

        page.Heading(Words.Say("Extremes"));
        ForceComponent[] present = [.. forces.Select(row => (ForceComponent)row.Component).Distinct()];
        WriteDiagrams(present);
        page.Note(Words.Say("Each row gives one extreme, and the values that occur with it in its combination."));
        WriteExtremes(
            Words.Say("Extremes of the internal forces, in member axes"), Words.Say("Member"), forces,
            ForceComponent.All, summary.ScaleOfForces);
        if (forces.Count > MostRows && !summary.IsForServiceability)
            WriteBoundsByMember(present);
        WriteExtremes(
            Words.Say("Reactions"), Words.Say("Node"), summary.Reactions(), NodeValues.Reactions,
            summary.ScaleOfForces);
        if (!summary.IsForServiceability)
            WriteDisplacements();
        WriteCombinations();
        WriteChecksInDetail();
    }

    private void WriteDisplacements()
    {
        WriteExtremes(
            Words.Say("Displacements"), Words.Say("Node"), summary.IsOverview ? summary.Displacements() : [],
            NodeValues.Displacements, summary.ScaleOfDisplacements);
        var (rows, components) = (summary.Translations(), EnvelopeSummary.TranslationComponents().ToArray());
        WriteExtremes(
            Words.Say("Displacements along the members, in global axes"), Words.Say("Member"), rows, components,
            summary.ScaleOfDisplacements);
        if (rows.Count <= MostRows || !summary.IsForServiceability)
            return;

        static double Furthest(MemberEnvelope member, NumberValue<VectorXYZ> along) => Math.MaxMagnitude(
            EnvelopeSummary.Bound(member.Translations, along, isMax: true).Value,
            EnvelopeSummary.Bound(member.Translations, along, isMax: false).Value);
        var table = new ValueTable<MemberEnvelope>(
            page, Words.Say("Member"), Result.Members.Values, member => member.Member.Name,
            member => components.Max(along => Math.Abs(Furthest(member, along))));
        foreach (var along in components)
        {
            table.Result(
                along, units, member => Furthest(member, along), summary.ScaleOfDisplacements(along.Dimension));
        }

        table.Write(Words.Say("Largest displacements of each member"));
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
            RichText[] start =
            [
                member.Member.Name, check.SectionClass is { } found ? Words.Exact(found) : Digits.Missing,
                Ratio(check.Utilisation), Mention(member.CheckedCombination!),
            ];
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
            var verdict = member.LargestCoveredUtilisation > 1 ? Words.Say("FAILS") : Words.Say("not covered");
            return [.. start, elsewhere, "", verdict + reasons];
        }

        RichText[] header =
        [
            Words.Say("Member"), Words.Say("class"), Words.Say("utilisation"), Words.Say("combination"),
            Words.Say("governing"), Words.Say("clause"), Words.Say("result"),
        ];
        page.Table(
            Words.Say("The members, with the most critical first"), "lrrllll", [header],
            [.. members.Take(MostMembers).Select(Row)]);
        if (members.Count > MostMembers)
            NoteRowsLeftOut(members.Count - MostMembers);
        remarks.Write();
    }

    private void NoteRowsLeftOut(int count) =>
        page.Note(Words.Say("These rows have the largest values. The JSON results also hold the other {0}.", count));

    private double Largest(ForceComponent force) =>
        Result.Members.Values.Max(member => EnvelopeSummary.Largest(member.Forces, force));

    /// <summary>Two rows for each member, where there is no room for the forces that go with each extreme.</summary>
    private void WriteBoundsByMember(ForceComponent[] present)
    {
        double[] largest = Array.ConvertAll(present, Largest);
        var table = new ValueTable<(MemberEnvelope Member, bool IsMax)>(
            page, Words.Say("Member"),
            Result.Members.Values.SelectMany(member => new[] { (member, true), (member, false) }),
            row => row.IsMax ? row.Member.Member.Name : "",
            row => present.Select((force, i) => EnvelopeSummary.Largest(row.Member.Forces, force) / largest[i]).Max(),
            mostRows: MostMembers);
        table.Text("", row => row.IsMax ? "max" : "min", 's');
        foreach (var force in present)
        {
            table.Result(
                force, units, row => EnvelopeSummary.Bound(row.Member.Forces, force, row.IsMax).Value,
                summary.ScaleOfForces(force.Dimension));
        }

        table.Write(Words.Say("Extremes of each member. The values in a row need not occur together."));
    }

    private void WriteDiagrams(ForceComponent[] present)
    {
        // A bimoment has no other force to be compared with. It follows the warping torque, which is its derivative.
        bool IsDrawn(ForceComponent force) => force.Dimension == ForceComponent.BimomentDimension
            ? Array.Exists(present, other => other.Key == "Tw" && IsDrawn(other))
            : Largest(force) >= LeastDrawn * present.Where(other => other.Dimension == force.Dimension).Max(Largest);

        var forces = Array.FindAll(present, IsDrawn);
        Dictionary<MemberEnvelope, IReadOnlyList<(double, SectionForces, SectionForces)>> diagrams = [];
        page.Figures(Subject, forces.Select(force =>
        {
            var unit = units.Of(force.Dimension);
            EnvelopeDiagram diagram = new(Result, force);
            var canvas = diagram.Draw(
                Words, unit, member => diagrams.GetValueOrDefault(member) ?? (diagrams[member] = member.Diagram()));
            return new Figure(force.Key, LoadCaseChapter.CaptionOf(Words, force, units, diagram.Slice), canvas);
        }));
        if (forces.Length < present.Length)
            page.Note(Words.Say("Forces and moments below 1 % of the largest are not drawn."));
    }

    private void WriteExtremes<T>(
        RichText caption,
        RichText owner,
        List<ExtremeRow<T>> all,
        IReadOnlyList<NumberValue<T>> components,
        Func<PhysicalDimension, double> scaleOf)
    {
        var rows = EnvelopeSummary.Shown(all, MostRows);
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
        if (summary.DerivedInSteps is { } derived)
        {
            var title = Title + ", " + Mention(derived) + ". " + Words.Say("Imperfections by EN 1993-1-1, 5.3.2.");
            var steps = CodeImperfection.StepsOf(derived.Derivations);
            page.Worksheets.Add(new(title, [.. steps.Select(step => (step.TitlePhrase, step))], units));
        }

        bool hasModes = mentioned.Any(combination => EnvelopeSummary.AmplitudeOf(combination) is not null);
        static RichText Sway(LoadCombination combination) =>
            string.Join(", ", EnvelopeSummary.SwayOf(combination)).Replace('-', '−');

        new ValueTable<LoadCombination>(
            page, Words.Say("combination"), Result.Combinations.Where(mentioned.Contains), item => item.Name)
            .Text(Words.Say("load cases"), item => item.Formula(factor => Words.Exact(factor).ToString()))
            .Text(Words.Say("leading action"), item => item.LeadingAction ?? "")
            .Text(Words.Say("sway toward"), Sway)
            .Result("e_0", units.SmallLength, EnvelopeSummary.AmplitudeOf, scale: 0, isKept: hasModes)
            .Write(Words.Say("The combinations that are named above"));
    }

    /// <summary>The verdict and the most critical checks, each member with its combination.</summary>
    private void WriteChecksInDetail()
    {
        var checks = summary.Checked.ToDictionary(
            member => $"{member.Member.Name} ({member.CheckedCombination!.Name})", member => member.Check!);
        var title = summary.IsIncomplete ? Words.Say("{0}, with load cases or combinations left out", Title) : Title;
        new CheckBlock(page, checks, isLoaded: true) { ListsMembers = false }.Write(title, Subject);
    }
}
