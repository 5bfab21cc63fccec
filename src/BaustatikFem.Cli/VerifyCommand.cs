using System.CommandLine;
using BaustatikFem.IO;

namespace BaustatikFem.Cli;

/// <summary>Computes the worked exercises and compares them with their printed figures.</summary>
internal sealed class VerifyCommand : Verb
{
    private readonly Option<bool> json = new("--json") { Description = "Print JSON, at full precision." };
    private readonly Option<bool> full = new("--full") { Description = "Print the steps of the hand calculation too." };
    private readonly ReportFiles report;

    public VerifyCommand()
        : base("verify", "Compute four worked exercises and compare the results with their printed solutions.")
    {
        report = new(this);
        Add(json);
        Add(full);
    }

    public override IEnumerable<string> Examples => ["verify", "verify --full"];

    public override ExitCode Execute(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        var writeReport = report.Prepare(parsed, []);
        var exercises = Exercise.SolveAll(cancellation);
        using OutputBatch batch = new(cancellation);
        writeReport(batch, options => Report.Of(exercises, options, cancellation));
        batch.Commit();
        if (parsed.GetValue(json))
        {
            using ResultJsonWriter writer = new(terminal.Output, default);
            VerificationOutput.WriteJson(writer, exercises);
        }
        else
        {
            TextPage page = new() { IsFull = parsed.GetValue(full) };
            VerificationOutput.WriteText(page, exercises);
            terminal.Print(page);
        }

        return exercises.All(exercise => exercise.Holds) ? ExitCode.Done : ExitCode.Deviation;
    }
}
