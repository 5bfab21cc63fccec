using BaustatikFem.Meshing;

namespace BaustatikFem;

/// <summary>The material of one cell of a grid over a section.</summary>
/// <param name="Material">Its number in the section's drawing.</param>
/// <param name="Area">Its area.</param>
/// <param name="Position">Its centroid, from that of the section.</param>
/// <param name="Warping">Its mean ω.</param>
internal readonly record struct Fibre(int Material, double Area, PointYZ Position, double Warping);

/// <summary>
/// Cuts the mesh of a section along a grid that has its origin at the centroid. The fibres of a symmetric section are
/// then symmetric, which its mesh is not. Otherwise they would be an imperfection of their own.
/// </summary>
internal sealed class FibreGrid
{
    // A triangle that is clipped by the four sides of a cell has at most seven corners. One more allows for round-off.
    private const int MostCorners = 8;

    // A piece below this share of a cell is what round-off leaves where an edge lies on a line of the grid.
    private const double Sliver = 1e-9;

    private readonly Dictionary<(int Material, int Column, int Row), (double Area, VectorXYZ Moments)> cells = [];

    /// <summary>The fibres of a grid along an axis, with so many columns and rows over the section.</summary>
    public static Fibre[] Cut(SectionResult section, PointYZ axis, int columns, int rows)
    {
        var mesh = section.Mesh;
        PointYZ back = axis with { Z = -axis.Z };
        PointYZ[] turned = [.. mesh.Nodes.Select(node => (mesh.Frame.ToSection(node) - section.Centroid).Turned(back))];
        double width = 2 * turned.Max(node => Math.Abs(node.Y)) / columns;
        double height = 2 * turned.Max(node => Math.Abs(node.Z)) / rows;

        // A corner is (y, z, ω), with y and z in cells.
        VectorXYZ[] corners =
            [.. turned.Select((node, i) => new VectorXYZ(node.Y / width, node.Z / height, section.NodalWarping[i]))];
        FibreGrid grid = new();
        for (int element = 0; element < mesh.ElementCount; element++)
            grid.AddElement(mesh, element, corners);
        return
        [
            .. from cell in grid.cells
               where cell.Value.Area > Sliver
               let mean = 1 / cell.Value.Area * cell.Value.Moments
               orderby cell.Key
               select new Fibre(
                   cell.Key.Material,
                   cell.Value.Area * width * height,
                   new PointYZ(mean.X * width, mean.Y * height).Turned(axis),
                   mean.Z),
        ];
    }

    /// <summary>The nodes of the mesh on the edges of each material, as fibres without an area.</summary>
    public static Fibre[] EdgeOf(SectionResult outline)
    {
        var mesh = outline.Mesh;
        var nodes = Enumerable.Range(0, mesh.ElementCount)
            .SelectMany(element =>
                mesh.NodesOf(element).ToArray().Select(node => (Node: node, mesh.Facts[element].Material)))
            .Distinct().ToLookup(at => at.Node, at => at.Material);
        HashSet<int> free =
            [.. mesh.FreeSides.Select(mesh.NodesOfSide).SelectMany(side => (int[])[side.Start, side.Middle])];
        return
        [
            .. from node in nodes
               where free.Contains(node.Key) || node.Skip(1).Any()
               from material in node
               let position = mesh.Frame.ToSection(mesh.Nodes[node.Key]) - outline.Centroid
               select new Fibre(material, 0, position, outline.NodalWarping[node.Key]),
        ];
    }

    private static double AreaOf(VectorXYZ a, VectorXYZ b, VectorXYZ c) => (b - a).Cross(c - a).Z / 2;

    /// <summary>Sutherland and Hodgman's clipping of a convex polygon to one side of a line of the grid.</summary>
    private static Span<VectorXYZ> Clip(
        ReadOnlySpan<VectorXYZ> polygon, int axis, double line, double side, Span<VectorXYZ> kept)
    {
        int count = 0;
        for (int i = 0; i < polygon.Length && count < kept.Length - 1; i++)
        {
            VectorXYZ from = polygon[i], to = polygon[(i + 1) % polygon.Length];
            double here = side * (from[axis] - line), next = side * (to[axis] - line);
            if (here >= 0)
                kept[count++] = from;
            if (here * next < 0)
                kept[count++] = from + here / (here - next) * (to - from);
        }

        return kept[..count];
    }

    /// <summary>
    /// Adds the four triangles between an element's six nodes, with the area that its curved sides give.
    /// </summary>
    private void AddElement(SectionMesh mesh, int element, VectorXYZ[] corners)
    {
        Span<VectorXYZ> p = stackalloc VectorXYZ[SectionMesh.NodesPerElement];
        for (int i = 0; i < p.Length; i++)
            p[i] = corners[mesh.NodesOf(element)[i]];

        // A parabolic segment has 4/3 of the area of the triangle within it.
        double straight = AreaOf(p[0], p[1], p[2]);
        double bulges = AreaOf(p[0], p[3], p[1]) + AreaOf(p[1], p[4], p[2]) + AreaOf(p[2], p[5], p[0]);
        double scale = (straight + 4 * bulges / 3) / (straight + bulges);
        ReadOnlySpan<VectorXYZ> triangles = [p[0], p[3], p[5], p[3], p[1], p[4], p[5], p[4], p[2], p[3], p[4], p[5]];
        for (int first = 0; first < triangles.Length; first += 3)
            AddTriangle(triangles.Slice(first, 3), mesh.Facts[element].Material, scale);
    }

    private void AddTriangle(ReadOnlySpan<VectorXYZ> triangle, int material, double scale)
    {
        static (int First, int End) Range(ReadOnlySpan<VectorXYZ> polygon, int axis)
        {
            double low = double.MaxValue, high = double.MinValue;
            foreach (var corner in polygon)
                (low, high) = (Math.Min(low, corner[axis]), Math.Max(high, corner[axis]));
            return polygon.IsEmpty ? default : ((int)Math.Floor(low), (int)Math.Ceiling(high));
        }

        Span<VectorXYZ> half = stackalloc VectorXYZ[MostCorners + 1];
        Span<VectorXYZ> stripStore = stackalloc VectorXYZ[MostCorners + 1];
        Span<VectorXYZ> pieceStore = stackalloc VectorXYZ[MostCorners + 1];
        for (var (column, lastColumn) = Range(triangle, 0); column < lastColumn; column++)
        {
            var strip = Clip(Clip(triangle, 0, column, 1, half), 0, column + 1, -1, stripStore);
            for (var (row, lastRow) = Range(strip, 1); row < lastRow; row++)
            {
                var piece = Clip(Clip(strip, 1, row, 1, half), 1, row + 1, -1, pieceStore);
                var (area, moments) = cells.GetValueOrDefault((material, column, row));
                for (int i = 2; i < piece.Length; i++)
                {
                    double part = scale * AreaOf(piece[0], piece[i - 1], piece[i]);
                    (area, moments) = (area + part, moments + part / 3 * (piece[0] + piece[i - 1] + piece[i]));
                }

                cells[(material, column, row)] = (area, moments);
            }
        }
    }
}
