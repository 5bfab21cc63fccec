namespace BaustatikFem;

/// <summary>
/// Values that take the place of the code's or of the analysis's in a member check. For a section whose principal axes
/// are not y and z, Y stands for the major axis u and Z for the minor axis v.
/// </summary>
/// <remarks>A value out of its range throws <see cref="InvalidInputException"/>.</remarks>
public sealed record CheckOptions
{
    /// <summary>γM0, from 1 to 2. SIA 263 has none: it uses γM1 for sections too.</summary>
    public double? SectionFactor { get; init => field = Within(value, 1, 2, "gammaM0"); }

    /// <summary>γM1, from 1 to 2.</summary>
    public double? StabilityFactor { get; init => field = Within(value, 1, 2, "gammaM1"); }

    /// <summary>fy for the thickest plate, in N/mm², at most 460.</summary>
    public double? YieldStrength { get; init => field = Within(value, 100, 460, "fy in N/mm²"); }

    /// <summary>The section's class, 1 to 3.</summary>
    public int? SectionClass { get; init => field = (int?)Within(value, 1, 3, "The class"); }

    /// <summary>The plastic shear area for Vy, in mm².</summary>
    public double? PlasticShearAreaY { get; init => field = Positive(value, "Avy"); }

    /// <summary>The plastic shear area for Vz, in mm².</summary>
    public double? PlasticShearAreaZ { get; init => field = Positive(value, "Avz"); }

    /// <summary>The curve for buckling about y.</summary>
    public BucklingCurve? CurveY { get; init => field = Defined(value); }

    /// <summary>The curve for buckling about z, and for torsional buckling.</summary>
    public BucklingCurve? CurveZ { get; init => field = Defined(value); }

    /// <summary>
    /// The curve for lateral-torsional buckling. In SIA 263, a is for rolled and c for welded sections.
    /// </summary>
    public BucklingCurve? LateralTorsionalCurve { get; init => field = Defined(value); }

    /// <summary>The method of EN 1993-1-1 for χLT; the general case unless given.</summary>
    public LateralTorsionalMethod? LateralTorsionalMethod { get; init => field = Defined(value); }

    /// <summary>kc of EN 1993-1-1 6.3.2.3(2), from 0.6 to 1. Unless it is given, χLT is not raised.</summary>
    public double? MomentCorrection { get; init => field = Within(value, 0.6, 1, "kc"); }

    /// <summary>Cmy, or ωy of SIA 263, from 0.4 to 2.</summary>
    public double? MomentFactorY { get; init => field = Within(value, 0.4, 2, "Cmy"); }

    /// <summary>Cmz, or ωz of SIA 263, from 0.4 to 2.</summary>
    public double? MomentFactorZ { get; init => field = Within(value, 0.4, 2, "Cmz"); }

    /// <summary>CmLT of EN 1993-1-1, from 0.4 to 2.</summary>
    public double? LateralTorsionalMomentFactor { get; init => field = Within(value, 0.4, 2, "CmLT"); }

    /// <summary>Lcr for buckling about y, in mm.</summary>
    public double? BucklingLengthY { get; init => field = Positive(value, "LcrY"); }

    /// <summary>Lcr for buckling about z, in mm.</summary>
    public double? BucklingLengthZ { get; init => field = Positive(value, "LcrZ"); }

    /// <summary>The lower of Ncr,T and Ncr,TF, in N.</summary>
    public double? TorsionalCriticalForce { get; init => field = Positive(value, "NcrT"); }

    /// <summary>Mcr, in N·mm.</summary>
    public double? CriticalMoment { get; init => field = Positive(value, "Mcr"); }

    /// <summary>
    /// True where a member of a plane frame is in fact held sideways and against twist all along. Otherwise the
    /// plane is taken as a simplification, and what could buckle out of it gets no utilisation.
    /// </summary>
    public bool? IsHeldOutOfPlane { get; init; }

    /// <summary>
    /// True where the loads of a second-order case include the sway imperfection, as the equivalent horizontal forces
    /// of EN 1993-1-1 5.3.2(7), or where the nodes are drawn with it. The check then does not ask for an imperfection.
    /// </summary>
    public bool? HasImperfectionInLoads { get; init; }

