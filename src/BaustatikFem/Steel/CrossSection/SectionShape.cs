using System.Runtime.CompilerServices;

namespace BaustatikFem;

/// <summary>
/// What the rules need to know of a section's form: the profile that it is, how that lies, and its walls.
/// </summary>
internal sealed class SectionShape
{
    private static readonly ConditionalWeakTable<Section, SectionShape> Known = [];
    private static readonly SectionShape OfTableValues = new();

    private static readonly Phrase Distortional =
        "A wall of this section is held only by a lip or a fold, and its distortional buckling is not covered by this "
        + "code. Check it by 'AISI-S100', or give 'class' if it buckles neither locally nor by distortion.";

    /// <summary>Null for a section that is given by its values.</summary>
    public SectionGeometry? Geometry { get; private init; }

    /// <summary>The named profile or shape in its own axes; null where the section is none.</summary>
    public Profile? Profile { get; private init; }

    public Fabrication Fabrication { get; private init; }

    /// <summary>The profile's own y in the section.</summary>
    public PointYZ AxisY { get; private init; } = (1, 0);

    /// <summary>The profile's own z in the section.</summary>
    public PointYZ AxisZ { get; private init; } = (0, 1);

    public IReadOnlyList<SectionWall> Walls { get; private init; } = [];

    /// <summary>Of the thickest wall of a section that is no named profile; null where that is not known.</summary>
    public double? Thickness { get; private init; }

    public bool HasCells { get; private init; }

    /// <summary>Why the walls do not tell how the section buckles locally; null where they do.</summary>
    public Phrase? WhyNoClass { get; private init; } =
        "Neither the class nor the buckling curve of this section is known. If it does not buckle locally, "
        + "give 'class', and for compression 'curveY' and 'curveZ'.";

    /// <summary>
    /// An outline whose class and thickness the user has settled is taken as stated, and not as a profile that it may
    /// resemble.
    /// </summary>
    public static SectionShape Of(SectionProperties properties, CheckOptions? options)
    {
        if (properties is not SectionResult { Section: var section })
            return OfTableValues;
        bool isStated = section is not Profile { Dimensions: not null } && options is { SectionClass: not null }
            && (options.YieldStrength is not null || section is Profile);
        return isStated ? WithoutWalls(section) : Known.GetValue(section, Find);
    }

    private static SectionShape Find(Section section)
    {
        if (section is Profile { Dimensions: not null } profile)
            return OfProfile(section, profile, (1, 0), (0, 1));
        if (ProfileRecognition.Of(section) is not var (found, placement))
            return OfOutline(section);

        // A round section has no axes of its own.
        return found.Kind is ProfileKind.Tube or ProfileKind.Circle
            ? OfProfile(section, found, (1, 0), (0, 1))
            : OfProfile(section, found, placement.AxisY, placement.AxisZ);
    }

    private static SectionShape OfOutline(Section section)
    {
        if (SectionWalls.Of(section.Geometry) is not { } walls)
            return WithoutWalls(section);
        bool areFlat = OutlineWalls.AreAllFlat(walls);
        return new()
        {
            Geometry = section.Geometry,
            Thickness = walls.Midline.Plates.Max(plate => plate.Thickness),
            HasCells = walls.Midline.CellCount > 0,
            Walls = areFlat ? OutlineWalls.Of(walls, section.Geometry.Centroid) : [],
            WhyNoClass = !areFlat ? OfTableValues.WhyNoClass : OutlineWalls.CanDistort(walls) ? Distortional : null,
        };
    }

    private static SectionShape WithoutWalls(Section section) => new()
    {
        Geometry = section.Geometry,
        Thickness = (section as Profile)?.Midline?.Plates.Max(plate => plate.Thickness),
    };

    private static SectionShape OfProfile(Section section, Profile profile, PointYZ y, PointYZ z)
    {
        bool isSharp = profile is
        {
            Fabrication: Fabrication.Unknown,
            Kind: not ProfileKind.Tube,
            Dimensions: { WebThickness: > 0, RootRadius: 0, OuterRadius: 0 },
        };
        var fabrication = isSharp ? Fabrication.Welded : profile.Fabrication;
        PointYZ Placed(PointYZ point) => point.Y * y + point.Z * z;
        return new()
        {
            Geometry = section.Geometry,
            Profile = profile,
            Fabrication = fabrication,
            AxisY = y,
            AxisZ = z,
            Walls =
            [
                .. SectionWall.Of(profile, fabrication).Where(wall => wall.Width > 0)
                    .Select(wall => wall with { From = Placed(wall.From), To = Placed(wall.To) }),
            ],
            WhyNoClass = profile.Dimensions!.Lip > 0 ? Distortional : null,
        };
    }
}
