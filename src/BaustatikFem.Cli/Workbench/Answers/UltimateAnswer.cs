using System.Text.Json.Nodes;
using BaustatikFem.IO;
using static BaustatikFem.Cli.Workbench.AnswerJson;

namespace BaustatikFem.Cli.Workbench;

/// <summary>The ultimate load of a single member.</summary>
internal static class UltimateAnswer
{
    public static JsonObject Of(Question question)
    {
        var summary = MemberAnswers.Analyse(question).Summaries[0];
        var ultimate = summary.Result.Ultimate ?? throw Question.Lacks("an ultimate load");
        var page = question.NewPage();
        var words = page.Words;
        page.Warnings.AddRange(summary.Warnings);
        var (symbol, load, dimension) = summary.Result.LoadCase.Loads.Select(Describe).MaxBy(load => load.Size);
        var remark = words.Say(
            "$α_u$ = {0}, limited by {1}; estimated error {2}.", words.Number(ultimate.Factor),
            words.Say(UltimateValues.Describe(ultimate.Limit).Words), words.Error(ultimate.Error));
        var value = words.Equation(symbol, ultimate.Factor * load, EngineeringUnits.ForFrame(page.Units).Of(dimension));
        page.Headline("ultimate", value, remark, fails: ultimate.Factor < 1);
        page.Note(question.Section.Section!.ResidualStress is null
            ? words.Say("Plastic, with the bow, but without residual stresses and partial factors.")
            : words.Say("Plastic, with the bow and residual stresses, but without partial factors."));
        return new() { ["html"] = WithWarnings(page) };
    }

    /// <summary>The loads that the page puts on a column or a beam.</summary>
    private static (string Symbol, double Size, PhysicalDimension Dimension) Describe(Load load) => load switch
    {
        LineLoad line => ("q_u", line.Force.Length, new(forcePower: 1, lengthPower: -1)),
        PointLoad point => ("F_u", point.Force.Length, PhysicalDimension.Force),
        NodeLoad { Force.Length: > 0 } end => ("N_u", end.Force.Length, PhysicalDimension.Force),
        NodeLoad end => ("M_u", end.Moment.Length, PhysicalDimension.Moment),
        _ => throw Question.Lacks("a force or a moment"),
    };
}
