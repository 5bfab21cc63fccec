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

    private const int None = -1;

    private readonly int[] elements;
    private readonly int divisions;
    private readonly (int A, int B, int C)[] triangles;
    private readonly List<(int From, int To)> boundary = [];
    private readonly Vector2[] points;

    // The first points are the nodes. These are the places of the others, in their elements.
    private readonly int nodeCount;
    private readonly List<(int Element, float Xi, float Eta)> places;

    /// <param name="nodes">Where the nodes are in the figure.</param>
    /// <param name="elements">Six nodes for each triangle. Two share a side if they share its middle node.</param>
    public ContourMesh(Vector2[] nodes, int[] elements)
    {
        (this.elements, nodeCount) = (elements, nodes.Length);
        int elementCount = elements.Length / NodesPerElement;
        divisions = Math.Clamp((int)Math.Sqrt((double)WantedTriangles / elementCount), FewestDivisions, MostDivisions);
        triangles = new (int, int, int)[divisions * divisions * elementCount];
        places = new(divisions > FewestDivisions ? divisions * (divisions + 1) / 2 * elementCount : 0);
        var uses = new byte[nodes.Length];
        foreach (int node in elements)
            uses[node]++;
        var onSides = new int[(divisions - 1) * nodes.Length];
        Array.Fill(onSides, None);
        for (int element = 0; element < elementCount; element++)
            Divide(element, onSides, uses);

        double[] x = Interpolate(node => nodes[node].X), y = Interpolate(node => nodes[node].Y);
        points = new Vector2[x.Length];
        for (int i = 0; i < points.Length; i++)
            points[i] = new((float)x[i], (float)y[i]);
    }

    /// <summary>A quadratic field, given at the nodes, at the corners of the small triangles.</summary>
    public double[] Interpolate(Func<int, double> atNode)
    {
        var values = new double[nodeCount + places.Count];
        for (int node = 0; node < nodeCount; node++)
            values[node] = atNode(node);
        for (int i = 0; i < places.Count; i++)
        {
            // The quadratic shape functions in the area coordinates a, b and c.
            var (element, b, c) = places[i];
            double a = 1.0 - b - c;
            double At(int node) => values[elements[NodesPerElement * element + node]];
            values[nodeCount + i] = a * (2 * a - 1) * At(0) + b * (2.0 * b - 1) * At(1) + c * (2.0 * c - 1) * At(2)
                + 4 * (a * b * At(3) + (double)b * c * At(4) + c * a * At(5));
        }

        return values;
    }

    /// <summary>The region in which interpolated values reach a level.</summary>
    public SvgPath Above(double[] values, double level)
    {
        // A point of the border is a corner (i, i) or the crossing on the side (i, j), with i above and j below.
        // Its key is not i and j in the two halves of a long: that hashes to i ^ j, which neighbours have in common.
        long count = points.Length;
        long Key(int above, int below) => above * count + below;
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

        Vector2 At(long i, long j) => i == j
            ? points[i]
            : Vector2.Lerp(points[i], points[j], (float)((values[i] - level) / (values[i] - values[j])));
        SvgPath path = new();
        foreach (var loop in Loops.Of(pieces, piece => piece.From, piece => piece.To))
            path.Add(loop.ConvertAll(piece => At(piece.From / count, piece.From % count)), isClosed: true);
        return path;
    }

    private void Divide(int element, int[] onSides, byte[] uses)
    {
        int n = divisions, next = n * n * element;
        Span<int> grid = stackalloc int[(n + 1) * (n + 1)];
        int Index(int i, int j) => i * (n + 1) + j;
        for (int i = 0; i <= n; i++)
        {
            for (int j = 0; i + j <= n; j++)
            {
                grid[Index(i, j)] = j == 0 ? OnSide(element, side: 0, i, onSides)
                    : i + j == n ? OnSide(element, side: 1, j, onSides)
                    : i == 0 ? OnSide(element, side: 2, n - j, onSides)
                    : AddPoint(element, i, j);
            }
        }

        for (int i = 0; i < n; i++)
        {
            for (int j = 0; i + j < n; j++)
            {
                triangles[next++] = (grid[Index(i, j)], grid[Index(i + 1, j)], grid[Index(i, j + 1)]);
                if (i + j + 1 < n)
                    triangles[next++] = (grid[Index(i + 1, j)], grid[Index(i + 1, j + 1)], grid[Index(i, j + 1)]);
            }

            for (int side = 0; side < 3; side++)
            {
                if (uses[elements[NodesPerElement * element + FirstMiddleNode + side]] == 1)
                    boundary.Add((OnSide(element, side, i, onSides), OnSide(element, side, i + 1, onSides)));
            }
        }
    }

    /// <summary>
    /// A point of a side. The elements on both sides find it in <paramref name="onSides"/>, by the middle node and the
    /// steps from the end with the lower number.
    /// </summary>
    private int OnSide(int element, int side, int step, int[] onSides)
    {
        int n = divisions, first = NodesPerElement * element;
        int start = elements[first + side], end = elements[first + (side + 1) % 3];
        int middle = elements[first + FirstMiddleNode + side];
        if (2 * step % n == 0)
            return step == 0 ? start : step == n ? end : middle;
        ref int point = ref onSides[(n - 1) * middle + (start < end ? step : n - step) - 1];
        if (point == None)
        {
            var (i, j) = side == 0 ? (step, 0) : side == 1 ? (n - step, step) : (0, n - step);
            point = AddPoint(element, i, j);
        }

        return point;
    }

    private int AddPoint(int element, int i, int j)
    {
        places.Add((element, (float)i / divisions, (float)j / divisions));
        return nodeCount + places.Count - 1;
    }
}
