using static BaustatikFem.IO.Dxf;

namespace BaustatikFem.IO;

/// <summary>Each kind of entity against the closed form of the area that it bounds.</summary>
public class DxfEntityTests
{
    private const double Curved = 2e-6;
    private static readonly string HalfDisc = Block("HALF", Arc(5, 0, 2, 0, 180) + Line(3, 0, 7, 0));

    [Theory]
    [InlineData("0 LWPOLYLINE 90 4 70 1 10 0 20 0 10 10 20 0 10 10 20 10 10 0 20 10 42 1")]
    [InlineData("0 LWPOLYLINE 10 0 20 0 10 10 20 0 10 10 20 10 10 0 20 10 42 1 10 0 20 0")]
    [InlineData("0 POLYLINE 70 1 0 VERTEX 10 0 20 0 0 VERTEX 10 10 20 0 "
        + "0 VERTEX 10 10 20 10 0 VERTEX 10 0 20 10 42 1 0 SEQEND")]
    [InlineData("0 LWPOLYLINE 10 0 20 0 10 10 20 0 10 10 20 10 10 0 20 10 0 ARC 10 0 20 5 40 5 50 90 51 -90")]
    public void A_square_with_a_half_circle_keeps_its_arc(string entities) =>
        Close.Relative(100 + 12.5 * Math.PI, Read(entities).Area(), 1e-12);

    [Theory]
    [InlineData("0 ARC 10 5 20 0 40 2 50 0 51 180 230 -1 0 LINE 10 -3 20 0 11 -7 21 0")]
    [InlineData("0 LWPOLYLINE 70 1 10 3 20 0 10 7 20 0 42 1 210 0 220 0 230 -1")]
    [InlineData("0 ELLIPSE 10 -5 20 0 11 -2 21 0 40 1 41 0 42 3.141592653589793 230 -1 0 LINE 10 -3 20 0 11 -7 21 0")]
    [InlineData("0 INSERT 2 HALF 41 -1")]
    [InlineData("0 INSERT 2 half 230 -1")]
    [InlineData("0 INSERT 2 HALF 42 -1 50 180")]
    public void Mirroring_and_a_flipped_normal_put_a_half_disc_on_the_left(string entities) =>
        Close.Absolute(new PointYZ(-5, 8 / (3 * Math.PI)), Read(entities, HalfDisc).Section.Geometry.Centroid, 1e-6);

    [Theory]
    [InlineData("0 ELLIPSE 10 3 20 4 11 24 21 18 40 0.5 41 0 42 6.283185")]
    [InlineData("0 ELLIPSE 10 3 20 4 11 24 21 18 40 0.5 41 0 42 6.2832")]
    [InlineData("0 INSERT 2 DISC 41 30 42 -15 50 20")]
    public void An_ellipse_stays_a_curve(string entities)
    {
        var imported = Read(entities, Block("DISC", Circle(0, 0, 1)));
        Close.Relative(Math.PI * 30 * 15, imported.Area(), Curved);
        Assert.True(imported.Section.Regions[0].Outline.HasCurves);
    }

    [Fact]
    public void Weights_make_a_spline_a_quarter_circle()
    {
        string spline = "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 0.7071067811865476 41 1" + Points(
            10, (10, 0), (10, 10), (0, 10));
        Close.Relative(25 * Math.PI, Read(spline + Lines((10, 0), (0, 0), (0, 10))).Area(), Curved);
    }

    [Theory]
    [InlineData("40 0 40 1 40 2 40 3 40 4 40 5 40 6 40 7 40 8", 6)]
    [InlineData("40 0 40 1 40 2 40 3 40 4", 4)]
    [InlineData("", 4)]
    public void A_periodic_quadratic_spline_fills_five_sixths_of_its_square(string knots, int controls)
    {
        // Archimedes: each parabola takes two thirds of its corner's triangle.
        PointYZ[] square = [(0, 0), (6, 0), (6, 6), (0, 6), (0, 0), (6, 0)];
        Close.Relative(30, Read($"0 SPLINE 70 3 71 2 {knots}" + Points(10, square[..controls])).Area(), Curved);
    }

    [Fact]
    public void A_spline_by_fit_points_is_interpolated_and_reported()
    {
        var circle = Read("0 SPLINE 70 1 71 3"
            + Points(11, [.. Enumerable.Range(0, 36).Select(i => 10 * PointYZ.Polar(i * Math.PI / 18))]));
        Close.Relative(100 * Math.PI, circle.Area(), 1e-5);
        circle.AssertWarns("assumed", "spline");

        // Hermite's cubic that leaves and meets a chord L at right angles encloses ∫L·t(1 − t)·6L·t(1 − t) dt = L²/5.
        var arch = Read("0 SPLINE 71 3 12 0 22 1 13 0 23 -1" + Points(11, (0, 0), (10, 0)) + Line(0, 0, 10, 0));
        Close.Relative(20, arch.Area(), Curved);
    }

