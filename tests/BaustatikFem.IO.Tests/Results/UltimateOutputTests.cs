using System.Text.Json.Nodes;

namespace BaustatikFem.IO;

public class UltimateOutputTests
{
    // A bar of 40 × 100 mm in S235, 4 m long: Mpl = b·h²/4·fy, and Mpl / L in kN.
    private const double MomentOverLength = 40 * 100 * 100 / 4.0 * 235 / 4000 / 1000;

    private const string Pin = "\"uz\"", Clamp = "\"uz\", \"ry\"";
    private const string Uniform = """{ "member": "m", "qz": -0.25 }""";
    private const string Central = """{ "member": "m", "x": 2000, "Fz": -1000 }""";

    private static readonly string[] WideFlange = ["column", "HEA 200", "--length", "4m", "--ultimate", "--about", "z"];

    // The textbook's collapse loads, in Mpl / L. Each load here is 1 kN in all.
    [Theory]
    [InlineData(Pin, Pin, Uniform, 8)]
    [InlineData(Clamp, Pin, Uniform, 6 + 4 * 1.4142135623730951)]
    [InlineData(Clamp, Clamp, Central, 8)]
    [InlineData(Pin, Clamp, """{ "member": "m", "x": 1000, "Fz": -1000 }""", 4 + 8 / 3.0)]
    [InlineData(Clamp, "", """{ "node": "B", "Fz": -1000 }""", 1)]
    public void A_beam_has_its_mechanism_beside_it(string start, string end, string load, double collapse)
    {
        var row = Assert.Single(HandRows(Beam(start, end, load)));
        Close.Relative(collapse * MomentOverLength, row.Hand!.Value, 1e-9);
        Assert.InRange(row.Deviation!.Value, -0.05, 0.05);
    }

    [Theory]
    [InlineData(Uniform + """, { "node": "B", "Fx": -1000 }""")]
    [InlineData(Uniform + """, { "member": "m", "x": 1000, "Fz": 200 }""")]
    [InlineData("""{ "member": "m", "qz": -0.25, "to": 2000 }""")]
    public void Other_loads_get_no_mechanism(string loads) => Assert.Empty(HandRows(Beam(Pin, Pin, loads)));

    // EN 1993-1-1 curve c with the table's A = 53.83 cm² and iz = 4.98 cm: λ̄ = 0.855 and χ = 0.6276.
    [Fact]
    public void A_column_has_its_curve_beside_it()
    {
        var loadCase = CommandRun.Of([.. WideFlange, "--hand", "--json"]).Json.At("loadCases/load")!;
        var row = loadCase["hand"]!.AsArray().Single(row => (string?)row!["symbol"] == "N_u")!;
        Close.Relative(0.6276 * 5383 * 235, row.Number("hand"), 1e-3);
        Close.Relative(0.6276 * 5383 * 235, loadCase.Number("capacity/force"), 0.03);
        Close.Relative(4, loadCase.Number("capacity/bow"), 1e-12);
        Assert.Equal("rolled", (string?)loadCase.At("capacity/residualStress"));
    }

    [Fact]
    public void A_unit_load_does_not_show_as_a_load()
    {
        string text = CommandRun.Of([.. WideFlange, "--units", "m,MN", "--code", "EN1993-1-1"]).Output;
        Assert.DoesNotContain(WarningCodes.BeyondCapacity, text);
        Assert.DoesNotMatch("ultimate load +factor", text);
        Assert.Contains("χ·A·fy by the code's curve c, without a partial factor", text);
        Assert.Contains(WarningCodes.BeyondCapacity, CommandRun.Of([.. WideFlange, "--load", "1MN"]).Output);
    }

    [Fact]
    public void A_section_without_a_pattern_says_so_and_a_bow_needs_no_load()
    {
        var json = CommandRun.Of(
            "column", "RHS 100x60x5 cold formed", "--length", "3m", "--about", "y", "--ultimate", "--bow", "9mm",
            "--json").Json;
        Assert.Null(json.At("loadCases/load/capacity/residualStress"));
        Close.Relative(9, json.Number("loadCases/load/capacity/bow"), 1e-12);
        Assert.Contains("no pattern of residual stresses", json["warnings"]!.ToJsonString());
    }

    // Iy is a little below Iz, but yielding at the tips of the flanges weakens z far more.
    [Fact]
    public void Of_two_close_axes_the_weaker_at_failure_governs()
    {
        JsonNode Capacity(params string[] options) => CommandRun.Of(
        [
            "column", "I height=100 width=168 webThickness=10 flangeThickness=14 rootRadius=8", "--length", "3m",
            "--ultimate", "--json", .. options,
        ]).Json.At("loadCases/load/capacity")!;
        var free = Capacity();
        Assert.Equal(2, free.Number("mode"));
        Assert.True(free.Number("force") < Capacity("--about", "y").Number("force"));
    }

