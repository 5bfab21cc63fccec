using BaustatikFem.Meshing;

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
    internal SectionMode(
        SectionModeKind kind, double factor, double halfWavelength, double error, bool isMinimum,
        NodalField<ModeAmplitude> shape) =>
        (Kind, Factor, HalfWavelength, Error, IsMinimum, Shape) =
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

    /// <summary>The mode on the mesh of the prisms. Its largest displacement in the plane is 1.</summary>
    public NodalField<ModeAmplitude> Shape { get; }

    internal static NodalField<ModeAmplitude> ShapeOf(SectionGeometry geometry, SectionMesh mesh, double[] unknowns)
    {
        PointYZ InPlane(int node) => new(unknowns[3 * node + 1], unknowns[3 * node + 2]);
        var nodes = Enumerable.Range(0, mesh.Nodes.Length);
        var largest = nodes.Select(InPlane).MaxBy(displacement => displacement.LengthSquared);
        double scale = Math.CopySign(largest.Length, largest.Dot(Edge.GenericRay));
        TriangleMesh view = new(
            Array.ConvertAll(mesh.Nodes, mesh.Frame.ToSection),
            mesh.Elements,
            mesh.Facts.Select(element => geometry.Drawing.Materials[element.Material]));
        return new(
            view, [.. nodes.Select(node => new ModeAmplitude(InPlane(node) / scale, unknowns[3 * node] / scale))], []);
    }
}
