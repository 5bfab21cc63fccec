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

    /// <summary>The modes of the axial forces below the factor 10.</summary>
    public IReadOnlyList<ModeParticipation> SensitiveModes => field ??= FindSensitiveModes();

    private Dictionary<MemberLine, double> Restraining => field ??= FindRestrainingLines();

    /// <summary>
    /// The factor of a sway mode that the member restrains without buckling in it, and that the analysis has left out
    /// of its forces. Null if there is none.
    /// </summary>
    public double? RestrainedBy(LoadedMember member) =>
        Restraining.TryGetValue(frame.LineOf(member), out double factor) ? factor : null;

    /// <summary>
    /// Whether the forces hold the effects of a mode: second order, with an imperfection in its direction.
    /// </summary>
    public bool IsInForces(ModeParticipation mode)
    {
        if (frame.Result.Imperfections is not { } imperfections)
            return false;
        var load = frame.Result.FirstOrder.Mesh.Loads.Resultant;
        var horizontal = load with { Z = 0 };

        // The mean square of the initial inclination along the mode's chord rotations ψ, weighted by their work.
        double initial = 0, pushed = 0, total = 0;
        foreach (var member in frame.Members)
        {
            var rotation = mode.EnergyOf(member).ChordRotation;
            double weight = member.FirstOrder.Compression * member.Length;
            initial += weight * Math.Pow(imperfections.ChordOffset(member.Bar).Dot(rotation) / member.Length, 2);
            pushed += weight * Math.Pow(horizontal.Dot(rotation), 2);
            total += weight * rotation.Dot(rotation);
        }

        return initial >= LeastInclination * LeastInclination * total
            || (load.Z != 0 && pushed >= Math.Pow(DominantHorizontalLoad * load.Z, 2) * total);
    }

    private Dictionary<MemberLine, double> FindRestrainingLines()
    {
        Dictionary<MemberLine, double> found = [];
        var lines = frame.Lines;
        if (lines.Length == 1)
            return found;
        foreach (var mode in SensitiveModes)
        {
            var swaying = Array.FindAll(lines, line => line.BucklesIn(mode) && line.SwaysIn(mode));
            if (swaying.Length == 0 || IsInForces(mode))
                continue;
            double Strain(MemberLine line) => line.Members.Sum(member => mode.EnergyOf(member).TotalStrain);
            double largest = lines.Max(Strain);
            foreach (var line in lines.Where(line => !line.BucklesIn(mode) && Strain(line) > LeastRestraint * largest))
            {
                if (!IsInCriticalMoment(line, swaying, mode))
                    found.TryAdd(line, mode.Factor);
            }
        }

        return found;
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
