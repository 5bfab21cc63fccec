using static BaustatikFem.CheckedMembers;

namespace BaustatikFem;

/// <summary>A section is checked alike whether it is named, or drawn in any position.</summary>
public class OutlineCheckTests
{
    [Theory]
    [InlineData("IPE 400", 0, false)]
    [InlineData("IPE 400", 90, false)]
    [InlineData("IPE 400", 25, true)]
    [InlineData("HEB 200", -60, false)]
    [InlineData("UPE 200", 130, true)]
    [InlineData("L 200x100x10", 70, true)]
    [InlineData("SHS 200x5", 30, false)]
    [InlineData("RHS 300x100x6.3", 90, false)]
    public void A_turned_outline_in_a_member_that_is_turned_back_is_the_profile(
        string name, double degrees, bool mirrored)
    {
        var profile = Profile.Find(name);
        var placed = (mirrored ? profile.MirrorY() : profile).Rotate(degrees).Move(40, -70);
        var drawn = Span(new Section(placed.Regions).Analyse(), 3000, Steel.S355);
        drawn = drawn with { Members = [drawn.Members[0] with { Roll = -degrees }] };
        Load[] Loads(int side) => [Push(120 * profile.Geometry.Area), new LineLoad("m", (0, 0.3 * side, -4))];

        var (expected, found) = (Span(name, 3000, Steel.S355).Check(Loads(1)), drawn.Check(Loads(mirrored ? -1 : 1)));
        Assert.Equal(expected.SectionClass, found.SectionClass);
        Close.Relative(expected.EffectiveArea ?? 1, found.EffectiveArea ?? 1, 1e-6);
        Close.Relative(expected.Utilisation!.Value, found.Utilisation, 2e-3);
    }

    // In class 3 the corner governs: σ = M·(|cos β| + |sin β|)/Wel for a moment at the angle β to a wall.
    [Theory]
    [InlineData(30, 0)]
    [InlineData(30, 45)]
    [InlineData(52, 20)]
    public void A_turned_square_box_with_rounded_coordinates_keeps_the_axes_of_its_walls(double turn, double beta)
    {
        (double, double) Corner(double side, int i)
        {
            var (sin, cos) = Math.SinCos(double.DegreesToRadians(turn + 45 + 90 * i));
            double radius = side / Math.Sqrt(2);
            return (Math.Round(37.123 + radius * cos, 2), Math.Round(radius * sin - 11.456, 2));
        }

        Outline Square(double side) => new(Corner(side, 0), Corner(side, 1), Corner(side, 2), Corner(side, 3));
        var (aboutZ, aboutY) = Math.SinCos(double.DegreesToRadians(turn + beta));
        var check = Span(new Section(Square(300), Square(282)).Analyse(), 2000, Steel.S355)
            .Check(EndMoments(2e8 * aboutY, 1, 2e8 * aboutZ));

        double modulus = (Math.Pow(300, 4) - Math.Pow(282, 4)) / 12 / 150;
        var (across, along) = Math.SinCos(double.DegreesToRadians(beta));
        Assert.Equal(3, check.SectionClass);
        Close.Relative(2e8 * (along + across) / (modulus * 355), check.Utilisation, 2e-3);
    }

    [Fact]
    public void A_bare_outline_of_any_shape_has_its_class_and_effective_area()
    {
        Profile[] shapes =
        [
            Profile.ISection(600, 300, 6, 12), Profile.ISection(500, 250, 6, 10, 8, 160, 14),
            Profile.Tee(200, 160, 8, 9), Profile.Channel(300, 120, 5, 8), Profile.Zed(250, 100, 5, 7, 6),
            Profile.Angle(150, 90, 7),
            Profile.Cruciform(300, 240, 8, 9), Profile.Box(500, 300, 6, 8), Profile.ColdFormedChannel(150, 60, 2, 3),
            Profile.RectangularHollow(400, 200, 5, coldFormed: true), Profile.Tube(200, 4), Profile.Rectangle(90, 50),
        ];
        CheckOptions curves = new() { CurveY = BucklingCurve.C, CurveZ = BucklingCurve.C };
        Assert.All(shapes, shape =>
        {
            MemberCheck Of(Section section) => Span(section.Analyse(), 2000, Steel.S355).Check(curves, Push(2e4));
            var (named, drawn) = (Of(shape), Of(new Section(shape.MirrorY().Rotate(37).Move(10, 500).Regions)));
            Assert.Equal((named.SectionClass, named.YieldStrength), (drawn.SectionClass, drawn.YieldStrength));
            Close.Relative(named.EffectiveArea ?? 1, drawn.EffectiveArea ?? 1, 1e-6);
            Close.Relative(named.Utilisation!.Value, drawn.Utilisation, 2e-3);
        });
    }

