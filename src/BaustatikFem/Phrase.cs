using System.Globalization;

namespace BaustatikFem;

/// <summary>
/// Text that a report can translate: a fixed English template, and the names that go in at {0}, {1} and so on.
/// A string converts to a phrase. That string must be a literal, since the translation is looked up by it.
/// </summary>
internal sealed class Phrase(string template, params object[] names)
{
    public string Template { get; } = template;

    public IReadOnlyList<object> Names => names;

    public static implicit operator Phrase(string template) => new(template);

    /// <summary>Puts the names into another wording of the template.</summary>
    public string Fill(string wording) => string.Format(CultureInfo.InvariantCulture, wording, names);

    public override string ToString() => Fill(Template);
}
