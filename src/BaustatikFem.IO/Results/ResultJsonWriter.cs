using System.Text.Encodings.Web;
using System.Text.Json;

namespace BaustatikFem.IO;

/// <summary>
/// Converts values from N and mm to a model's units and writes them as JSON. A missing value is null, never NaN.
/// </summary>
internal sealed class ResultJsonWriter(Stream stream, UnitSystem units) : IDisposable
{
    /// <summary>The buffer is emptied at this size, so that a large result is never held in memory whole.</summary>
    private const int FlushBytes = 1 << 16;

    // The output is a document of its own, never part of a web page; control characters are escaped all the same.
    private readonly Utf8JsonWriter json = new(
        stream, new() { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });

    /// <summary>Writes an object under a key. Without a key, it is an item of a list or the whole document.</summary>
    public void Object(string? key, Action content)
    {
        Name(key);
        json.WriteStartObject();
        content();
        json.WriteEndObject();
        if (json.BytesPending > FlushBytes)
            json.Flush();
    }

    /// <summary>An object, or null for a value that does not exist.</summary>
    public void Object<T>(string key, T? value, Action<T> content)
    {
        if (value is null)
            Null(key);
        else
            Object(key, () => content(value));
    }

    /// <summary>An object of objects, one for each name.</summary>
    public void Named<T>(string key, IEnumerable<KeyValuePair<string, T>> entries, Action<T> content) =>
        Object(key, () =>
        {
            foreach (var (name, value) in entries)
                Object(name, () => content(value));
        });

    public void List<T>(string key, IEnumerable<T>? items, Action<T> item)
    {
        if (items is null)
        {
            Null(key);
            return;
        }

        json.WriteStartArray(key);
        foreach (var value in items)
            item(value);
        json.WriteEndArray();
    }

    public void Objects<T>(string key, IEnumerable<T>? items, Action<T> content) =>
        List(key, items, item => Object(null, () => content(item)));

    /// <summary>Writes the keys and values of an item into the object that is open.</summary>
    public void Values<T>(IReadOnlyList<ResultValue<T>> values, T item)
    {
        // This runs for every station of every member, so it does without an enumerator.
        for (int i = 0; i < values.Count; i++)
        {
            if (values[i].IsShownIn(Outputs.Json))
                values[i].WriteJson(this, item);
        }
    }

    public void Number(string? key, double? value, PhysicalDimension dimension = default)
    {
        Name(key);
        if (Converted(value, dimension) is { } number)
            json.WriteNumberValue(number);
        else
            json.WriteNullValue();
    }

    public void Numbers(string key, IEnumerable<double>? values, PhysicalDimension dimension = default) =>
        List(key, values, value => Number(null, value, dimension));

    public void Point(string key, PointYZ? point) =>
        Numbers(key, point is (var y, var z) ? [y, z] : null, PhysicalDimension.Length);

    public void Points(string key, IEnumerable<PointYZ>? points) => List(key, points, point =>
    {
        json.WriteStartArray();
        Number(null, point.Y, PhysicalDimension.Length);
        Number(null, point.Z, PhysicalDimension.Length);
        json.WriteEndArray();
    });

    public void Text(string? key, string? text)
    {
        Name(key);
        json.WriteStringValue(text);
    }

    public void Flag(string key, bool? flag)
    {
        if (flag is { } value)
            json.WriteBoolean(key, value);
        else
            Null(key);
    }

    public void Null(string key) => json.WriteNull(key);

    /// <summary>The keys with which every document starts.</summary>
    public void Header()
    {
        Number("format", Model.Format);
        Text("program", Product.NameAndVersion);
        Object("units", () =>
        {
            Text("length", units.Length.Symbol());
            Text("force", units.Force.Symbol());
        });
    }

    public void Warnings(IEnumerable<AnalysisWarning> warnings) => Objects("warnings", warnings, warning =>
    {
        Text("code", warning.Code);
        Text("message", warning.Message);
        Object("subject", () =>
        {
            Text("section", warning.Subject.Section);
            Text("loadCase", warning.Subject.LoadCase);
            Text("member", warning.Subject.Member);
            Text("node", warning.Subject.Node);
            Text("material", warning.Subject.Material);
        });
    });

    public void Dispose()
    {
        json.Dispose();
        stream.Write("\n"u8);
    }

    /// <summary>Adding zero turns −0 into 0.</summary>
    private double? Converted(double? value, PhysicalDimension dimension) =>
        value is { } given && double.IsFinite(given) ? units.FromLibrary(given, dimension) + 0.0 : null;

    private void Name(string? key)
    {
        if (key is not null)
            json.WritePropertyName(key);
    }
}
