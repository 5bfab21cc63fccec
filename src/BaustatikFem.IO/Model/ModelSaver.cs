using System.Text;

namespace BaustatikFem.IO;

/// <summary>
/// Saves a model to a file. The text is written under a temporary name and then moved into place, so that an older file
/// is either replaced whole or left as it was.
/// </summary>
internal static class ModelSaver
{
    public static void Save(Model model, string path, bool overwrite)
    {
        if (string.IsNullOrWhiteSpace(path))
            throw new InvalidInputException("The file name is empty.");
        string fullPath = Path.GetFullPath(path), target = WithLinkFollowed(fullPath);
        if (Directory.Exists(target) || Path.EndsInDirectorySeparator(path))
            throw new InvalidInputException($"'{path}' is a folder. Name a file.");
        if (!Directory.Exists(Path.GetDirectoryName(target)))
            throw new InvalidInputException($"'{path}' cannot be written: its folder does not exist.");
        if (File.Exists(target))
            RequireReplaceable(path, target, overwrite);

        var fileNames = FileNamesFrom(Path.GetDirectoryName(fullPath)!, model);
        Replace(target, Encoding.UTF8.GetBytes(new ModelText(fileNames).Of(model.Root)), overwrite);
    }

    /// <summary>A symbolic link stays, and the file that it leads to is written.</summary>
    private static string WithLinkFollowed(string fullPath) => new FileInfo(fullPath).LinkTarget is null
        ? fullPath
        : File.ResolveLinkTarget(fullPath, returnFinalTarget: true)!.FullName;

    /// <summary>The relative names of the model's section files, as seen from the folder where it is saved.</summary>
    private static Dictionary<ModelNode, string> FileNamesFrom(string folder, Model model) => model.Sections.Values
        .SelectMany(section => section.Files)
        .Where(file => file.FullPath is not null && !Path.IsPathFullyQualified(file.Name))
        .ToDictionary(
            file => file.Node,
            file => Path.GetRelativePath(folder, file.FullPath!).Replace(Path.DirectorySeparatorChar, '/'));

    private static void RequireReplaceable(string path, string target, bool overwrite)
    {
        if (!overwrite)
            throw new InvalidInputException($"'{path}' exists already. Choose another name, or pass overwrite: true.");
        if (IsReadOnly(target))
            throw new InvalidInputException($"'{path}' is read-only and will not be overwritten. Choose another name.");
        if (!IsEmptyOrModel(target))
            throw new InvalidInputException(
                $"'{path}' holds something other than a model and will not be overwritten. "
                + "Choose another name, or delete the file first.");
    }

    /// <summary>The mode is asked, because the system lets an administrator write to any file.</summary>
    private static bool IsReadOnly(string file) => OperatingSystem.IsWindows()
        ? new FileInfo(file).IsReadOnly
        : !File.GetUnixFileMode(file).HasFlag(UnixFileMode.UserWrite);

    private static bool IsEmptyOrModel(string file)
    {
        using (FileStream stream = new(file, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite))
        {
            // A pipe cannot seek, and a device such as /dev/null only seems to be an empty file.
            if (!stream.CanSeek || (file.StartsWith("/dev/", StringComparison.Ordinal) && stream.Length == 0))
                return false;
            if (stream.Length == 0)
                return true;
        }

        try
        {
            Model.CheckKeys(new(ModelJson.Parse(TextDecoding.ReadText(file, ModelJson.MaxBytes), file), default));
            return true;
        }
        catch (InvalidInputException)
        {
            return false;
        }
    }

    private static void Replace(string target, byte[] content, bool overwrite)
    {
        string temporary = Path.Join(Path.GetDirectoryName(target), $".baustatik-{Guid.NewGuid():N}.tmp");
        try
        {
            using (FileStream stream = new(temporary, FileMode.CreateNew, FileAccess.Write))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                    File.SetUnixFileMode(temporary, File.GetUnixFileMode(target));
                stream.Write(content);
                stream.Flush(flushToDisk: true);
            }

            File.Move(temporary, target, overwrite);
        }
        finally
        {
            if (File.Exists(temporary))
                File.Delete(temporary);
        }
    }
}
