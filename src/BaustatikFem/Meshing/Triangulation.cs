using System.Runtime.CompilerServices;

namespace BaustatikFem.Meshing;

/// <summary>
/// Counterclockwise triangles in flat arrays. Side 3t + i of triangle t runs from its corner i to the next. This class
/// knows topology only.
/// </summary>
internal sealed class Triangulation
{
    public const int None = -1;

    private const int InitialCapacity = 256;

    private PointYZ[] points = new PointYZ[InitialCapacity];
    private Side[] sides = new Side[3 * InitialCapacity];
    private Cell[] cells = new Cell[InitialCapacity];

    public int VertexCount { get; private set; }

    public int TriangleCount { get; private set; }

    public PointYZ[] Points => points;

    public Side[] Sides => sides;

    public Cell[] Cells => cells;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Next(int side) => (uint)side % 3 == 2 ? side - 2 : side + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Previous(int side) => (uint)side % 3 == 0 ? side + 2 : side - 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PointYZ StartOf(int side) => points[sides[side].Vertex];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PointYZ EndOf(int side) => StartOf(Next(side));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PointYZ Along(int side) => EndOf(side) - StartOf(side);

    /// <summary>True if a point lies strictly inside the circumcircle of a triangle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool CircleHolds(int triangle, PointYZ point) =>
        Predicates.InCircle(StartOf(3 * triangle), StartOf(3 * triangle + 1), StartOf(3 * triangle + 2), point) > 0;

    public double AreaOf(int triangle) =>
        Along(3 * triangle).Cross(Along(3 * triangle + 1)) / 2;

    public int AddVertex(PointYZ point)
    {
        if (VertexCount == points.Length)
            Array.Resize(ref points, 2 * VertexCount);
        points[VertexCount] = point;
        return VertexCount++;
    }

    /// <summary>Makes room for one more triangle. The arrays may be new afterwards.</summary>
    public int AddTriangle()
    {
        if (TriangleCount == cells.Length)
        {
            Array.Resize(ref cells, 2 * TriangleCount);
            Array.Resize(ref sides, 3 * cells.Length);
        }

        return TriangleCount++;
    }

    /// <summary>Writes a side and makes its twin point back to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int side, Side value)
    {
        sides[side] = value;
        if (value.Twin != None)
            sides[value.Twin].Twin = side;
    }

    /// <summary>
    /// Replaces a side by the other diagonal of its two triangles. The new one has the same two numbers.
    /// </summary>
    public void Flip(int side)
    {
        int twin = sides[side].Twin;

        // The side runs from a to b. Its own triangle has the third corner c, and its twin's has d.
        Side bc = sides[Next(side)], ca = sides[Previous(side)], ad = sides[Next(twin)], db = sides[Previous(twin)];
        (sides[side].Vertex, sides[twin].Vertex) = (db.Vertex, ca.Vertex);
        Set(Next(side), ca);
        Set(Previous(side), ad);
        Set(Next(twin), db);
        Set(Previous(twin), bc);
    }

    /// <summary>Drops the triangles of the void. Sides toward them lose their twin.</summary>
    public void RemoveVoid()
    {
        var numbers = new int[TriangleCount];
        int kept = 0;
        for (int t = 0; t < TriangleCount; t++)
            numbers[t] = cells[t].Material == BoundaryEdge.Void ? None : kept++;
        for (int side = 0; side < 3 * TriangleCount; side++)
        {
            int t = numbers[side / 3], twin = sides[side].Twin;
            if (t == None)
                continue;
            cells[t] = cells[side / 3];
            int neighbour = twin == None ? None : numbers[twin / 3];
            sides[3 * t + side % 3] = sides[side] with { Twin = neighbour == None ? None : 3 * neighbour + twin % 3 };
        }

        TriangleCount = kept;
    }

    /// <param name="Vertex">Where the side starts.</param>
    /// <param name="Twin">The same side in the neighbouring triangle, or <see cref="None"/>.</param>
    /// <param name="Edge">The boundary edge that the side lies on, or <see cref="None"/>.</param>
    internal record struct Side(int Vertex, int Twin, int Edge);

    /// <param name="Material">The triangle's material number.</param>
    /// <param name="AreaLimit">The largest area allowed here. Triangles that replace this one inherit it.</param>
    internal record struct Cell(int Material, float AreaLimit);
}
