using BaustatikFem.IO;

namespace BaustatikFem.Cli;

/// <summary>The folder for the figures of a report. It is made if it does not exist.</summary>
internal sealed class FigureFolder
{
    private readonly string option, name, subject;

    /// <summary>Checks at once that the folder can be made and written. Nothing is made yet.</summary>
    public FigureFolder(string option, string name)
    {
        OutputPath.RequireName(option, name);
        (this.option, this.name, subject) = (option, name, $"{option}: '{name}'");
        Target = OutputPath.Checked(subject, () => Path.TrimEndingDirectorySeparator(OutputPath.Resolved(name)));

        string existing = Target;
        while (!Path.Exists(existing) && Path.GetDirectoryName(existing) is { } parent)
            existing = parent;
        if (!Directory.Exists(existing))
            throw new InvalidInputException($"{subject} is not a folder. Name a folder for the figures.");
        if (existing != Target && OutputFormat.Svg.Contradicts(name))
        {
            throw new InvalidInputException(
                $"{subject} would be a folder of SVG files, but its ending names another format. Leave it out.");
        }

        OutputPath.RequireWritableFolder(subject, existing);
    }

    /// <summary>The full path, with symbolic links followed.</summary>
    public string Target { get; }

    public void Write(OutputBatch batch, Report report, IReadOnlyList<string> inputs)
    {
        batch.CreateFolder(subject, Target);
        foreach (var (figure, svg) in report.Figures)
            batch.Write(new(option, Path.Join(name, figure + ".svg"), OutputFormat.Svg, inputs), svg);
    }
}
