using static BaustatikFem.Term;

namespace BaustatikFem;

/// <summary>
/// Axial force with bending in a section of class 1 or 2, by EN 1993-1-1 6.2.9.1. The axial force reduces each plastic
/// moment to MN,Rd, and two moments combine as (My/MN,y,Rd)^α + (Mz/MN,z,Rd)^β ≤ 1, (6.41).
/// </summary>
/// <param name="sheet">Where the steps are written.</param>
/// <param name="section">The section.</param>
/// <param name="axial">The axial force, if any.</param>
/// <param name="lostToShearY">ρ·Av for Vy, if that force is high enough to count.</param>
/// <param name="lostToShearZ">The same for Vz.</param>
internal sealed class PlasticInteraction(
    CheckSheet sheet, SteelSection section, ActionAndResistance? axial, Term? lostToShearY, Term? lostToShearZ)
{
    private readonly Term n = axial is null
        ? Of("n", 0)
        : sheet.Add("Share of the axial resistance", "n", axial.Ratio, Clause.BendingAndAxialForce);

    public static bool Covers(SteelSection section, DesignCode code, bool isBiaxial) =>
        section.IsSymmetricI || section.Kind == ProfileKind.Box || (code == DesignCode.Eurocode3
            && (section.Kind == ProfileKind.Tube || (section.Kind == ProfileKind.Rectangle && !isBiaxial)));

    public Term Ratio(ActionAndResistance? aboutY, ActionAndResistance? aboutZ)
    {
        Term? my = Reduced(section.AxisY, aboutY), mz = Reduced(section.AxisZ, aboutZ);
        if (my is null || mz is null)
            return (my ?? mz)!;

        // An I-section has α = 2 and β = 5n. A box has α = β = 1.66 / (1 − 1.13n²), which reaches its limit 6 at n =
        // 0.8.
        Term OfBox() => n.Value < 0.8 ? 1.66 / (1 - 1.13 * n.Squared()) : 6;
        var exponent = sheet.Add(
            "Exponent for biaxial bending", "β", section.IsSymmetricI ? Max(5 * n, 1) : OfBox(),
            Clause.BendingAndAxialForce);

        // Below 1 the powers make the sum smaller than its parts, which would understate the utilisation.
        return Max(my.Pow(section.IsSymmetricI ? 2 : exponent.Value) + mz.Pow(exponent.Value), my, mz);
    }

    /// <summary>M / MN,Rd about one axis; null without a moment.</summary>
    private Term? Reduced(SectionAxis axis, ActionAndResistance? moment)
    {
        if (moment is null || axial is null)
            return moment?.Ratio;
        return moment.Action / sheet.Add(
            "Bending resistance reduced by the axial force", $"M_N,{axis.Name},Rd",
            moment.Resistance * Remainder(axis), Clause.BendingAndAxialForce, PhysicalDimension.Moment);
    }

    /// <summary>MN,Rd / Mpl,Rd: (6.32) for a rectangle, (6.36) to (6.40) for I-sections and boxes.</summary>
    private Term Remainder(SectionAxis axis)
    {
        if (section.Kind is ProfileKind.Tube or ProfileKind.Rectangle)
            return 1 - n.Pow(section.Kind == ProfileKind.Tube ? 1.7 : 2);

        var d = section.Size!;
        bool websAreUpright = axis.IsOwnY || section.IsSymmetricI;
        var flanges = websAreUpright
            ? 2 * Of("b", d.Width) * Of("t_f", d.FlangeThickness)
            : 2 * Of("h", d.Height) * Of("t_w", d.WebThickness);

        // The webs carry N while the flanges carry M. By 6.2.10(3), shear leaves them only (1 − ρ)·fy for that.
        var share = (websAreUpright ? lostToShearZ : lostToShearY) is { } lost
            ? Max(section.Area - flanges - lost, 0) / (section.Area - lost)
            : (section.Area - flanges) / section.Area;
        var a = sheet.Add(
            "Share of the area outside the flanges", $"a_{axis.Name}", Min(share, 0.5), Clause.BendingAndAxialForce);
        return !axis.IsOwnY && section.IsSymmetricI
            ? 1 - (Max(n - a, 0) / (1 - a)).Squared()
            : Min((1 - n) / (1 - 0.5 * a), 1);
    }
}
