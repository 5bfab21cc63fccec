namespace BaustatikFem;

/// <summary>Unless a test names a formula, its values are from a separate program with prisms of degree 5.</summary>
public class SignatureCurveTests
{
    private const double E = 210_000;
    private static readonly Material Material = Material.Isotropic(E, 0.3);
    private static readonly SectionForces Compression = new() { NormalForce = -1e4 };
    private static readonly SectionForces Bending = new() { MomentY = -1e7 };

    [Theory]
    [InlineData(false, 5.116927, 118.1, 8.364211, 625.7)]
    [InlineData(true, 0.9100484, 74.75, 0.6547543, 578.8)]
    public void A_lipped_channel_has_both_minima_within_their_errors(
        bool isBent, double local, double localLength, double distortional, double distortionalLength)
    {
        var curve = SignatureCurve.Of(Analyse(Profile.LippedChannel(150, 75, 15, 1.5)), isBent ? Bending : Compression);
        Close.Relative(local, curve.Local!.Factor, curve.Local.Error);
        Close.Relative(distortional, curve.Distortional!.Factor, curve.Distortional.Error);
        Close.Relative(localLength, curve.Local.HalfWavelength, 0.01);
        Close.Relative(distortionalLength, curve.Distortional.HalfWavelength, 0.01);
        Assert.All(curve.CriticalModes, mode => Assert.True(mode is { IsMinimum: true, Error: <= 1e-3 }));
        Assert.Empty(curve.Warnings);
    }

    [Theory]
    [InlineData("IPE 600", 912.1251, 500, 940.6259)]
    [InlineData("SHS 200x4 cold formed", 96.88851, 100, 147.7866)]
    public void Fillets_and_cells_count(string profile, double local, double length, double atLength)
    {
        var curve = SignatureCurve.Of(
            Analyse(Profile.Find(profile)), Compression, new() { HalfWavelengths = [length] });
        Close.Relative(local, curve.Local!.Factor, 3e-4);
        Close.Relative(atLength, Assert.Single(curve.Points).Factor, 3e-4);
        Assert.Null(curve.Distortional);
    }

    /// <summary>The AISI Direct Strength Method Design Guide gives Pcrd = 0.27·Py, to two digits.</summary>
    [Fact]
    public void The_distortional_load_is_found_without_a_minimum()
    {
        var channel = Profile.LippedChannel(228.6, 63.5, 19.6342, 1.4986, 4.7625);
        var section = channel.WithMaterial(Material.Isotropic(203_395, 0.3)).Analyse();
        var distortional = SignatureCurve.Of(section, Compression).Distortional!;
        Assert.False(distortional.IsMinimum);
        Close.Relative(5.8115, distortional.Factor, 0.03);
    }

    /// <summary>Finite strips on the midlines give 4.66 at about 307 mm. The mode is more than 90 % rigid.</summary>
    [Fact]
    public void A_tee_with_a_compressed_stem_has_a_local_minimum()
    {
        var tee = Analyse(Profile.FromPlates([new((-70, 0), (70, 0), 4), new((0, 0), (0, -120), 4)]));
        var local = SignatureCurve.Of(tee, new() { MomentY = 1e6 }).Local!;
        Close.Relative(4.66, local.Factor, 0.02);
        Close.Relative(307, local.HalfWavelength, 0.1);
    }

    [Fact]
    public void An_angle_has_neither_minimum()
    {
        var curve = SignatureCurve.Of(
            Analyse(Profile.Angle(120, 80, 5)), Compression, new() { HalfWavelengths = [200] });
        Assert.Empty(curve.CriticalModes);
        Close.Relative(28.3377, curve.Points[0].Factor, 3e-4);
    }

