using System.Text;

namespace BaustatikFem.IO;

/// <summary>
/// Text with italic symbols, subscripts and superscripts. All text reaches HTML and SVG through this type, which
/// escapes it; a string converts to it as it stands.
/// </summary>
internal sealed class RichText
{
    /// <summary>The most characters of a name in a figure, which take about a quarter of the page's width.</summary>
    private const int LongestLabel = 24;

    /// <summary>The size of subscripts and superscripts, relative to other text.</summary>
    private const float SmallSize = 0.76f;

    /// <summary>How far they are moved down, in pixels.</summary>
    private const int SubscriptDrop = 2, SuperscriptDrop = -4;

    private readonly (string Text, Style Style)[] runs;

    private RichText(params (string Text, Style Style)[] runs) =>
        this.runs = Array.FindAll(runs, run => run.Text != "");

    private enum Style
    {
        Plain,
        Italic,
        Subscript,
        Superscript,
    }

    /// <summary>An explanation that a table shows when the pointer rests on a cell with this text.</summary>
    public string? Tooltip { get; private init; }

    public bool IsEmpty => runs.Length == 0;

    /// <summary>The width in a sans-serif face, in font sizes; it errs on the wide side.</summary>
    public float Width => runs.Sum(run => run.Text.Sum(WidthOf) * (run.Style > Style.Italic ? SmallSize : 1));

    public string Html => string.Concat(runs.Select(run => run.Style switch
    {
        Style.Italic => $"<i>{Escape(run.Text)}</i>",
        Style.Subscript => $"<sub>{Escape(run.Text)}</sub>",
        Style.Superscript => $"<sup>{Escape(run.Text)}</sup>",
        _ => Escape(run.Text),
    }));

    /// <summary>The content of an SVG text element. Shifts are given as dy, which every renderer knows.</summary>
    public string Svg
    {
        get
        {
            StringBuilder svg = new();
            int level = 0;
            foreach (var (text, style) in runs)
            {
                int drop = style switch
                {
                    Style.Subscript => SubscriptDrop,
                    Style.Superscript => SuperscriptDrop,
                    _ => 0,
                };
                int shift = drop - level;
                level = drop;
                string attributes = (shift == 0 ? "" : FormattableString.Invariant($" dy=\"{shift}\""))
                    + (style == Style.Italic ? " font-style=\"italic\"" : level != 0 ? " font-size=\"76%\"" : "");
                svg.Append(attributes == "" ? Escape(text) : $"<tspan{attributes}>{Escape(text)}</tspan>");
            }

            return svg.ToString();
        }
    }

    public static implicit operator RichText(string text) => new((text, Style.Plain));

    public static RichText operator +(RichText a, RichText b) => new([.. a.runs, .. b.runs]);

    /// <summary>All that follows the first underscore is the subscript.</summary>
    public static RichText Symbol(string symbol) => symbol.Split('_', 2) is [var letter, var subscript]
        ? new((letter, Style.Italic), (subscript, Style.Subscript))
        : new((symbol, Style.Italic));

    public static RichText Superscript(string text) => new((text, Style.Superscript));

    /// <summary>A user's name, cut short enough for a figure.</summary>
    public static RichText Label(string name) => Excerpt.Of(name, LongestLabel);

    public static RichText Join(string separator, IEnumerable<RichText> parts) => new(
    [
        .. parts.Where(part => !part.IsEmpty)
            .SelectMany((part, i) => i == 0 ? part.runs : part.runs.Prepend((separator, Style.Plain))),
    ]);

    /// <summary>Safe as content and in a quoted attribute. What XML forbids becomes U+FFFD.</summary>
    public static string Escape(string text)
    {
        StringBuilder safe = new(text.Length);
        foreach (var rune in Excerpt.Printable(text.ReplaceLineEndings(" ")).EnumerateRunes())
        {
            safe.Append(rune.Value switch
            {
                '&' => "&amp;",
                '<' => "&lt;",
                '>' => "&gt;",
                '"' => "&quot;",
                0xFFFE or 0xFFFF => "\uFFFD",
                _ => rune.ToString(),
            });
        }

        return safe.ToString();
    }

    public RichText WithTooltip(RichText explanation) => new(runs) { Tooltip = explanation.ToString() };

    /// <summary>The same text with a capital first letter.</summary>
    public RichText Capitalised() => runs is [(var text, Style.Plain), .. var rest]
        ? new([(char.ToUpperInvariant(text[0]) + text[1..], Style.Plain), .. rest])
        : this;

    public override string ToString() => string.Concat(runs.Select(run => run.Text));

    /// <summary>The widths of Helvetica in font sizes, rounded into classes of similar characters.</summary>
    private static float WidthOf(char c) => c switch
    {
        'i' or 'j' or 'l' or '\'' or '|' or '\u202F' => 0.24f,
        ' ' or '\u00A0' or '.' or ',' or ';' or ':' or 'f' or 't' or 'I' or '/' => 0.29f,
        'r' or '(' or ')' or '-' or '²' or '·' => 0.35f,
        'm' or 'M' or 'w' or 'ω' or '%' or '&' => 0.86f,
        'W' or '@' or '…' or >= '\u2E80' => 1,
        _ => char.IsUpper(c) ? 0.73f : 0.575f,
    };
}
