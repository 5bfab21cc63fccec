namespace BaustatikFem;

/// <summary>
/// Replaces a free curve by pairs of circular arcs that share its tangents, so that no corner is added.
/// </summary>
internal static class Biarcs
{
    /// <summary>
    /// After 20 bisections a piece is a millionth of its span, and is taken as straight, as at a cusp.
    /// </summary>
    private const int MaxDepth = 20;

    /// <summary>The greatest angle between chord and tangent, in radians. It keeps each arc well below 90°.</summary>
    private const double MaxTurn = 0.5;

    /// <summary>The deviation is measured at the points that divide a piece into this many parts.</summary>
    private const int SampleIntervals = 8;

    /// <summary>
    /// Adds the vertices of arcs that stay within <paramref name="deviation"/> of the curve, without its end.
    /// </summary>
    public static void Approximate(NurbsCurve curve, double deviation, List<Vertex> vertices)
    {
        foreach (int span in curve.Spans)
        {
            Bisect(span, 0, 1, 0);
            Outline.RequireFewVertices(vertices.Count);
        }

        void Bisect(int span, double from, double to, int depth)
        {
            var (start, end) = (curve.At(span, from), curve.At(span, to));
            var chord = end.Point - start.Point;
            double alpha = Math.Atan2(chord.Cross(start.Tangent), chord.Dot(start.Tangent));
            double beta = Math.Atan2(chord.Cross(end.Tangent), chord.Dot(end.Tangent));
            if (depth == MaxDepth || (depth > 1 && chord.Length <= deviation))
            {
                vertices.Add(new(start.Point.Y, start.Point.Z));
                return;
            }

            // The two arcs join on the chord's perpendicular bisector, at the angle γ = (α − β) / 4 from the chord.
            double gamma = (alpha - beta) / 4;
            var joint = start.Point + 0.5 * chord + Math.Tan(gamma) / 2 * chord.Left;
            Edge first = new(start.Point, joint, Math.Tan((gamma - alpha) / 2));
            Edge second = new(joint, end.Point, Math.Tan((beta + gamma) / 2));
            bool fits = chord.Length > 0 && Math.Abs(alpha) < MaxTurn && Math.Abs(beta) < MaxTurn;
            for (int i = 1; fits && i < SampleIntervals; i++)
            {
                var sample = curve.At(span, from + (to - from) * i / SampleIntervals).Point;
                fits = Math.Min(first.DistanceTo(sample), second.DistanceTo(sample)) <= deviation;
            }

            if (fits)
            {
                vertices.Add(new(start.Point.Y, start.Point.Z, first.Bulge));
                vertices.Add(new(joint.Y, joint.Z, second.Bulge));
                return;
            }

            Bisect(span, from, (from + to) / 2, depth + 1);
            Bisect(span, (from + to) / 2, to, depth + 1);
        }
    }
}