    // A box with two cells. Its walls have the flat widths 392 (four) and 292 (three), all in uniform compression.
    [Fact]
    public void An_outline_that_is_no_profile_is_classified_by_its_walls()
    {
        var frame = Span(TwoCells().Analyse(), 6000, Steel.S355);
        var check = frame.Check(new CheckOptions { CurveY = BucklingCurve.B, CurveZ = BucklingCurve.B }, Push(1e6));
        static double Lost(double c) => c / 8 / (28.4 * Math.Sqrt(235.0 / 355) * 2) is var slenderness
            ? 8 * c * (1 - (slenderness - 0.22) / (slenderness * slenderness))
            : 0;
        Assert.True(check is { Passes: true, SectionClass: 4, YieldStrength: 355 });
        Close.Relative(808 * 308 - 2 * 392 * 292 - 4 * Lost(392) - 3 * Lost(292), check.EffectiveArea, 1e-6);

        // The three webs carry the shear, and its elastic peak is above their mean stress.
        Assert.InRange(frame.Check(Down(20)).Step("A_v,z") / (3 * 8 * 308), 0.5, 1);
    }

    [Fact]
    public void Stiffeners_and_folds_that_can_distort_are_refused()
    {
        static void AssertDistorts(params Plate[] plates) =>
            Span(Profile.FromPlates(plates).Analyse(), 3000).Check(Push(1e3)).AssertRefuses("distortional");
        static Plate[] Chain(params PointYZ[] points) =>
            [.. points.Zip(points.Skip(1), (from, to) => new Plate(from, to, 2))];

        // A hat, a box with a groove in one wall, and a girder with a flat and with a T-shaped longitudinal stiffener.
        AssertDistorts(Chain((-80, 0), (-50, 0), (-50, 80), (50, 80), (50, 0), (80, 0)));
        AssertDistorts(Chain((0, 0), (400, 0), (400, 200), (220, 200), (200, 180), (180, 200), (0, 200), (0, 0)));
        Plate[] girder = [.. Profile.ISection(800, 300, 6, 16).Midline!.Plates, new((0, 100), (120, 100), 6)];
        AssertDistorts(girder);
        AssertDistorts([.. girder, new((120, 60), (120, 140), 6)]);
    }

    [Fact]
    public void A_flange_with_two_stems_is_covered()
    {
        var section = Profile.FromPlates(
            new Plate((-200, 0), (200, 0), 12), new((-100, 0), (-100, -120), 12), new((100, 0), (100, -120), 12));
        Assert.True(Span(section.Analyse(), 3000).Check(Down(5)) is { Passes: true, SectionClass: 2 });
    }

    private static Section TwoCells()
    {
        static Outline Rectangle(double y, double width, double height) => new(
            (y - width / 2, -height / 2), (y + width / 2, -height / 2), (y + width / 2, height / 2),
            (y - width / 2, height / 2));
        return new(Rectangle(0, 808, 308), Rectangle(-200, 392, 292), Rectangle(200, 392, 292));
    }

    [Fact]
    public void Plates_get_their_class_and_are_asked_only_for_their_curves()
    {
        var plates = Profile.FromPlates(Profile.ISection(600, 300, 6, 12).Midline!.Plates).Analyse();
        var frame = Span(plates, 3000, Steel.S355);
        frame.Check(Push(5e5)).AssertRefuses("'curveY'");
        var check = frame.Check(new CheckOptions { CurveY = BucklingCurve.B, CurveZ = BucklingCurve.C }, Push(5e5));
        Assert.True(check.Passes);
        Close.Relative(8330, check.EffectiveArea, 1e-4);
    }
}