    [Fact]
    public void The_frame_of_a_spline_fit_polyline_is_no_part_of_it() => Close.Relative(50, Read(
        "0 POLYLINE 70 5 0 VERTEX 10 -9 20 -9 70 16 0 VERTEX 10 0 20 0 70 8 0 VERTEX 10 10 20 0 70 8 "
        + "0 VERTEX 10 0 20 10 70 8 0 VERTEX 10 30 20 30 70 16 0 SEQEND").Area(), 1e-12);

    [Fact]
    public void Nested_blocks_take_base_point_scale_and_rotation_in_order()
    {
        string blocks = Block("INNER", "10 1 20 1" + Rectangle(1, 1, 3, 2)) + Block(
            "OUTER", "0 INSERT 2 INNER 10 10 20 0 41 2 42 2 50 90");
        var geometry = Read("0 INSERT 2 OUTER 10 100 20 50 41 3 42 1", blocks).Section.Geometry;
        Close.Absolute(new PointYZ(124, 50), geometry.Min, 1e-12);
        Close.Absolute(new PointYZ(130, 54), geometry.Max, 1e-12);
    }

    [Fact]
    public void An_array_turns_with_its_block_but_does_not_scale()
    {
        var geometry = Read("0 INSERT 2 B 41 2 42 2 50 90 70 3 71 2 44 10 45 20", Block("B", Rectangle(0, 0, 1, 1)))
            .Section.Geometry;
        Close.Relative(24, geometry.Area, 1e-12);
        Close.Absolute(new PointYZ(-22, 0), geometry.Min, 1e-12);
        Close.Absolute(new PointYZ(0, 22), geometry.Max, 1e-12);
    }

    [Theory]
    [InlineData("0 REGION 8 A", "REGION at line")]
    [InlineData("0 POLYLINE 70 64 0 SEQEND", "cannot be read")]
    [InlineData("0 LINE 10 0 20 0 11 5 21 5 31 3", "rises by 3 mm")]
    [InlineData("0 CIRCLE 10 0 20 0 40 3 220 1 230 0", "rises by 6 mm")]
    [InlineData("0 LINE 10 0 20 0 11 5", "Group code 21 is missing")]
    [InlineData("0 LINE 10 0 20 0 11 5 21 5 10 7", "a second time")]
    [InlineData("0 CIRCLE 10 NaN 20 0 40 3", "'NaN' at line")]
    [InlineData("0 ARC 10 0 20 0 40 3 50 10 51 10", "circle or nothing")]
    [InlineData("0 LWPOLYLINE 90 2000000000 10 0 20 0", "states 2000000000 vertices")]
    [InlineData("0 SPLINE 71 3 40 0 10 0 20 0 10 1 20 0 10 1 20 1 10 0 20 1", "knots")]
    [InlineData("0 INSERT 2 XREF", "'XREF', which is not in the file")]
    [InlineData("0 INSERT 2 PING", "inserts itself")]
    [InlineData("0 INSERT 2 EMPTY 70 30000 71 30000", "more than a million")]
    public void What_cannot_be_read_is_refused(string entity, string mention) => Imports.AssertRefused(
        Drawing(
            Rectangle(-9, -9, 9, 9) + entity,
            Block("PING", "0 INSERT 2 PONG") + Block("PONG", "0 INSERT 2 PING") + Block("EMPTY", "")),
        mention);

    [Theory]
    [InlineData(40, 1, "more than 32 deep")]
    [InlineData(30, 10, "more than a million")]
    public void Nesting_has_limits(int depth, int inserts, string mention)
    {
        var blocks = Enumerable.Range(0, depth)
            .Select(i => Block($"B{i}", string.Concat(Enumerable.Repeat($" 0 INSERT 2 B{i + 1}", inserts))));
        Imports.AssertRefused(Drawing("0 INSERT 2 B0", string.Concat(blocks) + Block($"B{depth}", "")), mention);
    }

    [Theory]
    [InlineData("0 SOLID", "left-out", "SOLID")]
    [InlineData("0 ACAD_PROXY_ENTITY", "left-out", "ACAD_PROXY_ENTITY")]
    [InlineData("43 2", "left-out", "width")]
    [InlineData("0 CIRCLE 6 HIDDEN 10 0 20 0 40 2", "left-out", "Dashed")]
    [InlineData("0 LINE 10 -20 20 0 11 20 21 0", "left-out", "(-20, 0)")]
    [InlineData("0 LINE 10 -20 20 0 30 5 11 20 21 0 31 5", "assumed", "heights")]
    public void Geometry_is_never_passed_over_silently(string tags, string code, string mention)
    {
        var imported = Read(Rectangle(-5, -5, 5, 5) + tags);
        Close.Relative(100, imported.Area(), 1e-12);
        imported.AssertWarns(code, mention);
    }
}
