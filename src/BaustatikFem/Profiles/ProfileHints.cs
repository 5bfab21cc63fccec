namespace BaustatikFem;

/// <summary>What to tell somebody who has asked for a profile that does not exist.</summary>
internal static class ProfileHints
{
    private const int MostSuggestions = 3;

    /// <summary>The next size of a family is at most about this much larger: IPE 100 follows IPE 80.</summary>
    private const double LargestSizeRatio = 1.25;

    /// <summary>A wrong letter counts like a size that is 10 % off, so that the family as typed comes first.</summary>
    private const double WeightOfLetter = 0.1;

    /// <summary>The deepest W shape is a W44, so a depth of 100 or more is in mm.</summary>
    private const double SmallestMetricW = 100;

    private const string Families =
        "The catalogue has IPE, HEA, HEB, HEM, UPE, UPN, IPN, L, UB, UC, PFC and W. Names such as CHS 219.1x6.3, "
        + "RHS 200x100x8, FLA 100x10, RND 30 and U 100x50x3 cold formed take any dimensions in mm.";

    private const string Shapes =
        "Give any other section as a shape with its dimensions, such as "
        + "\"I height=300 width=150 webThickness=7 flangeThickness=11\", or as a drawing.";

    public static string For(string typed) => $"{AboutCatalogue(typed)} {Shapes}";

    private static string AboutCatalogue(string typed)
    {
        if (ProfileName.Parse(typed) is not { } parsed)
            return Families;
        var name = Catalogue.InCatalogueSpelling(parsed);
        if (name is { Letters: "W", Numbers: [>= SmallestMetricW, ..] })
            return "W shapes go by their names in inches and lb/ft, such as W12x26 for W310x39.";

        var known = Catalogue.Names.Select(ProfileName.Parse).OfType<ProfileName>().ToList();
        var near = known.Where(other => IsNear(name, other))
            .OrderBy(other => WeightOfLetter * OddLetters(name, other) + SizeRatios(name, other).Sum(Math.Log))
            .Take(MostSuggestions).ToList();
        if (near.Count > 0)
            return $"The nearest {(near.Count == 1 ? "is" : "are")} {string.Join(", ", near)}.";
        var family = known.FindAll(other => other.Letters == name.Letters);
        return family.Count > 0 ? $"That family runs from {family[0]} to {family[^1]}." : Families;
    }

    /// <summary>
    /// A name is near if it has a similar size and at most one letter more or less, as HEA has beside HE. It is also
    /// near if it has the same size and one letter replaced, as UC has beside UB.
    /// </summary>
    private static bool IsNear(ProfileName typed, ProfileName known)
    {
        if (typed.Letters.Length == 0 || typed.Numbers.Length == 0 || typed.Numbers.Length > known.Numbers.Length)
            return false;
        if (typed.Letters != known.Letters && Math.Min(typed.Letters.Length, known.Letters.Length) == 1)
            return false;
        double ratio = SizeRatios(typed, known).Max();
        return OddLetters(typed, known) switch
        {
            0 or 1 => ratio <= LargestSizeRatio,
            2 => ratio == 1 && typed.Letters[0] == known.Letters[0],
            _ => false,
        };
    }

    /// <summary>How many letters occur in only one of the names. Their order does not count.</summary>
    private static int OddLetters(ProfileName a, ProfileName b) =>
        a.Letters.Except(b.Letters).Count() + b.Letters.Except(a.Letters).Count();

    /// <summary>The larger over the smaller of each pair of numbers. An angle's legs may come in any order.</summary>
    private static IEnumerable<double> SizeRatios(ProfileName typed, ProfileName known)
    {
        var numbers = known.Letters == "L" ? typed.Numbers.OrderDescending() : typed.Numbers.AsEnumerable();
        return numbers.Zip(known.Numbers, (a, b) => Math.Max(a, b) / Math.Min(a, b));
    }
}
