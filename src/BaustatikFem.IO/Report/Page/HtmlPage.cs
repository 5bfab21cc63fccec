using System.Text;
using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>The report as it is being written: numbered chapters with text, tables and figures.</summary>
internal sealed class HtmlPage(Wording words, UnitSystem units, SectionView view, CancellationToken cancellation)
{
    /// <summary>A table with at most this many rows is not broken across pages.</summary>
    public const int RowsKeptTogether = 14;

    /// <summary>The most characters that a figure's file name takes from its subject, and from its own name.</summary>
    private const int LongestNamePart = 48;

    /// <summary>
    /// The widest figure in a row of one, two or three, in pixels. The page then scales it down by a seventh at most.
    /// </summary>
    private static readonly float[] WidestOfRow = [float.PositiveInfinity, 368, 238];

    private readonly StringBuilder body = new(), contents = new(), verdicts = new();
    private readonly Dictionary<string, string> figures = [];
    private RichText chapterTitle = "";
    private int chapter, subchapter;

    public Wording Words => words;

    public UnitSystem Units => units;

    public SectionView View => view;

    public CancellationToken Cancellation => cancellation;

    public Readouts Readouts { get; } = new(cancellation);

    /// <summary>The hand calculations whose steps are to follow in the last chapter.</summary>
    public List<StepSheet> Worksheets { get; } = [];

    public IReadOnlyDictionary<string, string> Svgs => figures.AsReadOnly();

    public List<AnalysisWarning> Warnings { get; } = [];

    /// <summary>Set where the workbench shows a frame at the size of its window.</summary>
    public Viewport? Viewport { get; init; }

    /// <summary>The chapters so far, as HTML.</summary>
    public string Body => body.ToString();

    public string Verdicts => verdicts.ToString();

    public string Contents => $"<nav><ol>\n{contents}</ol></nav>";

    private static string StyleSheet =>
        ReportResources.Read("report.css").Replace("PROGRAM", Product.NameAndVersion, StringComparison.Ordinal);

    /// <summary>Adds, under the chapter's title, the warnings that are not there yet.</summary>
    public void Warn(IEnumerable<AnalysisWarning> warnings) => Warnings.AddRange(
    [
        .. warnings.Where(
            own => !Warnings.Exists(known => known.Message.EndsWith(own.Message, StringComparison.Ordinal)))
            .Select(own => own with { Message = $"{chapterTitle}: {own.Message}" }),
    ]);

    public void Chapter(RichText title)
    {
        cancellation.ThrowIfCancellationRequested();
        (chapter, subchapter, chapterTitle) = (chapter + 1, 0, title);
        contents.Append(Invariant($"<li><a href=\"#chapter-{chapter}\"><span>{chapter}</span>{title.Html}</a></li>\n"));
        Markup(Invariant($"<h2 id=\"chapter-{chapter}\"><span>{chapter}</span>{title.Html}</h2>"));
    }

    public void Heading(RichText title)
    {
        cancellation.ThrowIfCancellationRequested();
        Markup(Invariant($"<h3><span>{chapter}.{++subchapter}</span>{title.Html}</h3>"));
    }

    /// <summary>Sentences that make one paragraph; empty ones are left out.</summary>
    public void Paragraph(params IEnumerable<RichText> sentences) => Block("<p>", RichText.Join(" ", sentences));

    public void Note(RichText text) => Block("<p class=\"note\">", text);

    /// <summary>HTML in which all text is escaped already.</summary>
    public void Markup(string html) => body.Append(html).Append('\n');

    /// <summary>Puts what each action writes in a column of its own, side by side.</summary>
    public void Columns(params Action[] columns)
    {
        Markup("<div class=\"columns\">");
        foreach (var column in columns)
        {
            Markup("<div>");
            column();
            Markup("</div>");
        }

        Markup("</div>");
    }

