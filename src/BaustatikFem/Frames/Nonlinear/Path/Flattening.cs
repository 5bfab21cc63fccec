namespace BaustatikFem;

/// <summary>
/// Finds the plastic mechanism on a load path that has no maximum. Either the load all but stops rising, or it goes on
/// rising only because the frame changes its shape.
/// </summary>
internal static class Flattening
{
    // The path is flat if the load rises by less than this share of the tolerance while the displacements grow by half.
    // A rectangle's moment nears Mpl as 1 / κ², so what it still lacks is then less than that rise.
    private const double FlatRise = 0.25, Growth = 1.5;

    // The path has stiffened again once it is half as stiff again as at its flattest, which is more than the unloading
    // of a few fibres gives.
    private const double Recovery = 1.5;

    // The flattest point is well defined if the load rises by less than this share as the displacements double there.
    private const double GentleRise = 0.02;

    // A shorter secant, as a share of the displacements so far, would show only the iteration's error.
    private const double ShortestSecant = 0.02;

    // A frame on its way to a mechanism has lost stiffness, which a perfect column about to yield has not. A
    // rectangle's hinges have by then added over half of the elastic displacements.
    private const double LeastSoftening = 1.5;

    /// <summary>
    /// Whether an unstable state is a complete mechanism. Where several hinges form at once, it can move in more than
    /// one way, and its tangent has negative pivots without any buckling.
    /// </summary>
    public static bool IsComplete(List<PathState> states, PathState next, PathMetric metric) =>
        next.HasYielded && metric.SizeOf(next) < GentleRise * next.Factor * metric.FlexibilityOf(next)
        && metric.SizeOf(next) > LeastSoftening * next.Factor * metric.FlexibilityOf(states[0]);

    /// <summary>The path up to where it has become flat, or was flattest; null if it shows neither so far.</summary>
    public static LoadPath? Mechanism(RodMesh mesh, List<PathState> states, PathMetric metric, double tolerance)
    {
        var last = states[^1];
        if (!last.HasYielded)
            return null;
        double RiseFrom(PathState state, PathState to) => Math.Abs(to.Factor / state.Factor - 1);
        var earlier = states.FindLast(state => Growth * metric.SizeOf(state) <= metric.SizeOf(last));
        if (earlier is { HasYielded: true } && RiseFrom(earlier, last) <= FlatRise * tolerance)
            return new(mesh, [.. states], LoadPathEnd.Mechanism, RiseFrom(earlier, last));

        // Secants, since the tangent of a hinge is not exact.
        List<(int Start, int End, double Slope)> secants = [];
        for (int from = 0, to = 1; to < states.Count; to++)
        {
            double length = metric.SizeOf(states[to]) - metric.SizeOf(states[from]);
            if (length < ShortestSecant * metric.SizeOf(states[to]))
                continue;
            if (states[from].HasYielded)
                secants.Add((from, to, (states[to].Factor - states[from].Factor) / length));
            from = to;
        }

        if (secants.Count == 0)
            return null;
        var (start, end, slope) = secants.MinBy(secant => secant.Slope);
        bool isGentle = slope * metric.SizeOf(states[start]) < GentleRise * states[start].Factor;
        return isGentle && secants[^1].Slope > Recovery * Math.Abs(slope)
            ? new(mesh, states[..(start + 1)], LoadPathEnd.Mechanism, RiseFrom(states[start], states[end]))
            : null;
    }

    /// <summary>
    /// Between ends that are held, a beam turns into a cable as it yields, and its path never flattens. But the part of
    /// the load that it carries without membrane action has a maximum, a lower bound of its capacity. This is the
    /// path up to there; null if that maximum is not yet passed.
    /// </summary>
    public static LoadPath? MembraneAction(RodMesh mesh, List<PathState> states, int[][] parts, double tolerance)
    {
        LoadPath? Of(int[] elements, int part)
        {
            double InBending(PathState state) => state.Factor * (1 - state.MembraneShares[part]);
            if (!Array.Exists(elements, i => PathState.Yields(states[^1].Sections[i])))
                return null;
            int peak = states.IndexOf(states.MaxBy(InBending)!);
            double highest = InBending(states[peak]);
            if (!(highest > 0 && InBending(states[^1]) < (1 - tolerance) * highest))
                return null;

            // The true maximum lies within a step, and is higher by at most about half of what the next step loses.
            double uncertainty = (1 - InBending(states[peak + 1]) / highest) / 2;
            return new(mesh, states[..(peak + 1)], LoadPathEnd.MembraneAction, uncertainty) { Factor = highest };
        }

        return parts.Select(Of).OfType<LoadPath>().MinBy(path => path.Factor);
    }
}
