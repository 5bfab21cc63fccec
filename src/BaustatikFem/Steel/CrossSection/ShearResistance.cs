using static BaustatikFem.Term;

namespace BaustatikFem;

/// <summary>The resistance to shear along the section's own y or z.</summary>
/// <param name="Name">The name of that direction.</param>
/// <param name="Area">Av.</param>
/// <param name="Force">
/// The resistance in the interaction of EN 1993-1-1 6.2.8: Vpl,Rd, or Vb,Rd where that is lower.
/// </param>
/// <param name="IsExceeded">Whether the member fails by this shear alone.</param>
internal sealed record ShearResistance(string Name, Term Area, Term Force, bool IsExceeded)
{
    /// <summary>Vb,Rd; null where no wall buckles in shear.</summary>
    public Term? Buckling { get; private init; }

    /// <summary>The larger ratio of the two verifications.</summary>
    public Term Ratio { get; private init; } = 0;

    /// <summary>Verifies the largest shear force. Null where there is none, or where it is not covered.</summary>
    /// <param name="basis">The member.</param>
    /// <param name="alongZ">The direction.</param>
    /// <param name="largest">VEd.</param>
    /// <param name="leftByTorsion">The share of the resistances that torsion leaves, if there is any torsion.</param>
    public static ShearResistance? Verify(DesignBasis basis, bool alongZ, double largest, Term? leftByTorsion)
    {
        var (sheet, name) = (basis.Sheet, basis.Section.NameOfShear(alongZ));
        if (largest == 0 || FindArea(basis, alongZ, name) is not { } area)
            return null;
        Term WithTorsion(string symbol, Term resistance) => leftByTorsion is null ? resistance : sheet.Add(
            "Shear resistance reduced by torsion", symbol, leftByTorsion * resistance, Clause.Torsion,
            PhysicalDimension.Force);

        var buckling = new ShearBuckling(basis).Resistance(alongZ, name, area);
        var force = WithTorsion($"V_pl,T,{name},Rd", sheet.Add(
            new("Shear resistance along {0}", name), $"V_pl,{name},Rd",
            area * basis.Strength / (Sqrt(3) * basis.SectionFactor), Clause.Shear, PhysicalDimension.Force));
        var action = Of($"V_{name},Ed", largest);
        double ratio = sheet.Verify(new("Shear along {0}", name), action / force, Clause.Shear).Value;
        if (buckling is not null)
        {
            buckling = WithTorsion($"V_b,T,{name},Rd", buckling);
            sheet.Verify(new("Shear buckling along {0}", name), action / buckling, Clause.ShearBuckling);
            ratio = Math.Max(ratio, largest / buckling.Value);
            if (buckling.Value < force.Value && !(alongZ && PlateGirder.HasOwnInteraction(basis)))
                force = buckling;
        }

        return new(name, area, force, largest >= force.Value) { Buckling = buckling, Ratio = Of($"η_V,{name}", ratio) };
    }

    private static Term? FindArea(DesignBasis basis, bool alongZ, string name)
    {
        var (sheet, section) = (basis.Sheet, basis.Section);
        string symbol = $"A_v,{name}", key = name is "y" or "u" ? "y" : "z";
        if ((key == "z" ? basis.Options.PlasticShearAreaZ : basis.Options.PlasticShearAreaY) is { } given)
        {
            return given <= section.Properties.Area
                ? sheet.Given("Shear area, as given", symbol, given, Clause.Shear, PhysicalDimension.Area)
                : sheet.Refuse(new("'Av{0}' is larger than the area of the section.", key));
        }

        if (Formula(section, alongZ) is { } formula)
            return sheet.Add("Shear area", symbol, formula, Clause.Shear, PhysicalDimension.Area);
        if (section.WhyNoClass is not null || section.Properties is not SectionResult analysed)
        {
            return sheet.Refuse(new(
                "The shear area of this section is not known. If no wall buckles in shear, give 'Av{0}'.", key));
        }

        // The elastic verification of 6.2.6(4).
        var unit = alongZ ? section.ShearAxisY.Left : section.ShearAxisY;
        var stresses = analysed.Stresses(new() { ShearY = unit.Y, ShearZ = unit.Z }, basis.Cancellation);
        return sheet.Given(
            "Shear area, from the largest finite-element shear stress", symbol, 1 / stresses.MaxShear.Value,
            Clause.Shear, PhysicalDimension.Area);
    }

    /// <summary>
    /// Av by EN 1993-1-1 6.2.6(3), with η = 1. It lists no solid sections and no angles. They get 2/3 of the area or of
    /// the leg, at which a rectangle first yields in shear.
    /// </summary>
    private static Term? Formula(SteelSection section, bool alongZ)
    {
        if (section.Size is not { } d)
            return null;
        Term a = section.Area, h = Of("h", d.Height), b = Of("b", d.Width), r = Of("r", d.RootRadius);
        Term tw = Of("t_w", d.WebThickness), tf = Of("t_f", d.FlangeThickness), hw = Of("h_w", section.WebHeight);
        bool isRolled = section.Fabrication == Fabrication.Rolled;
        return section.Kind switch
        {
            _ when section.IsSolid => 2 * a / 3,
            ProfileKind.Tube => 2 * a / Pi,
            ProfileKind.Box when section.Fabrication != Fabrication.Welded => a * (alongZ ? h : b) / (b + h),
            ProfileKind.Box => alongZ ? 2 * hw * tw : a - 2 * hw * tw,
            ProfileKind.ISection when alongZ && isRolled && section.IsSymmetricI => a - 2 * b * tf + (tw + 2 * r) * tf,
            ProfileKind.Channel when alongZ && isRolled => a - 2 * b * tf + (tw + r) * tf,
            _ when section.HasWebBetweenFlanges => alongZ
                ? hw * tw
                : Sum([b * tf, Of("b", d.BottomWidth) * Of("t_f", d.BottomFlangeThickness)]),
            ProfileKind.Tee or ProfileKind.Cruciform => alongZ ? tw * (h - tf / 2) : b * tf,
            ProfileKind.Angle => 2 * (alongZ ? h : b) * tw / 3,
            _ => null,
        };
    }
}
