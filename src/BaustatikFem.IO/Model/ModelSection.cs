using System.Collections.ObjectModel;

namespace BaustatikFem.IO;

/// <summary>
/// A section of a model, with what the model asks of it. It has a <see cref="Section"/> or <see cref="Properties"/>.
/// </summary>
public sealed class ModelSection
{
    internal ModelSection(string name, ModelNode node) => (Name, Node) = (name, node);

    /// <summary>Its name in the model, or that of the profile which a member names directly.</summary>
    public string Name { get; }

    /// <summary>The outline with its material, points and cuts; null where the properties are given.</summary>
    public Section? Section { get; internal init; }

    /// <summary>The properties as given; null for an outline.</summary>
    public SectionProperties? Properties { get; internal init; }

    /// <summary>The accuracy that is asked for.</summary>
    public SectionOptions Options { get; internal init; } = new();

    /// <summary>The named sets of forces whose stresses are asked for.</summary>
    public IReadOnlyDictionary<string, SectionForces> Forces { get; internal init; } =
        ReadOnlyDictionary<string, SectionForces>.Empty;

    /// <summary>The signature curves that are asked for, by the names of their sets of <see cref="Forces"/>.</summary>
    public IReadOnlyDictionary<string, SignatureOptions> Signatures { get; internal init; } =
        ReadOnlyDictionary<string, SignatureOptions>.Empty;

    /// <summary>The names of the sets of <see cref="Forces"/> that ask for the diagrams of the capacity.</summary>
    public IReadOnlyList<string> Diagrams { get; internal init; } = [];

    /// <summary>The files that the outline comes from.</summary>
    internal IReadOnlyList<SourceFile> Files { get; init; } = [];

    internal ModelNode Node { get; }
}
