using static BaustatikFem.Term;

namespace BaustatikFem;

/// <summary>The resistances of a member in compression.</summary>
/// <param name="Compression">NEd.</param>
/// <param name="Major">To buckling about the major axis.</param>
/// <param name="Minor">About the minor axis.</param>
/// <param name="Sideways">The lower of <paramref name="Minor"/> and the torsional one.</param>
internal sealed record ColumnTerms(Term Compression, BucklingTerms Major, BucklingTerms Minor, BucklingTerms Sideways)
{
    public Term Lowest => Major.Force.Value < Sideways.Force.Value ? Major.Force : Sideways.Force;
}

/// <summary>Stability under compression with bending, and under bending about both axes.</summary>
/// <param name="basis">The member.</param>
/// <param name="stretch">What buckles with it.</param>
/// <param name="beam">The resistance to lateral-torsional buckling; null without a moment about the major axis.</param>
internal sealed class BeamColumnCheck(DesignBasis basis, BucklingStretch stretch, BucklingTerms? beam)
{
    private static readonly Clause Stiff = new("Table B.1", ""), Twisting = new("Table B.2", "");

    private readonly CheckSheet sheet = basis.Sheet;
    private readonly MomentFactors factors = new(basis, stretch);
    private readonly SectionAxis y = basis.Section.Major, z = basis.Section.Minor;

    private bool IsBentAboutMinor => stretch.Peak.MomentAbout(z) > 0;

    private Term MajorRatio => Of($"M_{y.Name},Ed", stretch.Peak.MomentAbout(y)) / beam!.Force;

    private Term MinorRatio => field ??= Of($"M_{z.Name},Ed", stretch.Peak.MomentAbout(z)) / sheet.Add(
        "Bending resistance about the minor axis", $"M_{z.Name},Rd",
        basis.Modulus(z) * basis.Strength / basis.StabilityFactor, Clause.BeamColumn, PhysicalDimension.Moment);

    /// <summary>Both codes' formulas are for doubly symmetric sections.</summary>
    public static bool Covers(SteelSection section) => section.IsSymmetricI || section.IsHollow || section.IsSolid;

    public void Verify(ColumnTerms? column)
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
        var aboutY = cmy * MajorRatio + table.MinorOnMajor(cmz) * MinorRatio;
        var aboutZ = (Twists(null) ? MajorRatio : table.MajorOnMinor(cmy) * MajorRatio) + cmz * MinorRatio;
        var sum = basis.IsSia ? cmy * MajorRatio + cmz * MinorRatio : Max(aboutY, aboutZ);
        sheet.Verify("Lateral-torsional buckling with biaxial bending", sum, Clause.BeamColumn);
    }

    private void VerifySia(ColumnTerms column)
    {
        // At Ncr the formula has its pole, and buckling alone has failed the member.
        if (column.Major.Point?.CriticalValue <= column.Compression.Value
            || column.Minor.Point?.CriticalValue <= column.Compression.Value)
            return;

        Term Amplified(SectionAxis axis, BucklingResistance? buckling) => buckling is null
            ? factors.About(axis, null)
            : factors.About(axis, buckling)
                / (1 - column.Compression / Of($"N_cr,{axis.Name}", buckling.CriticalValue));
        var sum = column.Compression / column.Lowest;
        if (beam is not null)
            sum += Amplified(y, column.Major.Point) * MajorRatio;
        if (IsBentAboutMinor)
            sum += Amplified(z, column.Minor.Point) * MinorRatio;
        sheet.Verify("Compression with bending", sum, Clause.BeamColumn);
    }

    private void VerifyEurocode(ColumnTerms column)
    {
        var table = new AnnexB(basis.Class <= 2);
        Term Share(SectionAxis axis, BucklingTerms buckling) => sheet.Add(
            "Share of the buckling resistance", $"n_{axis.Name}", column.Compression / buckling.Force,
            Clause.BeamColumn);
        Term Factor(SectionAxis first, SectionAxis second, Term formula, Clause clause) =>
            sheet.Add("Interaction factor", $"k_{first.Name}{second.Name}", formula, clause);

        // The factors fall as n rises, and far beyond n = 1 they would turn the moments into a relief.
        Term Capped(Term n) => n.Value > 1 ? Min(n, 1) : n;
        Term ny = Share(y, column.Major), nz = Share(z, column.Sideways), aboutY = ny, aboutZ = nz;
        var slendernessZ = column.Sideways.Slenderness;
        if (beam is not null)
        {
            var cm = factors.About(y, column.Major.Point);
            var kyy = Factor(y, y, table.Direct(cm, column.Major.Slenderness, Capped(ny)), Stiff);
            var kzy = Twists(column) && factors.LateralTorsional(column.Minor.Point) is var cmLT
                ? Factor(z, y, table.MajorOnMinor(cmLT, slendernessZ, Capped(nz)), Twisting)
                : Factor(z, y, table.MajorOnMinor(kyy), Stiff);
            (aboutY, aboutZ) = (aboutY + kyy * MajorRatio, aboutZ + kzy * MajorRatio);
        }

        if (IsBentAboutMinor)
        {
            var cm = factors.About(z, column.Minor.Point);
            Term ofI = table.MinorOfI(cm, slendernessZ, Capped(nz)), ofBox = table.Direct(cm, slendernessZ, Capped(nz));
            var own = basis.Section.IsSymmetricI ? ofI : basis.Section.IsHollow ? ofBox : Max(ofI, ofBox);
            var kzz = Factor(z, z, own, Stiff);
            var kyz = Factor(y, z, table.MinorOnMajor(kzz), Stiff);
            (aboutY, aboutZ) = (aboutY + kyz * MinorRatio, aboutZ + kzz * MinorRatio);
        }

        sheet.Verify(new("Compression with bending, buckling about {0}", y.Name), aboutY, new("6.3.3, (6.61)", ""));
        sheet.Verify(new("Compression with bending, buckling about {0}", z.Name), aboutZ, new("6.3.3, (6.62)", ""));
    }

    /// <summary>
    /// An open section twists unless it is held against that; a hollow one only if it is slender in bending.
    /// </summary>
    private bool Twists(ColumnTerms? column) => basis.Section.IsHollow
        ? beam!.Slenderness.Value > 0.4
        : beam!.Point is not null || column?.Sideways != column?.Minor;
}
