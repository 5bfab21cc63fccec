namespace BaustatikFem;

/// <summary>The critical loads of sections are from a separate program with prisms of degree 5.</summary>
public class MemberWallTests
{
    private static readonly Material Material = Material.Isotropic(210_000, 0.3, 350);
    private static readonly SectionResult Tube = Profile.Find("SHS 200x4 cold formed").Analyse();
    private static readonly SectionResult Channel = Profile.LippedChannel(150, 75, 15, 1.5).Analyse();

    [Theory]
    [InlineData(1176, 968_885, 196)]
    [InlineData(100, 1_477_866, 100)]
    public void A_thin_column_buckles_in_the_waves_that_fit(double length, double force, double halfWavelength)
    {
        var column = Column.PinnedPinned(Tube, Material, length).Buckle();
        Close.Relative(force, column.LocalCriticalForce, 1e-3);
        Close.Relative(halfWavelength, column.Result.Members["column"].LocalBuckling!.HalfWavelength, 1e-9);
        Assert.Contains(column.Warnings, warning => warning.Code == WarningCodes.LocalBucklingFirst);
    }

    [Fact]
    public void A_stocky_column_gets_no_warning_and_table_values_no_factor()
    {
        var column = Column.PinnedPinned(Profile.Find("HEB 200").Analyse(), Material, 4000).Buckle();
        Assert.Empty(column.Warnings);
        Assert.True(column.LocalCriticalForce > column.CriticalForce);
        Assert.Null(Column.PinnedPinned(new(5000, 4e7, 1e7, 2e5), Material, 4000).Buckle().LocalCriticalForce);
    }

    [Fact]
    public void The_worst_section_of_a_beam_governs()
    {
        // A force of 10 kN at 1 m of the 4 m span causes 7.5 kNm there.
        var member = Analyse(Tube, 4000, [], new PointLoad("m", 1000, (0, 0, -1e4))).Members["m"];
        Close.Absolute(1000, member.LocalBuckling!.X, 1e-3);
        Close.Relative(8.512214 / 0.75, member.LocalBuckling.Factor, 2e-3);
    }

    [Fact]
    public void Any_mix_of_forces_gets_the_factor_of_its_own_curve_and_a_bound_below_it()
    {
        Random random = new(3);
        foreach (var bare in new[] { Channel, Profile.Find("IPE 400").Analyse(), Tube })
        {
            var (section, walls) = (bare.Section.WithMaterial(Material).Analyse(), WallBuckling.Of(bare, Material));
            for (int i = 0; i < 6; i++)
            {
                double Stress() => 200 * random.NextDouble() - 100;
                SectionForces forces = new()
                {
                    NormalForce = (Stress() / 2 - 30) * section.Area,
                    MomentY = Stress() * section.Geometry.ElasticModulusY,
                    MomentZ = Stress() * section.Geometry.ElasticModulusZ / 2,
                };
                var curve = SignatureCurve.Of(section, forces);
                var member = walls.Buckle(0, forces, 50_000, default);
                if (new PrismSection(section, null).LargestShortening(forces) == 0)
                {
                    Assert.Null(member);
                    continue;
                }

                double exact = curve.CriticalModes.Select(mode => mode.Factor)
                    .Append(curve.LocalWithoutMinimum ?? double.PositiveInfinity).Min();
                Close.Relative(exact, member!.Factor, 0.01);
                Assert.InRange(exact * walls.DunkerleyBound(forces, walls.ShorteningBound(forces), default), 1, 10);
            }
        }
    }

    /// <summary>These sections have no minimum in compression, but have one in bending.</summary>
    [Fact]
    public void The_bounds_hold_for_angles_tees_and_cruciforms()
    {
        Random random = new(1);
        Section[] sections =
        [
            Profile.Angle(100, 100, 3), Profile.Cruciform(200, 200, 4, 4),
            Profile.FromPlates([new((-70, 0), (70, 0), 4), new((0, 0), (0, -120), 4)]),
        ];
        foreach (var section in sections.Select(outline => outline.Analyse()))
        {
            var walls = WallBuckling.Of(section, Material);
            for (int i = 0; i < 4; i++)
            {
                SectionForces forces = new()
                {
                    NormalForce = -20 * random.NextDouble() * section.Area,
                    MomentY = (i % 2 == 0 ? 100 : -100) * section.Geometry.ElasticModulusY,
                    MomentZ = (100 * random.NextDouble() - 50) * section.Geometry.ElasticModulusZ,
                };
                double bound = 1 / walls.DunkerleyBound(forces, walls.ShorteningBound(forces), default);
                Assert.InRange(bound, 0, walls.Buckle(0, forces, 3000, default)!.Factor);
            }
        }
    }

    /// <summary>Each leg is a plate with one free edge, k = 0.425 + (b/a)², as in Timoshenko and Gere.</summary>
    [Fact]
    public void The_legs_of_an_angle_buckle_by_twisting()
    {
        var local = Analyse(Profile.Angle(100, 100, 1).Analyse(), 300, [], new NodeLoad("B", (-1e3, 0, 0)))
            .Members["m"].LocalBuckling!;
        double k = 0.425 + Math.Pow(99.5 / 300, 2);
        Close.Relative(PlateBuckling.CriticalStress(Material, 99.5, 1, k).Value, local.CriticalStress, 0.015);
    }

