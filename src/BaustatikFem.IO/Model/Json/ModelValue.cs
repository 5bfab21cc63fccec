using System.Text.Json;
using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>Reads a node as the type that the format requires of it, and converts its numbers to N and mm.</summary>
/// <param name="node">The node.</param>
/// <param name="units">The units of bare numbers.</param>
/// <param name="quantityTexts">Collects the texts read as quantities, for <see cref="AmbiguousNumbers"/>.</param>
internal sealed class ModelValue(ModelNode node, UnitSystem units, List<ModelNode>? quantityTexts = null)
{
    /// <summary>Far above any real value, and far enough below overflow for products of several.</summary>
    private const double Largest = 1e30;

    /// <summary>The least positive value. It is far enough above underflow to be divided by.</summary>
    private const double Smallest = 1 / (Largest * Largest);

    public ModelNode Node => node;

    public string Key => node.Key;

    public bool IsObject => node.Kind == JsonValueKind.Object;

    public bool IsList => node.Kind == JsonValueKind.Array;

    public bool IsText => node.Kind == JsonValueKind.String;

    public bool IsFlag => node.Kind is JsonValueKind.True or JsonValueKind.False;

    /// <summary>The value of a key of an object whose keys have been checked; null if it is not given.</summary>
    public ModelValue? this[string key]
    {
        get
        {
            foreach (var child in node.Children)
            {
                if (child.Key == key)
                    return new(child, units, quantityTexts);
            }

            return null;
        }
    }

    public InvalidInputException Refusal(string cause) => node.Refusal(cause);

    public T Guard<T>(Func<T> work) => node.Guard(work);

    /// <summary>Checks that this is an object with none but the given keys, each at most once.</summary>
    public ModelValue WithKeys(params string[] known)
    {
        if (Entries().Find(entry => !known.Contains(entry.Key)) is { } unknown)
            throw unknown.Refusal(
                $"The key '{Excerpt.Of(unknown.Key)}' is unknown here. {NearestName.Hint(unknown.Key, known, "keys")}");
        return this;
    }

    public ModelValue RequireObject()
    {
        Entries();
        return this;
    }

    public ModelValue Required(string key) => this[key] ?? throw Refusal($"The key '{key}' is missing.");

    public bool HasAny(string[] keys) => node.Children.Any(child => keys.Contains(child.Key));

    public void RequireAny(string[] keys)
    {
        if (!HasAny(keys))
            throw Missing(keys);
    }

    public InvalidInputException Missing(string[] keys) =>
        Refusal($"One of these keys is needed: {string.Join(", ", keys)}.");

    /// <summary>The value of exactly one of these keys, which exclude each other.</summary>
    public ModelValue OneOf(params string[] keys)
    {
        RequireAny(keys);
        var given = Given(keys);
        return given.Count == 1
            ? given[0]
            : throw given[1].Refusal($"'{given[0].Key}' and '{given[1].Key}' exclude each other. Keep one.");
    }

    /// <summary>Refuses keys that would have no effect.</summary>
    public void Forbid(string reason, params string[] keys)
    {
        if (Given(keys) is [var first, ..])
            throw first.Refusal($"'{first.Key}' {reason}.");
    }

    /// <summary>The values of an object, in their order.</summary>
    public List<ModelValue> Entries()
    {
        if (!IsObject)
            throw Mismatch("an object { … }");
        Dictionary<string, ModelNode> seen = [];
        foreach (var child in node.Children)
        {
            if (!seen.TryAdd(child.Key, child))
            {
                string first = seen[child.Key].Line is > 0 and var line ? Invariant($", first in line {line}") : "";
                throw child.Refusal($"'{Excerpt.Of(child.Key)}' is given twice{first}. Remove or rename one.");
            }
        }

        return Wrapped();
    }

    /// <summary>
    /// An object whose keys are names that the user chose, each value read by <paramref name="read"/>.
    /// </summary>
    public Dictionary<string, T> Named<T>(Func<ModelValue, T> read) => Entries().ToDictionary(
        entry => string.IsNullOrWhiteSpace(entry.Key) ? throw entry.Refusal("A name must not be empty.") : entry.Key,
        entry => entry.Guard(() => read(entry)));

    public List<ModelValue> Items() => IsList ? Wrapped() : throw Mismatch("a list [ … ]");

    /// <summary>The items of a list, or a single value that stands for a list of one.</summary>
    public List<ModelValue> OneOrMore() => IsList ? Wrapped() : [this];

    /// <summary>A list of a fixed form, such as <c>[y, z]</c>.</summary>
    public List<ModelValue> Items(string form, int least, int most) =>
        IsList && node.Children.Count >= least && node.Children.Count <= most ? Wrapped() : throw Mismatch(form);

    public string Text() => IsText ? node.Text : throw Mismatch("a text in quotes");

    public bool Flag() => IsFlag ? node.Kind == JsonValueKind.True : throw Mismatch("true or false");

