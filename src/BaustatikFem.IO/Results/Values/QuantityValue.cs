namespace BaustatikFem.IO;

/// <summary>
/// A number whose dimension differs from row to row, such as a resistance that is a force or a moment. Each cell of its
/// column therefore names its own unit.
/// </summary>
internal sealed class QuantityValue<T>(
    string key, Func<T, PhysicalDimension> dimensionOf, Phrase meaning, Func<T, double> read)
    : ResultValue<T>(key, meaning)
{
    /// <summary>Tells whether the true value may be larger, which a cell shows by the sign ≥.</summary>
    public Func<T, bool>? IsLowerBound { get; init; }

    public override void WriteJson(ResultJsonWriter json, T item) => json.Number(Key, read(item), dimensionOf(item));

    public override string ToCell(T item, Digits digits, EngineeringUnits units)
    {
        var (sign, number, unit) = PartsOf(item, units);
        return sign + digits.Of(number, unit);
    }

    /// <summary>What a cell is made of. The number is in N and mm.</summary>
    public (string Sign, double Number, DisplayUnit Unit) PartsOf(T item, EngineeringUnits units) =>
        (IsLowerBound?.Invoke(item) == true ? "≥ " : "", read(item), units.Of(dimensionOf(item)));
}
