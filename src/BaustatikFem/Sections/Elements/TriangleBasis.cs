using System.Runtime.CompilerServices;
using BaustatikFem.Meshing;

namespace BaustatikFem;

/// <summary>
/// The shape functions of a triangle, evaluated at one point. With the area coordinates L0, L1 and L2, the first six
/// are the quadratic functions of the nodes: Li·(2·Li − 1) at a corner and 4·Li·Lj in the middle of a side. Four
/// hierarchical bubble functions make them cubic: Li·Lj·(Li − Lj) on each side, and L0·L1·L2 inside. Five more
/// make them quartic: Li·Lj·(Li − Lj)² on each side, and L0·L1·L2 times L0 − L1 and L1 − L2 inside.
/// </summary>
internal sealed class TriangleBasis
{
    public const int QuadraticCount = 6, CubicCount = 10, QuarticCount = 15;

    /// <summary>Where each kind of function starts. The three of the corners come first.</summary>
    public const int FirstMidside = 3, FirstSideBubble = 6, InnerBubble = 9;

    /// <summary>Where the quartic functions of the sides start, and those of the inside.</summary>
    public const int FirstQuarticSide = 10, FirstQuarticInner = 13;

    private const int RadonDegree = 5;

    public TriangleBasis(PointYZ naturalCoordinates, double weight = 0, bool isQuartic = false)
    {
        int count = isQuartic ? QuarticCount : CubicCount;
        (Values, Derivatives) = (new double[count], new PointYZ[count]);
        (NaturalCoordinates, Weight) = (naturalCoordinates, weight);
        var (xi, eta) = naturalCoordinates;
        double[] l = [1 - xi - eta, xi, eta];
        PointYZ[] dl = [(-1, -1), (1, 0), (0, 1)];
        for (int i = 0; i < 3; i++)
        {
            int j = (i + 1) % 3, k = (i + 2) % 3;
            Values[i] = l[i] * (2 * l[i] - 1);
            Derivatives[i] = (4 * l[i] - 1) * dl[i];
            Values[FirstMidside + i] = 4 * l[i] * l[j];
            Derivatives[FirstMidside + i] = 4 * (l[j] * dl[i] + l[i] * dl[j]);
            Values[FirstSideBubble + i] = l[i] * l[j] * (l[i] - l[j]);
            Derivatives[FirstSideBubble + i] = l[j] * (2 * l[i] - l[j]) * dl[i] + l[i] * (l[i] - 2 * l[j]) * dl[j];
            Derivatives[InnerBubble] += l[j] * l[k] * dl[i];
        }

        Values[InnerBubble] = l[0] * l[1] * l[2];
        for (int i = 0; isQuartic && i < 3; i++)
        {
            int j = (i + 1) % 3;
            MultiplyByDifference(FirstSideBubble + i, FirstQuarticSide + i, l[i] - l[j], dl[i] - dl[j]);
            if (i < 2)
                MultiplyByDifference(InnerBubble, FirstQuarticInner + i, l[i] - l[j], dl[i] - dl[j]);
        }
    }

    /// <summary>Radon's seven points, exact to degree 5. The weights add up to the reference area of ½.</summary>
    public static TriangleBasis[] Quadrature { get; } =
    [
        new((1.0 / 3, 1.0 / 3), 9.0 / 80),
        .. SymmetricPoints((6 - Math.Sqrt(15)) / 21, (155 - Math.Sqrt(15)) / 2400),
        .. SymmetricPoints((6 + Math.Sqrt(15)) / 21, (155 + Math.Sqrt(15)) / 2400),
    ];

    public static TriangleBasis[] AtNodes { get; } =
        [new((0, 0)), new((1, 0)), new((0, 1)), new((0.5, 0)), new((0.5, 0.5)), new((0, 0.5))];

    /// <summary>(ξ, η) in the reference triangle.</summary>
    public PointYZ NaturalCoordinates { get; }

    /// <summary>The weight of a quadrature point; otherwise 0.</summary>
    public double Weight { get; }

    public double[] Values { get; }

    /// <summary>(∂/∂ξ, ∂/∂η) of each function.</summary>
    public PointYZ[] Derivatives { get; }

    /// <summary>
    /// A rule that is exact for polynomials of this degree in ξ and η. Above degree 5 it is a product of two Gauss
    /// rules on a square that is collapsed into the triangle by ξ = s, η = (1 − s)·t. The Jacobian 1 − s of that map
    /// costs one degree.
    /// </summary>
    public static TriangleBasis[] QuadratureOfDegree(int degree, bool isQuartic = false)
    {
        if (degree <= RadonDegree && !isQuartic)
            return Quadrature;
        var rule = GaussRule.OnUnitInterval((degree + 3) / 2);
        return
        [
            .. from s in rule
               from t in rule
               select new TriangleBasis((s.At, (1 - s.At) * t.At), (1 - s.At) * s.Weight * t.Weight, isQuartic),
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

    public MappedPoint MappedBy(in CurvedTriangle element)
    {
        var (alongXi, alongEta) = element.Tangents(NaturalCoordinates);
        double jacobian = alongXi.Cross(alongEta), inverse = 1 / jacobian;
        var position = element.At(NaturalCoordinates);
        return new(position, Weight * jacobian, -inverse * alongEta.Left, inverse * alongXi.Left);
    }

    /// <summary>Makes a quartic function from a cubic one and a difference of area coordinates.</summary>
    private void MultiplyByDifference(int cubic, int quartic, double difference, PointYZ derivatives)
    {
        Values[quartic] = difference * Values[cubic];
        Derivatives[quartic] = difference * Derivatives[cubic] + Values[cubic] * derivatives;
    }

    /// <summary>The three points whose area coordinates are a, a and 1 − 2a in some order.</summary>
    private static TriangleBasis[] SymmetricPoints(double a, double weight) =>
        [new((a, a), weight), new((1 - 2 * a, a), weight), new((a, 1 - 2 * a), weight)];
}
