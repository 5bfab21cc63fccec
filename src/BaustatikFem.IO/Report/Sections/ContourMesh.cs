using System.Numerics;

namespace BaustatikFem.IO;

/// <summary>
/// Six-node triangles cut into small flat ones, on which the region above a level is traced as closed loops. The loops
/// take as many points as the picture needs, however fine the mesh is.
/// </summary>
internal sealed class ContourMesh
{
    /// <summary>About this many flat triangles make smooth contours in a figure of a few hundred pixels.</summary>
    private const int WantedTriangles = 30_000;

    /// <summary>The parts into which a side is cut. Two are needed to use its middle node.</summary>
    private const int FewestDivisions = 2, MostDivisions = 12;

    /// <summary>An element lists its three corners, and then the middle nodes of its three sides.</summary>
    private const int NodesPerElement = 6, FirstMiddleNode = 3;

    private readonly int[] elements;
    private readonly int divisions;
    private readonly List<(int Element, float Xi, float Eta)> places = [];
    private readonly List<(int A, int B, int C)> triangles = [];
    private readonly List<(int From, int To)> boundary = [];
    private readonly Vector2[] points;

    /// <param name="nodes">Where the nodes are in the figure.</param>
    /// <param name="elements">Six nodes for each triangle. Two share a side if they share its middle node.</param>
    public ContourMesh(Vector2[] nodes, int[] elements)
    {
        this.elements = elements;
        int elementCount = elements.Length / NodesPerElement;
        divisions = Math.Clamp((int)Math.Sqrt((double)WantedTriangles / elementCount), FewestDivisions, MostDivisions);
        var uses = new byte[nodes.Length];
        foreach (int node in elements)
            uses[node]++;
        Dictionary<(int Node, int Step), int> shared = [];
        for (int element = 0; element < elementCount; element++)
            Divide(element, shared, uses);
        points = [.. Interpolate(node => nodes[node].X).Zip(Interpolate(node => nodes[node].Y))
            .Select(point => new Vector2((float)point.First, (float)point.Second))];
    }

    /// <summary>A quadratic field, given at the nodes, at the corners of the small triangles.</summary>
    public double[] Interpolate(Func<int, double> atNode)
    {
        var values = new double[places.Count];
        for (int i = 0; i < values.Length; i++)
        {
            // The quadratic shape functions in the area coordinates a, b and c.
            var (element, b, c) = places[i];
            double a = 1.0 - b - c;
            double At(int node) => atNode(elements[NodesPerElement * element + node]);
            values[i] = a * (2 * a - 1) * At(0) + b * (2.0 * b - 1) * At(1) + c * (2.0 * c - 1) * At(2)
                + 4 * (a * b * At(3) + (double)b * c * At(4) + c * a * At(5));
        }

        return values;
    }

    /// <summary>The region in which interpolated values reach a level.</summary>
    public SvgPath Above(double[] values, double level)
    {
        // A point of the border is a corner (i, i) or the crossing on the side (i, j), with i above and j below.
        static long Key(int above, int below) => (long)above << 32 | (uint)below;
        List<(long From, long To)> pieces = [];
        foreach (var (a, b, c) in triangles)
        {
            bool inA = values[a] >= level, inB = values[b] >= level, inC = values[c] >= level;
            if (inA == inB && inB == inC)
                continue;
            // Going round the triangle, the contour runs from where the region is left to where it is entered.
            long leaving = inA && !inB ? Key(a, b) : inB && !inC ? Key(b, c) : Key(c, a);
            long entering = !inA && inB ? Key(b, a) : !inB && inC ? Key(c, b) : Key(a, c);
            pieces.Add((leaving, entering));
        }

        foreach (var (from, to) in boundary)
        {
            bool starts = values[from] >= level, ends = values[to] >= level;
            if (starts || ends)
                pieces.Add((starts ? Key(from, from) : Key(to, from), ends ? Key(to, to) : Key(from, to)));
        }

        Vector2 At(int i, int j) => i == j
            ? points[i]
            : Vector2.Lerp(points[i], points[j], (float)((values[i] - level) / (values[i] - values[j])));
        SvgPath path = new();
        foreach (var loop in Loops.Of(pieces, piece => piece.From, piece => piece.To))
            path.Add(loop.ConvertAll(piece => At((int)(piece.From >> 32), (int)piece.From)), isClosed: true);
        return path;
    }

    private void Divide(int element, Dictionary<(int Node, int Step), int> shared, byte[] uses)
    {
        int n = divisions;
        Span<int> grid = stackalloc int[(n + 1) * (n + 1)];
        int Index(int i, int j) => i * (n + 1) + j;
        for (int i = 0; i <= n; i++)
        {
            for (int j = 0; i + j <= n; j++)
            {
                // A point inside the element belongs to no node, and has a name of its own.
                var key = (i, j) switch
                {
                    (_, 0) => OnSide(element, side: 0, i),
                    _ when i + j == n => OnSide(element, side: 1, j),
                    (0, _) => OnSide(element, side: 2, n - j),
                    _ => (Node: -1, Step: places.Count),
                };
                if (shared.TryAdd(key, places.Count))
                    places.Add((element, (float)i / n, (float)j / n));
                grid[Index(i, j)] = shared[key];
            }
        }

        for (int i = 0; i < n; i++)
        {
            for (int j = 0; i + j < n; j++)
            {
                triangles.Add((grid[Index(i, j)], grid[Index(i + 1, j)], grid[Index(i, j + 1)]));
                if (i + j + 1 < n)
                    triangles.Add((grid[Index(i + 1, j)], grid[Index(i + 1, j + 1)], grid[Index(i, j + 1)]));
            }

            for (int side = 0; side < 3; side++)
            {
                if (uses[elements[NodesPerElement * element + FirstMiddleNode + side]] == 1)
                    boundary.Add((shared[OnSide(element, side, i)], shared[OnSide(element, side, i + 1)]));
            }
        }
    }

    /// <summary>Names a point of a side so that the elements on both sides of it agree.</summary>
    private (int Node, int Step) OnSide(int element, int side, int step)
    {
        int first = NodesPerElement * element;
        int start = elements[first + side], end = elements[first + (side + 1) % 3];
        if (step == 0)
            return (start, 0);
        if (step == divisions)
            return (end, 0);
        return (elements[first + FirstMiddleNode + side], start < end ? step : divisions - step);
    }
}
