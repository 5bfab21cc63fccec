namespace BaustatikFem.IO;

/// <summary>The names of profiles and steels in a model.</summary>
public class NameTests
{
    [Theory]
    [InlineData("S355J2+N", 355)]
    [InlineData("s 355 j2 + ar", 355)]
    [InlineData("S355NL", 355)]
    [InlineData("S355J2H", 355)]
    [InlineData("S355J2C+N", 355)]
    [InlineData("S355J0WP", 355)]
    [InlineData("S355K2+N+Z25", 355)]
    [InlineData("S235JRG2", 235)]
    [InlineData("S275NLH", 275)]
    [InlineData("S420MC", 420)]
    [InlineData("S460ML", 460)]
    [InlineData("S460QL1", 460)]
    public void A_steel_is_named_as_on_a_mill_certificate(string name, double fy) =>
        Assert.Equal(fy, WithSteel(name).Sections["s"].Section!.Material!.YieldStrength);

    [Theory]
    [InlineData("S355J2+C")]
    [InlineData("S355J2+A")]
    [InlineData("S355GD")]
    [InlineData("S3550")]
    [InlineData("S690QL")]
    public void A_steel_of_another_strength_is_refused(string name) =>
        Assert.Contains("'materials'", Assert.Throws<InvalidInputException>(() => WithSteel(name)).Message);

    [Theory]
    [InlineData("in", "CHS 6.625x0.28", true)]
    [InlineData("ft", "RHS 8x4x0.25", true)]
    [InlineData("in", "FLA 4x0.5", true)]
    [InlineData("in", "RND 2", true)]
    [InlineData("in", "U 8x3x0.1 cold formed", true)]
    [InlineData("cm", "SHS 10x0.5", true)]
    [InlineData("m", "RND 0.03", true)]
    [InlineData("in", "CHS 168.3x7.1 mm", false)]
    [InlineData("in", "W12x26", false)]
    [InlineData("in", "L 100x10", false)]
    [InlineData("cm", "SHS 100x5", false)]
    [InlineData("m", "SHS 20x1.5", false)]
    [InlineData("mm", "RND 2", false)]
    public void A_name_that_may_not_be_meant_in_mm_gets_a_warning(string unit, string name, bool warns)
    {
        string[] uses =
        [
            $$""" "sections": { "s": { "profile": "{{name}}" } } """,
            $$""" "sections": { "s": { "regions": [{ "profile": "{{name}}", "rotate": 90 }] } } """,
            $$"""
            "nodes": { "A": [0, 0, 0], "B": [9, 0, 0] },
            "members": { "m": { "from": "A", "to": "B", "section": "{{name}}", "material": "S235" } }
            """,
        ];
        Assert.All(uses, use => Assert.Equal(
            warns ? ["assumed"] : [],
            Model.Parse($$"""{ "units": { "length": "{{unit}}" }, {{use}} }""").Warnings.Select(found => found.Code)));
    }

    [Theory]
    [InlineData("section")]
    [InlineData("table")]
    public void The_command_line_passes_that_warning_on(string command)
    {
        var run = CommandRun.Of(command, "CHS 6.625x0.28", "--units", "in,kip");
        Assert.Contains("Warning (assumed): The dimensions", run.Output + run.Error);
    }

    // EN 1993-1-1 6.3.1.2, with the curve of Table 6.2 about the weak axis.
    [Theory]
    [InlineData("UB 203x133x30", 0.34)]
    [InlineData("UC 203x203x46", 0.49)]
    [InlineData("W8x31", 0.49)]
    [InlineData("PFC 200x90x30", 0.49)]
    [InlineData("FLA 100/40", 0.49)]
    [InlineData("RND 40", 0.49)]
    public void A_column_of_each_family_is_checked_and_reported(string name, double imperfectionFactor)
    {
        const double Length = 4000;
        var section = Profile.Find(name).Geometry;
        double squash = 235 * section.Area;
        double critical = Math.PI * Math.PI * 210_000 * section.SecondMomentZ / (Length * Length);
        double slenderness = Math.Sqrt(squash / critical);
        double phi = (1 + imperfectionFactor * (slenderness - 0.2) + slenderness * slenderness) / 2;
        double expected = squash / (phi + Math.Sqrt(phi * phi - slenderness * slenderness));

        using TempFolder folder = new();
        var json = CommandRun.Of(
            "column", name, "--length", "4m", "--load", "10kN", "--code", "EN1993-1-1", "--hand", "--json",
            "--report", folder.PathOf("r.html")).Json;
        var resistance = json.Walk().First(node => node.Parent is System.Text.Json.Nodes.JsonObject
            && node.GetPropertyName() == "NbRd");
        Close.Relative(expected, (double)resistance, 1e-3);
        Assert.Contains(Profile.Find(name).Name, File.ReadAllText(folder.PathOf("r.html")));
    }

    private static Model WithSteel(string name) =>
        Model.Parse($$"""{ "sections": { "s": { "profile": "IPE 80", "material": "{{name}}" } } }""");
}
