using System.Text.Json.Nodes;

namespace BaustatikFem.IO;

/// <summary>Vibration and one-way members, from the model file to the outputs.</summary>
public class VibrationOutputTests
{
    private const string Overhang = """
        {
          "units": { "length": "m", "force": "kN" }, "plane": "xz",
          "materials": { "light": { "E": "210 GPa", "nu": 0.3, "density": 0 } },
          "sections": { "s": { "properties": { "A": 5e-3, "Iy": 8e-5, "Iz": 6e-6, "It": 2e-7 }, "material": "light" } },
          "nodes": { "A": [0, 0, 0], "B": [6, 0, 0] },
          "members": { "m": { "from": "A", "to": "B", "section": "s" } },
          "supports": { "A": { "fix": ["ux", "uz", "ry"] }, "B": { "fix": ["uz"], "pushOnly": ["uz"] } },
          "loadCases": { "up": { "loads": [{ "node": "B", "Fz": 1 }] } },
          "vibration": { "modes": 1, "preload": "up", "masses": { "B": 500 } }
        }
        """;

    [Theory]
    [InlineData("500")]
    [InlineData("\"0.5 t\"")]
    public void A_tip_that_has_lifted_off_vibrates_as_a_mass_on_a_cantilever(string mass)
    {
        var result = Model.Parse(Overhang.Replace("500", mass, StringComparison.Ordinal)).Analyse();
        var json = JsonNode.Parse(result.ToJson())!;
        double stiffness = 3 * 210e9 * 8e-5 / (6 * 6 * 6);
        double frequency = (double)json["vibration"]!["modes"]![0]!["frequency"]!;
        Close.Relative(Math.Sqrt(stiffness / 500) / Math.Tau, frequency, 1e-9);
        Assert.Equal("B", (string?)json["loadCases"]!["up"]!["liftedSupports"]![0]!["node"]);

        TextPage page = new();
        ResultText.Write(page, result);
        Assert.Contains(page.Lines, line => line.Text.Contains("Lifted supports: B (uz)", StringComparison.Ordinal));
        Assert.Contains("Eigenschwingungen", Report.Of(result, new() { Language = ReportLanguage.German }).Html);
    }

    [Theory]
    [InlineData("\"B\": 500", "\"B\": \"5 kN\"", "a mass")]
    [InlineData("\"B\": 500", "\"C\": 500", "vibration.masses.C")]
    [InlineData("\"preload\": \"up\"", "\"preload\": \"down\"", "vibration.preload")]
    [InlineData("\"preload\": \"up\"", "\"massFrom\": { \"up\": 1 }", "upward")]
    [InlineData(", \"density\": 0", "", "density")]
    [InlineData("\"pushOnly\": [\"uz\"]", "\"pushOnly\": [\"ux\"]", "supports.B.pushOnly")]
    public void Bad_input_is_refused_with_its_place_or_cause(string right, string wrong, string mention)
    {
        string text = Overhang.Replace(right, wrong, StringComparison.Ordinal);
        Assert.Contains(mention, Assert.Throws<InvalidInputException>(() => Model.Parse(text).Analyse()).Message);
    }
}
