namespace BaustatikFem.IO;

/// <summary>
/// Writes a section in the way that it was made: as a profile, a shape, plates, a file or regions. It is the
/// counterpart of <see cref="SectionReader"/> and <see cref="OutlineReader"/>.
/// </summary>
/// <param name="materials">Names the materials.</param>
/// <param name="modelOptions">The accuracy that the model asks for at its top level.</param>
internal sealed class SectionWriter(MaterialWriter materials, SectionOptions modelOptions)
{
    /// <summary>The file behind each <c>file</c> that has been written, so that it need not be read again.</summary>
    public Dictionary<ModelNode, SourceFile> Files { get; } = [];

    public void Write(ObjectWriter entry, SectionProperties properties)
    {
        entry.Object("properties", values => SectionPropertiesFormat.Write(values, properties));
        entry.Text("material", materials.NameOf(properties.Material));
    }

    public void Write(
        ObjectWriter entry, Section section, SectionOptions options, IReadOnlyDictionary<string, SectionForces> forces,
        IReadOnlyDictionary<string, SignatureOptions> signatures, IReadOnlySet<string> diagrams)
    {
        WriteOutline(entry, section);
        entry.Text("material", materials.NameOf(section.Material));
        ResidualStressFormat.Write(entry, section.ResidualStress);
        entry.Object("points", points =>
        {
            foreach (var (name, point) in section.Points)
                points.Point(name, point);
        });
        entry.Object("cuts", cuts =>
        {
            foreach (var (name, cut) in section.Cuts)
                cuts.List(name, [cuts.PointOf(cut.From), cuts.PointOf(cut.To)]);
        });
        entry.Named("forces", forces, set => set.Key, (values, set) => SectionForcesFormat.Write(
            values, set.Value, signatures.GetValueOrDefault(set.Key), diagrams.Contains(set.Key)));
        WriteAccuracy(entry, options, modelOptions);
    }

    /// <summary>Writes those options that differ from the ones that would hold otherwise.</summary>
    public static void WriteAccuracy(ObjectWriter owner, SectionOptions options, SectionOptions inherited)
    {
        if (options.Tolerance != inherited.Tolerance)
            owner.Number("tolerance", options.Tolerance);
        if (options.StressTolerance != inherited.StressTolerance)
            owner.Number("stressTolerance", options.StressTolerance);
        if (options.MaxElements != inherited.MaxElements)
            owner.Number("maxElements", options.MaxElements);
        owner.Length("elementSize", options.ElementSize);
    }

    /// <summary>Whether the section is a profile, a shape, plates or a file, each of which has its own key.</summary>
    private static bool HasSource(Section section) => section is Profile || IsFromFile(section);

    /// <summary>The name of a stream is only a label, and a file of that name may hold any other section.</summary>
    private static bool IsFromFile(Section section) => section.Source switch
    {
        SectionSource { FullPath: not null } => true,
        SectionSource source when section.GivenMesh is not null => throw new InvalidInputException(
            $"The mesh '{Excerpt.Of(source.Name)}' was read from a stream, and a model can hold a mesh only as a "
            + "file. Read it from a file, or with Remesh."),
        _ => false,
    };

    private static void WriteProfile(ObjectWriter entry, Profile profile)
    {
        if (profile.GivenPlates is { } plates)
            PlatesFormat.Write(entry, plates);
        else if (profile.IsFoundByName)
            entry.Text("profile", MillimetreNames.Unambiguous(profile.Name, entry.Units.Length));
        else
            entry.Object("shape", shape => ShapeFormat.Write(shape, profile));
    }

    private static void WritePosition(ObjectWriter entry, SectionPart part)
    {
        entry.Text("mirror", part.Mirroring switch { Mirroring.Y => "y", Mirroring.Z => "z", _ => null });
        entry.Component("rotate", part.Degrees, QuantityKind.Angle);
        if (part.Shift != default)
            entry.Point("move", part.Shift);
    }

    private void WriteOutline(ObjectWriter entry, Section section)
    {
        if (HasSource(section))
        {
            WriteSource(entry, section);
            return;
        }

        entry.List("regions", section.Parts.SelectMany(part => RegionsOf(entry, part)));

        // A single profile or mesh that has not been moved would be read as that profile or mesh, and not as regions.
        if (section.Parts is [{ IsInOriginalPosition: true } only] && HasSource(only.Original))
            entry.Point("move", default(PointYZ));
    }

    private IEnumerable<ModelNode> RegionsOf(ObjectWriter section, SectionPart part)
    {
        if (HasSource(part.Original))
            return [RegionOf(entry => WriteSource(entry, part.Original), part.Material)];
        return part.Original.Regions.Select(region =>
            RegionOf(entry => WriteLoops(entry, region), region.Material ?? part.Material));

        ModelNode RegionOf(Action<ObjectWriter> writeOutline, Material? material) => section.ObjectOf(entry =>
        {
            writeOutline(entry);
            entry.Text("material", materials.NameOf(material));
            WritePosition(entry, part);
        });
    }

    private static void WriteLoops(ObjectWriter entry, Region region)
    {
        entry.Add("outline", LoopFormat.Write(entry, region.Outline));
        entry.List("holes", region.Holes.Select(hole => LoopFormat.Write(entry, hole)));
    }

    private void WriteSource(ObjectWriter entry, Section section)
    {
        // A list of midlines is read as a profile of plates, so the file is asked for first.
        if (IsFromFile(section))
            WriteFile(entry, (SectionSource)section.Source!);
        else
            WriteProfile(entry, (Profile)section);
    }

    private void WriteFile(ObjectWriter entry, SectionSource source)
    {
        var name = ModelNode.Of(source.Name);
        Files[name] = new(name, source.Name, source.Import);
        entry.Add("file", name);

        // A file that states no unit would be read in the unit of the model.
        var options = source.Options;
        bool needsUnit = source.Import.UnitSource == UnitSource.Default && options.DefaultUnit != entry.Units.Length;
        entry.Text("fileUnit", (needsUnit ? options.DefaultUnit : options.Unit)?.Symbol());
        entry.List("layers", options.Layers?.Select(layer => ModelNode.Of(layer)) ?? []);
        entry.Object("layerMaterials", layers =>
        {
            foreach (var (layer, material) in options.Materials ?? new Dictionary<string, Material>())
                layers.Text(layer, materials.NameOf(material));
        });
        entry.Length("joinDistance", options.JoinDistance);
        entry.FlagIfTrue("remesh", options.Remesh);
    }
}
