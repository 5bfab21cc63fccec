using static System.FormattableString;
using SectionEntry = BaustatikFem.IO.ModelContent.SectionEntry;

namespace BaustatikFem.IO;

/// <summary>
/// Writes the content of a <see cref="ModelBuilder"/> as the values of a model file. The model is then read from these
/// values, so a built model passes the same checks as a loaded one, and is equal to what is read back after saving.
/// </summary>
internal sealed class ModelWriter
{
    private readonly ModelBuilder builder;
    private readonly ModelContent content;
    private readonly SectionOptions accuracy;
    private readonly MaterialWriter materials = new();
    private readonly SectionWriter sectionWriter;

    /// <summary>The sections that were added, followed by those that came with members.</summary>
    private readonly List<SectionEntry> sections;

    private readonly Dictionary<object, string> sectionNames = new(ReferenceEqualityComparer.Instance);

    /// <summary>The names of sections, and the names by which members refer to profiles.</summary>
    private readonly HashSet<string> takenNames;

    /// <summary>How many names have been tried for each profile, and under "" for the other sections.</summary>
    private readonly Dictionary<string, int> lastNumbers = [];

    public ModelWriter(ModelBuilder builder, ModelContent content)
    {
        (this.builder, this.content) = (builder, content);
        accuracy = new() { Tolerance = builder.Tolerance };
        sectionWriter = new(materials, accuracy);
        sections = [.. content.Sections];
        takenNames = [.. content.Members.Select(member => member.Section).OfType<string>()];
        foreach (var section in sections)
        {
            sectionNames.TryAdd(section.Identity, section.Name);
            takenNames.Add(section.Name);
        }
    }

    /// <inheritdoc cref="SectionWriter.Files"/>
    public Dictionary<ModelNode, SourceFile> Files => sectionWriter.Files;

    public ModelNode Write()
    {
        RequireKnownMembersInChecks();
        foreach (var material in content.Materials)
            materials.NameOf(material);

        // Members bring sections with them, and both bring materials. So they are written first, but stand later.
        ObjectWriter model = new(builder.Units), withMembers = model.Create(), withSections = model.Create();
        withMembers.Named("members", content.Members, entry => entry.Member.Name, WriteMember);
        withSections.Named("sections", sections, section => section.Name, WriteSection);

        WriteSettings(model);
        materials.WriteAll(model);
        model.Add("sections", withSections.Node.Children.SingleOrDefault());
        model.Object("nodes", nodes =>
        {
            foreach (var node in content.Nodes)
                nodes.Vector(node.Name, node.Position, QuantityKind.Length);
        });
        model.Add("members", withMembers.Node.Children.SingleOrDefault());
        model.Named("supports", content.Supports, support => support.Node, SupportFormat.Write);
        model.Choice("plane", (int?)builder.Plane, ModelFrame.Planes);
        model.FlagIfTrue("shearDeformation", builder.ShearDeformation);
        ActionFormat.WriteAll(model, content.Actions);
        var actions = ActionFormat.ByLoadCase(content.Actions, [.. content.LoadCases.Select(x => x.LoadCase.Name)]);
        model.Named("loadCases", content.LoadCases, item => item.LoadCase.Name, (entry, item) =>
            LoadCaseFormat.WriteCase(entry, item.LoadCase, item.Options, actions));
        model.Named("combinations", content.Combinations, item => item.LoadCase.Name, (entry, item) =>
            LoadCaseFormat.WriteCombination(entry, item.LoadCase, item.Factors, item.Options));
        model.Named("envelopes", content.Envelopes, envelope => envelope.Name, EnvelopeFormat.Write);
        VibrationFormat.Write(model, builder.Vibration);
        builder.Checks?.Write(model);
        return model.Node;
    }

    private void WriteSettings(ObjectWriter model)
    {
        model.Number("format", Model.Format);
        model.Text("title", builder.Title);
        model.Choice("view", builder.View == default ? null : (int)builder.View, Model.Views);
        model.Object("units", units =>
        {
            units.Text("length", builder.Units.Length.Symbol());
            units.Text("force", builder.Units.Force.Symbol());
        });
        SectionWriter.WriteAccuracy(model, accuracy, SectionOptions.Default);
    }

    private void WriteMember(ObjectWriter entry, (Member Member, string? Section) added)
    {
        MemberFormat.Write(entry, added.Member, added.Section ?? NameOf(added.Member.Section), materials);
        entry.Text("endSection", added.Member.EndSection is { } end ? NameOf(end) : null);
        builder.Checks?.WriteForMember(entry, added.Member.Name);
    }

    private void WriteSection(ObjectWriter entry, SectionEntry section)
    {
        try
        {
            if (section.Outline is { } outline)
            {
                sectionWriter.Write(
                    entry, outline, section.Options ?? accuracy, section.Forces ?? [], section.Curves,
                    section.Diagrams);
            }
            else
            {
                sectionWriter.Write(entry, section.Properties!);
            }
        }
        catch (InvalidInputException refusal)
        {
            throw new InvalidInputException($"sections.{Excerpt.Of(section.Name)}: {refusal.Message}", refusal);
        }
    }

    /// <summary>The name of a member's section. A new section is added, named after its profile if it is one.</summary>
    private string NameOf(SectionProperties properties)
    {
        var section = SectionEntry.Of("", properties);
        if (sectionNames.TryGetValue(section.Identity, out string? known))
            return known;

        string? profile = (section.Outline as Profile)?.Name;
        string name;
        do
        {
            int number = lastNumbers[profile ?? ""] = lastNumbers.GetValueOrDefault(profile ?? "") + 1;
            name = profile is null ? Invariant($"section {number}")
                : number == 1 ? profile
                : Invariant($"{profile} ({number})");
        }
        while (!takenNames.Add(name));
        sections.Add(section with { Name = name });
        return sectionNames[section.Identity] = name;
    }

    private void RequireKnownMembersInChecks()
    {
        if (builder.Checks is not { } checks)
            return;
        string[] members = [.. content.Members.Select(entry => entry.Member.Name)];
        if (checks.MemberOptions.Keys.Concat(checks.UncheckedMembers).Except(members).FirstOrDefault() is { } unknown)
            throw new InvalidInputException(
                $"The checks name '{Excerpt.Of(unknown)}', which is no member. "
                + NearestName.Hint(unknown, members, "members"));
    }
}
