using static BaustatikFem.Term;

namespace BaustatikFem;

/// <summary>
/// The elastic resistances of a section to Saint-Venant's torque Tt, the warping torque Tw and the bimoment B, and what
/// torsion leaves for the other forces: EN 1993-1-1 6.2.7. I-sections, channels and hollow sections have formulas. Any
/// other section takes the peaks of its finite-element stresses, unless a bound shows that they are slight.
/// </summary>
internal sealed class TorsionResistance
{
    // Up to this share of fy, bounds on the stresses serve. They cost nothing, and move a ratio by about as much.
    private const double Slight = 0.005;

    private readonly DesignBasis basis;
    private readonly SteelSection section;
    private readonly LoadedMember member;

    // Tt,Rd, Tw,Rd and BRd. The last two are null where the section does not warp, or where its warping may be ignored.
    private readonly Term saintVenant;
    private readonly Term? warping, bimoment;

    private TorsionResistance(DesignBasis basis, bool isSlight)
    {
        (this.basis, section, member) = (basis, basis.Section, basis.Member);
        var (sheet, design) = (basis.Sheet, basis.Strength / basis.SectionFactor);
        var (torsional, ofWarping) = TorsionModuli.Of(section, isSlight, basis.Cancellation);
        var strength = design / Sqrt(3);

        // In a closed section the torque flows along the walls, which can buckle under it.
        if (section.IsClosed && new ShearBuckling(basis).LeastReduction(section.Walls) is { } reduction)
            strength = Min(strength, reduction * basis.Strength / (Sqrt(3) * basis.StabilityFactor));
        saintVenant = sheet.Add(
            "Resistance to Saint-Venant's torque", "T_t,Rd", torsional * strength, Clause.Torsion,
            PhysicalDimension.Moment);
        if (ofWarping is null)
            return;
        warping = sheet.Add(
            "Resistance to the warping torque", "T_w,Rd", ofWarping * strength, Clause.Torsion,
            PhysicalDimension.Moment);
        bimoment = sheet.Add(
            "Resistance to the bimoment", "B_Rd", WithSlenderOutstands(TorsionModuli.OfBimoment(section)) * design,
            Clause.Torsion, new(1, 2));
    }

    /// <summary>
    /// Null where torsion is negligible in the member and in those that buckle with it, or where it is not covered.
    /// </summary>
    public static TorsionResistance? Find(DesignBasis basis, IEnumerable<LoadedMember> members)
    {
        double share = members.Max(member => TorsionEstimate.Share(member, basis.Strength.Value));
        if (TorsionEstimate.IsLeftOut(basis.Sheet, share, basis.Options.NegligibleTorsion))
            return null;
        if (share > Slight && basis.Section.Geometry is null)
        {
            basis.Sheet.Refuse(new(
                "Torsion may cause {0:G2} of the yield stress, and a section that is given by its values has no "
                + "stresses. Give its profile or outline, or raise 'negligibleTorsion'.",
                share));
            return null;
        }

        basis.NoteRuleOfEurocode();
        return new(basis, share <= Slight);
    }

    /// <summary>τ/τRd at a section. Without a resistance to warping, Saint-Venant's takes the whole torque.</summary>
    public Term ShearRatio(SectionForces forces) => warping is null
        ? Of("T_Ed", Math.Abs(forces.Torque)) / saintVenant
        : Of("T_t,Ed", Math.Abs(forces.Torque - forces.WarpingTorque)) / saintVenant
            + Of("T_w,Ed", Math.Abs(forces.WarpingTorque)) / warping;

    /// <summary>The largest B/BRd in some members; null where there is no bimoment that counts.</summary>
    public Term? BimomentRatio(IEnumerable<LoadedMember> members) => BimomentRatio(
        members.Max(part => part.Largest(forces => Math.Abs(forces.Bimoment), part.Length * part.Length)));

    private Term? BimomentRatio(double value) =>
        bimoment is null || value == 0 ? null : Of("B_Ed", Math.Abs(value)) / bimoment;

    /// <summary>
    /// Vpl,T,Rd/Vpl,Rd under the member's largest torques: (6.26) for an I, (6.27) for a channel, and (6.28) for a
    /// hollow section. The last is the lowest, and serves all other sections. Null where torsion alone exhausts the
    /// section.
    /// </summary>
    public Term? ShareLeftForShear()
    {
        double all = member.Largest(forces => ShearRatio(forces).Value * saintVenant.Value) / saintVenant.Value;
        if (all >= 1)
            return null;
        var share = 1 - Of("η_τ", all);
        if (section.Kind is ProfileKind.ISection or ProfileKind.Channel && warping is not null)
        {
            var torque = Of("T_t,Ed", member.Largest(forces => Math.Abs(forces.Torque - forces.WarpingTorque)));
            share = Sqrt(1 - torque / (1.25 * saintVenant));
            if (section.Kind == ProfileKind.Channel)
                share -= Of("T_w,Ed", member.Largest(forces => Math.Abs(forces.WarpingTorque))) / warping;
        }

        // The two torques may peak at different places, where together they leave at least this much.
        return basis.Sheet.Add(
            "Share of the shear resistance that torsion leaves", "k_T",
            share.Value < 1 - all ? 1 - Of("η_τ", all) : share,
            Clause.Torsion);
    }

    /// <summary>
    /// Von Mises' criterion (6.1), with the peaks of the normal and the shear stress taken together, at the worst
    /// place.
    /// </summary>
    /// <param name="normal">
    /// The ratio of N and M at a section, given the share of fy that torsion leaves them; null where there are none.
    /// </param>
    public void Verify(Func<CheckSheet, SectionForces, double, Term?> normal)
    {
        (Term Ratio, bool IsAlone) Criterion(CheckSheet sheet, SectionForces forces)
        {
            var shear =
                sheet.Add("Shear stress from torsion over its limit", "η_τ", ShearRatio(forces), Clause.Torsion);
            var ofWarping = BimomentRatio(forces.Bimoment);
            var ofShear = Sqrt(Max(1 - shear.Squared(), 0));
            var left = sheet.Add(
                "Share of the strength that torsion leaves", "k_σ", ofWarping is null ? ofShear : ofShear - ofWarping,
                Clause.Torsion);
            var others = normal(sheet, forces, left.Value) is { } formula
                ? sheet.Add("Share of the section that N and M use", "η_σ", formula, Clause.Torsion)
                : null;
            var sum = others is null || ofWarping is null ? others ?? ofWarping : others + ofWarping;
            return (sum is null ? shear : Sqrt(sum.Squared() + shear.Squared()), others is null);
        }

        var (x, worst) = member.GoverningSection(forces => Criterion(new(basis.Sheet.Code), forces).Ratio.Value);
        basis.Sheet.Given("Governing section", "x", x, Clause.Torsion, PhysicalDimension.Length);
        var (ratio, isAlone) = Criterion(basis.Sheet, worst);
        var title = isAlone ? (Phrase)"Section in torsion" : "Section in torsion with other forces";
        basis.Sheet.Verify(title, ratio, Clause.Torsion);
    }

    /// <summary>Warping compresses the tips of flanges, so their effective share ρ lowers the modulus.</summary>
    private Term WithSlenderOutstands(Term modulus)
    {
        var widths = new EffectiveWidth(new(basis.Sheet.Code), section, basis.Strength);
        double least = section.Walls.Where(wall => wall.IsOutstand)
            .Select(wall => widths.Reduction(wall, 1, peaksAtFrom: false).Value).DefaultIfEmpty(1).Min();
        return least < 1 ? Of("ρ", least) * modulus : modulus;
    }
}
