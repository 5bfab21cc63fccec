namespace BaustatikFem.Cli;

/// <summary>What the name of an output leads to in the file system.</summary>
internal static class OutputPath
{
    /// <summary>Linux also takes a longer chain of symbolic links for a loop.</summary>
    private const int MaxLinks = 40;

    public static StringComparer Comparer =>
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>Refuses a name that is empty, or that is what remains when the name itself was forgotten.</summary>
    public static void RequireName(string option, string name)
    {
        if (string.IsNullOrWhiteSpace(name))
            throw new InvalidInputException($"{option}: The name is empty.");
        if (name.StartsWith('-'))
        {
            throw new InvalidInputException(
                $"{option} needs a name, but '{name}' looks like an option. If it is the name, write ./{name}.");
        }
    }

    /// <summary>Whether a full path is a device such as /dev/stdout, which is written to and never replaced.</summary>
    public static bool IsDevice(string path)
    {
        bool IsIn(string folder) => path.StartsWith(folder, StringComparison.Ordinal);

        // /dev/shm is an ordinary folder that is kept in memory.
        return (IsIn("/dev/") || IsIn("/proc/self/fd/")) && !IsIn("/dev/shm/") && File.Exists(path);
    }

    /// <summary>The full path with every symbolic link in it followed, but not beyond a device.</summary>
    public static string Resolved(string path, int linksFollowed = 0)
    {
        string full = Path.GetFullPath(path);
        if (IsDevice(full) || Path.GetDirectoryName(full) is not { } folder)
            return full;
        if (linksFollowed > MaxLinks)
            throw new IOException("Its symbolic links form a loop.");
        folder = Resolved(folder, linksFollowed);
        full = Path.Join(folder, Path.GetFileName(full));
        return new FileInfo(full).LinkTarget is { } link
            ? Resolved(Path.Combine(folder, link), linksFollowed + 1)
            : full;
    }

    /// <summary>A new name for a temporary file in a folder.</summary>
    public static string TemporaryIn(string folder) => Path.Join(folder, $".baustatik-{Guid.NewGuid():N}.tmp");

    /// <summary>Makes a file and removes it, which is the only sure test that a folder can be written.</summary>
    public static void RequireWritableFolder(string subject, string folder)
    {
        try
        {
            File.Create(TemporaryIn(folder), 1, FileOptions.DeleteOnClose).Dispose();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            string cause = failure is IOException
                ? "the disk is full or read-only, or the folder belongs to the system"
                : "permission is denied";
            throw new InvalidInputException(
                $"{subject} cannot be written. No file can be made in '{folder}': {cause}. Choose another folder.",
                failure);
        }
    }

    /// <summary>Runs a check of the file system, and turns its failure into a refusal of the name.</summary>
    public static T Checked<T>(string subject, Func<T> check)
    {
        try
        {
            return check();
        }
        catch (UnauthorizedAccessException denied)
        {
            throw new InvalidInputException(
                $"{subject} cannot be written: permission is denied, or it is open in another program.", denied);
        }
        catch (Exception failure) when (failure is IOException or ArgumentException)
        {
            throw new InvalidInputException($"{subject} cannot be written: {failure.Message}", failure);
        }
    }
}
