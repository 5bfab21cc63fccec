namespace BaustatikFem;

/// <summary>
/// The free edges of a section as lines and arcs, loop by loop, with the material on their left. A run of short edges
/// that stands for one line or arc is replaced by it.
/// </summary>
internal sealed class Faces
{
    /// <summary>Two edges fit an arc in any case, so it takes three to show one.</summary>
    private const int ShortestRun = 3;

    /// <summary>The chords of an arc are of similar length. A far longer line beside them is a flat face.</summary>
    private const double ChordRatio = 3;

    /// <summary>
    /// A chord may be this share of the wall away from its arc, and this share of the section's size long. A coarser
    /// polygon is meant as one, or would change It by more than about half a per cent if it were rounded.
    /// </summary>
    private const double SagittaOfWall = 0.25, ChordOfSize = 0.08;

    /// <summary>A vertex is off by its own rounding only, which is this share of the drawing's tolerance.</summary>
    private const double VertexShare = 0.4;

    /// <summary>No face turns by more than this, so that a point beside it has a clear nearest point.</summary>
    private const double LargestTurn = 0.51 * Math.PI;

    /// <summary>A ray crosses the section in so many steps, so that each step meets only a few faces.</summary>
    private const int StepsOfRay = 16;

    private readonly List<Edge> edges = [];
    private readonly List<int> loopOf = [], following = [], near = [];
    private readonly double tolerance, sagitta, size;
    private readonly BoxTree tree;

    public Faces(SectionGeometry geometry, CancellationToken cancellation)
    {
        size = geometry.Boundary.Bounds.Size;
        tolerance = VertexShare * DrawingTolerance.Of(geometry);
        sagitta = SagittaOfWall * geometry.MeanWall;
        foreach (var loop in geometry.Boundary.FreeLoops())
        {
            int first = edges.Count;
            Edge[] drawn = [.. loop.Select(edge => geometry.Boundary.Edges[edge].Shape)];
            edges.AddRange(Simplified(drawn, cancellation).SelectMany(InQuarters));
            for (int face = first; face < edges.Count; face++)
            {
                loopOf.Add(first);
                following.Add(face + 1 < edges.Count ? face + 1 : first);
            }
        }

        tree = new([.. edges.Select(edge => edge.Bounds)]);
    }

    public int Count => edges.Count;

    public Edge this[int face] => edges[face];

    /// <summary>A number that the faces of one loop share.</summary>
    public int LoopOf(int face) => loopOf[face];

    /// <summary>
    /// The boundary from one place to another on the same loop, each given as a face and a parameter.
    /// </summary>
    public IEnumerable<Edge> Between((int Face, double At) from, (int Face, double At) to, bool goesRound)
    {
        for (var (face, at) = from; ; (face, at, goesRound) = (following[face], 0, false))
        {
            bool isLast = face == to.Face && !goesRound;
            if (edges[face].Between(at, isLast ? Math.Max(at, to.At) : 1) is { Chord: > 0 } piece)
                yield return piece;
            if (isLast)
                yield break;
        }
    }

    /// <summary>The face through which a ray from a point first leaves the material, or −1.</summary>
    public int HitBy(PointYZ from, PointYZ direction)
    {
        double step = size / StepsOfRay;
        for (double reach = step; ; reach += step)
        {
            var (hit, nearest) = (-1, reach);
            var window = Box.Around(from + (reach - step) * direction).With(from + reach * direction);
            foreach (int face in tree.Find(window.Grown(tolerance), near))
            {
                double distance = ExitDistance(edges[face], from, direction);
                if (distance > 0 && distance < nearest
                    && edges[face].ParameterOf(from + distance * direction) is >= 0 and <= 1)
                {
                    (hit, nearest) = (face, distance);
                }
            }

            if (hit >= 0 || !(reach < size))
                return hit;
        }
    }

    /// <summary>
    /// The root of F + s·∇F·d + κ·s²/2 = 0 at which the level F rises, in a form that loses no digits.
    /// </summary>
    private static double ExitDistance(Edge edge, PointYZ from, PointYZ direction)
    {
        double level = edge.Level(from), slope = edge.LevelGradient(from).Dot(direction);
        double root = Math.Sqrt(slope * slope - 2 * edge.Curvature * level);
        return slope > 0 ? -2 * level / (slope + root) : (root - slope) / edge.Curvature;
    }

    private static IEnumerable<Edge> InQuarters(Edge edge)
    {
        int count = 1 + (int)(2 * Math.Abs(edge.HalfAngle) / LargestTurn);
        return Enumerable.Range(0, count).Select(i => edge.Between((double)i / count, (i + 1.0) / count));
    }

    private IEnumerable<Edge> Simplified(Edge[] loop, CancellationToken cancellation)
    {
        // The longest edge is the least likely to lie in the middle of a run.
        int start = Enumerable.Range(0, loop.Length).MaxBy(i => loop[i].Length);
        loop = [.. loop[start..], .. loop[..start]];
        for (int first = 0; first < loop.Length;)
        {
            cancellation.ThrowIfCancellationRequested();

            // The step doubles while the run fits, and is halved from the first failure on.
            var (count, face, isGrowing) = (1, loop[first], true);
            for (int step = ShortestRun - 1; step > 0 && count + step >= ShortestRun;)
            {
                if (first + count + step <= loop.Length && Fit(loop.AsSpan(first, count + step)) is { } fitted)
                    (count, face) = (count + step, fitted);
                else
                    isGrowing = false;
                step = isGrowing ? 2 * step : step / 2;
            }

            yield return face;
            first += count;
        }
    }

    private Edge? Fit(ReadOnlySpan<Edge> run)
    {
        Edge line = new(run[0].Start, run[^1].End);
        var (shortest, longestLine) = (double.PositiveInfinity, 0.0);
        foreach (var edge in run)
        {
            shortest = Math.Min(shortest, edge.Length);
            longestLine = Math.Max(longestLine, edge.IsArc ? 0 : edge.Chord);
        }

        if (!(line.Chord > 0) || longestLine > ChordRatio * shortest)
            return null;
        if (Follows(line, run))
            return line;
        var arc = Edge.Through(line.Start, run[run.Length / 2].Start, line.End);
        bool isFine = longestLine <= ChordOfSize * size
            && longestLine * longestLine * Math.Abs(arc.Curvature) / 8 <= sagitta;
        return isFine && Math.Abs(arc.HalfAngle) <= LargestTurn && Follows(arc, run) ? arc : null;
    }

    private bool Follows(Edge face, ReadOnlySpan<Edge> run)
    {
        foreach (var edge in run)
        {
            if (!(face.DistanceTo(edge.Start) <= tolerance) || (edge.IsArc && face.DistanceTo(edge.Middle) > tolerance))
                return false;
        }

        return true;
    }
}
