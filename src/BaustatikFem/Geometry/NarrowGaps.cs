using static System.FormattableString;

namespace BaustatikFem;

/// <summary>
/// Finds a gap that is wider than round-off, and so stays open, but narrow enough to be a drawing error.
/// </summary>
internal static class NarrowGaps
{
    /// <summary>A gap below this share of the section's size cannot be seen on a screen.</summary>
    private const double ShareOfSize = 1e-3;

    /// <summary>A slit that was meant is wider than this share of the mean wall thickness.</summary>
    private const double ShareOfWall = 0.02;

    /// <summary>
    /// Two edges form a notch, and no gap, if the boundary between them is at most this many gap widths long.
    /// </summary>
    private const double NotchDepth = 20;

    public static AnalysisWarning? Find(
        Boundary boundary, List<List<int>> loops, double meanWall, CancellationToken cancellation)
    {
        // Where each free edge starts along its loop.
        var places = new (int Loop, double Distance)[boundary.Edges.Length];
        var lengths = new double[loops.Count];
        for (int loop = 0; loop < loops.Count; loop++)
        {
            foreach (int e in loops[loop])
            {
                places[e] = (loop, lengths[loop]);
                lengths[loop] += boundary.Edges[e].Shape.Length;
            }
        }

        double widest = Math.Min(ShareOfSize * boundary.Bounds.Size, ShareOfWall * meanWall);
        PointYZ? narrowest = null;
        List<int> near = [];
        foreach (int i in loops.SelectMany(loop => loop))
        {
            cancellation.ThrowIfCancellationRequested();
            var edge = boundary.Edges[i];
            foreach (int j in boundary.Tree.Find(edge.Shape.Bounds.Grown(widest), near))
            {
                var other = boundary.Edges[j];
                if (!other.IsFree || i == j)
                    continue;
                foreach (double s in Candidates(edge, other))
                {
                    double t = Math.Clamp(other.Shape.ParameterOf(edge.Shape.At(s)), 0, 1);
                    var across = other.Shape.At(t) - edge.Shape.At(s);
                    bool isVoid =
                        edge.Shape.TangentAt(s).Cross(across) < 0 && other.Shape.TangentAt(t).Cross(across) > 0;
                    double path = Math.Abs(
                        places[i].Distance + s * edge.Shape.Length - places[j].Distance - t * other.Shape.Length);
                    bool isNotch = places[i].Loop == places[j].Loop
                        && Math.Min(path, lengths[places[i].Loop] - path) <= NotchDepth * across.Length;
                    if (isVoid && !isNotch && across.Length < widest && across.Length > boundary.Snap / 2)
                        (widest, narrowest) = (across.Length, edge.Shape.At(s));
                }
            }
        }

        return narrowest is { } place
            ? new("narrow-gap", Invariant(
                $"A gap of only {widest:G3} mm at {place + boundary.Origin} mm is taken as open. ")
                + "If the parts are meant to be joined, close it: a gap can change It a thousandfold.")
            : null;
    }

    /// <summary>
    /// Two edges are nearest at an end of one, or where they run parallel. Edges that meet are measured where they are
    /// widest apart: rounded coordinates open a joint as a wedge, or between arcs as a lens.
    /// </summary>
    private static double[] Candidates(in BoundaryEdge edge, in BoundaryEdge other) =>
        (edge.From == other.From || edge.From == other.To, edge.To == other.From || edge.To == other.To) switch
        {
            (true, true) => [0.5],
            (true, false) => [1],
            (false, true) => [0],
            _ when EdgeCrossings.Of(edge.Shape, other.Shape).Parallel is { } point =>
                [0, 1, Math.Clamp(edge.Shape.ParameterOf(point), 0, 1)],
            _ => [0, 1],
        };
}
