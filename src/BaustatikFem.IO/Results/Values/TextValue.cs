namespace BaustatikFem.IO;

/// <summary>A result value that is a word or a name. It is null where it does not exist.</summary>
internal sealed class TextValue<T>(string key, Phrase meaning, Func<T, string?> read) : ResultValue<T>(key, meaning)
{
    /// <summary>Gives the words that the report translates and prints in place of the text, if there are any.</summary>
    public Func<T, Phrase?>? InWords { get; init; }

    /// <summary>Whether the report sets the text as a symbol, as it does the name of an axis.</summary>
    public bool IsSymbol { get; init; }

    public override void WriteJson(ResultJsonWriter json, T item) => json.Text(Key, read(item));

    public override string? ToCell(T item, Digits digits, EngineeringUnits units) => read(item);
}
