using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using BaustatikFem.Meshing;
using BaustatikFem.Sparse;

namespace BaustatikFem;

/// <summary>The solution of the four <see cref="ShearProblems"/> on one mesh: one matrix, one factorization.</summary>
internal sealed class ShearSolution
{
    /// <summary>Torsion and both flexures are solved first, since the load of the warping shear needs ω.</summary>
    private const int SolvedFirst = ShearVectors.Warping;

    private readonly Vector256<double>[] fields;

    public ShearSolution(
        ElementSpace space, MaterialWeights weights, SymbolicFactor symbolic, CancellationToken cancellation)
    {
        Space = space;
        Problems = new(Mesh, weights);
        var columns = new double[ShearVectors.Count * space.Size];
        var matrix = Assemble(symbolic.Pattern, columns, cancellation);
        using var factor = Laplacian.Factorize(symbolic, matrix, cancellation);
        factor.Solve(columns.AsSpan(0, SolvedFirst * space.Size), SolvedFirst);

        Warping = columns[..space.Size];
        fields = new Vector256<double>[space.Size];
        if (Mesh.PartStarts.Length == 1)
        {
            var warpingLoads = columns.AsSpan(ShearVectors.Warping * space.Size);
            ShearCentre = ReferToShearCentre(warpingLoads, cancellation);
            for (int i = 0; i < space.Size; i++)
                WarpingConstant -= warpingLoads[i] * Warping[i];
            for (int node = 0; node < Mesh.Nodes.Length; node++)
                WarpingThirdMoment -= warpingLoads[node] * (Mesh.Nodes[node] - Problems.Centroid).LengthSquared;
            factor.Solve(warpingLoads);
        }

        for (int i = 0, n = space.Size; i < n; i++)
        {
            fields[i] = ShearVectors.Lanes(
                columns[ShearVectors.Torsion * n + i],
                columns[ShearVectors.FlexureY * n + i],
                columns[ShearVectors.FlexureZ * n + i],
                columns[ShearVectors.Warping * n + i]);
        }
    }

    public ElementSpace Space { get; }

    public SectionMesh Mesh => Space.Mesh;

    public ShearProblems Problems { get; }

    /// <summary>ω about the shear centre, with ∫e·ω dA = 0.</summary>
    public double[] Warping { get; }

    public PointYZ ShearCentre { get; }

    /// <summary>∫e·ω² dA.</summary>
    public double WarpingConstant { get; }

    /// <summary>∫e·ω·(y² + z²) dA.</summary>
    public double WarpingThirdMoment { get; }

    /// <summary>The coefficients of an element's shape functions in the four fields u.</summary>
    public void Gather(int element, Span<Vector256<double>> coefficients)
    {
        var own = Space.UnknownsOf(element);
        for (int i = 0; i < own.Length; i++)
            coefficients[i] = ElementSpace.Sign(own, i) * fields[own[i]];
    }

    /// <summary>τ / g = ∇u − d.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ShearVectors Strain(TriangleBasis shape, in MappedPoint point, ReadOnlySpan<Vector256<double>> coefficients)
    {
        var (xi, eta) = (Vector256<double>.Zero, Vector256<double>.Zero);
        var derivatives = shape.Derivatives.AsSpan(0, coefficients.Length);
        for (int i = 0; i < coefficients.Length; i++)
        {
            xi += derivatives[i].Y * coefficients[i];
            eta += derivatives[i].Z * coefficients[i];
        }

        return new ShearVectors(point.Xi.Y * xi + point.Eta.Y * eta, point.Xi.Z * xi + point.Eta.Z * eta)
            - Problems.Offset(point.Position);
    }

