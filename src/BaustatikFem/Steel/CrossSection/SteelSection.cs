namespace BaustatikFem;

/// <summary>A principal axis of a section.</summary>
/// <param name="Name">y or z, or u or v where those are not principal.</param>
/// <param name="Direction">Along the axis.</param>
/// <param name="SecondMoment">About the axis.</param>
internal sealed record SectionAxis(string Name, PointYZ Direction, double SecondMoment)
{
    /// <summary>Whether the options for y belong to this axis.</summary>
    public bool UsesValuesOfY => Name is "y" or "u";

    /// <summary>
    /// Whether this is the profile's own y, across its web, however the profile is turned. Where the profile's own axes
    /// are not principal, it is the major axis.
    /// </summary>
    public bool IsOwnY { get; init; }

    /// <summary>The direction in which bending about the axis deflects the member.</summary>
    public PointYZ Deflection => Direction.Left;

    /// <summary>The moment about the axis. A positive one stretches the side of <see cref="Deflection"/>.</summary>
    public double MomentOf(SectionForces forces) => Direction.Dot((forces.MomentY, forces.MomentZ));
}

/// <summary>
/// A member's section in the terms of the codes: its kind, its dimensions, and its major and minor axis.
/// </summary>
internal sealed class SteelSection
{
    // Second moments that differ by less than this share are equal.
    private const double RoundOff = 1e-6;

    private readonly SectionShape shape;

    public SteelSection(SectionProperties properties, CheckOptions? options = null)
    {
        Properties = properties;
        shape = SectionShape.Of(properties, options);
        Geometry = shape.Geometry;
        var profile = shape.Profile;
        (Kind, Size, Fabrication) = (profile?.Kind, profile?.Dimensions, shape.Fabrication);
        Thickness = IsSolid ? Math.Min(Size!.Height, Size.Width)
            : Size is { } d ? Math.Max(d.WebThickness, Math.Max(d.FlangeThickness, d.BottomFlangeThickness))
            : shape.Thickness;

        HasSkewAxes = (profile?.Geometry.PrincipalAxes ?? properties.PrincipalAxes).Angle is not (0 or 90);
        (Major, Minor) = PrincipalAxesOf(properties.PrincipalAxes, HasSkewAxes ? null : profile, shape.AxisY);
        bool isMajorOwnY =
            HasSkewAxes || Math.Abs(Major.Direction.Dot(shape.AxisY)) > Math.Abs(Minor.Direction.Dot(shape.AxisY));
        (Major, Minor) = (Major with { IsOwnY = isMajorOwnY }, Minor with { IsOwnY = !isMajorOwnY });
    }

    public SectionProperties Properties { get; }

    /// <summary>Null for a section that is given by its values.</summary>
    public SectionGeometry? Geometry { get; }

    /// <summary>The name of the profile that an outline was found to be; null for any other section.</summary>
    public string? RecognisedAs => Upright == Geometry ? null : shape.Profile!.Name;

    /// <summary>The geometry in the profile's own axes.</summary>
    public SectionGeometry? Upright => shape.Profile?.Geometry ?? Geometry;

    /// <summary>The flat walls; none for a solid or round section, or where they are not known.</summary>
    public IReadOnlyList<SectionWall> Walls => shape.Walls;

    /// <summary>Why the walls do not tell how the section buckles locally; null where they do.</summary>
    public Phrase? WhyNoClass => shape.WhyNoClass;

    /// <summary>Null for a section that is not a named profile or shape, in any position.</summary>
    public ProfileKind? Kind { get; }

    public ProfileDimensions? Size { get; }

    /// <summary>Where an outline does not tell it, sharp corners count as welded.</summary>
    public Fabrication Fabrication { get; }

    public bool IsFabricationKnown =>
        Fabrication != Fabrication.Unknown && shape.Profile?.Fabrication == Fabrication;

    /// <summary>Of the thickest plate; null where that is not known.</summary>
    public double? Thickness { get; }

    public SectionAxis Major { get; }

    public SectionAxis Minor { get; }

    public Term Area => Term.Of("A", Properties.Area);

    /// <summary>The axis of the moment that the rules call My.</summary>
    public SectionAxis AxisY => Major.IsOwnY ? Major : Minor;

    public SectionAxis AxisZ => Major.IsOwnY ? Minor : Major;

    /// <summary>The direction of the force that the rules call Vy. In an angle or a Z it lies along a wall.</summary>
    public PointYZ ShearAxisY => Size is null ? AxisY.Direction : shape.AxisY;

