using static BaustatikFem.Term;

namespace BaustatikFem;

/// <summary>
/// Compression with bending in class 4 by SIA 263 5.3.9. The member has a bow w0 about each axis, and each of (62) and
/// (63) amplifies one of the two moments: N/Neff,Rd + (My + N·w0)/((1 − N/Ncr,y)·My,Rd) + (Mz + N·w0)/Mz,Rd ≤ 1.
/// </summary>
internal static class SiaSlenderColumn
{
    private static readonly Clause Interaction = new("", "5.3.9"), Bows = new("", "4.2.3.2");

    public static void Verify(DesignBasis basis, PeakForces peak, ColumnResistances column, ResistanceTerms? beam)
    {
        var (sheet, compression) = (basis.Sheet, column.Compression);
        var design = basis.Strength / basis.StabilityFactor;
        Term Bending(SectionAxis axis, BucklingResistance? buckling, Term? resistance)
        {
            var moment = Of($"M_{axis.Name},Ed", peak.MomentAbout(axis));
            if (buckling is not null)
                moment += compression * Bow(basis, axis, buckling);
            return sheet.Add(
                "Share of the bending resistance", $"m_{axis.Name}",
                moment / (resistance ?? basis.Modulus(axis) * design), Interaction);
        }

        Term Amplified(Term share, SectionAxis axis, BucklingResistance? buckling) => buckling is null
            ? share
            : share / (1 - compression / Of($"N_cr,{axis.Name}", buckling.CriticalValue));

        var (y, z) = (basis.Section.Major, basis.Section.Minor);
        var axial = compression / (basis.CompressedArea * design);
        Term my = Bending(y, column.Major.CurvePoint, beam?.Resistance), mz = Bending(z, column.Minor.CurvePoint, null);
        sheet.Verify(
            new("Compression with bending, buckling about {0}", y.Name),
            axial + Amplified(my, y, column.Major.CurvePoint) + mz, Interaction);
        sheet.Verify(
            new("Compression with bending, buckling about {0}", z.Name),
            axial + my + Amplified(mz, z, column.Minor.CurvePoint), Interaction);
    }

    /// <summary>w0 of Figure 3 for an elastic verification, over the buckling length.</summary>
    private static Term Bow(DesignBasis basis, SectionAxis axis, BucklingResistance buckling)
    {
        double stiffness = basis.Member.Result.Material.YoungsModulus * axis.SecondMoment;
        double divisor = buckling.Curve switch
        {
            BucklingCurve.A => 300,
            BucklingCurve.B => 250,
            BucklingCurve.C => 200,
            _ => 150,
        };
        return basis.Sheet.Add(
            "Equivalent bow", $"w_0,{axis.Name}",
            Of("L_K", Math.PI * Math.Sqrt(stiffness / buckling.CriticalValue)) / divisor, Bows,
            PhysicalDimension.Length);
    }
}
