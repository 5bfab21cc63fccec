using System.Diagnostics.CodeAnalysis;

namespace BaustatikFem;

/// <summary>
/// A section from the catalogue, from the dimensions of a shape, or from plates. Catalogue profiles and shapes have
/// their centroid at the origin and their web along z. All dimensions are in mm.
/// </summary>
public sealed partial class Profile : Section
{
    private readonly Lazy<MidlineModel?> midline;

    private Profile(string name, Region[] regions, Func<MidlineModel?> midline)
        : base(regions) => (Name, this.midline) = (name, new(midline));

    /// <summary>
    /// The names of the hot-rolled profiles in the catalogue, family by family: first the European ones, then the
    /// British and the American. Each is the family, a space and the size. Later versions may add names at the end.
    /// </summary>
    public static IReadOnlyList<string> Names => field ??= [.. Catalogue.Names];

    /// <summary>The name in the catalogue's spelling, or the shape with its main dimensions.</summary>
    public string Name { get; }

    /// <summary>
    /// The walls as plates with sharp corners, for thin-walled theory; null for a solid shape. A tube's is a polygon of
    /// 180 sides.
    /// </summary>
    public MidlineModel? Midline => midline.Value;

    /// <summary>The nominal dimensions in mm; null for a section that is made of plates.</summary>
    public ProfileDimensions? Dimensions { get; private init; }

    internal ProfileKind Kind { get; private init; }

    internal Fabrication Fabrication { get; private init; }

    /// <summary>The plates as they were given, before they were joined; null for a profile with dimensions.</summary>
    internal IReadOnlyList<Plate>? GivenPlates { get; private init; }

    /// <summary>Whether <see cref="Find"/> gives this very profile for its <see cref="Name"/>.</summary>
    internal bool IsFoundByName =>
        TryFind(Name, out var found)
        && (found.Name, found.Kind, found.Dimensions, found.Fabrication) == (Name, Kind, Dimensions, Fabrication);

    /// <summary>
    /// Finds a profile by its name as people type it: <c>ipe300</c>, <c>HE 200 A</c>, <c>UNP 200</c>, <c>L 100x10</c>,
    /// <c>305x165x40 UB</c>, <c>W12x26</c>, <c>ROR 219,1/6,3</c>, <c>RHS 200x100x8 cold formed</c>, <c>FLA 100/10</c>.
    /// </summary>
    /// <exception cref="InvalidInputException">
    /// There is no such profile. The message offers names that are near, if there are any.
    /// </exception>
    public static Profile Find(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return FindOrNull(name)
            ?? throw new InvalidInputException($"There is no profile \"{name}\". {ProfileHints.For(name)}");
    }

    /// <summary>Finds a profile as <see cref="Find"/> does, but returns false where that would throw.</summary>
    public static bool TryFind([NotNullWhen(true)] string? name, [NotNullWhen(true)] out Profile? profile)
    {
        try
        {
            profile = name is null ? null : FindOrNull(name);
        }
        catch (InvalidInputException)
        {
            // The family is known, but the numbers give no such shape.
            profile = null;
        }

        return profile is not null;
    }

    /// <summary>A thin-walled section from its plates, in their coordinates, with mitred joints.</summary>
    /// <exception cref="InvalidInputException">A plate has no length or thickness, or lies on another one.</exception>
    public static Profile FromPlates(params IEnumerable<Plate> plates)
    {
        ArgumentNullException.ThrowIfNull(plates);
        Plate[] given = [.. plates];
        var model = new MidlineModel(given);
        return new("Plates", PlateRegions.Of(model), () => model) { Kind = ProfileKind.Plates, GivenPlates = given };
    }

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    internal static Profile Create(string name, ProfileKind kind, ProfileDimensions dimensions, Fabrication fabrication)
    {
        var (region, centroid) = kind switch
        {
            ProfileKind.Circle => (new Region(Outline.Circle(default, dimensions.Height)), default),
            ProfileKind.Ellipse => (new Region(Outline.Ellipse(default, dimensions.Width, dimensions.Height)), default),
            ProfileKind.Tube => (Ring(dimensions.Height, dimensions.WebThickness), default),
            _ => Centred(name, kind, dimensions),
        };
        return new(name, [region], () => Centred(ProfileMidlines.Of(kind, dimensions), centroid))
        {
            Kind = kind,
            Dimensions = dimensions,
            Fabrication = fabrication,
        };
    }

    private static Profile? FindOrNull(string typed) =>
        ProfileName.Parse(typed) is { } name ? Catalogue.Find(name) ?? DimensionedNames.Find(name, typed) : null;

    private static Region Ring(double diameter, double thickness) =>
        new(Outline.Circle(default, diameter), [Outline.Circle(default, diameter - 2 * thickness)]);

    private static (Region Region, PointYZ Centroid) Centred(string name, ProfileKind kind, ProfileDimensions d)
    {
        var loops = ProfileOutlines.Of(kind, d);
        var outlines = Array.ConvertAll(loops, loop => Rounded(name, loop, default));

        // Along an axis of symmetry the centroid is known to be 0, and computing it would only add round-off.
        bool shiftsY = kind is ProfileKind.Channel or ProfileKind.LippedChannel or ProfileKind.Angle;
        bool shiftsZ = kind is ProfileKind.Tee or ProfileKind.Angle ||
            d.BottomWidth != d.Width || d.BottomFlangeThickness != d.FlangeThickness;
        if (!shiftsY && !shiftsZ)
            return (new(outlines[0], outlines[1..]), default);
        var found = CentroidOf(outlines[0].Pieces);
        var centroid = new PointYZ(shiftsY ? found.Y : 0, shiftsZ ? found.Z : 0);
        return (new(Rounded(name, loops[0], centroid)), centroid);
    }

    private static MidlineModel? Centred(Plate[] plates, PointYZ centroid) => plates.Length == 0
        ? null
        : new(plates.Select(plate => new Plate(plate.From - centroid, plate.To - centroid, plate.Thickness)));

    private static Outline Rounded(string name, (PointYZ Point, double Radius)[] loop, PointYZ origin)
    {
        try
        {
            return Outline.Rounded(Array.ConvertAll(loop, corner => (corner.Point - origin, corner.Radius)));
        }
        catch (InvalidInputException e)
        {
            throw new InvalidInputException($"{name}: {e.Message}", e);
        }
    }

    private static PointYZ CentroidOf(IReadOnlyList<OutlinePiece> loop)
    {
        AreaIntegrals sum = default;
        for (int i = 0; i < loop.Count; i++)
            sum.Add(new Edge(loop[i].Start, loop[(i + 1) % loop.Count].Start, loop[i].Bulge), default);
        return sum.First / sum.Area;
    }
}
