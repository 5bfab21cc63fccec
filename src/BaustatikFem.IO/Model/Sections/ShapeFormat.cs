using System.Diagnostics;

namespace BaustatikFem.IO;

/// <summary>Reads and writes <c>shape</c>: a section by its type and dimensions.</summary>
internal static class ShapeFormat
{
    public static readonly string[] Types =
    [
        "rectangle", "ellipse", "circle", "tube", "rectangular-hollow", "box", "I", "T", "cruciform", "channel", "Z",
        "angle", "lipped-channel", "lipped-Z", "cold-formed-channel",
    ];

    public static Profile Read(ModelValue shape)
    {
        string type = shape.RequireObject().Required("type").Word(Types);
        shape.WithKeys(["type", .. KeysOf(type)]);

        double Size(string key) => shape.Required(key).Positive(QuantityKind.Length);
        double Radius(string key) => shape[key]?.NotNegative(QuantityKind.Length) ?? 0;
        bool coldFormed = shape["coldFormed"]?.Flag() ?? false;
        if (type == "circle")
            return Profile.Circle(Size("diameter"));
        if (type == "tube")
            return Profile.Tube(Size("diameter"), Size("thickness"), coldFormed);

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
            "lipped-Z" => Profile.LippedZed(height, width, Lip(), Size("thickness"), Radius("innerRadius")),
            _ => throw new UnreachableException($"The shape {type} has no profile."),
        };
    }

    public static void Write(ObjectWriter shape, Profile profile)
    {
        string type = TypeOf(profile);
        shape.Text("type", type);
        foreach (string key in KeysOf(type))
        {
            if (key == "coldFormed")
                shape.FlagIfTrue(key, profile.Fabrication == Fabrication.ColdFormed);
            else
                shape.Length(key, DimensionOf(profile.Dimensions!, key));
        }
    }

    public static string[] KeysOf(string type) => type switch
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
        "lipped-channel" or "lipped-Z" => ["height", "width", "lip", "thickness", "innerRadius"],
        _ => throw new UnreachableException($"The shape {type} has no keys."),
    };

    private static string TypeOf(Profile profile) => profile.Kind switch
    {
        ProfileKind.Rectangle => "rectangle",
        ProfileKind.Ellipse => "ellipse",
        ProfileKind.Circle => "circle",
        ProfileKind.Tube => "tube",
        ProfileKind.Box => profile.Fabrication == Fabrication.Welded ? "box" : "rectangular-hollow",
        ProfileKind.ISection => "I",
        ProfileKind.Tee => "T",
        ProfileKind.Cruciform => "cruciform",
        ProfileKind.Channel => "channel",
        ProfileKind.Zed => "Z",
        ProfileKind.Angle => "angle",
        ProfileKind.LippedChannel => profile.Dimensions!.Lip > 0 ? "lipped-channel" : "cold-formed-channel",
        ProfileKind.LippedZed => "lipped-Z",
        _ => throw new UnreachableException($"{profile.Kind} is no shape of a model."),
    };

    private static double DimensionOf(ProfileDimensions dimensions, string key) => key switch
    {
        "height" or "diameter" => dimensions.Height,
        "width" => dimensions.Width,
        "thickness" or "webThickness" => dimensions.WebThickness,
        "flangeThickness" => dimensions.FlangeThickness,
        "bottomWidth" => dimensions.BottomWidth,
        "bottomFlangeThickness" => dimensions.BottomFlangeThickness,
        "rootRadius" or "innerRadius" => dimensions.RootRadius,
        "toeRadius" => dimensions.ToeRadius,
        "lip" => dimensions.Lip,
        _ => throw new UnreachableException($"A profile has no dimension {key}."),
    };
}
