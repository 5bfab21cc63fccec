using BaustatikFem.Meshing;
using BaustatikFem.Sparse;

namespace BaustatikFem.Benchmarks;

/// <summary>A section on a fixed mesh from the library's own mesher, and its warping problem's matrix.</summary>
internal sealed class MeshCase(string name, Func<Section> draw, double elementSize)
{
    private const int Nodes = SectionMesh.NodesPerElement;

    public static MeshCase Thin { get; } = new("thin 5k", () => Profile.Find("IPE 300"), 2.9);

    public static MeshCase Square20k { get; } = Square("square 20k", 10_000);

    public static MeshCase Square100k { get; } = Square("square 100k", 50_000);

    public static MeshCase Square200k { get; } = Square("square 200k", 100_000);

    public static MeshCase Square1M { get; } = Square("square 1M", 500_000);

    public string Name { get; } = name;

    private SectionOptions Options => new() { ElementSize = elementSize, MaxElements = 1_000_000 };

    /// <summary>Cases hold no matrix, so that a large one does not burden the next.</summary>
    public LinearSystem CreateSystem()
    {
        var space = new ElementSpace(Mesh(), degree: 2);
        var matrix = Assemble(space.Mesh);
        return new LinearSystem(matrix, () => space.Order(default));
    }

    /// <summary>From the outline to six-node elements.</summary>
    public SectionMesh Mesh()
    {
        var mesher = new MeshingPlan(draw().Geometry, Options, default).Start(Math.PI / 12, default);
        mesher.Refine(Options.MaxElements);
        return mesher.ToSectionMesh();
    }

    /// <summary>The pattern and the element matrices, which is all that a section's factorization needs.</summary>
    public static void IntegrateElements(SectionMesh mesh)
    {
        ElementSpace space = new(mesh, degree: 2);
        using ElementMatrices matrices = new(space.Pattern, space.PerElement);
        Span<MappedPoint> points = stackalloc MappedPoint[MappedPoint.PerElement];
        Span<double> entries = stackalloc double[ShearElement.Of(space.Degree).Stiffness.Length];
        for (int element = 0; element < mesh.ElementCount; element++)
        {
            MappedPoint.Of(mesh, element, points);
            space.IntegrateLaplacian(element, points, 1, entries);
            matrices.Set(element, space.UnknownsOf(element), entries);
        }
    }

    /// <summary>The sum of the element matrices, held at one node, as the other solvers need it.</summary>
    public static SymmetricMatrix Assemble(SectionMesh mesh)
    {
        var matrix = new SymmetricMatrix(SparsePattern.FromElements(mesh.Nodes.Length, mesh.Elements, Nodes));
        Span<double> entries = stackalloc double[Nodes * Nodes];
        for (int element = 0; element < mesh.ElementCount; element++)
        {
            IntegrateInFull(mesh, element, entries);
            matrix.Add(mesh.NodesOf(element), entries);
        }

        matrix.AddDiagonal(0, 1);
        return matrix;
    }

    /// <summary>Both triangles of an element's matrix.</summary>
    public static void IntegrateInFull(SectionMesh mesh, int element, Span<double> entries)
    {
        var stiffness = ShearElement.Of(degree: 2).Stiffness;
        Span<MappedPoint> points = stackalloc MappedPoint[MappedPoint.PerElement];
        Span<double> lower = stackalloc double[stiffness.Length];
        MappedPoint.Of(mesh, element, points);
        stiffness.Integrate(points, mesh.Facts[element].IsCurved, 1, lower);
        for (int i = 0; i < entries.Length; i++)
            entries[i] = lower[ElementMatrices.IndexOf(i / Nodes, i % Nodes)];
    }

    /// <summary>From the outline to all properties, with both bounds on It and the error estimates.</summary>
    public SectionResult Analyse() => draw().Analyse(Options);

    // The mean triangle of a refined mesh has about 0.645 of the largest area allowed.
    private static MeshCase Square(string name, int elements) => new(
        name, () => new Section(new Outline((0, 0), (100, 0), (100, 100), (0, 100))),
        100 * Math.Sqrt(4 / Math.Sqrt(3) / (0.645 * elements)));
}
