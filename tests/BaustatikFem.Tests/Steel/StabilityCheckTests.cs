using static BaustatikFem.CheckedMembers;

namespace BaustatikFem;

/// <summary>Single members against the codes' formulas on closed-form critical values.</summary>
public class StabilityCheckTests
{
    [Theory]
    [InlineData("IPE 200", 235, "a", "b")]
    [InlineData("HEB 200", 355, "b", "c")]
    [InlineData("HEB 200", 460, "a", "a")]
    [InlineData("HEM 400", 460, "a0", "a0")]
    [InlineData("RHS 200x100x8", 235, "a", "a")]
    [InlineData("RHS 200x100x8 cold formed", 235, "c", "c")]
    [InlineData("UPE 200", 235, "c", "c")]
    public void Both_axes_get_Eulers_force_and_their_curve(string name, double fy, string curveY, string curveZ)
    {
        var check = Span(name, 5000, Steel.Grades.Single(grade => grade.YieldStrength == fy)).Check(Push(1e4));
        Assert.Equal((curveY, curveZ), (check.About("y").Curve.Letter(), check.About("z").Curve.Letter()));
        Close.Relative(Euler(Named(name).SecondMomentY, 5000), check.About("y").CriticalValue, 1e-4);
        Close.Relative(Euler(Named(name).SecondMomentZ, 5000), check.About("z").CriticalValue, 1e-4);
        Assert.All(check.Steps, step => Assert.False(string.IsNullOrEmpty(step.Clause)));
    }

    [Fact]
    public void A_short_angle_buckles_by_bending_and_twisting()
    {
        var s = Named("L 100x10");
        double offset = (s.ShearCentre!.Value - s.Centroid).LengthSquared;
        double polar = (s.SecondMomentY + s.SecondMomentZ) / s.Area + offset, beta = 1 - offset / polar;
        double bend = Euler(s.PrincipalAxes.Major, 500);
        double twist = (81_000 * s.TorsionConstant + Euler(s.WarpingConstant!.Value, 500)) / polar;
        double critical = (bend + twist - Math.Sqrt(Math.Pow(bend + twist, 2) - 4 * beta * bend * twist)) / (2 * beta);

        var check = Span(s, 500).Check(Push(1e5));
        Close.Relative(critical, check.Of(BucklingKind.FlexuralTorsional).CriticalValue, 2e-4);
        Close.Relative(Euler(s.PrincipalAxes.Minor, 500), check.About("v").CriticalValue, 2e-4);
        Close.Relative(Chi(Math.Sqrt(s.Area * 235 / critical), 0.34) * s.Area * 235, check.CompressionResistance, 2e-4);
    }

    [Fact]
    public void A_column_held_sideways_but_not_against_twist_buckles_by_twisting()
    {
        var s = Named("HEA 200");
        var check = Span(s, 3000, null, new LineRestraint(RestraintDirection.Y)).Check(Push(5e5));
        double critical = (81_000 * s.TorsionConstant + Euler(s.WarpingConstant!.Value, 3000))
            / ((s.SecondMomentY + s.SecondMomentZ) / s.Area);
        Assert.Equal("Torsional buckling", check.Governing!.Title);
        Close.Relative(Chi(Math.Sqrt(s.Area * 235 / critical), 0.49) * s.Area * 235, check.CompressionResistance, 1e-4);
    }

    [Theory]
    [InlineData(false, 0.34, 0.2, 1)]
    [InlineData(true, 0.21, 0.4, 1.05)]
    public void A_beam_buckles_laterally_by_its_code(bool isSia, double alpha, double plateau, double gamma)
    {
        var (s, frame) = (Named("IPE 330"), Span("IPE 330", 5000));
        double plastic = s.Geometry.PlasticModulusY!.Value * 235;
        var check = isSia ? frame.CheckBySia(EndMoments(5e7)) : frame.Check(EndMoments(5e7));
        double resistance = Chi(Math.Sqrt(plastic / UniformMcr(s, 5000)), alpha, plateau) * plastic / gamma;
        Close.Relative(resistance, check.BendingResistance, 1e-4);
        Close.Relative(5e7 / resistance, check.Utilisation, 1e-4);
    }

