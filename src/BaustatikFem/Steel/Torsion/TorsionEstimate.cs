using static System.FormattableString;

namespace BaustatikFem;

/// <summary>Tells real torsion from torsion too small to matter.</summary>
internal static class TorsionEstimate
{
    // The default share of fy: the default tolerance of the analysis, below which a torque may be its error.
    private const double Negligible = 1e-4;

    // Three polar radii of gyration span any usual section, and ω stays below five times its root mean square.
    private const double RadiiPerSize = 3, PeakOverMeanWarping = 5;

    /// <summary>Refuses real torsion, for a check that has no rule for it.</summary>
    public static void Apply(CheckSheet sheet, LoadedMember member, double fy, double? allowed)
    {
        double share = Share(member, fy);
        if (!IsLeftOut(sheet, share, allowed))
        {
            sheet.Refuse(new(
                "Torsion is not covered. Its stresses may reach {0:G2} of the yield stress; where that does not "
                + "matter, 'negligibleTorsion' sets the share that is left out.",
                share));
        }
    }

    /// <summary>Whether torsion with this <see cref="Share"/> is left out. A raised limit gets a warning.</summary>
    public static bool IsLeftOut(CheckSheet sheet, double share, double? allowed)
    {
        if (share > (allowed ?? Negligible))
            return false;
        if (share > Negligible)
            sheet.Assume(Invariant($"Torsion of up to {allowed} of the yield stress is left out, as asked."));
        return true;
    }

    /// <summary>
    /// A high estimate of √3·τ / fy from the torque and of σ / fy from the bimoment, whichever is larger.
    /// </summary>
    public static double Share(LoadedMember member, double fy)
    {
        var (section, length) = (member.Section, member.Length);
        var values = section.Properties;
        double torque = member.Largest(forces => Math.Abs(forces.Torque), length);
        double bimoment = member.Largest(forces => Math.Abs(forces.Bimoment), length * length);

        double warpingStress = bimoment > 0 ? bimoment * LargestWarping(values) / values.WarpingConstant!.Value : 0;
        return Math.Max(Math.Sqrt(3) * torque / TorsionModulus(section), warpingStress) / fy;
    }

    /// <summary>A high estimate of |ω|, whose root mean square is √(Iw / A).</summary>
    public static double LargestWarping(SectionProperties values) =>
        PeakOverMeanWarping * Math.Sqrt(values.WarpingConstant!.Value / values.Area);

    /// <summary>A low estimate of Wt = T / τ.</summary>
    public static double TorsionModulus(SteelSection section)
    {
        // Bredt: Wt = 2·Am·t. The ellipse within the midline, π/4 of its box, is exact for a tube and low for a box.
        if (section is { IsHollow: true, Size: { } d })
        {
            return Math.PI / 2 * (d.Height - d.FlangeThickness) * (d.Width - d.WebThickness)
                * Math.Min(d.WebThickness, d.FlangeThickness);
        }

        // Wt = It / t for an open section. Where t is not known, the size of the whole section is an upper bound.
        var values = section.Properties;
        double size = RadiiPerSize * Math.Sqrt((values.SecondMomentY + values.SecondMomentZ) / values.Area);
        return values.TorsionConstant / (section is { Size: not null, Thickness: { } t } ? t : size);
    }
}
