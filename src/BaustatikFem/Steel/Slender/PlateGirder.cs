using static BaustatikFem.Term;

namespace BaustatikFem;

/// <summary>
/// The rules of EN 1993-1-5 for an I-section or a box with slender webs under a moment about y: the interaction with
/// shear buckling (7.1), and the buckling of the compression flange into the web (8).
/// </summary>
internal sealed class PlateGirder(DesignBasis basis)
{
    // k of (8.1) where the elastic moment is used. No web of a lower class comes near its limit.
    private const double ElasticFlangeFactor = 0.55;

    private static readonly Clause Interaction = new("EN 1993-1-5, 7.1", ""), FlangeInduced = new(
        "EN 1993-1-5, 8", "EN 1993-1-5, 8");

    private readonly SteelSection section = basis.Section;
    private readonly ProfileDimensions d = basis.Section.Size!;

    private Term WebArea => Of("A_w", (section.IsHollow ? 2 : 1) * section.WebHeight * d.WebThickness);

    private double[] FlangeAreas => [d.Width * d.FlangeThickness, d.BottomWidth * d.BottomFlangeThickness];

    /// <summary>In classes 1 and 2, (7.1) is the rule of EN 1993-1-1 6.2.8 with Vb,Rd in place of Vpl,Rd.</summary>
    public static bool HasOwnInteraction(DesignBasis basis) =>
        !basis.IsSia && basis.Class >= 3 && basis.Section.Kind is ProfileKind.ISection or ProfileKind.Box;

    /// <summary>(8.1) limits the proportions and not the load, so a web beyond it is refused.</summary>
    public void RequireWebToHoldFlange()
    {
        var limit = Of("k", ElasticFlangeFactor) * Of("E", basis.Member.Result.Material.YoungsModulus) / basis.Strength
            * Sqrt(WebArea / Of("A_fc", FlangeAreas.Max()));
        var share = Of("h_w", section.WebHeight) / Of("t_w", d.WebThickness) / limit;
        share = basis.Sheet.Add("Web slenderness over its limit for holding the flange", "s_f", share, FlangeInduced);
        if (share.Value > 1)
            basis.Sheet.Refuse("The web is so thin that the compressed flange can buckle into it. Make it thicker.");
    }

    /// <summary>
    /// Verifies η̄1 + (1 − Mf,Rd/Mpl,Rd)·(2η̄3 − 1)² ≤ 1 at the worst place. N and Mz are added to η̄1, and for N the
    /// share of the web is that of its area.
    /// </summary>
    /// <param name="shearResistance">Vbw,Rd.</param>
    /// <param name="others">The ratios of N and of Mz at a section.</param>
    public void VerifyInteraction(Term shearResistance, Func<SectionForces, (Term? Axial, Term? Minor)> others)
    {
        var (sheet, member, axis) = (basis.Sheet, basis.Member, section.AxisY);
        if (member.Largest(forces => Math.Abs(section.InOwnAxes(forces).ShearZ)) <= shearResistance.Value / 2)
            return;
        var (plastic, ofFlanges) = Moments();
        Term Ratio(SectionForces forces)
        {
            var shear = 2 * Of("V_Ed", forces.ShearZ) / shearResistance - 1;
            if (shear.Value <= 0)
                return 0;
            var (axial, minor) = others(forces);
            var bending = Of($"M_{axis.Name},Ed", Math.Abs(forces.MomentY)) / plastic;
            var sum = axial is null ? bending : bending + axial;
            var web = 1 - ofFlanges / plastic;
            if (axial is not null)
                web = (bending * web + axial * WebArea / section.Area) / sum;
            return (minor is null ? sum : sum + minor) + web * shear.Squared();
        }

        var (x, worst) = member.GoverningSection(forces => Ratio(forces).Value);
        sheet.Given("Governing section", "x", x, Interaction, PhysicalDimension.Length);
        sheet.Verify("Shear buckling with bending", Ratio(worst), Interaction);
    }

    /// <summary>
    /// Mpl,Rd and Mf,Rd, both with effective flanges. The one that loses more is taken as compressed.
    /// </summary>
    private (Term Plastic, Term OfFlanges) Moments()
    {
        var widths = new EffectiveWidth(new(basis.Sheet.Code), section, basis.Strength);
        double[] lost = [0, 0];
        foreach (var wall in section.Walls.Where(wall => basis.Class == 4 && wall.Index.StartsWith('f')))
            lost[wall.From.Dot(section.ProfileAxisZ) > 0 ? 0 : 1] += widths.Find(wall, 1, 1)?.Area.Value ?? 0;

        var lever = Of("h_f", (d.Height + section.WebHeight) / 2);
        var design = basis.Strength / basis.SectionFactor;
        var flange = Of("A_f,eff", Math.Min(FlangeAreas[0] - lost[0], FlangeAreas[1] - lost[1]));
        var modulus = section.Modulus(section.AxisY, 1);
        if (lost.Max() > 0)
            modulus = Max(modulus - Of("ΔA_f", lost.Max()) * lever, flange * lever);
        return (
            basis.Sheet.Add(
                "Plastic moment with effective flanges", "M_pl,Rd", modulus * design, Interaction,
                PhysicalDimension.Moment),
            basis.Sheet.Add(
                "Plastic moment of the flanges alone", "M_f,Rd", flange * lever * design, Interaction,
                PhysicalDimension.Moment));
    }
}
