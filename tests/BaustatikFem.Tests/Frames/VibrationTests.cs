using static BaustatikFem.TestFrames;

namespace BaustatikFem;

/// <summary>The closed forms are those of Timoshenko, Young and Weaver, Vibration Problems in Engineering.</summary>
public class VibrationTests
{
    private const double L = 6000, Density = 7.85e-9, Tolerance = 1e-4;

    private static readonly Material Massless = new(E, shearModulus: G, density: 0);

    [Theory]
    [InlineData(1e-4, 60)]
    [InlineData(1e-8, 12)]
    public void A_beam_on_forks_has_all_its_modes_of_bending_twist_and_stretching(double tolerance, int count)
    {
        var s = Ipe300;
        var expected = Enumerable.Range(1, count).SelectMany(n =>
        {
            double k = n * Math.PI / L, axial = (n - 0.5) * Math.PI / L;
            double twist = G * s.TorsionConstant * k * k + E * s.WarpingConstant!.Value * Math.Pow(k, 4);
            return (double[])
            [
                Bending(s, s.SecondMomentY, k), Bending(s, s.SecondMomentZ, k), Hertz(E / Density * axial * axial),
                Hertz(twist / (Density * (s.SecondMomentY + s.SecondMomentZ))),
            ];
        });
        var result = Forked(s, L).Vibrate(new() { Modes = count }, new() { Tolerance = tolerance });
        AssertFrequencies(expected.Order().Take(count), result, tolerance);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void A_simple_beam_has_the_modal_mass_and_the_mass_share_of_a_sine()
    {
        var result = Forked(Ipe300, L).InPlane().Vibrate(new() { Modes = 2 });
        Close.Relative(1000 * Density * Ipe300.Area * L, result.Mass, 1e-12);
        Close.Relative(result.Mass / 2, result.Modes[0].ModalMass, 1e-5);
        Same((0, 0, 8 / PiSquared), result.Modes[0].MassShares, 1e-5);
        Same(default, result.Modes[1].MassShares, 1e-8);
        Close.Relative(Math.Sqrt(0.5), result.Modes[0].DisplacementAt("m", L / 4).Translation.Z, 1e-5);
    }

    [Fact]
    public void The_double_frequency_of_a_square_cantilever_has_one_mode_along_each_axis()
    {
        var result = Cantilever(Square, L).Vibrate(new() { Modes = 2 });
        double frequency = Bending(Square, Square.SecondMomentY, 1.8751040687 / L);
        AssertFrequencies([frequency, frequency], result);
        Same((0, 0.6131, 0), result.Modes[0].MassShares, 1e-4);
        Same((0, 0, 0.6131), result.Modes[1].MassShares, 1e-4);
    }

    [Fact]
    public void A_channel_bends_and_twists_together()
    {
        SectionProperties s = new(5000, 8e7, 6e6, 2e5) { WarpingConstant = 1e10, ShearCentre = (-60, 0) };
        double k = Math.PI / L, m = Density * s.Area, polar = Density * 8.6e7 + m * 60 * 60;
        double bending = E * s.SecondMomentY * Math.Pow(k, 4), twist = TwistStiffness(s, L) * k * k;

        // (bending − m·ω²)·(twist − polar·ω²) = (m·e·ω²)²
        var (lower, _) = Roots(m * polar - m * m * 60 * 60, bending * polar + twist * m, bending * twist);
        AssertFrequencies([Bending(s, s.SecondMomentZ, k), Hertz(lower)], Forked(s, L).Vibrate(new() { Modes = 2 }));
    }

    [Fact]
    public void Shear_deformation_comes_with_rotary_inertia()
    {
        const double Short = 1500, ShearArea = 2000;
        SectionProperties s = new(5000, 8e7, 6e6, 2e5) { ShearAreaZ = ShearArea };
        double Timoshenko(int n)
        {
            double k = n * Math.PI / Short, m = Density * s.Area, j = Density * 8e7, ga = G * ShearArea, ei = E * 8e7;
            return Hertz(Roots(m * j, m * (ei * k * k + ga) + j * ga * k * k, ga * ei * Math.Pow(k, 4)).Lower);
        }

        var frame = Span(s, Short, HeldFork, HeldFork).InPlane() with { ShearDeformation = true };
        AssertFrequencies([Timoshenko(1), Timoshenko(2)], frame.Vibrate(new() { Modes = 2 }));
    }

    [Theory]
    [InlineData(-0.99)]
    [InlineData(-0.5)]
    [InlineData(3)]
    public void An_axial_force_changes_the_frequency_by_the_root_of_its_amplification(double share)
    {
        LoadCase preload = new("p", Push(-share * Euler(Ipe300.SecondMomentY, L)));
        LoadCase floor = new("floor", new LineLoad("m", (0, 0, -10)), new SelfWeight());
        var result = Forked(Ipe300, L).InPlane()
            .Vibrate(new() { Modes = 1, Preload = preload, MassFrom = [(0.5, floor)] });
        double own = Density * Ipe300.Area, unloaded = Bending(Ipe300, Ipe300.SecondMomentY, Math.PI / L);
        AssertFrequencies([unloaded * Math.Sqrt((1 + share) * own / (own + 5 / 9810.0))], result);
        Close.Absolute(0, Assert.Single(HandComparison.OfVibration(result)).Deviation, Tolerance);
    }

    [Fact]
    public void A_moment_couples_lateral_bending_and_twist()
    {
        var s = Ipe300;
        double k2 = PiSquared / (L * L), m = Density * s.Area, j = Density * (s.SecondMomentY + s.SecondMomentZ);
        double lateral = Euler(s.SecondMomentZ, L) * k2, twist = TwistStiffness(s, L) * k2, moment = 60e6;
        var (lower, upper) = Roots(m * j, lateral * j + twist * m, lateral * twist - Math.Pow(moment * k2, 2));
        var result = Forked(s, L).Vibrate(new() { Modes = 2, Preload = new("p", Sagging(moment)) });
        AssertFrequencies([Hertz(lower), Hertz(upper)], result);
    }

    [Fact]
    public void A_taut_wire_with_clamped_ends_is_a_stiff_string()
    {
        // Morse's expansion in ε = √(EI / N) / L.
        SectionProperties wire = new(20, 30, 30, 60);
        double force = 1e4, e = Math.Sqrt(E * 30 / force) / L, ideal = Math.Sqrt(force / (Density * 20)) / (2 * L);
        var result = Span(wire, L, Freedoms.All, Freedoms.All & ~Freedoms.Ux).InPlane()
            .Vibrate(new() { Modes = 3, Preload = new("p", Push(-force)) });
        AssertFrequencies(
            Enumerable.Range(1, 3).Select(n => n * ideal * (1 + 2 * e + (4 + n * n * PiSquared / 2) * e * e)), result);
    }

    [Fact]
    public void A_mass_on_a_massless_cantilever_has_three_modes_however_it_is_given()
    {
        var frame = Cantilever(Ipe300, L).Changing("m", member => member with { Material = Massless });
        double[] stiffnesses =
            [3 * E * Ipe300.SecondMomentZ / (L * L * L), 3 * E * Ipe300.SecondMomentY / (L * L * L), E * 5381 / L];
        VibrationCase[] ways =
        [
            new() { Masses = new Dictionary<string, double> { ["B"] = 500 } },
            new() { MassFrom = [(1, new("w", new NodeLoad("B", (0, 0, -4905))))] },
            new() { MassFrom = [(1, new("w", new PointLoad("m", L, (0, 0, -4905))))] },
        ];
        Assert.All(ways, way => AssertFrequencies(stiffnesses.Select(k => Hertz(k / 0.5)), frame.Vibrate(way)));
    }

    [Fact]
    public void A_mass_above_the_shear_centre_also_twists_the_beam()
    {
        SectionProperties s = new(5000, 8e7, 6e6, 2e5);
        var frame = Forked(s, L).Changing("m", member => member with { Material = Massless });
        LoadCase weight = new("w", new PointLoad("m", L / 2, (0, 0, -9810)) { At = (0, 400) });
        double flexibility = L * L * L / (48 * E * 6e6) + 400 * 400 * L / (4 * G * 2e5);
        AssertFrequencies([Hertz(1 / flexibility)], frame.Vibrate(new() { Modes = 1, MassFrom = [(1, weight)] }));
    }

    [Fact]
    public void The_preload_decides_which_supports_and_members_act()
    {
        var frame = Chain(Ipe300, [0, L, 2 * L], new Support("0", Freedoms.All), new Support("2", Freedoms.All))
            .Changing("m1", member => member with { Material = Massless })
            .Changing("m2", member => member with { Only = AxialForceKind.Compression }).InPlane();
        var result = frame.Vibrate(new() { Modes = 2, Preload = new("p", Push(1e-3, "1")) });

        // The slack strut leaves a cantilever, with half of the strut's mass at its tip.
        double mass = Density * Ipe300.Area * L / 2;
        AssertFrequencies(
            [Hertz(3 * E * Ipe300.SecondMomentY / (L * L * L) / mass), Hertz(E * 5381 / L / mass)], result);
        Assert.Equal(["m2"], result.SlackMembers);
        Assert.Contains(frame.Vibrate().Warnings, warning => warning.Code == WarningCodes.Assumed);
    }

    [Fact]
    public void Frequencies_survive_turning_the_frame_and_reversing_its_members()
    {
        var random = new Random(16);
        VectorXYZ Next() => new(random.Next(-3000, 3000), random.Next(-3000, 3000), random.Next(-3000, 3000));
        for (int round = 0; round < 4; round++)
        {
            VectorXYZ[] points = [Next(), Next(), Next(), Next()];
            VectorXYZ up = Next(), x = Next().Unit, y = x.Cross(Next()).Unit;
            VibrationResult Solve(Func<VectorXYZ, VectorXYZ> turn, bool isReversed)
            {
                // Reversing a member mirrors its y, so the members that are reversed have a symmetric section.
                Member Between(int i) => isReversed && i != 1
                    ? Bar($"m{i}", $"{i + 1}", $"{i}", Ipe300)
                    : Bar($"m{i}", $"{i}", $"{i + 1}", i == 1 ? Skew : Ipe300);
                var members = Enumerable.Range(0, 3).Select(i => Between(i) with { ZDirection = turn(up) });
                Frame frame = new(
                    points.Select((point, i) => new Node($"{i}", turn(point))), members,
                    [new("0", Freedoms.All), new("3", Freedoms.Translations)]);
                return (frame with { ShearDeformation = round % 2 == 1 }).Vibrate(new()
                {
                    Masses = new Dictionary<string, double> { ["1"] = 80 },
                    Preload = new("p", new NodeLoad("2", turn((300, -200, 500)))),
                });
            }

            AssertFrequencies(
                Solve(v => v, false).Modes.Select(mode => mode.Frequency),
                Solve(v => v.X * x + v.Y * y + v.Z * x.Cross(y), true));
        }
    }

    [Fact]
    public void Equal_posts_have_one_frequency_as_often_as_there_are_posts()
    {
        var posts = Enumerable.Range(0, 11);
        Frame frame = new(
            posts.SelectMany(i => (Node[])[new($"a{i}", (i * L, 0, 0)), new($"b{i}", (i * L, 0, L))]),
            posts.Select(i => Bar($"m{i}", $"a{i}", $"b{i}", Square)),
            posts.Select(i => new Support($"a{i}", Freedoms.All)));
        double Of(double root) => Bending(Square, Square.SecondMomentY, root / L);
        AssertFrequencies(
            [.. Enumerable.Repeat(Of(1.8751040687), 22), Of(4.6940911330)], frame.Vibrate(new() { Modes = 23 }));
    }

    [Fact]
    public void A_cone_vibrates_along_its_axis_as_a_spherical_wave_and_bends_as_a_fine_chain_of_cylinders()
    {
        const int Pieces = 100;
        var cone = Cantilever(Profile.Circle(200).Analyse(), 1000).InPlane()
            .Changing("m", member => member with { EndSection = Profile.Circle(100).Analyse() });
        double[] places = [.. Enumerable.Range(0, Pieces + 1).Select(i => 1000.0 * i / Pieces)];
        var chain = Chain(Square, places, new Support("0", Freedoms.All));
        var cylinders = chain.Members.Select((member, i) =>
        {
            double radius = 100 - 50 * (i + 0.5) / Pieces, area = Math.PI * radius * radius;
            return member with { Section = new(area, area * radius * radius / 4, area * radius * radius / 4, 1) };
        });
        var expected = (chain with { Members = [.. cylinders] }).InPlane().Vibrate(new() { Modes = 4 });
        var result = cone.Vibrate(new() { Modes = 4 });
        AssertFrequencies(expected.Modes.Select(mode => mode.Frequency), result, tolerance: 3e-4);

        // u = sin(k·(r − a) + φ) / r, with the free end at a = L from the apex: tan φ = k·a, and k·L + φ = π.
        double root = Root(x => x + Math.Atan(x) - Math.PI, 1, 3);
        var axial = result.Modes.MaxBy(mode => mode.MassShares.X)!;
        Close.Relative(Hertz(E / Density * root * root / 1e6), axial.Frequency, Tolerance);
    }

    [Fact]
    public void An_arm_an_end_spring_and_a_skew_support_enter_the_flexibility_of_a_mass()
    {
        const double Arm = 1000, Spring = 5e9, Flexible = L - Arm;
        var frame = Cantilever(Ipe300, L).InPlane().Changing("m", member =>
            member with { Material = Massless, EndOffset = (-Arm, 0, 0), StartSprings = new() { Ry = Spring } });
        VibrationCase tip = new() { Modes = 1, Masses = new Dictionary<string, double> { ["B"] = 1000 } };
        double across = (L * L * L - Arm * Arm * Arm) / (3 * E * Ipe300.SecondMomentY) + L * L / Spring;
        AssertFrequencies([Hertz(1 / across)], frame.Vibrate(tip));

        Support roller = new("B", Freedoms.Uz) { Axes = new((0.6, 0, 0.8), (-0.8, 0, 0.6)) };
        var guided = frame with { Supports = [frame.Supports[0], roller] };
        AssertFrequencies([Hertz(0.36 * E * Ipe300.Area / Flexible + 0.64 / across)], guided.Vibrate(tip));
    }

    [Fact]
    public void Warming_a_beam_between_fixed_points_lowers_its_frequency()
    {
        double share = E * Ipe300.Area * 12e-6 * 100 / Euler(Ipe300.SecondMomentY, L);
        var result = Span(Ipe300, L, HeldFork, HeldFork).InPlane()
            .Vibrate(new() { Modes = 1, Preload = new("p", new TemperatureLoad("m", 100)) });
        AssertFrequencies([Bending(Ipe300, Ipe300.SecondMomentY, Math.PI / L) * Math.Sqrt(1 - share)], result);
    }

    [Fact]
    public void A_section_of_two_materials_twists_with_the_polar_inertia_of_its_densities()
    {
        Material core = new(E, shearModulus: G, density: 1000), skin = new(E, shearModulus: G, density: 8000);
        var section = Section.Combine(
            Profile.Rectangle(100, 100).WithMaterial(core), Profile.Box(140, 140, 20, 20).WithMaterial(skin)).Analyse();
        var frame = Cantilever(section, 500).Changing("m", member => member with { Material = null });
        double polar = (1000 * 1e8 + 8000 * (Math.Pow(140, 4) - 1e8)) / 6 * 1e-12, k = Math.PI / 1000;
        var free = frame with { Supports = [new("A", Freedoms.All & ~Freedoms.Warping)] };
        var twist = free.Vibrate(new() { Modes = 3 }).Modes.MaxBy(mode => mode.TwistShare)!;
        Close.Relative(Hertz(G * section.TorsionConstant * k * k / polar), twist.Frequency, 1e-3);
    }

    [Fact]
    public void Bad_input_is_refused_with_its_place_and_cause()
    {
        var beam = Forked(Ipe300, L);
        Frame Of(Material material) => beam.Changing("m", member => member with { Material = material });
        object With(Load load) => beam.Vibrate(new() { MassFrom = [(1, new("w", load))] });
        Refused<InvalidInputException>(() => Of(new(E)).Vibrate(), "density", "'m'");
        Refused<InvalidInputException>(() => Of(Massless).Vibrate(), "no mass");
        Refused<InvalidInputException>(() => beam.Vibrate(new() { Modes = 0 }), "number of modes");
        Refused<InvalidInputException>(() => With(new LineLoad("m", (0, 0, 1))), "'w'", "'m'", "upward");
        Refused<InvalidInputException>(() => With(new LineLoad("m", (0, -1, 0))), "'w'", "−Z");
        Refused<NoSolutionException>(() => beam.Vibrate(new() { Preload = new("p", Push(1e6)) }), "'p'", "critical");
    }

    private static double Hertz(double omegaSquared) => Math.Sqrt(omegaSquared) / Math.Tau;

    private static double Bending(SectionProperties section, double secondMoment, double waveNumber) =>
        Hertz(E * secondMoment * Math.Pow(waveNumber, 4) / (Density * section.Area));

    /// <summary>The roots of a·x² − b·x + c = 0.</summary>
    private static (double Lower, double Upper) Roots(double a, double b, double c)
    {
        double sum = b + Math.Sqrt(b * b - 4 * a * c);
        return (2 * c / sum, sum / (2 * a));
    }

    private static void AssertFrequencies(
        IEnumerable<double> expected, VibrationResult result, double tolerance = Tolerance)
    {
        Assert.Equal(expected.Count(), result.Modes.Count);
        Assert.All(expected.Zip(result.Modes), pair => Close.Relative(pair.First, pair.Second.Frequency, tolerance));
    }
}
