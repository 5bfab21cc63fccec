using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using BaustatikFem.Meshing;

namespace BaustatikFem;

/// <summary>
/// Four problems of one form. With e = E/Eref and g = G/Gref, find u such that τ = g·(∇u − d) obeys div τ = −e·s inside
/// and τ·n = 0 on free edges. In weak form: ∫g·∇u·∇v dA = ∫(g·d·∇v + e·s·v) dA for all v.
/// <code>
/// torsion, G·θ′ = 1   d = (z, −y)                                        s = 0
/// flexure, V = 1      d = κ·(a·(y² − z²)/2 + b·yz, a·yz + b·(z² − y²)/2)   s = a·y + b·z
/// warping, Tw = Iw    d = 0                                              s = −ω
/// </code>
/// In flexure e·s = ∂σ/∂x, whose first moments are (Vy, Vz), and d is the lateral strain: κ = ν / 2(1 + ν).
/// y and z are measured from the centroid of the mesh, so that the loads are in balance to round-off.
/// </summary>
internal sealed class ShearProblems
{
    private static readonly Vector256<double> Twist = ShearVectors.Lanes(torsion: 1);
    private readonly Vector256<double> a, b, strainA, strainB;

    public ShearProblems(SectionMesh mesh, MaterialWeights weights)
    {
        Weights = weights;
        Span<MappedPoint> points = stackalloc MappedPoint[MappedPoint.PerElement];
        var (first, second) = (Vector256<double>.Zero, Vector256<double>.Zero);
        for (int element = 0; element < mesh.ElementCount; element++)
        {
            MappedPoint.Of(mesh, element, points);
            double e = weights.Bending[mesh.Facts[element].Material];
            foreach (ref readonly var point in points)
            {
                var (y, z) = point.Position;
                first += e * point.Area * Vector256.Create(1, y, z, 0);
                second += e * point.Area * Vector256.Create(y * y, y * z, z * z, 0);
            }
        }

        (Area, double sumY, double sumZ) = (first[0], first[1], first[2]);
        var (sumYY, sumYZ, sumZZ) = (second[0], second[1], second[2]);
        Centroid = new PointYZ(sumY, sumZ) / Area;

        // Steiner's theorem moves the second moments to the centroid.
        double yy = sumYY - sumY * Centroid.Y, yz = sumYZ - sumY * Centroid.Z, zz = sumZZ - sumZ * Centroid.Z;
        PolarRadius = Math.Sqrt((yy + zz) / Area);
        if (mesh.PartStarts.Length > 1)
            return;

        // (a, b) solves a·yy + b·yz = Vy and a·yz + b·zz = Vz.
        double determinant = yy * zz - yz * yz;
        a = ShearVectors.Lanes(flexureY: zz, flexureZ: -yz) / determinant;
        b = ShearVectors.Lanes(flexureY: -yz, flexureZ: yy) / determinant;
        double kappa = weights.PoissonRatio / (2 * (1 + weights.PoissonRatio));
        (strainA, strainB) = (kappa * a, kappa * b);
    }

    public MaterialWeights Weights { get; }

    public double Area { get; }

    public PointYZ Centroid { get; }

    public double PolarRadius { get; }

    /// <summary>The slope of the linear field whose first moments are given.</summary>
    public PointYZ Slope(PointYZ moments) =>
        new ShearVectors(a, b).Combined(ShearVectors.Lanes(flexureY: moments.Y, flexureZ: moments.Z));

    /// <summary>d at a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ShearVectors Offset(PointYZ position)
    {
        var (y, z) = position - Centroid;
        double product = y * z, difference = (y * y - z * z) / 2;
        return new(
            z * Twist + difference * strainA + product * strainB, product * strainA - difference * strainB - y * Twist);
    }

    /// <summary>s at a position where the warping function is ω.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> Source(PointYZ position, double omega) =>
        ((position.Y - Centroid.Y) * a + (position.Z - Centroid.Z) * b).WithElement(ShearVectors.Warping, -omega);

    /// <summary>
    /// Adds one quadrature point's share of ∫(flux·∇N + source·N) dA, for the functions from <paramref name="first"/>
    /// on.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddLoads(
        TriangleBasis shape,
        in MappedPoint point,
        ShearVectors flux,
        Vector256<double> source,
        int first,
        Span<Vector256<double>> loads)
    {
        Vector256<double> xi = point.Area * flux.Dot(point.Xi), eta = point.Area * flux.Dot(point.Eta);
        Vector256<double> value = point.Area * source;
        var derivatives = shape.Derivatives.AsSpan(first, loads.Length);
        var values = shape.Values.AsSpan(first, loads.Length);
        for (int i = 0; i < loads.Length; i++)
            loads[i] += derivatives[i].Y * xi + derivatives[i].Z * eta + values[i] * value;
    }
}
