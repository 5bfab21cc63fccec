using System.Diagnostics;
using BaustatikFem.Cli;

namespace BaustatikFem.IO;

/// <summary>No call of the command line loses a file.</summary>
public sealed class OutputFileTests : IDisposable
{
    private const string Drawing = "0\nSECTION\n2\nENTITIES\n0\nENDSEC\n0\nEOF\n", Points = "y,z\n0,0\n2,0\n2,1\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("table --csv", "a.dxf", Drawing, "holds a DXF drawing")]
    [InlineData("table --csv", "a.csv", Points, "holds a point list")]
    [InlineData("table --csv", "a.txt", "My notes", "holds other text")]
    [InlineData("table --csv", "a", "POLYGON((0 0, 2 0, 2 1, 0 0))", "holds an outline")]
    [InlineData("table --csv", "a.csv", "PK\0\0", "holds data of another kind")]
    [InlineData("section --report", "a.json", "{ }", "holds a model")]
    [InlineData("section --report", "a.html", "// A model\n{ }", "holds a model")]
    [InlineData("section --mesh", "a.msh", "$MeshFormat\n4.1 0 8\n", "holds a mesh from another program")]
    [InlineData("section --mesh", "a.vtu", Drawing, "holds a DXF drawing")]
    [InlineData("section --svg", "a", Drawing, "is not a folder")]
    public void A_file_of_another_kind_is_kept(string call, string name, string content, string message)
    {
        string path = folder.Write(name, content);
        AssertRefused(call, path, message);
        if (!OperatingSystem.IsWindows())
            AssertRefused(call, File.CreateSymbolicLink(folder.PathOf("link-" + name), path).FullName, message);
        Assert.Equal(content, File.ReadAllText(path));
    }

    [Theory]
    [InlineData("table --csv", "t.csv")]
    [InlineData("table --decimal-comma --csv", "t.txt")]
    [InlineData("section --report", "r.html")]
    [InlineData("section --report", "tmp.Xy12ab")]
    [InlineData("section --mesh", "m.msh")]
    [InlineData("section --mesh", "m.vtu")]
    public void An_empty_file_or_an_earlier_output_is_replaced_unless_it_is_read_only(string call, string name)
    {
        string path = folder.Write(name, "");
        Assert.Equal(0, Run(call, path, "RND 10").ExitCode);
        string first = File.ReadAllText(path);
        Assert.Equal(0, Run(call, path, "RND 20").ExitCode);
        string second = File.ReadAllText(path);
        Assert.NotEqual(first, second);

        new FileInfo(path).IsReadOnly = true;
        AssertRefused(call, path, "is read-only");
        new FileInfo(path).IsReadOnly = false;
        Assert.Equal(second, File.ReadAllText(path));
        Assert.Single(Directory.GetFileSystemEntries(folder.Root));
    }

    [Theory]
    [InlineData("section --report", "r.pdf")]
    [InlineData("section --report", "r.JSON")]
    [InlineData("table --csv", "t.xlsx")]
    [InlineData("section --svg", "figure.png")]
    public void An_ending_of_another_format_is_refused(string call, string name)
    {
        AssertRefused(call, folder.PathOf(name), "names another format");
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }

    [Theory]
    [InlineData("section --report", "--json")]
    [InlineData("section --svg", "--hand")]
    [InlineData("section --mesh", "-o.msh")]
    [InlineData("table --csv", "--decimal-comma")]
    [InlineData("table --csv", "-")]
    public void An_option_is_no_name(string call, string name)
    {
        AssertRefused(call, name, "option");
        Assert.False(Path.Exists(name));
    }

    [Fact]
    public void One_figure_that_must_be_kept_leaves_all_older_files_alone()
    {
        string figures = folder.PathOf("new/figures"), report = folder.PathOf("r.html");
        string[] Call(string profile) => ["section", profile, "--svg", figures, "--report", report];
        Assert.Equal(0, CommandRun.Of(Call("RND 10")).ExitCode);
        Assert.Equal(0, CommandRun.Of(Call("IPE 80")).ExitCode);
        File.WriteAllText(Directory.GetFiles(figures).Max()!, Drawing);
        var before = Contents();
        Assert.Equal(2, CommandRun.Of(Call("IPE 100")).ExitCode);
        Assert.Equal(before, Contents());
    }

    [Theory]
    [InlineData("table --csv")]
    [InlineData("section --report")]
    [InlineData("section --svg")]
    public void A_folder_that_takes_no_files_is_found_before_the_analysis(string call)
    {
        // Not even an administrator can make a file in /proc. An element size this small would end the analysis.
        if (OperatingSystem.IsLinux())
            AssertRefused(call.Replace(" ", " --element-size 1e-6 "), "/proc/output", "No file can be made");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Ctrl_C_while_a_file_is_written_leaves_the_old_one(bool writesMore)
    {
        string path = folder.Write("m.msh", "old");
        using CancellationTokenSource stop = new();
        Assert.Throws<OperationCanceledException>(() =>
        {
            using OutputBatch batch = new(stop.Token);
            batch.CreateFolder("figures", folder.PathOf("a/b"));
            batch.Write(new("--mesh", path, OutputFormat.Gmsh, []), stream =>
            {
                stream.Write("new"u8);
                stop.Cancel();
                if (writesMore)
                    stream.Write("more"u8);
                Assert.False(writesMore);
            });
            batch.Commit();
        });
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFileSystemEntries(folder.Root))));
    }

    [Fact]
    public void A_write_that_fails_leaves_the_old_file_and_nothing_else()
    {
        string path = folder.Write("t.csv", "old");
        using (OutputBatch batch = new(default))
        {
            Assert.Throws<IOException>(() => batch.Write(new("--csv", path, OutputFormat.Csv, []), stream =>
            {
                stream.Write("new"u8);
                throw new IOException("The disk is full.");
            }));
        }

        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root))));
    }

    [Fact]
    public void A_lack_of_memory_is_recognised_inside_other_exceptions()
    {
        Exception shortage = new TypeInitializationException("T", new InsufficientMemoryException());
        Assert.True(MemoryShortage.Caused(new AggregateException(new IOException(), new AggregateException(shortage))));
        Assert.False(MemoryShortage.Caused(new AggregateException(new IOException())));
    }

    [Fact]
    public void A_table_that_runs_out_of_memory_exits_4_and_keeps_the_old_file()
    {
        string path = folder.Write("t.csv", "old");
        string program = typeof(CommandLine).Assembly.Location;
        string[] call = [program, "table", "IPE 300", "IPE 200", "--element-size", "0.2", "--csv", path];
        ProcessStartInfo start = new("dotnet", call)
        {
            RedirectStandardError = true,
            Environment = { ["DOTNET_GCHeapHardLimit"] = $"{16 << 20:X}" },
        };
        using var process = Process.Start(start)!;
        string error = process.StandardError.ReadToEnd();
        process.WaitForExit();
        Assert.Equal((4, "old"), (process.ExitCode, File.ReadAllText(path)));
        Assert.StartsWith("baustatik: There is not enough memory.", error);
    }

    private static CommandRun Run(string call, string name, string profile = "IPE 80") =>
        CommandRun.Of([.. call.Split(' '), name, profile]);

    private static void AssertRefused(string call, string name, string message)
    {
        var run = Run(call, name);
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(message, run.Error);
    }

    private string[] Contents() =>
        [.. Directory.GetFiles(folder.Root, "*", SearchOption.AllDirectories).Order().Select(File.ReadAllText)];
}