    /// <summary>The index of this text among the words. Upper and lower case count as the same.</summary>
    public int Choice(params string[] words)
    {
        if (IsFlag)
            throw Refusal($"Expected {string.Join(" or ", words.Select(word => $"\"{word}\""))}, not true or false.");
        int found = Array.FindIndex(words, word => word.Equals(Text().Trim(), StringComparison.OrdinalIgnoreCase));
        return found >= 0 ? found : throw Unknown(words);
    }

    /// <summary>The one of the words that this text is, in the spelling of the list.</summary>
    public string Word(params string[] words) => words[Choice(words)];

    public ForceUnit ForceUnit() => UnitSymbols.FindForce(Text()) ?? throw Unknown(UnitSymbols.Forces);

    public LengthUnit LengthUnit() => UnitSymbols.FindLength(Text()) ?? throw Unknown(UnitSymbols.Lengths);

    public InvalidInputException Unknown(IEnumerable<string> words) =>
        Refusal($"'{Excerpt.Of(Text())}' is unknown here. {NearestName.Hint(Text(), words, "values")}");

    /// <summary>
    /// What this text names. A whole number may stand for its digits, since nodes are often numbered.
    /// </summary>
    public KeyValuePair<string, T> Reference<T>(IReadOnlyDictionary<string, T> known, string what) =>
        new(Name(), Lookup(Name(), known, what));

    public T Lookup<T>(string name, IReadOnlyDictionary<string, T> known, string what) =>
        known.TryGetValue(name, out var found) ? found : throw Refusal(
            $"There is no {what} '{Excerpt.Of(name)}'. {NearestName.Hint(name, known.Keys, what + "s")}");

    public string Name() =>
        node.Kind == JsonValueKind.Number && double.IsInteger(node.Number) ? Invariant($"{node.Number}") : Text();

    public int Integer(int least, int most) =>
        Number() is var value && double.IsInteger(value) && value >= least && value <= most
            ? (int)value
            : throw Mismatch(Invariant($"a whole number from {least} to {most}"));

    public double Number() => Quantity(QuantityKind.Number);

    public double Length() => Quantity(QuantityKind.Length);

    public double Quantity(QuantityKind kind)
    {
        if (IsText)
            quantityTexts?.Add(node);
        double value = node.Kind switch
        {
            JsonValueKind.Number => units.ToLibrary(node.Number, kind.Dimension),
            JsonValueKind.String => Guard(() => IO.Quantity.Parse(node.Text, kind, units)),
            _ => throw Mismatch(kind.Name),
        };
        if (double.IsNaN(value))
            throw Mismatch(kind.Name);
        return Math.Abs(value) <= Largest
            ? value
            : throw Refusal("The number is too large. Check its exponent and unit.");
    }

    /// <summary>The quantity under a key, or 0 if it is not given.</summary>
    public double Component(string key, QuantityKind kind) => this[key]?.Quantity(kind) ?? 0;

    public double Positive(QuantityKind kind) => Quantity(kind) switch
    {
        >= Smallest and var value => value,
        > 0 => throw Refusal("The number is too small. Check its exponent and unit."),
        _ => throw Refusal($"The value must be positive, but is {Description}."),
    };

    public double NotNegative(QuantityKind kind) =>
        Quantity(kind) is >= 0 and var value
            ? value
            : throw Refusal($"The value must not be negative, but is {Description}.");

    public PointYZ Point()
    {
        var coordinates = Items("a point [y, z]", 2, 2);
        return new(coordinates[0].Length(), coordinates[1].Length());
    }

    public VectorXYZ Vector(QuantityKind kind)
    {
        var components = Items("three values [X, Y, Z]", 3, 3);
        return new(components[0].Quantity(kind), components[1].Quantity(kind), components[2].Quantity(kind));
    }

    /// <summary>The vector under three keys, of which any may be left out.</summary>
    public VectorXYZ Components(string[] keys, QuantityKind kind) => Components(keys, value => value.Quantity(kind));

    /// <inheritdoc cref="Components(string[], QuantityKind)"/>
    public VectorXYZ Components(string[] keys, Func<ModelValue, double> read)
    {
        double Read(int axis) => this[keys[axis]] is { } component ? read(component) : 0;
        return new(Read(0), Read(1), Read(2));
    }

    private string Description => node.Kind switch
    {
        JsonValueKind.Object => "an object",
        JsonValueKind.Array => Invariant($"a list of {node.Children.Count}"),
        JsonValueKind.String => $"'{Excerpt.Of(node.Text)}'",
        JsonValueKind.Number => Invariant($"{node.Number}"),
        JsonValueKind.True => "true",
        JsonValueKind.False => "false",
        _ => "null",
    };

    private List<ModelValue> Given(string[] keys) => Wrapped().FindAll(entry => keys.Contains(entry.Key));

    private List<ModelValue> Wrapped() =>
        [.. node.Children.Select(child => new ModelValue(child, units, quantityTexts))];

    private InvalidInputException Mismatch(string wanted) => Refusal($"Expected {wanted}, but found {Description}.");
}
