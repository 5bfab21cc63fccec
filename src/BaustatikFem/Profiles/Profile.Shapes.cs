using static System.FormattableString;

namespace BaustatikFem;

// Each shape throws InvalidInputException for dimensions that do not give that shape.
public sealed partial class Profile
{
    /// <summary>A solid rectangle, h along z and b along y.</summary>
    public static Profile Rectangle(double height, double width) => Solid(ProfileKind.Rectangle, width, height);

    /// <summary>A solid ellipse with the full axes h along z and b along y.</summary>
    public static Profile Ellipse(double height, double width) => Solid(ProfileKind.Ellipse, width, height);

    /// <summary>A solid circle.</summary>
    public static Profile Circle(double diameter)
    {
        Require.Positive(diameter, "The diameter");
        return Create(
            NameOf("Circle", diameter), ProfileKind.Circle, new(diameter, diameter, 0, 0), Fabrication.Unknown);
    }

    /// <summary>A circular hollow section by its outer diameter, hot finished unless stated.</summary>
    public static Profile Tube(double diameter, double thickness, bool coldFormed = false)
    {
        Require.Positive(diameter, "The diameter");
        Require.Positive(thickness, "The thickness");
        string name = NameOf("CHS", diameter, thickness) + (coldFormed ? " cold formed" : "");
        RequireLarger(name, "the diameter", diameter, "twice the thickness", 2 * thickness);
        ProfileDimensions d = new(diameter, diameter, thickness, thickness);
        return Create(name, ProfileKind.Tube, d, FabricationOfHollow(coldFormed));
    }

    /// <summary>
    /// A rectangular or square hollow section with the corner radii of EN 10210-2, or of EN 10219-2 if cold formed.
    /// </summary>
    public static Profile RectangularHollow(double height, double width, double thickness, bool coldFormed = false)
    {
        var (outer, inner) = CornerRadii(thickness, coldFormed);
        var d = Walls(height, width, thickness) with { OuterRadius = outer, RootRadius = inner };
        string name = NameOf(height == width ? "SHS" : "RHS", height, width, thickness);
        return BoxSection(coldFormed ? name + " cold formed" : name, d, FabricationOfHollow(coldFormed));
    }

    /// <summary>A welded box with sharp corners, by its outer dimensions.</summary>
    public static Profile Box(double height, double width, double webThickness, double flangeThickness)
    {
        var d = Walls(height, width, webThickness, flangeThickness, 0);
        return BoxSection(NameOf("Box", height, width, webThickness, flangeThickness), d, Fabrication.Welded);
    }

    /// <summary>
    /// An I-section. The bottom flange equals the top one unless given. With a root radius it counts as rolled, without
    /// as welded.
    /// </summary>
    public static Profile ISection(
        double height, double width, double webThickness, double flangeThickness, double rootRadius = 0,
        double? bottomWidth = null, double? bottomFlangeThickness = null)
    {
        var d = Walls(height, width, webThickness, flangeThickness, rootRadius) with
        {
            BottomWidth = Require.Positive(bottomWidth ?? width, "The bottom flange's width"),
            BottomFlangeThickness =
                Require.Positive(bottomFlangeThickness ?? flangeThickness, "The bottom flange's thickness"),
        };
        return OpenSection("I", ProfileKind.ISection, d, flangeThickness + d.BottomFlangeThickness);
    }

    /// <summary>A T with its flange on top.</summary>
    public static Profile Tee(
        double height, double width, double webThickness, double flangeThickness, double rootRadius = 0)
    {
        var d = Walls(height, width, webThickness, flangeThickness, rootRadius);
        return OpenSection("T", ProfileKind.Tee, d, flangeThickness);
    }

    /// <summary>A channel whose flanges point toward +y.</summary>
    public static Profile Channel(
        double height, double width, double webThickness, double flangeThickness, double rootRadius = 0,
        double toeRadius = 0)
    {
        var d = Walls(height, width, webThickness, flangeThickness, rootRadius, toeRadius);
        return OpenSection("Channel", ProfileKind.Channel, d, 2 * flangeThickness);
    }

    /// <summary>A Z whose top flange points toward +y. The width is that of one flange, web included.</summary>
    public static Profile Zed(
        double height, double width, double webThickness, double flangeThickness, double rootRadius = 0,
        double toeRadius = 0)
    {
        var d = Walls(height, width, webThickness, flangeThickness, rootRadius, toeRadius);
        return OpenSection("Z", ProfileKind.Zed, d, 2 * flangeThickness);
    }

    /// <summary>An angle that stands like the letter L: one leg toward +z, the other toward +y.</summary>
    public static Profile Angle(
        double height, double width, double thickness, double rootRadius = 0, double toeRadius = 0)
    {
        var d = Walls(height, width, Require.Positive(thickness, "The thickness"), thickness, rootRadius, toeRadius);
        return OpenSection("Angle", ProfileKind.Angle, d, thickness);
    }

    /// <summary>A cross of a web along z and a flange along y.</summary>
    public static Profile Cruciform(
        double height, double width, double webThickness, double flangeThickness, double rootRadius = 0)
    {
        var d = Walls(height, width, webThickness, flangeThickness, rootRadius);
        return OpenSection("Cruciform", ProfileKind.Cruciform, d, flangeThickness);
    }

