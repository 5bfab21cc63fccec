namespace BaustatikFem;

/// <summary>
/// Hands the loads of members to their nodes by the lever rule. That is done with all loads of a slack member, and
/// with the weight of every tie, which a slender rod does not carry by bending.
/// </summary>
internal static class LoadTransfer
{
    // A torque below this share of the force times the member's length is the round-off of a change of axes.
    private const double RoundOff = 1e-12;

    /// <summary>The loads of a case, with the given members left without forces between their nodes.</summary>
    public static List<Load> ToNodes(FrameModel model, LoadCase loadCase, Bar[] unloaded)
    {
        HashSet<string> names = [.. unloaded.Select(bar => bar.Member.Name)];
        bool IsHandedOver(Load load) => load is PointLoad or LineLoad && names.Contains(((MemberLoad)load).Member);
        List<Load> loads = [.. loadCase.Loads.Where(load => load is not SelfWeight && !IsHandedOver(load))];
        var handedOver = new CaseLoads(model, new(loadCase.Name, loadCase.Loads.Where(IsHandedOver)));
        loads.AddRange(unloaded.SelectMany(bar => OnNodes(bar, handedOver)));

        SelfWeight[] weights = [.. loadCase.Loads.OfType<SelfWeight>()];
        if (weights.Length == 0)
            return loads;

        // As a single load, the weight of a member is cancelled to the last digit by its opposite.
        var gravity = weights.Aggregate(default(VectorXYZ), (sum, each) => sum + each.Factor * each.Gravity);
        SelfWeight weight = new() { Gravity = gravity };
        loads.Add(weight);
        var weighed = new CaseLoads(model, new(loadCase.Name, weight));
        foreach (var bar in unloaded.Union(model.Bars.Where(bar => bar.Member.Only == AxialForceKind.Tension)))
        {
            loads.AddRange(OnNodes(bar, weighed));
            loads.Add(new LineLoad(bar.Member.Name, -weighed.LinesOn(bar)[0].AtFrom.Force)
            {
                InMemberAxes = true,
                At = bar.Section.Properties.CompositeMass?.Centre ?? bar.Section.Properties.Centroid,
            });
        }

        return loads;
    }

    /// <summary>Two node loads that are statically equivalent to the loads on a member.</summary>
    private static IEnumerable<NodeLoad> OnNodes(Bar bar, CaseLoads loads)
    {
        VectorXYZ total = default, atEnd = default;
        double torque = 0;
        foreach (var (x, load) in loads.PointsOn(bar).Concat(loads.LinesOn(bar).SelectMany(Concentrated)))
        {
            total += load.Force;
            atEnd += x / bar.Length * load.Force + 1 / bar.Length * new VectorXYZ(0, load.Couple.Z, -load.Couple.Y);
            torque += load.Couple.X + bar.Section.ShearCentre.Cross(new(load.Force.Y, load.Force.Z));
        }

        if (Math.Abs(torque) <= RoundOff * total.Length * bar.Length)
            torque = 0;
        bool HoldsTwist(int end) => !bar.ReleasesAt(end).HasFlag(Freedoms.Rx);
        double endShare = HoldsTwist(0) == HoldsTwist(1) ? 0.5 : HoldsTwist(1) ? 1 : 0;
        NodeLoad On(int end, VectorXYZ force, double share) => new(
            end == 0 ? bar.Member.From : bar.Member.To, force,
            share * torque * bar.Axes.X + bar.ArmAt(end).Cross(force));
        return [On(0, bar.Axes.ToGlobal(total - atEnd), 1 - endShare), On(1, bar.Axes.ToGlobal(atEnd), endShare)];
    }

    /// <summary>A trapezoid is two triangles, each with its resultant at a third of the length.</summary>
    private static PointAction[] Concentrated(LineAction line)
    {
        double half = (line.To - line.From) / 2, third = (line.To - line.From) / 3;
        return [new(line.From + third, half * line.AtFrom), new(line.To - third, half * line.AtTo)];
    }
}
