namespace BaustatikFem;

/// <summary>
/// A read-only view of one closed loop around a material of a section, after overlaps and repairs are resolved.
/// </summary>
public sealed class SectionOutline
{
    private SectionOutline(Boundary boundary, List<Edge> edges, Material? material)
    {
        AreaIntegrals enclosed = default;
        List<Vertex> vertices = [];
        foreach (var edge in edges)
        {
            enclosed.Add(edge, edges[0].Start);
            var (y, z) = edge.Start + boundary.Origin;
            vertices.Add(new(y, z, edge.Bulge));
        }

        (Vertices, IsHole, Material) = (vertices.AsReadOnly(), enclosed.Area < 0, material);
    }

    /// <summary>
    /// The vertices in section coordinates, each with the bulge of the edge that starts there. The last one joins the
    /// first. An outer loop turns from y toward z, and a hole the other way. Ellipses and splines come as arcs.
    /// </summary>
    public IReadOnlyList<Vertex> Vertices { get; }

    /// <summary>True if the material lies outside the loop. Another material may fill the hole.</summary>
    public bool IsHole { get; }

    /// <summary>The material that the loop bounds; null if the section has none.</summary>
    public Material? Material { get; }

    /// <summary>Follows each half-edge that has material on its left around that material.</summary>
    internal static SectionOutline[] AllOf(SectionGeometry geometry)
    {
        var boundary = geometry.Boundary;
        List<SectionOutline> outlines = [];
        var isVisited = new bool[2 * boundary.Edges.Length];
        for (int first = 0; first < isVisited.Length; first++)
        {
            int material = boundary.Half(first).Left;
            if (isVisited[first] || material == BoundaryEdge.Void)
                continue;
            List<Edge> edges = [];
            for (int half = first; !isVisited[half]; half = boundary.NextAlongFace(half, _ => true))
            {
                isVisited[half] = true;
                edges.Add(boundary.Half(half).Shape);
            }

            outlines.Add(new(boundary, edges, geometry.Drawing.Materials[material]));
        }

        return [.. outlines.OrderBy(outline => outline.IsHole)];
    }
}
