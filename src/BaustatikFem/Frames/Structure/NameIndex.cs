using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace BaustatikFem;

/// <summary>Numbers the names of a frame's nodes or members in their order, and refuses repeated ones.</summary>
internal sealed class NameIndex
{
    // A message lists this many names, which is enough to show how they are spelled.
    private const int MostListed = 8;

    private readonly string kind;
    private readonly string[] names;
    private readonly Dictionary<string, int> indices = [];

    public NameIndex(string kind, IEnumerable<string> names, Func<string, Subject> subjectOf)
    {
        (this.kind, this.names) = (kind, [.. names]);
        foreach (string name in this.names)
        {
            if (string.IsNullOrEmpty(name))
                throw new InvalidInputException($"A {kind} has no name. Give it one.");
            if (!indices.TryAdd(name, indices.Count))
            {
                throw new InvalidInputException($"There are two {kind}s named '{name}'. Rename one.")
                {
                    Subject = subjectOf(name),
                };
            }
        }
    }

    public string this[int index] => names[index];

    /// <summary>The number of a name. If there is no such name, the refusal is about the item that used it.</summary>
    public int Find(string name, string userLabel, Subject user)
    {
        if (name is not null && indices.TryGetValue(name, out int index))
            return index;
        string known = string.Join(", ", names.Take(MostListed).Select(other => $"'{other}'"));
        if (names.Length > MostListed)
            known += ", …";
        throw new InvalidInputException(
            $"{userLabel} names the {kind} '{name}', which does not exist. There are {known}.")
        {
            Subject = user,
        };
    }

    /// <summary>The number of a name that has been checked before.</summary>
    public int IndexOf(string name) => indices[name];

    /// <summary>A dictionary in the order of the names, whose values are fetched when they are asked for.</summary>
    public IReadOnlyDictionary<string, T> Map<T>(Func<int, T> value) => new View<T>(this, value);

    private sealed class View<T>(NameIndex index, Func<int, T> fetch) : IReadOnlyDictionary<string, T>
    {
        public int Count => index.names.Length;

        public IEnumerable<string> Keys => Array.AsReadOnly(index.names);

        public IEnumerable<T> Values => Enumerable.Range(0, Count).Select(fetch);

        public T this[string key] =>
            TryGetValue(key, out var value)
                ? value
                : throw new KeyNotFoundException($"There is no {index.kind} '{key}'.");

        public bool ContainsKey(string key) => index.indices.ContainsKey(key);

        public bool TryGetValue(string key, [MaybeNullWhen(false)] out T value)
        {
            bool found = index.indices.TryGetValue(key, out int position);
            value = found ? fetch(position) : default;
            return found;
        }

        public IEnumerator<KeyValuePair<string, T>> GetEnumerator() =>
            index.names.Select((name, position) => KeyValuePair.Create(name, fetch(position))).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
