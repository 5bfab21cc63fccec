using static BaustatikFem.Term;

namespace BaustatikFem;

/// <summary>
/// Shear buckling by EN 1993-1-5 section 5, or by SIA 263 4.5.4. A web is taken as a long panel, with stiffeners at the
/// supports only and without rigid end posts. The contribution of the flanges is left out, on the safe side.
/// </summary>
internal sealed class ShearBuckling(DesignBasis basis)
{
    // η of EN 1993-1-5 5.1(2), recommended up to S460. It lowers the limit for shear buckling. The shear area keeps
    // η = 1, which is on the safe side there.
    private const double StrainHardening = 1.2;

    // kτ of a long panel. Neither code has one for an outstand, which gets that of AISC 360 G3 for legs and stems.
    private const double OfLongPanel = 5.34, OfOutstand = 1.2;

    // χw = 0.83/λ̄w, Table 5.1.
    private const double WebFactor = 0.83;

    private readonly CheckSheet sheet = basis.Sheet;
    private readonly SteelSection section = basis.Section;

    private Term Epsilon => Sqrt(235 / basis.Strength);

    private Term YoungsModulus => Of("E", basis.Member.Result.Material.YoungsModulus);

    /// <summary>Vb,Rd; null where no wall that carries this shear force is slender enough to buckle.</summary>
    public Term? Resistance(bool alongZ, string name, Term shearArea)
    {
        Term buckledArea;
        if (Web(alongZ) is { } web)
        {
            if (sheet.Add("Web slenderness over its limit in shear", "s_w", web.OverLimit, Clause.Shear).Value <= 1)
                return null;
            sheet.Assume(
                "The web can buckle in shear. It is taken to have transverse stiffeners at the supports and under "
                + "concentrated loads, and no rigid end posts.");
            var area = web.Depth * web.Thickness;
            buckledArea =
                Reduction(web.Depth / web.Thickness, isOutstand: false) * (section.IsHollow ? 2 * area : area);
        }
        else
        {
            // The walls of a named profile lie along its axes. In any other section each wall may carry either force.
            var direction = alongZ ? section.ShearAxisY.Left : section.ShearAxisY;
            var loaded = section.Walls.Where(
                wall => section.Size is null || Math.Abs(wall.Direction.Dot(direction)) > 0.5);
            if (LeastReduction(loaded) is not { } reduction)
                return null;
            buckledArea = reduction * shearArea;
        }

        return sheet.Add(
            "Resistance to shear buckling", $"V_b,{name},Rd",
            buckledArea * basis.Strength / (Sqrt(3) * basis.StabilityFactor), Clause.ShearBuckling,
            PhysicalDimension.Force);
    }

    /// <summary>χw of the most slender of some walls; null where none of them can buckle in shear.</summary>
    public Term? LeastReduction(IEnumerable<SectionWall> walls)
    {
        Term Ratio(SectionWall wall) => Of("c", wall.Width) / Of("t", wall.Thickness);
        double SlendernessOf(SectionWall wall) => Slenderness(Ratio(wall), wall.IsOutstand).Value;
        return walls.MaxBy(SlendernessOf) is { } worst && SlendernessOf(worst) > WebFactor / StrainHardening
            ? Reduction(Ratio(worst), worst.IsOutstand)
            : null;
    }

    /// <summary>
    /// The web of an I, channel, Z or box, with its slenderness over the limit: 72ε/η of EN 1993-1-1 (6.22), or
    /// √(4E/fy) of SIA 263, which measures between the middles of the flanges.
    /// </summary>
    private (Term Depth, Term Thickness, Term OverLimit)? Web(bool alongZ)
    {
        if (section.Kind != ProfileKind.Box && !(alongZ && section.HasWebBetweenFlanges))
            return null;
        var d = section.Size!;
        var (height, flange, web) = alongZ
            ? (section.WebHeight, d.FlangeThickness, d.WebThickness)
            : (d.Width - 2 * d.WebThickness, d.WebThickness, d.FlangeThickness);
        var (depth, limit) = basis.IsSia
            ? (Of("h_w", height) + Of("t_f", flange), Sqrt(4 * YoungsModulus / basis.Strength))
            : (Of("h_w", height), 72 * Epsilon / Of("η", StrainHardening));
        return (depth, Of("t_w", web), depth / Of("t_w", web) / limit);
    }

    /// <summary>λ̄w = √(τy/τcr): (5.5) for a web, and (5.6) with the kτ of an outstand.</summary>
    private Term Slenderness(Term ratio, bool isOutstand)
    {
        var k = Of("k_τ", isOutstand ? OfOutstand : OfLongPanel);
        if (basis.IsSia)
            return ratio * Sqrt(basis.Strength / (Sqrt(3) * 0.9 * k * YoungsModulus));
        return isOutstand ? ratio / (37.4 * Epsilon * Sqrt(k)) : ratio / (86.4 * Epsilon);
    }

    /// <summary>χw. An outstand has no reserve after buckling, so its strength ends at τcr.</summary>
    private Term Reduction(Term ratio, bool isOutstand)
    {
        var slenderness =
            sheet.Add("Slenderness in shear", "λ̄_w", Slenderness(ratio, isOutstand), Clause.ShearBuckling);
        var factor = basis.IsSia ? Min(0.9 / slenderness, 1) : WebFactor / slenderness;
        return sheet.Add(
            "Reduction factor for shear buckling", "χ_w", isOutstand ? Min(factor, 1 / slenderness.Squared()) : factor,
            Clause.ShearBuckling);
    }
}
