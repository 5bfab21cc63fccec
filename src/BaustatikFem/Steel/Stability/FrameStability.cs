namespace BaustatikFem;

/// <summary>The factor on all loads at which a member undergoes one type of buckling.</summary>
/// <param name="Value">The factor; infinite where it cannot buckle so.</param>
/// <param name="Mode">The mode; null where the factor is only a lower bound, or infinite.</param>
internal sealed record CriticalFactor(double Value, ModeParticipation? Mode = null)
{
    public static CriticalFactor None { get; } = new(double.PositiveInfinity);
}

/// <summary>
/// Gives each member of one load case its critical factors. A member gets the factor of the lowest mode in which it
/// buckles. If there is none among those found, the highest of them is a bound on the safe side.
/// </summary>
internal sealed class FrameStability
{
    // Forces below this share of the largest are round-off, which must not decide a class or start a buckling check.
    private const double RoundOff = 1e-9;

    // Direction cosines within this of 0 or 1 differ from it by the rounding of coordinates only.
    private const double CosineRounding = 1e-6;

    private readonly Dictionary<(LoadedMember, BucklingType), CriticalFactor> factors = [];
    private readonly Dictionary<LoadedMember, MemberLine> lines;

    public FrameStability(
        FrameResult result, CancellationToken cancellation, Func<string, CheckOptions>? optionsOf = null)
    {
        (Result, Cancellation) = (result, cancellation);
        double noise = Math.Max(result.FirstOrder.ForceNoise, RoundOff * result.FirstOrder.ForceScale);
        var pairs = result.Members.Values.Zip(result.FirstOrder.Members);
        Members =
        [
            .. pairs.Select(
                pair => new LoadedMember(pair.First, pair.Second, noise, optionsOf?.Invoke(pair.First.Member.Name))),
        ];
        lines = MemberLine.Find(Members, result.FirstOrder.Model.Frame);
        Lines = [.. Members.Select(LineOf).Distinct()];
        Analyses = new(result, Members, Lines, cancellation);
        Sway = new(this);
    }

    public FrameResult Result { get; }

    public CancellationToken Cancellation { get; }

    /// <summary>In the order of the frame's members.</summary>
    public LoadedMember[] Members { get; }

    public MemberLine[] Lines { get; }

    public BucklingAnalyses Analyses { get; }

    public SwayStability Sway { get; }

    public bool IsPlane => Result.Frame.Plane is not null;

    public bool IsSecondOrder => Result.LoadCase.SecondOrder;

    public MemberLine LineOf(LoadedMember member) => lines[member];

    /// <summary>Whether only the plane of a plane frame keeps the member from this type of buckling.</summary>
    public bool PlaneHolds(LoadedMember member, BucklingType type) => IsPlane && type switch
    {
        BucklingType.Torsional => member.Section.CanBuckleTorsionally,
        BucklingType.LateralTorsional => member.Section.CanBuckleLaterally,
        _ => AcrossPlane(member, type) > CosineRounding,
    };

    /// <exception cref="NoSolutionException">An analysis fails, or cannot be trusted.</exception>
    public CriticalFactor Factor(LoadedMember member, BucklingType type)
    {
        if (!factors.TryGetValue((member, type), out var factor))
            factors[(member, type)] = factor = Find(member, type);
        return factor;
    }

    /// <summary>The cosine between the direction of flexural buckling and the normal of the plane.</summary>
    private double AcrossPlane(LoadedMember member, BucklingType type) =>
        Math.Abs(member.Global(member.Section.AxisOf(type).Deflection)[Result.FirstOrder.Model.PlaneAxis!.Value]);

    private CriticalFactor Find(LoadedMember member, BucklingType type)
    {
        bool isFlexural = type is BucklingType.AboutMajor or BucklingType.AboutMinor;
        bool isPrevented = IsPlane && (!isFlexural || AcrossPlane(member, type) > 1 - CosineRounding);
        if (isPrevented || member.FirstOrder.ActionFor(type, member.Section) == 0)
            return CriticalFactor.None;
        if (type == BucklingType.LateralTorsional)
            return Lowest(Analyses.LateralTorsional, member, type, hasOneTypeOnly: false);

        var factor = UnderAxialForces(member, type, isFlexural);
        return type == BucklingType.AboutMajor || IsPlane ? factor : WithoutDoubleCountingPosts(member, type, factor);
    }

    /// <summary>
    /// The destabilising effect of a post (see <see cref="BucklingAnalyses"/>) is already in Mcr, and the interaction
    /// formula adds 1/α of the axial forces to that. So it is taken out of the axial factor, but by no more than Mcr
    /// includes.
    /// </summary>
    private CriticalFactor WithoutDoubleCountingPosts(LoadedMember member, BucklingType type, CriticalFactor factor)
    {
        const BucklingType Lateral = BucklingType.LateralTorsional;
        if (factor.Mode is null || Factor(member, Lateral).Mode is null || !Analyses.HasPosts
            || Analyses.PostShares[member.Bar.Index] > 0)
        {
            return factor;
        }

        var withoutPosts = Lowest(Analyses.Under(BucklingEffect.Bending), member, Lateral, hasOneTypeOnly: false);
        double takenOver = 1 / Factor(member, Lateral).Value - 1 / withoutPosts.Value;
        if (takenOver <= 0)
            return factor;
        double own = Lowest(Analyses.AxialWithoutPosts, member, type, hasOneTypeOnly: false).Value;
        return factor with { Value = Math.Max(factor.Value, 1 / Math.Max(1 / factor.Value - takenOver, 1 / own)) };
    }

    private CriticalFactor UnderAxialForces(LoadedMember member, BucklingType type, bool isFlexural)
    {
        var together = Lowest(Analyses.Under(BucklingEffect.Axial), member, type, hasOneTypeOnly: false);
        bool isCoupled = isFlexural && member.Section.IsEccentric && !IsPlane
            && together.Mode?.Buckles(member, BucklingType.Torsional) == true;
        if (!isCoupled && (together.Mode is not null || double.IsInfinity(together.Value)))
            return together;

        // Modes of other types can crowd this one out of the list. Leaving their work out brings it to the front.
        var effect = type switch
        {
            BucklingType.AboutMajor => BucklingEffect.AxialMajor,
            BucklingType.AboutMinor => BucklingEffect.AxialMinor,
            _ => BucklingEffect.AxialTorsional,
        };
        var alone = Lowest(Analyses.Under(effect), member, type, hasOneTypeOnly: true);
        return alone.Value > together.Value ? alone : together;
    }

    /// <summary>
    /// The factor of the lowest mode in which the member buckles. The list may have been found with the work of one
    /// type of buckling only.
    /// </summary>
    private static CriticalFactor Lowest(ModeList list, LoadedMember member, BucklingType type, bool hasOneTypeOnly)
    {
        double bound = 0;
        foreach (var mode in list.Modes)
        {
            // Where columns face different ways, a sway is driven about both axes. The work about one axis alone then
            // gives too high a factor.
            if (hasOneTypeOnly && !mode.IsPurely(type))
                return new(bound);
            if (mode.Buckles(member, type))
                return new(mode.Factor, mode);
            bound = mode.Factor;
        }

        return list.IsComplete ? CriticalFactor.None : new(bound);
    }
}
