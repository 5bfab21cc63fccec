namespace BaustatikFem;

/// <summary>
/// Checks one member in the order of the codes: yield strength, class, resistance of the cross-section, buckling, and
/// compression with bending. It also notes whatever these verifications do not cover.
/// </summary>
internal sealed class MemberChecker(
    LoadedMember member, FrameStability frame, FrameVerification wholeFrame, DesignCode code, CheckOptions options)
{
    private readonly CheckSheet sheet = new(code);
    private readonly SteelSection section = member.Section;
    private int? sectionClass;
    private ColumnResistances? column;
    private ResistanceTerms? beam;

    private bool IsSteel => SteelStrength.IsSteel(member.Result.Material);

    public MemberCheck Run()
    {
        var fy = SteelStrength.Find(sheet, section, member.Result.Material, options.YieldStrength);
        try
        {
            // An outline that lacks fy will lack its class next. Asking for both at once spares the user a run.
            bool lacksClass = section.Kind is null && member.Peak != default && options.SectionClass is null;
            if (fy is not null)
                Verify(fy);
            else if (lacksClass && IsSteel)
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
            BendingResistance = beam?.Resistance.Value,
        };
    }

    private void Verify(Term fy)
    {
        wholeFrame.VerifyTheory(sheet, member);
        TorsionEstimate.Apply(sheet, member, fy.Value, options.NegligibleTorsion);
        var segment = new BucklingSegment(member, frame);
        if (segment.Peak != default && !Classify(fy, segment.Peak))
            return;

        var basis = new DesignBasis(sheet, member, options, fy, sectionClass ?? 3);
        bool coversBending = !segment.Peak.IsBent || CoversBending();
        new SectionResistance(basis).Verify(coversBending);
        VerifyStability(basis, segment, coversBending);
        wholeFrame.VerifyStability(sheet, member);
        sheet.Warnings.AddRange(frame.Analyses.Warnings);
    }

    private void AskForClass() => sheet.Refuse(
        "Neither the class nor the buckling curve of this section is known. If it does not buckle locally, "
        + "give 'class', and for compression 'curveY' and 'curveZ'.");

    /// <summary>False where the class is 4 or not known, so that the check cannot go on.</summary>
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

    private void VerifyStability(DesignBasis basis, BucklingSegment segment, bool coversBending)
    {
        var (peak, buckling) = (segment.Peak, new MemberBucklingCheck(basis, frame, segment));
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

        // Compression interacts with any moment. Without it, lateral-torsional buckling interacts with a minor moment.
        bool canBuckleLaterally = beam?.CurvePoint is not null;
        bool interacts = isCompressed ? peak.IsBent : canBuckleLaterally && peak.MomentAbout(section.Minor) > 0;
        bool hasResistances = (!isCompressed || column is not null) && (!isBentAboutMajor || beam is not null);
        if (interacts && !BeamColumnCheck.Covers(section))
        {
            sheet.Refuse(
                "Stability under compression with bending, or under biaxial bending, is covered only for I-sections "
                + "with equal flanges, hollow sections and solid bars.");
        }
        else if (interacts && hasResistances)
        {
            new BeamColumnCheck(basis, segment, beam).Verify(column);
        }
    }

    private ColumnResistances? VerifyColumn(MemberBucklingCheck buckling, double largest)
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

        if (major is null || minor is null || twist is null)
            return null;
        return new(compression, major, minor, twist.Resistance.Value < minor.Resistance.Value ? twist : minor);
    }
}
