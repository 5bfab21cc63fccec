using System.Text.Json.Nodes;
using nietras.SeparatedValues;

namespace BaustatikFem.IO;

public sealed class TableCommandTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_bad_input_gets_its_row_and_the_rest_go_on()
    {
        var run = CommandRun.Of(
            "table", "rectangle width=2 height=3", "=1+1", "IPE 310", "IPE 80", "--csv", folder.PathOf("t.csv"));
        Assert.Equal(2, run.ExitCode);
        using var csv = Sep.Reader(options => options with { Unescape = true }).FromFile(folder.PathOf("t.csv"));
        var rows = csv.Enumerate(row => (row["name"].ToString(), row["A"].Span.IsEmpty, row["error"].Span.IsEmpty))
            .ToList();
        Assert.Equal(
            [("rectangle width=2 height=3", false, true), ("'=1+1", true, false), ("IPE 310", true, false),
                ("IPE 80", false, true)],
            rows);
    }

    [Fact]
    public void Decimal_commas_go_with_semicolons()
    {
        CommandRun.Of("table", "rectangle width=5mm height=1", "--units", "cm", "--decimal-comma", "--csv",
            folder.PathOf("t.csv"));
        string[] lines = File.ReadAllLines(folder.PathOf("t.csv"));
        Assert.StartsWith("name;A;Iy;", lines[0]);
        Assert.StartsWith("rectangle width=5mm height=1;0,5;", lines[1]);
    }

    [Fact]
    public void Families_patterns_and_models_give_several_rows()
    {
        string model = folder.Write("m.json", """
            { "sections": { "a": { "profile": "IPE 80" }, "b": { "profile": "UPN 80" } } }
            """);
        string first = folder.Write("1.wkt", "POLYGON((0 0, 2 0, 2 1, 0 1, 0 0))");
        string second = folder.Write("2.WKT", "POLYGON((0 0, 3 0, 3 1, 0 1, 0 0))");
        var rows = CommandRun.Of("table", model, folder.PathOf("*.wkt"), "upe", "--tolerance", "0.05", "--json")
            .Json["rows"]!.AsArray();
        Assert.Equal(
            ["a", "b", first, second, .. Profile.Names.Where(name => name.StartsWith("UPE", StringComparison.Ordinal))],
            rows.Select(row => (string?)row!["name"]));
        Close.Relative(3, ((JsonNode)rows).Number("3/A"), 1e-12);
    }

    [Fact]
    public void An_input_is_never_overwritten()
    {
        const string Points = "0,0\n2,0\n2,1\n0,1\n";
        string input = folder.Write("a.csv", Points);
        List<string> names = [input, Path.Combine(folder.Root, ".", "a.csv")];
        if (!OperatingSystem.IsWindows())
            names.Add(Path.Combine(Directory.CreateSymbolicLink(folder.PathOf("link"), folder.Root).FullName, "a.csv"));
        Assert.All(names, name => Assert.Contains("is an input", CommandRun.Of("table", input, "--csv", name).Error));
        Assert.Equal(Points, File.ReadAllText(input));
    }

    [Fact]
    public void A_missing_folder_is_told_before_the_work() =>
        Assert.Contains(
            "folder does not exist", CommandRun.Of("table", "all", "--csv", folder.PathOf("no/t.csv")).Error);
}
