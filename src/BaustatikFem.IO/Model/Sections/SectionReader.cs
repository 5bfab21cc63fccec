namespace BaustatikFem.IO;

/// <summary>Reads <c>sections</c>, and finds the section or catalogue profile that a member names.</summary>
internal sealed class SectionReader
{
    public static readonly string[] AccuracyKeys = ["tolerance", "stressTolerance", "maxElements"];
    private static readonly string[] OutlineKeys =
    [
        .. OutlineReader.Modifiers, "points", "cuts", "forces", ResidualStressFormat.Key, "elementSize",
        .. AccuracyKeys,
    ];
    private static readonly string[] Sources = ["regions", .. OutlineReader.Sources, "properties"];

    private readonly MaterialReader materials;
    private readonly SourceFileReader files;
    private readonly LengthUnit unit;
    private readonly Dictionary<string, ModelSection> profiles = [];

    public SectionReader(ModelValue model, MaterialReader materials, SourceFileReader files, LengthUnit unit)
    {
        (this.materials, this.files, this.unit) = (materials, files, unit);
        Options = ReadAccuracy(model, new());
        Sections = model["sections"]?.Named(Read) ?? [];
    }

    /// <summary>The accuracy that the model asks for at its top level.</summary>
    public SectionOptions Options { get; }

    /// <summary>The sections of the model, followed by the profiles that members have named.</summary>
    public Dictionary<string, ModelSection> Sections { get; }

    /// <summary>The warnings about the unit of the dimensions in profiles' names.</summary>
    public List<AnalysisWarning> Warnings { get; } = [];

    /// <summary>Different spellings of one profile's name give the same section, which is then analysed once.</summary>
    public ModelSection Find(ModelValue reference)
    {
        string name = reference.Name();
        if (Sections.TryGetValue(name, out var section) || profiles.TryGetValue(name, out section))
            return section;
        var profile = FindProfile(reference);
        CheckUnitOf(reference);
        if (!profiles.TryGetValue(profile.Name, out section))
        {
            string key = Sections.ContainsKey(profile.Name) ? name : profile.Name;
            section = new(key, reference.Node) { Section = profile, Options = Options };
            Sections.Add(section.Name, section);
        }

        return profiles[name] = profiles[profile.Name] = section;
    }

    private static SectionOptions ReadAccuracy(ModelValue owner, SectionOptions options)
    {
        if (owner["tolerance"] is { } tolerance)
            options = tolerance.Guard(() => options with { Tolerance = tolerance.Number() });
        if (owner["stressTolerance"] is { } stress)
            options = stress.Guard(() => options with { StressTolerance = stress.Number() });
        if (owner["maxElements"] is { } limit)
            options = limit.Guard(() => options with { MaxElements = limit.Integer(1, int.MaxValue) });
        return options with { ElementSize = owner["elementSize"]?.Positive(QuantityKind.Length) };
    }

    private static Section WithPointsAndCuts(Section section, ModelValue owner)
    {
        foreach (var (name, point) in owner["points"]?.Named(point => point.Point()) ?? [])
            section = section.WithPoint(name, point);
        foreach (var (name, ends) in owner["cuts"]?.Named(cut => cut.Items("two points [[y, z], [y, z]]", 2, 2)) ?? [])
            section = section.WithCut(name, ends[0].Point(), ends[1].Point());
        return section;
    }

    private ModelSection Read(ModelValue section)
    {
        var source = section.WithKeys([.. Sources, "material", .. OutlineKeys]).OneOf(Sources);
        if (source.Key == "properties")
        {
            SignatureFormat.RefuseForTableValues(section);
            section.Forbid("needs an outline, which 'properties' do not have", OutlineKeys);
            var material = materials.Find(section["material"]);
            var properties = source.Guard(() => SectionPropertiesFormat.Read(source, material));
            return new(section.Key, section.Node) { Properties = properties };
        }

        OutlineReader outline = new(materials, files);
        var drawn = outline.Read(section, source);
        foreach (var part in source.Key == "regions" ? source.Items() : [section])
            CheckUnitOf(part["profile"]);
        return new(section.Key, section.Node)
        {
            Section = ResidualStressFormat.Apply(WithPointsAndCuts(drawn, section), section[ResidualStressFormat.Key]),
            Options = ReadAccuracy(section, Options),
            Forces = (section["forces"]?.Named(SectionForcesFormat.Read) ?? []).AsReadOnly(),
            Signatures = SignatureFormat.ReadAll(section, drawn).AsReadOnly(),
            Diagrams = SectionForcesFormat.ReadDiagrams(section, drawn).AsReadOnly(),
            Files = outline.Files,
        };
    }

    private void CheckUnitOf(ModelValue? profileName)
    {
        if (profileName is not null && MillimetreNames.WarningFor(profileName, unit) is { } warning)
            Warnings.Add(warning);
    }

    private Profile FindProfile(ModelValue reference)
    {
        try
        {
            return Profile.Find(reference.Name());
        }
        catch (InvalidInputException unknown)
        {
            string own = Sections.Count == 0 ? "" : NearestName.Hint(reference.Name(), Sections.Keys, "sections") + " ";
            throw reference.Refusal(
                $"There is no section '{Excerpt.Of(reference.Name())}' in the model. {own}{unknown.Message}");
        }
    }
}
