using static BaustatikFem.TestFrames;

namespace BaustatikFem;

public class TemperatureTests
{
    private const double L = 6000, Alpha = 12e-6;

    private static readonly TemperatureLoad Warming = new("m", 30) { GradientY = -0.05, GradientZ = 0.1 };

    /// <summary>Held everywhere, a member has σ = −E·α·ΔT at each point.</summary>
    [Fact]
    public void A_clamped_member_has_the_forces_of_its_prevented_strain()
    {
        var forces = Span(Skew, L, Freedoms.All, Freedoms.All).Under(Warming).Members["m"].ForcesAt(L / 3);

        Close.Relative(-E * Alpha * 30 * Skew.Area, forces.NormalForce, 1e-10);
        Close.Relative(-E * Alpha * (0.1 * Skew.SecondMomentY - 0.05 * Skew.ProductMoment), forces.MomentY, 1e-10);
        Close.Relative(E * Alpha * (0.1 * Skew.ProductMoment - 0.05 * Skew.SecondMomentZ), forces.MomentZ, 1e-10);
    }

    /// <summary>A free member takes the curvature α·dT/dz, and has no force that could buckle it.</summary>
    [Fact]
    public void A_cantilever_moves_without_forces()
    {
        var result = Cantilever(Skew, L).Buckled(1, Warming);

        Same(Alpha * L * new VectorXYZ(30, 0.05 * L / 2, -0.1 * L / 2), result.Displacements["B"].Translation, 1e-9);
        Close.Absolute(0, result.Members["m"].AbsMax.MomentY, 1e-4);
        Assert.Empty(result.Buckling);
        Assert.Empty(result.Warnings);
    }

    /// <summary>Between immovable pins, a bar buckles at ΔT = π²·i² / (α·L²).</summary>
    [Fact]
    public void Warming_buckles_a_bar_between_pins()
    {
        var half = new LoadCase("half", new TemperatureLoad("m", 0.5));
        double factor = Span(Ipe300, L, HeldFork, HeldFork).Factor([.. LoadCase.Combine("c", (2, half)).Loads]);

        Close.Relative(Euler(Ipe300.SecondMomentZ, L) / (E * Alpha * Ipe300.Area), factor, 1e-6);
    }

    /// <summary>With an initial curvature κ, a pinned column deflects by κ / k²·(sec(kL / 2) − 1).</summary>
    [Fact]
    public void Second_order_amplifies_the_thermal_bow()
    {
        double k = Math.Sqrt(2e6 / (E * Ipe300.SecondMomentY));
        double bow = Alpha * 0.1 / (k * k) * (1 / Math.Cos(k * L / 2) - 1);
        Load[] loads = [Push(2e6), Warming with { GradientY = 0 }];
        var member = Forked(Ipe300, L).InPlane().InSecondOrder(loads).Members["m"];

        Close.Relative(bow, member.MaxDeflection.Value, 1e-6);
        Close.Relative(2e6 * bow, member.AbsMax.MomentY, 1e-5);
    }

    [Fact]
    public void A_temperature_needs_the_expansion_of_the_material()
    {
        var frame = Cantilever(Ipe300, L).Changing("m", member => member with { Material = new(70e3, name: "alloy") });

        Refused<InvalidInputException>(() => frame.Under(Warming), "'m'", "alphaT");
        Refused<InvalidInputException>(() => Steel.S235 with { ThermalExpansion = 12 }, "alphaT");
        Assert.Equal(Steel.S235, new(210_000, 81_000, 0.3, 235, 7850, "S235"));
        Assert.NotEqual(Steel.S235, Steel.S235 with { ThermalExpansion = 1e-5 });
    }
}
