using System.IO.Compression;
using System.Text;

namespace BaustatikFem.IO;

public sealed class ModelStorageTests : IDisposable
{
    private const string Plate = "y,z\n0,0\n100,0\n100,10\n0,10";
    private const string WithFile = """{ "sections": { "s": { "file": "parts/plate.csv" } } }""";

    private static readonly Model Titled = new ModelBuilder { Title = "new" }.Build();

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_model_and_its_files_are_read_from_streams_that_cannot_seek()
    {
        using var model = Unseekable(Encoding.Unicode.GetBytes(WithFile));
        var plate = Unseekable(Encoding.UTF8.GetBytes(Plate));
        var loaded = Model.Load(model, name => name == "parts/plate.csv" ? plate : null);
        Close.Relative(1000, loaded.Sections["s"].Section!.Geometry.Area, 1e-12);
        Assert.Equal((true, false), (model.CanRead, plate.CanRead));
    }

    [Fact]
    public void A_model_from_a_stream_does_not_reach_the_file_system()
    {
        string json = WithFile.Replace("parts/plate.csv", folder.Write("plate.csv", Plate).Replace('\\', '/'));
        string Refusal(Func<string, Stream?>? openFile) => Assert.Throws<InvalidInputException>(
            () => Model.Load(new MemoryStream(Encoding.UTF8.GetBytes(json)), openFile)).Message;

        Assert.Matches("^Line 1, sections.s.file: .* Pass 'openFile'", Refusal(null));
        Assert.Matches("^Line 1, sections.s.file: .* was not found", Refusal(_ => null));
        Assert.Matches("^Line 1, sections.s.file: .* be read: gone", Refusal(_ => throw new IOException("gone")));
    }

    [Fact]
    public void A_model_is_saved_to_a_stream_and_read_from_its_position()
    {
        using MemoryStream stream = new();
        stream.Write("header"u8);
        Titled.Save(stream);
        stream.Position = "header".Length;
        Assert.Equal("new", Model.Load(stream).Title);
    }

    [Fact]
    public void Reading_a_stream_can_be_cancelled() => Assert.Throws<OperationCanceledException>(
        () => Model.Load(new MemoryStream("{}"u8.ToArray()), null, new(canceled: true)));

    [Fact]
    public void Section_files_are_found_from_the_folder_in_which_the_model_is_saved()
    {
        Directory.CreateDirectory(folder.PathOf("parts"));
        Directory.CreateDirectory(folder.PathOf("other"));
        folder.Write("parts/plate.csv", Plate);
        Model.Load(folder.Write("m.json", WithFile)).Save(folder.PathOf("other/m.json"));
        Assert.Contains("\"../parts/plate.csv\"", File.ReadAllText(folder.PathOf("other/m.json")));
        Close.Relative(1000, Model.Load(folder.PathOf("other/m.json")).Sections["s"].Section!.Geometry.Area, 1e-12);
    }

    [Fact]
    public void A_file_without_a_unit_keeps_its_size_in_a_model_in_other_units()
    {
        var section = SectionFile.Read(folder.Write("plate.csv", Plate)).Section.Rotate(90);
        new ModelBuilder { Units = new(LengthUnit.Metre, default) }.AddSection("s", section).Build()
            .Save(folder.PathOf("m.json"));
        Close.Relative(1000, Model.Load(folder.PathOf("m.json")).Sections["s"].Section!.Geometry.Area, 1e-12);
    }

    [Theory]
    [InlineData("""{ "title": "old" }""", false, "exists already")]
    [InlineData(Plate, true, "holds something other than a model")]
    [InlineData("""{ "name": "a package" }""", true, "holds something other than a model")]
    public void An_existing_file_is_kept(string content, bool overwrite, string message)
    {
        string path = folder.Write("old.json", content);
        Assert.Contains(message, Assert.Throws<InvalidInputException>(() => Titled.Save(path, overwrite)).Message);
        Assert.Equal(content, File.ReadAllText(path));
    }

    [Fact]
    public void An_older_model_is_replaced_on_request_unless_it_is_read_only_or_saving_fails()
    {
        FileInfo old = new(folder.Write("old.json", "{}")) { IsReadOnly = true };
        Assert.Throws<InvalidInputException>(() => Titled.Save(old.FullName, overwrite: true));
        old.IsReadOnly = false;
        var halfACharacter = new ModelBuilder { Title = "\ud800" }.Build();
        Assert.Throws<InvalidInputException>(() => halfACharacter.Save(old.FullName, overwrite: true));
        Assert.Equal("{}", File.ReadAllText(old.FullName));

        Titled.Save(old.FullName, overwrite: true);
        Assert.Equal("new", Model.Load(Assert.Single(Directory.GetFiles(folder.Root))).Title);
    }

    private static GZipStream Unseekable(byte[] content)
    {
        MemoryStream packed = new();
        using (GZipStream packer = new(packed, CompressionMode.Compress, leaveOpen: true))
            packer.Write(content);
        packed.Position = 0;
        return new(packed, CompressionMode.Decompress);
    }
}
