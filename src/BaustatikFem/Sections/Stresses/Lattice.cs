using static BaustatikFem.Meshing.SectionMesh;

namespace BaustatikFem;

/// <summary>
/// The evenly spaced points of an element at which its stresses are kept. Cubic elements have quadratic stresses, and
/// need only their six nodes. Higher degrees get 15 points, which are the nodes of four smaller six-node triangles.
/// </summary>
internal sealed class Lattice
{
    /// <summary>After the nodes come two points on each side, in its direction, and one inside per corner.</summary>
    public const int FirstOnSides = 6, FirstInside = 12;

    /// <summary>
    /// In the tip of a cusp the Jacobian vanishes, so the stress is taken this share of the way toward the centroid.
    /// </summary>
    private const double ShareTowardCentroid = 0.3;

    private const int Quarters = 4;

    /// <summary>Made when first needed. Two threads at once make equal ones.</summary>
    private static readonly Lattice?[] ByDegree = new Lattice?[ElementSpace.HighestDegree + 1];

    /// <summary>The natural coordinates of the points, in quarters.</summary>
    private static readonly (int Xi, int Eta)[] Places =
    [
        (0, 0), (4, 0), (0, 4), (2, 0), (2, 2), (0, 2),
        (1, 0), (3, 0), (3, 1), (1, 3), (0, 3), (0, 1),
        (1, 1), (2, 1), (1, 2),
    ];

    private Lattice(int degree)
    {
        IsDivided = degree > 3;
        Triangles = IsDivided
            ? [0, 3, 5, 6, 12, 11, 1, 4, 3, 8, 13, 7, 2, 5, 4, 10, 14, 9, 3, 4, 5, 13, 14, 12]
            : [0, 1, 2, 3, 4, 5];
        PointYZ centroid = (1.0 / 3, 1.0 / 3);
        Shapes = Array.ConvertAll(
            IsDivided ? Places : Places[..NodesPerElement],
            place => new TriangleBasis(new PointYZ(place.Xi, place.Eta) / Quarters, degree: degree));
        ShapesFurtherIn = Array.ConvertAll(Shapes, shape => new TriangleBasis(
            shape.NaturalCoordinates + ShareTowardCentroid * (centroid - shape.NaturalCoordinates), degree: degree));
    }

    /// <summary>True for 15 points.</summary>
    public bool IsDivided { get; }

    public int Count => Shapes.Length;

    /// <summary>The shape functions at each point.</summary>
    public TriangleBasis[] Shapes { get; }

    /// <summary>The same a little further inside, for where an element is pinched.</summary>
    public TriangleBasis[] ShapesFurtherIn { get; }

    /// <summary>Six points for each of the smaller triangles. The first three start at the element's corners.</summary>
    public int[] Triangles { get; }

    public int TriangleCount => Triangles.Length / NodesPerElement;

    public static Lattice For(int degree) => ByDegree[degree] ??= new(degree);

    /// <summary>The natural coordinates in the element of a point in one of the smaller triangles.</summary>
    public PointYZ InElement(int triangle, PointYZ natural)
    {
        PointYZ Corner(int i) => Shapes[Triangles[NodesPerElement * triangle + i]].NaturalCoordinates;
        return Corner(0) + natural.Y * (Corner(1) - Corner(0)) + natural.Z * (Corner(2) - Corner(0));
    }

    /// <summary>
    /// Lagrange's polynomials of the points. With n steps to a side, the point whose area coordinates are (i, j, k) / n
    /// has the product of the binomial coefficients of n·L0 over i, n·L1 over j and n·L2 over k.
    /// </summary>
    public void Weights(PointYZ natural, Span<double> weights)
    {
        int steps = IsDivided ? Quarters : 2;
        Span<double> l0 = stackalloc double[Quarters + 1], l1 = stackalloc double[Quarters + 1];
        Span<double> l2 = stackalloc double[Quarters + 1];
        Binomials(steps * (1 - natural.Y - natural.Z), l0);
        Binomials(steps * natural.Y, l1);
        Binomials(steps * natural.Z, l2);
        for (int point = 0; point < Count; point++)
        {
            var (j, k) = (Places[point].Xi * steps / Quarters, Places[point].Eta * steps / Quarters);
            weights[point] = l0[steps - j - k] * l1[j] * l2[k];
        }
    }

    private static void Binomials(double upper, Span<double> byLower)
    {
        byLower[0] = 1;
        for (int i = 1; i < byLower.Length; i++)
            byLower[i] = byLower[i - 1] * (upper - i + 1) / i;
    }
}
