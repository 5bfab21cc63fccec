using static System.Math;

namespace BaustatikFem;

/// <summary>Against closed forms, and the printed values of ETH Zürich's Baustatik I, Kolloquium 6.</summary>
public class StressTests
{
    private const double Within = 2e-3;
    private static readonly Section Block = new(Drawn.Rectangle(-50, -100, 50, 100));

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Stresses_integrate_to_the_forces_that_caused_them(int seed)
    {
        RandomSections random = new(seed);
        var section = seed < 2 ? random.Sound() : Section.Combine(
            random.Sound(), new Section(Drawn.Rectangle(30, -20, 140, 25))
                .WithMaterial(new(30_000, 5000, seed == 2 ? 0.3 : 0.1)));
        var result = section.Analyse();
        double Some(double size) => size * random.Between(-1, 1);
        SectionForces forces = new()
        {
            NormalForce = Some(1),
            ShearY = Some(1),
            ShearZ = Some(1),
            Torque = Some(50),
            MomentY = Some(50),
            MomentZ = Some(50),
            WarpingTorque = Some(10),
            Bimoment = Some(500),
        };
        var field = result.Stresses(forces).NodalValues();
        double Integral(Func<PointYZ, StressState, double, double> integrand) => Integrate(result, field, integrand);

        Close.Absolute(forces.NormalForce, Integral((_, s, _) => s.Normal), 1e-4);
        Close.Absolute(forces.MomentY, Integral((r, s, _) => s.Normal * (r - result.Centroid).Z), 50 * 1e-4);
        Close.Absolute(forces.MomentZ, Integral((r, s, _) => -s.Normal * (r - result.Centroid).Y), 50 * 1e-4);
        Close.Absolute(forces.Bimoment, Integral((_, s, omega) => -s.Normal * omega), 500 * 1e-3);
        Close.Absolute(forces.ShearY, Integral((_, s, _) => s.ShearY), 2e-4);
        Close.Absolute(forces.ShearZ, Integral((_, s, _) => s.ShearZ), 2e-4);
        Close.Absolute(
            forces.Torque,
            Integral((r, s, _) => (r - result.ShearCentre!.Value).Cross((s.ShearY, s.ShearZ))),
            50 * 2e-4);
    }

    [Fact]
    public void A_rectangle_follows_Jourawski_and_Saint_Venant()
    {
        var result = Block.Analyse();
        var shear = result.Stresses(new() { ShearZ = 1e5 });
        Close.Relative(7.5, shear.MaxShear.Value, Within);
        Close.Relative(7.5 * 0.75, shear.At((20, 50)).ShearZ, Within);
        Close.Relative(7.5 * 0.75, shear.MeanShearAcross(new((-70, 50), (50, 50))), Within);

        var torsion = result.Stresses(new() { Torque = 1 });
        Close.Relative(SaintVenant.EdgeStress(200, 100), torsion.MaxShear.Value, Within);
        Close.Absolute((50, 0), new PointYZ(Abs(torsion.MaxShear.Location.Y), torsion.MaxShear.Location.Z), 3);
        Assert.Equal(0, torsion.At((50, 100)).Shear);
        // Close to a corner, where the mesh is refined only on demand.
        Close.Relative(SaintVenant.EdgeStress(200, 100, 99), torsion.At((50, 99)).ShearZ, Within);
        Assert.Empty(torsion.Warnings);
    }

    [Fact]
    public void The_peak_at_a_round_keyway_is_Webers()
    {
        // A shaft of radius a with a groove of radius b on its rim: τ = G·θ′·(2a − b).
        var result = new Section(Outline.Circle((50, 0), 100), Outline.Circle((0, 0), 10)).Analyse();
        var peak = result.Stresses(new() { Torque = result.TorsionConstant }).MaxShear;
        Close.Relative(95, peak.Value, Within);
        Close.Absolute((5, 0), peak.Location, 0.2);
    }

    [Fact]
    public void The_angle_of_the_exercise_has_its_printed_stresses()
    {
        var result = Drawn.Angle.WithMaterial(Steel.S235).Analyse();
        var bending = result.Stresses(new() { MomentY = 5e6 });
        Close.Absolute(63.5, bending.At((-65, 0)).Normal, 0.3);
        Close.Absolute(-181.8, bending.MinNormal.Value, 0.1);
        Close.Absolute(210.5, bending.MaxNormal.Value, 0.1);
        Close.Absolute((-8, 130), bending.MaxNormal.Location, 1e-12);
        Close.Absolute(5.59, 5 * bending.YieldFactor, 0.01);
        Assert.Empty(bending.Warnings);
        Close.Absolute(
            24.4, result.Stresses(new() { ShearZ = 25e3 }).MeanShearAcross(new((-8, 97.5), (0, 97.5))), 0.05);
    }

    [Fact]
    public void Principal_stresses_of_the_tube_of_the_exercise()
    {
        StressState printed = new(183.7, 44.6, 0);
        Close.Absolute(194.0, printed.Principal1, 0.05);
        Close.Absolute(-10.3, printed.Principal2, 0.05);
        Close.Absolute(12.95, printed.PrincipalAngle, 0.005);
        Assert.Equal(90, new StressState(-5, 0, 0).PrincipalAngle);

        var tube = new Section(Outline.Circle((0, 0), 219.1), Outline.Circle((0, 0), 206.5)).Analyse();
        var stresses = tube.Stresses(new() { MomentY = -40e6, Torque = 20e6 });
        double sigma = 40e6 * 109.55 / tube.SecondMomentY, tau = sigma / 4;
        Close.Relative(Sqrt(sigma * sigma + 3 * tau * tau), stresses.MaxVonMises.Value, Within);
        Close.Relative(sigma / 2 + double.Hypot(sigma / 2, tau), stresses.MaxPrincipal.Value, Within);
        Close.Relative(-sigma / 2 - double.Hypot(sigma / 2, tau), stresses.MinPrincipal.Value, Within);
        Assert.Throws<NoSolutionException>(() => tube.Stresses(new() { Bimoment = 1 }));
    }

