namespace BaustatikFem.IO;

/// <summary>The names in a model that the commands <c>section</c> and <c>column</c> make without a file.</summary>
internal static class CommandNames
{
    public const string Section = "section", Member = "column", LoadCase = "load", Forces = "load";
}
