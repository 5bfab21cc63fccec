namespace BaustatikFem.IO;

/// <summary>
/// Reads values that carry their unit, such as <c>4 m</c>, <c>0,3 MN</c>, <c>210'000 N/mm²</c> or <c>12'-6"</c>.
/// </summary>
internal static class Quantity
{
    /// <summary>The value in N and mm. A text without a unit is in <paramref name="units"/>.</summary>
    /// <exception cref="InvalidInputException">
    /// The text is no finite number, or its unit is unknown or wrong.
    /// </exception>
    public static double Parse(string text, QuantityKind kind, UnitSystem units = default)
    {
        InvalidInputException Refusal(string cause) =>
            new($"'{Excerpt.Of(text)}' {cause}. Give {kind.Name}, such as {kind.Example}.");

        double Converted(double number, Unit unit) => kind.Convert(number, unit) ?? throw Refusal(
            QuantityKind.NameOf(unit) is { } other ? $"is {other}" : "has a unit of the wrong dimension");

        double value;
        var start = NumberText.ParseStart(text);
        if (start is (var bare, ""))
            value = units.ToLibrary(bare, kind.Dimension);
        else if (start is var (number, symbol) && UnitOf(symbol, kind, units) is { } unit)
            value = Converted(number, unit);
        else if (FeetAndInches.Parse(text) is { } millimetres)
            value = Converted(millimetres, new(1, Length: 1));
        else if (start is (_, var unknown))
            throw Refusal($"has the unknown unit '{Excerpt.Of(unknown)}'");
        else
            throw Refusal("is not a number");

        return double.IsFinite(value) ? value : throw Refusal("is too large");
    }

    /// <summary>A lone k is a kip in a model in pounds or kips. Elsewhere it could mean a thousand.</summary>
    private static Unit? UnitOf(string symbol, QuantityKind kind, UnitSystem units) => kind.ThermalUnit is not null
        ? TemperatureUnits.Parse(symbol)
        : Unit.Parse(symbol is "k" or "K" && units.Force is ForceUnit.Kip or ForceUnit.PoundForce ? "kip" : symbol);
}
