using static System.FormattableString;

namespace BaustatikFem;

/// <summary>Names several things in a message.</summary>
internal static class Naming
{
    /// <summary>More names than these would hide the message itself.</summary>
    private const int MostNamed = 5;

    /// <summary>Such as "members 'a', 'b'", with the number of those that are left out.</summary>
    public static string Of(string kind, IEnumerable<string> all)
    {
        string[] names = [.. all];
        return $"{kind}{(names.Length > 1 ? "s" : "")} '{string.Join("', '", names.Take(MostNamed))}'"
            + (names.Length > MostNamed ? Invariant($" and {names.Length - MostNamed} more") : "");
    }
}
