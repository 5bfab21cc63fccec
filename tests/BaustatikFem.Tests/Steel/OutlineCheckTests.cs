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