    [Theory]
    [InlineData(100, 2e-3)]
    [InlineData(1000, 1e-4)]
    [InlineData(10_000, 1e-4)]
    public void Long_waves_give_Euler_Vlasov_and_Mcr(double depths, double tolerance)
    {
        double length = 200 * depths, k = Math.PI / length, g = Material.ShearModulus;
        double Factor(SectionResult section, SectionForces forces)
        {
            var point = SignatureCurve.Of(section, forces, new() { HalfWavelengths = [length] }).Points[0];
            Assert.Equal(SectionModeKind.Global, point.Kind);
            return point.Factor!.Value;
        }

        var beam = Analyse(Profile.Find("IPE 200"));
        Close.Relative(E * beam.SecondMomentZ * k * k, Factor(beam, new() { NormalForce = -1 }), tolerance);
        double moment = LateralTorsionalBuckling.CriticalMoment(beam, Material, length).Value;
        Close.Relative(moment, Factor(beam, new() { MomentY = 1 }), tolerance + 3e-4);

        // A wide channel bends about its axis of symmetry y, coupled to twist: (Ny − N)·(NT − N) = N²·ys²/i².
        var channel = Analyse(Profile.Channel(100, 200, 8, 8, 8));
        double ys = channel.ShearCentre!.Value.Y - channel.Centroid.Y;
        double polar = (channel.SecondMomentY + channel.SecondMomentZ) / channel.Area + ys * ys;
        double flexural = E * channel.SecondMomentY * k * k, beta = 1 - ys * ys / polar;
        double torsional = (g * channel.TorsionConstant + E * channel.WarpingConstant!.Value * k * k) / polar;
        double sum = flexural + torsional;
        double vlasov = 2 * flexural * torsional / (sum + Math.Sqrt(sum * sum - 4 * beta * flexural * torsional));
        Close.Relative(vlasov, Factor(channel, new() { NormalForce = -1 }), tolerance);
    }

    [Fact]
    public void Every_profile_of_the_catalogue_gets_a_small_mesh() => Assert.All(
        Profile.Names,
        name => Assert.InRange(new PrismMesher(Profile.Find(name).Geometry, default).Mesh.ElementCount, 8, 600));

