namespace BaustatikFem.IO;

/// <summary>What has been added to a <see cref="ModelBuilder"/>.</summary>
internal sealed class ModelContent
{
    public List<Material> Materials { get; } = [];

    public List<SectionEntry> Sections { get; } = [];

    public List<Node> Nodes { get; } = [];

    /// <summary>Without the name of a section, the member's own <see cref="Member.Section"/> counts.</summary>
    public List<(Member Member, string? Section)> Members { get; } = [];

    public List<Support> Supports { get; } = [];

    public List<(LoadCase LoadCase, LoadCaseOptions Options)> LoadCases { get; } = [];

    public List<(LoadCase LoadCase, (double, string)[] Factors, LoadCaseOptions Options)> Combinations { get; } = [];

    public List<LoadAction> Actions { get; } = [];

    public List<LoadEnvelope> Envelopes { get; } = [];

    /// <summary>A section that has either an outline or table values.</summary>
    internal sealed record SectionEntry(
        string Name,
        Section? Outline,
        SectionProperties? Properties,
        SectionOptions? Options = null,
        Dictionary<string, SectionForces>? Forces = null)
    {
        /// <summary>The signature curves, by the names of their forces.</summary>
        public Dictionary<string, SignatureOptions> Curves { get; } = [];

        /// <summary>The names of the forces that ask for the diagrams of the capacity.</summary>
        public HashSet<string> Diagrams { get; } = [];

        /// <summary>The object that stands for this section. Members with the same object share the section.</summary>
        public object Identity => Outline ?? (object)Properties!;

        public static SectionEntry Of(string name, SectionProperties properties) =>
            properties is SectionResult result ? new(name, result.Section, null) : new(name, null, properties);
    }
}
