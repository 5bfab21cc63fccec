namespace BaustatikFem.IO;

/// <summary>Finds what a misspelt key or name was meant to be.</summary>
internal static class NearestName
{
    /// <summary>Only so many letters of a name are compared, which keeps the work small for any input.</summary>
    private const int MaxLettersCompared = 64;

    /// <summary>A longer list of names would bury the message.</summary>
    private const int MaxNamesListed = 30;

    /// <summary>Two edits in five letters are still a typing error, but 'S690' is not a misspelt 'S460'.</summary>
    private const double MaxEditsPerLetter = 0.4;

    /// <summary>A letter in the other case counts so little that it only decides between equally near names.</summary>
    private const double CaseCost = 0.001;

    /// <summary>"Did you mean …? Known keys: …", for the end of a refusal.</summary>
    public static string Hint(string typed, IEnumerable<string> known, string plural)
    {
        string[] names = [.. known];
        if (names.Length == 0)
            return $"The model has no {plural}.";
        string list = string.Join(", ", names.Take(MaxNamesListed).Select(name => Excerpt.Of(name)))
            + (names.Length > MaxNamesListed ? ", …" : ".");
        return (Find(typed, names) is { } nearest ? $"Did you mean '{Excerpt.Of(nearest)}'? " : "")
            + $"Known {plural}: {list}";
    }

    /// <summary>The nearest name; null unless a typing error could explain the difference.</summary>
    public static string? Find(string typed, IEnumerable<string> names)
    {
        if (names.MinBy(name => Distance(typed, name)) is not { } nearest)
            return null;
        int length = Math.Max(typed.Length, nearest.Length);
        double edits = Math.Floor(Distance(typed, nearest));
        return edits < length && edits <= Math.Max(1, MaxEditsPerLetter * length) ? nearest : null;
    }

    /// <summary>Damerau and Levenshtein's edit distance, in which another case costs next to nothing.</summary>
    private static double Distance(string a, string b)
    {
        int rows = Math.Min(a.Length, MaxLettersCompared), columns = Math.Min(b.Length, MaxLettersCompared);
        var cost = new double[rows + 1, columns + 1];
        for (int i = 0; i <= rows; i++)
        {
            for (int j = 0; j <= columns; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                double byDeletionOrInsertion = Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1;
                double bySubstitution = cost[i - 1, j - 1] + SubstitutionCost(a[i - 1], b[j - 1]);
                cost[i, j] = Math.Min(byDeletionOrInsertion, bySubstitution);
                bool areTransposed = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                if (areTransposed)
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
            }
        }

        return cost[rows, columns];
    }

    private static double SubstitutionCost(char a, char b) =>
        a == b ? 0 : char.ToUpperInvariant(a) == char.ToUpperInvariant(b) ? CaseCost : 1;
}