    [Fact]
    public void Rotation_mirroring_and_scale_change_nothing()
    {
        static Profile Zed(double scale) =>
            Profile.LippedZed(180 * scale, 65 * scale, 18 * scale, 1.8 * scale, 3 * scale);
        const double N = -2e4, My = 5e6, Mz = 4e5;
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(37));
        static SectionForces Forces(double n, double my, double mz) =>
            new() { NormalForce = n, MomentY = my, MomentZ = mz };
        var original = SignatureCurve.Of(Analyse(Zed(1)), Forces(N, My, Mz));
        (Section Section, SectionForces Forces, double Scale)[] variants =
        [
            (Zed(1).Rotate(37).Move(900, -400), Forces(N, My * cos - Mz * sin, My * sin + Mz * cos), 1),
            (Zed(1).MirrorY(), Forces(N, My, -Mz), 1),
            (Zed(30), Forces(N * 900, My * 27_000, Mz * 27_000), 30),
        ];
        foreach (var (section, forces, scale) in variants)
        {
            var curve = SignatureCurve.Of(Analyse(section), forces);
            Close.Relative(original.Local!.Factor, curve.Local!.Factor, 5e-4);
            Close.Relative(original.Distortional!.Factor, curve.Distortional!.Factor, 5e-4);
            Close.Relative(original.Local.HalfWavelength * scale, curve.Local.HalfWavelength, 0.01);
        }
    }

    /// <summary>By definition, the folds stay in place in a local mode, and move in a distortional one.</summary>
    [Fact]
    public void Names_are_right_for_channels_zeds_and_hats()
    {
        Random random = new(14);
        double Between(double least, double most) => least + (most - least) * random.NextDouble();
        for (int i = 0; i < 18; i++)
        {
            double h = Between(100, 250), b = Between(50, 90), lip = Between(15, 25), t = Between(1, 2);
            double side = i % 3 == 1 ? -1 : 1, inward = i % 3 == 2 ? -lip : lip;
            PointYZ[] line =
                [(b, h - inward), (b, h), (0, h), (0, 0), (side * b, 0), (side * b, inward)];
            var section = Analyse(Profile.FromPlates(line.Zip(line[1..], (from, to) => new Plate(from, to, t))));
            var curve = SignatureCurve.Of(section, i % 2 == 0 ? Compression : Bending);
            double MotionOfFolds(SectionMode mode) => line[1..^1].Max(fold => mode.At(fold).InPlane.Length);
            Assert.InRange(MotionOfFolds(curve.Local!), 0, 0.25);
            Assert.InRange(MotionOfFolds(curve.Distortional!), 0.3, 1.01);
            Assert.True(curve.Distortional!.HalfWavelength > 2 * curve.Local!.HalfWavelength);
        }
    }

    [Fact]
    public void The_whole_curve_agrees_with_confirmed_points()
    {
        var section = Analyse(Profile.LippedChannel(200, 70, 20, 2, 4));
        SectionForces forces = new() { NormalForce = -1e4, MomentY = 3e6, MomentZ = 2e5, Bimoment = 1e7 };
        var drawn = SignatureCurve.Of(section, forces).Points.Where(point => point.HalfWavelength > 20).ToArray();
        SignatureOptions listed = new() { HalfWavelengths = [.. drawn.Select(point => point.HalfWavelength)] };
        foreach (var (rough, exact) in drawn.Zip(SignatureCurve.Of(section, forces, listed).Points))
            Close.Relative(exact.Factor!.Value, rough.Factor, 5e-3);
    }

    /// <summary>Euler's load with ΣE·I, for a steel strip between two of aluminium.</summary>
    [Fact]
    public void Several_materials_act_together()
    {
        var core = Profile.Rectangle(4, 60).WithMaterial(Material);
        var face = Profile.Rectangle(3, 60).WithMaterial(Material.Isotropic(70_000, 0.3));
        var section = Section.Combine(core, face.Move(0, 3.5), face.Move(0, -3.5)).Analyse();
        var curve = SignatureCurve.Of(section, new() { NormalForce = -1 }, new() { HalfWavelengths = [20_000] });
        double stiffness = 60.0 / 12 * (E * 64 + 70_000 * (1000 - 64));
        Close.Relative(stiffness * Math.Pow(Math.PI / 20_000, 2), curve.Points[0].Factor, 1e-4);
    }

    [Fact]
    public void Separate_parts_buckle_alone()
    {
        var tube = Profile.Find("SHS 200x4 cold formed");
        var pair = Analyse(Section.Combine(tube, tube.Move(500, 0)));
        var curve = SignatureCurve.Of(pair, new() { NormalForce = -2e4 }, new() { HalfWavelengths = [1e5] });
        Close.Relative(96.88851, curve.Local!.Factor, 3e-4);
        double euler = E * tube.Geometry.SecondMomentY * Math.Pow(Math.PI / 1e5, 2);
        Close.Relative(euler / 1e4, curve.Points[0].Factor, 1e-3);
        Assert.Equal(WarningCodes.Disconnected, Assert.Single(curve.Warnings).Code);
    }

    [Fact]
    public void Tension_gives_no_factor_and_shear_is_left_out_with_warnings()
    {
        var curve = SignatureCurve.Of(Analyse(Profile.Find("IPE 200")), new() { NormalForce = 1e4, ShearZ = 1 });
        Assert.Empty(curve.Points);
        Assert.Null(curve.Local);
        Assert.Equal(
            [WarningCodes.NoCompression, WarningCodes.ShearBucklingIgnored],
            curve.Warnings.Select(found => found.Code));
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        static string Refusal(Func<object> action) => Assert.Throws<InvalidInputException>(action).Message;
        var bare = Profile.Find("IPE 200").Analyse();
        Assert.Contains("table values", Refusal(() => SignatureCurve.Of(new(1, 1, 1, 1), Compression)));
        Assert.Contains("material", Refusal(() => SignatureCurve.Of(bare, Compression)));
        Assert.Contains("positive", Refusal(() => new SignatureOptions { HalfWavelengths = [100, 0] }));
        Assert.Throws<OperationCanceledException>(
            () => SignatureCurve.Of(Analyse(bare.Section), Compression, null, new(canceled: true)));
    }

    private static SectionResult Analyse(Section section) => section.WithMaterial(Material).Analyse();
}
