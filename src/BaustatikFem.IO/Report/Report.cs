namespace BaustatikFem.IO;

/// <summary>
/// A calculation to hand in: input, results, figures, the hand calculation and checks. The same results always give the
/// same text.
/// </summary>
public sealed class Report
{
    private Report(HtmlPage page, RichText title, RichText subtitle)
    {
        HandChapters.WriteSteps(page);
        (Html, Figures) = (page.ToHtml(title, subtitle), page.Svgs);
    }

    /// <summary>One HTML document that needs no other file and no network, and prints on A4.</summary>
    public string Html { get; }

    /// <summary>Each figure as an SVG document, in the report's order, under a name that is safe for a file.</summary>
    public IReadOnlyDictionary<string, string> Figures { get; }

    /// <summary>The report on everything that a model asks for.</summary>
    public static Report Of(
        ModelResult result, ReportOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(result);
        var model = result.Model;
        Wording words = new(options?.Language ?? default) { HasOwnNames = model.Column is not null };
        HtmlPage page = new(words, model.Units, options?.View ?? model.View, cancellationToken);
        ModelChapters chapters = new(page, result);
        chapters.Write();
        string? file = Path.GetFileName(model.Root.Origin);
        return new(
            page, (options?.Title ?? model.Title) is { Length: > 0 } title ? title : chapters.Title(),
            string.IsNullOrEmpty(file) ? "" : words.Say("Model file {0}", file));
    }

    /// <summary>The report on one section, with its stresses under named sets of forces.</summary>
    /// <exception cref="InvalidInputException">
    /// A point or a cut misses the section, or a force is not finite.
    /// </exception>
    /// <exception cref="NoSolutionException">The section cannot carry the forces.</exception>
    public static Report Of(
        SectionResult section,
        IEnumerable<KeyValuePair<string, SectionForces>>? forces = null,
        ReportOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(section);
        var page = NewPage(options, default, cancellationToken);
        string name = (section.Section as Profile)?.Name ?? "";
        page.Warnings.AddRange(section.Warnings);
        BasisChapter.Write(page, [section], null, null);
        StressSummary StressesUnder(SectionForces set)
        {
            var elastic = section.Stresses(set, cancellationToken);
            var capacity = SectionCapacity.IfKnown(section, elastic, cancellationToken);
            return new(section.Section, elastic, cancellationToken) { Capacity = capacity };
        }

        var stresses = (forces ?? []).Select(set => KeyValuePair.Create(set.Key, StressesUnder(set.Value)));
        new SectionChapter(page, section, "section").Write(name, [], [.. stresses], isBrief: false);
        return new(page, options?.Title ?? SectionChapter.TitleOf(page.Words, name), "");
    }

    /// <summary>
    /// The report on one load case of a frame. For a column or a beam, pass the <c>Result</c> of its buckling.
    /// </summary>
    public static Report Of(
        FrameResult result, ReportOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(result);
        var page = NewPage(options, default, cancellationToken);
        new FrameChapters(page, [result]).Write(check: null);
        return new(page, options?.Title ?? page.Words.Say("Structural calculation"), "");
    }

    /// <summary>The report on several load cases of one frame, with the checks of its members.</summary>
    /// <param name="loadCases">The results of one frame, in the order of their chapters.</param>
    /// <param name="check">
    /// Gives the checks of a load case by member, as in <c>result => MemberCheck.Of(result, code)</c>. It is called
    /// once for each load case, and may leave members out or return null. Without it, the report has no checks.
    /// </param>
    /// <param name="options">The language, the title and the view of sections.</param>
    /// <param name="cancellationToken">Stops the writing.</param>
    /// <exception cref="InvalidInputException">
    /// There is no load case, two have the same name or belong to different frames, or a check names no member.
    /// </exception>
    public static Report Of(
        IEnumerable<FrameResult> loadCases,
        Func<FrameResult, IReadOnlyDictionary<string, MemberCheck>?>? check = null,
        ReportOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(loadCases);
        var page = NewPage(options, default, cancellationToken);
        new FrameChapters(page, [.. loadCases]).Write(check);
        return new(page, options?.Title ?? page.Words.Say("Structural calculation"), "");
    }

    internal static Report Of(IReadOnlyList<Exercise> exercises, ReportOptions options, CancellationToken cancellation)
    {
        var page = NewPage(options, SectionView.ZDown, cancellation);
        var (words, rows) = (page.Words, exercises.SelectMany(exercise => exercise.Rows).ToList());
        int failed = rows.Count(row => !row.Holds);
        page.Verdict("", failed == 0
            ? words.Say("All {0} printed values are reproduced within their margins.", rows.Count)
            : words.Say("{0} of {1} printed values are not reproduced.", failed, rows.Count), failed == 0);
        BasisChapter.Write(page, [], null, null);
        page.Paragraph(
            words.Say("The margin is one unit of the last printed digit. Where it is wider, a note says why."));
        for (int i = 0; i < exercises.Count; i++)
            new ExerciseChapter(page, exercises[i], i + 1).Write();
        return new(page, words.Say("Worked exercises"), words.Say(Exercise.Source));
    }

    private static HtmlPage NewPage(ReportOptions? options, SectionView view, CancellationToken cancellation) =>
        new(new(options?.Language ?? default), default, options?.View ?? view, cancellation);
}
