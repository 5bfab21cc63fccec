namespace BaustatikFem.IO;

/// <summary>A file that a section of a model comes from.</summary>
/// <param name="Node">The value of the key <c>file</c>.</param>
/// <param name="Path">The name by which the file was opened.</param>
/// <param name="Import">What was read from it.</param>
internal sealed record SourceFile(ModelNode Node, string Path, ImportedSection Import)
{
    /// <summary>Its name in the model.</summary>
    public string Name => Node.Text;

    /// <summary>Null if it was not read from the file system.</summary>
    public string? FullPath => (Import.Section.Source as SectionSource)?.FullPath;
}
