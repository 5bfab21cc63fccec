namespace BaustatikFem.Cli.Workbench;

/// <summary>The files that were dropped last, kept in memory so that their layers can be chosen anew.</summary>
internal sealed class Uploads
{
    /// <summary>Enough to undo a few drops.</summary>
    private const int MostKept = 4;

    private readonly Queue<(string Id, byte[] Content)> files = [];

    public string Add(byte[] content)
    {
        string id = Guid.NewGuid().ToString();
        lock (files)
        {
            files.Enqueue((id, content));
            if (files.Count > MostKept)
                files.Dequeue();
        }

        return id;
    }

    /// <exception cref="InvalidInputException">The file is no longer kept.</exception>
    public byte[] Find(string? id)
    {
        lock (files)
        {
            return files.FirstOrDefault(file => file.Id == id).Content
                ?? throw new InvalidInputException("The workbench no longer holds this file. Drop it again.");
        }
    }
}
