using System.CommandLine;
using BaustatikFem.IO;

namespace BaustatikFem.Cli;

/// <summary>The options that ask for a report and its figures.</summary>
internal sealed class ReportFiles
{
    private readonly Option<string> report = Verb.TextOption("--report", "file.html", "Write a report with figures.");
    private readonly Option<string> svg = Verb.TextOption("--svg", "folder", "Write each figure as an SVG file.");
    private readonly Option<string> language = Verb.TextOption(
        "--lang", "en|de", "The language of the report and the figures.");
    private readonly Option<string> view = Verb.TextOption(
        "--view", "z-up|z-down", "Whether z points up or down in the figures of sections.");

    public ReportFiles(Command command)
    {
        foreach (var option in new[] { report, svg, language, view })
            command.Add(option);
    }

    /// <summary>Checks the options at once, and returns what makes and writes the report if one is asked for.</summary>
    public Action<OutputBatch, Func<ReportOptions, Report>> Prepare(ParseResult parsed, IReadOnlyList<string> inputs)
    {
        var file = parsed.GetValue(report) is { } fileName
            ? new OutputFile(report.Name, fileName, OutputFormat.Html, inputs)
            : null;
        var folder = parsed.GetValue(svg) is { } folderName ? new FigureFolder(svg.Name, folderName) : null;
        ReportOptions options = new()
        {
            Language = (ReportLanguage)(Choice(parsed, language, "en", "de") ?? 0),
            View = (SectionView?)Choice(parsed, view, Model.Views),
        };
        if (file is not null && OutputPath.Comparer.Equals(file.Target, folder?.Target))
            throw new InvalidInputException($"{report.Name} and {svg.Name} have the same name. Give each its own.");
        var given = Array.Find([language, view], option => parsed.GetValue(option) is not null);
        if (file is null && folder is null && given is not null)
            throw new InvalidInputException($"{given.Name} applies to a report only. Add {report.Name} or {svg.Name}.");

        return (batch, make) =>
        {
            if (file is null && folder is null)
                return;
            var made = make(options);
            folder?.Write(batch, made, inputs);
            if (file is not null)
                batch.Write(file, made.Html);
        };
    }

    private static int? Choice(ParseResult parsed, Option<string> option, params string[] choices) =>
        new OptionReader().Value(parsed, option)?.Choice(choices);
}