    /// <summary>A cold-formed channel without lips whose flanges point toward +y, by its outer dimensions.</summary>
    public static Profile ColdFormedChannel(double height, double width, double thickness, double innerRadius = 0) =>
        LippedChannel(height, width, lip: 0, thickness, innerRadius);

    /// <summary>A folded C whose flanges point toward +y, by its outer dimensions. A lip of 0 is no lip.</summary>
    public static Profile LippedChannel(
        double height, double width, double lip, double thickness, double innerRadius = 0) =>
        ColdFormedSection("C", ProfileKind.LippedChannel, Walls(height, width, thickness), lip, innerRadius);

    /// <summary>
    /// A folded Z whose top flange points toward +y, by its outer dimensions. The lips are square.
    /// A lip of 0 is no lip.
    /// </summary>
    public static Profile LippedZed(
        double height, double width, double lip, double thickness, double innerRadius = 0) =>
        ColdFormedSection("Z", ProfileKind.LippedZed, Walls(height, width, thickness), lip, innerRadius);

    /// <summary>The corner radii of a hollow section, by EN 10210-2 or, if cold formed, by EN 10219-2.</summary>
    internal static (double Outer, double Inner) CornerRadii(double t, bool coldFormed) => (coldFormed, t) switch
    {
        (false, _) => (1.5 * t, t),
        (true, <= 6) => (2 * t, t),
        (true, <= 10) => (2.5 * t, 1.5 * t),
        _ => (3 * t, 2 * t),
    };

    /// <summary>The same shape under the name by which it is ordered.</summary>
    internal Profile Renamed(string name) => Create(name, Kind, Dimensions!, Fabrication);

    private static Profile Solid(ProfileKind kind, double width, double height)
    {
        var d = new ProfileDimensions(
            Require.Positive(height, "The height"), Require.Positive(width, "The width"), 0, 0);
        return Create(NameOf(kind.ToString(), width, height), kind, d, Fabrication.Unknown);
    }

    private static Profile BoxSection(string name, ProfileDimensions d, Fabrication fabrication)
    {
        RequireLarger(name, "the height", d.Height, "the thickness of both flanges", 2 * d.FlangeThickness);
        RequireLarger(name, "the width", d.Width, "the thickness of both webs", 2 * d.WebThickness);
        return Create(name, ProfileKind.Box, d, fabrication);
    }

    private static Profile OpenSection(string family, ProfileKind kind, ProfileDimensions d, double allFlanges)
    {
        string name = kind == ProfileKind.Angle
            ? NameOf(family, d.Height, d.Width, d.WebThickness)
            : NameOf(family, d.Height, d.Width, d.WebThickness, d.FlangeThickness);
        RequireLarger(name, "the height", d.Height, "the thickness of all flanges", allFlanges);
        RequireLarger(
            name, "a flange's width", Math.Min(d.Width, d.BottomWidth), "the web's thickness", d.WebThickness);
        return Create(name, kind, d, d.RootRadius > 0 ? Fabrication.Rolled : Fabrication.Welded);
    }

    private static Profile ColdFormedSection(
        string family, ProfileKind kind, ProfileDimensions d, double lip, double innerRadius)
    {
        Require.NotNegative(lip, "The lip");
        Require.NotNegative(innerRadius, "The inner radius");
        double t = d.WebThickness;
        string name = lip > 0
            ? NameOf($"Lipped {family}", d.Height, d.Width, lip, t)
            : NameOf($"Cold-formed {family}", d.Height, d.Width, t);
        if (lip > 0)
        {
            RequireLarger(name, "the lip", lip, "the thickness", t);
            RequireLarger(name, "the height", d.Height, "both lips", 2 * lip);
        }

        RequireLarger(name, "the height", d.Height, "twice the thickness", 2 * t);
        RequireLarger(name, "the width", d.Width, "twice the thickness", 2 * t);
        d = d with { Lip = lip, RootRadius = innerRadius, OuterRadius = innerRadius > 0 ? innerRadius + t : 0 };
        return Create(name, kind, d, Fabrication.ColdFormed);
    }

    private static ProfileDimensions Walls(double height, double width, double thickness) =>
        Walls(height, width, Require.Positive(thickness, "The thickness"), thickness, 0);

    private static ProfileDimensions Walls(
        double height, double width, double web, double flange, double rootRadius, double toeRadius = 0) =>
        new(Require.Positive(height, "The height"), Require.Positive(width, "The width"),
            Require.Positive(web, "The web's thickness"), Require.Positive(flange, "The flange's thickness"))
        {
            RootRadius = Require.NotNegative(rootRadius, "The root radius"),
            ToeRadius = Require.NotNegative(toeRadius, "The toe radius"),
        };

    private static Fabrication FabricationOfHollow(bool coldFormed) =>
        coldFormed ? Fabrication.ColdFormed : Fabrication.HotFinished;

    private static string NameOf(string family, params double[] numbers) =>
        new ProfileName(family, numbers).ToString();

    private static void RequireLarger(string name, string what, double value, string than, double least)
    {
        if (value <= least)
            throw new InvalidInputException(Invariant($"{name}: {what} ({value} mm) must exceed {than} ({least} mm)."));
    }
}
