using static BaustatikFem.TestFrames;

namespace BaustatikFem;

/// <summary>Each closed form and the finite elements are independent, so they must agree.</summary>
public class TaperAndJointComparisonTests
{
    private const double L = 4000;

    [Fact]
    public void The_critical_forces_agree_with_the_finite_elements()
    {
        var cone = Forked(Profile.Circle(60).Analyse(), L);
        Frame[] frames =
        [
            cone.Changing("m", m => m with { EndSection = Profile.Circle(90).Analyse() }),
            Cantilever(Ipe300, L).Changing("m", m => m with { EndOffset = (-300, 0, 0) }),
            Cantilever(Ipe300, L).Changing("m", m => m with { From = "B", To = "A", StartOffset = (-300, 0, 0) }),
            Cantilever(Ipe300, L).InPlane().Changing("m", m => m with { StartSprings = new() { Ry = 3e9 } }),
        ];

        Assert.All(frames, frame => Close.Absolute(0, HandComparison.Of(frame.Buckled(1, Push()))[0].Deviation, 1e-5));
    }

    [Fact]
    public void A_taper_that_is_no_cone_gets_no_formula()
    {
        var wedge = Forked(Profile.Rectangle(100, 60).Analyse(), L)
            .Changing("m", m => m with { EndSection = Profile.Rectangle(200, 60).Analyse() });

        Assert.Null(HandComparison.Of(wedge.Buckled(1, Push())).Single().Hand);
    }

    [Fact]
    public void The_fixed_end_forces_agree_with_the_finite_elements()
    {
        var clamped = Span(Ipe300, L, Freedoms.All, Freedoms.All);
        EndSprings springs = new() { Ry = 5e9 };
        FrameResult[] results =
        [
            clamped.Under(new TemperatureLoad("m", 30) { GradientY = 0.02, GradientZ = 0.1 }),
            clamped.Changing("m", m => m with { StartSprings = springs, EndSprings = springs })
                .Under(new LineLoad("m", (0, 0, -10))),
        ];
        ComparisonRow[] rows = [.. results.SelectMany(TaperAndJointComparison.FixedEndForces)];

        Assert.Equal(["N", "M_y", "M_z", "M_y"], rows.Select(row => row.Symbol));
        Assert.All(rows, row => Close.Absolute(0, row.Deviation, 1e-9));
    }
}
