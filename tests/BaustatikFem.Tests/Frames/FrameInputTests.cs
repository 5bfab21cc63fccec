using static BaustatikFem.TestFrames;

namespace BaustatikFem;

public class FrameInputTests
{
    private static readonly Frame Good = Forked(Ipe300, 4000);

    [Fact]
    public void Faults_of_the_frame_are_named()
    {
        static void Check(Frame frame, params string[] mentions) =>
            Refused<InvalidInputException>(() => frame.Under(), mentions);
        var parts =
            new Section(new Region(Outline.Circle((0, 0), 10)), new Region(Outline.Circle((50, 0), 10))).Analyse();

        Check(Good with { Nodes = [new("A", (1, 2, 3)), new("B", (1, 2, 3))] }, "'m'", "no length");
        Check(Good with { Nodes = [.. Good.Nodes, new("C", (2000, 0, 0))] }, "'C'", "loose");
        Check(Good with { Nodes = [.. Good.Nodes, Good.Nodes[0]] }, "two nodes", "'A'");
        Check(Good with { Nodes = [Good.Nodes[0], new("B", (double.NaN, 0, 0))] }, "'B'", "finite");
        Check(Good with { Members = [] }, "no members");
        Check(Good with { Supports = [new("X")] }, "'X'");
        Check(Good with { Supports = [new("A"), new("A")] }, "'A'", "two supports");
        Check(Good with { Supports = [new("A") { Springs = (0, -1, 0) }] }, "'A'", "spring");
        Check(Good with { Plane = FramePlane.YZ }, "'m'", "plane");
        Check(Good.Changing("m", member => member with { To = "b" }), "'m'", "'b'", "'B'");
        Check(Good.Changing("m", member => member with { Material = null }), "'m'", "material");
        Check(Good.Changing("m", member => member with { Section = parts }), "'m'", "separate parts");
        Check(Good.Changing("m", member => member with { ZDirection = (2, 0, 0) }), "'m'", "z direction");
        Check(Forked(Ipe300, 4000, new PointRestraint(RestraintDirection.Y, 4100)), "'m'", "4100");
    }

    [Fact]
    public void Faults_of_the_loads_are_named()
    {
        static void Check(Frame frame, Load load, params string[] mentions) =>
            Refused<InvalidInputException>(() => frame.Under(load), ["'c'", .. mentions]);

        Check(Good, new NodeLoad("X"), "'X'");
        Check(Good, new LineLoad("x"), "'x'");
        Check(Good, new NodeLoad("B", (double.PositiveInfinity, 0, 0)), "'B'", "finite");
        Check(Good, new PointLoad("m", -1), "'m'", "between 0 and");
        Check(Good, new LineLoad("m") { From = 3000, To = 1000 }, "'m'", "end after");
        Check(Good, new ImposedDisplacement("B", (1, 0, 0)), "'B'", "(ux)");
        Check(Good.InPlane(), new ImposedDisplacement("B", (0, 1, 0)), "'B'", "(uy)", "plane");
        Check(Good.Changing("m", member => member with { Material = new(1e4) }), new SelfWeight(), "'m'", "density");
    }

    [Fact]
    public void What_a_plane_swallows_and_a_large_rotation_are_warned_of()
    {
        var misplaced = Good.InPlane().Changing("m", member => member with { Roll = 90, EndReleases = Freedoms.Ry });

        Assert.Equal("idle-release", Assert.Single(misplaced.Under().Warnings).Code);
        Assert.Equal("out-of-plane", Assert.Single(Good.InPlane().Under(new LineLoad("m", (0, 1, 1))).Warnings).Code);
        Assert.Equal(
            ["large-rotation", "beyond-second-order"],
            Good.Under(new LineLoad("m", (0, 0, 1e4))).Warnings.Select(warning => warning.Code));
    }

    [Fact]
    public void An_analysis_reports_its_steps_and_can_be_cancelled()
    {
        using var source = new CancellationTokenSource();
        var progress = new Listener(source);

        Assert.ThrowsAny<OperationCanceledException>(
            () => Good.Analyse(
                new LoadCase("c", Push()) { BucklingModes = 1 }, new() { Progress = progress }, source.Token));
        Assert.Equal(["first order", "buckling"], progress.Steps);
    }

    private sealed class Listener(CancellationTokenSource source) : IProgress<FrameProgress>
    {
        public List<string> Steps { get; } = [];

        public void Report(FrameProgress value)
        {
            Steps.Add(value.Step);
            if (Steps.Count == 2)
                source.Cancel();
        }
    }
}
