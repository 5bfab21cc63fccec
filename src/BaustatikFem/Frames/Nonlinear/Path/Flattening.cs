namespace BaustatikFem;

/// <summary>
/// Finds where a plastic mechanism has flattened a load path that has no maximum. Either the load all but stops rising,
/// or it rises least, before the change of shape stiffens the frame again.
/// </summary>
internal static class Flattening
{
    // The path is flat if the load rises by less than this share of the tolerance while the displacements grow by half.
    // A rectangle's moment nears Mpl as 1 / κ², so what it still lacks is then less than that rise.
    private const double FlatRise = 0.25, Growth = 1.5;

    // A mechanism has lost three quarters of the frame's stiffness at least. The path has stiffened again once it is
    // half as stiff again as at its flattest, which is more than the unloading of a few fibres gives.
    private const double LeastSoftening = 4, Recovery = 1.5;

    // As a share of the displacements so far.
    private const double ShortestSecant = 0.02;

    /// <summary>The path up to its mechanism; null if it has shown none so far.</summary>
    public static LoadPath? Find(RodMesh mesh, List<PathState> states, PathMetric metric, double tolerance)
    {
        var last = states[^1];
        if (!last.HasYielded)
            return null;
        double RiseFrom(PathState state, PathState to) => Math.Abs(to.Factor / state.Factor - 1);
        var earlier = states.FindLast(state => Growth * metric.SizeOf(state) <= metric.SizeOf(last));
        if (earlier is { HasYielded: true } && RiseFrom(earlier, last) <= FlatRise * tolerance)
            return new(mesh, [.. states], LoadPathEnd.Mechanism, RiseFrom(earlier, last));

        // Secants, since the tangent of a hinge is not exact. Very short steps would show only the iteration's error.
        List<(int End, double Flexibility)> secants = [];
        for (int from = 0, to = 1; to < states.Count; to++)
        {
            double length = metric.SizeOf(states[to]) - metric.SizeOf(states[from]);
            if (length < ShortestSecant * metric.SizeOf(states[to]))
                continue;
            secants.Add((to, length / Math.Max(states[to].Factor - states[from].Factor, double.Epsilon)));
            from = to;
        }

        var yielded = secants.FindAll(secant => states[secant.End].HasYielded);
        if (yielded.Count == 0)
            return null;
        var flattest = yielded.MaxBy(secant => secant.Flexibility);
        int index = secants.IndexOf(flattest);
        if (flattest.Flexibility < LeastSoftening * secants.Take(index + 1).Min(secant => secant.Flexibility)
            || flattest.Flexibility < Recovery * secants[^1].Flexibility)
        {
            return null;
        }

        int start = secants[index - 1].End;
        return new(
            mesh, states[..(start + 1)], LoadPathEnd.StiffeningMechanism, RiseFrom(states[start], states[flattest.End]))
        {
            FurtherRise = metric.SizeOf(states[start]) / secants[^1].Flexibility / states[start].Factor,
        };
    }
}
