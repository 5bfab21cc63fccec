namespace BaustatikFem;

/// <summary>How the midlines of the strips run on through a joint.</summary>
/// <param name="Nodes">The nodes within the joint.</param>
/// <param name="NodeOfArm">For each arm, the node at which it ends.</param>
/// <param name="Links">The short walls between the nodes, where the midlines do not meet in one point.</param>
internal sealed record JointLayout(
    List<PointYZ> Nodes, int[] NodeOfArm, List<(int Start, int End, double Bulge, double Thickness)> Links)
{
    /// <summary>Points that are closer than this share of the thinnest wall are one node.</summary>
    private const double SameNode = 0.1;

    /// <summary>
    /// A node may lie this share of a strip's length within it, so that its two nodes keep their order.
    /// </summary>
    private const double MostRetreat = 0.4;

    /// <summary>Midlines that meet at less than about 1° are parallel.</summary>
    private const double ParallelSine = 0.02;

    /// <summary>A link across a wall counts this many times as much as one that continues a wall.</summary>
    private const double CostOfOffset = 4;

    /// <summary>
    /// A corner is a bend if its outer radius is about the thickness or more. A smaller one eases an edge.
    /// </summary>
    private const double LeastBend = 0.9;

    /// <summary>Newton's method finds the crossing of two lines in one step, and of arcs in a few.</summary>
    private const int CrossingSteps = 5;

    /// <summary>Each arm is tried as the spine, at a cost that grows with the square of their number.</summary>
    private const int MostArms = 64;

    public static JointLayout Of(Joint joint)
    {
        var (arms, integrals) = (joint.Arms, joint.Integrals);
        if (arms is [var only])
            return FreeEnd(joint, only, integrals.Area);

        double thinnest = arms.Min(arm => arm.Thickness);
        var centre = integrals.Area > SameNode * thinnest * thinnest
            ? arms[0].Midline.End + integrals.First / integrals.Area
            : arms.Aggregate(default(PointYZ), (sum, arm) => sum + arm.Midline.End) / arms.Length;
        Surroundings near = new(centre, joint.Boundary.Max(edge => (edge.Start - centre).Length), SameNode * thinnest);
        return Bend(joint, near) ?? UTurn(joint, near)
            ?? Enumerable.Range(0, arms.Length <= MostArms ? arms.Length : 0)
                .Select(spine => AlongSpine(arms, spine, near)).Where(found => found.Layout is not null)
                .OrderBy(found => found.Cost).FirstOrDefault().Layout
            ?? Star(arms, centre);
    }

    /// <summary>The wall runs on until it has the area of the end, but not beyond the tip.</summary>
    private static JointLayout FreeEnd(Joint joint, Arm arm, double area)
    {
        var (end, forward) = (arm.Midline.End, arm.Midline.TangentAt(1));
        double toTip = joint.Boundary.Max(edge => edge.Reach(forward)) - end.Dot(forward);
        double extension = Math.Max(0, Math.Min(toTip, area / arm.Thickness));
        return new([arm.Midline.At(1 + extension / arm.Midline.Length)], [0], []);
    }

    /// <summary>
    /// A rounded corner whose two arcs are not concentric, as in a hot-finished hollow section. The midline gets the
    /// mean of their radii, as in EN 10210-2.
    /// </summary>
    private static JointLayout? Bend(Joint joint, Surroundings near)
    {
        if (joint.Arms is not [{ Midline.IsArc: false } first, { Midline.IsArc: false } second]
            || Crossing(first.Midline, second.Midline, near) is not { } corner)
        {
            return null;
        }

        double turn = first.Midline.TurnTo(second.Midline.Reversed), tangent = Math.Abs(Math.Tan(turn / 2));
        double RadiusOf(int side)
        {
            Edge[] arcs = [.. joint.Boundary.Where(edge => side * edge.Bulge > 0)];
            double angle = arcs.Sum(arc => 2 * Math.Abs(arc.HalfAngle));
            return angle > Math.Abs(turn) / 2 ? arcs.Sum(arc => arc.Length) / angle : 0;
        }

        double thickness = (first.Thickness + second.Thickness) / 2;
        double room = joint.Arms.Min(arm => (corner - arm.Midline.At(1 - MostRetreat)).Length);
        double setback = Math.Min(room, tangent * (RadiusOf(1) + RadiusOf(-1)) / 2);
        if (RadiusOf(1) < LeastBend * Math.Min(first.Thickness, second.Thickness) || setback < near.SameNode)
            return null;
        return new(
            [corner - setback * first.Midline.Direction, corner - setback * second.Midline.Direction], [0, 1],
            [(0, 1, Math.Tan(turn / 4), thickness)]);
    }

    /// <summary>Two parallel walls that are joined at one end by a wall that is too short to be a strip.</summary>
    private static JointLayout? UTurn(Joint joint, Surroundings near)
    {
        if (joint.Arms is not [{ Midline: { IsArc: false } first }, { Midline: { IsArc: false } second }]
            || (first.Direction - second.Direction).Length > ParallelSine)
        {
            return null;
        }

        var forward = first.Direction;
        double outer = joint.Boundary.Max(edge => edge.Reach(forward));
        double inner = joint.Boundary.Where(edge => edge.Direction.Left.Dot(forward) > ParallelSine)
            .Select(edge => edge.Reach(forward)).DefaultIfEmpty(outer).Max();
        var middle = near.Centre + ((outer + inner) / 2 - near.Centre.Dot(forward)) * forward;
        return outer - inner > near.SameNode
            ? new([Beside(first, middle), Beside(second, middle)], [0, 1], [(0, 1, 0, outer - inner)])
            : null;
    }

    /// <summary>
    /// One arm, the spine, runs through the joint, and each other arm ends where it crosses it. An arm that does not
    /// cross it ends beside the joint's centre and is linked to it. There is no layout if arms would cross each other.
    /// </summary>
    private static (JointLayout? Layout, double Cost) AlongSpine(Arm[] arms, int first, Surroundings near)
    {
        var spine = arms[first].Midline;
        int[] others = [.. Enumerable.Range(1, arms.Length - 1).Select(i => (first + i) % arms.Length)];
        var crossings = Array.ConvertAll(others, arm => Crossing(arms[arm].Midline, spine, near));
        var farthest = crossings.OfType<PointYZ>().OrderBy(spine.ParameterOf).LastOrDefault(near.Centre);
        var ends = others.Select((arm, i) => crossings[i] ?? Beside(arms[arm].Midline, farthest)).ToArray();
        double[] stations = Array.ConvertAll(ends, end => Math.Max(1 - MostRetreat, spine.ParameterOf(end)));

        JointLayout layout = new([], new int[arms.Length], []);
        var (nodeOnSpine, previous, cost) = (new int[others.Length], double.NegativeInfinity, 0.0);
        foreach (int i in Enumerable.Range(0, others.Length).OrderBy(i => stations[i]))
        {
            if ((stations[i] - previous) * spine.Length > near.SameNode)
            {
                if (layout.Nodes.Count > 0)
                {
                    double bulge = spine.BulgeBetween(previous, stations[i]);
                    layout.Links.Add((layout.Nodes.Count - 1, layout.Nodes.Count, bulge, arms[first].Thickness));
                }

                layout.Nodes.Add(spine.At(previous = stations[i]));
            }

            nodeOnSpine[i] = layout.Nodes.Count - 1;
        }

        for (int i = 0; i < others.Length; i++)
        {
            double offset = (ends[i] - spine.At(stations[i])).Length;
            cost += CostOfOffset * offset;
            layout.NodeOfArm[others[i]] = offset > near.SameNode
                ? layout.Link(ends[i], nodeOnSpine[i], arms[others[i]].Thickness)
                : nodeOnSpine[i];
        }

        // Around the joint, the arms must meet the spine on the way out along one side, and back along the other.
        var steps = nodeOnSpine.Zip(nodeOnSpine.Skip(1), (from, to) => to - from);
        bool keepsOrder = steps.SkipWhile(step => step >= 0).All(step => step <= 0);
        return (keepsOrder ? layout : null, cost + (stations.Max() - stations.Min()) * spine.Length);
    }

    private static JointLayout Star(Arm[] arms, PointYZ centre)
    {
        JointLayout layout = new([centre], new int[arms.Length], []);
        for (int i = 0; i < arms.Length; i++)
            layout.NodeOfArm[i] = layout.Link(arms[i].Midline.End, 0, arms[i].Thickness);
        return layout;
    }

    /// <summary>The point of a midline, continued into the joint, that is nearest to a given one.</summary>
    private static PointYZ Beside(Edge midline, PointYZ point) =>
        midline.At(Math.Max(1 - MostRetreat, midline.ParameterOf(point)));

    /// <summary>Where two midlines cross if they are continued; null unless that is within the joint.</summary>
    private static PointYZ? Crossing(Edge first, Edge second, Surroundings near)
    {
        var point = near.Centre;
        for (int step = 0; step < CrossingSteps; step++)
        {
            var (a, b) = (first.LevelGradient(point), second.LevelGradient(point));
            if (!(Math.Abs(a.Unit.Cross(b.Unit)) > ParallelSine))
                return null;
            point += (first.Level(point) * b.Left - second.Level(point) * a.Left) / a.Cross(b);
        }

        bool isWithin = (point - near.Centre).Length <= near.Radius
            && Math.Max(Math.Abs(first.OffsetOf(point)), Math.Abs(second.OffsetOf(point))) < near.SameNode
            && Math.Min(first.ParameterOf(point), second.ParameterOf(point)) >= 1 - MostRetreat;
        return isWithin ? point : null;
    }

    /// <summary>Adds a node and a straight link from it to another one, and returns the new node.</summary>
    private int Link(PointYZ from, int to, double thickness)
    {
        Nodes.Add(from);
        Links.Add((Nodes.Count - 1, to, 0, thickness));
        return Nodes.Count - 1;
    }

    /// <summary>A circle around the joint, and the distance within which points are one node.</summary>
    private readonly record struct Surroundings(PointYZ Centre, double Radius, double SameNode);
}
