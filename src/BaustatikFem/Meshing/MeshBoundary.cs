namespace BaustatikFem.Meshing;

/// <summary>The boundary in the coordinates of the mesh, and where on it the mesh's vertices lie.</summary>
internal sealed class MeshBoundary
{
    /// <summary>86°, in radians: just under a right angle, so that one with round-off is not taken for acute.</summary>
    private const double AcuteAngle = 1.5;

    /// <summary>The largest power of two up to length / 1.5 lies between ⅓ and ⅔ of the length.</summary>
    private const double ShellDivisor = 1.5;

    private readonly bool[] isSharp;

    // For each vertex, its parameter along its edge; −1 for a vertex inside the material.
    private readonly List<double> parameters = [];

    /// <summary>Adds the boundary's vertices to an empty mesh, so that they keep their numbers.</summary>
    public MeshBoundary(Boundary boundary, MeshFrame frame, Triangulation mesh)
    {
        (Frame, Mesh) = (frame, mesh);
        Edges = Array.ConvertAll(boundary.Edges, edge =>
            edge with { Shape = frame.FromLocal(edge.Shape) });
        isSharp = new bool[boundary.Vertices.Length];
        for (int v = 0; v < isSharp.Length; v++)
        {
            mesh.AddVertex(frame.FromLocal(boundary.Vertices[v]));
            parameters.Add(0);
            foreach (int half in boundary.Fans[v])
                isSharp[v] |= boundary.AngleAfter(half) < AcuteAngle;
        }
    }

    public MeshFrame Frame { get; }

    public Triangulation Mesh { get; }

    public BoundaryEdge[] Edges { get; }

    /// <summary>The vertices of the drawing. They come first in the mesh.</summary>
    public int CornerCount => isSharp.Length;

    /// <summary>True for a corner at which two edges meet at an acute angle.</summary>
    public bool IsSharp(int vertex) => vertex < isSharp.Length && isSharp[vertex];

    public bool Contains(int vertex) => vertex < parameters.Count && parameters[vertex] >= 0;

    public double ParameterOf(int edge, int vertex) => vertex == Edges[edge].To ? 1 : parameters[vertex];

    /// <summary>Adds a vertex to the mesh at a parameter of an edge, from 0 to 1.</summary>
    public int AddVertex(int edge, double parameter)
    {
        int vertex = Mesh.AddVertex(Edges[edge].Shape.At(parameter));
        while (parameters.Count < vertex)
            parameters.Add(-1);
        parameters.Add(parameter);
        return vertex;
    }

    /// <summary>The part of an edge between two of its vertices.</summary>
    public Edge Subsegment(int edge, int from, int to) =>
        new(
            Mesh.Points[from],
            Mesh.Points[to],
            Edges[edge].Shape.BulgeBetween(ParameterOf(edge, from), ParameterOf(edge, to)));

    /// <summary>
    /// Where to split a subsegment: in the middle, or next to a sharp corner at a power of two from it. Vertices on the
    /// edges of such a corner then lie on the same circles around it, and do not force ever smaller splits (Ruppert's
    /// concentric shells).
    /// </summary>
    public double SplitParameter(int edge, int from, int to)
    {
        double start = ParameterOf(edge, from), end = ParameterOf(edge, to);
        if (IsSharp(from) == IsSharp(to))
            return (start + end) / 2;
        if (IsSharp(to))
            (start, end) = (end, start);
        double length = Math.Abs(end - start) * Edges[edge].Shape.Length;
        double shellRadius = Math.ScaleB(1, Math.ILogB(length / ShellDivisor));
        return start + (end - start) * shellRadius / length;
    }

    public InvalidInputException TooCloseAt(PointYZ point) => new(
        $"Edges lie too close together at {Frame.ToSection(point)} mm to be meshed. "
        + "Join them there, or move them apart.");
}
