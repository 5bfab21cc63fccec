namespace BaustatikFem.IO;

/// <summary>Local and distortional buckling: the signature curve of a section, and the factors of members.</summary>
internal static class SignatureBlock
{
    public static void WriteCurve(
        HtmlPage page, SectionResult section, SignatureCurve curve, EngineeringUnits units, string subject)
    {
        var words = page.Words;
        page.Warn(curve.Warnings);
        if (curve.WholeCurve.Count == 0)
        {
            page.Paragraph(words.Say("Nothing can buckle under these loads."));
            return;
        }

        new ValueTable<SectionMode>(
            page, words.Say("Mode"), curve.CriticalModes, mode => words.Say(SignatureValues.InWords(mode.Kind)))
            .Results(SignatureValues.OfMode, units).Write(words.Say("Local and distortional buckling"));
        WriteNotes(page, curve);
        if (curve.IsListed)
        {
            new ValueTable<SignaturePoint>(page, "", curve.Points, _ => "")
                .Results(SignatureValues.OfPoint, units).Write(words.Say("Factors at the given half-wavelengths"));
        }

        SignatureFigures figures = new(words, units.Of(PhysicalDimension.Length));
        page.Figures(
            subject,
            [figures.Curve(curve), .. curve.CriticalModes.Select(mode => figures.Mode(section, page.View, mode))]);
    }

    /// <summary>Says which minima the curve lacks.</summary>
    public static void WriteNotes(HtmlPage page, SignatureCurve curve)
    {
        var words = page.Words;
        if (curve.Local is null)
            page.Note(words.Say("The signature curve has no local minimum."));
        if (curve.Distortional is { IsMinimum: false })
        {
            page.Note(words.Say(
                "The signature curve has no distortional minimum. That factor is read at the half-wavelength at which "
                + "pure distortion is lowest."));
        }
    }

    public static void WriteMembers(HtmlPage page, FrameResult result, bool isLoaded)
    {
        var members = result.Walls.Reported(page.Cancellation);
        if (members.Count == 0)
            return;
        new ValueTable<KeyValuePair<string, MemberLocalBuckling>>(
            page, page.Words.Say("Member"), members, member => member.Key, member => 1 / member.Value.Factor)
            .Results(
                SignatureValues.OfLocalBuckling.Meaningful(isLoaded), member => member.Value,
                EngineeringUnits.ForFrame(page.Units))
            .Write(page.Words.Say("Local and distortional buckling"));
        page.Note(page.Words.Say("The buckling of walls in shear is not included."));
    }
}
