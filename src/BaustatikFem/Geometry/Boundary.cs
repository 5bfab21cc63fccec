namespace BaustatikFem;

/// <summary>
/// A repaired section as a plane graph: edges that meet only at their ends, each with its materials. Coordinates are
/// local, measured from <see cref="Origin"/>. Half-edge 2e runs along edge e, and 2e + 1 against it.
/// </summary>
internal sealed class Boundary
{
    /// <summary>Edges whose unit tangents differ by less than this, about half a degree, count as tangent.</summary>
    private const double TangentLimit = 0.01;

    private readonly int[] nextAround;
    private readonly int[] previousAround;

    public Boundary(List<BoundaryEdge> edges, PointYZ origin, double snap)
    {
        (Origin, Snap) = (origin, snap);
        Dictionary<int, int> numbers = [];
        List<PointYZ> vertices = [];
        int Number(int vertex, PointYZ point)
        {
            if (numbers.TryAdd(vertex, vertices.Count))
                vertices.Add(point);
            return numbers[vertex];
        }

        Edges = new BoundaryEdge[edges.Count];
        var boxes = new Box[edges.Count];
        Bounds = Box.Empty;
        for (int e = 0; e < Edges.Length; e++)
        {
            var edge = edges[e].Left == BoundaryEdge.Void ? edges[e].Reversed : edges[e];
            Edges[e] = edge with { From = Number(edge.From, edge.Shape.Start), To = Number(edge.To, edge.Shape.End) };
            boxes[e] = edge.Shape.Bounds;
            Bounds = Bounds.With(boxes[e]);
        }

        Vertices = [.. vertices];
        Tree = new(boxes);
        Fans = SortedFans();
        nextAround = new int[2 * Edges.Length];
        previousAround = new int[2 * Edges.Length];
        foreach (int[] fan in Fans)
        {
            for (int i = 0; i < fan.Length; i++)
                (nextAround[fan[i]], previousAround[fan[(i + 1) % fan.Length]]) = (fan[(i + 1) % fan.Length], fan[i]);
        }
    }

    public PointYZ Origin { get; }

    /// <summary>Distances below this are round-off.</summary>
    public double Snap { get; }

    public PointYZ[] Vertices { get; }

    public BoundaryEdge[] Edges { get; }

    public Box Bounds { get; }

    public BoxTree Tree { get; }

    /// <summary>For each vertex, the half-edges that leave it, counterclockwise.</summary>
    public int[][] Fans { get; }

    public BoundaryEdge Half(int half) => half % 2 == 0 ? Edges[half / 2] : Edges[half / 2].Reversed;

    /// <summary>The next half-edge counterclockwise about the start of this one.</summary>
    public int NextAround(int half) => nextAround[half];

    /// <summary>
    /// The half-edge that follows along the face on the left, skipping the edges for which <paramref name="bounds"/> is
    /// false.
    /// </summary>
    public int NextAlongFace(int half, Func<BoundaryEdge, bool> bounds)
    {
        int next = previousAround[half ^ 1];
        while (!bounds(Edges[next / 2]))
            next = previousAround[next];
        return next;
    }

    /// <summary>The angle between the tangents of a half-edge and the next one counterclockwise: 0 to 2π.</summary>
    public double AngleAfter(int half)
    {
        Edge first = Half(half).Shape, second = Half(nextAround[half]).Shape;
        double reach = Math.Min(first.Chord, second.Chord) / 2;
        double between = SecantAngle(second, reach) - SecantAngle(first, reach);
        between -= 2 * Math.PI * Math.Floor(between / (2 * Math.PI));
        double betweenTangents = between - SecantDeflection(second, reach) + SecantDeflection(first, reach);
        return Math.Clamp(betweenTangents, 0, 2 * Math.PI);
    }

    /// <summary>A vertex at which two neighbouring edges disagree on what lies between them, or null.</summary>
    public PointYZ? FindInconsistentVertex()
    {
        for (int half = 0; half < nextAround.Length; half++)
        {
            int next = nextAround[half];
            int left = half % 2 == 0 ? Edges[half / 2].Left : Edges[half / 2].Right;
            if (left != (next % 2 == 0 ? Edges[next / 2].Right : Edges[next / 2].Left))
                return Half(half).Shape.Start;
        }

        return null;
    }

