using static BaustatikFem.CheckedMembers;

namespace BaustatikFem;

/// <summary>Members at the edge of what a rule or the theory covers.</summary>
public class CheckRangeTests
{
    // Stress blocks with (1 − ρ)·fy in the web: it carries what it can of N, and the flanges the rest and M.
    [Theory]
    [InlineData(0.95, 0.3)]
    [InlineData(0.8, 0.5)]
    public void Shear_takes_from_the_web_what_it_would_carry_of_N(double shearShare, double axialShare)
    {
        var section = Profile.ISection(400, 200, 12, 14).Analyse();
        double web = 372 * 12, rho = Math.Pow(2 * shearShare - 1, 2), n = axialShare * section.Area * 235;
        double fromEachFlange = (n / 235 - (1 - rho) * web) / 2 / 200, left = 14 - fromEachFlange;
        double moment = 235 * 200 * left * (400 - left), length = 2 * moment / (shearShare * web * 235 / Math.Sqrt(3));

        var check = Span(section, length).Check([Push(-n), .. EndMoments(moment, -1)]);
        Assert.InRange(check.Ratio("axial force and bending"), 1, 1.03);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(28e6)]
    public void A_tiny_moment_about_y_leaves_the_web_in_compression(double aboutZ)
    {
        MemberCheck With(double aboutY) => Span("IPE 400", 1500).Check([Push(5e5), .. EndMoments(aboutY, 1, aboutZ)]);

        // Table 5.2: c/t = 38.5 lies between 38 and 42.
        Assert.Equal((3, 3), (With(0).SectionClass, With(1e4).SectionClass));
        Assert.InRange(With(1e4).Utilisation!.Value - With(0).Utilisation!.Value, 0, 0.01);
    }

    // (Ncr,z − N)·(Ncr,T − N) = N²·zs²/i0², with Ncr,z for the given length.
    [Theory]
    [InlineData(null)]
    [InlineData(2000.0)]
    [InlineData(3000.0)]
    public void A_tee_buckles_with_twist_whatever_length_is_given(double? given)
    {
        var s = Profile.Tee(120, 120, 13, 13, 13).Analyse();
        double offset = Math.Pow((s.ShearCentre!.Value - s.Centroid).Length, 2);
        double polar = (s.SecondMomentY + s.SecondMomentZ) / s.Area + offset, beta = 1 - offset / polar;
        double nz = Euler(s.SecondMomentZ, given ?? 2000);
        double nt = (81_000 * s.TorsionConstant + Euler(s.WarpingConstant!.Value, 2000)) / polar;
        double coupled = (nz + nt - Math.Sqrt(Math.Pow(nz + nt, 2) - 4 * beta * nz * nt)) / (2 * beta);

        var check = Span(s, 2000).Check(new CheckOptions { BucklingLengthZ = given }, Push(1e5));
        Close.Relative(coupled, check.Of(BucklingKind.FlexuralTorsional).CriticalValue, 1e-3);
        Close.Relative(nz, check.About("z").CriticalValue, 1e-3);
    }

    // hw/tw = 928 / 16.5 = 56.2, and 72ε/η is 60 in S235 and 48.8 in S355.
    [Fact]
    public void The_limit_for_shear_buckling_takes_the_recommended_eta()
    {
        Assert.Null(Span("HEA 1000", 4000).Check(Down(10)).ShearBucklingResistance);
        Assert.NotNull(Span("HEA 1000", 4000, Steel.S355).Check(Down(10)).ShearBucklingResistance);
    }

    [Theory]
    [InlineData("UPE 200", true)]
    [InlineData("IPE 200", false)]
    public void A_minor_moment_that_can_twist_a_section_is_warned_of(string name, bool isWarned) => Assert.Equal(
        isWarned, Span(name, 4000).Check(EndMoments(0, 1, 1e6)).Warnings.Any(w => w.Message.Contains("minor axis")));

    [Fact]
    public void A_forgotten_unit_gets_no_utilisation()
    {
        Span("HEB 200", 6).Check(Push(1.2e6)).AssertRefuses("shorter");
        Span("HEB 200", 6000).Check(new CheckOptions { BucklingLengthZ = 6 }, Push(1.2e6)).AssertRefuses("'LcrZ'");
        Span("HEB 200", 6000, new(210_000, 81e6, yieldStrength: 235)).Check(Down(5)).AssertRefuses("implausible");
    }

    [Fact]
    public void A_sagging_tie_and_a_separate_structure_leave_other_members_their_utilisation()
    {
        var bar = Span("HEA 200", 1).Members[0];
        var tie = new Member("tie", "A", "C", Profile.Circle(16).Analyse(), Steel.S235)
        {
            StartReleases = Freedoms.Ry,
            EndReleases = Freedoms.Ry,
        };
        var frame = new Frame(
            [
                new("A", default), new("B", (4000, 0, 2000)), new("C", (8000, 0, 0)), new("D", (0, 0, 5000)),
                new("E", (9000, 0, 5000)),
            ],
            [bar, bar with { Name = "n", From = "B", To = "C" }, tie, bar with { Name = "beam", From = "D", To = "E" }],
            [
                new("A", Freedoms.Translations), new("C", Freedoms.Uz), new("D", Freedoms.Translations),
                new("E", Freedoms.Translations),
            ])
        {
            Plane = FramePlane.XZ,
        };
        IReadOnlyDictionary<string, MemberCheck> Checks(bool isSecondOrder) => MemberCheck.Of(
            frame.Analyse(new LoadCase(
                "c", new SelfWeight(), new NodeLoad("B", (0, 0, -3e4)), new LineLoad("beam", (0, 0, -5)))
            {
                SecondOrder = isSecondOrder,
            }),
            DesignCode.Eurocode3,
            new() { IsHeldOutOfPlane = true });

        Assert.All(["m", "beam"], name => Assert.True(Checks(false)[name].Passes));
        Checks(false)["tie"].AssertRefuses("too large");
        Assert.True(Checks(true)["m"].Passes);
        Checks(true)["beam"].AssertRefuses("too large");
    }

    // The limit load of this von Mises truss is 54.25 kN.
    [Theory]
    [InlineData(5e3, false, true)]
    [InlineData(25e3, false, false)]
    [InlineData(65e3, false, false)]
    [InlineData(65e3, true, false)]
    public void A_shallow_truss_does_not_pass_near_its_limit_load(double load, bool isSecondOrder, bool passes)
    {
        var bar = Span("HEA 200", 1, Steel.S355).Members[0];
        var frame = new Frame(
            [new("A", default), new("B", (5000, 0, 250)), new("C", (10_000, 0, 0))],
            [bar with { EndReleases = Freedoms.Ry }, bar with { Name = "n", From = "B", To = "C" }],
            [new("A", Freedoms.Translations), new("C", Freedoms.Translations)])
        {
            Plane = FramePlane.XZ,
        };
        var result = frame.Analyse(new LoadCase("c", new NodeLoad("B", (0, 0, -load))) { SecondOrder = isSecondOrder });

        var check = MemberCheck.Of(result, DesignCode.Eurocode3, new() { IsHeldOutOfPlane = true })["m"];
        Assert.Equal(passes, check.Passes);
        Assert.Equal(passes, check.Utilisation is not null);
    }
}
