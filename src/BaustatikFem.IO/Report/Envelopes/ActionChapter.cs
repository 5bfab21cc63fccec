namespace BaustatikFem.IO;

/// <summary>The actions, a list of all load cases, and the loads of those that get no chapter of their own.</summary>
internal sealed class ActionChapter(HtmlPage page, ModelResult result, LoadCaseOutline outline)
{
    /// <summary>The most load cases whose loads are listed and drawn. Each takes about half a page.</summary>
    private const int MostDrawn = 20;

    private readonly EngineeringUnits units = EngineeringUnits.ForFrame(page.Units);

    private Wording Words => page.Words;

    public void Write()
    {
        if (!outline.IsShortened && result.Model.Actions.Count == 0)
            return;
        page.Chapter(Words.Say("Actions and load cases"));
        WriteActions();
        WriteList();
        LoadCaseSummary[] hidden = [.. result.Summaries.Except(outline.Detailed).Where(x => x.Input.Factors is null)];
        if (outline.IsShortened)
            page.Note(Words.Say("The option --case adds the results of a load case, and --full those of all."));
        if (hidden.Length > MostDrawn)
            page.Note(Words.Say("The loads of {0} load cases are not shown. The model file has them.", hidden.Length));
        foreach (var loadCase in hidden.Length > MostDrawn ? [] : hidden)
        {
            page.Heading(Words.Say("Load case: {0}", loadCase.Name));
            new LoadTable(page, loadCase.Result).Write();
            var caption = Words.Say("Loads") + ": " + loadCase.Name;
            page.Figures(
                $"case {loadCase.Name}",
                new Figure("loads", caption, new LoadFigure(loadCase.Result, Words, units).Draw()));
        }
    }

    private void WriteActions()
    {
        RichText HowTheyAct(LoadAction action) => action switch
        {
            { IsPermanent: true } => Words.Say("always"),
            { IsExclusive: true } => Words.Say("one at a time"),
            _ => Words.Say("in any selection"),
        };

        new ValueTable<LoadAction>(
            page, Words.Say("Action"), result.Model.Actions.Values, action => NameOf(action.Name))
            .Given("ψ_0", DisplayUnit.None, action => action.IsPermanent ? null : action.Psi0, isKept: true)
            .Given("ψ_1", DisplayUnit.None, action => action.IsPermanent ? null : action.Psi1, isKept: true)
            .Given("ψ_2", DisplayUnit.None, action => action.IsPermanent ? null : action.Psi2, isKept: true)
            .Text(Words.Say("load cases"), action => Words.Exact(action.LoadCases.Count), 'r')
            .Text(Words.Say("they act"), HowTheyAct)
            .Write("");
    }

    private RichText NameOf(string? action) =>
        action == LoadAction.PermanentName ? Words.Say("permanent") : action ?? "";

    private void WriteList()
    {
        if (result.Summaries.Count == 0)
            return;
        double scale = LoadCaseList.ForceScale(result.Summaries);
        Func<LoadCaseSummary, double>[] measures =
        [
            LoadCaseList.LargestDisplacement, item => LoadCaseList.LargestStress(item) ?? 0,
            item => 1 / LoadCaseList.LowestFactor(item) ?? 0,
        ];

        // A list that is cut short keeps the worst load case by each measure.
        double[] worst = Array.ConvertAll(measures, measure => result.Summaries.Max(measure));
        double Rank(LoadCaseSummary item) =>
            measures.Zip(worst, (measure, largest) => largest > 0 ? measure(item) / largest : 0).Max();
        new ValueTable<LoadCaseSummary>(page, Words.Say("Load case"), result.Summaries, item => item.Name, Rank)
            .Text(Words.Say("Action"), item => NameOf(item.Input.Action))
            .Results(NodeValues.Reactions, LoadCaseList.TotalReaction, units, _ => scale)
            .Result("u", units.SmallLength, item => LoadCaseList.LargestDisplacement(item), scale: 0, isKept: false)
            .Result("σ_v", units.Of(PhysicalDimension.Stress), LoadCaseList.LargestStress, scale: 0, isKept: false)
            .Result("α_cr", DisplayUnit.None, LoadCaseList.LowestFactor, scale: 0, isKept: false)
            .Write(Words.Say("The sum of the reactions, and the largest displacement $u$"));
    }
}
