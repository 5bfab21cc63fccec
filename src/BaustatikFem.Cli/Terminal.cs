using System.Text;
using BaustatikFem.IO;
using Spectre.Console;

namespace BaustatikFem.Cli;

/// <summary>Standard output for results, and standard error for messages and progress.</summary>
internal sealed class Terminal(Stream output, Stream error)
{
    /// <summary>In characters. The default of 1024 would need many system calls for a long table.</summary>
    private const int BufferSize = 1 << 14;

    /// <summary>Work that ends sooner shows no progress.</summary>
    private static readonly TimeSpan ProgressDelay = TimeSpan.FromMilliseconds(400);

    public Stream Output => output;

    private bool HasColour { get; init; }

    private bool ShowsProgress { get; init; }

    public static Terminal OfProcess()
    {
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
            Console.OutputEncoding = Encoding.UTF8;
        bool supportsEscapes = Environment.GetEnvironmentVariable("TERM") != "dumb";
        return new(Console.OpenStandardOutput(), Console.OpenStandardError())
        {
            HasColour = supportsEscapes && !Console.IsOutputRedirected
                && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")),
            ShowsProgress = supportsEscapes && !Console.IsErrorRedirected,
        };
    }

    public void Print(Action<TextWriter> write)
    {
        using StreamWriter writer = new(output, bufferSize: BufferSize, leaveOpen: true);
        write(writer);
    }

    public void Print(TextPage page)
    {
        if (HasColour)
        {
            PrintInColour(page);
            return;
        }

        Print(writer =>
        {
            foreach (var (text, _) in page.Lines)
                writer.WriteLine(text);
        });
    }

    public void Error(string message)
    {
        string line = Excerpt.Printable(message.ReplaceLineEndings(" "));
        Error(Encoding.UTF8.GetBytes($"baustatik: {line}{Environment.NewLine}"));
    }

    public void Error(ReadOnlySpan<byte> line)
    {
        try
        {
            error.Write(line);
        }
        catch (IOException)
        {
            // The message cannot be printed anywhere, but the exit code still reports the failure.
        }
    }

    public T WithProgress<T>(Func<IProgress<ModelProgress>?, T> work)
    {
        if (!ShowsProgress)
            return work(null);
        ProgressBar bar = new();
        var task = Task.Factory.StartNew(() => work(bar), TaskCreationOptions.LongRunning);
        if (Task.WaitAny([task], ProgressDelay) < 0)
            bar.ShowUntil(task);
        return task.GetAwaiter().GetResult();
    }

    private static void PrintInColour(TextPage page)
    {
        var console = AnsiConsole.Create(new() { Enrichment = new() { UseDefaultEnrichers = false } });
        // Lines are laid out already, and must not be broken again.
        console.Profile.Width = short.MaxValue;
        foreach (var (text, style) in page.Lines)
        {
            console.WriteLine(text, style switch
            {
                LineStyle.Heading => new Style(decoration: Decoration.Bold),
                LineStyle.Faint => new Style(decoration: Decoration.Dim),
                LineStyle.Warning => new Style(Color.Olive),
                _ => Style.Plain,
            });
        }
    }
}
