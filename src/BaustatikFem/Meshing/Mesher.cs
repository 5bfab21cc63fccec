using System.Runtime.CompilerServices;
using static BaustatikFem.Meshing.Triangulation;

namespace BaustatikFem.Meshing;

/// <summary>
/// Delaunay refinement (Ruppert; Chew) with Üngör's off-centres. It ends with every triangle under its area limit and
/// no angle under 26°, with two exceptions: triangles shorter than <see cref="SliverLength"/> between boundary
/// vertices, which needle corners, cusps and slivers force; and whatever is left when the budget of triangles is spent.
/// </summary>
internal sealed partial class Mesher
{
    /// <summary>
    /// Delaunay refinement is proved to end up to 20.7° (Ruppert) or 26.5° (Chew's variant, as Shewchuk showed).
    /// </summary>
    public const double LeastAngle = 26 * Math.PI / 180;

    /// <summary>
    /// In the mesh's units, in which the section is 1 to 2 across. Slivers this short carry next to nothing of any
    /// section value, and without such a limit the refinement of a needle would never end.
    /// </summary>
    public const double SliverLength = 1.0 / 4096;

    /// <summary>Nothing shorter is split: coordinates have too few digits left.</summary>
    private const double ShortestSide = 1e-12;

    /// <summary>A split can be blocked by another side, whose split is blocked too. This ends such a chain.</summary>
    private const int MaxBlockedSplits = 12;

    /// <summary>A step is so short that the cancellation token need only be looked at now and then.</summary>
    private const int StepsBetweenChecks = 1024;

    /// <summary>
    /// The least Jacobian at a corner of a curved element, over that of the straight one. In the tip of a cusp the
    /// true value is zero however short the sides are, so there a little less than zero passes.
    /// </summary>
    private const double LeastJacobianRatio = 1.0 / 3, LeastJacobianRatioInTip = -0.05;

    /// <summary>
    /// A point at 0.5·cot(α/2) side lengths above the middle of a side sees that side under the angle α. An off-centre
    /// stands at 95 % of that height, so its triangle has 27.3° and is not found poor again through round-off.
    /// </summary>
    private const double OffCentreFactor = 0.475;

    private static readonly double LeastSineSquared = Math.Pow(Math.Sin(LeastAngle), 2);

    /// <summary>A point encroaches on a side that it sees under more than 180° − 2·26°.</summary>
    private static readonly double EncroachingCosineSquared = Math.Pow(Math.Cos(2 * LeastAngle), 2);

    /// <summary>The height of an off-centre above the shortest side, over that side's length.</summary>
    private static readonly double OffCentreHeight = OffCentreFactor / Math.Tan(LeastAngle / 2);

    private readonly Triangulation mesh = new();
    private readonly MeshBoundary boundary;
    private readonly Cavity cavity;
    private readonly Queue<int> poorTriangles = [];
    private readonly double[] cornerAreaLimits;
    private readonly CancellationToken cancellation;

    /// <summary>
    /// Triangulates the boundary, with no side on an arc turning by more than <paramref name="arcAngle"/>.
    /// </summary>
    public Mesher(Boundary section, MeshFrame frame, double arcAngle, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        boundary = new(section, frame, mesh);
        ConstrainedDelaunay.Triangulate(boundary, Chords.Of(boundary, arcAngle, cancellation), cancellation);
        cavity = new(mesh);
        cornerAreaLimits = new double[boundary.CornerCount];
        Array.Fill(cornerAreaLimits, double.PositiveInfinity);
    }

    public Triangulation Triangles => mesh;

    public void LimitArea(int triangle, double area) =>
        mesh.Cells[triangle].AreaLimit = Math.Min(mesh.Cells[triangle].AreaLimit, (float)area);

    public void LimitAllAreas(double area)
    {
        for (int t = 0; t < mesh.TriangleCount; t++)
            LimitArea(t, area);
    }

    /// <summary>
    /// Limits the triangles at a vertex of the boundary. The bound on angles grades the mesh toward it.
    /// </summary>
    public void LimitAreaAt(int corner, double area) =>
        cornerAreaLimits[corner] = Math.Min(cornerAreaLimits[corner], area);

    /// <summary>
    /// Refines until all limits hold. Returns false if it stopped at <paramref name="budget"/> triangles.
    /// </summary>
    public bool Refine(int budget)
    {
        poorTriangles.Clear();
        for (int t = 0; t < mesh.TriangleCount; t++)
            EnqueueIfPoor(t);
        for (int step = 0; poorTriangles.TryDequeue(out int triangle); step++)
        {
            if (step % StepsBetweenChecks == 0)
                cancellation.ThrowIfCancellationRequested();
            // The number may belong to a newer triangle by now.
            if (!IsPoor(triangle))
                continue;
            if (mesh.TriangleCount + 2 > budget)
                return false;
            if (Improve(triangle) && IsPoor(triangle))
                poorTriangles.Enqueue(triangle);
        }

        return true;
    }

