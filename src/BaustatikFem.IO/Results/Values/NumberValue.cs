namespace BaustatikFem.IO;

/// <summary>A result value that is a number.</summary>
internal class NumberValue<T> : ResultValue<T>
{
    /// <param name="key">Its key in the JSON results.</param>
    /// <param name="symbol">Its symbol in the report; null if it has none.</param>
    /// <param name="dimension">What it measures. The units of every output follow from this.</param>
    /// <param name="meaning">What it is, in a few words.</param>
    /// <param name="read">Gives the number in N and mm, or null where it does not exist.</param>
    public NumberValue(string key, string? symbol, PhysicalDimension dimension, Phrase meaning, Func<T, double?> read)
        : base(key, meaning) => (Symbol, Dimension, Read) = (symbol, dimension, read);

    public PhysicalDimension Dimension { get; }

    public Func<T, double?> Read { get; }

    /// <summary>The unit for the reader, where it is not the usual one of its dimension.</summary>
    public Func<EngineeringUnits, DisplayUnit>? Unit { get; init; }

    /// <summary>Rounds a pure number for the reader, where the usual significant digits do not suit it.</summary>
    public Func<double, Digits, string>? Format { get; init; }

    /// <summary>Whether it has one unit and the usual digits, so that a table can round its column as one.</summary>
    public bool IsPlainNumber => Format is null;

    public override DisplayUnit UnitIn(EngineeringUnits units) => Unit?.Invoke(units) ?? units.Of(Dimension);

    public override void WriteJson(ResultJsonWriter json, T item) => json.Number(Key, Read(item), Dimension);

    public override string? ToCell(T item, Digits digits, EngineeringUnits units)
    {
        if (Format is null)
            return digits.Of(Read(item) / UnitIn(units).Size);
        return Read(item) is { } number ? Format(number, digits) : null;
    }
}
