using static BaustatikFem.Meshing.Triangulation;

namespace BaustatikFem.Meshing;

/// <summary>
/// Inserts a point by the method of Bowyer and Watson. Its cavity is made of the triangles whose circumcircles contain
/// it, as far as no boundary edge is in between. They are replaced by a fan of triangles around the point. Finding the
/// cavity changes nothing, so the caller can examine its border and decide against the point.
/// </summary>
internal sealed class Cavity(Triangulation mesh)
{
    /// <summary>Far more than any real cavity has. It only makes sure that the search ends.</summary>
    private const int MostTriangles = 1 << 20;

    private int[] triangles = new int[64];
    private int[] pending = new int[64];
    private BorderSide[] border = new BorderSide[64];
    private int triangleCount;
    private int borderCount;
    private int firstHalfCount;
    private PointYZ point;

    /// <summary>The sides around the cavity, counterclockwise.</summary>
    public ReadOnlySpan<BorderSide> Border => border.AsSpan(0, borderCount);

    /// <summary>
    /// After <see cref="Fill"/>, the new triangles. Side 1 of each ends at the new vertex, side 2 starts there.
    /// </summary>
    public ReadOnlySpan<int> Fan => triangles.AsSpan(0, borderCount);

    /// <summary>
    /// True if the point sees the whole border from inside, so that every triangle of the fan has an area.
    /// </summary>
    public bool IsStarShaped { get; private set; }

    /// <summary>Finds the cavity, starting from a triangle whose circumcircle contains the point.</summary>
    public void Find(int triangle, PointYZ inserted)
    {
        Begin(inserted);
        Take(triangle);
        for (int i = 0; i < 3; i++)
            GrowAcross(3 * triangle + i);
    }

    /// <summary>
    /// Finds the cavity of a point that is to split a side on the boundary, in the triangles to its left and right.
    /// On an arc, the point lies off the straight side.
    /// </summary>
    public void FindAlong(int side, PointYZ inserted, bool isArc)
    {
        Begin(inserted);
        GrowBeside(side, isArc);
        firstHalfCount = borderCount;
        if (mesh.Sides[side].Twin is not None and var twin)
            GrowBeside(twin, isArc);
        // If the triangles to the left and right would both stay, the side is too flat to split.
        IsStarShaped &= triangleCount > 0 || mesh.Sides[side].Twin == None;
    }

    /// <summary>
    /// Makes the fan around the point's vertex. If it splits a side, both halves lie on <paramref name="edge"/>.
    /// </summary>
    public void Fill(int vertex, int edge = None)
    {
        while (triangleCount < borderCount)
            Take(mesh.AddTriangle());

        var sides = mesh.Sides;
        for (int i = 0; i < borderCount; i++)
        {
            int t = triangles[i], next = triangles[i + 1 == borderCount ? 0 : i + 1];
            int previous = triangles[i == 0 ? borderCount - 1 : i - 1];
            mesh.Cells[t] = border[i].Cell;
            mesh.Set(3 * t, border[i].Side);
            sides[3 * t + 1] = new(border[i].End, 3 * next + 2, None);
            sides[3 * t + 2] = new(vertex, 3 * previous + 1, None);
        }

        if (edge != None)
            MarkHalves(edge);
    }

    private void Begin(PointYZ inserted) => (point, triangleCount, borderCount, IsStarShaped) = (inserted, 0, 0, true);

    private void GrowBeside(int side, bool isArc)
    {
        if (isArc && Predicates.Orientation(mesh.StartOf(side), mesh.EndOf(side), point) < 0
            && !mesh.CircleHolds(side / 3, point))
        {
            // The triangle stays, and a new one fills the space between it and the arc.
            Side back = new(mesh.Sides[Next(side)].Vertex, side, None);
            AddToBorder(new(back, mesh.Sides[side].Vertex, None, mesh.Cells[side / 3]));
            return;
        }

        Take(side / 3);
        GrowAcross(Next(side));
        GrowAcross(Previous(side));
    }

    /// <summary>Depth first, so that the border comes out in order.</summary>
    private void GrowAcross(int first)
    {
        var sides = mesh.Sides;
        int depth = 0;
        pending[depth++] = first;
        while (depth > 0)
        {
            int index = pending[--depth];
            var side = sides[index];
            bool isVisible = Predicates.Orientation(mesh.Points[side.Vertex], mesh.EndOf(index), point) > 0;
            if (side.Edge != None || side.Twin == None || !mesh.CircleHolds(side.Twin / 3, point)
                || triangleCount > MostTriangles
                || (!isVisible && triangles.AsSpan(0, triangleCount).Contains(side.Twin / 3)))
            {
                IsStarShaped &= isVisible;
                AddToBorder(new(side, sides[Next(index)].Vertex, index, mesh.Cells[index / 3]));
                continue;
            }

            Take(side.Twin / 3);
            if (depth + 2 > pending.Length)
                Array.Resize(ref pending, 2 * pending.Length);
            pending[depth++] = Previous(side.Twin);
            pending[depth++] = Next(side.Twin);
        }
    }

    private void MarkHalves(int edge)
    {
        var sides = mesh.Sides;
        int first = 3 * triangles[0] + 2, last = 3 * triangles[firstHalfCount - 1] + 1;
        foreach (int side in (ReadOnlySpan<int>)[first, last])
        {
            sides[side].Edge = edge;
            if (firstHalfCount == borderCount)
                sides[side].Twin = None;
            else
                sides[sides[side].Twin].Edge = edge;
        }

        foreach (var kept in Border)
        {
            if (kept.Index == None)
                sides[kept.Side.Twin].Edge = None;
        }
    }

    private void Take(int triangle)
    {
        if (triangleCount == triangles.Length)
            Array.Resize(ref triangles, 2 * triangleCount);
        triangles[triangleCount++] = triangle;
    }

    private void AddToBorder(in BorderSide side)
    {
        if (borderCount == border.Length)
            Array.Resize(ref border, 2 * borderCount);
        border[borderCount++] = side;
    }

    /// <param name="Side">The side as the cavity's triangle has it.</param>
    /// <param name="End">The vertex at its end.</param>
    /// <param name="Index">
    /// Its number, or <see cref="None"/> for the back of a triangle that stays beside an arc.
    /// </param>
    /// <param name="Cell">What the new triangle on this side inherits.</param>
    internal readonly record struct BorderSide(Side Side, int End, int Index, Cell Cell);
}
