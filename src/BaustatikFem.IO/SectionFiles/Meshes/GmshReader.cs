using BaustatikFem.Meshing;
using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>Makes a section of the surface elements of a Gmsh file. Physical groups serve as layers.</summary>
internal sealed class GmshReader(GmshDocument document, Import import)
{
    /// <summary>A mesh is flat along an axis if its extent there is below this share of its size.</summary>
    private const double FlatnessTolerance = 1e-7;

    private readonly LayerChoice choice = new(import.Options);
    private readonly Dictionary<long, int> numberOfTag = [];
    private readonly List<PointYZ> nodes = [];
    private readonly List<int> triangles = [];

    public static bool StartsMesh(ReadOnlySpan<byte> content) => content.StartsWith("$MeshFormat"u8);

    public static ImportedSection Read(byte[] content, Import import)
    {
        GmshDocument document = new(content, import);
        import.ChooseUnit(document.Unit, "$" + GmshDocument.UnitSection);
        var section = Section.FromMesh(new GmshReader(document, import).Mesh());
        return import.Finish(import.Options.Remesh ? new Section(section.Regions) : section);
    }

    private GivenMesh Mesh()
    {
        var elements = Chosen(WithoutRepeats());
        bool isQuadratic = elements[0].Nodes.Length > 4;
        if (elements.Exists(element => (element.Nodes.Length > 4) != isQuadratic))
            throw new InvalidInputException("The mesh mixes elements of order 1 and 2. Give them all one order.");
        NumberNodes(elements);

        List<Material?> materials = [];
        List<int> materialOfTriangle = [];
        foreach (var element in elements)
        {
            import.CountWork(1 + element.Groups.Length);
            var material = MaterialOf(element);
            if (!materials.Contains(material))
                materials.Add(material);
            materialOfTriangle.AddRange(Enumerable.Repeat(materials.IndexOf(material), element.CornerCount - 2));
            int[] numbers = Array.ConvertAll(element.Nodes, tag => numberOfTag[tag]);
            triangles.AddRange(element.CornerCount == 3 ? numbers : Split(numbers));
        }

        string use = import.Options.Remesh ? "only its outline is used" : "the section is solved on it";
        int quadrangles = materialOfTriangle.Count - elements.Count;
        import.Note($"Mesh: {Import.Counted(materialOfTriangle.Count, "triangle")}"
            + (quadrangles > 0 ? $" after splitting {Import.Counted(quadrangles, "quadrangle")}" : "") + $"; {use}.");
        if (document.PointsAndLines > 0)
            import.Note(Invariant($"Left out: point and line elements ({document.PointsAndLines})."));
        return new([.. nodes], [.. triangles], isQuadratic ? 6 : 3, [.. materialOfTriangle], [.. materials]);
    }

    /// <summary>Version 2.2 repeats an element for each physical group that it is in.</summary>
    private List<GmshElement> WithoutRepeats()
    {
        List<GmshElement> elements = [];
        Dictionary<(long, long, long), int> byCorners = [];
        foreach (var element in document.Elements)
        {
            var corners = (element.Nodes[0], element.Nodes[1], element.Nodes[2]);
            if (byCorners.TryGetValue(corners, out int first) && elements[first].Nodes.SequenceEqual(element.Nodes))
            {
                import.CountWork(elements[first].Groups.Length);
                elements[first] = element with { Groups = [.. elements[first].Groups.Union(element.Groups)] };
                continue;
            }

            byCorners[corners] = elements.Count;
            elements.Add(element);
        }

        return elements.Count > 0 ? elements : throw new InvalidInputException(
            "The mesh has no triangles or quadrangles. Mesh it in 2D; "
            + "where there are physical groups, put the surfaces into one.");
    }

