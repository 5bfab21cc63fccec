using System.Runtime.CompilerServices;
using BaustatikFem.Meshing;

namespace BaustatikFem;

/// <summary>
/// The shape functions of a triangle, evaluated at one point. With the area coordinates L0, L1 and L2, the first six
/// are the quadratic functions of the nodes: Li·(2·Li − 1) at a corner and 4·Li·Lj in the middle of a side. Each
/// further degree p adds hierarchical bubble functions, which vanish at all six nodes: Li·Lj·(Li − Lj)^(p − 2) on each
/// side, and then L0·L1·L2 times the p − 2 products of L0 − L1 and L1 − L2 that have the degree p − 3.
/// </summary>
internal sealed class TriangleBasis
{
    public const int QuadraticCount = 6;

    /// <summary>Where the functions of the middle nodes start. The three of the corners come first.</summary>
    public const int FirstMidside = 3;

    private const int RadonDegree = 5;

    public TriangleBasis(PointYZ naturalCoordinates, double weight = 0, int degree = 3)
    {
        (Values, Derivatives) = (new double[CountOf(degree)], new PointYZ[CountOf(degree)]);
        (NaturalCoordinates, Weight) = (naturalCoordinates, weight);
        var (xi, eta) = naturalCoordinates;
        ReadOnlySpan<double> l = [1 - xi - eta, xi, eta];
        ReadOnlySpan<PointYZ> dl = [new(-1, -1), new(1, 0), new(0, 1)];
        for (int i = 0; i < 3; i++)
        {
            int j = (i + 1) % 3;
            Values[i] = l[i] * (2 * l[i] - 1);
            Derivatives[i] = (4 * l[i] - 1) * dl[i];
            Values[FirstMidside + i] = 4 * l[i] * l[j];
            Derivatives[FirstMidside + i] = 4 * (l[j] * dl[i] + l[i] * dl[j]);
        }

        for (int p = 3; p <= degree; p++)
            AddBubbles(p, l, dl);
    }

    /// <summary>Radon's seven points, exact to degree 5, with the cubic functions.</summary>
    public static TriangleBasis[] Quadrature { get; } = At(TriangleQuadrature.Degree5, degree: 3);

    /// <summary>(ξ, η) in the reference triangle.</summary>
    public PointYZ NaturalCoordinates { get; }

    /// <summary>The weight of a quadrature point; otherwise 0.</summary>
    public double Weight { get; }

    public double[] Values { get; }

    /// <summary>(∂/∂ξ, ∂/∂η) of each function.</summary>
    public PointYZ[] Derivatives { get; }

    /// <summary>The number of functions up to a degree. The bubbles of the next degree start there.</summary>
    public static int CountOf(int degree) => (degree + 1) * (degree + 2) / 2;

    /// <summary>The functions up to a degree at the points of a rule.</summary>
    public static TriangleBasis[] At((PointYZ Point, double Weight)[] rule, int degree)
    {
        var shapes = new TriangleBasis[rule.Length];
        for (int q = 0; q < rule.Length; q++)
            shapes[q] = new(rule[q].Point, rule[q].Weight, degree);
        return shapes;
    }

    /// <summary>
    /// A rule that is exact for polynomials of this degree in ξ and η. Above degree 5 it is a product of two Gauss
    /// rules on a square that is collapsed into the triangle by ξ = s, η = (1 − s)·t. The Jacobian 1 − s of that map
    /// costs one degree.
    /// </summary>
    public static TriangleBasis[] QuadratureOfDegree(int degree, int degreeOfFunctions = 3)
    {
        if (degree <= RadonDegree)
            return At(TriangleQuadrature.Degree5, degreeOfFunctions);
        var rule = GaussRule.OnUnitInterval((degree + 3) / 2);
        return
        [
            .. from s in rule
               from t in rule
               select new TriangleBasis((s.At, (1 - s.At) * t.At), (1 - s.At) * s.Weight * t.Weight, degreeOfFunctions),
        ];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Interpolate(ReadOnlySpan<double> coefficients)
    {
        var values = Values.AsSpan(0, coefficients.Length);
        double sum = 0;
        for (int i = 0; i < coefficients.Length; i++)
            sum += values[i] * coefficients[i];
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MappedPoint MappedBy(in CurvedTriangle element)
    {
        var (alongXi, alongEta) = element.Tangents(NaturalCoordinates);
        double jacobian = alongXi.Cross(alongEta), inverse = 1 / jacobian;
        var position = element.At(NaturalCoordinates);
        return new(position, Weight * jacobian, -inverse * alongEta.Left, inverse * alongXi.Left);
    }

    /// <summary>Each bubble is a function of the degree before, times a linear one.</summary>
    private void AddBubbles(int degree, ReadOnlySpan<double> l, ReadOnlySpan<PointYZ> dl)
    {
        // The functions of the middle nodes have a factor of 4, which the bubbles do not take over.
        int first = CountOf(degree - 1), before = CountOf(degree - 2);
        double scale = degree == 3 ? 0.25 : 1;
        for (int i = 0; i < 3; i++)
            Multiply(before + i, first + i, scale * (l[i] - l[(i + 1) % 3]), scale * (dl[i] - dl[(i + 1) % 3]));
        for (int i = 3; i < degree; i++)
            Multiply(before + i, first + i, l[0] - l[1], dl[0] - dl[1]);
        if (degree == 3)
            Multiply(FirstMidside, first + degree, scale * l[2], scale * dl[2]);
        else
            Multiply(first - 1, first + degree, l[1] - l[2], dl[1] - dl[2]);
    }

    private void Multiply(int function, int product, double factor, PointYZ derivativesOfFactor)
    {
        Values[product] = factor * Values[function];
        Derivatives[product] = factor * Derivatives[function] + Values[function] * derivativesOfFactor;
    }
}
