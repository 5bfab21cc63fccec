namespace BaustatikFem.IO;

/// <summary>
/// Reads the outline of one section: regions, a profile, a shape, plates or a file, and their placing.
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
            owner.Forbid("belongs to a 'file'", SourceFileReader.Keys);
        var section = source.Guard(() => source.Key switch
        {
            "regions" => Regions(source),
            "outline" => new Section(Loop(source)),
            "profile" => Profile.Find(source.Text()),
            "shape" => ShapeReader.Shape(source),
            "plates" => ShapeReader.Plates(source),
            _ => FromFile(owner, source),
        });
        if (owner["holes"]?.Items().ConvertAll(Loop) is [_, ..] holes)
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
            section = mirror.Choice("y", "z") == 0 ? section.MirrorY() : section.MirrorZ();
        if (owner["rotate"] is { } angle)
            section = section.Rotate(angle.Quantity(QuantityKind.Angle));
        return owner["move"]?.Point() is { } shift ? section.Move(shift.Y, shift.Z) : section;
    }

    private static Outline Loop(ModelValue loop) => loop.Guard(() =>
    {
        if (!loop.IsObject)
            return Polygon(loop.Items());
        loop.WithKeys("centre", "diameter", "width", "height");
        var centre = loop["centre"]?.Point() ?? default;
        if (loop.OneOf("diameter", "width").Key == "diameter")
            return Outline.Circle(centre, loop.OneOf("diameter", "height").Positive(QuantityKind.Length));
        double Size(string key) => loop.Required(key).Positive(QuantityKind.Length);
        return Outline.Ellipse(centre, Size("width"), Size("height"));
    });

    private static Outline Polygon(List<ModelValue> vertices) => new(vertices.ConvertAll(Corner))
    {
        Warnings = [.. AmbiguousNumbers.AmongVertices(vertices.ConvertAll(vertex => vertex.Node))],
    };

    private static Vertex Corner(ModelValue vertex)
    {
        var numbers = vertex.Items("a vertex [y, z] or [y, z, bulge]", 2, 3);
        return new(numbers[0].Length(), numbers[1].Length(), numbers.Count == 3 ? numbers[2].Number() : 0);
    }

    private Section Regions(ModelValue regions)
    {
        var parts = regions.Items().ConvertAll(region =>
        {
            region.WithKeys(["outline", "holes", "material", .. Sources, .. Modifiers]);
            return Read(region, region.OneOf(["outline", .. Sources]));
        });
        // A lone profile or mesh stays what it is.
        return parts is [{ Material: null } only] ? only : Section.Combine(parts);
    }

    private Section FromFile(ModelValue owner, ModelValue file)
    {
        Files.Add(files.Read(owner, file));
        return Files[^1].Import.Section;
    }
}
