namespace BaustatikFem.Cli;

/// <summary>
/// A file that may be written: it is not an input, it is not read-only, and what it holds now is of the same format.
/// </summary>
internal sealed class OutputFile
{
    private const string ChooseAnother = "Choose another name for the output.";

    private readonly OutputFormat format;
    private readonly string option;

    /// <summary>Checks the name at once, so that a mistake shows before the analysis.</summary>
    public OutputFile(string option, string name, OutputFormat format, IEnumerable<string> inputs)
    {
        OutputPath.RequireName(option, name);
        (this.option, this.format) = (option, format);
        Subject = $"{option}: '{name}'";
        Target = OutputPath.Checked(Subject, () => OutputPath.Resolved(name));
        IsDevice = OutputPath.IsDevice(Target);
        if (IsDevice)
            return;

        if (inputs.Any(IsSameFileAs))
            throw Refusal($"is an input and will not be overwritten. {ChooseAnother}");
        if (Directory.Exists(Target) || Path.EndsInDirectorySeparator(name))
            throw Refusal("is a folder. Name a file to write.");
        if (!Directory.Exists(Folder))
            throw Refusal("cannot be written: its folder does not exist.");
        RequireReplaceable();
        RequireFittingEnding(name);
        RequireFittingEnding(Target);
        OutputPath.RequireWritableFolder(Subject, Folder);
    }

    /// <summary>The option and the name as typed, for the start of a message.</summary>
    public string Subject { get; }

    /// <summary>The full path. For a symbolic link it is that of the file to which the link leads.</summary>
    public string Target { get; }

    public string Folder => Path.GetDirectoryName(Target)!;

    public bool IsDevice { get; }

    /// <summary>Refuses if something stands at the target that must be kept.</summary>
    public void RequireReplaceable()
    {
        if (!File.Exists(Target))
            return;
        if (OutputPath.Checked(Subject, IsReadOnly))
            throw Refusal($"is read-only and will not be overwritten. {ChooseAnother}");
        if (OutputPath.Checked(Subject, ReadContent) is { } found && !format.MayReplace(Target, found))
        {
            throw Refusal(
                $"holds {found.Description} and will not be overwritten. The word after {option} names the output, "
                + "not an input. Choose another name, or delete the file first.");
        }
    }

    private bool IsSameFileAs(string input)
    {
        try
        {
            return File.Exists(input) && OutputPath.Comparer.Equals(OutputPath.Resolved(input), Target);
        }
        catch (IOException)
        {
            // The input's links form a loop. Its reader will say so.
            return false;
        }
    }

    /// <summary>The mode is asked, because the system lets an administrator write to any file.</summary>
    private bool IsReadOnly() => OperatingSystem.IsWindows()
        ? new FileInfo(Target).IsReadOnly
        : !File.GetUnixFileMode(Target).HasFlag(UnixFileMode.UserWrite);

    /// <summary>Null for an empty file. It is opened for writing too, which tests the user's right to it.</summary>
    private FileContent? ReadContent()
    {
        using FileStream file = new(Target, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite, bufferSize: 0);
        if (!file.CanSeek)
            throw Refusal("is a pipe, not a file. To write to a pipe, name /dev/stdout and redirect that.");
        return file.Length == 0 ? null : FileContent.Of(file);
    }

    private void RequireFittingEnding(string path)
    {
        if (format.Contradicts(path))
        {
            throw Refusal(
                $"would get {format.Content.Description}, but the ending {Path.GetExtension(path)} names another "
                + $"format. Let the name end in {format.Endings[0]}.");
        }
    }

    private InvalidInputException Refusal(string cause) => new($"{Subject} {cause}");
}