    public SectionMesh ToSectionMesh() => SectionMeshBuilder.Build(mesh, boundary.Frame, ArcOf);

    /// <summary>The arc that a side stands for, if any.</summary>
    private Edge? ArcOf(int side) =>
        mesh.Sides[side] is { Edge: not None and var edge, Vertex: var from } && boundary.Edges[edge].Shape.IsArc
        ? boundary.Subsegment(edge, from, mesh.Sides[Next(side)].Vertex)
        : null;

    private void EnqueueIfPoor(int triangle)
    {
        if (IsPoor(triangle))
            poorTriangles.Enqueue(triangle);
    }

    private bool IsPoor(int triangle)
    {
        var sides = mesh.Sides.AsSpan(3 * triangle, 3);
        int u = sides[0].Vertex, v = sides[1].Vertex, w = sides[2].Vertex;
        PointYZ a = mesh.Points[v] - mesh.Points[u], b = mesh.Points[w] - mesh.Points[v], c = a + b;
        double twiceArea = a.Cross(b), limit = mesh.Cells[triangle].AreaLimit;
        if (Math.Min(u, Math.Min(v, w)) < cornerAreaLimits.Length)
            limit = Math.Min(Math.Min(limit, CornerLimit(u)), Math.Min(CornerLimit(v), CornerLimit(w)));
        if (WallDivision is not null)
            return IsPoorAlongWall(triangle, limit);
        if (twiceArea > 2 * limit)
            return true;

        // The sine of the angle between two sides is twice the area over their product.
        double aa = a.LengthSquared, bb = b.LengthSquared, cc = c.LengthSquared;
        double bound = twiceArea * twiceArea / LeastSineSquared;
        bool hasSmallAngle = aa * bb > bound || bb * cc > bound || cc * aa > bound;
        if (hasSmallAngle && !(IsShorterThanSliver(aa, bb, cc) && LiesOnBoundary(u, v, w)))
            return true;

        return HasBoundarySide(sides) && SideTooCurved(triangle) != None;
    }

    private static bool IsShorterThanSliver(double aa, double bb, double cc) =>
        Math.Max(aa, Math.Max(bb, cc)) < SliverLength * SliverLength;

    /// <summary><see cref="None"/> has all bits set, so one test serves for the three sides.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasBoundarySide(Span<Side> sides) => (sides[0].Edge & sides[1].Edge & sides[2].Edge) != None;

    private bool LiesOnBoundary(int u, int v, int w) =>
        boundary.Contains(u) && boundary.Contains(v) && boundary.Contains(w);

    private double CornerLimit(int vertex) =>
        vertex < cornerAreaLimits.Length ? cornerAreaLimits[vertex] : double.PositiveInfinity;

    /// <summary>
    /// A side whose arc would squeeze the curved element's Jacobian at a corner to under a third, or none.
    /// </summary>
    private int SideTooCurved(int triangle)
    {
        // A parabola leaves its chord's end turned by 4·(rise / chord) = 2·bulge.
        Span<double> turns = stackalloc double[3];
        for (int i = 0; i < 3; i++)
        {
            if (mesh.Sides[3 * triangle + i] is { Edge: not None and var edge, Vertex: var from }
                && boundary.Edges[edge].Shape.IsArc)
            {
                int to = mesh.Sides[Next(3 * triangle + i)].Vertex;
                double share = boundary.ParameterOf(edge, to) - boundary.ParameterOf(edge, from);
                turns[i] = share * boundary.Edges[edge].Shape.HalfAngle;
            }
        }

        for (int i = 0; i < 3; i++)
        {
            int side = 3 * triangle + i, before = (i + 2) % 3;
            PointYZ ahead = mesh.Along(side), behind = -mesh.Along(Previous(side));
            double jacobian = (ahead - turns[i] * ahead.Left).Cross(behind + turns[before] * behind.Left);
            bool isTip = boundary.IsSharp(mesh.Sides[side].Vertex) && mesh.Sides[side].Edge != None
                && mesh.Sides[Previous(side)].Edge != None;
            if (isTip && Math.Max(ahead.Length, behind.Length) < SliverLength)
                continue;
            double leastRatio = isTip ? LeastJacobianRatioInTip : LeastJacobianRatio;
            if (jacobian < leastRatio * ahead.Cross(behind) && (turns[i] != 0 || turns[before] != 0))
            {
                // A negative turn bends a side into the triangle. The side that bends in further is to be split.
                bool bendsInFurther = turns[i] < 0 && (turns[before] >= 0 || turns[i] < turns[before]);
                return bendsInFurther || turns[before] == 0 ? side : Previous(side);
            }
        }

        return None;
    }

