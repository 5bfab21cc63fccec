namespace BaustatikFem;

/// <summary>The prisms approach the formulas of Timoshenko and Gere as the walls get thinner.</summary>
public class PlateLimitTests
{
    private static readonly Material Material = Material.Isotropic(210_000, 0.3);

    [Fact]
    public void The_walls_of_a_square_tube_approach_k_4() => AssertApproaches([4, 1, 0.25], 2e-3, thickness =>
    {
        var section = Analyse(Profile.Box(100 + thickness, 100 + thickness, thickness, thickness));
        var local = SignatureCurve.Of(section, UnitStress(section)).Local!;
        Close.Relative(100, local.HalfWavelength, 0.05);
        return local.Factor / PlateBuckling.CriticalStress(Material, 100, thickness).Value;
    });

    /// <summary>A plate of length a with one free edge has k = 6·(1 − ν)/π² + (b/a)² = 0.425 + (b/a)².</summary>
    [Fact]
    public void The_arms_of_a_cruciform_approach_k_0_425() => AssertApproaches([4, 1, 0.25], 3e-3, thickness =>
    {
        var section = Analyse(Profile.Cruciform(200, 200, thickness, thickness));
        var curve = SignatureCurve.Of(section, UnitStress(section), new() { HalfWavelengths = [2000] });
        double k = 4.2 / (Math.PI * Math.PI) + 1.0 / 400;
        return curve.Points[0].Factor!.Value / PlateBuckling.CriticalStress(Material, 100, thickness, k).Value;
    });

    /// <summary>
    /// At the half-wavelength 1.728·√(r·t) of the axisymmetric mode, where q = k²·r·t = √(12·(1 − ν²)). The classical
    /// formula leaves out four terms of the order t/r: Mindlin's transverse shear, q / 10(1 − ν); the work of the
    /// stress on the axial motion, q/12 + ν²/q; and Flügge's coupling of bending and hoop strain, ν/q.
    /// </summary>
    [Theory]
    [InlineData(8)]
    [InlineData(4)]
    [InlineData(2)]
    public void A_round_tube_approaches_the_classical_stress(double thickness)
    {
        const double Nu = 0.3;
        double q = Math.Sqrt(12 * (1 - Nu * Nu));
        double firstOrder = q / (10 * (1 - Nu)) + q / 12 + Nu * Nu / q + Nu / q;
        double hand = PlateBuckling.CriticalStressOfCylinder(Material, 100, thickness).Value;
        Close.Relative(0.605 * 210_000 * thickness / 100, hand, 5e-4);

        var section = Analyse(Profile.Tube(200 + thickness, thickness));
        SignatureOptions options = new() { HalfWavelengths = [1.728 * Math.Sqrt(100 * thickness)] };
        var point = SignatureCurve.Of(section, UnitStress(section), options).Points[0];
        Close.Relative(hand * (1 - firstOrder * thickness / 100), point.Factor, 1e-3);
    }

    [Fact]
    public void Each_compressed_wall_gets_its_hand_formula()
    {
        var section = Analyse(Profile.ISection(310, 200, 5, 10));
        var curve = SignatureCurve.Of(section, new() { MomentY = 1e6 });
        var factors = WallComparison.RowsOf(section, curve, "f").Select(row => row.Hand!.Value).Order().ToArray();

        // The web in pure bending has k = 23.9, and each half of the compressed flange k = 0.43.
        double stress = 1e6 * 150 / section.SecondMomentY, euler = 189_800;
        Assert.Equal(3, factors.Length);
        Close.Relative(0.43 * euler / 100 / stress, factors[1], 1e-3);
        Close.Relative(23.9 * euler / 3600 / stress, factors[2], 1e-3);
        Assert.InRange(curve.Local!.Factor, factors[0], factors[2]);
    }

    private static SectionResult Analyse(Profile profile) =>
        profile.WithMaterial(Material).Analyse(new() { Tolerance = 1e-2 });

    private static SectionForces UnitStress(SectionResult section) => new() { NormalForce = -section.Area };

    private static void AssertApproaches(double[] thicknesses, double finalDeviation, Func<double, double> ratio)
    {
        double[] deviations = [.. thicknesses.Select(thickness => Math.Abs(ratio(thickness) - 1))];
        Assert.Equal(deviations.OrderDescending(), deviations);
        Assert.InRange(deviations[^1], 0, finalDeviation);
    }
}
