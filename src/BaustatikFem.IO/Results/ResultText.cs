namespace BaustatikFem.IO;

/// <summary>A model's results as readable text: warnings, envelopes, sections, and then load cases.</summary>
internal static class ResultText
{
    public static void Write(TextPage page, ModelResult result)
    {
        if (result.Model.Title is { Length: > 0 } title)
            page.Heading(title);
        LoadCaseOutline outline = new(result, showsAll: page.IsFull);
        WriteWarnings(page, outline.Warnings);
        foreach (var envelope in outline.Envelopes)
            new EnvelopeText(page, envelope, EngineeringUnits.ForFrame(result.Model.Units)).Write();
        if (outline.IsShortened)
            LoadCaseList.Write(page, result);
        bool hasFrame = result.LoadCases.Count > 0 || result.Vibration is not null;
        foreach (var section in result.Sections.Values)
        {
            // In a model with a frame, a section without forces of its own shows its main values only.
            new SectionText(page, section, result.Model.Units)
                .Write(isBrief: hasFrame && section.Stresses.Count == 0);
        }

        foreach (var loadCase in outline.Detailed)
        {
            new FrameText(page, loadCase, result.Model).Write();
            bool isLoaded = result.Model.Column is not { IsLoaded: false };
            new CheckText(page, EngineeringUnits.ForFrame(result.Model.Units), isLoaded).Write(loadCase.Checks);
        }

        if (result.Vibration is { } vibration)
            VibrationOutput.Write(page, vibration, result.Model.Units);
        result.Hand?.Write(page);
        if (result.Sections.Count == 0)
            page.Line("The model has no sections and no load cases.");
    }

    public static void WriteWarnings(TextPage page, IEnumerable<AnalysisWarning> warnings)
    {
        page.Gap();
        foreach (var warning in warnings)
            page.Paragraph($"Warning ({warning.Code}): {warning.Message}", LineStyle.Warning, start: "");
    }
}
