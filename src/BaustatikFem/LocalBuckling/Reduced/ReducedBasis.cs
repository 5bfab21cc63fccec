using System.Runtime.Intrinsics;
using BaustatikFem.Meshing;
using BaustatikFem.Sparse.Eigen;
using static BaustatikFem.DenseVectors;

namespace BaustatikFem;

/// <summary>
/// A few shapes that stand for all unknowns of the mesh. Each is split into its axial part, which is the reduced
/// unknown 2·j, and its part in the plane, 2·j + 1, because their ratio changes with the wavelength. The first three
/// shapes of each separate part are the beam's motions: stretching with twist, and two bendings.
/// </summary>
internal sealed class ReducedBasis
{
    /// <summary>A part that is left with less than this share of its length adds only round-off.</summary>
    private const double LeastNewShare = 1e-11;

    private const int Lanes = Block.Width, Components = PrismEquations.Components;

    private readonly List<double[]> axial = [], inPlane = [];
    private readonly PrismEquations equations;
    private readonly CompactMatrix k0, k1, k2, geometric, warping;
    private readonly Vector256<double>[] block, product;
    private readonly int scalarSize;

    public ReducedBasis(PrismEquations equations, CompactMatrix geometric)
    {
        (this.equations, this.geometric, warping) = (equations, geometric, new(equations.Warping()));
        (k0, k1, k2) = (new(equations.K0), new(equations.K1), new(equations.K2));
        (block, product) = (new Vector256<double>[equations.Space.Size], new Vector256<double>[equations.Space.Size]);
        scalarSize = equations.Space.Scalar.Size;
        var mesh = equations.Space.Scalar.Mesh;
        Prism = new([.. Enumerable.Range(0, mesh.PartStarts.Length).SelectMany(part => AddBeamMotions(mesh, part))]);
        ProjectFrom(0);
    }

    /// <summary>The equations in this basis. They grow with it.</summary>
    public ReducedPrism Prism { get; }

    /// <summary>G in this basis.</summary>
    public DenseSymmetric Geometric { get; } = new();

    public void Add(IEnumerable<double[]> shapes)
    {
        int first = axial.Count;
        foreach (double[] shape in shapes)
        {
            double[] along = new double[scalarSize], across = new double[2 * scalarSize];
            for (int i = 0; i < scalarSize; i++)
                (along[i], across[2 * i], across[2 * i + 1]) = (shape[3 * i], shape[3 * i + 1], shape[3 * i + 2]);
            axial.Add(NewPartOf(along, axial));
            inPlane.Add(NewPartOf(across, inPlane));
        }

        ProjectFrom(first);
    }

    /// <summary>The unknowns of the mesh for reduced ones, which may date from when the basis was smaller.</summary>
    public double[] Expand(double[] reduced)
    {
        double[] along = new double[scalarSize], across = new double[2 * scalarSize];
        for (int j = 0; j < reduced.Length / 2; j++)
        {
            AddMultiple(along, reduced[2 * j], axial[j]);
            AddMultiple(across, reduced[2 * j + 1], inPlane[j]);
        }

        var shape = new double[Components * scalarSize];
        for (int i = 0; i < scalarSize; i++)
            (shape[3 * i], shape[3 * i + 1], shape[3 * i + 2]) = (along[i], across[2 * i], across[2 * i + 1]);
        return shape;
    }

    /// <summary>G of other forces in this basis.</summary>
    public DenseSymmetric GeometricOf(SectionForces forces)
    {
        DenseSymmetric reduced = new();
        Project(0, [(new(equations.Geometric(forces)), reduced)]);
        return reduced;
    }

    private static double[] NewPartOf(double[] vector, List<double[]> basis)
    {
        Normalise(vector);
        Orthogonalise(vector, basis);
        if (Normalise(vector) < LeastNewShare)
            Array.Clear(vector);
        return vector;
    }

    /// <summary>
    /// Adds the three shapes of a part, and returns for each the ratio between its two parts that leaves a bending
    /// without shear strain, over −k. They refer to the principal axes of the part's nodes, and so are orthogonal.
    /// </summary>
    private double[] AddBeamMotions(SectionMesh mesh, int part)
    {
        int end = part + 1 < mesh.PartStarts.Length ? mesh.PartStarts[part + 1] : mesh.ElementCount;
        const int PerElement = SectionMesh.NodesPerElement;
        int[] nodes = [.. mesh.Elements[(PerElement * mesh.PartStarts[part])..(PerElement * end)].Distinct()];
        PointYZ centre = default, doubledAngle = default;
        foreach (int node in nodes)
            centre += mesh.Nodes[node] / nodes.Length;
        foreach (int node in nodes)
            doubledAngle += (mesh.Nodes[node] - centre).Turned(mesh.Nodes[node] - centre);
        var axis = PointYZ.Polar(doubledAngle.Angle / 2);

        double AddShape(Func<PointYZ, (double Along, PointYZ Across)> motion)
        {
            double[] along = new double[scalarSize], across = new double[2 * scalarSize];
            foreach (int node in nodes)
                (along[node], (across[2 * node], across[2 * node + 1])) = motion(mesh.Nodes[node] - centre);
            axial.Add(along);
            inPlane.Add(across);
            return Normalise(along) / Normalise(across);
        }

        AddShape(r => (1, r.Left));
        return [0, AddShape(r => (r.Dot(axis), axis)), AddShape(r => (r.Dot(axis.Left), axis.Left))];
    }

    private void ProjectFrom(int first)
    {
        Project(
            first, [(k0, Prism.K0), (k1, Prism.K1), (k2, Prism.K2), (warping, Prism.Warping), (geometric, Geometric)]);
        Prism.ClearStrainsOfRigidMotions();
    }

    /// <summary>Fills in the rows of the shapes from <paramref name="first"/> on, four at a time.</summary>
    private void Project(int first, (CompactMatrix Full, DenseSymmetric Reduced)[] matrices)
    {
        double[] along = new double[scalarSize], across = new double[2 * scalarSize];
        foreach (var (_, reduced) in matrices)
            reduced.GrowTo(2 * axial.Count);
        for (int start = first; start < axial.Count; start += Block.Width)
        {
            int lanes = Math.Min(Block.Width, axial.Count - start);
            for (int lane = 0; lane < lanes; lane++)
                Pack(axial[start + lane], inPlane[start + lane], Block.Entries(block)[lane..]);
            foreach (var (full, reduced) in matrices)
            {
                // K1 turns an axial part into one in the plane, and the reverse. The others keep the two apart.
                int swap = full == k1 ? 1 : 0;
                full.Multiply(block, product);
                for (int lane = 0, i = start; lane < lanes; lane++, i++)
                {
                    Unpack(Block.Entries(product)[lane..], along, across);
                    for (int j = 0; j <= i; j++)
                    {
                        reduced[2 * i + swap, 2 * j] = Dot(along, axial[j]);
                        reduced[2 * i + 1 - swap, 2 * j + 1] = Dot(across, inPlane[j]);
                    }
                }
            }
        }
    }

    private static void Pack(double[] along, double[] across, Span<double> lane)
    {
        for (int i = 0, at = 0; i < along.Length; i++, at += Components * Lanes)
            (lane[at], lane[at + Lanes], lane[at + 2 * Lanes]) = (along[i], across[2 * i], across[2 * i + 1]);
    }

    private static void Unpack(Span<double> lane, double[] along, double[] across)
    {
        for (int i = 0, at = 0; i < along.Length; i++, at += Components * Lanes)
            (along[i], across[2 * i], across[2 * i + 1]) = (lane[at], lane[at + Lanes], lane[at + 2 * Lanes]);
    }
}
