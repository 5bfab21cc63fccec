using static System.FormattableString;
using static BaustatikFem.Meshing.Triangulation;

namespace BaustatikFem.Meshing;

/// <summary>A mesh from another program.</summary>
/// <param name="Nodes">In section coordinates.</param>
/// <param name="Triangles">
/// Node numbers: three corners in either direction, then for six nodes the middles of 0-1, 1-2, 2-0.
/// </param>
/// <param name="NodesPerTriangle">3 or 6.</param>
/// <param name="MaterialOfTriangle">Indices into <paramref name="Materials"/>.</param>
/// <param name="Materials">Null where a triangle takes the section's material.</param>
internal sealed record GivenMesh(
    PointYZ[] Nodes, int[] Triangles, int NodesPerTriangle, int[] MaterialOfTriangle, Material?[] Materials)
{
    /// <summary>A triangle whose height is a smaller share of its length is flat but for round-off.</summary>
    private const double FlatRatio = 1e-12;

    /// <summary>A prime above any node number, so that from·prime + to names a side, and hashes well.</summary>
    private const long KeyFactor = 0x9E3779B1;

    /// <summary>The regions that the triangles cover, with an arc for each curved side of their borders.</summary>
    public List<Region> ToRegions()
    {
        var (mesh, middles) = Connect(point => point, material => material);
        List<(Outline Loop, double Area, int Piece)> loops = [];
        var (pieceOf, materialOfPiece) = Pieces(mesh);
        var seen = new bool[3 * mesh.TriangleCount];
        bool IsBorder(int side) =>
            mesh.Sides[side].Twin is var twin && (twin == None || pieceOf[twin / 3] != pieceOf[side / 3]);
        for (int first = 0; first < seen.Length; first++)
        {
            if (seen[first] || !IsBorder(first))
                continue;
            List<Vertex> vertices = [];
            AreaIntegrals enclosed = default;
            for (int side = first; !seen[side];)
            {
                seen[side] = true;
                var edge = ShapeOf(mesh, middles, side);
                vertices.Add(new(edge.Start.Y, edge.Start.Z, edge.Bulge));
                enclosed.Add(edge, mesh.StartOf(first));
                for (side = Next(side); !IsBorder(side);)
                    side = Next(mesh.Sides[side].Twin);
            }

            loops.Add((new(vertices), enclosed.Area, pieceOf[first / 3]));
        }

        return [.. loops.GroupBy(loop => loop.Piece).Select(piece =>
        {
            Outline[] sorted = [.. piece.OrderByDescending(loop => loop.Area).Select(loop => loop.Loop)];
            return new Region(sorted[0], sorted[1..], Materials[materialOfPiece[piece.Key]]);
        })];
    }

    /// <summary>
    /// The elements, with materials numbered as in the geometry that was made from <see cref="ToRegions"/>.
    /// </summary>
    public SectionMesh ToSectionMesh(SectionGeometry geometry, Material? sectionMaterial)
    {
        var frame = MeshFrame.Around(geometry.Boundary, geometry.LocalCentroid);
        int[] numbers = Array.ConvertAll(
            Materials, material => Array.IndexOf(geometry.Drawing.Materials, material ?? sectionMaterial));
        var (mesh, middles) = Connect(frame.FromSection, material => numbers[material]);
        var result = SectionMeshBuilder.Build(
            mesh, frame, side => ShapeOf(mesh, middles, side) is { IsArc: true } arc ? arc : null);
        foreach (int side in result.FreeSides)
        {
            // A crack in the mesh has vanished from the repaired geometry, and so has an overlap.
            var middle = result.Nodes[result.NodesOfSide(side).Middle];
            var (edge, _) = geometry.Boundary.NearestEdge(frame.ToLocal(middle), geometry.Margin);
            if (edge < 0 || !geometry.Boundary.Edges[edge].IsFree)
            {
                throw new InvalidInputException(
                    $"The triangles at {frame.ToSection(middle)} mm touch or overlap without sharing nodes. "
                    + "Merge the nodes, or have the outline meshed again.");
            }
        }

        return result;
    }

    private static Edge ShapeOf(Triangulation mesh, int[] middles, int side) => middles[side] == None
        ? new(mesh.StartOf(side), mesh.EndOf(side))
        : Edge.Through(mesh.StartOf(side), mesh.Points[middles[side]], mesh.EndOf(side));

    /// <summary>Numbers the connected pieces of one material.</summary>
    private static (int[] PieceOf, List<int> Materials) Pieces(Triangulation mesh)
    {
        var pieceOf = new int[mesh.TriangleCount];
        Array.Fill(pieceOf, None);
        List<int> materials = [];
        Stack<int> reached = [];
        for (int seed = 0; seed < pieceOf.Length; seed++)
        {
            if (pieceOf[seed] != None)
                continue;
            materials.Add(mesh.Cells[seed].Material);
            for (reached.Push(seed); reached.TryPop(out int triangle);)
            {
                if (pieceOf[triangle] != None || mesh.Cells[triangle].Material != materials[^1])
                    continue;
                pieceOf[triangle] = materials.Count - 1;
                foreach (var side in mesh.Sides.AsSpan(3 * triangle, 3))
                {
                    if (side.Twin != None)
                        reached.Push(side.Twin / 3);
                }
            }
        }

        return (pieceOf, materials);
    }

    /// <summary>The triangles counterclockwise with their neighbours, and the middle node of each side.</summary>
    private (Triangulation Mesh, int[] Middles) Connect(Func<PointYZ, PointYZ> place, Func<int, int> materialNumber)
    {
        Triangulation mesh = new();
        foreach (var node in Nodes)
            mesh.AddVertex(place(node.RequireFinite("A node of the mesh")));
        var middles = new int[3 * MaterialOfTriangle.Length];
        Dictionary<long, int> sideByEnds = new(middles.Length);
        for (int t = 0; t < MaterialOfTriangle.Length; t++)
        {
            var nodes = Triangles.AsSpan(NodesPerTriangle * t, NodesPerTriangle);
            PointYZ first = Nodes[nodes[1]] - Nodes[nodes[0]], second = Nodes[nodes[2]] - Nodes[nodes[0]];
            if (!(Math.Abs(first.Cross(second)) > FlatRatio * (first.LengthSquared + second.LengthSquared)))
                throw new InvalidInputException(
                    Invariant($"Triangle {t + 1} of the mesh, at {Nodes[nodes[0]]} mm, has no area. ")
                    + "Correct the mesh in the program that made it.");
            bool isCounterclockwise = first.Cross(second) > 0;
            ReadOnlySpan<int> corners = isCounterclockwise ? [0, 1, 2] : [0, 2, 1];
            ReadOnlySpan<int> midsides = isCounterclockwise ? [3, 4, 5] : [5, 4, 3];
            mesh.AddTriangle();
            mesh.Cells[t] = new(materialNumber(MaterialOfTriangle[t]), 0);
            for (int i = 0; i < 3; i++)
            {
                int from = nodes[corners[i]], to = nodes[corners[(i + 1) % 3]];
                middles[3 * t + i] = NodesPerTriangle == 6 ? nodes[midsides[i]] : None;
                if (!sideByEnds.TryAdd(from * KeyFactor + to, 3 * t + i))
                    throw new InvalidInputException(
                        $"Triangles of the mesh overlap at {Nodes[from]} mm. "
                        + "Correct the mesh in the program that made it.");
                int twin = sideByEnds.GetValueOrDefault(to * KeyFactor + from, None);

                // Any side with a middle node may be curved. Giving it an edge makes the builder ask for its arc.
                mesh.Set(3 * t + i, new(from, twin, Edge: NodesPerTriangle == 6 ? 0 : None));
            }
        }

        return (mesh, middles);
    }
}
