namespace BaustatikFem;

/// <summary>Where the whole lines or circles of two edges meet.</summary>
/// <param name="Count">0, 1 for two lines, or 2.</param>
/// <param name="First">The first crossing.</param>
/// <param name="Second">The second crossing.</param>
/// <param name="Parallel">
/// If one edge is an arc: the point of its circle at which both run parallel. It lies between the crossings, if any.
/// </param>
/// <param name="Gap">The distance between the two at that point. If it is nearly zero, they are tangent.</param>
internal readonly record struct EdgeCrossings(int Count, PointYZ First, PointYZ Second, PointYZ? Parallel, double Gap)
{
    /// <summary>
    /// Circles are concentric, up to round-off, if the squared normal of their radical line is below this.
    /// </summary>
    private const double ConcentricLimit = 1e-28;

    public PointYZ this[int index] => index == 0 ? First : Second;

    public static EdgeCrossings Of(in Edge a, in Edge b)
    {
        if (a.IsArc || b.IsArc)
            return Math.Abs(a.Curvature) >= Math.Abs(b.Curvature) ? WithArc(a, b) : WithArc(b, a);
        double from = b.Level(a.Start), to = b.Level(a.End);
        return from == to ? default : new(1, a.At(from / (from - to)), default, null, 0);
    }

    /// <summary>
    /// The parameters, ascending, at which another edge's line or circle crosses an edge between its ends.
    /// </summary>
    public static int Along(in Edge edge, in Edge other, Span<double> parameters)
    {
        var crossings = Of(edge, other);
        int count = 0;
        for (int i = 0; i < crossings.Count; i++)
        {
            if (edge.ParameterOf(crossings[i]) is > 0 and < 1 and var t)
                parameters[count++] = t;
        }

        parameters[..count].Sort();
        return count;
    }

    private static EdgeCrossings WithArc(in Edge arc, in Edge other)
    {
        // F_other − (κ_other / κ_arc)·F_arc is linear, and vanishes on the radical line, which passes through both
        // crossings.
        var middle = arc.Middle;
        var normal = other.LevelGradient(middle) - other.Curvature / arc.Curvature * arc.LevelGradient(middle);
        if (normal.LengthSquared < ConcentricLimit)
            return default;
        var foot = middle - other.Level(middle) / normal.LengthSquared * normal;
        var along = normal.Left.Unit;

        // Along that line, F_arc = κ·u²/2 + slope·u + level.
        double slope = arc.LevelGradient(foot).Dot(along), level = arc.Level(foot);

        // From midway between the crossings, step across that line onto the circle. The discriminant of this step is
        // |∇F|² − 2κF, which is 1 everywhere.
        var between = foot - slope / arc.Curvature * along;
        double across = arc.LevelGradient(between).Dot(along.Left);
        var parallel = between - 2 * arc.Level(between) / (across + Math.CopySign(1, across)) * along.Left;
        double gap = Math.Abs(other.OffsetOf(parallel));
        double discriminant = slope * slope - 2 * arc.Curvature * level;
        if (!(discriminant > 0))
            return new(0, default, default, parallel, gap);

        // This form of the quadratic formula avoids cancellation in both roots.
        double q = -(slope + Math.CopySign(Math.Sqrt(discriminant), slope));
        return new(2, foot + q / arc.Curvature * along, foot + 2 * level / q * along, parallel, gap);
    }
}
