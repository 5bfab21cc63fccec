using BaustatikFem.Sparse;

namespace BaustatikFem;

/// <summary>
/// The equations of a prism that buckles in a sine wave: u = U·cos kx along it, and (v, w) = (V, W)·sin kx across.
/// The strains are εx = −k·U, εy = V,y, εz = W,z, γyz = V,z + W,y, γxy = U,y + k·V and γxz = U,z + k·W, so the
/// stiffness is K0 + k·K1 + k²·K2. The geometric stiffness is k²·G, with G from ∫−σ·(U² + V² + W²) dA.
/// Lengths are in the mesh's units. Unknown 3·i is U of the scalar unknown i, and the next two are V and W.
/// </summary>
internal sealed class PrismEquations
{
    public const int Components = 3;

    /// <summary>
    /// The diagonal is raised by this share. That keeps the matrix definite for long waves, where round-off swamps the
    /// stiffness of the beam's motions. No factor is taken from this matrix, only shapes and bounds.
    /// </summary>
    private const double Stabiliser = 1e-14;

    private readonly PrismSection section;
    private readonly SymmetricMatrix combined;
    private readonly ElementIntegrals integrals;
    private readonly CancellationToken cancellation;

    /// <summary>For each element, where each entry of its matrix lies among the values of a global one.</summary>
    private readonly int[] positions;

    public PrismEquations(PrismSection section, ElementSpace scalar, CancellationToken cancellation)
    {
        (this.section, this.cancellation) = (section, cancellation);
        Space = new(scalar, Components);
        Symbolic = Space.Analyse(cancellation);
        positions = FindPositions();
        integrals = new(Space, cancellation);
        (K0, K1, K2, combined) = (new(Space.Pattern), new(Space.Pattern), new(Space.Pattern), new(Space.Pattern));
        for (int element = 0; element < scalar.Mesh.ElementCount; element++)
            AddStiffness(element);
    }

    public FieldSpace Space { get; }

    public SymbolicFactor Symbolic { get; }

    /// <summary>Couples U with U, and (V, W) with (V, W).</summary>
    public SymmetricMatrix K0 { get; }

    /// <summary>Couples U with (V, W).</summary>
    public SymmetricMatrix K1 { get; }

    /// <summary>Couples each component with itself.</summary>
    public SymmetricMatrix K2 { get; }

    /// <summary>K(k)/k² − λ·G. The next call overwrites it.</summary>
    public SymmetricMatrix Combined(double k, double factor, SymmetricMatrix geometric)
    {
        K2.Values.CopyTo(combined.Values, 0);
        DenseVectors.AddMultiple(combined.Values, 1 / k, K1.Values);
        DenseVectors.AddMultiple(combined.Values, 1 / (k * k), K0.Values);
        if (factor != 0)
            DenseVectors.AddMultiple(combined.Values, -factor, geometric.Values);
        return combined;
    }

    /// <summary>Factorises K(k)/k² − λ·G. Null if it is not positive definite, so that a mode lies below λ.</summary>
    public CholeskyFactor? TryFactorise(double k, double factor, SymmetricMatrix geometric)
    {
        var matrix = Combined(k, factor, geometric);
        for (int unknown = 0; unknown < matrix.Size; unknown++)
            matrix.AddDiagonal(unknown, Stabiliser * matrix.Diagonal(unknown));
        try
        {
            return CholeskyFactor.Factorize(Symbolic, matrix, cancellation);
        }
        catch (PivotException)
        {
            return null;
        }
    }

    /// <summary>G for a set of forces.</summary>
    public SymmetricMatrix Geometric(SectionForces forces)
    {
        var compression = section.CompressionUnder(forces, cancellation);
        var mesh = Space.Scalar.Mesh;
        var stresses = new double[mesh.ElementCount, integrals.PointCount];
        double WeightOf(int element) => section.Geometry.Weights[mesh.Facts[element].Material];
        double excess = forces.NormalForce / (mesh.Frame.Unit * mesh.Frame.Unit), area = 0;
        for (int element = 0; element < mesh.ElementCount; element++)
        {
            for (int point = 0; point < integrals.PointCount; point++)
            {
                var local = mesh.Frame.ToLocal(integrals.PositionOf(element, point));
                stresses[element, point] = compression(local, mesh.Facts[element].Material);
                excess += stresses[element, point] * integrals.AreaOf(element, point);
                area += WeightOf(element) * integrals.AreaOf(element, point);
            }
        }

        // The elements miss the arcs slightly, so a moment would leave a tiny normal force. A long wave is far more
        // sensitive to that than to the moment, so the stresses are made to add up to exactly N.
        SymmetricMatrix matrix = new(Space.Pattern);
        AddMass(
            matrix, 0, Components, (element, point) => stresses[element, point] - WeightOf(element) * excess / area);
        return matrix;
    }

