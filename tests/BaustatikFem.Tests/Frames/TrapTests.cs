using static BaustatikFem.TestFrames;

namespace BaustatikFem;

/// <summary>Input that is well-formed, but hardly what the user means.</summary>
public class TrapTests
{
    public static TheoryData<Material> Implausible =>
    [
        new Material(210, 81), new Material(210e6, poissonRatio: 0.3), new Material(210_000, 0.3),
        new Material(210_000, 81),
        new Material(21_000, 81_000), new Material(210_000, 81_000, yieldStrength: 235e6),
        new Material(210_000, 81_000, density: 78.5), new Material(210_000, 81_000, density: 7.85e-9),
    ];

    [Theory]
    [MemberData(nameof(Implausible))]
    public void A_material_in_other_units_is_warned_of(Material material)
    {
        Assert.Contains(Column.PinnedPinned(Hea200, material, 4000).Buckle().Warnings, Is(WarningCodes.Implausible));
        Assert.Contains(
            Profile.Rectangle(50, 20).WithMaterial(material).Analyse().Warnings, Is(WarningCodes.Implausible));
    }

    [Fact]
    public void Real_materials_are_plausible() => Assert.All(
        new Material[]
        {
            Steel.S460, new(11_000, 690, density: 420, yieldStrength: 24),
            new(33_000, poissonRatio: 0.2, density: 2500),
            new(70_000, poissonRatio: 0.33, yieldStrength: 160, density: 2700),
            new(3000, poissonRatio: 0.38, yieldStrength: 50),
        },
        material => Assert.Empty(material.Warnings));

    [Fact]
    public void An_assumed_shear_modulus_is_warned_of_where_the_result_depends_on_it()
    {
        var beam = Forked(Ipe300, 6000).Changing("m", member => member with { Material = new(E) });
        var assumed = Is(WarningCodes.Assumed);

        Assert.Empty(beam.Under(Sagging(1e6)).Warnings);
        Assert.Empty(beam.Buckled(1, Push()).Warnings);
        Assert.Contains(beam.Buckled(1, Sagging()).Warnings, assumed);
        Assert.Contains(beam.Under(new LineLoad("m") { Torque = 5 }).Warnings, assumed);
        Assert.Empty(
            beam.Changing("m", member => member with { Material = new(E, E / 2) }).Buckled(1, Sagging()).Warnings);
        Assert.Equal(new Material(E), new Material(E, E / 2));
    }

    [Fact]
    public void A_structure_that_is_shorter_than_deep_is_warned_of_and_a_short_member_is_not()
    {
        Assert.Contains(Forked(Hea200, 6).Under(Push()).Warnings, Is(WarningCodes.Implausible));
        Assert.Empty(Chain(Hea200, [0, 20, 4000], new Support("0", Freedoms.All)).Under(Push(1, "2")).Warnings);
        Assert.Contains(
            Forked(Hea200, 6000).Under(new LineLoad("m", (0, 0, -1)) { At = (0, 95_000) }).Warnings,
            Is(WarningCodes.Implausible));
    }

    [Fact]
    public void An_imperfection_that_does_nothing_is_warned_of()
    {
        var column = Column.FixedFree(Hea200, Steel.S235, 3000).Frame;
        var idle = Is(WarningCodes.IdleImperfection);

        Assert.Contains(column.InSecondOrder([Push(1e5, "head")], new SwayImperfection(0.005)).Warnings, idle);
        Assert.Contains(column.InSecondOrder([Push(1e5, "head")], new BowImperfection("column")).Warnings, idle);
        Assert.Contains(
            column.InSecondOrder([Push(1e5, "head")], new ModeImperfection(0.02)).Warnings,
            Is(WarningCodes.Implausible));
        Assert.Empty(column.InSecondOrder([Push(1e5, "head")], new BowImperfection("column", 10)).Warnings);
    }

    // Mcr on forks under a uniform moment. The kink itself and the rounded values cost up to 1 %.
    [Theory]
    [InlineData(2, 5381)]
    [InlineData(0, 5400)]
    public void A_slight_kink_or_a_rounded_value_leaves_the_warping_continuous(double rise, double area)
    {
        var rounded = new SectionProperties(area, 83.6e6, 6.04e6, 201e3) { WarpingConstant = 125.9e9 };
        var result = Kinked(rise, rounded).Buckled(1, Sagging());

        Close.Relative(Math.Sqrt(Euler(6.038e6, 4000) * TwistStiffness(Ipe300, 4000)), result.Buckling[0].Factor, 0.01);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void Warping_that_is_freed_between_members_nearly_in_line_is_told()
    {
        var ridge = Kinked(300, Ipe300);

        Assert.Contains(ridge.Buckled(1, Sagging()).Warnings, warning => warning.Message.Contains("'K'"));
        Assert.Contains(Kinked(0, Hea200).Buckled(1, Sagging()).Warnings, Is(WarningCodes.Assumed));
        Assert.Empty(ridge.Under(Sagging()).Warnings);
        Assert.DoesNotContain(
            ridge.Changing("a", member => member with { WarpingAtEnd = EndWarping.Continuous })
                .Buckled(1, Sagging()).Warnings,
            Is(WarningCodes.Assumed));
    }

    [Fact]
    public void A_buckling_length_names_its_axis()
    {
        // The shear centre lies on y, so bending about y is coupled to twist.
        var channel = new SectionProperties(1000, 2e6, 1e6, 2e3) { ShearCentre = (-60, 0), WarpingConstant = 2e9 };
        var unsymmetric = new SectionProperties(1000, 2e6, 1e6, 2e3) { ShearCentre = (-60, 60) };
        var modes = Column.PinnedPinned(channel, Steel.S235, 3000).Buckle(2).Modes;

        Assert.Equal((BucklingKind.FlexuralTorsional, "y"), (modes[0].Kind, modes[0].BucklingAxis));
        Close.Relative(Euler(2e6, modes[0].BucklingLength!.Value), modes[0].CriticalForce, 1e-6);
        Assert.Equal("z", Column.PinnedPinned(Hea200, Steel.S235, 3000).Buckle().Modes[0].BucklingAxis);
        Assert.Equal("skew", Column.PinnedPinned(unsymmetric, Steel.S235, 3000).Buckle().Modes[0].BucklingAxis);
    }

    private static Predicate<AnalysisWarning> Is(string code) => warning => warning.Code == code;

    private static Frame Kinked(double rise, SectionProperties second) => new(
        [new("A", default), new("K", (2000, 0, rise)), new("B", (4000, 0, 0))],
        [Bar("a", "A", "K", Ipe300), Bar("b", "K", "B", second)],
        [new("A", HeldFork), new("B", Fork)]);
}
