using static BaustatikFem.Term;

namespace BaustatikFem;

/// <summary>The bows of EN 1993-1-1 Table 5.1.</summary>
internal sealed class BowRule : ImperfectionRule
{
    // Enough places to tell the sign of a deflection's first sine term.
    private const int Samples = 8;

    private static readonly Clause Clause = new("5.3.2(3), Table 5.1", "");

    // L / e0 for the curves a0, a, b, c and d.
    private static readonly double[] ElasticBows = [350, 300, 250, 200, 150], PlasticBows = [300, 250, 200, 150, 100];

    private readonly PointYZ along;

    public BowRule(CodeImperfection rule, LoadCase loadCase, FrameResult firstOrder)
        : base(rule, loadCase, firstOrder)
    {
        along = rule.Bow!.Value;
        List<LoadedMember> leftStraight = [];
        foreach (var member in Chosen())
        {
            var axis = AxisOf(member.Section)
                ?? throw Refusal("its y and z are not principal axes. Use the mode, or give the bow.", member);
            var span = new BowSpan(member, axis, Joints);
            if (span.IsWholeMember)
                Add(member, axis);
            else if (rule.Member is null && !span.NeedsBow)
                leftStraight.Add(member);
            else
            {
                throw Refusal(
                    "a bow spans one member, but this one is held between its ends, or goes on past a node that does "
                    + "not hold it. Let the members end where they are held, or use the mode.",
                    member);
            }
        }

        if (leftStraight.Count > 0)
        {
            Warn(
                WarningCodes.MissingImperfection,
                $"there is no bow in {Naming.Of("member", leftStraight.Select(member => member.Name))}, since a bow "
                + "spans one member, and the points that hold these lie elsewhere than at the ends. EN 1993-1-1 "
                + "5.3.2(6) asks for none there, but their buckling is then left to the member check.",
                leftStraight[0]);
        }
        else if (Imperfections.Count == 0 && !Compressed.Any())
            Warn(WarningCodes.IdleImperfection, "no member is in compression, so none has got a bow.");
    }

    /// <summary>The member that is named; or else all compressed ones but those with a rule of their own.</summary>
    private IEnumerable<LoadedMember> Chosen()
    {
        if (Rule.Member is { } name)
        {
            return [Array.Find(Frame.Members, member => member.Name == name)
                ?? throw Refusal($"there is no member '{name}'. Correct the name.")];
        }

        var named = LoadCase.Imperfections.OfType<CodeImperfection>().Where(other => other.Kind == Rule.Kind)
            .Select(other => other.Member).ToHashSet();
        return Compressed.Where(member => !named.Contains(member.Name));
    }

    private SectionAxis? AxisOf(SteelSection section) => Array.Find(
        [section.Major, section.Minor], axis => Math.Abs(axis.Deflection.Dot(along)) >= Math.Cos(FrameJoints.Straight));

    private void Add(LoadedMember member, SectionAxis axis)
    {
        var curve = CurveOf(member, member.Section, axis);
        if (member.Result.Member.EndSection is { } other && new SteelSection(other) is var end)
            curve = (BucklingCurve)Math.Max((int)curve, (int)CurveOf(member, end, AxisOf(end) ?? end.Minor));
        var bow = Sheet.Add(
            new("Bow of the member {0}, curve {1}", member.Name, curve.Letter()), along.Y > 0 ? "e_0,y" : "e_0,z",
            Of("L", member.Length) / (Rule.IsPlastic ? PlasticBows : ElasticBows)[(int)curve], Clause,
            PhysicalDimension.Length);

        // The bow adds to the loads if the deflection from the chord has a positive share of half a sine wave.
        double Moved(double t) =>
            member.Result.LocalDisplacementAt(t * member.Length).Translation.Dot((0, along.Y, along.Z));
        double deflection = Enumerable.Range(1, Samples - 1).Select(i => (double)i / Samples)
            .Average(t => (Moved(t) - double.Lerp(Moved(0), Moved(1), t)) * double.SinPi(t));
        double size = Toward(deflection) * bow.Value;
        Imperfections.Add(along.Y > 0 ? new BowImperfection(member.Name, size) : new(member.Name, 0, size));
    }
}
