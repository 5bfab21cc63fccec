namespace BaustatikFem.IO;

/// <summary>The unit of a file's coordinates. Drawings know more units than <see cref="LengthUnit"/>.</summary>
internal readonly record struct FileUnit(string Symbol, double Millimetres, UnitSource Source = UnitSource.File)
{
    public static FileUnit Of(LengthUnit unit, UnitSource source = UnitSource.File) =>
        new(unit.Symbol(), unit.Millimetres(), source);

    /// <summary>The unit of length that a symbol, or an English, German or French word, names.</summary>
    public static FileUnit? Named(string word) => word.ToLowerInvariant().TrimEnd('.') switch
    {
        "mm" => Of(LengthUnit.Millimetre),
        "cm" => Of(LengthUnit.Centimetre),
        "dm" => new("dm", 100),
        "m" => Of(LengthUnit.Metre),
        "µm" or "μm" or "um" or "micron" or "microns" => new("µm", 1e-3),
        "in" or "ins" or "inch" or "inches" or "zoll" or "pouce" or "pouces" or "po"
            or "\"" or "″" or "”" or "''" => Of(LengthUnit.Inch),
        "ft" or "foot" or "feet" or "fuß" or "fuss" or "pied" or "pieds" or "'" or "′" or "’" => Of(LengthUnit.Foot),
        var other => SpeltOutMetres(other),
    };

    /// <summary>Words such as millimetres, Zentimetern and mètre.</summary>
    private static FileUnit? SpeltOutMetres(string word)
    {
        word = word.Replace('è', 'e').Replace('é', 'e');
        int stem = word.LastIndexOf("met", StringComparison.Ordinal);
        if (stem < 0 || word[stem..] is not ("meter" or "meters" or "metern" or "metre" or "metres"))
            return null;
        return word[..stem] switch
        {
            "" => Named("m"),
            "deci" or "dezi" => Named("dm"),
            "centi" or "zenti" => Named("cm"),
            "milli" => Named("mm"),
            "micro" or "mikro" => Named("µm"),
            _ => null,
        };
    }
}
