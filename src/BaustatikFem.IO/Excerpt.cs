namespace BaustatikFem.IO;

/// <summary>Makes users' text safe to print in a message or on a terminal.</summary>
internal static class Excerpt
{
    /// <summary>Enough to recognise a name or a value, and short enough to keep a message readable.</summary>
    private const int UsualLength = 60;

    /// <summary>The start of a text, on one line.</summary>
    public static string Of(string text, int length = UsualLength) =>
        Printable(text.Length > length ? text[..length] + "…" : text);

    /// <summary>Control characters could send commands to a terminal or reorder a line. Each becomes U+FFFD.</summary>
    public static string Printable(string text) =>
        text.Any(IsControl) ? string.Concat(text.Select(c => IsControl(c) ? '\uFFFD' : c)) : text;

    /// <summary>The two ranges hold the line separators and the marks for the direction of writing.</summary>
    private static bool IsControl(char c) =>
        char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
