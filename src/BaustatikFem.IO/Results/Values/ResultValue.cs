namespace BaustatikFem.IO;

/// <summary>
/// The description of one result value, from which the JSON, the text, the CSV file and the report are all written.
/// </summary>
/// <remarks>
/// To add a value, add an entry to one of the lists in this folder, such as <see cref="MemberValues.General"/>. Then
/// translate its meaning in Report/Text/German/ResultValues.txt, and describe its key in docs/results.md. Tests fail
/// until both are done.
/// </remarks>
/// <param name="key">Its key in the JSON results. A key that has been released never changes.</param>
/// <param name="meaning">What it is, in a few words that start in lower case.</param>
internal abstract class ResultValue(string key, Phrase meaning)
{
    private readonly string? textHeading;

    public string Key => key;

    public Phrase Meaning => meaning;

    /// <summary>Its symbol in the report, with the subscript after an underscore, as in <c>N_cr</c>.</summary>
    public string? Symbol { get; init; }

    /// <summary>A short heading for its column, if it has no symbol. The default is its meaning.</summary>
    public Phrase? Heading { get; init; }

    /// <summary>The heading of its column in the text. The default is <see cref="Heading"/>, or else the key.</summary>
    public string TextHeading
    {
        get => textHeading ?? Heading?.ToString() ?? Key;
        init => textHeading = value;
    }

    public Outputs ShownIn { get; init; } = Outputs.Usual;

    /// <summary>Columns follow the order of the JSON keys, except that those marked here come after the rest.</summary>
    public bool IsAmongLastColumns { get; init; }

    /// <summary>True if it means nothing for a column that has only a unit load, to find its critical load.</summary>
    public bool NeedsRealLoad { get; init; }

    public bool IsShownIn(Outputs output) => (ShownIn & output) != 0;
}

/// <summary>A result value that is read from a <typeparamref name="T"/>, such as a member or a check.</summary>
internal abstract class ResultValue<T>(string key, Phrase meaning) : ResultValue(key, meaning)
{
    /// <summary>Writes the key and the value.</summary>
    public abstract void WriteJson(ResultJsonWriter json, T item);

    /// <summary>The value as a cell of a table, with a decimal point. Null leaves the cell empty.</summary>
    public abstract string? ToCell(T item, Digits digits, EngineeringUnits units);

    /// <summary>The unit that stands above its column.</summary>
    public virtual DisplayUnit UnitIn(EngineeringUnits units) => DisplayUnit.None;
}

/// <summary>Selections from a list of result values.</summary>
internal static class ResultValues
{
    /// <summary>The values that an output shows, in the order of its columns.</summary>
    public static IEnumerable<ResultValue<T>> ColumnsIn<T>(this IEnumerable<ResultValue<T>> values, Outputs output) =>
        values.Where(value => value.IsShownIn(output)).OrderBy(value => value.IsAmongLastColumns);

    /// <summary>All values under a real load; under a unit load, those that still have a meaning.</summary>
    public static IEnumerable<ResultValue<T>> Meaningful<T>(this IEnumerable<ResultValue<T>> values, bool isLoaded) =>
        values.Where(value => isLoaded || !value.NeedsRealLoad);
}
