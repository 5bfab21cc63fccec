using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace BaustatikFem.IO;

public sealed partial class ReportTests
{
    internal const string Name = "</script><img src=x>A&B \"{0}\" $a$ ]]>";

    /// <summary>Everything that can have a name has the same one.</summary>
    internal static Model ModelOfNames => Model.Parse("""
        { "title": NAME, "materials": { NAME: { "E": 210000, "fy": 235 } },
          "sections": { NAME: { "profile": "IPE 300", "material": NAME, "points": { NAME: [0, 0] },
            "cuts": { NAME: [[-9, 20], [9, 20]] }, "forces": { NAME: { "Vz": 1e4, "My": 1e7 } } } },
          "nodes": { NAME: [0, 0, 0], "B": [2000, 0, 0] }, "code": "EN1993-1-1",
          "members": { NAME: { "from": NAME, "to": "B", "section": NAME } },
          "supports": { NAME: { "fix": ["ux", "uy", "uz", "rx", "ry", "rz"] } },
          "loadCases": { NAME: { "loads": [{ "member": NAME, "qz": -1 }], "bucklingModes": 1 } } }
        """.Replace("NAME", JsonSerializer.Serialize(Name), StringComparison.Ordinal));

    [Theory]
    [InlineData(ReportLanguage.English)]
    [InlineData(ReportLanguage.German)]
    public void Names_stay_text(ReportLanguage language)
    {
        var report = Report.Of(ModelOfNames.Analyse(), new() { Language = language });
        Assert.DoesNotContain("<img", report.Html, StringComparison.Ordinal);
        Assert.DoesNotContain("A&B", report.Html, StringComparison.Ordinal);
        Assert.Equal(2, report.Html.Split("</script>").Length - 1);
        Assert.All(report.Figures.Keys, name => Assert.Matches("^[a-z0-9-]+$", name));
        var figures = report.Figures.Values.Select(XElement.Parse).ToList();
        Assert.Contains(figures, figure => figure.Value.Contains(Name, StringComparison.Ordinal));
    }

    [Fact]
    public void What_XML_forbids_is_replaced() =>
        Assert.Equal("a\uFFFD\uFFFD\uFFFD b😀", RichText.Escape("a\u0001\uD800\uFFFF\nb😀"));

    [Fact]
    public void The_same_model_gives_the_same_report_in_any_culture()
    {
        static string Html() => Report.Of(Model.Load("examples/tube-cantilever.json").Analyse()).Html;
        var (first, culture) = (Html(), CultureInfo.CurrentCulture);
        var foreign = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (foreign.NumberFormat.NumberDecimalSeparator, foreign.NumberFormat.NegativeSign) = ("'", "~");
        CultureInfo.CurrentCulture = foreign;
        try
        {
            Assert.Equal(first, Html());
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    [Fact]
    public void A_German_report_explains_its_warnings_first_and_has_decimal_commas()
    {
        var result = Model.Load("examples/unequal-angle.json").Analyse();
        string html = Report.Of(result, new() { Language = ReportLanguage.German }).Html;
        string text = Markup().Replace(html[html.IndexOf("<main>", StringComparison.Ordinal)..], " ");
        Assert.StartsWith("Warnungen", text.TrimStart(), StringComparison.Ordinal);
        // The long leg, compressed all over by the eccentric force, has c/t = 15.
        Assert.Equal(
            [WarningCodes.SingularStress, WarningCodes.LocalBucklingFirst],
            result.Warnings.Select(found => found.Code));
        Assert.All(result.Warnings, found => Assert.Contains(RichText.Escape(found.Message), html));
        // Iy and σ at C, as the course solution prints them.
        foreach (string expected in new[] { "einspringenden Ecke", "Schubmittelpunkt", "Kern", "264,7", "210,5" })
            Assert.Contains(expected, text, StringComparison.Ordinal);
        Assert.DoesNotMatch(@"\d\.\d|\b(the|of|and|stress)\b", text);
    }

    [Fact]
    public void A_section_of_100_000_elements_stays_under_5_MB()
    {
        var section = Profile.Find("HEB 300").Analyse(new() { ElementSize = 0.7 });
        SectionForces all = new() { ShearY = 1e4, ShearZ = 1e5, Torque = 1e6, WarpingTorque = 1e5, Bimoment = 1e9 };
        var report = Report.Of(section, [new("all", all), new("half", all with { Torque = 5e5 })]);
        Assert.InRange(section.ElementCount, 100_000, 200_000);
        Assert.InRange(Encoding.UTF8.GetByteCount(report.Html), 0, 5_000_000);
    }

    [Fact]
    public void A_failed_run_leaves_the_report_untouched()
    {
        using TempFolder folder = new();
        string report = folder.Write("report.html", "earlier"), figures = folder.PathOf("figures");
        var run = CommandRun.Of(
            "column", "HEA 200", "--length", "4m", "--load", "9MN", "--bow", "5mm", "--report", report,
            "--svg", figures);
        Assert.Equal((3, "earlier"), (run.ExitCode, File.ReadAllText(report)));
        Assert.Equal([report], Directory.GetFileSystemEntries(folder.Root));
    }

    [Fact]
    public void Each_figure_is_written_as_an_SVG_file()
    {
        using TempFolder folder = new();
        Assert.Equal(0, CommandRun.Of("section", "IPE 300", "--My", "50kNm", "--svg", folder.PathOf("new")).ExitCode);
        var files = Directory.GetFiles(folder.PathOf("new")).Order().ToList();
        Assert.Equal(
            ["section-load-sigma", "section-mesh", "section-mohr-inertia", "section-outline", "section-warping"],
            files.Select(Path.GetFileNameWithoutExtension));
        Assert.All(files, file => Assert.Equal("{http://www.w3.org/2000/svg}svg", XElement.Load(file).Name.ToString()));
    }

    [Theory]
    [InlineData("applies to a report only", "--lang", "de")]
    [InlineData("--lang", "--lang", "fr", "--svg", "figures")]
    [InlineData("is an input", "--report", "examples/unequal-angle.json")]
    [InlineData("is not a folder", "--svg", "examples/unequal-angle.json")]
    public void Wrong_options_are_refused(string message, params string[] options)
    {
        var run = CommandRun.Of(["run", "examples/unequal-angle.json", .. options]);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_member_that_fails_or_is_not_covered_is_named_at_the_top()
    {
        using TempFolder folder = new();
        string Top(params string[] input)
        {
            CommandRun.Of(
                ["column", .. input, "--length", "4m", "--code", "EN1993-1-1", "--report", folder.PathOf("r.html")]);
            return File.ReadAllText(folder.PathOf("r.html")).Split("<main>")[1].Split("<nav>")[0];
        }

        Assert.Contains("The check is satisfied.", Top("HEA 200", "--load", "500kN"), StringComparison.Ordinal);
        Assert.Contains("Members that fail: 1 of 1.", Top("HEA 200", "--load", "900kN"), StringComparison.Ordinal);
        string slender = Top("CHS 323.9x3", "--load", "10kN");
        Assert.Contains("does not cover: 1 of 1.", slender, StringComparison.Ordinal);
        Assert.DoesNotContain("is satisfied", slender, StringComparison.Ordinal);
    }

    /// <summary>Tags, scripts, the numbers of headings and the English originals of warnings.</summary>
    [GeneratedRegex("""(?s)<(script|code).*?</\1>|<p class="note" lang="en">.*?</p>|<h3><span>[\d.]+|<[^>]*>""")]
    private static partial Regex Markup();
}