    [Fact]
    public void Warping_of_a_thin_I_bends_its_flanges_against_each_other()
    {
        // Vlasov: each flange takes the moment B / h and the shear force Tw / h.
        var result = new Section(Drawn.Girder(201, 1, (100, 1), (100, 1))).Analyse();
        Close.Relative(
            6 / (200.0 * 100 * 100), result.Stresses(new() { Bimoment = 1 }).NormalStressAt((-50, 100)), 2e-3);
        Close.Relative(
            1.5 * 0.75 / (200 * 100),
            result.Stresses(new() { Torque = 1, WarpingTorque = 1 }).MeanShearAcross(new((25, 90), (25, 110))),
            2e-3);
    }

    [Fact]
    public void A_sharp_inner_corner_is_named_and_the_peak_beside_it_does_not_grow_with_the_mesh()
    {
        var coarse = Drawn.Angle.Analyse().Stresses(new() { Torque = 1, MomentY = 1 });
        var fine = Drawn.Angle.Rotate(25).Analyse(new() { StressTolerance = 2e-4 }).Stresses(new() { Torque = 1 });
        Assert.Contains(
            "(-8, 8)", Assert.Single(coarse.Warnings, warning => warning.Code == "singular-stress").Message);
        Close.Relative(fine.MaxShear.Value, coarse.MaxShear.Value, Within);
        Close.Absolute(2, (coarse.MaxShear.Location - (-8, 8)).Length, 1e-6);
        Assert.False(coarse.HasFiniteShearAt((-8, 8)));
        Assert.Throws<NoSolutionException>(() => coarse.At((-8, 8)));
        Assert.True(double.IsFinite(coarse.NormalStressAt((-8, 8))));

        // Williams: τ is proportional to r^(−1/3) at 270°.
        Close.Relative(2, coarse.At((-7.9975, 7.9975)).Shear / coarse.At((-7.98, 7.98)).Shear, 0.02);
    }

    [Fact]
    public void A_cut_that_ends_in_a_sharp_inner_corner_has_the_flow_of_equilibrium()
    {
        // The timber channel of the exercise, between web and flange: τ = V·S / (I·b).
        var result = new Section(Drawn.Rectangle(0, -1400, 2000, 1400), Drawn.Rectangle(200, -1000, 2000, 1000))
            .Analyse();
        double mean =
            result.Stresses(new() { ShearZ = result.SecondMomentY }).MeanShearAcross(new((0, 1000), (200, 1000)));
        Close.Relative(0.96e9 / 200, mean, Within);
    }

    [Fact]
    public void A_vertex_of_a_faceted_circle_has_about_the_stress_of_the_circle() =>
        Close.Relative(
            2 / (PI * 1e3),
            new Section(Drawn.Polygon(96, 10)).Analyse().Stresses(new() { Torque = 1 }).At((10, 0)).Shear,
            0.02);

    [Fact]
    public void Stresses_jump_at_an_interface()
    {
        Material steel = new(200, 80, yieldStrength: 100), core = new(20, 5, yieldStrength: 1);
        var result = new Section(
            new Region(Outline.Circle((0, 0), 100), material: steel),
            new Region(Outline.Circle((0, 0), 80), material: core)).Analyse();
        var stresses = result.Stresses(new() { Torque = result.TorsionConstant, NormalForce = result.Area });
        Close.Relative(40.01, stresses.At((40.01, 0)).ShearZ, Within);
        Close.Relative(40.0 / 16, stresses.At((40, 0)).ShearZ, Within);
        Close.Relative(0.1, stresses.MinNormal.Value, 1e-12);
        Close.Relative(1 / Sqrt(0.01 + 3 * 2.5 * 2.5), stresses.YieldFactor, Within);
        Assert.Empty(stresses.Warnings);
    }

    [Fact]
    public void Points_and_cuts_that_miss_the_material_are_refused_by_name()
    {
        static string Refusal(Section section) => Assert.Throws<InvalidInputException>(() => section.Analyse()).Message;
        Assert.Contains("'stray'", Refusal(Block.WithPoint("stray", (51, 0))));
        Assert.Contains("ends inside", Refusal(Block.WithCut("short", (-60, 0), (0, 0))));
        Assert.Contains("no material", Refusal(Block.WithCut("beside", (50, -200), (50, 200))));
    }

    private static double Integrate(
        SectionResult result, NodalStresses field, Func<PointYZ, StressState, double, double> integrand)
    {
        var mesh = result.UnitStresses(default).Mesh;
        var points = new MappedPoint[MappedPoint.PerElement];
        double sum = 0;
        for (int element = 0; element < mesh.ElementCount; element++)
        {
            MappedPoint.Of(mesh, element, points);
            int[] nodes = field.Elements[(6 * element)..(6 * element + 6)];
            for (int q = 0; q < points.Length; q++)
            {
                double At(Func<int, double> nodal) => TriangleBasis.Quadrature[q].Interpolate([.. nodes.Select(nodal)]);
                StressState stress = new(
                    At(n => field.Stresses[n].Normal),
                    At(n => field.Stresses[n].ShearY),
                    At(n => field.Stresses[n].ShearZ));
                sum += points[q].Area * integrand(
                    mesh.Frame.ToSection(points[q].Position), stress, At(n => field.Warping[n]));
            }
        }

        return sum * mesh.Frame.Unit * mesh.Frame.Unit;
    }
}
