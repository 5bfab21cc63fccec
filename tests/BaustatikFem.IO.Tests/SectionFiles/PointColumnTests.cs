namespace BaustatikFem.IO;

/// <summary>
/// Units, further columns and labelled rows in point lists. Areas are sums of rectangles and circles.
/// </summary>
public class PointColumnTests
{
    private const string Rectangle = "0;0\n10;0\n10;5\n0;5\n";
    private const string Numbered = "Nr;y;z\n1;0;0\n2;100;0\n3;100;50\n4;0;50\n";

    [Theory]
    [InlineData("y [\"];z [\"]\n" + Rectangle, 25.4)]
    [InlineData("y (in.);z (in.)\n" + Rectangle, 25.4)]
    [InlineData("y ['];z [']\n0;0\n10;0\n10;5\n0;5", 304.8)]
    [InlineData("y';z'\n" + Rectangle, 1)]
    [InlineData("y [cm] from the left;z [cm] upward\n" + Rectangle, 10)]
    [InlineData("y in Zentimetern;z in Zentimetern\n" + Rectangle, 10)]
    [InlineData("Abscisse (centimètres);Ordonnée (centimètres)\n" + Rectangle, 10)]
    [InlineData("y_cm;z_cm\n" + Rectangle, 10)]
    [InlineData("y [\"] z [\"]\n0 0\n10 0\n10 5\n0 5", 25.4)]
    [InlineData("0\";0\"\n10\";0\"\n10\";5\"\n0\";5\"", 25.4)]
    [InlineData("0 in.;0 in.\n10 in.;0 in.\n10 in.;5 in.\n0 in.;5 in.", 25.4)]
    [InlineData("y;z;unit\n0;0;cm\n10;0;cm\n10;5;cm\n0;5;cm", 10)]
    [InlineData("Einheit;z;y\nZoll;0;0\n;10;0\n;10;5\n;0;5", 25.4)]
    [InlineData("0 cm 0 cm\n10 cm 0 cm\n10 cm 5 cm\n0 cm 5 cm", 10)]
    [InlineData("Units: in\ny;z\n" + Rectangle, 25.4)]
    [InlineData("Units: \"\ny;z\n" + Rectangle, 25.4)]
    [InlineData("# units = kN, cm\n" + Rectangle, 10)]
    [InlineData("All dimensions in inches\n" + Rectangle, 25.4)]
    [InlineData("Träger 3, alle Maße in cm\n" + Rectangle, 10)]
    [InlineData("Cotes en pouces\n" + Rectangle, 25.4)]
    [InlineData("Winkel [cm]\ny;z\n" + Rectangle, 10)]
    [InlineData("Einheit;cm\ny;z\n" + Rectangle, 10)]
    [InlineData("y;z\n" + Rectangle + "Unité;cm", 10)]
    [InlineData("Querschnitt in cm\n" + Rectangle, 10)]
    [InlineData("y\";z\"\n" + Rectangle, 25.4)]
    [InlineData("y;z;unit\n0;0;\"\n10;0;\"\n10;5;\"\n0;5;\"\n", 25.4)]
    [InlineData("Querschnitt M 1:10, alle Werte um 90° gedreht\n" + Rectangle, 1)]
    [InlineData("Dimensions in the drawing\n" + Rectangle, 1)]
    [InlineData("# points in order\n0 0\n10 0\n10 5\n0 5", 1)]
    [InlineData("Koordinaten in cm\n0 0\n10 0\n10 5\n0 5", 10)]
    public void The_unit_is_read_in_any_usual_spelling(string text, double millimetres)
    {
        var imported = Imports.Read(text);
        Close.Relative(50 * millimetres * millimetres, imported.Area(), 1e-12);
        Assert.Empty(imported.Warnings);
    }

