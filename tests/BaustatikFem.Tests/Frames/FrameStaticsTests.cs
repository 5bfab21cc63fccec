using static BaustatikFem.TestFrames;

namespace BaustatikFem;

/// <summary>First order against the closed forms of beam theory.</summary>
public class FrameStaticsTests
{
    private const double L = 6000, EI = E * 83.56e6;

    [Fact]
    public void A_triangular_load_has_its_true_extremes_between_the_nodes()
    {
        var beam = Forked(Ipe300, L).Under(new LineLoad("m") { EndForce = (0, 0, -9) }).Members["m"];

        var peak = beam.Largest(forces => -forces.MomentY);
        Close.Relative(9 * L * L / (9 * Math.Sqrt(3)), peak.Value, 1e-10);
        Close.Relative(L / Math.Sqrt(3), peak.X, 1e-5);
        Close.Relative(-9 * L / 6, beam.Min.ShearZ, 1e-10);
        Close.Relative(9 * L / 3, beam.Max.ShearZ, 1e-10);
        double t = Math.Sqrt(1 - Math.Sqrt(8 / 15.0));
        double deflection = 9 * Math.Pow(L, 4) / (360 * EI) * t * (7 - 10 * t * t + 3 * Math.Pow(t, 4));
        Close.Relative(deflection, beam.MaxDeflection.Value, 1e-10);
    }

    [Fact]
    public void A_partial_load_on_a_clamped_beam()
    {
        var result = Span(Ipe300, L, Freedoms.All, Freedoms.All).Under(new LineLoad("m", (0, 0, -4)) { To = L / 2 });

        Close.Relative(11 * 4 * L * L / 192, result.Members["m"].Start.MomentY, 1e-10);
        Close.Relative(5 * 4 * L * L / 192, result.Members["m"].End.MomentY, 1e-10);
        Close.Relative(13 * 4 * L / 32, result.Reactions["A"].Force.Z, 1e-10);
    }

