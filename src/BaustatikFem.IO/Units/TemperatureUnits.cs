namespace BaustatikFem.IO;

/// <summary>
/// The units of a change of temperature and of its gradient. They are read apart from all others, since a lone K would
/// otherwise be a kip.
/// </summary>
internal static class TemperatureUnits
{
    private static readonly (string Symbol, Unit Unit)[] Degrees =
        [("K", new(1)), ("°C", new(1)), ("°F", new(5, Denominator: 9))];

    /// <summary>Reads <c>K</c>, <c>°C</c> or <c>°F</c>, alone or per length; null for anything else.</summary>
    public static Unit? Parse(string text)
    {
        string[] parts = text.Split('/', StringSplitOptions.TrimEntries);
        var (symbol, degree) = Array.Find(Degrees, known => known.Symbol == parts[0]);
        if (symbol is null || parts.Length == 1)
            return symbol is null ? null : degree;
        return parts.Length == 2 && Unit.Parse(parts[1]) is { Force: 0, Length: 1, Mass: 0, Angle: 0 } length
            ? new(degree.Numerator * length.Denominator, Length: -1, Denominator: degree.Denominator * length.Numerator)
            : null;
    }
}