    /// <summary>
    /// The share of the yield stress, up to 0.2, below which torsion is left out; 0.0001 unless given.
    /// </summary>
    public double? NegligibleTorsion { get; init => field = Within(value, 0, 0.2, "negligibleTorsion"); }

    /// <summary>The given Lcr about a principal axis, if there is one.</summary>
    internal double? BucklingLengthAbout(SectionAxis axis) => axis.UsesValuesOfY ? BucklingLengthY : BucklingLengthZ;

    internal bool GivesCriticalValue(BucklingType type, SteelSection section) => type switch
    {
        BucklingType.Torsional => TorsionalCriticalForce,
        BucklingType.LateralTorsional => CriticalMoment,
        _ => BucklingLengthAbout(section.AxisOf(type)),
    } is not null;

    /// <summary>These values, with the common ones in the place of those that are not given.</summary>
    internal CheckOptions Over(CheckOptions common) => new()
    {
        SectionFactor = SectionFactor ?? common.SectionFactor,
        StabilityFactor = StabilityFactor ?? common.StabilityFactor,
        YieldStrength = YieldStrength ?? common.YieldStrength,
        SectionClass = SectionClass ?? common.SectionClass,
        PlasticShearAreaY = PlasticShearAreaY ?? common.PlasticShearAreaY,
        PlasticShearAreaZ = PlasticShearAreaZ ?? common.PlasticShearAreaZ,
        CurveY = CurveY ?? common.CurveY,
        CurveZ = CurveZ ?? common.CurveZ,
        LateralTorsionalCurve = LateralTorsionalCurve ?? common.LateralTorsionalCurve,
        LateralTorsionalMethod = LateralTorsionalMethod ?? common.LateralTorsionalMethod,
        MomentCorrection = MomentCorrection ?? common.MomentCorrection,
        MomentFactorY = MomentFactorY ?? common.MomentFactorY,
        MomentFactorZ = MomentFactorZ ?? common.MomentFactorZ,
        LateralTorsionalMomentFactor = LateralTorsionalMomentFactor ?? common.LateralTorsionalMomentFactor,
        BucklingLengthY = BucklingLengthY ?? common.BucklingLengthY,
        BucklingLengthZ = BucklingLengthZ ?? common.BucklingLengthZ,
        TorsionalCriticalForce = TorsionalCriticalForce ?? common.TorsionalCriticalForce,
        CriticalMoment = CriticalMoment ?? common.CriticalMoment,
        IsHeldOutOfPlane = IsHeldOutOfPlane ?? common.IsHeldOutOfPlane,
        HasImperfectionInLoads = HasImperfectionInLoads ?? common.HasImperfectionInLoads,
        NegligibleTorsion = NegligibleTorsion ?? common.NegligibleTorsion,
    };

    /// <summary>Refuses values that the code has no use for, so that none is silently ignored.</summary>
    internal CheckOptions RequireKnownTo(DesignCode code)
    {
        if (code != DesignCode.Sia263)
            return this;
        string? unknown = SectionFactor is not null ? "gammaM0"
            : LateralTorsionalMethod is not null ? "choice of a lateral-torsional method"
            : MomentCorrection is not null ? "kc"
            : LateralTorsionalMomentFactor is not null ? "CmLT"
            : new[] { CurveY, CurveZ, LateralTorsionalCurve }.Contains(BucklingCurve.A0) ? "curve a0"
            : null;
        return unknown is null ? this : throw new InvalidInputException($"SIA 263 has no {unknown}. Leave it out.");
    }

    private static double? Within(double? value, double least, double most, string what) =>
        value is { } given ? Require.Between(given, least, most, what) : null;

    /// <summary>The range keeps squares and quotients of the value finite.</summary>
    private static double? Positive(double? value, string what) =>
        value is { } given ? Require.Between(Require.Positive(given, what), 1e-6, 1e30, what) : null;

    private static T? Defined<T>(T? value)
        where T : struct, Enum =>
        value is not { } given || Enum.IsDefined(given)
            ? value
            : throw new InvalidInputException($"{given} is not a value of {typeof(T).Name}.");
}
