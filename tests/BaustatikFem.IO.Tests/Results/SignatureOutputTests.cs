using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace BaustatikFem.IO;

/// <summary>
/// The factors of the tube are from a separate program with prisms of degree 5, whose G is 0.3 % below that of S235.
/// </summary>
public class SignatureOutputTests
{
    private const string Tube = "SHS 200x4 cold formed";

    [Fact]
    public void The_section_command_gives_the_curve_at_listed_lengths_and_the_plate_formula()
    {
        var run = CommandRun.Of("section", Tube, "--half-wavelength", "10cm", "--json");
        var signature = JsonNode.Parse(run.Output)!.At("sections/section/forces/load/signature")!;
        Close.Relative(968.8851, signature.Number("local/factor"), 2e-3);
        Close.Relative(1477.866, signature.Number("curve/0/factor"), 2e-3);
        Assert.Single(signature["curve"]!.AsArray());
        Assert.Contains("Buckling factor of the wall", CommandRun.Of("section", Tube, "--signature", "--hand").Output);
    }

    [Fact]
    public void The_column_command_shows_the_walls_beside_Ncr()
    {
        string output = CommandRun.Of("column", Tube, "--length", "1176mm").Output;
        Assert.Matches(@"column +local +9(69|70)\.\d", output);
        Assert.Contains("in shear is not included", output);
    }

    [Fact]
    public void The_modes_go_into_a_VTU_file()
    {
        var section = Profile.Find(Tube).WithMaterial(Steel.S235).Analyse();
        var curve = SignatureCurve.Of(section, new() { NormalForce = -1 });
        using StringWriter writer = new();
        MeshFile.WriteVtuWithModes(writer, section, new Dictionary<string, SignatureCurve> { ["N"] = curve });
        var sizes = XDocument.Parse(writer.ToString()).Descendants("DataArray")
            .Single(array => (string?)array.Attribute("Name") == "N local mode").Value
            .Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(System.Xml.XmlConvert.ToDouble)
            .Chunk(3).Select(vector => double.Hypot(vector[0], vector[1])).ToArray();

        // The middles of the walls move most, and the corners stay in place.
        Close.Relative(1, sizes.Max(), 0.01);
        Assert.InRange(sizes.Min(), 0, 0.02);
    }

    [Theory]
    [InlineData("""{ "profile": "IPE 200", "material": "S235", "forces": { "f": { "signature": [0] } } }""", "is 0")]
    [InlineData("""{ "profile": "IPE 200", "material": "S235", "forces": { "f": { "signature": 5 } } }""", "a list")]
    [InlineData("""{ "profile": "IPE 200", "forces": { "f": { "signature": true } } }""", "'material'")]
    [InlineData("""{ "properties": { "A": 1 }, "forces": { "f": { "signature": true } } }""", "no walls")]
    public void A_bad_request_is_refused(string section, string words)
    {
        string model = $$"""{ "sections": { "s": {{section}} } }""";
        Assert.Contains(words, Assert.Throws<InvalidInputException>(() => Model.Parse(model)).Message);
    }
}
