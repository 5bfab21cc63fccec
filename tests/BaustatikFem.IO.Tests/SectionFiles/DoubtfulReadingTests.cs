using static BaustatikFem.IO.Dxf;

namespace BaustatikFem.IO;

/// <summary>Units, layers and numbers that are read as written, but were probably meant otherwise.</summary>
public class DoubtfulReadingTests
{
    private static readonly string Slab = Rectangle(0, 0, 600, 200) + "8 concrete";

    [Theory]
    [InlineData("9 $INSUNITS 70 6", 20, 20, "unusual size")]
    [InlineData("9 $INSUNITS 70 6", 20, 2, "unusual size")]
    [InlineData("9 $INSUNITS 70 2", 20, 20, "unusual size")]
    [InlineData("9 $INSUNITS 70 14", 100, 60, "unusual size")]
    [InlineData("9 $INSUNITS 70 4", 4, 0.5, "unusual size")]
    [InlineData("9 $INSUNITS 70 1", 100, 50, "few sections are so large")]
    [InlineData("9 $INSUNITS 70 1 9 $MEASUREMENT 70 1", 20, 10, "the drawing is metric")]
    [InlineData("9 $INSUNITS 70 4 9 $MEASUREMENT 70 0", 12, 6, "the drawing is imperial")]
    public void A_doubtful_unit_is_reported(string header, double width, double height, string mention)
    {
        string drawing = Drawing(Rectangle(0, 0, width, height), header: header);
        Imports.Read(drawing).AssertWarns("assumed", mention);
        Assert.Empty(Imports.Read(drawing, new() { Unit = LengthUnit.Millimetre }).Warnings);
    }

    [Theory]
    [InlineData("9 $INSUNITS 70 6", 14, 0.8)]
    [InlineData("9 $INSUNITS 70 1 9 $MEASUREMENT 70 0", 12, 36)]
    [InlineData("9 $INSUNITS 70 4 9 $MEASUREMENT 70 0", 200, 100)]
    public void A_usual_section_raises_no_doubt(string header, double width, double height) =>
        Assert.Empty(Imports.Read(Drawing(Rectangle(0, 0, width, height), header: header)).Warnings);

    [Theory]
    [InlineData(0)]
    [InlineData(50)]
    [InlineData(-50)]
    public void Layers_that_become_one_material_are_reported_unless_they_were_chosen(double top)
    {
        string drawing = Drawing(Slab + Rectangle(0, -120, 600, top) + "8 insulation");
        Imports.Read(drawing).AssertWarns("assumed", "'concrete', 'insulation'");
        Assert.Empty(Imports.Read(drawing, new() { Layers = ["concrete", "insulation"] }).Warnings);
        Close.Relative(120_000, Imports.Read(drawing, new() { Layers = ["concrete"] }).Area(), 1e-12);
    }

    [Theory]
    [InlineData("[100,12,5]", "write [100, 12.5] or [100.12, 5]")]
    [InlineData("[100,0,25]", "write [100, 0.25].")]
    [InlineData("[99,5,0]", "write [99.5, 0]")]
    [InlineData("[100,12,1]", null)]
    [InlineData("[100,12,-1]", null)]
    [InlineData("[100,12,0.4142]", null)]
    public void A_decimal_comma_that_reads_as_a_bulge_is_reported(string vertex, string? advice)
    {
        var model = Model.Parse(
            """{"sections":{"s":{"regions":[{"outline":[[0,0],[100,0],VERTEX,[0,20]],"move":[1,1]}]}}}"""
                .Replace("VERTEX", vertex));
        var warnings = model.Sections["s"].Section!.Regions[0].Outline.Warnings;
        Assert.Equal(advice is null ? 0 : 1, warnings.Count);
        Assert.All(warnings, warning => Assert.Contains(advice!, warning.Message));
    }
}
