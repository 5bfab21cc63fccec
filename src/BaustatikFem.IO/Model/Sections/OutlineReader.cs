namespace BaustatikFem.IO;

/// <summary>
/// Reads the outline of one section: regions, a profile, a shape, plates or a file, and its position.
/// </summary>
internal sealed class OutlineReader(MaterialReader materials, SourceFileReader files)
{
    public static readonly string[] Sources = ["profile", "shape", "plates", "file"];
    public static readonly string[] Modifiers = [.. SourceFileReader.Keys, "mirror", "rotate", "move"];

    public List<SourceFile> Files { get; } = [];

    /// <summary>The outline of a section or region, given the key that holds it.</summary>
    public Section Read(ModelValue owner, ModelValue source)
    {
        if (source.Key != "file")
            owner.Forbid("applies only together with 'file'", SourceFileReader.Keys);
        var section = source.Guard(() => source.Key switch
        {
            "regions" => Regions(source),
            "outline" => new Section(LoopFormat.Read(source)),
            "profile" => Profile.Find(source.Text()),
            "shape" => ShapeFormat.Read(source),
            "plates" => PlatesFormat.Read(source),
            _ => FromFile(owner, source),
        });
        if (owner["holes"]?.Items().ConvertAll(LoopFormat.Read) is [_, ..] holes)
            section = WithHoles(section, holes);
        section = owner.Guard(() => Placed(section, owner));
        return materials.Find(owner["material"]) is { } material ? section.WithMaterial(material) : section;
    }

    /// <summary>
    /// Each region gets the holes that overlap its bounding box. A hole that overlaps none is given to all regions, so
    /// that the geometry reports it.
    /// </summary>
    private static Section WithHoles(Section section, List<Outline> holes)
    {
        Box[] bounds = [.. section.Regions.Select(region => region.Outline.Bounds)];
        bool Cuts(Box hole, int region) => hole.Meets(bounds[region]) || !bounds.Any(other => hole.Meets(other));
        return new(section.Regions.Select((region, i) => new Region(
            region.Outline, [.. holes.Where(hole => Cuts(hole.Bounds, i)), .. region.Holes], region.Material)
        {
            Group = region.Group,
        }));
    }

    private static Section Placed(Section section, ModelValue owner)
    {
        if (owner["mirror"] is { } mirror)
            section = mirror.Word("y", "z") == "y" ? section.MirrorY() : section.MirrorZ();
        if (owner["rotate"] is { } angle)
            section = section.Rotate(angle.Quantity(QuantityKind.Angle));
        return owner["move"]?.Point() is { } shift ? section.Move(shift.Y, shift.Z) : section;
    }

    private Section Regions(ModelValue regions)
    {
        var parts = regions.Items().ConvertAll(region =>
        {
            region.WithKeys(["outline", "holes", "material", .. Sources, .. Modifiers]);
            return Read(region, region.OneOf(["outline", .. Sources]));
        });
        // Combining would turn a single profile or mesh into plain regions.
        return parts is [{ Material: null } only] ? only : Section.Combine(parts);
    }

    private Section FromFile(ModelValue owner, ModelValue file)
    {
        Files.Add(files.Read(owner, file));
        return Files[^1].Import.Section;
    }
}
