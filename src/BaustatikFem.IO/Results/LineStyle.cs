namespace BaustatikFem.IO;

/// <summary>How a terminal may highlight a line.</summary>
internal enum LineStyle
{
    Plain,
    Heading,
    Faint,
    Warning,
}
