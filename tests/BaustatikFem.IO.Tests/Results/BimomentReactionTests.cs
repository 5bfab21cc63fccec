using System.Text.Json.Nodes;

namespace BaustatikFem.IO;

public sealed class BimomentReactionTests
{
    [Fact]
    public void A_support_that_holds_the_warping_gives_its_bimoment_in_every_output()
    {
        var result = Model.Parse("""
            {
              "units": { "length": "m", "force": "kN" },
              "materials": { "m": { "E": 2e8, "G": 8e7 } },
              "sections": { "s": {
                "material": "m", "properties": { "A": 0.005, "Iy": 8e-5, "Iz": 6e-6, "It": 2e-7, "Iw": 8e-8 } } },
              "nodes": { "A": [0, 0, 0], "B": [2, 0, 0] },
              "members": { "beam": { "from": "A", "to": "B", "section": "s" } },
              "supports": { "A": { "fix": ["ux", "uy", "uz", "rx", "ry", "rz", "warping"] } },
              "loadCases": { "c": { "loads": [{ "node": "B", "Mx": 0.5 }] } }
            }
            """).Analyse();

        // Vlasov's cantilever under a torque T at its tip has B = −T·tanh(k·L)/k at its root, with k² = G·It / E·Iw.
        // Here k is 1/m, so B = −0.4820 kNm².
        Close.Relative(-0.5 * Math.Tanh(2), JsonNode.Parse(result.ToJson())!.Number("loadCases/c/reactions/A/B"), 1e-5);

        TextPage page = new();
        ResultText.Write(page, result);
        string text = string.Join('\n', page.Lines.Select(line => line.Text));
        Assert.Matches(@"reaction +Mx +B\n +kNm +kNm²\n +A +-0\.5000 +-0\.4820", text);
        Assert.Matches("(?s)<caption>Reactions</caption>((?!</table>).)*<i>B</i>.*?−0.4820", Report.Of(result).Html);
    }
}
