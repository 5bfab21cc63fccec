using static BaustatikFem.Term;

namespace BaustatikFem;

/// <summary>
/// The lowest buckling mode as the imperfection of EN 1993-1-1 5.3.2(11), with λ̄ = √(αult,k/αcr) and
/// e0 = α·(λ̄ − 0.2)·(MRk/NRk)·(1 − χ·λ̄²/γM1) / (1 − χ·λ̄²). The section is the one at which the mode is scaled.
/// </summary>
internal sealed class ModeRule : ImperfectionRule
{
    private static readonly Clause Clause = new("5.3.2(11)", "");

    public ModeRule(CodeImperfection rule, LoadCase loadCase, FrameResult firstOrder)
        : base(rule, loadCase, firstOrder)
    {
        if (firstOrder.Buckling is not [var mode, ..])
        {
            Warn(WarningCodes.IdleImperfection, "nothing can buckle, so there is no mode to give an imperfection.");
            return;
        }

        var moving = Compressed.Where(member => mode.Members[member.Name].TakesPart).ToArray();
        var bar = ModeScaling.CriticalMember(mode.Shape, moving.Select(member => member.Bar), firstOrder.FirstOrder);
        if (mode.Kind != BucklingKind.Flexural || bar is null)
            throw Refusal("the lowest buckling mode is not flexural. Use a sway and bows.");
        WarnOfStraightMembers(moving);
        var critical = Frame.Members[bar.Index];
        var (curve, coreWidth) = SectionOf(critical, mode.Members[critical.Name].BucklingAxis);

        // A member whose squash load is not known could only lower αult,k, and with it e0.
        var mostUsed = moving.Where(member => Strength(member) is not null)
            .MinBy(member => (member.Section.Area * Strength(member)!).Value / member.Peak.Compression)!;
        var ultimate = Sheet.Add(
            new("Factor to the squash load of {0}", mostUsed.Name), "α_ult,k",
            mostUsed.Section.Area * Strength(mostUsed)! / Of("N_Ed", mostUsed.Peak.Compression), Clause);
        var slenderness = Sheet.Add("Relative slenderness", "λ̄", Sqrt(ultimate / Of("α_cr", mode.Factor)), Clause);
        var chi = curve.Reduction(Sheet, "e", slenderness);
        var amplitude = Of("α_e", curve.Imperfection) * Max(slenderness - ReductionCurve.ShortPlateau, 0) * coreWidth;
        if (rule.StabilityFactor is { } given)
            amplitude *= (1 - chi * slenderness.Squared() / Of("γ_M1", given)) / (1 - chi * slenderness.Squared());
        amplitude = Sheet.Add(
            new("Amplitude of the mode, with the section of {0}", critical.Name), "e_0", amplitude, Clause,
            PhysicalDimension.Length);

        // A positive amplitude points the way in which the loads deflect the frame.
        if (amplitude.Value > 0)
            Imperfections.Add(new ModeImperfection(Toward(0) * amplitude.Value));
    }

    /// <summary>Where a light member buckles first on its own, the mode leaves the rest of the frame perfect.</summary>
    private void WarnOfStraightMembers(LoadedMember[] moving)
    {
        // Members with less than this share of the largest compression, such as most beams, need no imperfection.
        const double LeastLoad = 0.25;
        double least = LeastLoad * Compressed.Max(member => member.Peak.Compression);
        if (Compressed.Except(moving).Where(member => member.Peak.Compression >= least).ToArray() is not [_, ..] left)
            return;
        Warn(
            WarningCodes.MissingImperfection,
            $"the lowest buckling mode does not move {Naming.Of("member", left.Select(member => member.Name))}, so it "
            + "gives no imperfection there, although the compression is large. Add a sway or bows.",
            left[0]);
    }

    /// <summary>fy of a prismatic steel member; null for any other.</summary>
    private static Term? Strength(LoadedMember member) => member.Bar.Sections.IsPrismatic
        ? SteelStrength.Find(new(DesignCode.Eurocode3), member.Section, member.Result.Material, null)
        : null;

    /// <summary>The curve and MRk/NRk = W/A for bending about the named axis, with the modulus of the class.</summary>
    private (ReductionCurve Curve, Term CoreWidth) SectionOf(LoadedMember member, string? axisName)
    {
        var section = member.Section;
        bool hasEqualAxes = !section.CanBuckleLaterally;
        var axis = Array.Find([section.Major, section.Minor], candidate => candidate.Name == axisName || hasEqualAxes)
            ?? throw Refusal("it buckles about no principal axis. Give 'e0' yourself.", member);
        if (section.Geometry is null || Strength(member) is not { } fy
            || Classification.ClassOf(new(DesignCode.Eurocode3), section, new(), fy, member.Peak)
                is not (<= 3 and var sectionClass))
        {
            throw Refusal(
                "the mode bends it most, and it is not a prismatic steel member with a known fy and a class of 1 to 3. "
                + "Use a sway and bows, or give 'e0' yourself.",
                member);
        }

        return (
            new(CurveOf(member, section, axis), Clause.ColumnCurve),
            section.Modulus(axis, sectionClass) / section.Area);
    }
}
