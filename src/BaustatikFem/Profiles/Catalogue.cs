using System.Globalization;

namespace BaustatikFem;

/// <summary>
/// The hot-rolled profiles. Their table is kept as text, and only the row that is asked for is parsed.
/// </summary>
internal static class Catalogue
{
    private const decimal MillimetresPerInch = 25.4m;

    /// <summary>The slopes of the flanges' inner faces. A UPN has the steeper one up to this height in mm.</summary>
    private const double IpnSlope = 0.14, SmallUpnSlope = 0.08, LargeUpnSlope = 0.05, LargestSmallUpn = 300;

    private static readonly string Table = Load();

    public static IEnumerable<string> Names => Table.Split('\n', StringSplitOptions.RemoveEmptyEntries)
        .Where(row => row[0] != '#')
        .Select(row => row[..row.IndexOf(',')]);

    private static (string Name, double Height, double Width)[] Sizes => field ??=
    [
        .. from row in Table.Split('\n', StringSplitOptions.RemoveEmptyEntries)
           where row[0] != '#'
           let cells = row.Split(',')
           let unit = row[0] == 'W' ? (double)MillimetresPerInch : 1
           select (cells[0], unit * double.Parse(cells[1], CultureInfo.InvariantCulture),
               unit * double.Parse(cells[2], CultureInfo.InvariantCulture)),
    ];

    /// <summary>The profiles that have a given height and width, within a tolerance.</summary>
    public static IEnumerable<Profile> OfSize(double height, double width, double tolerance) => Sizes
        .Where(row => Math.Abs(row.Height - height) <= tolerance && Math.Abs(row.Width - width) <= tolerance)
        .Select(row => Profile.Find(row.Name));

    /// <summary>Null if the table has no such profile.</summary>
    public static Profile? Find(ProfileName typed)
    {
        var name = InCatalogueSpelling(typed);
        if (RowOf(name) is not [var fullName, .. var cells])
            return null;

        // Decimal arithmetic keeps 12.2 in at exactly 309.88 mm.
        decimal unit = name.Letters == "W" ? MillimetresPerInch : 1;
        double[] sizes = Array.ConvertAll(
            cells, cell => (double)(unit * decimal.Parse(cell, CultureInfo.InvariantCulture)));
        if (sizes is not [var h, var b, var tw, var tf, var r1, var r2])
            throw new InvalidOperationException($"The catalogue's row of {fullName} is damaged.");

        var kind = name.Letters switch
        {
            "L" => ProfileKind.Angle,
            "UPE" or "UPN" or "PFC" => ProfileKind.Channel,
            _ => ProfileKind.ISection,
        };
        var (slope, distanceFromTip) = name.Letters switch
        {
            "UPN" when h <= LargestSmallUpn => (SmallUpnSlope, b / 2),
            "UPN" => (LargeUpnSlope, (b - tw) / 2),
            "IPN" => (IpnSlope, b / 4),
            _ => (0.0, 0.0),
        };
        ProfileDimensions dimensions = new(h, b, tw, tf)
        {
            RootRadius = r1,
            ToeRadius = r2,
            FlangeSlope = slope,
            FlangeThicknessPosition = distanceFromTip,
        };
        return Profile.Create(fullName, kind, dimensions, Fabrication.Rolled);
    }

    /// <summary>Brings German, Swiss, trade and short names to the catalogue's spelling.</summary>
    public static ProfileName InCatalogueSpelling(ProfileName name) => name.Letters switch
    {
        "IPBL" => name with { Letters = "HEA" },
        "IPB" => name with { Letters = "HEB" },
        "IPBV" => name with { Letters = "HEM" },
        "UNP" or "U" => name with { Letters = "UPN" },
        "INP" or "I" => name with { Letters = "IPN" },
        "UKB" => name with { Letters = "UB" },
        "UKC" => name with { Letters = "UC" },
        "UKPFC" => name with { Letters = "PFC" },
        "L" or "LNP" or "WINKEL" or "EA" or "UA" =>
            new("L", name.Numbers is [var leg, var t] ? [leg, leg, t] : name.Numbers),
        _ => name,
    };

    private static string Load()
    {
        using var reader = new StreamReader(typeof(Catalogue).Assembly.GetManifestResourceStream("Catalogue.csv")!);
        return reader.ReadToEnd();
    }

    private static string[]? RowOf(ProfileName name)
    {
        // No two PFC have the same height and width, so the mass at the end of the name is often left out.
        char next = name is { Letters: "PFC", Numbers.Length: 2 } ? 'x' : ',';
        int start = Table.IndexOf($"\n{name}{next}", StringComparison.Ordinal) + 1;
        return start == 0 ? null : Table[start..Table.IndexOf('\n', start)].Split(',');
    }
}
