using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>
/// A triangle or quadrangle by its node tags, corners first, and the physical groups that it belongs to.
/// </summary>
internal readonly record struct GmshElement(long[] Nodes, int[] Groups)
{
    public int CornerCount => Nodes.Length is 3 or 6 ? 3 : 4;
}

/// <summary>The nodes, surface elements and physical groups of a Gmsh file of version 2.2 or 4.1.</summary>
internal sealed class GmshDocument
{
    public const string UnitSection = "LengthUnit";
    private const int MaxElements = 1_000_000, MaxNodes = 4_500_000, MaxGroupsOfSurface = 100;

    /// <summary>A section, a name or an entity costs about as much to read as ten nodes.</summary>
    private const int WorkPerRecord = 10;

    /// <summary>A binary file starts with the number 1, which reads as this in the other byte order.</summary>
    private const int SwappedOne = 1 << 24;

    private readonly GmshCursor cursor;
    private readonly Import import;
    private readonly Dictionary<int, int[]> groupsOfSurface = [];
    private bool isVersion4, isBinary, hasFormat;

    public GmshDocument(byte[] content, Import import)
    {
        (cursor, this.import) = (new(content), import);
        for (string word; (word = cursor.Word()) != "";)
        {
            if (word is not ['$', .. var name] || (!hasFormat && name is not ("MeshFormat" or "Comments")))
                throw cursor.Refusal(
                    $"{Import.Quoted(word)} does not start a section of a Gmsh file. "
                    + "Save the mesh from Gmsh, in version 2.2 or 4.1.");
            cursor.RestOfLine();
            ReadSection(name);
            if (cursor.Word() != "$End" + name)
                throw cursor.Refusal($"{Import.Quoted("$End" + name)} belongs here: "
                    + "the section holds more than its count states, or the file is cut off.");
            cursor.IsBinary = false;
        }
    }

    public Dictionary<long, VectorXYZ> Nodes { get; } = [];

    public List<GmshElement> Elements { get; } = [];

    /// <summary>The names of the physical surfaces.</summary>
    public Dictionary<int, string> GroupNames { get; } = [];

    public int PointsAndLines { get; private set; }

    public FileUnit? Unit { get; private set; }

    private void ReadSection(string name)
    {
        import.CountWork(WorkPerRecord);
        cursor.IsBinary = isBinary && isVersion4 && name is "Entities" or "Nodes" or "Elements";
        Action read = name switch
        {
            "MeshFormat" => ReadFormat,
            "PhysicalNames" => ReadNames,
            // Version 2.2 has entities only with -save_topology. They have another layout, and are not needed.
            "Entities" when isVersion4 => ReadEntities,
            "Nodes" => isVersion4 ? ReadNodeBlocks : ReadNodeList,
            "Elements" => isVersion4 ? ReadElementBlocks : ReadElementList,
            UnitSection => ReadUnit,
            "PartitionedEntities" => throw cursor.Refusal("The mesh is partitioned. Save it in one piece."),
            "ParametricNodes" =>
                throw cursor.Refusal(
                    "The nodes are parametric. Save the mesh in version 4.1, or without parametric coordinates."),
            _ => () => cursor.SkipTo("$End" + name),
        };
        read();
    }

    private void ReadFormat()
    {
        string version = cursor.Word();
        if (version is not ("2" or "2.0" or "2.1" or "2.2" or "4.1"))
            throw cursor.Refusal($"Version {Import.Quoted(version)} is not read. Save the mesh in version 2.2 or 4.1.");
        (hasFormat, isVersion4, isBinary) = (true, version == "4.1", cursor.Int() == 1);
        int size = cursor.Int();
        if (!isBinary)
            return;
        cursor.RestOfLine();
        (cursor.IsBinary, cursor.IsBigEndian, cursor.SizeBytes) = (true, false, isVersion4 ? size : 4);
        int one = cursor.Int();
        cursor.IsBigEndian = one == SwappedOne;
        if (one is not (1 or SwappedOne) || !(size == 8 || (size == 4 && isVersion4)))
            throw cursor.Refusal("The binary header is damaged. Save the mesh again.");
    }

    private void ReadUnit() =>
        Unit = FileUnit.Named(cursor.Word()) ?? throw cursor.Refusal("The unit is unknown. Write mm, cm, m, in or ft.");

    private void ReadNames()
    {
        for (int left = cursor.Count(); left > 0; left--)
        {
            import.CountWork(WorkPerRecord);
            var (dimension, tag, name) = (cursor.Int(), cursor.Int(), cursor.RestOfLine());
            if (dimension == 2)
                GroupNames[tag] = LayerChoice.Normalised(name.Trim('"'));
        }
    }