    /// <summary>A table. A row of one cell is a heading within it.</summary>
    /// <param name="caption">The title above it.</param>
    /// <param name="alignment">A letter for each column: l for text, r for numbers, s for a symbol or unit.</param>
    /// <param name="header">The rows of its header, which are repeated on each page.</param>
    /// <param name="rows">The other rows. Without any, nothing is written.</param>
    public void Table(RichText caption, string alignment, RichText[][] header, IReadOnlyList<RichText[]> rows)
    {
        if (rows.Count == 0)
            return;
        string Cell(RichText cell, int column, string tag)
        {
            string tooltip = cell.Tooltip is null ? "" : $" title=\"{RichText.Escape(cell.Tooltip)}\"";
            return $"<{tag} class=\"{alignment[column]}\"{tooltip}>{cell.Html}</{tag}>";
        }

        string Row(RichText[] cells, string tag) => cells.Length == 1 && alignment.Length > 1
            ? Invariant($"<tr class=\"group\"><th colspan=\"{alignment.Length}\">{cells[0].Html}</th></tr>\n")
            : $"<tr>{string.Concat(cells.Select((cell, column) => Cell(cell, column, tag)))}</tr>\n";
        Markup($"<div class=\"table{(rows.Count > RowsKeptTogether ? "" : " short")}\">"
            + (alignment is "lr" or "lsr" or "lrr" or "lrrr" ? "<table class=\"narrow\">" : "<table>")
            + (caption.IsEmpty ? "" : $"<caption>{caption.Html}</caption>")
            + (header.Length == 0 ? "" : $"<thead>{string.Concat(header.Select(row => Row(row, "th")))}</thead>")
            + $"<tbody>\n{string.Concat(rows.Select(row => Row(row, "td")))}</tbody></table></div>");
    }

    /// <summary>
    /// Places figures in rows of as many as fit, and keeps each as an SVG under the subject's name and its own.
    /// </summary>
    public void Figures(string subject, params IEnumerable<Figure> all)
    {
        List<(string Html, float Width)> waiting =
            [.. all.Where(figure => figure.Canvas is not null).Select(figure => Render(subject, figure))];
        while (waiting.Count > 0)
        {
            int count = Enumerable.Range(1, Math.Min(waiting.Count, WidestOfRow.Length))
                .Last(n => waiting.Take(n).All(figure => figure.Width <= WidestOfRow[n - 1]));
            // Two and two look better than three and one.
            count = count == 3 && waiting.Count == 4 ? 2 : count;
            Markup(Invariant($"<div class=\"figures of-{count}\">"));
            Markup(string.Concat(waiting[..count].Select(figure => figure.Html)) + "</div>");
            waiting.RemoveRange(0, count);
        }
    }

    /// <summary>States an outcome here, and again under its subject at the top of the report.</summary>
    public void Verdict(RichText subject, RichText outcome, bool isGood)
    {
        string start = $"<p class=\"verdict{(isGood ? "" : " fails")}\">";
        verdicts.Append(start).Append(subject.IsEmpty ? "" : $"<span>{subject.Html}</span>").Append(outcome.Html)
            .Append("</p>\n");
        if (!subject.IsEmpty)
            Block(start, outcome);
    }

    public string ToHtml(RichText title, RichText subtitle) => $"""
        <!DOCTYPE html>
        <html lang="{(words.IsGerman ? "de" : "en")}">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy"
          content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
        <meta name="generator" content="{Product.NameAndVersion}">
        <link rel="icon" href="data:,">
        <title>{RichText.Escape(title.ToString())}</title>
        <style>
        {StyleSheet}</style>
        </head>
        <body>
        <header>
        <p><span>{words.Say("Structural calculation").Html}</span><span>{Product.NameAndVersion}</span></p>
        <h1>{title.Html}</h1>
        <p class="note">{subtitle.Html}</p>
        </header>
        <main>
        {WarningBox.Html(Warnings, words)}{verdicts}{Contents}
        {body}</main>
        {Readouts.Html()}</body>
        </html>

        """;

    /// <summary>A name that is safe as a file's and the same on every file system.</summary>
    private static string Slug(string name)
    {
        string plain = string.Concat(name.ToLowerInvariant().Take(LongestNamePart).Select(c => c switch
        {
            'ä' => "ae",
            'ö' => "oe",
            'ü' => "ue",
            'ß' => "ss",
            _ => char.IsAsciiLetterOrDigit(c) ? $"{c}" : " ",
        }));
        return string.Join('-', plain.Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    private (string Html, float Width) Render(string subject, Figure figure)
    {
        cancellation.ThrowIfCancellationRequested();
        string svg = figure.Canvas!.ToSvg(figure.Caption);
        string key = FreeName($"{Slug(subject)}-{Slug(figure.Name)}".TrimEnd('-'));
        figures.Add(key, svg + "\n");
        return ($"""
            <figure id="{key}"{(figure.Readout is null ? "" : $" data-readout=\"{RichText.Escape(figure.Readout)}\"")}>
            <div>{svg}</div>
            <figcaption><b>{words.Say("Figure {0}", figures.Count).Html}</b> {figure.Caption.Html}</figcaption>
            </figure>

            """, figure.Canvas.Bounds.Size.X);
    }

    private string FreeName(string name) => Enumerable.Range(1, int.MaxValue - 1)
        .Select(count => count == 1 ? name : Invariant($"{name}-{count}")).First(free => !figures.ContainsKey(free));

    private void Block(string start, RichText text)
    {
        if (!text.IsEmpty)
            Markup($"{start}{text.Html}</p>");
    }
}