    // The tips of a channel's flanges yield long before its web does.
    [Fact]
    public void A_channel_is_bowed_to_its_weaker_side()
    {
        double Force(params string[] options) => CommandRun.Of(
            ["column", "UPE 200", "--length", "2m", "--about", "z", "--ultimate", "--json", .. options])
            .Json.Number("loadCases/load/capacity/force")!.Value;
        double[] sides = [Force("--bow", "2mm"), Force("--bow", "-2mm")];
        Assert.True(sides.Max() > 1.01 * sides.Min());
        Close.Relative(sides.Min(), Force(), 1e-6);
    }

    // Its lowest modes only twist, and a twist alone lets it reach the squash load.
    [Fact]
    public void A_cruciform_is_bowed_in_bending_too()
    {
        double Force(params string[] options) => CommandRun.Of(
        [
            "column", "cruciform height=200 width=200 webThickness=8 flangeThickness=8", "--length", "2m",
            "--ultimate", "--json", .. options,
        ]).Json.Number("loadCases/load/capacity/force")!.Value;
        Close.Relative(Force("--about", "y"), Force(), 0.03);
    }

    [Fact]
    public void Vogels_portal_has_its_factor_and_its_figures()
    {
        var result = Model.Load(Sample.Example("vogel-portal.json")).Analyse();

        // A separate, model-written fibre program gives 1.0221.
        Close.Relative(1.022, result.LoadCases["sway"].Ultimate!.Factor, 0.015);
        string english = Report.Of(result).Html;
        Assert.Contains("act on the ultimate load only", english);
        Assert.Contains("Load path, with the movement of", english);
        Assert.Contains("% yielded", english);
        Assert.Contains("Lastpfad", Report.Of(result, new() { Language = ReportLanguage.German }).Html);
    }

    [Theory]
    [InlineData(10, "Deflected shape, magnified")]
    [InlineData(10_000, "Deflected shape, to scale")]
    public void A_large_deflection_is_drawn_to_scale(int force, string caption)
    {
        string model = Beam(Clamp, "", $$"""{ "node": "B", "Fz": -{{force}} }""", "\"order\": 3");
        Assert.Contains(caption, Report.Of(Model.Parse(model, Sample.Folder).Analyse()).Html);
    }

    [Theory]
    [InlineData("80", ResidualStressPattern.Rolled, 80.0)]
    [InlineData("\"80 MPa\"", ResidualStressPattern.Rolled, 80.0)]
    [InlineData("\"welded\"", ResidualStressPattern.Welded, null)]
    [InlineData("""{ "pattern": "welded", "peak": 200 }""", ResidualStressPattern.Welded, 200.0)]
    public void Residual_stresses_are_read(string value, ResidualStressPattern pattern, double? peak) => Assert.Equal(
        new ResidualStress(pattern, peak),
        Model.Parse(WithResidualStress(value), Sample.Folder).Sections["s"].Section!.ResidualStress);

    [Theory]
    [InlineData("-1")]
    [InlineData("\"cast\"")]
    [InlineData("""{ "peak": 200 }""")]
    [InlineData("true")]
    public void Bad_residual_stresses_are_refused(string value) =>
        Assert.Contains("residualStress", Sample.Refusal(JsonNode.Parse(WithResidualStress(value))!));

    [Theory]
    [InlineData("\"order\": 4", "order")]
    [InlineData("\"ultimate\": \"rigid\"", "ultimate")]
    [InlineData("\"ultimateTolerance\": 0.01", "ultimateTolerance")]
    [InlineData("\"ultimate\": \"plastic\", \"ultimateTolerance\": 0.5", "ultimateTolerance")]
    public void Bad_analyses_are_refused(string keys, string named) =>
        Assert.Contains(named, Sample.Refusal(JsonNode.Parse(Beam(Pin, Pin, Uniform, keys))!));

    [Fact]
    public void The_analysis_is_read()
    {
        string model = Beam(Pin, Pin, Uniform, "\"order\": 3, \"ultimate\": \"elastic\", \"ultimateTolerance\": 0.01");
        var loadCase = Model.Parse(model, Sample.Folder).LoadCases["c"].LoadCase;
        Assert.True(loadCase.LargeRotations);
        Assert.Equal(UltimateAnalysis.Elastic with { Tolerance = 0.01 }, loadCase.Ultimate);
    }

    private static List<ComparisonRow> HandRows(string model) =>
        ModelComparison.RowsOf(Model.Parse(model, Sample.Folder).Analyse().LoadCases["c"], default);

    private static string WithResidualStress(string value) =>
        $$"""{ "sections": { "s": { "profile": "IPE 200", "residualStress": {{value}} } } }""";

    private static string Beam(
        string start, string end, string loads, string keys = "\"ultimate\": \"plastic\", \"ultimateTolerance\": 0.02")
    {
        string atEnd = end == "" ? "" : $$""", "B": { "fix": [{{end}}] }""";
        return $$"""
            {
              "plane": "xz", "nodes": { "A": [0, 0, 0], "B": [4000, 0, 0] },
              "sections": {
                "s": { "shape": { "type": "rectangle", "width": 40, "height": 100 }, "material": "S235" }
              },
              "members": { "m": { "from": "A", "to": "B", "section": "s" } },
              "supports": { "A": { "fix": ["ux", {{start}}] }{{atEnd}} },
              "loadCases": { "c": { "loads": [{{loads}}], {{keys}} } }
            }
            """;
    }
}
