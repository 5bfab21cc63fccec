using static BaustatikFem.IO.Dxf;

namespace BaustatikFem.IO;

/// <summary>Outlines that cross by microns. All are 100 mm wide, so the joining distance is 0.01 mm.</summary>
public class SelfCrossingTests
{
    private static readonly PointYZ[] Overshoot = [(0, 0), (100.002, 0), (100, -0.002), (100, 10), (0, 10)];

    public static TheoryData<string, double, int> Slivers => new()
    {
        { Polygon(Overshoot), 1000, 1 },
        { Lines([.. Overshoot, (0, 0)]), 1000, 1 },
        { Polygon((0, 0), (100, 0), (100.002, 0), (100, -0.002), (100, 0), (100, 10), (0, 10)), 1000, 1 },
        { Rectangle(0, -20, 100, 30) + Polygon((10, 0), (90.002, 0), (90, -0.002), (90, 10), (10, 10)), 4200, 1 },

        // A half circle dips 3 µm through the opposite edge, and cuts the section in two.
        {
            "0 LWPOLYLINE 70 1 10 0 20 0 10 100 20 0 10 100 20 10 10 60.003 20 10 42 -1 10 39.997 20 10 10 0 20 10",
            1000 - Math.PI / 2 * 10.003 * 10.003,
            2
        },

        // A quarter circle that should be tangent to the line before it leaves a cusp that crosses that line.
        { "0 LWPOLYLINE 70 1 10 0 20 0 10 100 20 0 42 -0.4143 10 0 20 100", 10_000 - 2500 * Math.PI - 0.6, 1 },

        // The lips of a slit tube overlap by 2 µm, and close its cell.
        {
            Polygon(
                (0, 0), (50, 0), (50.002, 5), (50, 10), (10, 10), (10, 90), (90, 90), (90, 10), (50.001, 10),
                (50.001, 0), (100, 0), (100, 100), (0, 100)),
            3600,
            1
        },
    };

    [Theory]
    [MemberData(nameof(Slivers))]
    public void A_crossing_within_the_joining_distance_is_repaired(string entities, double area, int parts)
    {
        var imported = Read(entities);
        Close.Relative(area, imported.Area(), 1e-4);
        Assert.Equal(parts, imported.Section.Geometry.PartCount);
        Assert.Contains(imported.Warnings, warning => warning.Code == "repaired");
    }

    [Theory]
    [InlineData("0;0\n100.002;0\n100;-0.002\n100;10\n0;10\n0.0;5")]
    [InlineData("POLYGON ((0 0, 100.002 0, 100 -0.002, 100 10, 0 10, 0 0))")]
    public void So_it_is_in_other_formats(string text)
    {
        var imported = Imports.Read(text);
        Close.Relative(1000, imported.Area(), 1e-12);
        imported.AssertWarns("repaired", "at (100, 0) mm");
    }

    [Fact]
    public void A_wider_crossing_is_refused_with_file_layer_and_place()
    {
        string drawing = Drawing(Polygon((0, 0), (100.5, 0), (100, -0.5), (100, 10), (0, 10)) + "8 GASKET");
        Imports.AssertRefused(drawing, "sample: At (100, 0) mm, the outline on layer 'GASKET' crosses itself");
        Close.Relative(1000, Imports.Read(drawing, new() { JoinDistance = 0.6 }).Area(), 1e-12);
    }

    [Fact]
    public void A_figure_of_eight_is_refused_also_if_it_crosses_at_a_vertex() => Imports.AssertRefused(
        Drawing(Polygon((0, 0), (50, 25), (100, 50), (100, 0), (50, 25), (0, 50))),
        "At (50, 25) mm, the outline on layer '0' crosses itself");

    [Fact]
    public void A_hole_that_sticks_out_by_microns_stays_a_hole() =>
        Close.Relative(10_000 - 100 * Math.PI, Read(Rectangle(0, 0, 100, 100) + Circle(50, 9.995, 10)).Area(), 1e-6);

    [Fact]
    public void An_island_that_reaches_into_the_wall_by_microns_stays_material() => Close.Relative(
        3600 + 100 * Math.PI,
        Read(Rectangle(0, 0, 100, 100) + Rectangle(10, 10, 90, 90) + Circle(50, 19.995, 10)).Area(),
        1e-5);

    [Fact]
    public void Clouds_of_vertices_at_the_corners_leave_the_area_as_it_is()
    {
        Random random = new(12);
        PointYZ Near(PointYZ corner) => corner + 0.004 * new PointYZ(random.NextDouble(), random.NextDouble());
        PointYZ[] angle = [(0, 0), (100, 0), (100, 10), (10, 10), (10, 60), (0, 60)];
        for (int trial = 0; trial < 300; trial++)
        {
            var corners = angle.SelectMany(corner => Enumerable.Repeat(corner, random.Next(1, 6))).Select(Near);

            // Each edge moves by less than 0.004 mm, and the perimeter is 320 mm.
            Close.Absolute(1500, Read(Polygon([.. corners])).Area(), 0.004 * 320);
        }
    }
}
