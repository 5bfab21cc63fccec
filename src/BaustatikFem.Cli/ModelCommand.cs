using System.CommandLine;
using BaustatikFem.IO;

namespace BaustatikFem.Cli;

/// <summary>A command that analyses a model. These commands differ only in how they get the model.</summary>
internal abstract class ModelCommand(string name, string description) : Verb(name, description)
{
    private readonly Option<bool> hand = new("--hand")
    {
        Description = "Show the hand calculation beside the results. With --full, also show its steps.",
    };

    private PrintOptions print = null!;
    private ReportFiles report = null!;

    public sealed override ExitCode Execute(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        var page = print.NewPage(parsed);
        var result = terminal.WithProgress(progress =>
        {
            var model = Read(parsed, cancellation);
            Action<OutputBatch, ModelResult>[] files = [.. Files(parsed, model, cancellation)];
            var writeReport = report.Prepare(parsed, [.. model.InputFiles]);
            var analysed = model.Analyse(progress, cancellation);
            analysed = analysed.WithLoadCasesInDetail(
                print.WantsAll(parsed) ? model.LoadCases.Keys : LoadCasesInDetail(parsed));
            if (parsed.GetValue(hand))
                analysed = analysed.WithHandCalculation(cancellation);
            using OutputBatch batch = new(cancellation);
            writeReport(batch, options => Report.Of(analysed, options, cancellation));
            foreach (var write in files)
                write(batch, analysed);
            batch.Commit();
            return analysed;
        });
        if (print.WantsJson(parsed))
        {
            result.WriteJson(terminal.Output);
        }
        else
        {
            ResultText.Write(page, result);
            terminal.Print(page);
        }

        return ExitCode.Done;
    }

    /// <summary>Adds the options that all these commands share. They come last in the help.</summary>
    protected void AddOutputOptions()
    {
        Add(hand);
        report = new(this);
        print = new(this);
    }

    protected abstract Model Read(ParseResult parsed, CancellationToken cancellation);

    /// <summary>The load cases that the text and the report give in full, however many there are.</summary>
    protected virtual string[] LoadCasesInDetail(ParseResult parsed) => [];

    /// <summary>How to write each file that is asked for. Its name is checked here, before the analysis.</summary>
    protected virtual IEnumerable<Action<OutputBatch, ModelResult>> Files(
        ParseResult parsed, Model model, CancellationToken cancellation) => [];
}
