namespace BaustatikFem.IO;

/// <summary>
/// Puts a <see cref="Model"/> together from the library's objects, which are in N and mm. They may be added in any
/// order. <see cref="Build"/> checks them by the same rules as a model file.
/// </summary>
public sealed class ModelBuilder
{
    private readonly ModelContent content = new();

    /// <summary>The title above the results.</summary>
    public string? Title { get; set; }

    /// <summary>The units of the saved model and of its JSON results. They do not apply to what is added.</summary>
    public UnitSystem Units { get; set; }

    /// <summary>How pictures show sections.</summary>
    public SectionView View { get; set; }

    /// <summary>The relative error asked of section values and load factors: 1e-8 to 0.1, by default 1e-4.</summary>
    public double Tolerance { get; set; } = SectionOptions.Default.Tolerance;

    /// <inheritdoc cref="Frame.Plane"/>
    public FramePlane? Plane { get; set; }

    /// <inheritdoc cref="Frame.ShearDeformation"/>
    public bool ShearDeformation { get; set; }

    /// <summary>The natural frequencies to find. Its load cases count by their names, and must be added too.</summary>
    public VibrationCase? Vibration { get; set; }

    /// <summary>The code and the values for member checks; null for no checks.</summary>
    public ModelChecks? Checks { get; set; }

    /// <summary>Set where the model is made from the options of a command, which refusals then name.</summary>
    internal OptionReader? CommandOptions { get; init; }

    /// <summary>Set where the model is made for one column.</summary>
    internal ColumnQuestion? Column { get; set; }

    /// <summary>Defines a material. This is optional: one that a section or member has is defined anyway.</summary>
    public ModelBuilder AddMaterial(Material material) => Add(content.Materials, material);