    [Fact]
    public void A_couple_within_a_span_makes_the_moment_jump()
    {
        var beam = Forked(Ipe300, L).Under(new PointLoad("m", 2000, Moment: (0, 3e6, 0))).Members["m"];

        Close.Relative(1e6, beam.Max.MomentY, 1e-10);
        Close.Relative(-2e6, beam.ForcesAt(2000).MomentY, 1e-10);
        Assert.Equal([1e6, -2e6], beam.Diagram().Where(at => at.X == 2000).Select(at => Math.Round(at.Forces.MomentY)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-7)]
    [InlineData(1e-3)]
    [InlineData(1)]
    public void Loads_may_lie_as_close_to_each_other_and_to_the_ends_as_they_like(double gap)
    {
        double[] places = [gap, 2000, 2000 + gap, 2000 + 2 * gap, L - gap, L];
        foreach (bool shear in (bool[])[false, true])
        {
            var section = new SectionProperties(5381, 83.56e6, 6e6, 2e5)
            {
                WarpingConstant = 1e11,
                ShearAreaY = 2e3,
                ShearAreaZ = 2e3,
            };
            var result = (Cantilever(section, L) with { ShearDeformation = shear })
                .Under([.. places.Select(x => new PointLoad("m", x, (0, 0, 1000)))]);

            double tip = places.Sum(a => 1000 * a * a * (3 * L - a) / (6 * EI) + (shear ? 1000 * a / (G * 2e3) : 0));
            Close.Relative(tip, result.Displacements["B"].Translation.Z, 1e-9);
            Close.Relative(-6000, result.Reactions["A"].Force.Z, 1e-7);
            Assert.Empty(result.Warnings);
        }
    }

    [Fact]
    public void An_axial_line_load_stretches_the_member_in_a_parabola()
    {
        var bar = Cantilever(Ipe300, L).Under(new LineLoad("m", (2, 0, 0))).Members["m"];

        Close.Relative(2 * (L - 1500), bar.ForcesAt(1500).NormalForce, 1e-10);
        Close.Relative(2 * (L * 1500 - 1500 * 1500 / 2) / (E * 5381), bar.DisplacementAt(1500).Translation.X, 1e-10);
    }

    [Fact]
    public void A_settlement_bends_a_clamped_beam_and_leaves_a_simple_one_free_of_forces()
    {
        var settlement = new ImposedDisplacement("B", (0, 0, -10));
        var clamped = Span(Ipe300, L, Freedoms.All, Freedoms.All).Under(settlement);
        var simple = Forked(Ipe300, L).Buckled(1, settlement);

        Close.Relative(6 * EI * 10 / (L * L), clamped.Members["m"].Start.MomentY, 1e-10);
        Close.Relative(-12 * EI * 10 / (L * L * L), clamped.Reactions["B"].Force.Z, 1e-10);
        Close.Relative(-5, simple.Members["m"].DisplacementAt(L / 2).Translation.Z, 1e-10);
        Assert.Empty(simple.Buckling);
        Assert.Empty(simple.Warnings);
    }

    [Fact]
    public void A_combination_factors_self_weight_loads_and_settlements()
    {
        LoadCase weight = new("g", new SelfWeight()), load = new("q", new PointLoad("m", L / 2, (0, 0, -1e4)));
        LoadCase turn = new("s", new ImposedDisplacement("A", Rotation: (0, 1e-3, 0)));

        var results = Span(Ipe300, L, Freedoms.All, Fork)
            .Analyse([weight, LoadCase.Combine("all", (1.35, weight), (1.5, load), (0.5, turn))]);

        double g = 7850e-9 * 5381 * 9.81;
        Close.Relative(g * L * L / 8, results[0].Members["m"].Start.MomentY, 1e-10);
        double expected = 1.35 * g * L * L / 8 + 1.5 * 3 * 1e4 * L / 16 - 0.5 * 3 * EI * 1e-3 / L;
        Close.Relative(expected, results[1].Members["m"].Start.MomentY, 1e-10);
    }

    [Fact]
    public void A_spring_shares_the_load_and_reports_its_reaction()
    {
        double beam = 3 * EI / (L * L * L);
        var frame =
            Cantilever(Ipe300, L) with { Supports = [new("A", Freedoms.All), new("B") { Springs = (0, 0, 3 * beam) }] };

        Close.Relative(750, frame.Under(new NodeLoad("B", (0, 0, -1000))).Reactions["B"].Force.Z, 1e-10);
    }

    [Fact]
    public void A_hinge_passes_no_moment_from_a_loaded_member()
    {
        var result = Chain(Ipe300, [0, 5000, 10_000], new("0", Freedoms.All), new("2", Freedoms.All)).InPlane()
            .Changing("m1", member => member with { EndReleases = Freedoms.Ry })
            .Under(new LineLoad("m1", (0, 0, -9)), new LineLoad("m2", (0, 0, -9)));

        Close.Relative(9 * 5000.0 * 5000 / 2, result.Members["m1"].Start.MomentY, 1e-10);
        Close.Absolute(0, result.Members["m1"].End.MomentY, 1e-3);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Timoshenkos_propped_cantilever(bool plane)
    {
        var section = new SectionProperties(4e4, 5e8, 3e7, 1e8) { ShearAreaZ = 3e4, ShearAreaY = plane ? null : 3e4 };
        var frame = Span(section, 1000, Freedoms.All, Fork) with
        {
            ShearDeformation = true,
            Plane = plane ? FramePlane.XZ : null,
        };

        double phi = E * 5e8 / (G * 3e4 * 1e6);
        var prop = frame.Under(new LineLoad("m", (0, 0, -1))).Reactions["B"];
        Close.Relative(1000 * (1 / 8.0 + phi / 2) / (1 / 3.0 + phi), prop.Force.Z, 1e-10);
    }

    [Theory]
    [InlineData(null, "lacks Asy and Asz.")]
    [InlineData(3e4, "lacks Asy.")]
    public void A_direction_without_a_shear_area_is_rigid_in_shear_and_warned_of(double? areaZ, string words)
    {
        var section = new SectionProperties(4e4, 5e8, 3e7, 1e8) { ShearAreaZ = areaZ };
        var frame = Cantilever(section, 1000) with { ShearDeformation = true };
        var result = frame.Buckled(1, new NodeLoad("B", (0, 1, 1)));

        // Timoshenko's cantilever: PL³/3EI + PL/GAs.
        var tip = result.Displacements["B"].Translation;
        Close.Relative(1e9 / (3 * E * 3e7), tip.Y, 1e-6);
        Close.Relative(1e9 / (3 * E * 5e8) + (1000 / (G * areaZ) ?? 0), tip.Z, 1e-9);
        Close.Relative(Euler(3e7, 2000), frame.Factor(Push()), 1e-6);
        Assert.Equal("missing-shear-area", Assert.Single(result.Warnings).Code);
        Assert.Contains(words, result.Warnings[0].Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Skew_bending_moves_the_tip_sideways_unless_the_plane_holds_it()
    {
        var load = new LineLoad("m", (0, 0, -1));
        var free = Cantilever(Skew, 1500).Under(load);
        var held = Cantilever(Skew, 1500).InPlane().Under(load);

        double scale = Math.Pow(1500, 4) / (8 * E), determinant = 9e6 * 3e6 - 4e12;
        Same((0, -2e6 * scale / determinant, -3e6 * scale / determinant), free.Displacements["B"].Translation, 1e-10);
        Same((0, 0, -scale / 9e6), held.Displacements["B"].Translation, 1e-10);
        Close.Absolute(0, held.Members["m"].DisplacementAt(700).Translation.Y, 1e-12);
        Close.Relative(2 / 9.0 * held.Members["m"].Start.MomentY, held.Members["m"].Start.MomentZ, 1e-9);
    }

    [Fact]
    public void Member_axes_of_upright_skew_and_rolled_members()
    {
        // Expected values from a separate SciPy program, with 24 Hermite elements with warping in each member.
        var section = new SectionProperties(6000, 80e6, 20e6, 50e6);
        var result = new Frame(
                [new("A", default), new("B", (0, 0, 3000)), new("C", (2000, 1500, 4000)), new("D", (2000, 4000, 4000))],
                [
                    Bar("m1", "A", "B", section),
                    Bar("m2", "B", "C", section) with { Roll = 30 },
                    Bar("m3", "C", "D", section),
                ],
                [new("A", Freedoms.All), new("D", Freedoms.Ux)])
            .Under(new LineLoad("m2", (0, 0, -4)), new NodeLoad("D", (0, 2000, -3000)));

        Close.Relative(-93.65353309, result.Displacements["D"].Translation.Z, 1e-7);
        Close.Relative(-116.6880716, result.Reactions["D"].Force.X, 1e-6);
        Close.Relative(28077747.25, result.Members["m1"].Start.MomentZ, 1e-7);
        Close.Relative(-5151.941154, result.Members["m2"].Start.ShearY, 1e-7);
        Close.Relative(-5462517.999, result.Members["m2"].Start.Torque, 1e-7);
    }

    [Fact]
    public void The_largest_stress_is_found_with_its_place()
    {
        var rectangle = new Section(new Outline((-20, -50), (20, -50), (20, 50), (-20, 50))).Analyse();
        var beam = Forked(rectangle, L).Under(new LineLoad("m") { EndForce = (0, 0, -1) }).Members["m"];

        var largest = beam.MaxNormalStress!.Value;
        Close.Relative(L * L / (9 * Math.Sqrt(3)) / (40 * 1e4 / 6), largest.Value, 1e-5);
        Close.Absolute(L / Math.Sqrt(3), largest.X, 20);
        Close.Absolute(-50, largest.Location.Z, 1e-9);
        Close.Relative(-largest.Value, beam.MinNormalStress?.Value, 1e-5);
        Close.Relative(largest.Value, beam.MaxVonMisesStress?.Value, 1e-3);
        Close.Relative(1.5 * L / 3 / 4000, beam.MaxShearStress?.Value, 0.03);
        Close.Relative(-L * L / 16 / (40 * 1e4 / 6), beam.StressesAt(L / 2).NormalStressAt((0, 50)), 1e-9);
        Assert.Null(Forked(Ipe300, L).Under().Members["m"].MaxVonMisesStress);
    }
}
