using System.Text;

namespace BaustatikFem.IO;

public class PointListTests
{
    private const string Outer = "0;0\n10;0\n10;10\n0;10\n", Inner = "2;2\n8;2\n8;8\n2;8\n";

    [Theory]
    [InlineData("0,0\n1200,0\n0,7.5")]
    [InlineData("Dreieck für Träger 3;\r\nY;Z\r\n0;0\r\n1200;0\r\n0;7,5\r\n;\r\n")]
    [InlineData("sep=;\n0;0\n\n1.200;0\n0;7,5")]
    [InlineData("0\t0\r1'200\t0\r0\t7.5\r")]
    [InlineData("\"y\",\"z\"\n\"0\",\"0\"\n\"1,200\",\"0\"\n\"0\",\"7.5\"")]
    [InlineData("y,z\n0,0\n1200,0\n0,\"7,5\"")]
    [InlineData("# y [cm]  z [cm]\n  0   0\n120   0\n  0   0,75\n")]
    [InlineData("# y to the right, z up\n0 0\n1200 0\n0 7.5")]
    [InlineData("z;y\n0;0\n0;1 200\n7,5;0")]
    [InlineData("Nr;X in m;Y in m;Remark\n10;0;0;start\n20;1,2;0\n30;0;7,5E-3\nTotal;1,2;0,0075")]
    [InlineData(";Punkt;y;z\n;;cm;cm\n;A;0;0\n;B;120;0\n;C;0;0,75")]
    [InlineData("\"y\n[cm]\";\"z\n[cm]\"\n0;0\n120;0\n0;0,75")]
    [InlineData("x,y,z\n5,0,0\n5,1200,0\n5,0,7.5")]
    [InlineData("3\n1 0 0\n2 1200 0\n3 0 7.5")]
    [InlineData("0, 0, 0\n1200, 0, 0\n0, 7.5, 0\n0, 0, 0")]
    [InlineData("P1|0 mm|0 mm\nP2|1200 mm|0 mm\nP3|−0 mm|7.5 mm")]
    [InlineData("(0, 0),\n(1200, 0),\n(0, 7.5)")]
    [InlineData("Stand;2024;3\ny;z\n0;0\n1200;0\ny;z\n0;7.5\nExported by hand, page 1")]
    [InlineData("Träger 3;\n20.12.2026;\n0;0\n1200;0\n0;7,5\n2026-12-20 14:05;")]
    [InlineData("Breite (cm);Höhe (cm)\n0;0\n120;0\n0;0,750")]
    public void A_triangle_reads_the_same_however_it_is_saved(string text)
    {
        var imported = Imports.Read(text);
        Close.Relative(4500, imported.Area(), 1e-12);
        Close.Absolute(new PointYZ(400, 2.5), imported.Section.Geometry.Centroid, 1e-9);
        Assert.Empty(imported.Warnings);
    }

    [Fact]
    public void Encodings_make_no_difference() => Assert.All(
        [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1],
        encoding => Close.Relative(
            100,
            SectionFile.Read([.. encoding.GetPreamble(), .. encoding.GetBytes("Träger\n" + Outer)], "a.csv").Area(),
            1e-12));

    [Theory]
    [InlineData(Outer + "\n" + Inner, 64)]
    [InlineData(Inner + "Outline 2\n" + Outer, 64)]
    [InlineData(Outer + "0;0\n" + Inner, 64)]
    [InlineData(Outer + "0;0\n" + Inner + "2;2\n0;0", 64)]
    [InlineData(Outer + ";\n" + Inner + "2;2", 64)]
    [InlineData("0;0\n10;0\n\n10;10\n0;10\n\n0;0\n\n" + Inner, 64)]
    [InlineData("loop;y;z\n1;0;0\n1;10;0\n\n1;0;10\n2;1;1\n2;3;1\n2;1;3", 48)]
    [InlineData("y;z;bulge\n0;0\n10;0\n10;10\n0;10\n\n3;5;1\n7;5;1", 100 - 4 * Math.PI)]
    public void Further_loops_are_holes(string text, double area) =>
        Close.Relative(area, Imports.Read(text).Area(), 1e-12);

    [Theory]
    [InlineData("0;0\n10;0\n10;2\n\n2;2\n2;10\n0;10", 36, "continue the outline")]
    [InlineData(Outer + "\n2;8\n8;8\n8;2\n2;2", 64, "taken as a hole")]
    [InlineData("0;0;0\n4;0;1", 2 * Math.PI, "bulge")]
    [InlineData("Plate 10 x 10 cm\n" + Outer, 100, "cm in line 1")]
    public void A_reading_that_could_be_another_is_reported(string text, double area, string mention)
    {
        var imported = Imports.Read(text);
        Close.Relative(area, imported.Area(), 1e-12);
        imported.AssertWarns("assumed", mention);
    }

    [Theory]
    [InlineData("0;0\n1,250;0\n0;8", "Line 2: In '1,250' the ',' could mark decimals or thousands")]
    [InlineData("0;0\n1.250;0\n0;8", "Line 2: In '1.250'")]
    [InlineData(Outer + "-1O;5", "Line 5: '-1O' is not a number")]
    [InlineData("O;-5\n" + Outer, "Line 1: 'O -5' is neither")]
    [InlineData(Outer + "-5;07. Mai", "'07. Mai' is not a number")]
    [InlineData(Outer + "#REF!;#REF!", "'#REF!' is not a number")]
    [InlineData(Outer + "n/a;n/a", "'n/a' is not a number")]
    [InlineData(Outer + "(2,5);5", "'(2,5)' is not a number")]
    [InlineData("(2,5);(1)\n" + Outer, "Line 1")]
    [InlineData(Outer + "-5;", "Line 5: A coordinate is missing")]
    [InlineData(Outer + "-5,5", "Line 5: A coordinate is missing")]
    [InlineData(Outer + "1e999;5", "below 1e15")]
    [InlineData("y,z\n0,0\n65,0\n65,7,5", "Line 4: It holds more numbers")]
    [InlineData("0,0\n65,0\n65,7,1", "not clear which numbers")]
    [InlineData("10;0;0\n20;5;0\n30;0;5", "not clear which numbers")]
    [InlineData("x;y;z\n0;0;0\n5;0;1\n0;5;2", "all vary")]
    [InlineData("y;z;y;z\n0;0;1;1\n9;0;2;1\n0;9;1;2", "a second time")]
    [InlineData("y [cm];z [mm]\n" + Outer, "mixes the units")]
    [InlineData("0;0\n5;5", "fewer than three points")]
    [InlineData("only words", "no points")]
    public void A_slip_or_an_ambiguity_is_refused(string text, string mention) => Imports.AssertRefused(text, mention);

    [Fact]
    public void A_list_has_no_layers() =>
        Imports.AssertRefused(Outer, "Only drawings and meshes", new() { Layers = ["a"] });
}