    private SymmetricMatrix Assemble(SparsePattern pattern, double[] columns, CancellationToken cancellation)
    {
        SymmetricMatrix matrix = new(pattern);
        Span<MappedPoint> points = stackalloc MappedPoint[MappedPoint.PerElement];
        Span<Vector256<double>> loads = stackalloc Vector256<double>[Space.PerElement];
        for (int element = 0, n = Space.Size; element < Mesh.ElementCount; element++)
        {
            cancellation.ThrowIfCancellationRequested();
            var (e, g) = Problems.Weights[Mesh.Facts[element].Material];
            MappedPoint.Of(Mesh, element, points);
            Space.AddLaplacian(matrix, element, points, g);

            loads.Clear();
            for (int q = 0; q < points.Length; q++)
            {
                var position = points[q].Position;
                var flux = g * Problems.Offset(position);
                var source = e * Problems.Source(position, omega: 0);
                ShearProblems.AddLoads(TriangleBasis.Quadrature[q], points[q], flux, source, first: 0, loads);
            }

            var own = Space.UnknownsOf(element);
            for (int i = 0; i < own.Length; i++)
            {
                var load = ElementSpace.Sign(own, i) * loads[i];
                columns[ShearVectors.Torsion * n + own[i]] += load[ShearVectors.Torsion];
                columns[ShearVectors.FlexureY * n + own[i]] += load[ShearVectors.FlexureY];
                columns[ShearVectors.FlexureZ * n + own[i]] += load[ShearVectors.FlexureZ];
            }
        }

        // u is free to shift in each part. As the loads are in balance, a spring on one node holds it at zero exactly.
        foreach (int element in Mesh.PartStarts)
            matrix.AddDiagonal(Mesh.NodesOf(element)[0], matrix.Diagonal(Mesh.NodesOf(element)[0]));
        return matrix;
    }

    /// <summary>
    /// Trefftz's centre is the pole about which ω causes no normal force and no moment. Moving the pole to (ys, zs)
    /// adds ys·z − zs·y to ω, so the linear part of ω is taken out. What is left loads the warping shear: −∫e·ω·N dA.
    /// </summary>
    private PointYZ ReferToShearCentre(Span<double> warpingLoads, CancellationToken cancellation)
    {
        // 1, y and z are fields of the space too, with their values at the nodes as coefficients.
        var weighted = IntegrateWarpingAndLinearFields(cancellation);
        var (sum, moments) = (0.0, default(PointYZ));
        for (int node = 0; node < Mesh.Nodes.Length; node++)
        {
            var (ofWarping, position) = (weighted[node].ToScalar(), Mesh.Nodes[node]);
            sum += ofWarping;
            moments += ofWarping * (position - Problems.Centroid);
        }

        var (mean, slope) = (sum / Problems.Area, Problems.Slope(moments));
        for (int node = 0; node < Mesh.Nodes.Length; node++)
            Warping[node] -= mean + slope.Dot(Mesh.Nodes[node] - Problems.Centroid);
        for (int i = 0; i < warpingLoads.Length; i++)
            warpingLoads[i] = Vector256.Dot(weighted[i], Vector256.Create(-1, mean, slope.Y, slope.Z));
        return Problems.Centroid + slope.Left;
    }

    /// <summary>
    /// ∫e·(ω, 1, y, z)·N dA for each unknown's shape function N. To save memory, the result is stored in the array of
    /// the fields, which is not in use yet.
    /// </summary>
    private Vector256<double>[] IntegrateWarpingAndLinearFields(CancellationToken cancellation)
    {
        Span<MappedPoint> points = stackalloc MappedPoint[MappedPoint.PerElement];
        Span<double> omega = stackalloc double[Space.PerElement];
        Span<Vector256<double>> sums = stackalloc Vector256<double>[Space.PerElement];
        for (int element = 0; element < Mesh.ElementCount; element++)
        {
            cancellation.ThrowIfCancellationRequested();
            MappedPoint.Of(Mesh, element, points);
            Space.Gather(element, Warping, omega);
            sums.Clear();
            for (int q = 0; q < points.Length; q++)
            {
                var (y, z) = points[q].Position - Problems.Centroid;
                var share = points[q].Area * Vector256.Create(TriangleBasis.Quadrature[q].Interpolate(omega), 1, y, z);
                var values = TriangleBasis.Quadrature[q].Values.AsSpan(0, sums.Length);
                for (int i = 0; i < sums.Length; i++)
                    sums[i] += values[i] * share;
            }

            double e = Problems.Weights.Bending[Mesh.Facts[element].Material];
            var own = Space.UnknownsOf(element);
            for (int i = 0; i < own.Length; i++)
                fields[own[i]] += ElementSpace.Sign(own, i) * e * sums[i];
        }

        return fields;
    }
}
