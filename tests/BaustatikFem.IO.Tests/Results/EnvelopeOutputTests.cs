using System.Text.Json.Nodes;

namespace BaustatikFem.IO;

public class EnvelopeOutputTests
{
    private const string Actions = """
        "actions": { "snow": { "psi": [0.5, 0.2, 0] }, "wind": { "psi": [0.6, 0.2, 0], "exclusive": true } },
        "loadCases": {
          "dead": { "action": "permanent", "loads": [{ "member": "beam", "qz": -2 }] },
          "snow": { "action": "snow", "loads": [{ "member": "beam", "qz": -3 }] },
          "gust": { "action": "wind", "loads": [{ "member": "beam", "qz": -1 }] },
          "lift": { "action": "wind", "loads": [{ "member": "beam", "qz": 4 }] }
        }
        """;

    private const string Design = """ "envelopes": { "design": { "rule": "ultimate" } } """;

    /// <summary>A simple beam of 4 m has the reactions 2 m · q and the moment 2 m² · q.</summary>
    [Theory]
    [InlineData("EN1993-1-1", 1.35 * 2 + 1.5 * 3 + 0.9, 1.0 * 2 - 1.5 * 4)]
    [InlineData("SIA263", 1.35 * 2 + 1.5 * 3 + 0.6, 0.8 * 2 - 1.5 * 4)]
    [InlineData("SIA260", 1.35 * 2 + 1.5 * 3 + 0.6, 0.8 * 2 - 1.5 * 4)]
    public void The_JSON_names_the_governing_combination_by_the_models_code(string code, double most, double least)
    {
        var json = JsonNode.Parse(Beam($"\"code\": \"{code}\"", Actions, Design).Analyse().ToJson())!;
        var envelope = json["envelopes"]!["design"]!;
        Assert.Equal(2 * most, (double)envelope["reactions"]!["A"]!["max"]!["Fz"]!, 1e-9);
        Assert.Equal(2 * least, (double)envelope["reactions"]!["A"]!["min"]!["Fz"]!, 1e-9);

        var sagging = envelope["members"]!["beam"]!["minWith"]!["My"]!;
        Assert.Equal(-2 * most, (double)sagging["My"]!, 1e-6);
        Assert.Equal(2, (double)sagging["x"]!, 1e-3);
        Assert.Equal("snow", (string?)envelope["combinations"]![(string)sagging["combination"]!]!["leading"]);
        Assert.Null(json["loadCases"]!["dead"]!["members"]!["beam"]!["check"]);
    }

    [Fact]
    public void The_utilisation_is_that_of_the_combination_written_by_hand()
    {
        var result = Beam(
            "\"code\": \"EN1993-1-1\"", Actions,
            """ "combinations": { "own": { "factors": { "dead": 1.35, "snow": 1.5, "gust": 0.9 } } } """,
            """ "envelopes": { "design": { "rule": "ultimate" }, "list": { "of": ["dead", "own"] } } """).Analyse();
        Assert.All(result.Envelopes.Values, envelope => Assert.Equal(
            result.Checks["own"]["beam"].Utilisation!.Value, envelope.Members["beam"].Check!.Utilisation!.Value, 1e-9));
    }

    [Fact]
    public void Text_and_report_lead_with_the_envelope_and_give_load_cases_on_request()
    {
        var result = Beam("\"code\": \"EN1993-1-1\"", Actions, Design).Analyse();
        Assert.StartsWith("Envelope design", TextOf(result));
        Assert.Contains("1.35 dead + 1.5 snow + 0.9 gust", TextOf(result));
        Assert.DoesNotContain("Load case snow", TextOf(result));
        Assert.Contains("Load case snow", TextOf(result.WithLoadCasesInDetail("snow")));
        Assert.Throws<InvalidInputException>(() => result.WithLoadCasesInDetail("rain"));

        var report = Report.Of(result, new() { Language = ReportLanguage.German });
        Assert.Contains("1,35 dead + 1,5 snow + 0,9 gust", report.Html);
        Assert.Contains("envelope-design-my", report.Figures.Keys);
        Assert.DoesNotContain("case-snow-my", report.Figures.Keys);
    }

    [Fact]
    public void Many_load_cases_stay_readable_and_hide_no_failure()
    {
        var cases = Enumerable.Range(1, 80).Select(
            i => $$""" "c{{i}}": { "loads": [{ "member": "beam", "qz": {{(i == 37 ? -90 : -1)}} }] } """);
        var result = Beam("\"code\": \"EN1993-1-1\"", $"\"loadCases\": {{ {string.Join(",", cases)} }}").Analyse();
        string text = TextOf(result);
        Assert.InRange(text.Split('\n').Length, 10, 80);
        Assert.Matches("beam .* c37 +FAILS", text);
        Assert.Matches("min My +c37 .*-180", text);
        Assert.InRange(Report.Of(result).Figures.Count, 1, 15);
        Assert.Equal(80, JsonNode.Parse(result.ToJson())!["loadCases"]!.AsObject().Count);
    }