    private void ReadEntities()
    {
        int[] counts = [cursor.Count(), cursor.Count(), cursor.Count(), cursor.Count()];

        // The sign of a tag only gives an orientation. The least integer has no absolute value, so it is limited.
        int[] Tags() =>
            [.. Enumerable.Range(0, cursor.Count()).Select(_ => Math.Abs(Math.Max(cursor.Int(), -int.MaxValue)))];
        for (int dimension = 0; dimension < 4; dimension++)
        {
            for (int i = 0; i < counts[dimension]; i++)
            {
                import.CountWork(WorkPerRecord);
                int tag = cursor.Int();
                SkipDoubles(dimension == 0 ? 3 : 6); // A point's coordinates, or a bounding box.
                int[] groups = Tags();
                if (dimension == 2)
                    groupsOfSurface[tag] = groups.Length <= MaxGroupsOfSurface
                        ? groups
                        : throw cursor.Refusal("A surface is in more than 100 physical groups. Keep fewer.");
                if (dimension > 0)
                    Tags(); // The entities that bound it are not needed.
            }
        }
    }

    private void ReadNodeList()
    {
        for (int left = CountLine(); left > 0; left--)
            AddNode(cursor.Tag());
    }

    private void ReadNodeBlocks()
    {
        for (int blocks = BlockCount(); blocks > 0; blocks--)
        {
            var (dimension, _, isParametric, count) = (cursor.Int(), cursor.Int(), cursor.Int() == 1, cursor.Count());
            RequireFew(count, MaxNodes, "nodes");
            foreach (long tag in Enumerable.Range(0, count).Select(_ => cursor.Tag()).ToArray())
            {
                AddNode(tag);
                SkipDoubles(isParametric ? dimension : 0);
            }
        }
    }

    /// <summary>In binary, elements of one type come in runs; as text, each states its own type.</summary>
    private void ReadElementList()
    {
        for (int left = CountLine(); left > 0;)
        {
            var (type, run, tagCount) = isBinary ? (cursor.Int(), cursor.Count(), cursor.Count()) : (0, 1, 0);
            for (int i = 0; i < run; i++, left--)
            {
                cursor.Tag();
                if (!isBinary)
                    (type, tagCount) = (cursor.Int(), cursor.Count());
                int group = tagCount > 0 ? cursor.Int() : 0;
                for (int tag = 1; tag < tagCount; tag++)
                    cursor.Int();
                AddElement(type, group > 0 ? [group] : []);
            }
        }
    }

    private void ReadElementBlocks()
    {
        for (int blocks = BlockCount(); blocks > 0; blocks--)
        {
            var (_, surface, type, count) = (cursor.Int(), cursor.Int(), cursor.Int(), cursor.Count());
            for (int i = 0; i < count; i++)
            {
                cursor.Tag();
                AddElement(type, groupsOfSurface.GetValueOrDefault(surface, []));
            }
        }
    }

    /// <summary>Version 2.2 gives its counts as text, also in a binary file.</summary>
    private int CountLine()
    {
        int count = cursor.Count();
        if (isBinary)
            cursor.RestOfLine();
        cursor.IsBinary = isBinary;
        return count;
    }

    /// <summary>The total, and the least and greatest tag, follow the number of blocks and are not needed.</summary>
    private int BlockCount()
    {
        int blocks = cursor.Count();
        cursor.Count();
        cursor.Tag();
        cursor.Tag();
        return blocks;
    }

    private void SkipDoubles(int count)
    {
        for (int i = 0; i < count; i++)
            cursor.Double();
    }

    private void AddNode(long tag)
    {
        import.CountWork(1);
        VectorXYZ point = new(cursor.Double(), cursor.Double(), cursor.Double());
        if (!(point.Length < Import.MaxCoordinate))
            throw cursor.Refusal(
                Invariant($"Node {tag} has coordinates that are not numbers below 1e15. Correct the mesh."));
        if (!Nodes.TryAdd(tag, point))
            throw cursor.Refusal(Invariant($"Node {tag} is given twice. Correct the mesh."));
        RequireFew(Nodes.Count, MaxNodes, "nodes");
    }

    private void AddElement(int type, int[] groups)
    {
        import.CountWork(1);
        var (nodeCount, isSurface) = type switch
        {
            // The element types of the Gmsh manual: a point, lines of order 1 to 5, triangles, and quadrangles.
            15 => (1, false),
            1 => (2, false),
            8 => (3, false),
            26 => (4, false),
            27 => (5, false),
            28 => (6, false),
            2 => (3, true),
            9 => (6, true),
            3 => (4, true),
            16 => (8, true),
            10 => (9, true),
            (>= 4 and <= 7) or (>= 11 and <= 14) or (>= 17 and <= 19) =>
                throw cursor.Refusal("The mesh has volume elements. Mesh the section's face alone."),
            _ =>
                throw cursor.Refusal(
                    Invariant($"Elements of type {type} are not read. Use triangles or quadrangles of order 1 or 2.")),
        };
        long[] nodes = new long[nodeCount];
        for (int i = 0; i < nodes.Length; i++)
            nodes[i] = cursor.Tag();
        if (isSurface)
            Elements.Add(new(nodes, groups));
        else
            PointsAndLines++;
        RequireFew(Elements.Count, MaxElements, "elements");
    }

    private void RequireFew(int count, int most, string what)
    {
        if (count > most)
            throw cursor.Refusal(Invariant($"The mesh has more than {most:N0} {what}. Coarsen it."));
    }
}