    /// <summary>Toward the top flange.</summary>
    public PointYZ ProfileAxisZ => shape.AxisZ;

    /// <summary>True where the section's own y and z are not principal.</summary>
    public bool HasSkewAxes { get; }

    public bool IsClosed => IsHollow || shape.HasCells;

    public bool IsDoublySymmetric => IsSymmetricI || IsHollow || IsSolid;

    public bool HasWebBetweenFlanges => Kind is ProfileKind.ISection or ProfileKind.Channel or ProfileKind.Zed
        or ProfileKind.LippedChannel or ProfileKind.LippedZed;

    public bool IsSolid => Kind is ProfileKind.Rectangle or ProfileKind.Circle or ProfileKind.Ellipse;

    public bool IsHollow => Kind is ProfileKind.Tube or ProfileKind.Box;

    public bool IsRound => Kind is ProfileKind.Tube or ProfileKind.Circle;

    /// <summary>An I with equal flanges whose major axis is y.</summary>
    public bool IsSymmetricI => Kind == ProfileKind.ISection && Major.IsOwnY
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

    /// <summary>
    /// The forces with their moments about <see cref="AxisY"/> and <see cref="AxisZ"/>, and shear likewise.
    /// </summary>
    public SectionForces InOwnAxes(SectionForces forces)
    {
        PointYZ shear = new(forces.ShearY, forces.ShearZ);
        return forces with
        {
            MomentY = AxisY.MomentOf(forces),
            MomentZ = AxisZ.MomentOf(forces),
            ShearY = ShearAxisY.Dot(shear),
            ShearZ = ShearAxisY.Cross(shear),
        };
    }

    /// <summary>The name that the results give to the direction of the section's own Vy or Vz.</summary>
    public string NameOfShear(bool alongZ) =>
        HasSkewAxes && Size is not null ? (alongZ ? "z" : "y") : (alongZ ? AxisZ : AxisY).Name;

    /// <summary>
    /// Wpl in classes 1 and 2. Otherwise, and in every class where the axes are skew, the smaller Wel.
    /// </summary>
    public Term Modulus(SectionAxis axis, int sectionClass)
    {
        if (HasSkewAxes)
            return Term.Of($"W_el,{axis.Name}", axis.SecondMoment / FarthestFibre(axis, default));
        return sectionClass <= 2
            ? Term.Of($"W_pl,{axis.Name}", (axis.IsOwnY ? Upright!.PlasticModulusY : Upright!.PlasticModulusZ)!.Value)
            : Term.Of($"W_el,{axis.Name}", axis.IsOwnY ? Upright!.ElasticModulusY : Upright!.ElasticModulusZ);
    }

    /// <summary>The largest distance of a fibre from an axis, once that is shifted from the centroid.</summary>
    public double FarthestFibre(SectionAxis axis, PointYZ shift)
    {
        double level = (Geometry!.Centroid + shift).Dot(axis.Deflection);
        return Geometry.Edges.Max(
            edge => Math.Max(edge.Shape.Reach(axis.Deflection) - level, edge.Shape.Reach(-axis.Deflection) + level));
    }

    /// <summary>
    /// The major and the minor axis. A symmetric profile keeps its own, since the rules are written for those. Every
    /// axis of a square is principal, so the rounding of its coordinates could turn the computed ones anywhere.
    /// </summary>
    private static (SectionAxis, SectionAxis) PrincipalAxesOf(PrincipalAxes computed, Profile? symmetric, PointYZ ownY)
    {
        var (major, minor, angle) = computed;
        var direction = PointYZ.Polar(double.DegreesToRadians(angle));
        if (symmetric?.Geometry.PrincipalAxes is { } own)
        {
            var ownMajor = own.Angle == 0 ? ownY : ownY.Left;
            bool hasEqualAxes = own.Major <= (1 + RoundOff) * own.Minor;
            if (hasEqualAxes)
                major = minor = (major + minor) / 2;
            direction = hasEqualAxes && Math.Abs(ownY.Y * ownY.Z) <= RoundOff ? (1, 0)
                : ownMajor.Dot(direction) < 0 ? -ownMajor : ownMajor;
            angle = Math.Abs(direction.Z) <= RoundOff ? 0
                : Math.Abs(direction.Y) <= RoundOff ? 90 : double.RadiansToDegrees(direction.Angle);
        }

        return angle switch
        {
            0 => (new("y", (1, 0), major), new("z", (0, 1), minor)),
            90 => (new("z", (0, 1), major), new("y", (1, 0), minor)),
            _ => (new("u", direction, major), new("v", direction.Left, minor)),
        };
    }
}
