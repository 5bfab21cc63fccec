using static BaustatikFem.Term;

namespace BaustatikFem;

/// <summary>The resistances of a member in compression.</summary>
/// <param name="Compression">NEd.</param>
/// <param name="Major">To buckling about the major axis.</param>
/// <param name="Minor">About the minor axis.</param>
/// <param name="OutOfPlane">The lower of <paramref name="Minor"/> and the torsional one.</param>
internal sealed record ColumnResistances(
    Term Compression, ResistanceTerms Major, ResistanceTerms Minor, ResistanceTerms OutOfPlane)
{
    public Term Lowest =>
        Major.Resistance.Value < OutOfPlane.Resistance.Value ? Major.Resistance : OutOfPlane.Resistance;
}

/// <summary>
/// Stability under compression with bending, and under bending about both axes. EN 1993-1-1 has the two conditions
/// (6.61) and (6.62): n + k·My/Mb,Rd + k·Mz/Mz,Rd ≤ 1, for buckling about y and about z. SIA 263 has one, in which each
/// moment is amplified by ω / (1 − N/Ncr). Both codes' formulas are for doubly symmetric sections. Here y is the major
/// axis and z the minor one, whatever their names.
/// </summary>
/// <param name="basis">The member.</param>
/// <param name="segment">The members that buckle together with it.</param>
/// <param name="beam">The resistance to lateral-torsional buckling; null without a moment about the major axis.</param>
internal sealed class BeamColumnCheck(DesignBasis basis, BucklingSegment segment, ResistanceTerms? beam)
{
    private static readonly Clause TableB1 = new("Table B.1", ""), TableB2 = new("Table B.2", "");

    private readonly CheckSheet sheet = basis.Sheet;
    private readonly MomentFactors factors = new(basis, segment);
    private readonly SectionAxis y = basis.Section.Major, z = basis.Section.Minor;

    private bool IsBentAboutMinor => segment.Peak.MomentAbout(z) > 0;

    private Term MajorRatio => Of($"M_{y.Name},Ed", segment.Peak.MomentAbout(y)) / beam!.Resistance;

    private Term MinorRatio => field ??= Of($"M_{z.Name},Ed", segment.Peak.MomentAbout(z)) / sheet.Add(
        "Bending resistance about the minor axis", $"M_{z.Name},Rd",
        basis.Modulus(z) * basis.Strength / basis.StabilityFactor, Clause.BeamColumn, PhysicalDimension.Moment);

    public void Verify(ColumnResistances? column)
    {
        if (column is null)
            VerifyBiaxialBending();
        else if (basis.IsSia)
            VerifySia(column);
        else
            VerifyEurocode(column);
    }

    /// <summary>The formulas for compression with bending at N = 0, so that a tiny force changes nothing.</summary>
    private void VerifyBiaxialBending()
    {
        Term cmy = factors.About(y, null), cmz = factors.About(z, null);
        var table = new AnnexB(basis.Class <= 2);
        var aboutY = cmy * MajorRatio + table.Kyz(cmz) * MinorRatio;
        var aboutZ = (IsSusceptibleToTwist(null) ? MajorRatio : table.Kzy(cmy) * MajorRatio) + cmz * MinorRatio;
        var sum = basis.IsSia ? cmy * MajorRatio + cmz * MinorRatio : Max(aboutY, aboutZ);
        sheet.Verify("Lateral-torsional buckling with biaxial bending", sum, Clause.BeamColumn);
    }

    private void VerifySia(ColumnResistances column)
    {
        // At Ncr the amplification is infinite. The member has then already failed the check for buckling alone.
        if (column.Major.CurvePoint?.CriticalValue <= column.Compression.Value
            || column.Minor.CurvePoint?.CriticalValue <= column.Compression.Value)
            return;

        if (basis.Class == 4)
        {
            SiaSlenderColumn.Verify(basis, segment.Peak, column, beam);
            return;
        }

        Term Amplified(SectionAxis axis, BucklingResistance? buckling) => buckling is null
            ? factors.About(axis, null)
            : factors.About(axis, buckling)
                / (1 - column.Compression / Of($"N_cr,{axis.Name}", buckling.CriticalValue));
        var sum = column.Compression / column.Lowest;
        if (beam is not null)
            sum += Amplified(y, column.Major.CurvePoint) * MajorRatio;
        if (IsBentAboutMinor)
            sum += Amplified(z, column.Minor.CurvePoint) * MinorRatio;
        sheet.Verify("Compression with bending", sum, Clause.BeamColumn);
    }

    private void VerifyEurocode(ColumnResistances column)
    {
        var table = new AnnexB(basis.Class <= 2);
        Term AxialRatio(SectionAxis axis, ResistanceTerms buckling) => sheet.Add(
            "Share of the buckling resistance", $"n_{axis.Name}", column.Compression / buckling.Resistance,
            Clause.BeamColumn);
        Term Factor(SectionAxis first, SectionAxis second, Term formula, Clause clause) =>
            sheet.Add("Interaction factor", $"k_{first.Name}{second.Name}", formula, clause);

        // Some factors fall as n rises. Far beyond n = 1 they would become negative, and a moment would seem to help.
        Term Capped(Term n) => n.Value > 1 ? Min(n, 1) : n;
        Term ny = AxialRatio(y, column.Major), nz = AxialRatio(z, column.OutOfPlane);
        Term aboutY = ny, aboutZ = nz;
        var slendernessZ = column.OutOfPlane.Slenderness;
        if (beam is not null)
        {
            var cm = factors.About(y, column.Major.CurvePoint);
            var kyy = Factor(y, y, table.Kyy(cm, column.Major.Slenderness, Capped(ny)), TableB1);
            var kzy = IsSusceptibleToTwist(column) && factors.LateralTorsional(column.Minor.CurvePoint) is var cmLT
                ? Factor(z, y, table.Kzy(cmLT, slendernessZ, Capped(nz)), TableB2)
                : Factor(z, y, table.Kzy(kyy), TableB1);
            (aboutY, aboutZ) = (aboutY + kyy * MajorRatio, aboutZ + kzy * MajorRatio);
        }

        if (IsBentAboutMinor)
        {
            var cm = factors.About(z, column.Minor.CurvePoint);
            Term ofI = table.KzzOfISection(cm, slendernessZ, Capped(nz));
            Term ofBox = table.Kyy(cm, slendernessZ, Capped(nz));

            // The table has no row for solid bars, so they get the larger factor.
            var formula = basis.Section.IsSymmetricI ? ofI : basis.Section.IsHollow ? ofBox : Max(ofI, ofBox);
            var kzz = Factor(z, z, formula, TableB1);
            var kyz = Factor(y, z, table.Kyz(kzz), TableB1);
            (aboutY, aboutZ) = (aboutY + kyz * MinorRatio, aboutZ + kzz * MinorRatio);
        }

        sheet.Verify(new("Compression with bending, buckling about {0}", y.Name), aboutY, new("6.3.3, (6.61)", ""));
        sheet.Verify(new("Compression with bending, buckling about {0}", z.Name), aboutZ, new("6.3.3, (6.62)", ""));
    }

    /// <summary>
    /// An open section is susceptible to torsional deformations unless it is held against them. A hollow one is only if
    /// it is slender enough to buckle laterally.
    /// </summary>
    private bool IsSusceptibleToTwist(ColumnResistances? column) => basis.Section.IsHollow
        ? beam!.Slenderness.Value > ReductionCurve.LongPlateau
        : beam!.CurvePoint is not null || column?.OutOfPlane != column?.Minor;
}
