using static BaustatikFem.IO.Outputs;
using static BaustatikFem.PhysicalDimension;

namespace BaustatikFem.IO;

/// <summary>The sections for which a value is worth showing to a reader.</summary>
internal enum Relevance
{
    Always,

    /// <summary>Sections in which y and z are not principal axes.</summary>
    SkewAxes,

    /// <summary>Sections in which the value is not zero, as it is about an axis of symmetry.</summary>
    Asymmetry,

    SeveralMaterials,
}

/// <summary>One number of a section.</summary>
internal sealed class SectionValue(
    string key, string symbol, PhysicalDimension dimension, Phrase meaning, Func<SectionProperties, double?> read)
    : NumberValue<SectionProperties>(key, symbol, dimension, meaning, read)
{
    private const Outputs Everywhere = Usual | BriefText | BriefReport | TableText;
    private const Outputs AlsoInBrief = Usual | BriefText | BriefReport;
    private const Outputs MainModulus = Usual | BriefReport | TableText;
    private const Outputs InTextOnRequest = Json | Outputs.Report;
    private const double SquareMetresPerSquareMillimetre = 1e-6;

    public static IReadOnlyList<SectionValue> All { get; } =
    [
        new("A", "A", PhysicalDimension.Area, "area", s => s.Area) { ShownIn = Everywhere },
        new("Iy", "I_y", SecondMoment, "second moment about y", s => s.SecondMomentY) { ShownIn = Everywhere },
        new("Iz", "I_z", SecondMoment, "second moment about z", s => s.SecondMomentZ) { ShownIn = Everywhere },
        new("Iyz", "I_yz", SecondMoment, "product moment", s => s.ProductMoment)
            { ShownIn = AlsoInBrief, Relevance = Relevance.SkewAxes },
        new("I1", "I_1", SecondMoment, "major principal moment", s => s.PrincipalAxes.Major)
            { ShownIn = AlsoInBrief, Relevance = Relevance.SkewAxes },
        new("I2", "I_2", SecondMoment, "minor principal moment", s => s.PrincipalAxes.Minor)
            { ShownIn = AlsoInBrief, Relevance = Relevance.SkewAxes },
        new("alpha", "α", Angle, "angle from y to the axis of I1", s => s.PrincipalAxes.Angle)
            { ShownIn = AlsoInBrief, Relevance = Relevance.SkewAxes },
        new("iy", "i_y", Length, "radius of gyration about y", s => Math.Sqrt(s.SecondMomentY / s.Area)),
        new("iz", "i_z", Length, "radius of gyration about z", s => Math.Sqrt(s.SecondMomentZ / s.Area)),
        new("i1", "i_1", Length, "major radius of gyration", s => SizeOf(s))
            { ShownIn = InTextOnRequest, Relevance = Relevance.SkewAxes },
        new("i2", "i_2", Length, "minor radius of gyration", s => Math.Sqrt(s.PrincipalAxes.Minor / s.Area))
            { ShownIn = InTextOnRequest, Relevance = Relevance.SkewAxes },
        new("WelY", "W_el,y", FirstMoment, "elastic modulus about y", s => Geometry(s)?.ElasticModulusY)
            { ShownIn = MainModulus },
        new("WelZ", "W_el,z", FirstMoment, "elastic modulus about z", s => Geometry(s)?.ElasticModulusZ)
            { ShownIn = Usual | BriefReport },
        new("WplY", "W_pl,y", FirstMoment, "plastic modulus about y", s => Geometry(s)?.PlasticModulusY)
            { ShownIn = MainModulus },
        new("WplZ", "W_pl,z", FirstMoment, "plastic modulus about z", s => Geometry(s)?.PlasticModulusZ)
            { ShownIn = MainModulus },
        new("MplY", "M_pl,y", Moment, "plastic moment about y", s => Geometry(s)?.PlasticMomentY),
        new("MplZ", "M_pl,z", Moment, "plastic moment about z", s => Geometry(s)?.PlasticMomentZ),
        new("It", "I_t", SecondMoment, "torsion constant", s => s.TorsionConstant) { ShownIn = Everywhere },
        new("Iw", "I_w", WarpingConstant, "warping constant", s => s.WarpingConstant) { ShownIn = Everywhere },
        new("Asy", "A_sy", PhysicalDimension.Area, "shear area along y", s => s.ShearAreaY),
        new("Asz", "A_sz", PhysicalDimension.Area, "shear area along z", s => s.ShearAreaZ),
        new("yj", "y_j", Length, "monosymmetry along y", s => s.MonosymmetryY) { Relevance = Relevance.Asymmetry },
        new("zj", "z_j", Length, "monosymmetry along z", s => s.MonosymmetryZ) { Relevance = Relevance.Asymmetry },
        new("EA", "EA", Force, "axial stiffness", s => s.Area * E(s)) { Relevance = Relevance.SeveralMaterials },
        new("EIy", "EI_y", BendingStiffness, "bending stiffness about y", s => s.SecondMomentY * E(s))
            { Relevance = Relevance.SeveralMaterials },
        new("EIz", "EI_z", BendingStiffness, "bending stiffness about z", s => s.SecondMomentZ * E(s))
            { Relevance = Relevance.SeveralMaterials },
        new("GIt", "GI_t", BendingStiffness, "torsional stiffness", s => s.TorsionConstant * s.Material?.ShearModulus)
            { Relevance = Relevance.SeveralMaterials },
        new("EIw", "EI_w", WarpingStiffness, "warping stiffness", s => s.WarpingConstant * E(s))
            { ShownIn = InTextOnRequest, Relevance = Relevance.SeveralMaterials },
        new("perimeter", "U", Length, "length of all edges", s => Geometry(s)?.Perimeter) { ShownIn = InTextOnRequest },
        // The mass is in kg/m whatever the units of the model, so it has no dimension by which to convert it.
        new("massPerLength", "m", default, "mass", MassPerLength) { Unit = _ => new("kg/m", 1) },
    ];

    /// <summary>What a row of a table has besides <see cref="All"/>, since a cell holds one number only.</summary>
    public static IReadOnlyList<SectionValue> OnlyInTables { get; } =
    [
        new("centroidY", "y_c", Length, "centroid", s => s.Centroid.Y),
        new("centroidZ", "z_c", Length, "centroid", s => s.Centroid.Z),
        new("shearCentreY", "y_s", Length, "shear centre", s => s.ShearCentre?.Y),
        new("shearCentreZ", "z_s", Length, "shear centre", s => s.ShearCentre?.Z),
        new("ItError", "ε", default, "estimated relative error", s => (s as SectionResult)?.Errors.TorsionConstant),
    ];

    public Relevance Relevance { get; private init; }

    private static PhysicalDimension BendingStiffness => new(forcePower: 1, lengthPower: 2);

    private static PhysicalDimension WarpingStiffness => new(forcePower: 1, lengthPower: 4);

    /// <summary>The estimated relative errors, by the key of the value that each belongs to.</summary>
    public static (string Key, double? Error)[] Errors(SectionErrors errors) =>
    [
        ("It", errors.TorsionConstant), ("Iw", errors.WarpingConstant), ("shearCentre", errors.ShearCentre),
        ("Asy", errors.ShearAreaY), ("Asz", errors.ShearAreaZ),
    ];

    /// <summary>The major radius of gyration, which serves as the size of a section even without an outline.</summary>
    public static double SizeOf(SectionProperties section) => Math.Sqrt(section.PrincipalAxes.Major / section.Area);

    private static SectionGeometry? Geometry(SectionProperties section) => (section as SectionResult)?.Geometry;

    private static double? E(SectionProperties section) => section.Material?.YoungsModulus;

    private static double? MassPerLength(SectionProperties section) => Geometry(section) is { } geometry
        ? geometry.MassPerLength
        : section.Area * SquareMetresPerSquareMillimetre * section.Material?.Density;
}