    // 6.3.2.3 with curve b. At λ̄ = 1, kc = 0.86 gives f = 1 − 0.07·0.92.
    [Theory]
    [InlineData(0.5, null, 0.96019)]
    [InlineData(1.0, null, 0.69967)]
    [InlineData(1.5, null, 0.42726)]
    [InlineData(3.0, null, 1 / 9.0)]
    [InlineData(1.0, 0.86, 0.69967 / 0.9356)]
    public void The_curve_for_rolled_sections(double slenderness, double? kc, double expected)
    {
        CheckOptions options = new() { LateralTorsionalMethod = LateralTorsionalMethod.Rolled, MomentCorrection = kc };
        var curve = Span("IPE 200", 3000).Check(options, Down(5)).Of(BucklingKind.LateralTorsional);
        Close.Absolute(expected, curve.ReductionAt(slenderness), 1e-5);
    }

    [Fact]
    public void Tension_does_not_help_against_lateral_buckling_and_load_height_harms()
    {
        var frame = Span("IPE 330", 5000);
        double plain = frame.Check(Down(15)).BendingResistance!.Value;
        Close.Relative(plain, frame.Check(Down(15), Push(-3e5)).BendingResistance, 1e-6);
        Assert.True(frame.Check(new LineLoad("m", (0, 0, -15)) { At = (0, 165) }).BendingResistance < 0.9 * plain);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Unequal_flanges_buckle_laterally_by_the_sign_of_the_moment(int sign)
    {
        var s = Profile.ISection(400, 200, 10, 16, bottomWidth: 120).Analyse();
        double lateral = Euler(s.SecondMomentZ, 6000), zj = -sign * s.MonosymmetryZ!.Value;
        double critical = lateral * zj + Math.Sqrt(Math.Pow(lateral * zj, 2) + Math.Pow(UniformMcr(s, 6000), 2));
        var found = Span(s, 6000).Check(EndMoments(sign * 3e7)).Of(BucklingKind.LateralTorsional);
        Close.Relative(critical, found.CriticalValue, 2e-4);
        Assert.Equal(BucklingCurve.D, found.Curve);
    }

    // Table B.3. The sag is what the load adds at mid-span, as a multiple of the moment at B.
    [Theory]
    [InlineData(0.5, 0, false, 0.8)]
    [InlineData(-1, 0, false, 0.4)]
    [InlineData(1, 1.5, false, 0.1 + 0.8 * 0.5)]
    [InlineData(1, 1.8, true, 0.8 * 0.8)]
    [InlineData(-0.5, 1, false, 0.15 + 0.8 * 0.75)]
    [InlineData(-0.5, 1, true, 0.1 + 0.8 * 0.75)]
    [InlineData(1, 3, false, 0.95 - 0.05 * 0.5)]
    [InlineData(1, -1, true, 0.9 + 0.1 * 0.5)]
    [InlineData(-0.25, 2.375, false, 0.95 - 0.05 * 0.5 * 0.5)]
    public void The_moment_factor_follows_the_diagram(double psi, double sag, bool isPoint, double expected)
    {
        Load load = isPoint ? new PointLoad("m", 2000, (0, 0, -sag * 1e4)) : Down(sag * 5);
        var check = Span("HEA 200", 4000).Check([Push(1e5), load, .. EndMoments(1e7, psi)]);
        Close.Absolute(expected, check.Step("C_my"), 1e-4);
    }

    [Fact]
    public void Other_diagrams_and_members_that_sway_get_no_relief()
    {
        Assert.Equal(1, Span("HEA 200", 4000).Check(Push(1e5), new PointLoad("m", 1000, (0, 0, -1e4))).Step("C_my"));
        Load tip = new NodeLoad("B", (-1e5, 0, -5e3));
        var cantilever = Cantilever("HEA 200", 3000);
        Assert.Equal((0.9, 1), (cantilever.Check(tip).Step("C_my"), cantilever.Check(tip).Step("C_mLT")));
        Assert.Equal(1, cantilever.CheckBySia(tip).Step("ω_y"));

        var braced = new CheckOptions { BucklingLengthZ = 2000 };
        Assert.Equal(1, Span("HEA 200", 4000).Check(braced, [Push(1e5), .. EndMoments(1e7, -1)]).Step("C_mLT"));
    }

    [Theory]
    [InlineData("HEB 200", 235, 1)]
    [InlineData("HEA 280", 355, 3)]
    [InlineData("RHS 200x100x8", 235, 1)]
    public void Compression_with_biaxial_bending_by_Annex_B(string name, double fy, int sectionClass)
    {
        var (s, isBox) = (Named(name), name[0] == 'R');
        var check = Span(name, 4000, fy == 235 ? Steel.S235 : Steel.S355)
            .Check([Push(2e5), .. EndMoments(2e7, 0.5, 5e6)]);
        double ny = 2e5 / check.About("y").Resistance, nz = 2e5 / check.About("z").Resistance;
        double ly = check.About("y").Slenderness, lz = check.About("z").Slenderness;
        double my = 2e7 / check.BendingResistance!.Value;
        double mz = 5e6 / fy / (sectionClass == 3 ? s.Geometry.ElasticModulusZ : s.Geometry.PlasticModulusZ!.Value);
        var (kyy, kzz, kzy, share) = sectionClass == 3
            ? (0.8 * (1 + 0.6 * ly * ny), 0.8 * (1 + 0.6 * lz * nz), 1 - 0.05 * lz * nz / 0.55, 1)
            : (0.8 * (1 + (ly - 0.2) * ny), 0.8 * (1 + (isBox ? 0.8 : 2 * lz - 0.6) * nz),
                1 - 0.1 * lz * nz / 0.55, 0.6);
        Assert.Equal(sectionClass, check.SectionClass);
        Close.Relative(ny + kyy * my + share * kzz * mz, check.Ratio("bending, buckling about y"), 1e-6);
        Close.Relative(nz + (isBox ? 0.6 * kyy : kzy) * my + kzz * mz, check.Ratio("bending, buckling about z"), 1e-6);
    }

    [Fact]
    public void Compression_with_biaxial_bending_by_SIA()
    {
        var s = Named("HEB 200");
        var check = Span(s, 4000).CheckBySia([Push(4e5), .. EndMoments(3e7, 0, 5e6)]);
        double minor = Euler(s.SecondMomentZ, 4000), squash = s.Area * 235;
        double expected = 4e5 / (Chi(Math.Sqrt(squash / minor), 0.49) * squash / 1.05)
            + 0.6 / (1 - 4e5 / Euler(s.SecondMomentY, 4000)) * 3e7 / check.BendingResistance!.Value
            + 0.6 / (1 - 4e5 / minor) * 5e6 / (s.Geometry.PlasticModulusZ!.Value * 235 / 1.05);
        Close.Relative(expected, check.Utilisation, 1e-4);
    }

    [Fact]
    public void Biaxial_bending_adds_to_lateral_torsional_buckling()
    {
        var check = Span("IPE 330", 5000).Check(EndMoments(5e7, 1, 5e6));
        double minor = 5e6 / (Named("IPE 330").Geometry.PlasticModulusZ!.Value * 235);
        Close.Relative(5e7 / check.BendingResistance!.Value + minor, check.Utilisation, 1e-6);
    }

    [Fact]
    public void Second_order_leaves_the_critical_values_as_they_are()
    {
        var result = Span("HEA 200", 6000)
            .Analyse(new LoadCase("c", [Push(3e5), .. EndMoments(2e7)]) { SecondOrder = true });
        var lateral = MemberCheck.Of(result, DesignCode.Eurocode3)["m"].Of(BucklingKind.LateralTorsional);
        Close.Relative(UniformMcr(Named("HEA 200"), 6000), lateral.CriticalValue, 1e-4);
        double critical = Euler(Named("HEA 200").SecondMomentY, 6000);
        Close.Relative(2e7 / Math.Cos(Math.PI / 2 * Math.Sqrt(3e5 / critical)), lateral.Action, 1e-3);
    }

    [Theory]
    [InlineData(DesignCode.Eurocode3)]
    [InlineData(DesignCode.Sia263)]
    public void More_load_never_passes_again(DesignCode code)
    {
        var random = new Random(7);
        foreach (string name in new[] { "HEA 200", "RHS 200x100x8", "CHS 244.5x10" })
        {
            var frame = Span(name, 500 + 5000 * random.NextDouble());
            LoadCase unit =
                new("c", [Push(3e4), Down(random.NextDouble()), .. EndMoments(2e6, -random.NextDouble(), 3e5)]);
            bool hasFailed = false;
            for (double factor = 1; factor < 1e4; factor *= 2.3)
            {
                var check = MemberCheck.Of(frame.Analyse(LoadCase.Combine("c", (factor, unit))), code)["m"];
                Assert.False(hasFailed && check.Passes);
                string allowed = hasFailed ? "curveLT|too large" : "curveLT";
                Assert.All(check.NotCovered, reason => Assert.Matches(allowed, reason));
                hasFailed |= check.Utilisation > 1;
            }

            Assert.True(hasFailed);
        }
    }
}
