namespace BaustatikFem.IO;

/// <summary>
/// Finds the loops of a network without loose ends. Each face has a depth: the fewest lines that separate it from the
/// outside of its connected drawing. The loops are the borders between depths; a line with one depth on both sides only
/// divides an area. Half-edge 2i runs along stroke i, and 2i + 1 against it.
/// </summary>
internal sealed class NetworkFaces
{
    private const int Unreached = int.MaxValue;
    private readonly List<Stroke> strokes;
    private readonly DrawingTolerances tolerance;
    private readonly Import import;
    private readonly EdgeIndex index;
    private readonly Edge[][] edgesOfHalf;
    private readonly int[] next;
    private readonly Face[] faceOf;

    public NetworkFaces(List<Stroke> strokes, DrawingTolerances tolerance, Import import)
    {
        (this.strokes, this.tolerance, this.import) = (strokes, tolerance, import);
        index = new(strokes, tolerance.Deviation, import);
        var edges =
            Enumerable.Range(0, index.Edges.Count).ToLookup(edge => index.StrokeOf[edge], edge => index.Edges[edge]);
        edgesOfHalf = [.. Enumerable.Range(0, 2 * strokes.Count).Select(half =>
            (half % 2 == 0 ? edges[half / 2] : edges[half / 2].Reverse().Select(edge => edge.Reversed)).ToArray())];
        next = new int[edgesOfHalf.Length];
        faceOf = new Face[next.Length];
        LinkAroundVertices();
        var faces = TraceFaces();

        // The outside of a connected drawing is its face with the most negative area.
        foreach (var face in faces.OrderBy(face => face.Area).Where(face => face.Depth == Unreached))
            MeasureDepths(face);
        RequireNoCrossings();
        ReportDividingLines(faces);
    }

    public IEnumerable<List<Stroke>> Loops()
    {
        var seen = new bool[next.Length];
        for (int first = 0; first < next.Length; first++)
        {
            List<Stroke> loop = [];
            for (int half = first; !seen[half] && IsBorder(half);)
            {
                seen[half] = true;
                loop.Add(half % 2 == 0 ? strokes[half / 2] : strokes[half / 2].Reversed);

                // Turn about the vertex until a half-edge has a face of lower depth on its other side.
                half = next[half];
                while (faceOf[half ^ 1].Depth >= faceOf[first].Depth)
                    half = next[half ^ 1];
            }

            if (loop.Count > 0)
                yield return loop;
        }
    }

    /// <summary>The direction from an edge's start to its point at the given distance, from −π to π.</summary>
    private static double SecantAngle(Edge edge, double distance) =>
        Math.IEEERemainder(edge.TangentAt(0).Angle + Math.Asin(edge.Curvature * distance / 2), 2 * Math.PI);

    private bool IsBorder(int half) => faceOf[half].Depth > faceOf[half ^ 1].Depth;

    private void LinkAroundVertices()
    {
        foreach (var leaving in Enumerable.Range(0, next.Length).GroupBy(half => edgesOfHalf[half][0].Start))
        {
            // Strokes are sorted by the direction of a short secant, which differs even between tangent strokes.
            double reach = leaving.Min(half => edgesOfHalf[half][0].Chord) / 2;
            int[] sorted = [.. leaving.OrderBy(half => SecantAngle(edgesOfHalf[half][0], reach))];
            for (int i = 0; i < sorted.Length; i++)
                next[sorted[(i + 1) % sorted.Length] ^ 1] = sorted[i];
        }
    }

    private List<Face> TraceFaces()
    {
        List<Face> faces = [];
        foreach (int first in Enumerable.Range(0, next.Length).Where(half => faceOf[half] is null))
        {
            Face face = new();
            for (int half = first; faceOf[half] is null; half = next[half])
            {
                faceOf[half] = face;
                face.Halves.Add(half);
            }

            Edge[] boundary = [.. face.Halves.SelectMany(half => edgesOfHalf[half])];
            face.Area = ClosedLoop.SignedArea(boundary);

            // A sliver's mean width, 2·A / perimeter, is under half the joining distance.
            face.IsSliver = face.Halves.Exists(EndsAtJunction)
                && Math.Abs(face.Area) < tolerance.Join * boundary.Sum(edge => edge.Length) / 4;
            faces.Add(face);
        }

        return faces;
    }

