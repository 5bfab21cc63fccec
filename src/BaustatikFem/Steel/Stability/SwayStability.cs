namespace BaustatikFem;

/// <summary>
/// The sway modes of a frame whose effects EN 1993-1-1 5.2.2 requires to be accounted for: by the buckling lengths of
/// the members, or by second order with a sway imperfection.
/// </summary>
internal sealed class SwayStability(FrameStability frame)
{
    /// <summary>EN 1993-1-1 5.2.1(3): above this factor, first order is enough.</summary>
    public const double FirstOrderLimit = 10;

    // A member with under 2 % of the strain energy of the most strained one is, at equal size, stressed a seventh as
    // much by the sway. The members that really hold the frame are refused in any case.
    private const double LeastRestraint = 0.02;

    // The least inclination that 5.3.2(3) ever asks for is 1/424, and a mode may run at 45° to it. Well below that, an
    // imperfection is not meant as the code's.
    private const double LeastInclination = 1e-3;

    // 5.3.2(4)B: with a horizontal load of this share of the vertical one, the sway imperfection may be left out.
    private const double DominantHorizontalLoad = 0.15;

    // An imperfection against loads that push with under 2.5 % of its own effect understates the sway by under 5 %.
    private const double NegligibleLoad = 0.025;

    // A mode sways to one side if over half of the imperfection's work on it is left after the signs have cancelled.
    private const double OneWayShare = 0.5;

    private readonly Dictionary<ModeParticipation, bool> isIncluded = [];

    /// <summary>The modes of the axial forces below the factor 10.</summary>
    public IReadOnlyList<ModeParticipation> SensitiveModes => field ??= FindSensitiveModes();

    /// <summary>The sway modes that each line restrains without buckling in them.</summary>
    private ILookup<MemberLine, ModeParticipation> RestrainedModes =>
        field ??= FindRestrainingLines().ToLookup(found => found.Line, found => found.Mode);

    /// <summary>
    /// The factor of a sway mode that the member restrains without buckling in it, and whose effects are not in its
    /// forces. Null if there is none.
    /// </summary>
    public double? RestrainedBy(LoadedMember member, CheckOptions options) =>
        RestrainedModes[frame.LineOf(member)].FirstOrDefault(mode => !IsIncludedInForces(mode, options))?.Factor;

    /// <summary>
    /// Whether the forces hold the effects of a mode: second order, with an imperfection that adds to it.
    /// </summary>
    public bool IsIncludedInForces(ModeParticipation mode, CheckOptions options)
    {
        if (frame.Result.Imperfections is not { } imperfections)
            return false;
        if (options.HasImperfectionInLoads == true)
            return true;
        if (!isIncluded.TryGetValue(mode, out bool known))
            isIncluded[mode] = known = IsCoveredBy(imperfections, mode);
        return known;
    }

    /// <summary>
    /// A member with the compression N and the initial inclination φ does the work N·L·φ·ψ on the chord rotation ψ of
    /// the mode. In those terms the loads' own work on the mode stands for an inclination H / V of the storey that
    /// sways.
    /// </summary>
    private bool IsCoveredBy(InitialShape imperfections, ModeParticipation mode)
    {
        // Σ N·L·φ·ψ with its signs, the same of the magnitudes, and the same for φ = 1.
        double work = 0, grossWork = 0, workPerInclination = 0;

        // Σ N·L·(φ·ψ)², and the same for φ = 1. Their ratio is the mean square of the inclination along the mode.
        double squares = 0, squaresPerInclination = 0;
        foreach (var member in frame.Members)
        {
            var rotation = mode.EnergyOf(member).ChordRotation;
            double weight = member.FirstOrder.Compression * member.Length;
            double along = imperfections.ChordOffset(member.Bar).Dot(rotation) / member.Length;
            work += weight * along;
            grossWork += weight * Math.Abs(along);
            workPerInclination += weight * rotation.Length;
            squares += weight * along * along;
            squaresPerInclination += weight * rotation.Dot(rotation);
        }

        var shape = mode.Mode.Shape;
        double loadWork = new LoadVectors(shape.Mesh, null, null).WorkOn(shape);
        if (Math.Abs(loadWork) >= DominantHorizontalLoad * workPerInclination)
            return true;

        // In a higher mode the storeys sway to opposite sides, and no direction of the imperfection is the wrong one.
        bool swaysOneWay = Math.Abs(work) > OneWayShare * grossWork;
        bool relievesLoads = swaysOneWay && !frame.Result.LoadCase.HasOppositeSway
            && -Math.Sign(work) * loadWork > NegligibleLoad * Math.Abs(work);
        return !relievesLoads && squares >= LeastInclination * LeastInclination * squaresPerInclination;
    }

    private IEnumerable<(MemberLine Line, ModeParticipation Mode)> FindRestrainingLines()
    {
        var lines = frame.Lines;
        if (lines.Length == 1)
            yield break;
        foreach (var mode in SensitiveModes)
        {
            var swaying = Array.FindAll(lines, line => line.BucklesIn(mode) && line.SwaysIn(mode));
            if (swaying.Length == 0)
                continue;
            double Strain(MemberLine line) => line.Members.Sum(member => mode.EnergyOf(member).TotalStrain);
            double largest = lines.Max(Strain);
            foreach (var line in lines.Where(line => !line.BucklesIn(mode) && Strain(line) > LeastRestraint * largest))
            {
                if (!IsInCriticalMoment(line, swaying, mode))
                    yield return (line, mode);
            }
        }
    }

    /// <summary>
    /// Posts that tilt by twisting their beam lower its Mcr, so the beam's own check covers that mode.
    /// </summary>
    private bool IsInCriticalMoment(MemberLine beam, MemberLine[] swaying, ModeParticipation mode) =>
        beam.Members.Select(mode.EnergyOf).Sum(energy => 2 * energy.Twisting.Strain - energy.TotalStrain) > 0
        && beam.Members.Any(member => frame.Factor(member, BucklingType.LateralTorsional).Mode is not null)
        && swaying.SelectMany(line => line.Members).All(member => frame.Analyses.PostShares[member.Bar.Index] == 1);

    /// <summary>
    /// Modes about the minor axes can fill the list and hide a sway. Those about the major axes are added.
    /// </summary>
    private ModeParticipation[] FindSensitiveModes()
    {
        var axial = frame.Analyses.Under(BucklingEffect.Axial);
        var modes = axial.Modes;

        // The three modes of a single column are all that it needs.
        if (axial.MayMissBelow(FirstOrderLimit) && frame.Members.Length > 1)
        {
            modes = [.. modes, .. frame.Analyses.Under(BucklingEffect.AxialMajor).Modes];
            frame.Analyses.Warnings.Add(new(
                WarningCodes.CheckAssumption,
                "The frame has more modes below the factor 10 than the check looks at. If one of them is a sway, the "
                + "forces in the members that restrain it may be too small."));
        }

        return Array.FindAll(modes, mode => mode.Factor < FirstOrderLimit);
    }
}
