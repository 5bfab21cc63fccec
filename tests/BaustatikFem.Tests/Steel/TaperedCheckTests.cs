using static BaustatikFem.CheckedMembers;

namespace BaustatikFem;

/// <summary>Tapered members, against closed forms and against prismatic members.</summary>
public class TaperedCheckTests
{
    private static readonly SectionResult Shallow = Girder(300), Deep = Girder(600);

    private static SectionResult Girder(double height) => Profile.ISection(height, 200, 10, 14).Analyse();

    private static Frame Tapered(SectionResult start, SectionResult end, double length)
    {
        var frame = Span(start, length);
        return frame with { Members = [frame.Members[0] with { EndSection = end }] };
    }

    // Timoshenko and Gere: a cone on hinges buckles at π²·E·√(I1·I2)/L². Its thin end yields first.
    [Fact]
    public void A_cone_has_the_slenderness_of_its_critical_load_and_its_thin_end()
    {
        SectionResult thin = Profile.Circle(20).Analyse(), thick = Profile.Circle(40).Analyse();
        double critical = Euler(Math.Sqrt(thin.SecondMomentY * thick.SecondMomentY), 1000), squash = thin.Area * 235;
        double expected = 2e4 / (Chi(Math.Sqrt(squash / critical), 0.49) * squash);
        Close.Relative(expected, Tapered(thin, thick, 1000).Check(Push(2e4)).Utilisation, 1e-3);
        Close.Relative(expected, Tapered(thick, thin, 1000).Check(Push(2e4)).Utilisation, 1e-3);
    }

    [Fact]
    public void The_governing_section_is_not_where_the_moment_is_largest()
    {
        double Ratio(double t) => 30 * 6000.0 * 6000 * t * (1 - t) / 2 / 235
            / (200 * 14 * (286 + 300 * t) + 10 * Math.Pow(272 + 300 * t, 2) / 4);
        double largest = Enumerable.Range(0, 1000).Max(i => Ratio(i / 1000.0));
        Close.Relative(largest, Tapered(Shallow, Deep, 6000).Check(Down(30)).Ratio("Section in bending"), 4e-3);
    }

    [Fact]
    public void A_slight_taper_gives_the_utilisation_of_the_prismatic_member()
    {
        Load[][] cases = [[Push(5e5)], [Down(20)], [new LineLoad("m", (0, 0, -20)) { At = (20, 0) }]];
        var slight = Tapered(Shallow, Girder(300.1), 5000);
        Assert.All(cases, loads => Close.Relative(
            Span(Shallow, 5000).Check(loads).Utilisation!.Value, slight.Check(loads).Utilisation, 2e-3));
    }

    // The shear is largest at the support, q·L/2 on the web of 272 × 10, and zero where the moment governs.
    [Fact]
    public void A_prismatic_member_beside_a_taper_has_each_ratio_at_its_own_worst_place()
    {
        var whole = Span(Shallow, 6000);
        var member = whole.Members[0];
        var frame = whole with
        {
            Nodes = [.. whole.Nodes, new("C", (5000, 0, 0))],
            Members = [member with { To = "C" }, member with { Name = "n", From = "C", EndSection = Girder(400) }],
        };
        var checks = frame.CheckAll([Down(15), new LineLoad("n", (0, 0, -15))]);
        Close.Relative(
            45e3 / (2720 * 235 / Math.Sqrt(3)), checks["m"].Ratios.Single(step => step.Title == "Shear along z").Value,
            1e-6);
        Assert.DoesNotContain(checks["n"].Warnings, warning => warning.Code == WarningCodes.LocalBucklingUnknown);
    }

    [Fact]
    public void Neither_direction_nor_division_changes_the_utilisation()
    {
        Load[] loads = [Push(3e5), Down(15)];
        var whole = Tapered(Shallow, Deep, 6000);
        double expected = whole.Check(loads).Utilisation!.Value;
        Close.Relative(expected, Tapered(Deep, Shallow, 6000).Check(loads).Utilisation, 2e-3);

        var (member, middle) = (whole.Members[0], Girder(450));
        var divided = whole with
        {
            Nodes = [.. whole.Nodes, new("C", (3000, 0, 0))],
            Members =
            [
                member with { To = "C", EndSection = middle }, member with { Name = "n", From = "C", Section = middle },
            ],
        };
        var checks = divided.CheckAll([.. loads, new LineLoad("n", (0, 0, -15))]);
        Assert.All(checks.Values, check => Close.Relative(expected, check.Utilisation, 5e-3));
    }

    // Under a uniform moment the web carries the shear M·h′/h that the inclined flanges leave.
    [Fact]
    public void Inclined_flanges_load_the_web()
    {
        double Shear(params Load[] loads) => Tapered(Shallow, Deep, 2000).Check(loads).Ratio("Shear along z");
        double resistance = 272 * 10 * 235 / Math.Sqrt(3);
        Close.Relative(5e7 * 0.15 / 286 / resistance, Shear(EndMoments(5e7)), 1e-6);

        // Where the moment falls from the shallow end, both parts add up.
        Close.Relative(
            (5e7 / 2000 + 5e7 * 0.15 / 286) / resistance, Shear(new NodeLoad("A", Moment: (0, 5e7, 0))), 1e-6);
    }

    [Fact]
    public void What_the_method_does_not_cover_gets_no_utilisation()
    {
        Tapered(Shallow, Deep, 700).Check(Down(1)).AssertRefuses("inclined");
        Tapered(Shallow, Deep, 6000).Check(new CheckOptions { BucklingLengthZ = 3000 }, Push(1e5))
            .AssertRefuses("tapered");
        Tapered(Profile.Rectangle(30, 20).Analyse(), Profile.Rectangle(15, 20).Analyse(), 1000).Check(Push(1e3))
            .AssertRefuses("principal axes");
    }
}
