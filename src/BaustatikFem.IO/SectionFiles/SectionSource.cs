namespace BaustatikFem.IO;

/// <summary>The file that a section was read from, so that a model with this section can name that file.</summary>
/// <param name="Name">The path or name as it was given.</param>
/// <param name="FullPath">Null if the content did not come from the file system.</param>
/// <param name="Options">How the file was to be read.</param>
/// <param name="Import">What was read.</param>
internal sealed record SectionSource(string Name, string? FullPath, SectionFileOptions Options, ImportedSection Import);
