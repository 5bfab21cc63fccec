namespace BaustatikFem;

/// <summary>
/// The profiles whose names hold all their dimensions, in mm: hollow sections, bars and cold-formed channels. The first
/// number is always the size along z.
/// </summary>
internal static class DimensionedNames
{
    private static readonly string[] ColdWords = ["COLDFORMED", "COLD", "CF", "KALTGEFERTIGT", "KALT"];
    private static readonly string[] HotWords = ["HOTFINISHED", "HOTROLLED", "HOT", "HF", "WARMGEFERTIGT", "WARM"];

    /// <summary>Null if the name belongs to none of these families.</summary>
    /// <exception cref="InvalidInputException">The family is known, but the rest does not fit it.</exception>
    public static Profile? Find(ProfileName name, string typed)
    {
        string? withoutCold = Without(name.Letters, ColdWords), withoutHot = Without(name.Letters, HotWords);
        bool saysCold = withoutCold is not null, saysHot = withoutHot is not null;
        return (Family(withoutCold ?? withoutHot ?? name.Letters), name.Numbers) switch
        {
            ("CHS", [var d, var t]) => Profile.Tube(d, t, saysCold),
            ("CHS", _) => throw Refusal(typed, "diameter and thickness, as in CHS 219.1x6.3"),
            ("SHS", [var b, var t]) => Profile.RectangularHollow(b, b, t, saysCold),
            ("SHS", [var h, var b, var t]) when h == b => Profile.RectangularHollow(h, b, t, saysCold),
            ("SHS", _) => throw Refusal(typed, "equal sides and a thickness, as in SHS 100x100x5"),
            ("RHS", [var h, var b, var t]) => Profile.RectangularHollow(h, b, t, saysCold),

            // The last letter of a Swiss name tells how the section is made: W for warm, K for kalt.
            ("RRW", [var h, var b, var t]) when !saysCold => Profile.RectangularHollow(h, b, t),
            ("RRK", [var h, var b, var t]) when !saysHot => Profile.RectangularHollow(h, b, t, coldFormed: true),
            ("RRW" or "RRK", [_, _, _]) =>
                throw Refusal(typed, "words that agree: RRW is hot finished, and RRK is cold formed"),
            ("RHS" or "RRW" or "RRK", _) => throw Refusal(typed, "height, width and thickness, as in RHS 200x100x8"),

            ("FLA", [var h, var t]) when !saysCold => Bar("FLA", name, Profile.Rectangle(h, t)),
            ("FLA", _) => throw Refusal(typed, "width and thickness and nothing else, as in FLA 100x10"),
            ("RND", [var d]) when !saysCold => Bar("RND", name, Profile.Circle(d)),
            ("RND", _) => throw Refusal(typed, "a diameter and nothing else, as in RND 30"),
            ("VKT", [var b]) when !saysCold => Bar("VKT", name, Profile.Rectangle(b, b)),
            ("VKT", _) => throw Refusal(typed, "one side and nothing else, as in VKT 30"),

            ("U", [var h, var b, var t]) when saysCold => ColdFormedChannel(h, b, t),
            ("U", [_, _, _]) => throw Refusal(
                typed, "the words \"cold formed\" if it is folded. Give a rolled one as the shape 'channel'"),
            _ when name.Letters is ['C' or 'R' or 'S', 'H', 'S', ..] =>
                throw Refusal(typed, "dimensions in mm, and no other words than \"cold formed\" or \"hot finished\""),
            _ => null,
        };
    }

    /// <summary>The German, Swiss and English spellings of each family.</summary>
    private static string Family(string letters) => letters switch
    {
        "ROR" or "RO" or "ROHR" or "KHP" => "CHS",
        "QRO" or "QR" or "QHP" => "SHS",
        "RRO" or "RR" or "RHP" => "RHS",
        "FL" or "FLB" or "BFL" or "FLACH" or "FLACHSTAHL" or "FLAT" or "FLATBAR" => "FLA",
        "RD" or "RUND" or "RUNDSTAHL" or "ROUND" or "ROUNDBAR" => "RND",
        "VK" or "VIERKANT" or "SQUARE" or "SQUAREBAR" => "VKT",
        "C" or "CHANNEL" => "U",
        _ => letters,
    };

    private static Profile Bar(string family, ProfileName name, Profile shape) =>
        shape.Renamed((name with { Letters = family }).ToString());

    /// <summary>The name gives no radius, so the bends get that of a cold-formed hollow section.</summary>
    private static Profile ColdFormedChannel(double height, double width, double thickness)
    {
        double innerRadius = Profile.CornerRadii(thickness, coldFormed: true).Inner;
        return Profile.ColdFormedChannel(height, width, thickness, innerRadius)
            .Renamed($"{new ProfileName("U", [height, width, thickness])} cold formed");
    }

    /// <summary>The letters without one of the words at their start or end; null if they have none of them.</summary>
    private static string? Without(string letters, string[] words)
    {
        foreach (string word in words)
        {
            if (letters.StartsWith(word, StringComparison.Ordinal))
                return letters[word.Length..];
            if (letters.EndsWith(word, StringComparison.Ordinal))
                return letters[..^word.Length];
        }
        return null;
    }

    private static InvalidInputException Refusal(string typed, string wanted) =>
        new($"The profile \"{typed}\" needs {wanted}.");
}
