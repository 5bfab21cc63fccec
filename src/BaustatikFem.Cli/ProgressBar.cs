using BaustatikFem.IO;
using Spectre.Console;

namespace BaustatikFem.Cli;

/// <summary>Shows on standard error how far the work has come, and clears that line at the end.</summary>
internal sealed class ProgressBar : IProgress<ModelProgress>
{
    /// <summary>At 100 % the bar would stop for good, although files may still have to be written.</summary>
    private const double MaxPercent = 99;

    /// <summary>Ten updates in a second look smooth and cost nothing.</summary>
    private static readonly TimeSpan RefreshInterval = TimeSpan.FromMilliseconds(100);

    private readonly Lock gate = new();
    private ModelProgress latest = new("Reading", 0, 1);

    public void Report(ModelProgress value)
    {
        lock (gate)
            latest = value;
    }

    public void ShowUntil(Task work) => AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(Console.Error) })
        .Progress()
        .AutoClear(true)
        .Columns(new SpinnerColumn(), new ProgressBarColumn { Width = 20 }, new ElapsedTimeColumn(),
            new TaskDescriptionColumn())
        .Start(context =>
        {
            var bar = context.AddTask("Reading");
            do
            {
                lock (gate)
                {
                    bar.Description = Markup.Escape(Excerpt.Of(latest.Step));
                    bar.Value = MaxPercent * latest.Done / Math.Max(1, latest.Total);
                }
            }
            while (Task.WaitAny([work], RefreshInterval) < 0);
        });
}
