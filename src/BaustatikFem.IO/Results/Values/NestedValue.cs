namespace BaustatikFem.IO;

/// <summary>A result value that is a list or an object in the JSON, and so does not fit a cell of a table.</summary>
internal sealed class NestedValue<T> : ResultValue<T>
{
    private readonly Action<ResultJsonWriter, string, T> write;

    /// <param name="key">Its key in the JSON results.</param>
    /// <param name="meaning">What it is, in a few words.</param>
    /// <param name="write">Writes it under the key that it is given.</param>
    public NestedValue(string key, Phrase meaning, Action<ResultJsonWriter, string, T> write)
        : base(key, meaning) => (this.write, ShownIn) = (write, Outputs.Json);

    public override void WriteJson(ResultJsonWriter json, T item) => write(json, Key, item);

    public override string? ToCell(T item, Digits digits, EngineeringUnits units) => null;
}