    /// <summary>
    /// ∫E·U² dA in the axial unknowns, and ∫E·ψ·(V² + W²) dA in the others, where −Δψ = 1 with ψ = 0 on all free edges.
    /// Across a wall the mean of ψ is t²/12. So the second integral, times k², is the part of the first that is only
    /// the bending of the walls as plates, and the rest is warping.
    /// </summary>
    public SymmetricMatrix Warping()
    {
        var mesh = Space.Scalar.Mesh;
        double[] psi = integrals.SolvePoisson(cancellation);
        double ModulusOf(int element) => section.Materials[mesh.Facts[element].Material].E;
        SymmetricMatrix matrix = new(Space.Pattern);
        AddMass(matrix, 0, 1, (element, _) => ModulusOf(element));
        AddMass(matrix, 1, Components, (element, point) =>
            ModulusOf(element) * psi[element * integrals.PointCount + point]);
        return matrix;
    }

    /// <summary>Adds ∫weight·Ni·Nj dA to a range of components. The weight is given by element and point.</summary>
    private void AddMass(SymmetricMatrix matrix, int firstComponent, int endComponent, Func<int, int, double> weight)
    {
        int count = Space.Scalar.PerElement, size = Space.PerElement;
        double[] weights = new double[integrals.PointCount], mass = new double[count * count];
        for (int element = 0; element < Space.Scalar.Mesh.ElementCount; element++)
        {
            for (int point = 0; point < weights.Length; point++)
                weights[point] = weight(element, point);
            integrals.WeightedMass(element, weights, mass);
            var at = positions.AsSpan(element * size * size, size * size);
            for (int i = 0; i < count; i++)
            {
                for (int j = 0; j < count; j++)
                {
                    for (int c = firstComponent; c < endComponent; c++)
                        matrix.Values[at[(Components * i + c) * size + Components * j + c]] += mass[i * count + j];
                }
            }
        }
    }

    private void AddStiffness(int element)
    {
        cancellation.ThrowIfCancellationRequested();
        var (_, lambda, mu, g) = section.Materials[Space.Scalar.Mesh.Facts[element].Material];
        int count = Space.Scalar.PerElement, size = Space.PerElement;
        double normal = lambda + 2 * mu;
        double[] k0 = K0.Values, k1 = K1.Values, k2 = K2.Values;
        var at = positions.AsSpan(element * size * size, size * size);
        var products = integrals.ProductsOf(element);
        for (int i = 0; i < count; i++)
        {
            for (int j = 0; j < count; j++)
            {
                // The letters name the derivatives of Ni and Nj: ny is ∫Ni·Nj,y dA.
                int n = Components * (i * size + j), y = n + size, z = y + size;
                double nn = products[n], ny = products[n + 1], nz = products[n + 2];
                double yn = products[y], yy = products[y + 1], yz = products[y + 2];
                double zn = products[z], zy = products[z + 1], zz = products[z + 2];
                k0[at[n]] += g * (yy + zz);
                k0[at[y + 1]] += normal * yy + mu * zz;
                k0[at[y + 2]] += lambda * yz + mu * zy;
                k0[at[z + 1]] += lambda * zy + mu * yz;
                k0[at[z + 2]] += normal * zz + mu * yy;
                k1[at[n + 1]] += g * yn - lambda * ny;
                k1[at[n + 2]] += g * zn - lambda * nz;
                k1[at[y]] += g * ny - lambda * yn;
                k1[at[z]] += g * nz - lambda * zn;
                k2[at[n]] += normal * nn;
                k2[at[y + 1]] += g * nn;
                k2[at[z + 2]] += g * nn;
            }
        }
    }

    private int[] FindPositions()
    {
        var (pattern, size) = (Space.Pattern, Space.PerElement);
        var found = new int[Space.Scalar.Mesh.ElementCount * size * size];
        var positionOfColumn = new int[Space.Size];
        var (starts, columns) = (pattern.Rows.Starts, pattern.Rows.Items);
        for (int row = 0; row < Space.Size; row++)
        {
            for (int entry = starts[row]; entry < starts[row + 1]; entry++)
                positionOfColumn[columns[entry]] = entry;
            foreach (int element in pattern.ElementsAt[row])
            {
                var unknowns = Space.UnknownsOf(element);
                var target = found.AsSpan((element * size + unknowns.IndexOf(row)) * size, size);
                for (int j = 0; j < size; j++)
                    target[j] = positionOfColumn[unknowns[j]];
            }
        }

        return found;
    }
}
