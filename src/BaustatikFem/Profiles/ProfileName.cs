using System.Globalization;
using System.Text;

namespace BaustatikFem;

/// <summary>A profile's name as typed, reduced to its letters and its numbers: "HE 200 A" is HEA and 200.</summary>
internal sealed record ProfileName(string Letters, double[] Numbers)
{
    /// <summary>No name is nearly this long. The limit also keeps every number in a name finite.</summary>
    private const int MaxLength = 100;

    /// <summary>The signs that may stand between letters and numbers, and mean nothing themselves.</summary>
    private const string Separators = "-‐‑–_/×*·(),.Øø⌀";

    /// <summary>Null if the text cannot be a name, because of its length or one of its characters.</summary>
    public static ProfileName? Parse(string text)
    {
        if (text.Length > MaxLength)
            return null;
        text = text.Replace("kg/m", " ", StringComparison.OrdinalIgnoreCase);
        var (letters, numbers) = (new StringBuilder(), new List<double>());
        for (int start = 0, end; start < text.Length; start = end)
        {
            end = start + 1;
            if (char.IsAsciiDigit(text[start]))
            {
                end = Skip(text, start, char.IsAsciiDigit);
                if (end + 1 < text.Length && text[end] is '.' or ',' && char.IsAsciiDigit(text[end + 1]))
                    end = Skip(text, end + 1, char.IsAsciiDigit);
                numbers.Add(double.Parse(text[start..end].Replace(',', '.'), CultureInfo.InvariantCulture));
            }
            else if (char.IsAsciiLetter(text[start]))
            {
                end = Skip(text, start, char.IsAsciiLetter);
                string word = text[start..end].ToUpperInvariant();
                letters.Append(word is "X" or "MM" ? "" : word);
            }
            else if (text[start] is '.' or ',' && end < text.Length && char.IsAsciiDigit(text[end]))
            {
                // Skipping the point in "100x.5" would give a wall of 5 mm instead of 0.5 mm.
                return null;
            }
            else if (!char.IsWhiteSpace(text[start]) && !Separators.Contains(text[start]))
            {
                return null;
            }
        }

        // A diameter sign without letters stands for a round bar, or with a wall thickness for a tube.
        if (letters.Length == 0 && text.TrimStart() is ['Ø' or 'ø' or '⌀', ..])
            letters.Append(numbers.Count == 1 ? "RND" : "CHS");
        return new(letters.ToString(), [.. numbers]);
    }

    /// <summary>The name as the catalogue spells it, such as <c>L 45x45x4.5</c>.</summary>
    public override string ToString() =>
        Letters + " " + string.Join('x', Numbers.Select(n => n.ToString("G10", CultureInfo.InvariantCulture)));

    private static int Skip(string text, int index, Func<char, bool> belongs)
    {
        while (index < text.Length && belongs(text[index]))
            index++;
        return index;
    }
}
