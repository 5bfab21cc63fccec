namespace BaustatikFem;

/// <summary>How a section deforms when it buckles.</summary>
public enum SectionModeKind
{
    /// <summary>The walls bend as plates, and the folds between them stay in place.</summary>
    Local,

    /// <summary>Folds move too, as when a flange rotates with its lip.</summary>
    Distortional,

    /// <summary>The section keeps its shape: flexural, torsional or lateral-torsional buckling.</summary>
    Global,
}

/// <summary>The amplitudes of a buckle at one point of the section.</summary>
/// <param name="InPlane">The displacement in y and z, which goes with sin(π·x / half-wavelength).</param>
/// <param name="Axial">The displacement along x, which goes with the cosine.</param>
public readonly record struct ModeAmplitude(PointYZ InPlane, double Axial);

/// <summary>A local or distortional critical load of a section, with its mode.</summary>
public sealed class SectionMode
{
    private readonly ModeShape shape;

    internal SectionMode(
        SectionModeKind kind, double factor, double halfWavelength, double error, bool isMinimum, ModeShape shape) =>
        (Kind, Factor, HalfWavelength, Error, IsMinimum, this.shape) =
        (kind, factor, halfWavelength, error, isMinimum, shape);

    /// <summary>Local or distortional.</summary>
    public SectionModeKind Kind { get; }

    /// <summary>The factor on the forces.</summary>
    public double Factor { get; }

    /// <summary>The length of one buckle, in mm.</summary>
    public double HalfWavelength { get; }

    /// <summary>The estimated relative error of the factor at this half-wavelength.</summary>
    public double Error { get; }

    /// <summary>
    /// False where the curve has no distortional minimum. The factor is then that of the lowest distortional mode at
    /// the half-wavelength at which pure distortion is lowest.
    /// </summary>
    public bool IsMinimum { get; }

    internal SectionGeometry Geometry => shape.Geometry;

    /// <summary>
    /// The mode at a point in the material or on an edge. The largest displacement in the plane is about 1.
    /// </summary>
    /// <exception cref="InvalidInputException">The point lies outside the material.</exception>
    public ModeAmplitude At(PointYZ point) => shape.At(point);

    /// <summary>The same for a point that may lie just outside, as a node on a curved edge does.</summary>
    internal ModeAmplitude Near(PointYZ point) => shape.Near(point);
}
