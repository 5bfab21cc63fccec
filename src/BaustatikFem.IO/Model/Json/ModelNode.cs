using System.Text.Json;
using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>A value of a model that knows where it stands, so that every refusal can say so.</summary>
internal sealed class ModelNode
{
    /// <summary>Marks an exception whose message starts with a place already.</summary>
    private const string PlacedMark = "BaustatikFem.Place";

    private readonly List<ModelNode>? children;
    private ModelNode? parent;
    private int index;

    public ModelNode(JsonValueKind kind)
    {
        Kind = kind;
        children = kind is JsonValueKind.Object or JsonValueKind.Array ? [] : null;
    }

    public JsonValueKind Kind { get; }

    /// <summary>The content of a string.</summary>
    public string Text { get; init; } = "";

    public double Number { get; init; }

    /// <summary>The line in the file, counted from 1. It is 0 for a value that was not parsed from JSON.</summary>
    public int Line { get; init; }

    /// <summary>
    /// For the root, the name of its file. For a value from the command line, the option that gave it.
    /// </summary>
    public string? Origin { get; init; }

    /// <summary>Set on the root of a model built in code. It has no lines, so a place is the path alone.</summary>
    public bool NamesPaths { get; set; }

    /// <summary>The key under which it stands; empty in a list.</summary>
    public string Key { get; private set; } = "";

    public IReadOnlyList<ModelNode> Children => children ?? [];

    /// <summary>Such as <c>sections.girder.regions[0]</c>.</summary>
    public string Path => parent switch
    {
        null => "",
        { Kind: JsonValueKind.Array } => Invariant($"{parent.Path}[{index}]"),
        { parent: null } => Excerpt.Of(Key),
        _ => $"{parent.Path}.{Excerpt.Of(Key)}",
    };

    /// <summary>File, line and path, or the option that gave the value.</summary>
    public string? Place
    {
        get
        {
            if (Line > 0)
                return PlaceOf(Root.Origin, Line) + (parent is null ? "" : $", {Path}");
            return Root.NamesPaths && parent is not null ? Path : Origin ?? parent?.Place;
        }
    }

    private ModelNode Root => parent?.Root ?? this;

    public static ModelNode Of(string text, string? option = null) =>
        new(JsonValueKind.String) { Text = text, Origin = option };

    public static ModelNode Of(double number) => new(JsonValueKind.Number) { Number = number };

    public static ModelNode Of(bool flag, string? option = null) =>
        new(flag ? JsonValueKind.True : JsonValueKind.False) { Origin = option };

    public static ModelNode EmptyObject() => new(JsonValueKind.Object);

    public static ModelNode ListOf(IEnumerable<ModelNode> items)
    {
        ModelNode list = new(JsonValueKind.Array);
        foreach (var item in items)
            list.Add(item);
        return list;
    }

    public static string PlaceOf(string? file, long line) =>
        Invariant($"{(file is null ? "Line" : file + ", line")} {line}");

    public ModelNode Add(ModelNode child, string key = "")
    {
        (child.parent, child.index, child.Key) = (this, children!.Count, key);
        children.Add(child);
        return this;
    }

    public InvalidInputException Refusal(string cause, Exception? inner = null) =>
        Marked(new InvalidInputException(Placed(cause), inner)
        {
            Subject = Completed((inner as InvalidInputException)?.Subject ?? Subject.None),
        });

    /// <summary>
    /// Runs library code. If that refuses its input, this place is put before the message, unless it has one already.
    /// </summary>
    public T Guard<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception fault) when (LacksPlace(fault))
        {
            throw WithPlace(fault);
        }
    }

    public static bool LacksPlace(Exception fault) =>
        fault is InvalidInputException or NoSolutionException && !fault.Data.Contains(PlacedMark);

    public Exception WithPlace(Exception fault) => fault is NoSolutionException unsolvable
        ? Marked(new NoSolutionException(Placed(fault.Message), fault) { Subject = Completed(unsolvable.Subject) })
        : Refusal(fault.Message, fault);

    private static T Marked<T>(T exception)
        where T : Exception
    {
        exception.Data[PlacedMark] = true;
        return exception;
    }

    /// <summary>
    /// Adds the names of the items that this value belongs to, such as the member of members.beam.to.
    /// </summary>
    private Subject Completed(Subject subject) => parent switch
    {
        null => subject,
        { parent: { parent: null } } => parent.Key switch
        {
            "loadCases" or "combinations" => subject with { LoadCase = subject.LoadCase ?? Key },
            "members" => subject with { Member = subject.Member ?? Key },
            "nodes" or "supports" => subject with { Node = subject.Node ?? Key },
            "sections" => subject with { Section = subject.Section ?? Key },
            "materials" => subject with { Material = subject.Material ?? Key },
            _ => subject,
        },
        _ => parent.Completed(subject),
    };

    private string Placed(string message) => Place is { } place ? $"{place}: {message}" : message;
}
