namespace BaustatikFem;

/// <summary>Runs the verifications of one member in their order, and finds what they do not cover.</summary>
internal sealed class MemberChecker(
    LoadedMember member, FrameStability frame, FrameVerification whole, DesignCode code, CheckOptions options)
{
    private readonly CheckSheet sheet = new(code);
    private readonly SteelSection section = member.Section;
    private int? sectionClass;
    private ColumnTerms? column;
    private BucklingTerms? beam;

    private bool IsSteel => SteelStrength.IsSteel(member.Result.Material);

    public MemberCheck Run()
    {
        var fy = SteelStrength.Find(sheet, section, member.Result.Material, options.YieldStrength);
        try
        {
            if (fy is not null)
                Verify(fy);
            else if (section.Kind is null && member.Peak != default && options.SectionClass is null && IsSteel)
                AskForClass();
        }
        catch (NoSolutionException fault)
        {
            sheet.Refuse(new("The check could not be completed: {0}", fault.Message));
        }

        return new(sheet)
        {
            SectionClass = sectionClass,
            YieldStrength = fy?.Value,
            CompressionResistance = column?.Lowest.Value,
            BendingResistance = beam?.Force.Value,
        };
    }

    private void Verify(Term fy)
    {
        whole.VerifyTheory(sheet, member);
        TorsionScreen.Apply(sheet, member, fy.Value, options.NegligibleTorsion);
        var stretch = new BucklingStretch(member, frame);
        if (stretch.Peak != default && !Classify(fy, stretch.Peak))
            return;

        var basis = new DesignBasis(sheet, member, options, fy, sectionClass ?? 3);
        bool coversBending = !stretch.Peak.IsBent || CoversBending();
        new SectionResistance(basis).Verify(coversBending);
        VerifyStability(basis, stretch, coversBending);
        whole.VerifyStability(sheet, member);
        sheet.Warnings.AddRange(frame.Analyses.Warnings);
    }

    private void AskForClass() => sheet.Refuse(
        "Neither the class nor the buckling curve of this section is known. If it does not buckle locally, "
        + "give 'class', and for compression 'curveY' and 'curveZ'.");

    private bool Classify(Term fy, PeakForces forces)
    {
        sectionClass = options.SectionClass is { } given
            ? (int)sheet.Given("Class of the section, as given", "class", given, Clause.Classes).Value
            : new Classification(sheet, section, fy, forces).Find();
        if (sectionClass is null)
            AskForClass();
        else if (sectionClass == 4)
            sheet.Refuse("The section is of class 4 under these forces: it buckles locally, which is not covered.");
        return sectionClass < 4;
    }

    private bool CoversBending()
    {
        if (section.Geometry is null)
            sheet.Refuse("A section that is given by its values has no section modulus. Give its profile or outline.");
        else if (section.HasSkewAxes)
            sheet.Refuse("Bending is not covered where y and z are not principal axes, as in angles and Z-sections.");
        return section is { Geometry: not null, HasSkewAxes: false };
    }

    private void VerifyStability(DesignBasis basis, BucklingStretch stretch, bool coversBending)
    {
        var (peak, buckling) = (stretch.Peak, new MemberBucklingCheck(basis, frame, stretch));
        bool isCompressed = peak.Compression > 0, isBentAboutMajor = peak.MomentAbout(section.Major) > 0;
        if (isCompressed)
            column = VerifyColumn(buckling, peak.Compression);
        if (!coversBending)
            return;
        if (isBentAboutMajor)
        {
            beam = buckling.LateralTorsional(sheet.Given(
                "Largest moment between held points", $"M_{section.Major.Name},Ed", peak.MomentAbout(section.Major),
                Clause.Beam, PhysicalDimension.Moment));
        }

        bool interacts = isCompressed ? peak.IsBent : beam?.Point is not null && peak.MomentAbout(section.Minor) > 0;
        if (interacts && !BeamColumnCheck.Covers(section))
        {
            sheet.Refuse(
                "Stability under compression with bending, or under biaxial bending, is covered only for I-sections "
                + "with equal flanges, hollow sections and solid bars.");
        }
        else if (interacts && isCompressed == column is not null && isBentAboutMajor == beam is not null)
        {
            new BeamColumnCheck(basis, stretch, beam).Verify(column);
        }
    }

    private ColumnTerms? VerifyColumn(MemberBucklingCheck buckling, double largest)
    {
        var compression = sheet.Given(
            "Largest compression between held points", "N_Ed", largest, Clause.Column, PhysicalDimension.Force);
        var major = buckling.Flexural(section.Major, compression);
        var minor = buckling.Flexural(section.Minor, compression);
        var twist = section.CanBuckleTorsionally ? buckling.Torsional(compression) : minor;
        if (section.Kind == ProfileKind.Angle)
            sheet.Assume("The angle is loaded at its centroid. Bending from a connection by one leg is left out.");
        if (frame.IsSecondOrder && (options.BucklingLengthY ?? options.BucklingLengthZ) is null)
        {
            sheet.Assume(
                "Second-order forces are checked with the frame's buckling lengths, which counts the deflections "
                + "twice, on the safe side.");
        }

        return major is null || minor is null || twist is null
            ? null
            : new(compression, major, minor, twist.Force.Value < minor.Force.Value ? twist : minor);
    }
}