    /// <summary>Adds a section by its outline, with its material, points and cuts.</summary>
    /// <param name="name">The name by which members and results refer to it.</param>
    /// <param name="section">A profile, a section drawn in code, or one that <see cref="SectionFile"/> read.</param>
    /// <param name="options">The accuracy, in place of the model's.</param>
    /// <param name="forces">Named sets of forces whose stresses are to be reported.</param>
    public ModelBuilder AddSection(
        string name,
        Section section,
        SectionOptions? options = null,
        IReadOnlyDictionary<string, SectionForces>? forces = null)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(section);
        return Add(content.Sections, new(name, section, null, options, forces?.ToDictionary()));
    }

    /// <summary>Asks for the signature curve of a section added before, under one of its sets of forces.</summary>
    /// <exception cref="InvalidInputException">No such section has forces of that name.</exception>
    public ModelBuilder AddSignature(string section, string forces, SignatureOptions? options = null)
    {
        SectionWith(section, forces).Curves[forces] = options ?? new();
        return this;
    }

    /// <summary>
    /// Asks for the interaction diagrams and the moment against the curvature of a section added before, under one of
    /// its sets of forces.
    /// </summary>
    /// <exception cref="InvalidInputException">No such section has forces of that name.</exception>
    public ModelBuilder AddDiagrams(string section, string forces)
    {
        SectionWith(section, forces).Diagrams.Add(forces);
        return this;
    }

    /// <summary>Adds a section by its table values. A <see cref="SectionResult"/> is added by its outline.</summary>
    public ModelBuilder AddSection(string name, SectionProperties properties)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(properties);
        return Add(content.Sections, ModelContent.SectionEntry.Of(name, properties));
    }

    /// <summary>Adds a node.</summary>
    public ModelBuilder AddNode(Node node) => Add(content.Nodes, node);

    /// <summary>Adds a member. Its section is added too, unless the same object is added under a name.</summary>
    public ModelBuilder AddMember(Member member)
    {
        ArgumentNullException.ThrowIfNull(member);
        return Add(content.Members, (member, null));
    }

    /// <summary>Adds a member that refers to its section by name, so that no section has to be analysed yet.</summary>
    /// <param name="name">The name by which loads and results refer to it.</param>
    /// <param name="from">The node at x = 0.</param>
    /// <param name="to">The node at the end.</param>
    /// <param name="section">The name of a section of the model, or of a profile.</param>
    /// <param name="material">The material; left out, the section's.</param>
    /// <param name="configure">Sets further values, as in <c>member => member with { Roll = 90 }</c>.</param>
    public ModelBuilder AddMember(
        string name,
        string from,
        string to,
        string section,
        Material? material = null,
        Func<Member, Member>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(section);
        Member member = new(name, from, to, ModelMember.PendingSection, material);
        member = configure?.Invoke(member) ?? member;
        return Add(content.Members, (member, member.Section == ModelMember.PendingSection ? section : null));
    }

    /// <summary>Adds a support.</summary>
    public ModelBuilder AddSupport(Support support) => Add(content.Supports, support);

    /// <summary>
    /// Adds the nodes, members and supports of a frame, and takes over its <see cref="Plane"/> and
    /// <see cref="ShearDeformation"/> where it sets them.
    /// </summary>
    public ModelBuilder AddFrame(Frame frame)
    {
        ArgumentNullException.ThrowIfNull(frame);
        content.Nodes.AddRange(frame.Nodes);
        content.Members.AddRange(frame.Members.Select(member => (member, (string?)null)));
        content.Supports.AddRange(frame.Supports);
        Plane = frame.Plane ?? Plane;
        ShearDeformation |= frame.ShearDeformation;
        return this;
    }

    /// <summary>Adds a load case.</summary>
    public ModelBuilder AddLoadCase(LoadCase loadCase, LoadCaseOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(loadCase);
        return Add(content.LoadCases, (loadCase, options ?? new()));
    }

    /// <summary>Adds a combination: the factored loads of several load cases, which are solved as one.</summary>
    /// <param name="combination">Its name, buckling modes, order and imperfections. It has no loads of its own.</param>
    /// <param name="factors">Each factor with the name of its load case.</param>
    /// <param name="options">What is to be reported.</param>
    /// <exception cref="InvalidInputException">The combination has loads of its own.</exception>
    public ModelBuilder AddCombination(
        LoadCase combination, IEnumerable<(double Factor, string LoadCase)> factors, LoadCaseOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(combination);
        ArgumentNullException.ThrowIfNull(factors);
        if (combination.Loads.Count > 0)
            throw new InvalidInputException(
                $"The combination '{Excerpt.Of(combination.Name)}' has loads of its own. "
                + "Put them into a load case, and give that a factor.");
        return Add(content.Combinations, (combination, [.. factors], options ?? new()));
    }

    /// <summary>Adds an action, which names its load cases.</summary>
    public ModelBuilder AddAction(LoadAction action) => Add(content.Actions, action);

    /// <summary>Asks for an envelope.</summary>
    public ModelBuilder AddEnvelope(LoadEnvelope envelope) => Add(content.Envelopes, envelope);

    /// <summary>Checks what has been added, and makes the model. The builder can be used further.</summary>
    /// <exception cref="InvalidInputException">
    /// Something is wrong. The message names it by its path in a model file, such as <c>members.beam.to</c>.
    /// </exception>
    public Model Build()
    {
        ModelWriter writer = new(this, content);
        var root = writer.Write();
        root.NamesPaths = CommandOptions is null;
        return new(root, (name, _) => writer.Files[name], CommandOptions?.Warnings) { Column = Column };
    }

    private ModelBuilder Add<T>(List<T> list, T item)
    {
        list.Add(item ?? throw new ArgumentNullException(nameof(item)));
        return this;
    }

    private ModelContent.SectionEntry SectionWith(string section, string forces) =>
        content.Sections.Find(added => added.Name == section && added.Forces?.ContainsKey(forces) == true)
        ?? throw new InvalidInputException($"No section '{section}' with forces '{forces}' has been added.");
}
