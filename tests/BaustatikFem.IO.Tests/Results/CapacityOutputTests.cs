using System.Text.Json.Nodes;

namespace BaustatikFem.IO;

public class CapacityOutputTests
{
    private const string Bar = "rectangle width=100 height=200";

    [Fact]
    public void The_example_has_the_closed_forms_of_its_beam_and_its_pier()
    {
        var sections = Sample.ResultsOfExample("concrete-and-masonry.json").At("sections")!;
        double tension = 435 * 300 * Math.PI, x = tension / (0.75 * 20 * 300);
        var beam = sections.At("beam/forces/sagging/inelastic")!;
        Close.Relative(tension * (550 - 7 * x / 18) / 1e8, beam.Number("failureFactor"), 1e-8);
        Close.Relative(-0.0035, beam.Number("atFailure/strainMin"), 1e-8);
        Assert.Equal(("failure-strain", "concrete"), ((string?)beam["failure"], (string?)beam["failedMaterial"]));
        Close.Relative(-2 * 300e3 / (3 * 400 * 100), sections.Number("pier/forces/eccentric/inelastic/sigmaMin"), 1e-8);
    }

    [Fact]
    public void A_curve_on_the_command_line_is_in_the_units_of_the_call()
    {
        var run = CommandRun.Of(
            "section", "rectangle width=40 height=60", "--units", "cm,kN", "--E", "500", "--curve", "-0.004,-2 0,0",
            "--N", "-300", "--ez", "20", "--json");
        var state = JsonNode.Parse(run.Output)!.At("sections/section/forces/load/inelastic")!;
        Close.Relative(-0.5, state.Number("sigmaMin"), 1e-8);
        Close.Relative(-0.001 / 30, state.Number("curvatureY"), 1e-8);
        Close.Relative(1200, state.Number("materials/0/openArea"), 1e-8);
    }

    [Fact]
    public void Forces_beyond_the_capacity_have_a_factor_and_a_warning_but_no_state()
    {
        var results = JsonNode.Parse(
            CommandRun.Of("section", Bar, "--material", "S235", "--My", "470kNm", "--json").Output)!;
        Close.Relative(0.5, results.Number("sections/section/forces/load/plasticFactor"), 1e-10);
        Assert.Null(results.Number("sections/section/forces/load/inelastic/sigmaMin"));
        Assert.Equal(WarningCodes.BeyondCapacity, (string?)results.At("warnings/0/code"));
    }

    [Theory]
    [InlineData(Bar, @"α_pl +2\.500 +2\.500 +0\.00 % +Rectangle")]
    [InlineData("HEB 400", @"α_pl .* EN 1993-1-1 6\.2\.9")]
    public void The_hand_formula_stands_beside_the_plastic_factor(string section, string row) => Assert.Matches(
        row,
        CommandRun.Of("section", section, "--material", "S235", "--N", "-940kN", "--My", "70.5kNm", "--hand").Output);

    [Fact]
    public void The_CSV_file_holds_the_three_diagrams_and_may_be_written_again()
    {
        using TempFolder folder = new();
        string path = folder.PathOf("diagrams.csv");
        using CancellationTokenSource interruption = new();
        var first = CommandRun.Of(["section", Bar, "--material", "S355", "--diagram-csv", path], interruption.Token);
        Assert.Equal("", first.Error);
        CommandRun.Of("section", Bar, "--material", "S235", "--units", "kN", "--diagram-csv", path);
        var rows = File.ReadLines(path).Skip(1).Select(line => line.Split(',')).ToLookup(cells => cells[2]);
        Assert.Equal(3, rows.Count);
        Close.Relative(
            4700, rows["normalForceInteraction"].Max(cells => System.Xml.XmlConvert.ToDouble(cells[3])), 1e-6);
    }

    [Theory]
    [InlineData("""{ "E": 1000, "curve": [[0, 0], [-0.001, -1]] }""", "materials.m.curve")]
    [InlineData("""{ "E": 1000, "curve": [[0, 0], [0.001]] }""", "[strain, stress]")]
    [InlineData("""{ "E": 1000, "curve": [] }""", "two points")]
    [InlineData("""{ "E": 1000 }""", "'fy' or a 'curve'")]
    public void A_bad_request_is_refused(string material, string words)
    {
        string model = $$"""
            { "materials": { "m": {{material}} },
              "sections": { "s": { "profile": "IPE 200", "material": "m", "forces": { "f": { "diagrams": true } } } } }
            """;
        Assert.Contains(words, Assert.Throws<InvalidInputException>(() => Model.Parse(model)).Message);
    }
}
