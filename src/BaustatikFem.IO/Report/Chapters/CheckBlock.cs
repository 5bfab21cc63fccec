namespace BaustatikFem.IO;

/// <summary>
/// The member checks of a load case. Under a column's unit load there are resistances, but no utilisation.
/// </summary>
internal sealed class CheckBlock(HtmlPage page, IReadOnlyDictionary<string, MemberCheck> checks, bool isLoaded)
{
    /// <summary>The most members whose check is given in detail. Each takes several pages.</summary>
    private const int MostDetailed = 6;

    /// <summary>A member that is not covered ranks after those that fail, and before those that pass.</summary>
    private const double RankOfNotCovered = 1 + 1e-12;

    private readonly EngineeringUnits units = EngineeringUnits.ForFrame(page.Units);

    /// <summary>False where the chapter has a table of the members already.</summary>
    public bool ListsMembers { get; init; } = true;

    private Wording Words => page.Words;

    public void Write(RichText loadCase, string subject)
    {
        if (checks.Count == 0)
            return;
        string code = checks.Values.First().Code.Title();
        page.Heading(Words.Say("Check by {0}", code));
        if (isLoaded)
            page.Verdict(loadCase + ", " + code, Verdict(), checks.Values.All(check => check.Passes));
        if (ListsMembers)
            WriteSummary();
        if (checks.Count > MostDetailed)
        {
            page.Note(Words.Say(
                "Up to {0} members follow in detail: the most critical one of each section, and any that do not pass.",
                MostDetailed));
        }

        foreach (var (name, check) in Detailed())
        {
            var title = Words.Say("Check of the member “{0}”", Words.Named(name));
            if (checks.Count > 1 && check.Ratios.Count + check.Buckling.Count > 0)
                page.Heading(title);
            WriteMember(check, name, subject);
            var sheet = isLoaded ? loadCase + ". " + title : Words.Say("Check, for a load of 1 N");
            page.Worksheets.Add(new(sheet, [.. check.Steps.Select(step => (step.TitlePhrase, step))], units));
        }
    }

    /// <summary>In a larger frame, the next most critical member is mostly a mirror image of the one before.</summary>
    private IEnumerable<KeyValuePair<string, MemberCheck>> Detailed()
    {
        var ranked = checks.Where(member => member.Value.Steps.Count > 0)
            .OrderByDescending(member => Rank(member.Value)).ToList();
        if (checks.Count <= MostDetailed)
            return ranked;
        return ranked.DistinctBy(member => (member.Value.Member?.Section, member.Value.Member?.EndSection))
            .Union(ranked.Where(member => !member.Value.Passes)).Take(MostDetailed)
            .OrderByDescending(member => Rank(member.Value));
    }

    private static double Rank(MemberCheck check) => check.Utilisation ?? RankOfNotCovered;

    private RichText Ratio(double value) => Words.Typeset(NumberFormats.Utilisation(value));

    private RichText Verdict()
    {
        int failing = checks.Values.Count(check => check.Utilisation > 1),
            notCovered = checks.Values.Count(check => check.Utilisation is null);
        var (name, worst) = checks.MaxBy(member => member.Value.Utilisation);
        return RichText.Join(" ",
        [
            failing + notCovered == 0 ? Words.Say("The check is satisfied.") : "",
            failing > 0 ? Words.Say("Members that fail: {0} of {1}.", failing, checks.Count) : "",
            notCovered > 0
                ? Words.Say("Members that the check does not cover: {0} of {1}.", notCovered, checks.Count)
                : "",
            worst.Utilisation is { } value
                ? Words.Say("The largest utilisation is {0}, in “{1}”.", Ratio(value), Words.Named(name))
                : "",
        ]);
    }

    private void WriteSummary()
    {
        Remarks remarks = new(page);
        RichText Result(MemberCheck check)
        {
            if (check.Utilisation is null)
                return Words.Say("not covered") + RichText.Join("", check.Gaps.Select(remarks.Mark));
            if (!isLoaded)
                return "";
            return check.Passes ? Words.Say("passes") : Words.Say("FAILS");
        }

        new ValueTable<KeyValuePair<string, MemberCheck>>(
            page, Words.Say("Member"), checks, member => Words.Named(member.Key), member => Rank(member.Value))
            .Results(CheckValues.OfCheck.Meaningful(isLoaded), member => member.Value, units)
            .Text(Words.Say("result"), member => Result(member.Value))
            .Write("");
        remarks.Write();
    }

    private void WriteMember(MemberCheck check, string name, string loadCase)
    {
        string subject = $"{loadCase} {name}";
        new ValueTable<CalculationStep>(
            page, check.Utilisation is null ? Words.Say("Verified in part") : Words.Say("Verification"),
            isLoaded ? check.Ratios : [],
            step => Words.Say(step.TitlePhrase))
            .Text(Words.Say("clause"), step => Words.Clause(step.Clause ?? ""))
            .Text(Words.Say("utilisation"), step => Ratio(step.Value), 'r')
            .Write("");
        if (isLoaded && check.Member?.EndSection is not null && check.Ratios.Count > 0)
            page.Note(Words.Say("The verifications of the section are those at the place that is used most."));

        new ValueTable<BucklingResistance>(page, Words.Say("Buckling"), check.Buckling, NameOf)
            .Results(CheckValues.OfBuckling, units)
            .Write("");
        var curves = check.Buckling.Select(buckling => new BucklingCurveFigure.Curve(
            Words.Say("{0}, curve {1}", NameOf(buckling), buckling.Curve.Letter()),
            buckling.Slenderness,
            buckling.ReductionAt));
        var figure = BucklingCurveFigure.Of(Words, [.. curves]);
        page.Figures(
            subject, checks.Count > 1 ? figure with { Caption = figure.Caption + ": " + Words.Named(name) } : figure);
        page.Figures(subject, check.EffectiveSections.Where(effective => effective.Strips.Length > 0).Select(
            (effective, i) => EffectiveSectionFigure.Of(page, effective, i + 1, units.SmallLength)));
    }

    private RichText NameOf(BucklingResistance buckling) => BucklingBlock.NameOf(Words, buckling.Kind, buckling.Axis);
}
