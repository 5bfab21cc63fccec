using System.Text;

namespace BaustatikFem.Cli;

/// <summary>
/// The files of one run. Each is written under a temporary name beside its target, and only when all are complete are
/// they moved into place. A run that fails or is interrupted before that leaves every older file as it was.
/// </summary>
internal sealed class OutputBatch(CancellationToken cancellation) : IDisposable
{
    private const int BufferBytes = 1 << 16;

    private readonly List<(OutputFile File, string Temporary)> written = [];

    /// <summary>The folders that this run has made, the innermost last.</summary>
    private readonly List<string> newFolders = [];

    public void Write(OutputFile file, string text) =>
        Write(file, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    public void Write(OutputFile file, Action<Stream> write) => Attempt(file.Subject, () =>
    {
        cancellation.ThrowIfCancellationRequested();
        string path = file.IsDevice ? file.Target : OutputPath.TemporaryIn(file.Folder);
        if (!file.IsDevice)
            written.Add((file, path));
        using InterruptibleFile stream = new(path, file.IsDevice ? FileMode.Open : FileMode.CreateNew, cancellation);

        // After ">> log", /dev/stdout is a file that has content already.
        if (stream.CanSeek)
            stream.Seek(0, SeekOrigin.End);
        write(stream);
    });

    /// <summary>Makes a folder and those above it. They are removed again unless the run is completed.</summary>
    public void CreateFolder(string subject, string fullPath)
    {
        if (Directory.Exists(fullPath))
            return;
        CreateFolder(subject, Path.GetDirectoryName(fullPath)!);
        Attempt(subject, () => Directory.CreateDirectory(fullPath));
        newFolders.Add(fullPath);
    }

    /// <summary>Moves all files into place. This is the last moment at which the run can be interrupted.</summary>
    public void Commit()
    {
        // Somebody may have saved a file under one of the names during the analysis.
        foreach (var (file, _) in written)
            file.RequireReplaceable();
        cancellation.ThrowIfCancellationRequested();
        foreach (var (file, temporary) in written)
        {
            Attempt(file.Subject, () =>
            {
                if (!OperatingSystem.IsWindows() && File.Exists(file.Target))
                    File.SetUnixFileMode(temporary, File.GetUnixFileMode(file.Target));
                File.Move(temporary, file.Target, overwrite: true);
            });
        }

        written.Clear();
        newFolders.Clear();
    }

    /// <summary>Removes whatever has not been committed.</summary>
    public void Dispose()
    {
        try
        {
            foreach (var (_, temporary) in written)
                File.Delete(temporary);
            foreach (string folder in Enumerable.Reverse(newFolders))
                Directory.Delete(folder);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // The failure that ended the run is the one to report.
        }
    }

    private static void Attempt(string subject, Action write)
    {
        try
        {
            write();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"{subject}: {failure.Message}", failure);
        }
    }

    /// <summary>Stops at the next write after Ctrl-C, since a large mesh takes seconds to write.</summary>
    private sealed class InterruptibleFile(string path, FileMode mode, CancellationToken cancellation)
        : FileStream(path, mode, FileAccess.Write, FileShare.ReadWrite, BufferBytes)
    {
        public override void Write(ReadOnlySpan<byte> buffer)
        {
            cancellation.ThrowIfCancellationRequested();
            base.Write(buffer);
        }
    }
}
