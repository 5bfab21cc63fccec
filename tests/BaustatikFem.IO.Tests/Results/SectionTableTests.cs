using System.Text;
using System.Text.Json.Nodes;

namespace BaustatikFem.IO;

public sealed class SectionTableTests
{
    [Fact]
    public void A_lack_of_memory_is_not_blamed_on_a_row()
    {
        // The runtime reserves OutOfMemoryException for itself, so a class that derives from it stands in.
        InsufficientMemoryException shortage = new();
        foreach (var failure in new Exception[] { shortage, new AggregateException(new IOException(), shortage) })
        {
            Assert.Same(failure, Record.Exception(
                () => SectionTable.Compute([("row", () => throw failure)], default, null, CancellationToken.None)));
        }
    }

    [Fact]
    public void The_warnings_of_a_model_stand_in_its_row()
    {
        var model = Model.Parse("""
            { "units": { "length": "in" }, "sections": { "tube": { "profile": "CHS 6x0.25" } } }
            """);
        var table = SectionTable.Compute(
            [("tube", () => model.Sections["tube"])], default, null, CancellationToken.None, _ => model.Warnings);

        using MemoryStream json = new(), csv = new();
        table.WriteJson(json);
        table.WriteCsv(csv, decimalComma: false);
        var warning = Assert.Single(model.Warnings);
        Assert.Equal(warning.Message, (string?)JsonNode.Parse(json.ToArray())!.At("rows/0/warnings/0/message"));
        Assert.Contains(warning.Message, Encoding.UTF8.GetString(csv.ToArray()), StringComparison.Ordinal);
    }
}
