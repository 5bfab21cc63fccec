using System.Globalization;
using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>
/// Writes one object of a model. It is the counterpart of <see cref="ModelValue"/>: it takes values in N and mm, and
/// writes them in the model's units. A value that is null is left out.
/// </summary>
internal sealed class ObjectWriter(UnitSystem units)
{
    public ModelNode Node { get; } = ModelNode.EmptyObject();

    public UnitSystem Units => units;

    /// <summary>A new, separate object in the same units.</summary>
    public ObjectWriter Create() => new(units);

    public void Add(string key, ModelNode? value)
    {
        if (value is not null)
            Node.Add(value, key);
    }

    /// <summary>Adds an object, unless <paramref name="write"/> leaves it empty.</summary>
    public void Object(string key, Action<ObjectWriter> write) =>
        Add(key, ObjectOf(write) is { Children.Count: > 0 } filled ? filled : null);

    /// <summary>Adds a list, unless it is empty.</summary>
    public void List(string key, IEnumerable<ModelNode> items) =>
        Add(key, ModelNode.ListOf(items) is { Children.Count: > 0 } filled ? filled : null);

    /// <summary>Adds an object with one named object for each item, unless there is no item.</summary>
    public void Named<T>(string key, IEnumerable<T> items, Func<T, string> nameOf, Action<ObjectWriter, T> write) =>
        Object(key, all =>
        {
            foreach (var item in items)
                all.Add(nameOf(item), ObjectOf(entry => write(entry, item)));
        });

    public void Text(string key, string? text) => Add(key, text is null ? null : ModelNode.Of(text));

    public void Flag(string key, bool? flag) => Add(key, flag is { } given ? ModelNode.Of(given) : null);

    /// <summary>Adds a flag whose default is false.</summary>
    public void FlagIfTrue(string key, bool flag) => Flag(key, flag ? true : null);

    /// <summary>Adds the word with this index. An index without a word is written for the reader to refuse.</summary>
    public void Choice(string key, int? index, string[] words) =>
        Text(key, index is { } given ? words.ElementAtOrDefault(given) ?? Invariant($"{given}") : null);

    public void Number(string key, double? number) => Quantity(key, number, QuantityKind.Number);

    public void Length(string key, double? length) => Quantity(key, length, QuantityKind.Length);

    public void Quantity(string key, double? value, QuantityKind kind) =>
        Add(key, value is { } given ? QuantityOf(given, kind) : null);

    /// <summary>Adds a quantity whose default is 0.</summary>
    public void Component(string key, double value, QuantityKind kind) =>
        Quantity(key, value == 0 ? null : value, kind);

    /// <summary>Adds the components of a vector that are not 0, each under its own key.</summary>
    public void Components(string[] keys, VectorXYZ vector, QuantityKind kind)
    {
        for (int axis = 0; axis < keys.Length; axis++)
            Component(keys[axis], vector[axis], kind);
    }

    public void Point(string key, PointYZ? point) => Add(key, point is { } given ? PointOf(given) : null);

    public void Vector(string key, VectorXYZ? vector, QuantityKind kind)
    {
        if (vector is var (x, y, z))
            List(key, [QuantityOf(x, kind), QuantityOf(y, kind), QuantityOf(z, kind)]);
    }

    public ModelNode ObjectOf(Action<ObjectWriter> write)
    {
        var inner = Create();
        write(inner);
        return inner.Node;
    }

    public ModelNode PointOf(PointYZ point) =>
        ModelNode.ListOf([QuantityOf(point.Y, QuantityKind.Length), QuantityOf(point.Z, QuantityKind.Length)]);

    /// <summary>
    /// A bare number in the model's units, if that reads back as exactly the same value. Otherwise it is a text in N
    /// and mm, such as "4000 mm" in a model in feet.
    /// </summary>
    public ModelNode QuantityOf(double value, QuantityKind kind)
    {
        if (!double.IsFinite(value) || units == default || kind.Dimension == default)
            return ModelNode.Of(value);

        // A double holds 15 decimal digits for certain. Those beyond are round-off from the conversion.
        string digits = units.FromLibrary(value, kind.Dimension).ToString("G15", CultureInfo.InvariantCulture);
        double bare = double.Parse(digits, CultureInfo.InvariantCulture);
        return units.ToLibrary(bare, kind.Dimension) == value
            ? ModelNode.Of(bare)
            : ModelNode.Of(Invariant($"{value:R} {kind.ThermalUnit ?? kind.Dimension.ToString()}"));
    }
}