    [Theory]
    [InlineData("y;z;t\n75;100;10\n0;100;6\n0;-100;10\n75;-100", 2700)]
    [InlineData("y;z;t\n75;100;10\n\n0;100;6\n0;-100;10\n75;-100", 2700)]
    [InlineData("y;z;Dicke\n75;100;0\n0;100;10\n0;-100;6\n75;-100;10", 2700)]
    [InlineData("épaisseur [mm];y [cm];z [cm]\n10;7,5;10\n6;0;10\n10;0;-10\n;7,5;-10", 2700)]
    [InlineData("y;z;Wall thickness\n0;0;5\n100;0\n100;50\n0;50\n0;0", 1500)]
    [InlineData("y;z;t\n-50;0;10\n50;0\n\n0;0;6\n0;-105", 1600)]
    [InlineData("y;z;t\n-50;0;10\n50;0;0\n0;0;6\n0;-105", 1600)]
    [InlineData("y;z;r\n0;0;20\n100;0;20\n100;50;20\n0;50;20", 5000 - 400 * (4 - Math.PI))]
    [InlineData("Rayon [cm];y [mm];z [mm]\n2;0;0\n;100;0\n0;100;50\n;0;50\n2;0;0", 5000 - 100 * (4 - Math.PI))]
    [InlineData(
        "Typ;y;z;Radius\naussen;0;0\naussen;100;0\naussen;100;50\naussen;0;50\nLoch;50;25;10",
        5000 - 100 * Math.PI)]
    public void Thicknesses_make_a_midline_and_radii_round_the_corners(string text, double area)
    {
        var imported = Imports.Read(text);
        Close.Relative(area, imported.Area(), 1e-12);
        Assert.Empty(imported.Warnings);
    }

    [Theory]
    [InlineData("Typ", "aussen", "Loch")]
    [InlineData("type", "Outer", "Inner")]
    [InlineData("nature", "extérieur", "trou")]
    [InlineData("Bemerkung", "", "Öffnung")]
    [InlineData("hole", "0", "1")]
    [InlineData("is_hole", "FALSE", "TRUE")]
    [InlineData("Loch", "nein", "ja")]
    [InlineData("Trou", "", "x")]
    [InlineData("Kontur", "außen", "innen")]
    public void A_column_marks_the_hole(string title, string outer, string inner)
    {
        var imported = Imports.Read(Tube(title, outer, inner));
        Close.Relative(2600, imported.Area(), 1e-12);
        Assert.Empty(imported.Warnings);
    }

    [Theory]
    [InlineData(
        "y;z;Typ\n0;0;aussen\n100;0\n100;50\n0;50\n"
            + "10;10;Loch\n10;40\n40;40\n40;10\n60;10;Loch\n60;40\n90;40\n90;10",
        3200)]
    [InlineData("Outline\n0;0\n100;0\n100;50\n0;50\nHole 1\n10;10\n10;40\n90;40\n90;10", 2600)]
    [InlineData(Numbered + "Schwerpunkt;50;25", 5000)]
    [InlineData(Numbered + "\nCentre de gravité;50;25\nAire;5000\nShear centre;50;25", 5000)]
    [InlineData("y;z\n0;0\n100;0\n100;50\n0;50\nCentroid;50;25", 5000)]
    [InlineData(Numbered + "Ende;0;0", 5000)]
    [InlineData("Punkt;y;z\nunten links;0;0\nunten rechts;100;0\noben rechts;100;50\noben links;0;50", 5000)]
    public void Headings_and_results_are_understood(string text, double area)
    {
        var imported = Imports.Read(text);
        Close.Relative(area, imported.Area(), 1e-12);
        Assert.Empty(imported.Warnings);
    }

