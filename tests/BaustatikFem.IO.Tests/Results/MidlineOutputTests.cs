namespace BaustatikFem.IO;

public sealed class MidlineOutputTests
{
    /// <summary>A channel of 300 × 100 with a web of 5 and flanges of 8, in cm.</summary>
    private const string Channel = """
        {
          "units": { "length": "cm" },
          "sections": {
            "drawn": {
              "regions": [{ "outline": [[0, -15], [10, -15], [10, -14.2], [0.5, -14.2], [0.5, 14.2], [10, 14.2],
                [10, 15], [0, 15]] }],
              "forces": { "shear": { "Vz": 1000 } }
            },
            "block": { "regions": [{ "outline": [[0, 0], [10, 0], [12, 8], [1, 9]] }] }
          }
        }
        """;

    [Fact]
    public void The_json_the_text_and_the_report_show_the_walls_that_were_found()
    {
        using TempFolder folder = new();
        string model = folder.Write("model.json", Channel), report = folder.PathOf("report.html");

        var sections = CommandRun.Of("run", model, "--hand", "--json").Json["sections"]!;
        Assert.Null(sections["block"]!["midline"]);
        var midline = sections["drawn"]!["midline"]!;
        Assert.Equal(0, (int)midline["cells"]!);
        var thicknesses = midline["plates"]!.AsArray().Select(plate => Math.Round((double)plate!["thickness"]!, 9));
        Assert.Equal([0.5, 0.8, 0.8], thicknesses.Order());

        string text = CommandRun.Of("run", model, "--hand", "--report", report).Output;
        Assert.Contains("The midline model has 3 walls and 0 cells.", text);
        Assert.Contains("The section has no thin walls", text);
        Assert.Contains("The midline model; thicknesses in", File.ReadAllText(report));
        Assert.Contains("shear stress along the walls", File.ReadAllText(report));
    }
}
