using static BaustatikFem.Term;

namespace BaustatikFem;

/// <summary>
/// Buckling of a member that is also twisted, after EN 1993-6 Annex A: η + kα·(kw·B/BRd + θ·My/Mz,Rd) ≤ 1, where η is
/// the largest ratio of the member's buckling checks. θ·My is the minor moment in a twisted section, which first order
/// leaves out. The annex's kzw ≤ 1 is taken as 1, and its kα is extended to compression.
/// </summary>
internal static class BucklingWithTorsion
{
    // The twist is sampled at this many intervals of each member, which comes within 2 % of the peak of a half-wave.
    private const int Intervals = 8;

    private static readonly Clause AnnexA = new("EN 1993-6, Annex A", "EN 1993-6, Annex A");

    /// <summary>Verifies the member, if it has any ratio for buckling.</summary>
    /// <param name="basis">The member, or the section that governs its buckling.</param>
    /// <param name="segment">The members that buckle together with it.</param>
    /// <param name="bimoment">The largest B/BRd in the segment; null without a bimoment.</param>
    /// <param name="firstRatio">The index of the first ratio on the sheet that is for buckling.</param>
    /// <param name="isSecondOrder">Whether the forces are of second order.</param>
    public static void Verify(
        DesignBasis basis, BucklingSegment segment, Term? bimoment, int firstRatio, bool isSecondOrder)
    {
        var (sheet, section) = (basis.Sheet, basis.Section);
        if (sheet.Ratios.Count == firstRatio)
            return;
        double buckling = sheet.Ratios.Skip(firstRatio).Max(found => found.Value);
        var twisting = sheet.Buckling.FindAll(found => found.Kind != BucklingKind.Flexural);

        // At a critical load the amplification is infinite. The member has then already failed by buckling alone.
        if (twisting.Exists(found => found.Action >= found.CriticalValue))
            return;
        Term? added = null;
        if (bimoment is { } ratio)
            added = sheet.Add("Factor on the bimoment", "k_w", 0.7 - 0.2 * Min(ratio, 1), AnnexA) * ratio;
        if (!isSecondOrder && twisting.Find(found => found.Kind == BucklingKind.LateralTorsional) is { } beam)
        {
            var minor = sheet.Add(
                "Minor moment in the twisted section", "M_θ",
                Of("θ", Twist(segment)) * Of($"M_{section.Major.Name},Ed", beam.Action), AnnexA,
                PhysicalDimension.Moment) / (basis.Modulus(section.Minor) * basis.Strength / basis.StabilityFactor);
            added = added is null ? minor : added + minor;
        }

        if (added is null)
            return;
        if (twisting.Count > 0)
        {
            var margins = twisting.Select(found => found.Kind == BucklingKind.LateralTorsional
                ? 1 - Of("M_Ed", found.Action) / Of("M_cr", found.CriticalValue)
                : 1 - Of("N_Ed", found.Action) / Of("N_cr,T", found.CriticalValue));
            added =
                sheet.Add("Amplification of the twist", "k_α", 1 / margins.Aggregate((a, b) => a * b), AnnexA) * added;
        }

        sheet.Verify("Buckling with torsion", Of("η_b", buckling) + added, AnnexA);
    }

    /// <summary>The largest twist between two sections of the segment, in radians.</summary>
    private static double Twist(BucklingSegment segment)
    {
        var along = segment.Members[0].Result.Axes.X;
        double[] twists =
        [
            .. from member in segment.Members
               from i in Enumerable.Range(0, Intervals + 1)
               select member.Result.DisplacementAt(member.Length * i / Intervals).Rotation.Dot(along),
        ];
        return twists.Max() - twists.Min();
    }
}
