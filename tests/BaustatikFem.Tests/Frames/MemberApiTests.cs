using static BaustatikFem.TestFrames;

namespace BaustatikFem;

public class MemberApiTests
{
    private const double L = 2000;

    [Fact]
    public void A_cancelled_search_for_a_stress_is_not_kept()
    {
        const double Width = 40, Height = 100, Force = 1000;
        var rectangle = new Section(new Outline((0, 0), (Width, 0), (Width, Height), (0, Height))).Analyse();
        var member = Cantilever(rectangle, L).Under(new NodeLoad("B", (0, 0, -Force))).Members["m"];
        Func<CancellationToken, MemberStress?>[] searches =
        [
            member.FindMaxNormalStress, member.FindMinNormalStress, member.FindMaxShearStress,
            member.FindMaxVonMisesStress,
        ];

        Assert.All(searches, search => Assert.ThrowsAny<OperationCanceledException>(() => search(new(canceled: true))));

        double bending = Force * L / (Width * Height * Height / 6);
        Close.Relative(bending, member.MaxNormalStress!.Value.Value, 1e-6);
        Close.Relative(-bending, member.MinNormalStress!.Value.Value, 1e-6);
        Close.Relative(bending, member.MaxVonMisesStress!.Value.Value, 1e-3);
        Close.Relative(1.5 * Force / (Width * Height), member.MaxShearStress!.Value.Value, 1e-2);
    }

    [Fact]
    public void The_factories_of_materials_give_the_shear_modulus()
    {
        Assert.Equal(new(E, E / 2.6, 0.3, 235, 7850, "steel"), Material.Isotropic(E, 0.3, 235, 7850, "steel"));
        Assert.Equal(new(11_000, 690, 0, 24, 420, "C24"), Material.FromModuli(11_000, 690, 24, 420, "C24"));
    }

    [Fact]
    public void A_shear_modulus_from_a_factory_is_not_an_assumed_one()
    {
        static FrameResult Twisted(Material material) => Cantilever(Square, L)
            .Changing("m", member => member with { Material = material }).Under(new NodeLoad("B", Moment: (1, 0, 0)));

        Assert.Empty(Twisted(Material.Isotropic(E, poissonRatio: 0)).Warnings);
        Assert.Empty(Twisted(Material.FromModuli(E, E / 2)).Warnings);
        Assert.Equal(WarningCodes.Assumed, Assert.Single(Twisted(new(E)).Warnings).Code);
    }
}
