namespace BaustatikFem.Meshing;

/// <summary>
/// The straight line between two vertices on a boundary edge, in the edge's direction.
/// </summary>
internal readonly record struct Chord(int Edge, int From, int To);

/// <summary>Divides arcs until the polygon of their chords has the same topology as the true boundary.</summary>
internal static class Chords
{
    /// <summary>Each round halves a chord. After 40 it is 1e-12 of its edge, which is about round-off.</summary>
    private const int MaxRounds = 40;

    public static List<Chord> Of(MeshBoundary boundary, double arcAngle, CancellationToken cancellation)
    {
        List<Chord> chords = [];
        for (int e = 0; e < boundary.Edges.Length; e++)
        {
            var edge = boundary.Edges[e];
            int parts = Math.Max(1, (int)Math.Ceiling(2 * Math.Abs(edge.Shape.HalfAngle) / arcAngle));
            int from = edge.From;
            for (int part = 1; part <= parts; part++)
            {
                int to = part == parts ? edge.To : boundary.AddVertex(e, (double)part / parts);
                chords.Add(new(e, from, to));
                from = to;
            }
        }

        bool hasArcs = Array.Exists(boundary.Edges, edge => edge.Shape.IsArc);
        for (int round = 0; hasArcs && Conflicts(boundary, chords, cancellation) is { Count: > 0 } conflicts; round++)
        {
            if (round == MaxRounds || chords.Count > 2 * Outline.MaxVertices)
                throw boundary.TooCloseAt(boundary.Mesh.Points[chords[conflicts[0]].From]);
            foreach (int i in conflicts)
            {
                var chord = chords[i];
                int middle = boundary.AddVertex(chord.Edge, boundary.SplitParameter(chord.Edge, chord.From, chord.To));
                chords[i] = chord with { To = middle };
                chords.Add(chord with { From = middle });
            }
        }

        return chords;
    }

    /// <summary>The arcs' chords that cut off a vertex, cross another chord, or coincide with one.</summary>
    private static List<int> Conflicts(MeshBoundary boundary, List<Chord> chords, CancellationToken cancellation)
    {
        var subsegments = new Edge[chords.Count];
        var boxes = new Box[chords.Count];
        for (int i = 0; i < boxes.Length; i++)
        {
            subsegments[i] = boundary.Subsegment(chords[i].Edge, chords[i].From, chords[i].To);
            boxes[i] = Box.Around(subsegments[i].Start).With(subsegments[i].End)
                .Grown(Math.Abs(subsegments[i].Bulge) * subsegments[i].Chord / 2);
        }

        BoxTree tree = new(boxes);
        List<int> conflicts = [], near = [];
        for (int i = 0; i < boxes.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!subsegments[i].IsArc)
                continue;
            foreach (int j in tree.Find(boxes[i], near))
            {
                if (chords[j].Edge != chords[i].Edge && Conflict(subsegments[i], subsegments[j]))
                {
                    conflicts.Add(i);
                    break;
                }
            }
        }

        return conflicts;
    }

    private static bool Conflict(in Edge arc, in Edge other)
    {
        bool sharesStart = other.Start == arc.Start || other.Start == arc.End;
        bool sharesEnd = other.End == arc.Start || other.End == arc.End;
        double start = sharesStart ? 0 : Predicates.Orientation(arc.Start, arc.End, other.Start);
        double end = sharesEnd ? 0 : Predicates.Orientation(arc.Start, arc.End, other.End);
        bool coincides = sharesStart && sharesEnd;
        bool cutsOffStart = !sharesStart && LiesBetweenChordAndArc(arc, other.Start, start);
        bool cutsOffEnd = !sharesEnd && LiesBetweenChordAndArc(arc, other.End, end);
        bool crosses = start * end < 0 && Predicates.Separates(other.Start, other.End, arc.Start, arc.End);
        return coincides || cutsOffStart || cutsOffEnd || crosses;
    }

    /// <summary><paramref name="orientation"/> is that of the point to the chord.</summary>
    private static bool LiesBetweenChordAndArc(in Edge arc, PointYZ point, double orientation) =>
        orientation * arc.Bulge <= 0 && arc.Level(point) * arc.Bulge < 0;
}
