using BaustatikFem.Cli.Workbench;
using BaustatikFem.IO;

namespace BaustatikFem.Benchmarks;

/// <summary>Drags a flange tip of an IPE 300 in Chromium, and times each step in the page.</summary>
internal static class WorkbenchDrag
{
    private const int WarmUpSteps = 100, Steps = 101;

    /// <summary>The tip goes round places that are further apart than the grid, so each is a new section.</summary>
    private const int Places = 4, PixelsPerPlace = 20;

    /// <summary>Gives the place of the corner that is furthest to the right.</summary>
    private const string FindCorner = """
        (async () => {
          while (!document.querySelector(".chapters h2")) await new Promise(requestAnimationFrame);
          const [box] = [...document.querySelectorAll(".handle.corner")]
            .map(corner => corner.getBoundingClientRect()).sort((a, b) => b.x - a.x);
          return [box.x + box.width / 2, box.y + box.height / 2];
        })()
        """;

    /// <summary>The clock runs from the page's pointer event until the frame with the new results is painted.</summary>
    private const string TimeNextStep = """
        void (window.step = new Promise(resolve => addEventListener("pointermove", () => {
          const start = performance.now(), values = document.querySelector(".values");
          new MutationObserver((_, observer) => {
            if (values.hasAttribute("aria-busy")) return;
            observer.disconnect();
            requestAnimationFrame(() => scheduler.postTask(() => resolve(performance.now() - start)));
          }).observe(values, { attributes: true });
        }, { capture: true, once: true })))
        """;

    public static bool CanRun => Browser.Program is not null;

    /// <summary>The median in milliseconds.</summary>
    public static async Task<double> Measure()
    {
        using WorkbenchServer server = new(new("IPE 300"));
        using Browser browser = new();
        await browser.Open(server.Address.AbsoluteUri);
        var corner = (await browser.Evaluate(FindCorner))!;
        Task Mouse(string type, int right) => browser.Call("Input.dispatchMouseEvent", new()
        {
            ["type"] = type,
            ["x"] = (double)corner[0]! + right,
            ["y"] = (double)corner[1]!,
            ["button"] = "left",
            ["buttons"] = 1,
        });

        await Mouse("mousePressed", 0);
        List<double> times = [];
        for (int step = 0; step < WarmUpSteps + Steps; step++)
        {
            await browser.Evaluate(TimeNextStep);
            await Mouse("mouseMoved", PixelsPerPlace * (1 + step % Places));
            times.Add((double)(await browser.Evaluate("window.step"))!);
        }

        if ((bool)(await browser.Evaluate("document.querySelector('.refusal') !== null"))!)
            throw new InvalidOperationException("The dragged section was refused.");
        return times.Skip(WarmUpSteps).Order().ElementAt(Steps / 2);
    }
}
