namespace BaustatikFem;

/// <summary>What the derivations of EN 1993-1-1 5.3.2 share: the first-order forces, the steps and the sign.</summary>
internal abstract class ImperfectionRule : DerivedImperfections
{
    // A deflection below this share of the largest displacement is round-off, and must not choose the side.
    private const double RoundOff = 1e-7;

    private readonly double noise;

    protected ImperfectionRule(CodeImperfection rule, LoadCase loadCase, FrameResult firstOrder)
    {
        (Rule, LoadCase) = (rule, loadCase);
        Frame = new(firstOrder, CancellationToken.None, _ => new());
        Joints = new(Frame.Members, firstOrder.Frame);
        noise = RoundOff * Frame.Members.Max(member =>
            member.Result.DisplacementAt(member.Length / 2).Translation.Length);
    }

    public IReadOnlyList<CalculationStep> Steps => Sheet.Steps;

    protected CheckSheet Sheet { get; } = new(DesignCode.Eurocode3);

    protected CodeImperfection Rule { get; }

    /// <summary>As it was given, with all of its imperfections.</summary>
    protected LoadCase LoadCase { get; }

    protected FrameStability Frame { get; }

    protected FrameJoints Joints { get; }

    /// <summary>A tie is left out, since it goes slack before it is compressed.</summary>
    protected IEnumerable<LoadedMember> Compressed => Frame.Members.Where(member =>
        member.Peak.Compression > 0 && member.Result.Member.Only != AxialForceKind.Tension);

    /// <summary>The sign that adds to a deflection, or that opposes it if the rule is reversed.</summary>
    protected int Toward(double deflection) => (deflection < -noise) == Rule.IsReversed ? 1 : -1;

    protected BucklingCurve CurveOf(LoadedMember member, SteelSection section, SectionAxis axis) => Rule.Curve
        ?? CurveTable.Flexural(DesignCode.Eurocode3, section, member.Result.Material, axis.IsOwnY)
        ?? throw Refusal("the buckling curve of its section is not known. Give 'curve'.", member);

    protected InvalidInputException Refusal(string cause, LoadedMember? member = null) =>
        CodeImperfection.Refusal(LoadCase, cause, member?.Name);

    protected void Warn(string code, string message, LoadedMember? member = null) =>
        Warnings.Add(new(code, $"Load case '{LoadCase.Name}': {message}")
        {
            Subject = new() { LoadCase = LoadCase.Name, Member = member?.Name },
        });
}
