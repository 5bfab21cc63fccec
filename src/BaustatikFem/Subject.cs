namespace BaustatikFem;

/// <summary>
/// What a warning or an exception is about, by the names in the input. A program can point to these without reading the
/// message. Names that do not apply are null; where several items of a kind are concerned, it is the first.
/// </summary>
public sealed record Subject
{
    /// <summary>Nothing in particular.</summary>
    public static Subject None { get; } = new();

    /// <summary>The load case or combination.</summary>
    public string? LoadCase { get; init; }

    /// <summary>The member.</summary>
    public string? Member { get; init; }

    /// <summary>The node.</summary>
    public string? Node { get; init; }

    /// <summary>The section, which has a name in a model only.</summary>
    public string? Section { get; init; }

    /// <summary>The material.</summary>
    public string? Material { get; init; }

    /// <summary>The names that are set, such as <c>load case 'wind', member 'beam'</c>.</summary>
    public override string ToString()
    {
        (string Kind, string? Name)[] items =
            [("load case", LoadCase), ("member", Member), ("node", Node), ("section", Section), ("material", Material)];
        return string.Join(
            ", ", items.Where(item => item.Name is not null).Select(item => $"{item.Kind} '{item.Name}'"));
    }
}
