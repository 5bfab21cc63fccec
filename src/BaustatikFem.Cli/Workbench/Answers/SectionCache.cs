using BaustatikFem.IO;
using static System.FormattableString;

namespace BaustatikFem.Cli.Workbench;

/// <summary>Keeps the latest analysis of a section, so that other forces or another picture need no new one.</summary>
internal sealed class SectionCache
{
    private volatile Entry? latest;

    /// <summary>The section of a question, with all that the model asks of it.</summary>
    public ModelSectionResult Analyse(Question question)
    {
        var analysis = AnalysisOf(question);
        return question.Section.Node.Guard(
            () => new ModelSectionResult(question.Section, progress: null, question.Cancellation, analysis));
    }

    public SectionResult AnalysisOf(Question question)
    {
        string key = KeyOf(question.Model.Root, question.Section.Node);
        if (latest is { } known && known.Key == key)
            return known.Analysis;
        var input = question.Section;
        var analysis = input.Node.Guard(() => input.Section!.Analyse(input.Options, question.Cancellation));
        latest = new(key, analysis);
        return analysis;
    }

    /// <summary>The whole model as a text, but for the forces on its section.</summary>
    private static string KeyOf(ModelNode node, ModelNode section)
    {
        var children = node.Children.Where(child => node != section || child.Key != "forces");
        return Invariant($"{node.Key}:{(int)node.Kind}:{node.Number:R}:{node.Text.Length}:{node.Text}")
            + $"[{string.Join(',', children.Select(child => KeyOf(child, section)))}]";
    }

    private sealed record Entry(string Key, SectionResult Analysis);
}
