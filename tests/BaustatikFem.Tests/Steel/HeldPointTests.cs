using static BaustatikFem.CheckedMembers;

namespace BaustatikFem;

/// <summary>
/// Which supports hold a member's end. The note to Table B.3 of EN 1993-1-1 gives Cm = 0.9 to a member that sways.
/// </summary>
public class HeldPointTests
{
    private static readonly Frame Beam = Span("HEB 200", 4000, Steel.S355);

    [Fact]
    public void A_skew_support_holds_along_its_own_axes()
    {
        MemberCheck With(Support head) => (Beam with { Supports = [new("A", Freedoms.All), head] })
            .Check(Push(3e5), new NodeLoad("B", (0, 0, -1e4)));
        var turned = With(new("B", Freedoms.Uz) { Axes = new(X: (1, 0, 0), Z: (0, 1, 0)) });
        Close.Relative(0.9, turned.Step("C_my"), 1e-9);
        Close.Relative(With(new("B", Freedoms.Uy)).Utilisation!.Value, turned.Utilisation, 1e-4);
    }

    [Fact]
    public void An_end_on_a_soft_spring_sways()
    {
        var frame = Beam with
        {
            Members = [Beam.Members[0] with { EndSprings = new() { Uz = 1e-3 }, EndReleases = Freedoms.Ry }],
            Supports = [new("A", Freedoms.All), new("B", Freedoms.All & ~Freedoms.Ux)],
        };
        Assert.InRange(frame.Check(Push(3e5), Down(5)).Step("C_my"), 0.9, 1);
    }

    [Fact]
    public void The_tip_of_an_arm_on_a_pin_is_not_held()
    {
        var frame = Span("HEB 200", 6000, Steel.S355);
        frame = frame with { Members = [frame.Members[0] with { EndOffset = (-2500, 0, 0) }] };
        Close.Relative(0.9, frame.Check([Push(3e5), .. EndMoments(3e7, psi: 0)]).Step("C_my"), 1e-9);
    }

    // Table B.3 has Cm = 0.6 + 0.4·ψ for a linear diagram between held points.
    [Fact]
    public void An_arm_across_the_member_does_not_free_it_along_that_arm()
    {
        var frame = Beam with { Members = [Beam.Members[0] with { StartOffset = (0, 0, 50), EndOffset = (0, 0, 50) }] };
        Load[] loads = [Push(3e5), .. EndMoments(3e7, psi: 0)];
        var (check, member) = (frame.Check(loads), frame.Analyse(new LoadCase("c", loads)).Members["m"]);
        double[] ends = [.. new[] { member.Start.MomentY, member.End.MomentY }.OrderBy(Math.Abs)];
        Close.Relative(0.6 + 0.4 * ends[0] / ends[1], check.Step("C_my"), 1e-5);
    }
}