    /// <summary>
    /// A sliver between a line and a copy with rounded coordinates gets the depth of the face from which it is reached.
    /// </summary>
    private void MeasureDepths(Face outside)
    {
        PriorityQueue<Face, int> reached = new([(outside, 0)]);
        while (reached.TryDequeue(out var face, out int depth))
        {
            if (face.Depth != Unreached)
                continue;
            (face.Depth, face.Outside) = (depth, outside);
            foreach (var neighbour in face.Halves.Select(half => faceOf[half ^ 1]))
                reached.Enqueue(neighbour, depth + (neighbour.IsSliver ? 0 : 1));
        }
    }

    private bool EndsAtJunction(int half) => next[next[half] ^ 1] != (half ^ 1);

    /// <summary>In a drawing with junctions, the faces are only right if its lines cross nowhere else.</summary>
    private void RequireNoCrossings()
    {
        Face DrawingOf(int edge) => faceOf[2 * index.StrokeOf[edge]].Outside!;
        var drawings =
            Enumerable.Range(0, next.Length).Where(EndsAtJunction).Select(half => faceOf[half].Outside!).ToHashSet();
        foreach (int i in Enumerable.Range(0, index.Edges.Count).Where(edge => drawings.Contains(DrawingOf(edge))))
        {
            foreach (int j in index.Within(index.Edges[i].Bounds).Where(j => j > i && DrawingOf(j) == DrawingOf(i)))
            {
                if (Crossing(index.Edges[i], index.Edges[j]) is { } place)
                    throw new InvalidInputException(
                        $"Lines cross at {import.Where(place)}{Import.OnLayer(strokes[index.StrokeOf[i]].Layer)}. "
                        + "Trim them there, or delete those that are not part of the outline.");
            }
        }
    }

    private PointYZ? Crossing(Edge first, Edge second)
    {
        var crossings = EdgeCrossings.Of(first, second);
        for (int k = 0; k < crossings.Count && (crossings.Parallel is null || crossings.Gap > tolerance.Join); k++)
        {
            var point = crossings[k];
            bool Passes(Edge edge, Edge other) => edge.ParameterOf(point) is > 0 and < 1
                && Math.Min((edge.Start - point).Length, (edge.End - point).Length) > tolerance.Join
                && new[] { edge.Start, edge.Middle, edge.End }.Any(
                    place => Math.Abs(other.OffsetOf(place)) > tolerance.Join);
            if (Passes(first, second) && Passes(second, first))
                return point;
        }

        return null;
    }

    private void ReportDividingLines(List<Face> faces)
    {
        HashSet<Face> divided = [];
        for (int i = 0; i < strokes.Count; i++)
        {
            var (left, right) = (faceOf[2 * i], faceOf[2 * i + 1]);
            if (left.Depth != right.Depth || left.IsSliver || right.IsSliver)
                continue;
            divided.Add(left.Outside!);
            import.Assumed(
                "Lines that only divide an area are left out, and the areas on both sides are one",
                $"from {strokes[i].Start} to {import.Where(strokes[i].End)}{Import.OnLayer(strokes[i].Layer)}",
                "Delete any line that closes off empty space. "
                + "If the areas differ in material, draw each as a closed polyline on a layer of its own.");
        }

        foreach (var face in faces.Where(face => face.Depth > 1 && !face.IsSliver && divided.Contains(face.Outside!)))
        {
            import.Assumed(
                "An area that is surrounded by divided areas is taken as an inner loop, such as a hole",
                $"beside {import.Where(edgesOfHalf[face.Halves[0]][0].Middle)}",
                "Draw each part as a closed polyline if that is wrong.");
        }
    }

    private sealed class Face
    {
        public List<int> Halves { get; } = [];

        public double Area { get; set; }

        public bool IsSliver { get; set; }

        public int Depth { get; set; } = Unreached;

        /// <summary>The outside face of the connected drawing.</summary>
        public Face? Outside { get; set; }
    }
}
