using static BaustatikFem.IO.Dxf;

namespace BaustatikFem.IO;

/// <summary>
/// Exploded dimensions and other open lines beside a rectangle of 200 × 300, and gaps that resemble them.
/// </summary>
public class DxfAnnotationTests
{
    private static readonly string Extensions = Line(0, -5, 0, -45) + Line(200, -5, 200, -45);
    private static readonly string Touching = Line(0, 0, 0, -45) + Line(200, 0, 200, -45);
    private static readonly string Flush = Line(0, 0, 0, -40) + Line(200, 0, 200, -40);
    private static readonly string DimensionLine = Line(0, -40, 200, -40), Shortened = Line(9, -40, 191, -40);
    private static readonly string Ticks = Line(-3, -43, 3, -37) + Line(197, -43, 203, -37);
    private static readonly string Dots = Circle(0, -40, 2) + Circle(200, -40, 2);

    private static readonly string OpenArrows =
        Lines((9, -38), (0, -40), (9, -42)) + Lines((191, -38), (200, -40), (191, -42));

    private static readonly string ClosedArrows =
        Polygon((9, -38), (0, -40), (9, -42)) + Polygon((191, -38), (200, -40), (191, -42));

    private static readonly string FilledArrows =
        " 0 SOLID 10 9 20 -38 11 9 21 -42 12 0 22 -40 13 0 23 -40 0 SOLID 10 191 20 -38 11 191 21 -42 12 200 22 -40 ";

    public static TheoryData<string> Annotations =>
    [
        Extensions + DimensionLine + OpenArrows,
        Extensions + DimensionLine + ClosedArrows,
        Extensions + Shortened + ClosedArrows,
        Extensions + DimensionLine + OpenArrows + Line(9, -38, 9, -42) + Line(191, -38, 191, -42),
        Extensions + Shortened + FilledArrows,
        Extensions + DimensionLine + Ticks,
        Extensions + Line(-5, -40, 205, -40) + Ticks,
        Extensions + DimensionLine + Dots,
        Extensions + DimensionLine,
        Extensions + Line(0, -40, 80, -40) + Line(120, -40, 200, -40) + OpenArrows,
        Extensions + Extensions + DimensionLine + DimensionLine + Ticks,
        Touching + DimensionLine + OpenArrows,
        Touching + DimensionLine + Ticks,
        Touching + DimensionLine + Dots,
        Flush + DimensionLine + OpenArrows,
        Flush + DimensionLine + FilledArrows,
        Line(0, -5, 0, -40) + Line(200, -5, 200, -40) + DimensionLine + Ticks,
        Line(0, 330, 200, 330) + Line(0, 335, 200, 335),
        Line(0, -10, 200, -10) + Line(0, -12, 200, -12) + Line(0, -14, 200, -14),
        Lines((200, 150), (260, 200), (320, 200)),
        Lines((200, 150), (260, 150), (290, 200)) + Polygon((200, 150), (209, 152), (209, 148)),
        Line(0, 150, 200, 150) + Lines((9, 152), (0, 150), (9, 148)) + Lines((191, 152), (200, 150), (191, 148)),
        Lines((-20, 400), (90, 400), (95, 410), (105, 390), (110, 400), (220, 400)),
        Arc(0, 0, 60, 180, 270),
    ];

    public static TheoryData<string> Gaps =>
    [
        Lines((-50, -50), (250, -50), (250, 350), (-50, 350), (-50, -49)),
        Lines((-50, -50), (250, -50), (250, 350), (-50, 350)),
        Lines((-50, -50), (250, -50), (250, 350)),
        Lines((50, 50), (150, 50), (150, 250)) + Lines((149, 250), (50, 250), (50, 51)),
        Arc(100, 150, 40, 0, 350),
        Lines((90, 300), (90, 400), (110, 400), (110, 300.5)),
        Lines((90, 300), (90, 400), (99, 400)) + Lines((100, 400), (110, 400), (110, 300)),
        Lines((300, 0), (320, 0), (320, 20), (300, 20), (300, 1)),
        Rectangle(0, 400, 200, 420) + Line(90, 300, 90, 400) + Line(110, 300, 110, 399),
        Lines((50, 50), (150, 50), (150, 250), (50, 250), (50, 51)) + Extensions + DimensionLine + OpenArrows,
    ];

    [Theory]
    [MemberData(nameof(Annotations))]
    public void Open_lines_are_left_out_with_a_warning(string annotation) => Assert.All(
        [Rectangle(0, 0, 200, 300), LooseRectangle(0, 0, 200, 300)],
        section =>
        {
            var imported = Read(annotation + section);
            Close.Relative(60_000, imported.Area(), 1e-12);
            imported.AssertWarns("left-out", "on layer '0'");
            Assert.All(imported.Warnings, warning => Assert.Equal("left-out", warning.Code));
        });

    [Theory]
    [MemberData(nameof(Gaps))]
    public void A_gap_in_another_outline_is_still_refused(string broken) =>
        Imports.AssertRefused(Drawing(Rectangle(0, 0, 200, 300) + broken), "is open");

    [Fact]
    public void The_refusal_names_the_gap_and_not_the_dimension() => Imports.AssertRefused(
        Drawing(Touching + DimensionLine + Ticks + Circle(100, 100, 20)
            + Lines((100, 0), (200, 0), (200, 300), (0, 300), (0, 0), (99, 0))),
        "gap of 1 mm");

    [Fact]
    public void A_bar_at_the_end_of_a_leader_stays() => Close.Relative(
        60_000 - 25 * Math.PI,
        Read(Rectangle(0, 0, 200, 300) + Circle(170, 30, 5) + Lines((170, 30), (260, 80), (300, 80))).Area(),
        1e-12);

    [Fact]
    public void A_loop_without_area_is_left_out() =>
        Read(Rectangle(0, 0, 200, 300) + Polygon((0, 400), (50, 400), (90, 400)))
            .AssertWarns("left-out", "without area");
}
