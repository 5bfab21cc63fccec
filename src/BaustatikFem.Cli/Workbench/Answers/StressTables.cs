using System.Text.Json.Nodes;
using BaustatikFem.IO;

namespace BaustatikFem.Cli.Workbench;

/// <summary>The values beside the picture of the stresses. The report's tables are too wide for that column.</summary>
internal sealed class StressTables(HtmlPage page, SectionResult section, StressSummary stresses)
{
    private static readonly string[] ShownAtPoints = ["sigma", "tau", "sigma1", "sigma2", "vonMises"];

    private readonly SectionScales scales = new(page, section);
    private readonly StressBlock block = new(page, section, stresses, "stresses");

    private Wording Words => page.Words;

    public void Write()
    {
        var rows =
            from value in StressValues.Extremes
            where value.IsShownIn(Outputs.Report) && (value.InvolvesShear ? block.HasShear : block.HasNormalStress)
            let extreme = value.Find(stresses.Field)
            select new[]
            {
                RichText.Symbol(value.Symbol!).WithTooltip(Words.Say(value.Meaning)),
                Words.Quantity(extreme.Value, scales.Stress), Words.Say("at {0}", scales.Place(extreme.Location)),
            };
        page.Table("", "srl", [], [.. rows]);
        foreach (var sentence in block.Findings())
            page.Paragraph(sentence);
        if (stresses.Capacity?.PlasticFactor is > 0 and var factor)
        {
            page.Paragraph(Words.Say("The section is fully plastic at {0} times these forces.", Words.Number(factor)));
            page.Note(Words.Say("This counts $N$, $M_y$ and $M_z$ only, without buckling."));
        }

        var shown = StressValues.AtPoint.Where(value => ShownAtPoints.Contains(value.Key));
        new ValueTable<KeyValuePair<string, PointStress>>(page, Words.Say("Point"), stresses.Points, point => point.Key)
            .Results(shown, point => point.Value, scales.Engineering, _ => stresses.Field.MaxVonMises.Value, true)
            .Write(Words.Say("Stresses at points"));
    }

    /// <summary>Writes the table of the cuts with Jourawski's values, and gives the label of each cut.</summary>
    public JsonObject CompareCuts()
    {
        JsonObject labels = [];
        if (!block.HasShear)
            return labels;
        Remarks remarks = new(page);
        List<RichText[]> rows = [];
        foreach (var (name, cut) in stresses.Section.Cuts)
        {
            var row = StressComparison.Across(section, stresses.Field, name, cut);
            double scale = ComparisonText.ScaleOf(row, scales.Stress);
            var found = Words.Number(row.FiniteElements / scales.Stress.Size, scale);
            var byHand = Words.Number(row.Hand?.Value / scales.Stress.Size, scale);
            rows.Add([name, found, byHand + remarks.Mark(row.RemarkPhrase), scales.Stress.Symbol]);
            labels[name] = (RichText.Symbol("τ_m") + " = " + found).Html
                + " <br>" + (Words.Say("Jourawski") + " " + byHand).Html;
        }

        page.Table(
            Words.Say("Mean shear stress across cuts"), "lrrs",
            [[Words.Say("Cut"), Words.Say("FE"), Words.Say("Jourawski"), ""]], rows);
        remarks.Write();
        return labels;
    }
}
