namespace BaustatikFem;

/// <summary>
/// Checks one member in the order of the codes: yield strength, class, resistance of the cross-section, buckling, and
/// compression with bending. It also notes whatever these verifications do not cover.
/// </summary>
internal sealed partial class MemberChecker(
    LoadedMember member, FrameStability frame, FrameVerification wholeFrame, DesignCode code, CheckOptions options)
{
    private readonly CheckSheet sheet = new(code);
    private readonly SteelSection section = member.Section;
    private int? sectionClass;
    private DesignBasis? basis;
    private SectionResistance? resistance;
    private ColumnResistances? column;
    private ResistanceTerms? beam;

    private bool IsSteel => SteelStrength.IsSteel(member.Result.Material);

    public MemberCheck Run()
    {
        var fy = SteelStrength.Find(sheet, ThickerEnd(), member.Result.Material, options.YieldStrength);
        try
        {
            // A section that lacks fy may lack its class next. Asking for both at once spares the user a run.
            if (fy is not null)
                Verify(fy);
            else if (IsSteel && member.Peak != default && options.SectionClass is null && section.WhyNoClass is { } why)
                sheet.Refuse(why);
        }
        catch (NoSolutionException fault)
        {
            sheet.Refuse(new("The check could not be completed: {0}", fault.Message));
        }

        // All three effective values are reported, but the sheet has only those that the forces need.
        var effective = basis?.Class == 4 ? basis.WrittenOn(new(code)) : null;
        double? Modulus(bool aboutY) =>
            effective?.Section is { } own
                ? effective.Modulus(own.Major.UsesValuesOfY == aboutY ? own.Major : own.Minor).Value
                : null;
        return new(sheet)
        {
            SectionClass = sectionClass,
            YieldStrength = fy?.Value,
            CompressionResistance = column?.Lowest.Value,
            BendingResistance = beam?.Resistance.Value,
            EffectiveArea = effective?.CompressedArea.Value,
            EffectiveModulusY = Modulus(aboutY: true),
            EffectiveModulusZ = Modulus(aboutY: false),
            ShearBucklingResistance = resistance?.ShearBucklingResistance,
            EffectiveSections = basis?.Effective?.Found ?? [],
        };
    }

    private void Verify(Term fy)
    {
        wholeFrame.VerifyTheory(sheet, member);
        var segment = new BucklingSegment(member, frame);
        bool isPrismatic = segment.Members.All(part => part.Bar.Sections.IsPrismatic);
        var tapered = isPrismatic ? null : new TaperedSegment(segment, frame.Cancellation);
        if (tapered?.IsCovered(sheet, options) == false)
            return;
        if (section.RecognisedAs is { } name)
        {
            sheet.Given(
                new("The section is {0}; its own y is turned by", name), "α",
                double.RadiansToDegrees(section.ShearAxisY.Angle), Clause.Classes, PhysicalDimension.Angle);
        }

        if (segment.Peak != default)
        {
            var slender = tapered?.MostSlender(sheet, options, fy, segment.Peak) ?? section;
            sectionClass = Classification.ClassOf(sheet, slender, options, fy, segment.Peak);
            if (!Classification.IsCovered(section, sectionClass))
                return;
        }

        basis = new(sheet, member, options, fy, sectionClass ?? 3)
        {
            BucklingWith = segment.Members,
            Cancellation = frame.Cancellation,
        };
        if (tapered is null)
            VerifyPrismatic(basis, segment);
        else
            VerifyTapered(basis, segment, tapered);
        wholeFrame.VerifyStability(sheet, member);
        sheet.Warnings.AddRange(frame.Analyses.Warnings);
    }

    private void VerifyPrismatic(DesignBasis basis, BucklingSegment segment)
    {
        bool coversBending = !segment.Peak.IsBent || section.Geometry is not null;
        if (!coversBending)
            sheet.Refuse("A section that is given by its values has no section modulus. Give its profile or outline.");
        var torsion = TorsionResistance.Find(basis, segment.Members);
        resistance = new(basis);
        resistance.Verify(coversBending, torsion);

        int ofSection = sheet.Ratios.Count;
        VerifyStability(basis, segment, coversBending);
        if (torsion is not null)
        {
            BucklingWithTorsion.Verify(
                basis, segment, torsion.BimomentRatio(segment.Members), ofSection, frame.IsSecondOrder);
        }
    }

    /// <summary>
    /// Compression interacts with any moment. Without it, lateral-torsional buckling interacts with a minor moment.
    /// </summary>
    private bool Interacts(PeakForces peak, bool isBentByShift) => peak.Compression > 0
        ? peak.IsBent || isBentByShift
        : beam?.CurvePoint is not null && peak.MomentAbout(section.Minor) > 0;

    private void VerifyStability(DesignBasis basis, BucklingSegment segment, bool coversBending)
    {
        var (peak, buckling) = (segment.Peak, new MemberBucklingCheck(basis, frame, segment));
        bool isCompressed = peak.Compression > 0, isBentAboutMajor = peak.MomentAbout(section.Major) > 0;
        if (isCompressed)
            column = buckling.Column(peak.Compression);
        if (!coversBending)
            return;
        if (isBentAboutMajor)
            beam = buckling.LateralTorsional(peak.MomentAbout(section.Major));

        if (!section.IsClosed && section.IsCoupledToTwist(section.Major) && peak.MomentAbout(section.Minor) > 0)
        {
            // The shear centre lies off the minor axis, so a moment about that axis has Wagner's effect on the twist.
            sheet.Assume(
                "The moment about the minor axis can twist this section if its free edges are compressed. The codes "
                + "have no buckling curve for that, so only the elastic critical load is verified.");
        }

        bool interacts = Interacts(peak, basis.IsBentByShift(peak));
        if (!interacts || (isCompressed && column is null) || (isBentAboutMajor && beam is null))
            return;
        if (section.IsDoublySymmetric)
            new BeamColumnCheck(basis, segment, beam).Verify(column);
        else
            new GeneralMethod(basis, frame, segment, column, beam).Verify([(basis, peak)]);
    }
}
