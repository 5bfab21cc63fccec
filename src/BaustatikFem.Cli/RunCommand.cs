using System.CommandLine;
using BaustatikFem.IO;

namespace BaustatikFem.Cli;

/// <summary>Analyses a model file.</summary>
internal sealed class RunCommand : ModelCommand
{
    private readonly Argument<string> file = new("model") { Description = "The model file, in JSON." };
    private readonly Option<string[]> cases = ListOption(
        "--case", "name", "Give this load case in full, where text and report would only list it.");
    private readonly DiagramFile diagramFile;

    public RunCommand()
        : base("run", "Compute everything that a model file asks for.")
    {
        Add(file);
        Add(cases);
        diagramFile = new(this);
        AddOutputOptions();
    }

    public override IEnumerable<string> Examples =>
        ["run examples/portal-frame.json", "run examples/unequal-angle.json --json"];

    protected override Model Read(ParseResult parsed, CancellationToken cancellation)
    {
        var model = Model.Load(parsed.GetRequiredValue(file), cancellation);
        ModelResult.RequireLoadCases(model, LoadCasesInDetail(parsed), $"{cases.Name}: ");
        return model;
    }

    protected override string[] LoadCasesInDetail(ParseResult parsed) => parsed.GetValue(cases) ?? [];

    protected override IEnumerable<Action<OutputBatch, ModelResult>> Files(
        ParseResult parsed, Model model, CancellationToken cancellation) =>
        diagramFile.Prepare(parsed, model, cancellation);
}
