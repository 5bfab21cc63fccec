namespace BaustatikFem.IO;

/// <summary>The chapters of a model: the envelopes, the basis, each section, the system and the load cases.</summary>
internal sealed class ModelChapters(HtmlPage page, ModelResult result)
{
    private readonly Model model = result.Model;
    private readonly LoadCaseOutline outline = new(result, showsAll: false, page.Cancellation);

    private bool HasFrame => model.Frame.Members.Count > 0;

    public void Write()
    {
        page.Warnings.AddRange(outline.Warnings);
        foreach (var envelope in outline.Envelopes)
            new EnvelopeChapter(page, envelope).Write();
        var frame = HasFrame ? model.Frame.Build(section => result.Sections[section.Name].Properties) : null;
        BasisChapter.Write(page, result.Sections.Values.Select(section => section.Properties), frame, model.Tolerance);
        foreach (var (name, section) in result.Sections)
        {
            new SectionChapter(page, section.Properties, name == CommandNames.Section ? "section" : $"section {name}")
                .Write(NameOf(section.Input), section.Input.Files, section.Summaries, isBrief: HasFrame);
        }

        if (frame is null)
            return;
        new SystemChapter(page, frame, member => string.Join(
            " → ", model.Frame.Members[member.Name].Sections.Select(NameOf))).Write();
        new ActionChapter(page, result, outline).Write();
        WriteLoadCases();
        if (result.Vibration is { } vibration)
            new VibrationChapter(page, vibration).Write();
    }

    /// <summary>A title for a model that gives none.</summary>
    public RichText Title()
    {
        if (model.Sections.Values.ToList() is not [var section] || (HasFrame && model.Column is null))
            return page.Words.Say("Structural calculation");
        return model.Column is null
            ? SectionChapter.TitleOf(page.Words, NameOf(section))
            : RichText.Join(": ", [page.Words.Say("Column"), NameOf(section)]);
    }

    /// <summary>The one section of a command has no name of its own.</summary>
    private static string NameOf(ModelSection section) => section.Name != CommandNames.Section
        ? section.Name
        : (section.Section as Profile)?.Name ?? (section.Files is [var file] ? Path.GetFileName(file.Name) : "");

    private void WriteLoadCases()
    {
        var mostStressed = outline.Detailed.Where(summary => summary.Input.ReportsMemberStresses)
            .MaxBy(summary => LoadCaseChapter.PeakStress(summary.Result, page.Cancellation));
        foreach (var summary in outline.Detailed)
        {
            new LoadCaseChapter(page, summary.Result, summary.Forces)
            {
                IsUnitLoad = model.Column is { IsLoaded: false },
                Capacity = ColumnCapacity.Of(model, summary),
                FindsStresses = summary.Input.ReportsMemberStresses,
                DrawsPeak = summary == mostStressed,
                Checks = summary.Checks,
            }.Write();
        }
    }
}