    /// <summary>The lowest minimum of this tube lies at 1630 mm, and does not fit.</summary>
    [Theory]
    [InlineData(500)]
    [InlineData(1000)]
    public void A_higher_minimum_governs_where_the_lowest_does_not_fit(double length)
    {
        var tube = Profile.Tube(201, 1).WithMaterial(Material).Analyse(new() { Tolerance = 1e-2 });
        SectionForces forces = new() { NormalForce = -1e4 };
        SignatureOptions fitting = new() { HalfWavelengths = [length, length / 2, length / 3], Tolerance = 5e-3 };
        double lowest = SignatureCurve.Of(tube, forces, fitting).Points.Min(point => point.Factor!.Value);
        Close.Relative(lowest, WallBuckling.Of(tube, Material).Buckle(0, forces, length, default)!.Factor, 0.01);
    }

    /// <summary>The formulas of AISI S100-16, E3.2 and E4.1, for Pcrl = 51.169 kN and Pcrd = 83.642 kN.</summary>
    [Fact]
    public void A_braced_column_has_its_direct_strength()
    {
        var check = CheckOf(new NodeLoad("B", (-1e4, 0, 0)));
        Close.Relative(0.85 * NominalForce(), check.CompressionResistance, 1e-3);
        Close.Relative(1e4 / (0.85 * NominalForce()), check.Utilisation, 1e-3);
    }

    /// <summary>F3.2 and F4.1, for Mcrl = 9.1005 kNm and Mcrd = 6.5475 kNm, and the linear sum of H1.</summary>
    [Fact]
    public void Compression_and_bending_add_up()
    {
        double yield = Channel.Geometry.ElasticModulusY * 350;
        double local = Math.Pow(9.100484e6 / yield, 0.4), distortional = Math.Sqrt(6.547543e6 / yield);
        double moment = 0.9 * yield * Math.Min((1 - 0.15 * local) * local, (1 - 0.22 * distortional) * distortional);
        var check = CheckOf(new NodeLoad("A", default, (0, 2e6, 0)), new NodeLoad("B", (-1e4, 0, 0), (0, -2e6, 0)));
        Close.Relative(moment, check.BendingResistance, 1e-3);
        Close.Relative(1e4 / (0.85 * NominalForce()) + 2e6 / moment, check.Utilisation, 1e-3);
    }

    /// <summary>E2 and E3.2, with Euler's load.</summary>
    [Theory]
    [InlineData(4000)]
    [InlineData(14_000)]
    public void Global_buckling_lowers_the_local_strength(double length)
    {
        double yield = Tube.Area * 350;
        double squared = yield / (210_000 * Tube.SecondMomentY * Math.Pow(Math.PI / length, 2));
        double global = yield * (squared <= 2.25 ? Math.Pow(0.658, squared) : 0.877 / squared);
        double ratio = Math.Pow(968_885 / global, 0.4);
        double nominal = Math.Sqrt(global / 968_885) <= 0.776 ? global : (1 - 0.15 * ratio) * ratio * global;
        var result = Analyse(Tube, length, [], new NodeLoad("B", (-1e4, 0, 0)));
        Close.Relative(0.85 * nominal, MemberCheck.Of(result, DesignCode.AisiS100)["m"].CompressionResistance, 1e-3);
    }

    [Fact]
    public void A_check_warns_of_walls_that_buckle_below_the_load()
    {
        var check = CheckOf(new NodeLoad("B", (-6e4, 0, 0)));
        Assert.Contains(check.Warnings, warning => warning.Code == WarningCodes.LocalBucklingFirst);
        Assert.True(check.Passes);
    }

    [Fact]
    public void What_the_Direct_Strength_Method_does_not_cover_gets_no_utilisation()
    {
        var round = Analyse(Profile.Tube(200, 2).Analyse(), 2000, [], new NodeLoad("B", (-1e4, 0, 0)));
        Assert.Contains("round tubes", Assert.Single(MemberCheck.Of(round, DesignCode.AisiS100)["m"].NotCovered));
        Assert.Contains(CheckOf(new PointLoad("m", 100, (0, 0, -3e4))).NotCovered, gap => gap.Contains("Shear"));
        Assert.Throws<InvalidInputException>(
            () => MemberCheck.Of(round, DesignCode.AisiS100, new() { CurveY = BucklingCurve.A }));
    }

    private static double NominalForce()
    {
        double yield = Channel.Area * 350;
        double local = Math.Pow(51_169.27 / yield, 0.4), distortional = Math.Pow(83_642.11 / yield, 0.6);
        return yield * Math.Min((1 - 0.15 * local) * local, (1 - 0.25 * distortional) * distortional);
    }

    private static MemberCheck CheckOf(params Load[] loads)
    {
        LineRestraint[] braced = [new(RestraintDirection.Y), new(RestraintDirection.Twist)];
        var result = Analyse(Channel, 3000, braced, loads);
        return MemberCheck.Of(result, DesignCode.AisiS100, new() { BucklingLengthY = 151 })["m"];
    }

    private static FrameResult Analyse(
        SectionResult section, double length, Restraint[] restraints, params Load[] loads)
    {
        const Freedoms Fork = Freedoms.Uy | Freedoms.Uz | Freedoms.Rx;
        Frame frame = new(
            [new("A", default), new("B", (length, 0, 0))],
            [new("m", "A", "B", section, Material) { Restraints = restraints }],
            [new("A", Fork | Freedoms.Ux), new("B", Fork)]);
        return frame.Analyse(new LoadCase("c", loads));
    }
}
