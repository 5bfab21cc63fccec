namespace BaustatikFem.IO;

/// <summary>Reads <c>sections</c>, and finds the section or catalogue profile that a member names.</summary>
internal sealed class SectionReader
{
    public static readonly string[] AccuracyKeys = ["tolerance", "stressTolerance", "maxElements"];
    private static readonly string[] OutlineKeys =
        [.. OutlineReader.Modifiers, "points", "cuts", "forces", "elementSize", .. AccuracyKeys];
    private static readonly string[] Sources = ["regions", .. OutlineReader.Sources, "properties"];

    private readonly MaterialReader materials;
    private readonly SourceFileReader files;
    private readonly LengthUnit unit;
    private readonly Dictionary<string, ModelSection> profiles = [];

    public SectionReader(ModelValue model, MaterialReader materials, SourceFileReader files, LengthUnit unit)
    {
        (this.materials, this.files, this.unit) = (materials, files, unit);
        Options = Accuracy(model, new());
        Sections = model["sections"]?.Named(Read) ?? [];
    }

    /// <summary>The accuracy that the model asks for at its top level.</summary>
    public SectionOptions Options { get; }

    /// <summary>Those of the model, then the profiles that members have named.</summary>
    public Dictionary<string, ModelSection> Sections { get; }

    /// <summary>The doubts about the unit of the dimensions in profiles' names.</summary>
    public List<AnalysisWarning> Warnings { get; } = [];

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

    private static SectionOptions Accuracy(ModelValue owner, SectionOptions options)
    {
        if (owner["tolerance"] is { } tolerance)
            options = tolerance.Guard(() => options with { Tolerance = tolerance.Number() });
        if (owner["stressTolerance"] is { } stress)
            options = stress.Guard(() => options with { StressTolerance = stress.Number() });
        if (owner["maxElements"] is { } budget)
            options = budget.Guard(() => options with { MaxElements = budget.Integer(1, int.MaxValue) });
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

    private static SectionForces Forces(ModelValue forces)
    {
        forces.WithKeys("N", "Vy", "Vz", "T", "My", "Mz", "Tw", "B", "ey", "ez");
        if (forces["N"] is null)
            forces.Forbid("is the eccentricity of N, which is not given", "ey", "ez");
        double normal = forces.Component("N", QuantityKind.Force);
        double warping = forces.Component("Tw", QuantityKind.Moment);
        double ey = forces.Component("ey", QuantityKind.Length), ez = forces.Component("ez", QuantityKind.Length);
        return new()
        {
            NormalForce = normal,
            ShearY = forces.Component("Vy", QuantityKind.Force),
            ShearZ = forces.Component("Vz", QuantityKind.Force),
            Torque = forces["T"]?.Quantity(QuantityKind.Moment) ?? warping,
            MomentY = forces.Component("My", QuantityKind.Moment) + normal * ez,
            MomentZ = forces.Component("Mz", QuantityKind.Moment) - normal * ey,
            WarpingTorque = warping,
            Bimoment = forces.Component("B", QuantityKind.Bimoment),
        };
    }

    private static SectionProperties Given(ModelValue given, Material? material)
    {
        given.WithKeys("A", "Iy", "Iz", "It", "Iw", "Iyz", "Asy", "Asz", "centroid", "shearCentre", "yj", "zj");
        double Moment(string key) => given.Required(key).Positive(QuantityKind.SecondMoment);
        return new(given.Required("A").Positive(QuantityKind.Area), Moment("Iy"), Moment("Iz"), Moment("It"))
        {
            ProductMoment = given.Component("Iyz", QuantityKind.SecondMoment),
            WarpingConstant = given["Iw"]?.NotNegative(QuantityKind.WarpingConstant),
            ShearAreaY = given["Asy"]?.Positive(QuantityKind.Area),
            ShearAreaZ = given["Asz"]?.Positive(QuantityKind.Area),
            Centroid = given["centroid"]?.Point() ?? default,
            ShearCentre = given["shearCentre"]?.Point(),
            MonosymmetryY = given["yj"]?.Length(),
            MonosymmetryZ = given["zj"]?.Length(),
            Material = material,
        };
    }

    private ModelSection Read(ModelValue section)
    {
        var source = section.WithKeys([.. Sources, "material", .. OutlineKeys]).OneOf(Sources);
        if (source.Key == "properties")
        {
            section.Forbid("needs an outline, which 'properties' do not have", OutlineKeys);
            var material = materials.Find(section["material"]);
            return new(section.Key, section.Node) { Properties = source.Guard(() => Given(source, material)) };
        }

        OutlineReader outline = new(materials, files);
        var drawn = outline.Read(section, source);
        foreach (var part in source.Key == "regions" ? source.Items() : [section])
            CheckUnitOf(part["profile"]);
        return new(section.Key, section.Node)
        {
            Section = WithPointsAndCuts(drawn, section),
            Options = Accuracy(section, Options),
            Forces = (section["forces"]?.Named(Forces) ?? []).AsReadOnly(),
            Files = outline.Files,
        };
    }

    private void CheckUnitOf(ModelValue? profileName)
    {
        if (profileName is not null && MillimetreNames.Doubt(profileName, unit) is { } warning)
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