    /// <summary>Inserts a vertex in or near a poor triangle. Returns false if there is no room for one.</summary>
    private bool Improve(int triangle)
    {
        if (WallDivision is not null && SplitWallSide(triangle))
            return true;
        bool maySplit = HasBoundarySide(mesh.Sides.AsSpan(3 * triangle, 3)) && !NeedsInnerVertex(triangle);
        if (maySplit && SideTooCurved(triangle) is not None and var curved)
            return Split(curved, blocked: 0);
        if (SteinerPoint(triangle) is not { } point || !mesh.CircleHolds(triangle, point))
            return false;

        cavity.Find(triangle, point);
        foreach (ref readonly var border in cavity.Border)
        {
            if (border.Side.Edge != None && Encroaches(point, mesh.Points[border.Side.Vertex], mesh.Points[border.End]))
                return Split(border.Index, blocked: 0);
        }

        if (!cavity.IsStarShaped)
            return BlockingSide(point) is not None and var blocking && Split(blocking, blocked: 0);
        Fill(mesh.AddVertex(point), None);
        return true;
    }

    /// <summary>
    /// The circumcentre, or a point on the way to it that makes a good triangle with the shortest side.
    /// </summary>
    private PointYZ? SteinerPoint(int triangle)
    {
        int shortest = 3 * triangle;
        for (int side = shortest + 1; side < 3 * triangle + 3; side++)
        {
            if (mesh.Along(side).LengthSquared < mesh.Along(shortest).LengthSquared)
                shortest = side;
        }

        PointYZ start = mesh.StartOf(shortest), end = mesh.EndOf(shortest), apex = mesh.StartOf(Previous(shortest));
        PointYZ along = end - start;
        if (along.LengthSquared < ShortestSide * ShortestSide)
            return null;
        // The circumcentre stands half the cotangent of the opposite angle above the side's middle.
        double height = (start - apex).Dot(end - apex) / (2 * Math.Abs(along.Cross(apex - start)));
        return start + 0.5 * along + (WallDivision is null ? Math.Min(height, OffCentreHeight) : height) * along.Left;
    }

    private static bool Encroaches(PointYZ point, PointYZ start, PointYZ end)
    {
        double dot = (start - point).Dot(end - point);
        return dot < 0
            && dot * dot > EncroachingCosineSquared * (start - point).LengthSquared * (end - point).LengthSquared;
    }

    /// <summary>The nearest side of the boundary that hides a point from its cavity.</summary>
    private int BlockingSide(PointYZ point)
    {
        (int Side, double Distance) nearest = (None, double.PositiveInfinity);
        foreach (ref readonly var border in cavity.Border)
        {
            PointYZ start = mesh.Points[border.Side.Vertex], end = mesh.Points[border.End];
            if (border.Side.Edge != None && Predicates.Orientation(start, end, point) <= 0
                && new Edge(start, end).DistanceTo(point) is var distance && distance < nearest.Distance)
            {
                nearest = (border.Index, distance);
            }
        }

        return nearest.Side;
    }

    /// <summary>
    /// Splits a side of the boundary on its true line or arc; or, if another side is in the way, that one.
    /// </summary>
    private bool Split(int side, int blocked, double? at = null)
    {
        var (from, _, edge) = mesh.Sides[side];
        if (LengthOf(side) < ShortestSide)
            return false;
        double parameter = at ?? boundary.SplitParameter(edge, from, mesh.Sides[Next(side)].Vertex);
        var point = boundary.Edges[edge].Shape.At(parameter);
        cavity.FindAlong(side, point, boundary.Edges[edge].Shape.IsArc);
        if (!cavity.IsStarShaped)
        {
            // A much shorter side is in the way only where two tangent edges cross by round-off. No split helps then.
            int blocking = blocked < MaxBlockedSplits ? BlockingSide(point) : None;
            return blocking != None && 2 * LengthOf(blocking) > LengthOf(side) && Split(blocking, blocked + 1);
        }

        Fill(boundary.AddVertex(edge, parameter), edge);
        return true;
    }

    private double LengthOf(int side) => mesh.Along(side).Length;

    private void Fill(int vertex, int edge)
    {
        cavity.Fill(vertex, edge);
        foreach (int made in cavity.Fan)
            EnqueueIfPoor(made);
    }
}
