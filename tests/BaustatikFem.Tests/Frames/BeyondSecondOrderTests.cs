using static BaustatikFem.TestFrames;

namespace BaustatikFem;

/// <summary>Second order with all forces iterated, and the estimates of what the theory leaves out.</summary>
public class BeyondSecondOrderTests
{
    private static readonly SectionProperties Ipe500 =
        new(11_550, 482e6, 21.42e6, 892.9e3) { WarpingConstant = 1249e9 };

    // The reference is a geometrically exact rod with Vlasov warping, solved as a boundary-value problem.
    [Fact]
    public void The_amplified_moment_of_a_sway_column_drives_its_twist()
    {
        var column = SwayColumn(20e3).Members["m"];

        Close.Relative(252.16e6, column.AbsMax.MomentY, 0.01);
        Close.Relative(15.6988e6, column.AbsMax.MomentZ, 0.04);
        Close.Relative(0.051422, Math.Abs(column.LocalDisplacementAt(4000).Rotation.X), 0.04);
    }

    // On forks, under N and the closed-form foot moment of second order, the member has the factor 0.906.
    [Fact]
    public void A_sway_column_whose_amplified_moment_is_critical_has_no_solution() =>
        Refused<NoSolutionException>(() => SwayColumn(38e3), "critical", "although");

    // The tie-beam: w = qL²/8T − q·(1 − sech(kL/2)) / Tk², with k² = T/EI.
    [Theory]
    [InlineData(10, 50_000)]
    [InlineData(20, 30_000)]
    public void A_taut_rod_is_stable(double diameter, double length)
    {
        double area = Math.PI * diameter * diameter / 4, inertia = area * diameter * diameter / 16;
        double tension = 200 * area, q = 78.5e-6 * area * 3, k = Math.Sqrt(tension / (E * inertia));
        var rod = Forked(new(area, inertia, inertia, 2 * inertia), length);
        Load[] loads = [Push(-tension), new LineLoad("m", (0, 0, -q))];

        double sag = q * length * length / (8 * tension) - q * (1 - 1 / Math.Cosh(k * length / 2)) / (tension * k * k);
        Close.Relative(sag, rod.InSecondOrder(loads).Members["m"].MaxDeflection.Value, 1e-4);
    }

    // A two-bar truss of rise h: the bowing strain adds w/2h to the first-order deflection w.
    [Theory]
    [InlineData(10e3, false)]
    [InlineData(50e3, true)]
    public void A_shallow_truss_is_warned_of(double load, bool isWarned)
    {
        var result = Truss(250).Under(new NodeLoad("1", (0, 0, -load)));

        double deflection = -result.Displacements["1"].Translation.Z;
        Close.Relative(deflection / 500, result.Bowing!.Change, 0.01);
        Assert.Equal(isWarned, Warns(result));
        Assert.Equal(isWarned, Warns(Truss(250).InSecondOrder([new NodeLoad("1", (0, 0, -load))])));
    }

    [Fact]
    public void A_shallow_truss_is_noticed_beside_a_beam_that_deflects_more()
    {
        var truss = Truss(250);
        var frame = truss with
        {
            Nodes = [.. truss.Nodes, new("3", (30_000, 0, 0))],
            Members = [.. truss.Members, Bar("beam", "2", "3", Ipe500) with { StartReleases = Freedoms.Ry }],
            Supports = [.. truss.Supports, new("3", Freedoms.Uz)],
        };
        var result = frame.Under(new NodeLoad("1", (0, 0, -50e3)), new LineLoad("beam", (0, 0, -10)));

        Assert.True(result.Members["beam"].MaxDeflection.Value > -3 * result.Displacements["1"].Translation.Z);
        Assert.Contains(result.Bowing!.Excesses, excess => excess.Effect == BowingEffect.Softening);
    }

    // The linear factor of the truss is 2EA·sin³α/cos²α. Its initial displacement matrix takes two thirds of that away.
    [Fact]
    public void A_factor_that_the_deflections_lower_much_is_warned_of()
    {
        var result = Truss(100).Buckled(1, new NodeLoad("1", (0, 0, -1)));

        Close.Relative(2 * E * 5380 * Math.Pow(0.02, 3), result.Buckling[0].Factor, 1e-3);
        Assert.Contains(result.Warnings, warning => warning.Code == WarningCodes.BeyondSecondOrder);
        Assert.False(Warns(Truss(3000).Buckled(1, new NodeLoad("1", (0, 0, -1)))));
    }

    // Between immovable ends a sine of height w causes N = EA·π²w²/4L², which lowers w by N/Ncr = (w/2i)².
    [Fact]
    public void Membrane_action_is_warned_of_but_is_on_the_safe_side()
    {
        var beam = Span(Hea200, 9000, HeldFork, HeldFork).InPlane().Under(new LineLoad("m", (0, 0, -5)));

        double w = beam.Members["m"].MaxDeflection.Value;
        Close.Relative(w * w / (4 * 36.9e6 / 5380), beam.Bowing!.Change, 0.02);
        Assert.True(Warns(beam));
        Assert.All(beam.Bowing!.Excesses, excess => Assert.Equal(BowingEffect.MembraneAction, excess.Effect));
    }

    [Fact]
    public void Ordinary_frames_get_no_warning()
    {
        Load[] loads =
            [new NodeLoad("B", (1e4, 0, -3e5)), new NodeLoad("C", (0, 0, -3e5)), new LineLoad("beam", (0, 0, -15))];
        Assert.Empty(Portal().Buckled(2, loads).Warnings);
        Assert.Empty(Portal().InSecondOrder(loads, new SwayImperfection(1 / 200.0)).Warnings);
        Assert.Empty(Forked(Hea200, 6000).InSecondOrder([Push(5e5)], new BowImperfection("m", 40)).Warnings);
        Assert.Empty(Cantilever(Ipe300, 4000).Buckled(1, new NodeLoad("B", (0, 0, -3e4))).Warnings);
    }

    private static bool Warns(FrameResult result) =>
        result.Warnings.Any(warning => warning.Code == WarningCodes.BeyondSecondOrder);

    private static FrameResult SwayColumn(double across) =>
        (Forked(Ipe500, 8000) with
        {
            Supports = [new("A", HeldFork) { RotationalSprings = (0, 5e9, 0) }, new("B", Freedoms.Uy | Freedoms.Rx)],
        }).InSecondOrder([new NodeLoad("B", (-2e5, 0, across))], new BowImperfection("m", 20));

    private static Frame Truss(double rise) => new Frame(
        [new("0", default), new("1", (5000, 0, rise)), new("2", (10_000, 0, 0))],
        [Bar("left", "0", "1", Hea200) with { EndReleases = Freedoms.Ry }, Bar("right", "1", "2", Hea200)],
        [new("0", Freedoms.Translations), new("2", Freedoms.Translations)]).InPlane();
}