    private List<GmshElement> Chosen(List<GmshElement> elements)
    {
        string[] names = [.. elements.SelectMany(element => element.Groups).Distinct().Select(NameOf)];
        choice.RequirePresent(names, "physical surface");
        if (choice.IsEmpty && names.Length > 1)
            import.Assumed(
                "Several physical groups are read as one material",
                Import.Listed(names.Select(Import.Quoted)),
                "Give them materials if they differ.");
        var chosen = elements.FindAll(element => element.Groups.Select(NameOf).DefaultIfEmpty("").Any(choice.Includes));
        if (chosen.Count < elements.Count)
            import.Note(Invariant($"Left out: elements outside the chosen groups ({elements.Count - chosen.Count})."));
        return chosen;
    }

    private string NameOf(int group) => document.GroupNames.GetValueOrDefault(group) ?? Invariant($"{group}");

    private Material? MaterialOf(GmshElement element)
    {
        if (!choice.HasMaterials)
            return null;
        string[] names = [.. element.Groups.Select(NameOf)
            .Where(name => choice.MaterialOf(name) is not null)
            .DistinctBy(choice.MaterialOf)];
        return names.Length > 1
            ? throw new InvalidInputException(
                $"The groups {Import.Quoted(names[0])} and {Import.Quoted(names[1])} share elements, but differ in "
                + "material. Give only one a material.")
            : names.Select(choice.MaterialOf).FirstOrDefault();
    }

    /// <summary>Keeps the nodes in use. The mesh may lie in any of the three coordinate planes.</summary>
    private void NumberNodes(List<GmshElement> elements)
    {
        List<VectorXYZ> used = [];
        foreach (long tag in elements.SelectMany(element => element.Nodes)
            .Where(tag => numberOfTag.TryAdd(tag, numberOfTag.Count)))
        {
            used.Add(document.Nodes.TryGetValue(tag, out var point)
                ? point
                : throw new InvalidInputException(
                    Invariant($"An element uses node {tag}, which the file does not hold. Save the mesh again.")));
        }

        double[] extents =
            [.. Enumerable.Range(0, 3).Select(axis => used.Max(point => point[axis]) - used.Min(point => point[axis]))];
        int flat = Array.FindLastIndex(extents, extent => extent <= FlatnessTolerance * extents.Max());
        if (flat < 0)
            throw new InvalidInputException(
                "The mesh does not lie in a plane of constant X, Y or Z. Turn it into the plane of X and Y.");
        var (first, second) = (flat == 0 ? 1 : 0, flat == 2 ? 1 : 2);
        if (flat != 2)
            import.Note($"Axes: the mesh's {"XYZ"[first]} is y, and its Z is z.");
        nodes.AddRange(used.Select(point => import.Unit.Millimetres * new PointYZ(point[first], point[second])));
    }

    /// <summary>
    /// Splits a quadrangle into two triangles. Of its two diagonals, the one is taken whose smaller triangle is larger.
    /// That diagonal lies inside the quadrangle.
    /// </summary>
    private int[] Split(int[] quadrangle)
    {
        PointYZ Corner(int i) => nodes[quadrangle[i % 4]];
        double sign = Math.Sign((Corner(2) - Corner(0)).Cross(Corner(3) - Corner(1)));
        double Area(int i) => sign * (Corner(i + 1) - Corner(i)).Cross(Corner(i + 2) - Corner(i));
        int a = Math.Min(Area(0), Area(2)) >= Math.Min(Area(1), Area(3)) ? 0 : 1;
        int b = a + 1, c = a + 2, d = (a + 3) % 4;
        if (Math.Min(Area(a), Area(c)) < 0)
            throw new InvalidInputException($"The quadrangle at {Corner(0)} mm crosses itself. Correct the mesh.");
        if (quadrangle.Length == 4)
            return [quadrangle[a], quadrangle[b], quadrangle[c], quadrangle[c], quadrangle[d], quadrangle[a]];

        nodes.Add(0.5 * (Corner(a) + Corner(c)));
        return
        [
            quadrangle[a], quadrangle[b], quadrangle[c], quadrangle[4 + a], quadrangle[4 + b], nodes.Count - 1,
            quadrangle[c], quadrangle[d], quadrangle[a], quadrangle[4 + c], quadrangle[4 + d], nodes.Count - 1,
        ];
    }
}