    [Fact]
    public void Suction_that_would_lift_the_beam_on_its_own_is_combined_with_the_dead_load()
    {
        string text = Beam(Actions.Replace("\"qz\": 4", "\"qz\": 1", StringComparison.Ordinal), Design).ToJson();
        var json = JsonNode.Parse(text)!;
        json["supports"]!["B"]!["pushOnly"] = new JsonArray("uz");
        var result = Model.Parse(json.ToJsonString()).Analyse();
        Assert.Equal(2000 * (2 - 1.5), result.Envelopes["design"].Reactions["B"].Min(at => at.Force.Z).Value, 1e-6);
        Assert.Contains(result.Warnings, warning => warning is { Code: "left-out", Subject.LoadCase: "lift" });
    }

    [Fact]
    public void A_built_model_is_saved_with_its_actions_and_envelopes()
    {
        var read = Beam(Actions, """
            "envelopes": {
              "design": {
                "rule": "ultimate", "gammaG": 1.3, "gammaGInf": 0.9, "gammaQ": 1.6, "xi": 0.85, "order": 2,
                "imperfection": { "swayX": 0.005 }, "maxCombinations": 40, "check": false
              },
              "swiss": { "rule": "frequent", "code": "SIA 260" },
              "list": { "of": ["dead", "lift"] }
            }
            """);
        var builder = new ModelBuilder { Units = read.Units }.AddFrame(read.GetFrame());
        read.LoadCases.Values.ToList().ForEach(item => builder.AddLoadCase(item.LoadCase));
        read.Actions.Values.ToList().ForEach(action => builder.AddAction(action));
        read.Envelopes.Values.ToList().ForEach(envelope => builder.AddEnvelope(envelope));

        static string Envelopes(Model model) => JsonNode.Parse(model.Analyse().ToJson())!["envelopes"]!.ToJsonString();
        Assert.Equal(Envelopes(read), Envelopes(Model.Parse(builder.Build().ToJson())));
        builder.AddAction(new("rain", 0, 0, 0, "drizzle"));
        Assert.Contains("'drizzle'", Assert.Throws<InvalidInputException>(builder.Build).Message);
    }

    [Theory]
    [InlineData("[0.5, 0.2, 0]", "[5, 0.2, 0]", "between 0 and 1")]
    [InlineData("[0.5, 0.2, 0]", "[0.5, 0.2]", "three factors")]
    [InlineData("[0.5, 0.2, 0]", "[0, 0.2, 0.5]", "ψ2 exceeds ψ1")]
    [InlineData("\"action\": \"snow\"", "\"action\": \"snoww\"", "no action 'snoww'")]
    [InlineData("\"wind\": {", "\"permanent\": {", "built in")]
    [InlineData("\"ultimate\"", "\"ultimat\"", "ultimate")]
    [InlineData("\"ultimate\"", "\"frequent\", \"gammaQ\": 1.5", "\"ultimate\" only")]
    [InlineData("\"ultimate\"", "\"ultimate\", \"gammaG\": 135", "γG")]
    [InlineData("\"ultimate\"", "\"ultimate\", \"of\": [\"dead\"]", "exclude each other")]
    [InlineData("\"ultimate\"", "\"ultimate\", \"check\": true", "needs a code")]
    [InlineData("\"envelopes\"", "\"code\": \"AISI-S100\", \"envelopes\"", "not built in")]
    [InlineData("\"rule\": \"ultimate\"", "\"of\": []", "empty")]
    [InlineData("\"rule\": \"ultimate\"", "\"of\": [\"rain\"]", "no load case 'rain'")]
    public void Bad_input_is_refused_with_its_line(string right, string wrong, string cause)
    {
        string keys = $"{Actions}, {Design}".Replace(right, wrong, StringComparison.Ordinal);
        string message = Assert.Throws<InvalidInputException>(() => Beam(keys)).Message;
        Assert.Contains(cause, message);
        Assert.Matches("(?i)line [0-9]+", message);
    }

    private static Model Beam(params string[] keys) => Model.Parse($$"""
        {
          "units": { "length": "m", "force": "kN" },
          "nodes": { "A": [0, 0, 0], "B": [4, 0, 0] },
          "members": { "beam": { "from": "A", "to": "B", "section": "IPE 200", "material": "S235" } },
          "supports": { "A": { "fix": ["ux", "uy", "uz", "rx"] }, "B": { "fix": ["uy", "uz", "rx"] } },
          {{string.Join(",\n", keys)}}
        }
        """);

    private static string TextOf(ModelResult result)
    {
        TextPage page = new();
        ResultText.Write(page, result);
        return string.Join('\n', page.Lines.Select(line => line.Text));
    }
}
