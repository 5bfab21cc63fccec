namespace BaustatikFem;

/// <summary>
/// Turns the sway imperfections of an envelope to the unfavourable side of each combination. That is the side on which
/// their equivalent forces N·φ do positive work on the displacements of first order.
/// </summary>
internal sealed class SwayDirections(SolvedCases linear)
{
    /// <summary>Below this share of its terms, the work is round-off: the frame sways to neither side.</summary>
    private const double RoundOff = 1e-6;

    /// <summary>For each member that is not level: its rise per length, and N and the drift by load case.</summary>
    private readonly (double Rise, double[] Force, double[][] Drift)[] members =
    [
        .. linear.First.Members.Where(member => member.Value.Axes.X.Z != 0).Select(entry =>
        {
            MemberResult[] cases = [.. linear.Results.Select(result => result.Members[entry.Key])];
            var drifts = Array.ConvertAll(cases, member =>
                member.DisplacementAt(member.Length).Translation - member.DisplacementAt(0).Translation);
            return (
                entry.Value.Axes.X.Z,
                Array.ConvertAll(cases, member => member.ForcesAt(member.Length / 2).NormalForce),
                new[] { Array.ConvertAll(drifts, drift => drift.X), Array.ConvertAll(drifts, drift => drift.Y),
                    Array.ConvertAll(drifts, drift => drift.Z) });
        }),
    ];

    /// <summary>The sets of imperfections with which a combination is solved: from one to four.</summary>
    public IEnumerable<Imperfection[]> For(FactorSet combination, IReadOnlyList<Imperfection> imperfections)
    {
        SwayImperfection[] sways = [.. imperfections.OfType<SwayImperfection>()];
        if (sways.Length == 0)
            return [[.. imperfections]];
        return
            from x in Inclinations(combination, axis: 0, Math.Abs(sways.Sum(sway => sway.AlongX)))
            from y in Inclinations(combination, axis: 1, Math.Abs(sways.Sum(sway => sway.AlongY)))
            select (Imperfection[])[new SwayImperfection(x, y), .. imperfections.Except(sways)];
    }

    private double[] Inclinations(FactorSet combination, int axis, double size)
    {
        if (size == 0)
            return [0];
        double work = 0, scale = 0;
        foreach (var (rise, force, drift) in members)
        {
            double push = -combination.Apply(force) * rise;
            work += push * combination.Apply(drift[axis]);
            scale += Math.Abs(push) * drift.Sum(along => Math.Abs(combination.Apply(along)));
        }

        return Math.Abs(work) > RoundOff * scale ? [Math.CopySign(size, work)] : [size, -size];
    }
}
