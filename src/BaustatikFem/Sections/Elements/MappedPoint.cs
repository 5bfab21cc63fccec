using BaustatikFem.Meshing;

namespace BaustatikFem;

/// <summary>A point of the reference triangle, mapped into an element.</summary>
/// <param name="Position">Where it lies.</param>
/// <param name="Area">For a quadrature point, the area that it stands for.</param>
/// <param name="Xi">∇ξ.</param>
/// <param name="Eta">∇η.</param>
internal readonly record struct MappedPoint(PointYZ Position, double Area, PointYZ Xi, PointYZ Eta)
{
    public const int PerElement = 7;

    /// <summary>The points of <see cref="TriangleBasis.Quadrature"/> in an element.</summary>
    public static void Of(SectionMesh mesh, int element, Span<MappedPoint> points) =>
        Of(mesh, element, TriangleBasis.Quadrature, points);

    /// <summary>The first points of a rule in an element.</summary>
    public static void Of(SectionMesh mesh, int element, TriangleBasis[] rule, Span<MappedPoint> points)
    {
        if (mesh.Facts[element].IsCurved)
        {
            CurvedTriangle curved = new(mesh, element);
            for (int q = 0; q < points.Length; q++)
                points[q] = rule[q].MappedBy(curved);
            return;
        }

        var nodes = mesh.NodesOf(element);
        var origin = mesh.Nodes[nodes[0]];
        PointYZ first = mesh.Nodes[nodes[1]] - origin, second = mesh.Nodes[nodes[2]] - origin;
        double jacobian = first.Cross(second), inverse = 1 / jacobian;
        PointYZ gradientXi = -inverse * second.Left, gradientEta = inverse * first.Left;
        for (int q = 0; q < points.Length; q++)
        {
            var (xi, eta) = rule[q].NaturalCoordinates;
            points[q] = new(origin + xi * first + eta * second, rule[q].Weight * jacobian, gradientXi, gradientEta);
        }
    }

    /// <summary>The gradient of a function with the derivatives (∂/∂ξ, ∂/∂η).</summary>
    public PointYZ Gradient(PointYZ derivatives) => derivatives.Y * Xi + derivatives.Z * Eta;
}
