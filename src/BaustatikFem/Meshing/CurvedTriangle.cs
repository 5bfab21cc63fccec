using System.Runtime.CompilerServices;

namespace BaustatikFem.Meshing;

/// <summary>
/// The isoparametric map of an element from the reference triangle (0, 0), (1, 0), (0, 1). A point of that triangle is
/// given by its natural coordinates (ξ, η).
/// </summary>
internal readonly struct CurvedTriangle
{
    /// <summary>Newton's method converges quadratically on an element that is not folded, so few steps do.</summary>
    private const int MostNewtonSteps = 8;

    /// <summary>The square of a step of 1e-13, which is about round-off.</summary>
    private const double ConvergedStepSquared = 1e-26;

    private readonly PointYZ origin, first, second;

    /// <summary>Four times the offset of each middle node from its chord.</summary>
    private readonly PointYZ rise01, rise12, rise20;

    public CurvedTriangle(SectionMesh mesh, int element)
    {
        var nodes = mesh.NodesOf(element);
        origin = mesh.Nodes[nodes[0]];
        (first, second) = (mesh.Nodes[nodes[1]] - origin, mesh.Nodes[nodes[2]] - origin);
        if (!mesh.Facts[element].IsCurved)
            return;
        rise01 = 4 * (mesh.Nodes[nodes[3]] - origin) - 2 * first;
        rise12 = 4 * (mesh.Nodes[nodes[4]] - origin) - 2 * (first + second);
        rise20 = 4 * (mesh.Nodes[nodes[5]] - origin) - 2 * second;
    }

    public double StraightArea => first.Cross(second) / 2;

    /// <summary>Encloses the element, by the control points of its sides.</summary>
    public Box Bounds => Box.Around(origin).With(origin + first).With(origin + second)
        .With(origin + 0.5 * (first + rise01)).With(origin + 0.5 * (first + second + rise12))
        .With(origin + 0.5 * (second + rise20));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PointYZ At(PointYZ natural)
    {
        var (xi, eta) = natural;
        return origin + (xi * first + eta * second + (1 - xi - eta) * (xi * rise01 + eta * rise20) + xi * eta * rise12);
    }

    /// <summary>The columns of the Jacobian.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (PointYZ AlongXi, PointYZ AlongEta) Tangents(PointYZ natural)
    {
        var (xi, eta) = natural;
        return (
            first + (1 - 2 * xi - eta) * rise01 + eta * (rise12 - rise20),
            second + (1 - xi - 2 * eta) * rise20 + xi * (rise12 - rise01));
    }

    /// <summary>
    /// The inverse map, by Newton's method. A point outside the element gives one on its sides.
    /// </summary>
    public PointYZ NaturalCoordinatesOf(PointYZ point)
    {
        PointYZ natural = (1.0 / 3, 1.0 / 3);
        for (int step = 0; step < MostNewtonSteps; step++)
        {
            var (alongXi, alongEta) = Tangents(natural);
            var residual = point - At(natural);
            var move = new PointYZ(residual.Cross(alongEta), alongXi.Cross(residual)) / alongXi.Cross(alongEta);
            if (!(move.LengthSquared is > ConvergedStepSquared and < double.PositiveInfinity))
                break;

            // A negative area coordinate is set to zero, and the three are scaled to add up to 1 again.
            var (xi, eta) = (Math.Max(0, natural.Y + move.Y), Math.Max(0, natural.Z + move.Z));
            double third = Math.Max(0, 1 - natural.Y - move.Y - natural.Z - move.Z);
            natural = new PointYZ(xi, eta) / (third + xi + eta);
        }

        return natural;
    }
}
