using static BaustatikFem.FreedomNumbers;

namespace BaustatikFem;

/// <summary>
/// Refuses a frame that is a mechanism: one that can move without straining any member, spring or support. The test
/// uses geometry alone. Rotations that nothing resists but that displace nothing either, such as those of the nodes of
/// a pin-jointed truss, are no mechanism. They are listed, so that the solver can hold them at zero.
/// </summary>
internal sealed class MechanismCheck
{
    // A part of the frame takes part in a motion if it moves by more than this share of the largest movement.
    private const double Noticeable = 1e-3;

    /// <exception cref="NoSolutionException">The frame is a mechanism.</exception>
    public MechanismCheck(FrameModel model, CancellationToken token)
    {
        FindUnrestrainedRotations(model, token);
        var bodies = new RigidBodies(model, rotationsOnly: false);
        LinearForm[] constraints = [.. bodies.Constraints(), .. UnrestrainedRotations.Select(bodies.Of)];
        if (NullSpace.Find(constraints, bodies.Count, token) is { } motion)
        {
            var (movement, subject) = Describe(model, bodies, motion);
            throw new NoSolutionException(
                $"The frame is a mechanism: {movement} with nothing to resist it. "
                + "Add a support or a brace, or remove a release.")
            {
                Subject = subject,
            };
        }
    }

    /// <summary>Just enough rotations that, once they are held, no unrestrained one is left.</summary>
    public List<UnrestrainedRotation> UnrestrainedRotations { get; } = [];

    /// <summary>The members that could rotate about their own axes.</summary>
    public HashSet<Bar> FreeToTwist { get; } = [];

    /// <summary>
    /// Names the largest translation of a node. If no node translates, it is the largest rotation, and if no node
    /// moves at all, the member that slides in its releases.
    /// </summary>
    private static (string Movement, Subject Subject) Describe(FrameModel model, RigidBodies bodies, double[] motion)
    {
        double least = Noticeable * motion.Max(Math.Abs);
        double Size(LinearForm form) => Math.Abs(form.ValueAt(motion));
        foreach (int first in (int[])[0, FirstRotation])
        {
            var (node, freedom) = Enumerable.Range(0, model.Positions.Length)
                .SelectMany(node => Enumerable.Range(first, 3).Select(freedom => (node, freedom)))
                .MaxBy(at => Size(bodies.OfNode(at.node, at.freedom)));
            string name = model.NodeNames[node];
            if (Size(bodies.OfNode(node, freedom)) > least)
                return ($"node '{name}' can {FreedomNumbers.Describe(freedom)}", new() { Node = name });
        }

        var slides =
            from member in model.Bars
            from side in Enumerable.Range(0, 2)
            from direction in Enumerable.Range(0, 3)
            select (Bar: member, End: side, Axis: direction);
        var (bar, end, axis) = slides.MaxBy(at => Size(bodies.Translation(at.Bar, at.Axis, at.End * at.Bar.Length)));
        var subject = bar.Subject with { Node = model.NodeNames[bar.NodeAt(end)] };
        char letter = "xyz"[axis];
        return (
            $"at node '{subject.Node}', member '{subject.Member}' can slide along its own {letter} (u{letter})",
            subject);
    }

    private void FindUnrestrainedRotations(FrameModel model, CancellationToken token)
    {
        var bodies = new RigidBodies(model, rotationsOnly: true);
        if (bodies.Count == 0)
            return;
        var constraints = bodies.Constraints();
        var coupled = new DisjointSets(bodies.Count);
        foreach (var constraint in constraints)
        {
            foreach (var term in constraint.Terms)
                coupled.Join(term.Unknown, constraint.Terms[0].Unknown);
        }

        // In each group of coupled rotations that can still move, a round holds the largest one.
        while (NullSpace.Find(constraints, bodies.Count, token) is { } motion)
        {
            FreeToTwist.UnionWith(model.Bars.Where(bar => Math.Abs(bodies.Twist(bar).ValueAt(motion)) > Noticeable));
            foreach (var group in Enumerable.Range(0, bodies.Count).GroupBy(coupled.Find))
            {
                int largest = group.MaxBy(unknown => Math.Abs(motion[unknown]));
                if (Math.Abs(motion[largest]) < NullSpace.Negligible)
                    continue;
                constraints.Add(LinearForm.Of(largest));
                UnrestrainedRotations.Add(bodies.Rotations[largest]);
            }
        }
    }
}
