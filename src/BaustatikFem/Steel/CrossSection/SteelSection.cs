namespace BaustatikFem;

/// <summary>A principal axis of a section.</summary>
/// <param name="Name">y or z, or u or v where those are not principal.</param>
/// <param name="Direction">Along the axis.</param>
/// <param name="SecondMoment">About the axis.</param>
internal sealed record SectionAxis(string Name, PointYZ Direction, double SecondMoment)
{
    /// <summary>Whether the values for y, in the codes' tables and among the options, belong to this axis.</summary>
    public bool UsesValuesOfY => Name is "y" or "u";

    /// <summary>The direction in which bending about the axis deflects the member.</summary>
    public PointYZ Deflection => Direction.Left;
}

/// <summary>
/// A member's section in the terms of the codes: its kind, its dimensions, and its major and minor axis.
/// </summary>
internal sealed class SteelSection
{
    // Second moments that differ by less than this share are equal.
    private const double RoundOff = 1e-6;

    public SteelSection(SectionProperties properties)
    {
        Properties = properties;
        var profile = (properties as SectionResult)?.Section as Profile;
        Geometry = (properties as SectionResult)?.Geometry;
        (Kind, Size, Fabrication) = (profile?.Kind, profile?.Dimensions, profile?.Fabrication ?? Fabrication.Unknown);
        Thickness = IsSolid ? Math.Min(Size!.Height, Size.Width)
            : Size is { } d ? Math.Max(d.WebThickness, Math.Max(d.FlangeThickness, d.BottomFlangeThickness))
            : profile?.Midline?.Plates.Max(plate => plate.Thickness);

        var (major, minor, angle) = properties.PrincipalAxes;
        var turned = PointYZ.Polar(double.DegreesToRadians(angle));
        (Major, Minor) = angle switch
        {
            0 => (new SectionAxis("y", (1, 0), major), new SectionAxis("z", (0, 1), minor)),
            90 => (new("z", (0, 1), major), new("y", (1, 0), minor)),
            _ => (new("u", turned, major), new("v", turned.Left, minor)),
        };
    }

    public SectionProperties Properties { get; }

    /// <summary>Null for a section that is given by its values.</summary>
    public SectionGeometry? Geometry { get; }

    /// <summary>Null for anything but a profile.</summary>
    public ProfileKind? Kind { get; }

    public ProfileDimensions? Size { get; }

    public Fabrication Fabrication { get; }

    /// <summary>Of the thickest plate; null where that is not known.</summary>
    public double? Thickness { get; }

    public SectionAxis Major { get; }

    public SectionAxis Minor { get; }

    public Term Area => Term.Of("A", Properties.Area);

    public bool HasSkewAxes => Major.Name == "u";

    public bool IsSolid => Kind is ProfileKind.Rectangle or ProfileKind.Circle or ProfileKind.Ellipse;

    public bool IsHollow => Kind is ProfileKind.Tube or ProfileKind.Box;

    public bool IsRound => Kind is ProfileKind.Tube or ProfileKind.Circle;

    /// <summary>An I with equal flanges whose major axis is y.</summary>
    public bool IsSymmetricI => Kind == ProfileKind.ISection && Major.Name == "y"
        && Size!.BottomWidth == Size.Width && Size.BottomFlangeThickness == Size.FlangeThickness;

    /// <summary>
    /// Round and square sections have no weaker axis, and so no lateral-torsional buckling: EN 1993-1-1 6.3.2.1(2).
    /// </summary>
    public bool CanBuckleLaterally =>
        !(IsHollow || IsSolid) || Major.SecondMoment > (1 + RoundOff) * Minor.SecondMoment;

    /// <summary>Torsional buckling concerns open sections and flat bars.</summary>
    public bool CanBuckleTorsionally => !IsHollow && CanBuckleLaterally;

    /// <summary>From the centroid to the shear centre.</summary>
    public double Eccentricity => (Properties.ShearCentre!.Value - Properties.Centroid).Length;

    public bool IsEccentric => Eccentricity > LeastEccentricity;

    /// <summary>i0², about the shear centre.</summary>
    public double PolarRadiusSquared =>
        (Properties.SecondMomentY + Properties.SecondMomentZ) / Properties.Area + Eccentricity * Eccentricity;

    /// <summary>hw, between the flanges.</summary>
    public double WebHeight => Size!.Height - Size.FlangeThickness - Size.BottomFlangeThickness;

    /// <summary>
    /// A thousandth of the least radius of gyration, which is above the error of a computed shear centre.
    /// </summary>
    private double LeastEccentricity => 1e-3 * Math.Sqrt(Minor.SecondMoment / Properties.Area);

    /// <summary>
    /// The lever arm about the shear centre of a force that acts through the centroid as it deflects.
    /// </summary>
    public double LeverArm(SectionAxis axis) => axis.Direction.Dot(Properties.ShearCentre!.Value - Properties.Centroid);

    /// <summary>Whether an axial force couples bending about an axis to twist.</summary>
    public bool IsCoupledToTwist(SectionAxis axis) => Math.Abs(LeverArm(axis)) > LeastEccentricity;

    /// <summary>The axis about which the section bends as it buckles.</summary>
    public SectionAxis AxisOf(BucklingType type) => type == BucklingType.AboutMajor ? Major : Minor;

    /// <summary>Flexural buckling about an axis.</summary>
    public BucklingType TypeAbout(SectionAxis axis) =>
        axis == Major ? BucklingType.AboutMajor : BucklingType.AboutMinor;

    public SectionAxis Axis(string name) => Major.Name == name ? Major : Minor;

    /// <summary>Wpl in classes 1 and 2, the smaller Wel in class 3.</summary>
    public Term Modulus(SectionAxis axis, int sectionClass) => sectionClass <= 2
        ? Term.Of(
            $"W_pl,{axis.Name}", (axis.UsesValuesOfY ? Geometry!.PlasticModulusY : Geometry!.PlasticModulusZ)!.Value)
        : Term.Of($"W_el,{axis.Name}", axis.UsesValuesOfY ? Geometry!.ElasticModulusY : Geometry!.ElasticModulusZ);
}
