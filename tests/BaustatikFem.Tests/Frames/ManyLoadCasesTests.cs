using static BaustatikFem.TestFrames;

namespace BaustatikFem;

/// <summary>Load cases of first order run side by side. Nothing of that may show.</summary>
public class ManyLoadCasesTests
{
    /// <summary>Most cases share one mesh. Some have a point load that divides it, and some buckle.</summary>
    private static readonly LoadCase[] Cases =
    [
        .. Enumerable.Range(0, 70).Select(i => new LoadCase(
            $"case {i}",
            new LineLoad("beam", (0, 0, -1 - i % 5)),
            i % 4 == 3 ? new PointLoad("beam", 500 + 50 * i, (0, 0, -9e3)) : new NodeLoad("B", (100 * i, 0, 0)))
        {
            BucklingModes = i % 31 == 30 ? 1 : 0,
        }),
    ];

    [Fact]
    public void Each_case_gives_what_it_gives_alone()
    {
        foreach (var (loadCase, together) in Cases.Zip(Portal().Analyse(Cases)))
        {
            var alone = Portal().Analyse(loadCase);

            Assert.Same(loadCase, together.LoadCase);
            Close.Relative(alone.Members["beam"].End.MomentY, together.Members["beam"].End.MomentY, 1e-9);
            Close.Relative(alone.Reactions["D"].Force.X, together.Reactions["D"].Force.X, 1e-9);
        }
    }

    [Fact]
    public void Progress_comes_in_order_and_on_the_callers_thread()
    {
        Listener listener = new();

        Portal().Analyse(Cases, new() { Progress = listener });

        var started = listener.Reports.Where(report => report.Progress.Step == "first order");
        Assert.Equal(Cases.Select(loadCase => loadCase.Name), started.Select(report => report.Progress.LoadCase));
        Assert.All(listener.Reports, report => Assert.Equal(Environment.CurrentManagedThreadId, report.Thread));
    }

    private sealed class Listener : IProgress<FrameProgress>
    {
        public List<(FrameProgress Progress, int Thread)> Reports { get; } = [];

        public void Report(FrameProgress value) => Reports.Add((value, Environment.CurrentManagedThreadId));
    }
}
