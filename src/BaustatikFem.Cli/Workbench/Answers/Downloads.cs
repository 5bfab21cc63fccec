using System.IO.Compression;
using System.Text;
using BaustatikFem.IO;

namespace BaustatikFem.Cli.Workbench;

/// <summary>The model file, the report, or its figures in a ZIP archive. The browser saves them.</summary>
internal static class Downloads
{
    public static Reply OfPostedModel(Question question) => question.Text("what") == "model"
        ? Reply.File(Encoding.UTF8.GetBytes(question.Model.ToJson()))
        : OfResult(question, question.Model.Analyse(cancellationToken: question.Cancellation));

    /// <summary>An outdated result is not handed out, since its report could not show that it is.</summary>
    public static Reply OfFile(Question question, WatchedModel model)
    {
        if (question.Text("what") == "model")
            return Reply.File(TextDecoding.ReadBytes(model.Path, ModelJson.MaxBytes));
        var state = model.Current(question.Cancellation);
        return state.Fault is { } fault ? throw new InvalidInputException(fault) : OfResult(question, state.Result!);
    }

    private static Reply OfResult(Question question, ModelResult result)
    {
        var report = Report.Of(
            result, new() { Language = question.Language, View = question.View }, question.Cancellation);
        if (question.Text("what") == "report")
            return Reply.File(Encoding.UTF8.GetBytes(report.Html));

        using MemoryStream content = new();
        using (ZipArchive archive = new(content, ZipArchiveMode.Create))
        {
            foreach (var (name, svg) in report.Figures)
            {
                using var entry = archive.CreateEntry(name + ".svg").Open();
                entry.Write(Encoding.UTF8.GetBytes(svg));
            }
        }

        return Reply.File(content.ToArray());
    }
}
