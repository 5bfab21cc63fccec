namespace BaustatikFem.IO;

/// <summary>Local and distortional buckling as readable text.</summary>
internal static class SignatureText
{
    /// <summary>The critical loads of a section. The curve follows if it was listed, or with the full text.</summary>
    public static void WriteCurve(TextPage page, EngineeringUnits units, SignatureCurve? curve)
    {
        if (curve is null)
            return;
        if (curve.WholeCurve.Count == 0)
        {
            page.Line("Nothing is compressed, so nothing buckles.");
            return;
        }

        var modes = curve.CriticalModes.Select(mode => (SignatureValues.NameOf(mode.Kind)!, mode));
        new NumberTable<SectionMode>(page, "buckling", [.. modes]).Add(SignatureValues.OfMode, units).Write();
        if (curve.Local is null)
            page.Paragraph("The signature curve has no local minimum.");
        if (curve.Distortional is { IsMinimum: false })
        {
            page.Paragraph(
                "The signature curve has no distortional minimum. That factor is read at the half-wavelength at which "
                + "pure distortion is lowest.");
        }

        if (page.IsFull || curve.IsListed)
        {
            new NumberTable<SignaturePoint>(page, "curve", [.. curve.Points.Select(at => ("", at))], keepsAllRows: true)
                .Add(SignatureValues.OfPoint, units).Write();
        }
    }

    /// <summary>The local buckling of the members of a load case.</summary>
    public static void WriteMembers(TextPage page, EngineeringUnits units, LoadCaseSummary loadCase, bool isLoaded)
    {
        if (loadCase.LocalBuckling.Count == 0)
            return;
        var rows = loadCase.LocalBuckling.OrderBy(member => member.Value.Factor)
            .Select(member => (member.Key, member.Value));
        new NumberTable<MemberLocalBuckling>(page, "walls of", [.. rows])
            .Add(SignatureValues.OfLocalBuckling.Meaningful(isLoaded), units).Write();
        page.Line("The buckling of walls in shear is not included.");
    }
}
