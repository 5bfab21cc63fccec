using static BaustatikFem.Term;

namespace BaustatikFem;

/// <summary>The strip of a buckled wall that carries no stress. Its points are measured from the centroid.</summary>
internal sealed record IneffectiveStrip(PointYZ From, PointYZ To, double Thickness)
{
    public double Width => (To - From).Length;

    public PointYZ Middle => 0.5 * (From + To);

    public Term Area => Of("Δc", Width) * Of("t", Thickness);

    /// <summary>About its own middle, for a bending that deflects it in the given direction.</summary>
    public double SecondMoment(PointYZ deflection)
    {
        var along = (To - From).Unit;
        double depth = Width * along.Dot(deflection), across = Thickness * along.Cross(deflection);
        return Width * Thickness * (depth * depth + across * across) / 12;
    }
}

/// <summary>
/// The effective width of one wall by EN 1993-1-5 4.4, or by SIA 263 4.5.3. All numbers are the codes' own. σ1 is the
/// larger compression at an edge, and ψ = σ2/σ1.
/// </summary>
internal sealed class EffectiveWidth(CheckSheet sheet, SteelSection section, Term fy)
{
    // Edge stresses that differ by less than this share are equal but for round-off.
    private const double RoundOff = 1e-9;

    // The formulas for kσ end at these ψ. kσ grows as ψ falls, so its value there is on the safe side beyond.
    private const double LeastPsi = -3, LeastPsiAtRoot = -1, LeastPsiInSia = -1.2;

    private bool IsSia => sheet.Code == DesignCode.Sia263;

    /// <summary>
    /// The strip that a wall loses under the compression at its two edges, of which at least one is positive. Null
    /// where the whole wall is effective.
    /// </summary>
    public IneffectiveStrip? Find(SectionWall wall, double atFrom, double atTo)
    {
        bool isUniform = Math.Abs(atFrom - atTo) <= RoundOff * Math.Max(atFrom, atTo);
        bool peaksAtFrom = !isUniform && atFrom > atTo;
        var psi = Of("ψ", isUniform ? 1 : Math.Min(atFrom, atTo) / Math.Max(atFrom, atTo));

        // A wall that is fully effective gets one step, which keeps the sheet short.
        var onScratch = new EffectiveWidth(new(sheet.Code), section, fy);
        if (onScratch.Reduction(wall, psi, peaksAtFrom).Value >= 1)
        {
            sheet.Given("The wall is fully effective", $"ρ_{wall.Index}", 1, Clause.EffectiveWidth);
            return null;
        }

        if (!isUniform)
            psi = sheet.Given("Ratio of the edge stresses", $"ψ_{wall.Index}", psi.Value, Clause.EffectiveWidth);
        var rho = Reduction(wall, psi, peaksAtFrom);
        var compressed = psi.Value < 0 ? Of("c", wall.Width) / (1 - psi) : Of("c", wall.Width);
        double lost = sheet.Add(
            "Width that is not effective", $"Δc_{wall.Index}", (1 - rho) * compressed, Clause.EffectiveWidth,
            PhysicalDimension.Length).Value;

        // An internal wall keeps be1 beside σ1. An outstand keeps the side of its compressed zone toward the root.
        double effective = compressed.Value - lost;
        double kept = wall.IsOutstand ? (peaksAtFrom ? effective : 0) : 2 * effective / (5 - Math.Max(psi.Value, 0));
        var (edge, inward) = peaksAtFrom ? (wall.From, wall.Direction) : (wall.To, -wall.Direction);
        return new(edge + kept * inward, edge + (kept + lost) * inward, wall.Thickness);
    }

    /// <summary>ρ, the effective share of the compressed width.</summary>
    public Term Reduction(SectionWall wall, Term psi, bool peaksAtFrom)
    {
        var k = sheet.Add(
            "Plate buckling coefficient", $"k_σ,{wall.Index}",
            wall.IsOutstand ? OfOutstand(psi, peaksAtFrom) : OfInternalWall(psi), Clause.EffectiveWidth);
        var epsilon = Of("ε", Math.Sqrt(235 / fy.Value));
        var slenderness = sheet.Add(
            "Plate slenderness", $"λ̄_p,{wall.Index}",
            Of("b", wall.BucklingWidth) / Of("t", wall.Thickness) / (28.4 * epsilon * Sqrt(k)),
            Clause.EffectiveWidth);

        // SIA 263 has ρ = 0.9/λp, but takes Winter's formula for boxes.
        var limited = AtLeast(psi, LeastPsi);
        var (limit, formula) = IsSia && (wall.IsOutstand || !section.IsClosed) ? (0.9, 0.9 / slenderness)
            : wall.IsOutstand ? (0.748, (slenderness - 0.188) / slenderness.Squared())
            : (0.5 + Math.Sqrt(0.085 - 0.055 * limited.Value),
                (slenderness - 0.055 * (3 + limited)) / slenderness.Squared());
        return sheet.Add(
            "Reduction factor for plate buckling", $"ρ_{wall.Index}", slenderness.Value <= limit ? 1 : Min(formula, 1),
            Clause.EffectiveWidth);
    }

    private static Term AtLeast(Term psi, double least) => psi.Value < least ? Max(psi, least) : psi;

    /// <summary>kσ of Table 4.2.</summary>
    private static Term OfOutstand(Term psi, bool peaksAtRoot)
    {
        psi = AtLeast(psi, peaksAtRoot ? LeastPsiAtRoot : LeastPsi);
        if (!peaksAtRoot)
            return 0.57 - 0.21 * psi + 0.07 * psi.Squared();
        return psi.Value >= 0 ? 0.578 / (psi + 0.34) : 1.7 - 5 * psi + 17.1 * psi.Squared();
    }

    /// <summary>kσ of Table 4.1, or of SIA 263 Table 9.</summary>
    private Term OfInternalWall(Term psi)
    {
        psi = AtLeast(psi, IsSia ? LeastPsiInSia : LeastPsi);
        if (IsSia)
            return 16 / (Sqrt((1 + psi).Squared() + 0.112 * (1 - psi).Squared()) + 1 + psi);
        return psi.Value >= 0 ? 8.2 / (1.05 + psi)
            : psi.Value >= -1 - RoundOff ? 7.81 - 6.29 * psi + 9.78 * psi.Squared()
            : 5.98 * (1 - psi).Squared();
    }
}
