using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using BaustatikFem.Meshing;
using BaustatikFem.Sparse;

namespace BaustatikFem;

/// <summary>The solution of the four <see cref="ShearProblems"/> on one mesh: one matrix, one factorization.</summary>
internal sealed class ShearSolution
{
    /// <summary>With fewer unknowns, waking a thread for the ordering takes longer than it saves.</summary>
    private const int FewestInParallel = 2000;

    private readonly Vector256<double>[] fields;

    /// <summary><paramref name="order"/> gives the order of elimination. It may run on another thread.</summary>
    public ShearSolution(
        ElementSpace space, MaterialWeights weights, Func<int[]> order, CancellationToken cancellation)
    {
        (Space, Rule) = (space, ShearElement.Of(space.Degree).Rule);
        Problems = new(Mesh, weights);

        // Torsion and both flexures are solved first, since the load of the warping shear needs ω.
        fields = new Vector256<double>[space.Size];
        using var factor = Factorize(order, cancellation);
        factor.Solve(fields, fields);
        Warping = new double[space.Size];
        for (int i = 0; i < Warping.Length; i++)
            Warping[i] = fields[i][ShearVectors.Torsion];
        if (Mesh.PartStarts.Length > 1)
            return;

        var warpingLoads = new double[space.Size];
        ShearCentre = ReferToShearCentre(warpingLoads, cancellation);
        for (int i = 0; i < space.Size; i++)
            WarpingConstant -= warpingLoads[i] * Warping[i];
        factor.Solve(warpingLoads);
        for (int i = 0; i < space.Size; i++)
            fields[i] = fields[i].WithElement(ShearVectors.Warping, warpingLoads[i]);
    }

    public ElementSpace Space { get; }

    public SectionMesh Mesh => Space.Mesh;

    /// <summary>The quadrature points.</summary>
    public TriangleBasis[] Rule { get; }

    public ShearProblems Problems { get; }

    /// <summary>ω about the shear centre, with ∫e·ω dA = 0.</summary>
    public double[] Warping { get; }

    public PointYZ ShearCentre { get; }

    /// <summary>∫e·ω² dA.</summary>
    public double WarpingConstant { get; }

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

    /// <summary>Also leaves the loads in the array of the fields.</summary>
    private CholeskyFactor Factorize(Func<int[]> order, CancellationToken cancellation)
    {
        using ElementMatrices matrix = new(Space.Pattern, Space.PerElement);
        SymbolicFactor Analyse() => SymbolicFactor.Analyse(Space.Pattern, order(), cancellation);
        ElementMatrices Assembled() => Assemble(matrix, cancellation);
        var (_, symbolic) =
            Space.Size < FewestInParallel ? (Assembled(), Analyse()) : Parallelism.Both(Assembled, Analyse);
        return Laplacian.Factorize(symbolic, matrix, cancellation);
    }

    private ElementMatrices Assemble(ElementMatrices matrix, CancellationToken cancellation)
    {
        Span<MappedPoint> points = stackalloc MappedPoint[Rule.Length];
        Span<double> entries = stackalloc double[ShearElement.Of(Space.Degree).Stiffness.Length];
        Span<Vector256<double>> loads = stackalloc Vector256<double>[Space.PerElement];
        for (int element = 0; element < Mesh.ElementCount; element++)
        {
            cancellation.ThrowIfCancellationRequested();
            var (e, g) = Problems.Weights[Mesh.Facts[element].Material];
            var own = Space.UnknownsOf(element);
            MappedPoint.Of(Mesh, element, Rule, points);
            Space.IntegrateLaplacian(element, points, g, entries);
            LaplacianAssembly.AddSpringsIfSliver(entries, own.Length, g);
            matrix.Set(element, own, entries);

            loads.Clear();
            for (int q = 0; q < points.Length; q++)
            {
                var position = points[q].Position;
                var flux = g * Problems.Offset(position);
                var source = e * Problems.Source(position, omega: 0);
                ShearProblems.AddLoads(Rule[q], points[q], flux, source, first: 0, loads);
            }

            for (int i = 0; i < own.Length; i++)
                fields[own[i]] += ElementSpace.Sign(own, i) * loads[i];
        }

        // u is free to shift in each part. As the loads are in balance, a spring on one node holds it at zero exactly.
        foreach (int element in Mesh.PartStarts)
            matrix.AddDiagonal(Mesh.NodesOf(element)[0], matrix.Diagonal[Mesh.NodesOf(element)[0]]);
        return matrix;
    }

    /// <summary>
    /// Trefftz's centre is the pole about which ω causes no normal force and no moment. Moving the pole to (ys, zs)
    /// adds ys·z − zs·y to ω, so the linear part of ω is taken out. What is left loads the warping shear: −∫e·ω·N dA.
    /// </summary>
    private PointYZ ReferToShearCentre(Span<double> warpingLoads, CancellationToken cancellation)
    {
        // 1, y and z are fields of the space too, with their values at the nodes as coefficients.
        using PooledValues memory = new((long)ShearVectors.Count * Space.Size);
        var weighted = memory.AsVectors(Space.Size);
        IntegrateWarpingAndLinearFields(weighted, cancellation);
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

    /// <summary>∫e·(ω, 1, y, z)·N dA for each unknown's shape function N.</summary>
    private void IntegrateWarpingAndLinearFields(Span<Vector256<double>> weighted, CancellationToken cancellation)
    {
        weighted.Clear();
        Span<MappedPoint> points = stackalloc MappedPoint[Rule.Length];
        Span<double> omega = stackalloc double[Space.PerElement];
        Span<Vector256<double>> sums = stackalloc Vector256<double>[Space.PerElement];
        for (int element = 0; element < Mesh.ElementCount; element++)
        {
            cancellation.ThrowIfCancellationRequested();
            MappedPoint.Of(Mesh, element, Rule, points);
            Space.Gather(element, Warping, omega);
            sums.Clear();
            for (int q = 0; q < points.Length; q++)
            {
                var (y, z) = points[q].Position - Problems.Centroid;
                var share = points[q].Area * Vector256.Create(Rule[q].Interpolate(omega), 1, y, z);
                var values = Rule[q].Values.AsSpan(0, sums.Length);
                for (int i = 0; i < sums.Length; i++)
                    sums[i] += values[i] * share;
            }

            double e = Problems.Weights.Bending[Mesh.Facts[element].Material];
            var own = Space.UnknownsOf(element);
            for (int i = 0; i < own.Length; i++)
                weighted[own[i]] += ElementSpace.Sign(own, i) * e * sums[i];
        }
    }
}
