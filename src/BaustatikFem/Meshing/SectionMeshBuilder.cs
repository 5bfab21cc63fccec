using static BaustatikFem.Meshing.Triangulation;

namespace BaustatikFem.Meshing;

/// <summary>
/// Turns triangles into six-node elements, numbered breadth first so that neighbours lie close in memory.
/// </summary>
internal static class SectionMeshBuilder
{
    private const int PerElement = SectionMesh.NodesPerElement, FirstMidside = 3;

    /// <summary>An element counts as folded below 2 % of the straight element's Jacobian, twice its area.</summary>
    private const double LeastJacobianOverArea = 0.04;

    /// <summary>
    /// <paramref name="arcOf"/> is asked for the sides that lie on an edge, and gives their arc if they are curved.
    /// </summary>
    public static SectionMesh Build(Triangulation mesh, MeshFrame frame, Func<int, Edge?> arcOf)
    {
        var (order, elementOf, partStarts) = BreadthFirst(mesh);
        var sides = mesh.Sides;
        var elements = new int[PerElement * order.Length];
        var facts = new SectionMesh.ElementData[order.Length];
        Array.Fill(elements, None);
        List<PointYZ> nodes = new(2 * mesh.VertexCount + order.Length);
        List<int> freeSides = [];
        for (int element = 0; element < order.Length; element++)
        {
            int triangle = order[element];
            facts[element] = new(triangle, mesh.Cells[triangle].Material, false, 0);
            for (int i = 0, side = 3 * triangle; i < 3; i++, side++)
            {
                if (elements[PerElement * element + i] == None)
                {
                    NumberCorner(sides, side, nodes.Count, elementOf, elements);
                    nodes.Add(mesh.StartOf(side));
                }

                int twin = sides[side].Twin;
                var arc = sides[side].Edge == None ? null : arcOf(side);
                if (arc is { } curved)
                    facts[element] = facts[element].WithDefect(Defect(curved)) with { IsCurved = true };
                if (twin == None)
                    freeSides.Add(3 * element + i);
                if (elements[PerElement * element + FirstMidside + i] != None)
                    continue;
                elements[PerElement * element + FirstMidside + i] = nodes.Count;
                if (twin != None)
                    elements[PerElement * elementOf[twin / 3] + FirstMidside + twin % 3] = nodes.Count;
                nodes.Add(arc?.Middle ?? 0.5 * (mesh.StartOf(side) + mesh.EndOf(side)));
            }
        }

        SectionMesh result = new()
        {
            Frame = frame,
            Nodes = [.. nodes],
            Elements = elements,
            Facts = facts,
            FreeSides = [.. freeSides],
            PartStarts = partStarts,
        };
        StraightenFolded(result);
        return result;
    }

    /// <summary>The area between an arc and the parabola through its ends and middle: chord²·|bulge|³ / 15.</summary>
    private static double Defect(in Edge arc) => arc.Chord * arc.Chord * Math.Pow(Math.Abs(arc.Bulge), 3) / 15;

    private static (int[] Order, int[] ElementOf, int[] PartStarts) BreadthFirst(Triangulation mesh)
    {
        int[] order = new int[mesh.TriangleCount], elementOf = new int[mesh.TriangleCount];
        Array.Fill(elementOf, None);
        List<int> partStarts = [];
        for (int seed = 0, count = 0, next = 0; seed < order.Length; seed++)
        {
            if (elementOf[seed] != None)
                continue;
            partStarts.Add(count);
            (order[count], elementOf[seed]) = (seed, count++);
            for (; next < count; next++)
            {
                foreach (var side in mesh.Sides.AsSpan(3 * order[next], 3))
                {
                    if (side.Twin != None && elementOf[side.Twin / 3] == None)
                        (order[count], elementOf[side.Twin / 3]) = (side.Twin / 3, count++);
                }
            }
        }

        return (order, elementOf, [.. partStarts]);
    }

    /// <summary>
    /// Gives a node to all corners that can be reached from one by turning about its vertex within the material.
    /// </summary>
    private static void NumberCorner(Side[] sides, int first, int node, int[] elementOf, int[] elements)
    {
        int side = first;
        do
        {
            elements[PerElement * elementOf[side / 3] + side % 3] = node;
            side = sides[Previous(side)].Twin;
        }
        while (side != None && side != first);

        for (int twin = side == None ? sides[first].Twin : None; twin != None; twin = sides[side].Twin)
        {
            side = Next(twin);
            elements[PerElement * elementOf[side / 3] + side % 3] = node;
        }
    }

    /// <summary>
    /// Where the mesher could not make room for an arc, as when it reached the limit on elements, the element keeps
    /// straight sides. The area lost is counted as a defect, so that the error estimate shows it.
    /// </summary>
    private static void StraightenFolded(SectionMesh mesh)
    {
        Dictionary<int, double> lostAtMiddle = [];
        for (int before = -1; before < lostAtMiddle.Count;)
        {
            before = lostAtMiddle.Count;
            for (int element = 0; element < mesh.ElementCount; element++)
            {
                if (mesh.Facts[element].IsCurved && IsFolded(mesh, element))
                    Straighten(mesh, element, lostAtMiddle);
            }
        }

        // On an interface, the element on the other side has changed too.
        for (int side = 0; side < 3 * mesh.ElementCount && lostAtMiddle.Count > 0; side++)
        {
            if (lostAtMiddle.TryGetValue(mesh.NodesOfSide(side).Middle, out double lost))
                mesh.Facts[side / 3] = mesh.Facts[side / 3].WithDefect(lost);
        }
    }

    private static void Straighten(SectionMesh mesh, int element, Dictionary<int, double> lostAtMiddle)
    {
        for (int side = 3 * element; side < 3 * element + 3; side++)
        {
            var (start, middle, end) = mesh.NodesOfSide(side);
            var chord = mesh.Nodes[end] - mesh.Nodes[start];

            // A parabolic segment has ⅔ of its chord times its rise.
            lostAtMiddle.TryAdd(middle, 2.0 / 3 * Math.Abs(chord.Cross(mesh.Nodes[middle] - mesh.Nodes[start])));
            mesh.Nodes[middle] = mesh.Nodes[start] + 0.5 * chord;
        }

        mesh.Facts[element] = mesh.Facts[element] with { IsCurved = false };
    }

    /// <summary>
    /// Tests the Jacobian near the corners and the middles of the sides, just outside the quadrature points.
    /// </summary>
    private static bool IsFolded(SectionMesh mesh, int element)
    {
        CurvedTriangle shape = new(mesh, element);
        ReadOnlySpan<PointYZ> testPoints =
            [(0.08, 0.08), (0.84, 0.08), (0.08, 0.84), (0.48, 0.04), (0.48, 0.48), (0.04, 0.48)];
        foreach (var natural in testPoints)
        {
            var (alongXi, alongEta) = shape.Tangents(natural);
            if (!(alongXi.Cross(alongEta) > LeastJacobianOverArea * shape.StraightArea))
                return true;
        }

        return false;
    }
}
