namespace BaustatikFem.IO;

/// <summary>Reads parametric shapes and plates.</summary>
internal static class ShapeReader
{
    private static readonly string[] Types =
    [
        "rectangle", "ellipse", "circle", "tube", "rectangular-hollow", "box", "I", "T", "cruciform", "channel", "Z",
        "angle", "lipped-channel", "lipped-Z", "cold-formed-channel",
    ];

    public static Profile Shape(ModelValue shape)
    {
        shape.Entries();
        string type = Types[shape.Required("type").Choice(Types)];
        shape.WithKeys(["type", .. KeysOf(type)]);

        double Size(string key) => shape.Required(key).Positive(QuantityKind.Length);
        double Radius(string key) => shape[key]?.NotNegative(QuantityKind.Length) ?? 0;
        bool coldFormed = shape["coldFormed"]?.Flag() ?? false;
        if (type is "circle" or "tube")
            return type == "circle"
                ? Profile.Circle(Size("diameter"))
                : Profile.Tube(Size("diameter"), Size("thickness"), coldFormed);

        double height = Size("height"), width = Size("width"), root = Radius("rootRadius"), toe = Radius("toeRadius");
        double Web() => Size("webThickness");
        double Flange() => Size("flangeThickness");
        double Lip() => shape.Required("lip").NotNegative(QuantityKind.Length);
        return type switch
        {
            "rectangle" => Profile.Rectangle(height, width),
            "ellipse" => Profile.Ellipse(height, width),
            "rectangular-hollow" => Profile.RectangularHollow(height, width, Size("thickness"), coldFormed),
            "box" => Profile.Box(height, width, Web(), Flange()),
            "I" => Profile.ISection(
                height, width, Web(), Flange(), root,
                shape["bottomWidth"]?.Positive(QuantityKind.Length),
                shape["bottomFlangeThickness"]?.Positive(QuantityKind.Length)),
            "T" => Profile.Tee(height, width, Web(), Flange(), root),
            "cruciform" => Profile.Cruciform(height, width, Web(), Flange(), root),
            "channel" => Profile.Channel(height, width, Web(), Flange(), root, toe),
            "Z" => Profile.Zed(height, width, Web(), Flange(), root, toe),
            "angle" => Profile.Angle(height, width, Size("thickness"), root, toe),
            "cold-formed-channel" => Profile.ColdFormedChannel(height, width, Size("thickness"), Radius("innerRadius")),
            "lipped-channel" => Profile.LippedChannel(height, width, Lip(), Size("thickness"), Radius("innerRadius")),
            _ => Profile.LippedZed(height, width, Lip(), Size("thickness"), Radius("innerRadius")),
        };
    }

    public static Profile Plates(ModelValue plates) => Profile.FromPlates([.. plates.Items().SelectMany(Run)]);

    private static string[] KeysOf(string type) => type switch
    {
        "rectangle" or "ellipse" => ["height", "width"],
        "circle" => ["diameter"],
        "tube" => ["diameter", "thickness", "coldFormed"],
        "rectangular-hollow" => ["height", "width", "thickness", "coldFormed"],
        "box" => ["height", "width", "webThickness", "flangeThickness"],
        "I" => [.. KeysOf("T"), "bottomWidth", "bottomFlangeThickness"],
        "T" or "cruciform" => [.. KeysOf("box"), "rootRadius"],
        "channel" or "Z" => [.. KeysOf("T"), "toeRadius"],
        "angle" => ["height", "width", "thickness", "rootRadius", "toeRadius"],
        "cold-formed-channel" => ["height", "width", "thickness", "innerRadius"],
        _ => ["height", "width", "lip", "thickness", "innerRadius"],
    };

    /// <summary>Plates of one thickness along a path.</summary>
    private static IEnumerable<Plate> Run(ModelValue run)
    {
        run.WithKeys("path", "thickness", "closed");
        double thickness = run.Required("thickness").Positive(QuantityKind.Length);
        var path = run.Required("path").Items("two or more points [[y, z], …]", 2, int.MaxValue)
            .ConvertAll(point => point.Point());
        if (run["closed"]?.Flag() == true && path[0] != path[^1])
            path.Add(path[0]);
        return path.Zip(path.Skip(1), (from, to) => new Plate(from, to, thickness));
    }
}
