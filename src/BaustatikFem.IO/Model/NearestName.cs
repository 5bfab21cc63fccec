namespace BaustatikFem.IO;

/// <summary>Finds what a misspelt key or name was meant to be.</summary>
internal static class NearestName
{
    private const int Longest = 64, MostListed = 30;

    /// <summary>Two slips in five letters are still a typing error, but 'S690' is not a misspelt 'S460'.</summary>
    private const double MostSlipsPerLetter = 0.4;

    /// <summary>A letter in the other case counts so little that it only decides between equally near names.</summary>
    private const double CaseCost = 0.001;

    /// <summary>"Did you mean …? Known keys: …", for the end of a refusal.</summary>
    public static string Hint(string typed, IEnumerable<string> known, string plural)
    {
        string[] names = [.. known];
        if (names.Length == 0)
            return $"The model has no {plural}.";
        string list = string.Join(", ", names.Take(MostListed).Select(name => Excerpt.Of(name)))
            + (names.Length > MostListed ? ", …" : ".");
        return (Find(typed, names) is { } nearest ? $"Did you mean '{Excerpt.Of(nearest)}'? " : "")
            + $"Known {plural}: {list}";
    }

    /// <summary>The nearest name; null unless a typing error could explain the difference.</summary>
    public static string? Find(string typed, IEnumerable<string> names)
    {
        if (names.MinBy(name => Distance(typed, name)) is not { } nearest)
            return null;
        int length = Math.Max(typed.Length, nearest.Length);
        double slips = Math.Floor(Distance(typed, nearest));
        return slips < length && slips <= Math.Max(1, MostSlipsPerLetter * length) ? nearest : null;
    }

    /// <summary>Damerau and Levenshtein's edit distance, in which another case costs next to nothing.</summary>
    private static double Distance(string a, string b)
    {
        int rows = Math.Min(a.Length, Longest), columns = Math.Min(b.Length, Longest);
        var cost = new double[rows + 1, columns + 1];
        for (int i = 0; i <= rows; i++)
        {
            for (int j = 0; j <= columns; j++)
            {
                cost[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(
                        Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + Change(a[i - 1], b[j - 1]));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
            }
        }

        return cost[rows, columns];
    }

    private static double Change(char a, char b) =>
        a == b ? 0 : char.ToUpperInvariant(a) == char.ToUpperInvariant(b) ? CaseCost : 1;
}
