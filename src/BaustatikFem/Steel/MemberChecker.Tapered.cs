namespace BaustatikFem;

// The order of the verifications for a member that is tapered, or that buckles together with a tapered one.
internal sealed partial class MemberChecker
{
    private SteelSection ThickerEnd() =>
        member.Result.Member.EndSection is { } other && new SteelSection(other) is var end
            && end.Thickness > section.Thickness
            ? end
            : section;

    /// <summary>
    /// The general method. Each force alone is verified at the section that it uses most, with the frame's factor times
    /// the force there as its critical value. That is λ̄ = √(αult,k/αcr) for this force.
    /// </summary>
    private void VerifyTapered(DesignBasis whole, BucklingSegment segment, TaperedSegment tapered)
    {
        basis = member.Bar.Sections.IsPrismatic ? whole : tapered.Governing(whole);
        resistance = new(basis);
        resistance.Verify(coversBending: true, TorsionResistance.Find(basis, [basis.Member]));

        int ofSection = sheet.Ratios.Count;
        var sections = tapered.Sections(whole);
        static double Moment(DesignBasis at) => at.Member.Peak.MomentAbout(at.Section.Major);
        DesignBasis? MostUsed(Func<DesignBasis, double> force, Func<DesignBasis, Term> size) =>
            sections.Where(at => force(at) > 0).MaxBy(at => force(at) / size(at).Value) is { } found
                ? TaperedSegment.Announced(found, sheet)
                : null;
        var compressed = MostUsed(at => at.Member.Peak.Compression, at => at.CompressedArea);
        if (compressed is not null)
            column = new MemberBucklingCheck(compressed, frame, segment).Column(compressed.Member.Peak.Compression);
        var bent = MostUsed(Moment, at => at.Modulus(at.Section.Major));
        if (bent is not null)
            beam = new MemberBucklingCheck(bent, frame, segment).LateralTorsional(Moment(bent));
        if ((bent ?? compressed) is not { } governing || (compressed is not null && column is null)
            || (bent is not null && beam is null))
        {
            return;
        }

        governing.NoteRuleOfEurocode();
        if (Interacts(segment.Peak, sections.Any(at => at.IsBentByShift(at.Member.Peak))))
        {
            new GeneralMethod(governing, frame, segment, column, beam)
                .Verify([.. sections.Select(at => (at, at.Member.Peak))]);
        }

        var twisted = sections.Select(at => (at.Member, Torsion: TorsionResistance.Find(at, [at.Member])))
            .Where(at => at.Torsion is not null).Select(at => at.Torsion!.BimomentRatio([at.Member])).ToList();
        if (twisted.Count > 0)
        {
            BucklingWithTorsion.Verify(
                governing, segment, twisted.MaxBy(ratio => ratio?.Value), ofSection, frame.IsSecondOrder);
        }
    }
}
