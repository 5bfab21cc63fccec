namespace BaustatikFem.IO;

/// <summary>A result value that is true or false. It is null where it does not exist.</summary>
internal sealed class FlagValue<T>(string key, Phrase meaning, Func<T, bool?> read) : ResultValue<T>(key, meaning)
{
    public Phrase? InWords(T item) => read(item) switch
    {
        true => (Phrase)"yes",
        false => (Phrase)"no",
        null => null,
    };

    public override void WriteJson(ResultJsonWriter json, T item) => json.Flag(Key, read(item));

    public override string? ToCell(T item, Digits digits, EngineeringUnits units) => InWords(item)?.ToString();
}
