namespace BaustatikFem.IO;

public class CheckOutputTests
{
    private const string Strut = """
        {
          "units": { "length": "m", "force": "kN" }, TOP
          "nodes": { "A": [0, 0, 0], "B": [4, 0, 0] },
          "members": { "m": { "from": "A", "to": "B", "section": "CHS 244.5x10", "material": "S355", OWN } },
          "supports": { "A": { "fix": ["ux", "uy", "uz", "rx"] }, "B": { "fix": ["uy", "uz"] } },
          "loadCases": {
            "c": { "loads": [{ "node": "B", "Fx": -1630 }] },
            "unchecked": { "loads": [{ "node": "B", "Fx": -1 }], "check": false }
          }
        }
        """;

    private const string Eurocode = "\"code\": \"EN 1993-1-1\",";

    // Designers' Guide to EN 1993-1-1, example 6.7: 2297 kN with γM1 = 1.
    [Theory]
    [InlineData("", "", 1)]
    [InlineData("\"check\": { \"gammaM1\": 1.1 },", "", 1.1)]
    [InlineData("\"check\": { \"gammaM1\": 1.1 },", "\"check\": { \"gammaM1\": 1.25 }", 1.25)]
    [InlineData("\"check\": { \"gammaM1\": 1.1 },", "\"check\": { \"LcrY\": \"400 cm\", \"LcrZ\": 4 }", 1.1)]
    public void A_members_values_come_before_the_models(string common, string own, double gamma)
    {
        var json = System.Text.Json.Nodes.JsonNode.Parse(Model.Parse(Text(Eurocode + common, own)).Analyse().ToJson())!;
        Close.Relative(2297 / gamma, json.Number("loadCases/c/members/m/check/NbRd"), 1e-3);
        Close.Relative(1630 * gamma / 2297, json.Number("loadCases/c/members/m/check/utilisation"), 1e-3);
        Assert.Null(json.At("loadCases/unchecked/members/m/check"));
    }

    [Fact]
    public void Nothing_is_checked_unless_asked_for()
    {
        Assert.Empty(Model.Parse(Text("", "")).Analyse().Checks["c"]);
        Assert.Empty(Model.Parse(Text(Eurocode, "\"check\": false")).Analyse().Checks["c"]);
    }

    [Theory]
    [InlineData("", "\"check\": { \"kc\": 0.9 }", "needs a code")]
    [InlineData("\"code\": \"DIN 18800\",", "", "SIA263")]
    [InlineData("\"code\": \"SIA263\",", "\"check\": { \"gammaM0\": 1 }", "members.m.check.gammaM0")]
    [InlineData(Eurocode, "\"check\": { \"gammaM1\": 0.5 }", "between 1 and 2")]
    [InlineData(Eurocode, "\"check\": { \"fy\": 355 }", "fy in N/mm²")]
    public void Wrong_values_are_refused(string top, string own, string words) =>
        Assert.Contains(words, Assert.Throws<InvalidInputException>(() => Model.Parse(Text(top, own))).Message);

    [Fact]
    public void The_column_command_takes_a_code()
    {
        string[] column = ["column", "HEA 200", "--length", "4m", "--ends", "fixed-pinned", "--code", "SIA263"];

        // The Swiss table value at 2.8 m is 947 kN, with γM1 = 1.05.
        const string Path = "loadCases/load/members/column/check/NbRd";
        Close.Relative(947e3, CommandRun.Of([.. column, "--json"]).Json.Number(Path), 2e-3);
        Close.Relative(
            947e3 * 1.05, CommandRun.Of([.. column, "--check", "gammaM1=1", "--json"]).Json.Number(Path), 2e-3);
        Assert.DoesNotContain("passes", CommandRun.Of(column).Output);
        Assert.Matches(@"1\.001\s+FAILS", CommandRun.Of([.. column, "--load", "948kN"]).Output);
    }

    [Fact]
    public void What_is_not_covered_is_a_warning_and_has_no_number()
    {
        string[] column = ["column", "CHS 508x5", "--length", "4m", "--load", "10kN", "--code", "EN1993-1-1"];
        var json = CommandRun.Of([.. column, "--json"]).Json;
        Assert.Null(json.At("loadCases/load/members/column/check/utilisation"));
        Assert.Null(json.At("loadCases/load/members/column/check/NbRd"));
        Assert.Contains("check-not-covered", json.At("warnings")!.AsArray().Select(found => (string?)found!["code"]));
        Assert.Matches(@"(?s)NOT COVERED.*class 4", CommandRun.Of(column).Output);
    }

    // EN 1993-1-5, 4.4: the web of 331 × 8.6 mm has ρ = 0.8835 in S355.
    [Fact]
    public void A_slender_section_shows_what_is_effective()
    {
        var result =
            Model.Parse(Text(Eurocode, "").Replace("CHS 244.5x10", "IPE 400").Replace("1630", "500")).Analyse();
        var json = System.Text.Json.Nodes.JsonNode.Parse(result.ToJson())!;
        Close.Relative(8114.8e-6, json.Number("loadCases/c/members/m/check/Aeff"), 1e-4);
        Assert.Null(json.At("loadCases/c/members/m/check/VbRd"));
        Assert.Contains("Effective section under compression", Report.Of(result).Html, StringComparison.Ordinal);
    }

    private static string Text(string top, string own) => Strut.Replace("TOP", top).Replace("OWN", own);
}
