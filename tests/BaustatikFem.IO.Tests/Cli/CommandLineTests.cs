namespace BaustatikFem.IO;

public class CommandLineTests
{
    [Theory]
    [InlineData("--help")]
    [InlineData("run -h")]
    [InlineData("open --help")]
    [InlineData("section --help")]
    [InlineData("column --help")]
    [InlineData("table --help")]
    [InlineData("profiles --help")]
    public void Help_has_examples(string args)
    {
        var run = CommandRun.Of(args.Split(' '));
        Assert.Equal(0, run.ExitCode);
        Assert.Matches(@"Examples:\s+baustatik ", run.Output);
    }

    [Fact]
    public void The_version_is_three_numbers() =>
        Assert.Matches(@"^\d+\.\d+\.\d+\s+$", CommandRun.Of("--version").Output);

    [Theory]
    [InlineData("", "A command is needed")]
    [InlineData("secton IPE300", "Did you mean 'section'?")]
    [InlineData("run", "See 'baustatik run --help'")]
    [InlineData("run gone.json", "'gone.json' does not exist")]
    [InlineData("section IPE 300", "in quotes")]
    [InlineData("section IPE310", "IPE 300")]
    [InlineData("section gone.dxf", "'gone.dxf' does not exist")]
    [InlineData("section IPE300 --materail S235", "Did you mean --material?")]
    [InlineData("section IPE300 --material S999", "--material: There is no material 'S999'")]
    [InlineData("section IPE300 --material C24", "with --E on the command line")]
    [InlineData("section IPE300 --material S690", "'S690'. Known materials")]
    [InlineData("section IPE300 --material S350", "Did you mean 'S355'?")]
    [InlineData("section IPE300 --material --json", "--material needs a value, but the option --json follows it")]
    [InlineData("section IPE300 --material S235 --fy 200", "exclude each other")]
    [InlineData("section IPE300 --My 5kN", "--My: '5kN' is a force")]
    [InlineData("section IPE300 --N 1 --N 2", "--N")]
    [InlineData("section IPE300 --point 0,0", "no force is given")]
    [InlineData("section IPE300 --N 1 --point 0,1,5", "not of the form name=y,z")]
    [InlineData("section IPE300 --units furlong", "--units: 'furlong' is unknown")]
    [InlineData("section IPE300 --tolerance 2", "--tolerance: ")]
    [InlineData("section IPE300 --mesh a.stl", ".msh or .vtu")]
    [InlineData("section IPE300 --ez 5", "--ez: 'ez' is the eccentricity of N")]
    [InlineData("section IPE300 --E -1", "--E: The value must be positive")]
    [InlineData("section IPE300 --element-size 0", "--element-size: The value must be positive")]
    [InlineData("section IPE300 --file-unit cm", "--file-unit applies to a section file only")]
    [InlineData("section IPE300 --N 1 --point a=0,0 --point a=0,1", "--point: The name 'a' is given to two points")]
    [InlineData("column IPE300 --length 4m --modes 201", "--modes: Expected a whole number from 0 to 200")]
    [InlineData("column IPE300 --length 4m --code SIA263 --check kc=0.9", "kc=0.9: SIA 263 has no kc")]
    [InlineData("column IPE300", "--length")]
    [InlineData("column IPE300 --length -4m", "--length: The value must be positive")]
    [InlineData("column IPE300 --length 4m --ends fixed-pined", "Did you mean 'fixed-pinned'?")]
    [InlineData("column IPE300 --length 4m --bow 5", "--bow needs --load")]
    [InlineData("table IPE80 --tolerance x", "--tolerance: ")]
    [InlineData("profiles HEZ", "Known families")]
    public void A_wrong_call_exits_2_with_one_line(string args, string message)
    {
        var run = CommandRun.Of(args.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(message, Assert.Single(run.Error.Trim().Split('\n')));
    }

    [Fact]
    public void A_load_above_the_critical_one_exits_3()
    {
        var run = CommandRun.Of("column", "IPE 80", "--length", "4m", "--load", "500kN", "--bow", "10");
        Assert.Equal((3, ""), (run.ExitCode, run.Output));
        Assert.Contains("critical", run.Error);
    }

    [Fact]
    public void Section_takes_material_forces_points_and_units()
    {
        var section = CommandRun.Of(
            "section", "rectangle width=10 height=20", "--units", "cm,kN", "--E", "11 GPa", "--fy", "2.4", "--N",
            "-100",
            "--My", "-10kNm", "--Vz", "20", "--point", "top=0;10,0", "--cut", "axis=-5,0,5,0", "--json")
                .Json.At("sections/section")!;
        Close.Relative(1100 * 200, section.Number("EA"), 1e-12);
        Close.Relative(-0.5 - 1.5, section.Number("forces/load/points/top/sigma"), 1e-12);
        Close.Relative(1.5 * 20 / 200, section.Number("forces/load/cuts/axis/tauMean"), 1e-3);
        Close.Relative(1.2, section.Number("forces/load/yieldFactor"), 1e-4);
    }

    [Fact]
    public void Section_reads_a_layer_of_a_drawing_and_says_its_unit()
    {
        string[] args = ["section", Path.Combine(Sample.Folder, "two-discs.dxf"), "--layer", "sleeve=S355",
            "--file-unit", "cm"];
        var section = CommandRun.Of([.. args, "--json"]).Json.At("sections/section")!;
        Close.Relative(Math.PI * 400, section.Number("A"), 1e-12);
        Assert.Equal(("S355", "cm"), ((string?)section["material"], (string?)section.At("files/0/unit")));
        Assert.Matches(@"two-discs\.dxf:[\s\S]* cm\b", CommandRun.Of(args).Output);
    }

    [Fact]
    public void Section_says_how_it_read_a_list_of_midlines()
    {
        using TempFolder folder = new();
        var section = CommandRun.Of("section", folder.Write("a.csv", "y,z,t\n0,100,5\n0,0,5\n60,0,5"), "--json").Json;
        Assert.Equal("mm", (string?)section.At("sections/section/files/0/unit"));
    }

    [Fact]
    public void A_load_that_may_have_a_point_between_its_thousands_gets_a_warning() => Assert.Contains(
        "--load: The point in '90.000kN'",
        CommandRun.Of("column", "HEA 200", "--length", "4m", "--load", "90.000kN").Output);

    [Fact]
    public void Section_writes_a_mesh_that_it_reads_again()
    {
        using TempFolder folder = new();
        string mesh = folder.PathOf("a.msh"), fields = folder.PathOf("a.vtu");
        var written = CommandRun.Of("section", "IPE 80", "--T", "1kNm", "--mesh", mesh, "--mesh", fields, "--json")
            .Json;
        var read = CommandRun.Of("section", mesh, "--json").Json;
        Assert.Equal(written.Number("sections/section/mesh/elements"), read.Number("sections/section/mesh/elements"));
        Assert.Contains("<VTKFile", File.ReadAllText(fields));
        Assert.Contains("is an input", CommandRun.Of("section", mesh, "--mesh", mesh).Error);
    }

    // Euler's cases; 0.6992 is π over the first root of tan x = x.
    [Theory]
    [InlineData("pinned-pinned", 1)]
    [InlineData("fixed-pinned", 0.69916)]
    [InlineData("fixed-fixed", 0.5)]
    [InlineData("fixed-free", 2)]
    [InlineData("fixed-guided", 1)]
    [InlineData("pinned-guided", 2)]
    public void Column_gives_the_buckling_length(string ends, double ratio)
    {
        var mode = CommandRun.Of(
            "column", "rectangle width=40 height=60", "--length", "3m", "--ends", ends, "--about", "y", "--json")
            .Json.At("loadCases/load/buckling/0/members/column")!;
        Close.Relative(3000 * ratio, mode.Number("Lcr"), 1e-4);
        Close.Relative(Math.PI * Math.PI * 210_000 * 720_000 / Math.Pow(3000 * ratio, 2), mode.Number("Ncr"), 2e-4);
    }

    [Fact]
    public void Readable_output_is_in_engineering_units_without_escapes()
    {
        using TempFolder folder = new();
        var run = CommandRun.Of("run", folder.Write("m.json", """
            { "title": "[red]A\u001b[2J\u202e", "sections": { "s\n": { "profile": "IPE 300" } } }
            """));
        Assert.StartsWith("[red]A\uFFFD[2J\uFFFD", run.Output);
        Assert.Contains("Section s\uFFFD, IPE 300", run.Output);
        // As in the producers' tables.
        Assert.Matches(@"Iy +8356  cm⁴", run.Output);
    }

    [Fact]
    public void Profiles_lists_the_catalogue()
    {
        Assert.Equal(Profile.Names.Count, CommandRun.Of("profiles", "--json").Json["profiles"]!.AsArray().Count);
        Assert.Contains("HEA 200", CommandRun.Of("profiles", "hea").Output.ReplaceLineEndings("\n").Split('\n'));
    }

    [Fact]
    public void Schema_prints_the_schema() => Assert.NotNull(CommandRun.Of("schema").Json.At("properties/sections"));

    [Fact]
    public void An_interruption_leaves_an_old_file_alone()
    {
        using TempFolder folder = new();
        string csv = folder.Write("old.csv", "old");
        var run = CommandRun.Of(["table", "IPE", "--csv", csv], new CancellationToken(canceled: true));
        Assert.Equal((130, "", "old"), (run.ExitCode, run.Output, File.ReadAllText(csv)));
    }
}