    /// <summary>The closed loops of free edges. Outer loops run counterclockwise, holes clockwise.</summary>
    public List<List<int>> FreeLoops()
    {
        List<List<int>> loops = [];
        var seen = new bool[Edges.Length];
        for (int first = 0; first < Edges.Length; first++)
        {
            if (seen[first] || !Edges[first].IsFree)
                continue;
            loops.Add([]);
            for (int edge = first; !seen[edge]; edge = NextAlongFace(2 * edge, next => next.IsFree) / 2)
            {
                seen[edge] = true;
                loops[^1].Add(edge);
            }
        }

        return loops;
    }

    /// <summary>
    /// The material at a point, or <see cref="BoundaryEdge.Void"/>. On an interface the later material counts. A point
    /// outside by no more than <paramref name="margin"/> has the material of the nearest edge.
    /// </summary>
    public int MaterialAt(PointYZ point, double margin)
    {
        var (nearest, distance) = NearestEdge(point, Math.Max(margin, Snap));
        int atEdge = nearest < 0 ? BoundaryEdge.Void : Math.Max(Edges[nearest].Left, Edges[nearest].Right);
        if (distance <= Snap)
            return atEdge;

        // The jumps of (material + 1) along a ray add up to its value at the ray's start.
        int sum = 0;
        foreach (var edge in Edges)
            sum += (edge.Left - edge.Right) * edge.Shape.Winding(point, Edge.GenericRay);
        if (sum > 0)
            return sum - 1;
        return distance <= margin ? atEdge : BoundaryEdge.Void;
    }

    /// <summary>
    /// The nearest edge within a distance, or −1. Edges that end at <paramref name="exceptAt"/> are left out.
    /// </summary>
    public (int Edge, double Distance) NearestEdge(PointYZ point, double within, int exceptAt = -1)
    {
        (int Edge, double Distance) nearest = (-1, double.PositiveInfinity);
        foreach (int e in Tree.Find(Box.Around(point, within), []))
        {
            double distance = Edges[e].Shape.DistanceTo(point);
            if (distance <= within && distance < nearest.Distance && Edges[e].From != exceptAt
                && Edges[e].To != exceptAt)
                nearest = (e, distance);
        }

        return nearest;
    }

    /// <summary>
    /// The direction of the secant from an edge's start to its point at the given distance. Unlike the tangent, it
    /// differs between edges that leave a vertex tangentially.
    /// </summary>
    private static double SecantAngle(in Edge edge, double distance) =>
        edge.TangentAt(0).Angle + SecantDeflection(edge, distance);

    /// <summary>The angle between that secant and the tangent at the start.</summary>
    private static double SecantDeflection(in Edge edge, double distance) =>
        Math.Asin(edge.Curvature * distance / 2);

    private int[][] SortedFans()
    {
        var degree = new int[Vertices.Length];
        foreach (var edge in Edges)
        {
            degree[edge.From]++;
            degree[edge.To]++;
        }

        int[][] fans = Array.ConvertAll(degree, count => new int[count]);
        for (int e = 0; e < Edges.Length; e++)
        {
            fans[Edges[e].From][--degree[Edges[e].From]] = 2 * e;
            fans[Edges[e].To][--degree[Edges[e].To]] = 2 * e + 1;
        }

        foreach (int[] fan in fans)
        {
            if (fan.Length <= 2)
                continue;
            double reach = fan.Min(half => Edges[half / 2].Shape.Chord) / 2;
            double[] angles =
                Array.ConvertAll(fan, half => Math.IEEERemainder(SecantAngle(Half(half).Shape, reach), 2 * Math.PI));
            Array.Sort(angles, fan);
            for (int pass = 1; pass < fan.Length; pass++)
            {
                if (!SwapTangentNeighbours(fan))
                    break;
            }
        }

        return fans;
    }

    /// <summary>
    /// Because of round-off, tangent edges may cross just after their common vertex, so their true order shows only
    /// further out. The first sort looks no further than the shortest edge at the vertex. This pass compares each
    /// tangent pair over its own length.
    /// </summary>
    private bool SwapTangentNeighbours(int[] fan)
    {
        bool hasSwapped = false;
        for (int i = 0; i < fan.Length; i++)
        {
            int j = (i + 1) % fan.Length;
            Edge first = Half(fan[i]).Shape, second = Half(fan[j]).Shape;
            double reach = Math.Min(first.Chord, second.Chord) / 2;
            if ((first.TangentAt(0) - second.TangentAt(0)).Length < TangentLimit
                && Math.IEEERemainder(SecantAngle(second, reach) - SecantAngle(first, reach), 2 * Math.PI) < 0)
            {
                (fan[i], fan[j], hasSwapped) = (fan[j], fan[i], true);
            }
        }

        return hasSwapped;
    }
}
