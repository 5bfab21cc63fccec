using BaustatikFem.Meshing;

namespace BaustatikFem;

/// <summary>
/// All that a weak form needs of one element: its quadrature points, and the values and gradients of the global shape
/// functions at them. Lengths are in the coordinates of the mesh. One instance is moved from element to element.
/// </summary>
internal sealed class ElementValues
{
    private readonly ElementSpace space;
    private readonly TriangleBasis[] rule;
    private readonly MappedPoint[] points;
    private readonly double[] values;
    private readonly PointYZ[] gradients;

    /// <summary>On straight elements, the quadrature is exact for polynomials of <paramref name="degree"/>.</summary>
    public ElementValues(ElementSpace space, int degree)
    {
        (this.space, rule) = (space, TriangleBasis.QuadratureOfDegree(degree, space.Degree));
        points = new MappedPoint[rule.Length];
        values = new double[rule.Length * FunctionCount];
        gradients = new PointYZ[values.Length];
    }

    public int Element { get; private set; }

    /// <summary>The element's material number.</summary>
    public int Material => space.Mesh.Facts[Element].Material;

    public int FunctionCount => space.PerElement;

    public ReadOnlySpan<MappedPoint> Points => points;

    /// <summary>N of each shape function at a quadrature point.</summary>
    public ReadOnlySpan<double> ValuesAt(int point) => values.AsSpan(point * FunctionCount, FunctionCount);

    /// <summary>∇N of each shape function at a quadrature point.</summary>
    public ReadOnlySpan<PointYZ> GradientsAt(int point) => gradients.AsSpan(point * FunctionCount, FunctionCount);

    public void MoveTo(int element)
    {
        Element = element;
        CurvedTriangle triangle = new(space.Mesh, element);
        var nodes = space.Mesh.NodesOf(element);
        for (int q = 0; q < rule.Length; q++)
        {
            points[q] = rule[q].MappedBy(triangle);
            for (int i = 0; i < FunctionCount; i++)
            {
                double sign = ElementSpace.Sign(nodes, i);
                values[q * FunctionCount + i] = sign * rule[q].Values[i];
                gradients[q * FunctionCount + i] = sign * points[q].Gradient(rule[q].Derivatives[i]);
            }
        }
    }
}