    [Theory]
    [InlineData(Numbered + "S;50;25", 5000, "left-out", "'S 50 25' in line 6")]
    [InlineData(Numbered + "Min;0;0\nMax;120;70\nIy;1041667", 5000, "left-out", "'Iy 1041667' in line 8")]
    [InlineData("P;y;z\nA;0;0\nB;100;0\nC;100;50\nD;0;50\nS;50;25", 5000, "left-out", "line 6")]
    [InlineData(Numbered + "S;50;25\nM;50;25\nm;39;25", 5000, "left-out", "'M 50 25' in line 7")]
    [InlineData("Coordinates of the column foot\n" + Rectangle, 50, "assumed", "ft in line 1")]
    [InlineData("t = 2\n" + Rectangle, 50, "left-out", "'t = 2' in line 1")]
    [InlineData("y;z\n" + Rectangle + "Dicke;2", 50, "left-out", "'Dicke 2'")]
    [InlineData("y;z;d\n0;0;2\n10;0;2\n10;5;2\n0;5;2", 50, "left-out", "column 3 ('d')")]
    [InlineData("0;0;2\n10;0;2\n10;5;2\n0;5;2", 50, "left-out", "column 3")]
    [InlineData("t;x;y\n0;0;0\n1;5;0\n2;10;0\n3;10;5\n4;5;5\n5;0;5", 50, "left-out", "column 1 ('t')")]
    [InlineData("y [px];z [px]\n" + Rectangle, 50, "assumed", "'y [px]'")]
    [InlineData("Units: cubits\n" + Rectangle, 50, "assumed", "not understood")]
    [InlineData("Units: in\ny [mm];z [mm]\n" + Rectangle, 50, "assumed", "in in line 1")]
    [InlineData("y;z;t\n75;100;10\n0;100;6\n0;-100;10\n75;-100;10", 2700, "assumed", "is not used: line 5")]
    [InlineData("y;z;t\n-50;0;10\n50;0;10\n\n0;0;10\n0;-105", 2000, "assumed", "is not used: line 3")]
    [InlineData("y;z;Note\n0;0\n100;0\n100;50\n0;50\n50;25;centroid", 5000, "left-out", "'50 25 centroid' in line 6")]
    [InlineData("y;z;Nr\n0;0;1\n100;0;2\n100;50;3\n0;50;4\n50;25;S", 5000, "left-out", "line 6")]
    [InlineData(Numbered + "Max;100;50", 5000, "left-out", "line 6")]
    [InlineData("y;z;Note\n0;0\n10;0;hole starts here\n10;5\n0;5", 50, "assumed", "whatever their remarks say")]
    [InlineData(Numbered + "1;10;10\n2;10;40\n3;90;40\n4;90;10", 2600, "assumed", "taken as a hole")]
    public void What_is_not_understood_is_named(string text, double area, string code, string mention)
    {
        var imported = Imports.Read(text);
        Close.Relative(area, imported.Area(), 1e-12);
        imported.AssertWarns(code, mention);
    }

    [Fact]
    public void An_unknown_column_that_changes_between_loops_may_end_one()
    {
        var imported = Imports.Read(Tube("Sorte", "a", "b"));
        Close.Relative(2600, imported.Area(), 1e-12);
        imported.AssertWarns("left-out", "'Sorte'");
    }

    [Theory]
    [InlineData("y;z;Typ\n0;0;aussen\n9;0;aussen\n0;9;aussen\n20;0;Loch\n25;0;Loch\n20;5;Loch", "(line 5) do not")]
    [InlineData("y;z;r\n0;0;40\n100;0;40\n100;50;40\n0;50;40", "radii do not fit")]
    [InlineData("y;z;r\n0;0;-4\n100;0\n100;50", "Line 2: '-4' is negative")]
    [InlineData("y;z;t;r\n0;0;2\n100;0;2;5\n100;50", "Line 3: A midline with thicknesses cannot have arcs")]
    [InlineData("y;z;unit\n0;0;cm\n10;0;mm\n10;5;cm", "mixes the units")]
    public void A_contradiction_is_refused(string text, string mention) => Imports.AssertRefused(text, mention);

    private static string Tube(string title, string outer, string inner) =>
        $"y;z;{title}\n0;0;{outer}\n100;0;{outer}\n100;50;{outer}\n0;50;{outer}\n"
        + $"10;10;{inner}\n10;40;{inner}\n90;40;{inner}\n90;10;{inner}\n";
}
