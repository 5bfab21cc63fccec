namespace BaustatikFem;

/// <summary>
/// Refuses a mechanism, by geometry alone. Rotations that nothing stiffens but that move nothing either, as in a hinged
/// truss, are listed so that the solver can hold them.
/// </summary>
internal sealed class MechanismCheck
{
    /// <exception cref="NoSolutionException">The frame is a mechanism.</exception>
    public MechanismCheck(FrameModel model, CancellationToken token)
    {
        FindUnrestrainedRotations(model, token);
        var bodies = new RigidBodies(model, rotationsOnly: false);
        LinearForm[] rows = [.. bodies.Constraints(), .. UnrestrainedRotations.Select(bodies.Of)];
        if (NullSpace.Find(rows, bodies.Count, token) is { } motion)
        {
            throw new NoSolutionException(
                $"The frame is a mechanism: {Describe(model, bodies, motion)} with nothing to resist it. "
                + "Add a support or a brace, or remove a release.");
        }
    }

    /// <summary>Just enough turns to hold so that none is left.</summary>
    public List<UnrestrainedRotation> UnrestrainedRotations { get; } = [];

    /// <summary>The members that could spin about their own axes.</summary>
    public HashSet<Bar> FreeToTwist { get; } = [];

    private static string Describe(FrameModel model, RigidBodies bodies, double[] motion)
    {
        double least = 1e-3 * motion.Max(Math.Abs);
        foreach (int first in (int[])[0, 3])
        {
            var (node, freedom) = Enumerable.Range(0, model.Positions.Length)
                .SelectMany(node => Enumerable.Range(first, 3).Select(freedom => (node, freedom)))
                .MaxBy(at => Math.Abs(bodies.OfNode(at.node, at.freedom).ValueAt(motion)));
            if (Math.Abs(bodies.OfNode(node, freedom).ValueAt(motion)) > least)
                return $"node '{model.NodeNames[node]}' can {FreedomNumbers.Describe(freedom)}";
        }

        var (bar, end, axis) = model.Bars
            .SelectMany(bar => Enumerable.Range(0, 6).Select(i => (bar, end: i / 3, axis: i % 3)))
            .MaxBy(at => Math.Abs(bodies.Translation(at.bar, at.axis, at.end * at.bar.Length).ValueAt(motion)));
        return $"at node '{model.NodeNames[bar.NodeAt(end)]}', member '{bar.Member.Name}' can slide along its own "
            + $"{"xyz"[axis]} (u{"xyz"[axis]})";
    }

    private void FindUnrestrainedRotations(FrameModel model, CancellationToken token)
    {
        var bodies = new RigidBodies(model, rotationsOnly: true);
        if (bodies.Count == 0)
            return;
        var rows = bodies.Constraints();
        var coupled = new DisjointSets(bodies.Count);
        foreach (var row in rows)
        {
            foreach (var term in row.Terms)
                coupled.Join(term.Unknown, row.Terms[0].Unknown);
        }

        // Each round holds the liveliest turn of every group of coupled ones that can still move.
        while (NullSpace.Find(rows, bodies.Count, token) is { } motion)
        {
            FreeToTwist.UnionWith(model.Bars.Where(bar => Math.Abs(bodies.Spin(bar).ValueAt(motion)) > 1e-3));
            foreach (var group in Enumerable.Range(0, bodies.Count).GroupBy(coupled.Find))
            {
                int liveliest = group.MaxBy(unknown => Math.Abs(motion[unknown]));
                if (Math.Abs(motion[liveliest]) < NullSpace.Negligible)
                    continue;
                rows.Add(LinearForm.Of(liveliest));
                UnrestrainedRotations.Add(bodies.Rotations[liveliest]);
            }
        }
    }
}
