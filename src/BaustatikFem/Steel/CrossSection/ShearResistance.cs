using static BaustatikFem.Term;

namespace BaustatikFem;

/// <summary>The plastic resistance to shear along y or z.</summary>
/// <param name="Area">Av.</param>
/// <param name="Force">Vpl,Rd.</param>
/// <param name="IsExceeded">Whether the member fails by this shear alone.</param>
internal sealed record ShearResistance(Term Area, Term Force, bool IsExceeded)
{
    // η of EN 1993-1-5 5.1(2), recommended up to S460. It lowers the limit for shear buckling. The shear area keeps
    // η = 1, which is on the safe side there.
    private const double StrainHardening = 1.2;

    /// <summary>Verifies the largest shear force. Null where there is none, or where it is not covered.</summary>
    public static ShearResistance? Verify(DesignBasis basis, string direction, double largest)
    {
        if (largest == 0 || FindArea(basis, direction) is not { } area)
            return null;
        var sheet = basis.Sheet;
        if (WebBuckles(basis, direction))
        {
            sheet.Refuse("The web is slender enough to buckle in shear, which is not covered.");
            return null;
        }

        var force = sheet.Add(
            new("Shear resistance along {0}", direction), $"V_pl,{direction},Rd",
            area * basis.Strength / (Sqrt(3) * basis.SectionFactor), Clause.Shear, PhysicalDimension.Force);
        var ratio = sheet.Verify(
            new("Shear along {0}", direction), Of($"V_{direction},Ed", largest) / force, Clause.Shear);
        return new(area, force, ratio.Value >= 1);
    }

    private static Term? FindArea(DesignBasis basis, string direction)
    {
        var (sheet, alongZ) = (basis.Sheet, direction == "z");
        string symbol = $"A_v,{direction}";
        if ((alongZ ? basis.Options.PlasticShearAreaZ : basis.Options.PlasticShearAreaY) is { } given)
        {
            return given <= basis.Section.Properties.Area
                ? sheet.Given("Shear area, as given", symbol, given, Clause.Shear, PhysicalDimension.Area)
                : sheet.Refuse(new("'Av{0}' is larger than the area of the section.", direction));
        }

        return Formula(basis.Section, alongZ) is { } formula
            ? sheet.Add("Shear area", symbol, formula, Clause.Shear, PhysicalDimension.Area)
            : sheet.Refuse(new(
                "The shear area of this section is not known. If no wall buckles in shear, give 'Av{0}'.", direction));
    }

    /// <summary>
    /// Av by EN 1993-1-1 6.2.6(3), with η = 1. It lists no solid sections. They get 2A/3, at which a rectangle first
    /// yields in shear.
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
            ProfileKind.ISection or ProfileKind.Channel => alongZ
                ? hw * tw
                : Sum([b * tf, Of("b", d.BottomWidth) * Of("t_f", d.BottomFlangeThickness)]),
            ProfileKind.Tee or ProfileKind.Cruciform => alongZ ? tw * (h - tf / 2) : b * tf,
            _ => null,
        };
    }

    /// <summary>EN 1993-1-1 (6.22): hw/tw > 72ε/η. SIA 263: (h − tf)/tw > √(4E/fy).</summary>
    private static bool WebBuckles(DesignBasis basis, string direction)
    {
        var section = basis.Section;
        bool alongZ = direction == "z";
        bool hasWeb = section.Kind == ProfileKind.Box
            || (alongZ && section.Kind is ProfileKind.ISection or ProfileKind.Channel);
        if (!hasWeb)
            return false;
        var d = section.Size!;
        var (height, flange, web) = alongZ
            ? (section.WebHeight, d.FlangeThickness, d.WebThickness)
            : (d.Width - 2 * d.WebThickness, d.WebThickness, d.FlangeThickness);
        var (depth, limit) = basis.IsSia
            ? (Of("h_w", height) + Of("t_f", flange),
                Sqrt(4 * Of("E", basis.Member.Result.Material.YoungsModulus) / basis.Strength))
            : (Of("h_w", height), 72 * Sqrt(235 / basis.Strength) / Of("η", StrainHardening));
        var share = depth / Of("t_w", web) / limit;
        return basis.Sheet.Add("Web slenderness over its limit in shear", "s_w", share, Clause.Shear).Value > 1;
    }
}
