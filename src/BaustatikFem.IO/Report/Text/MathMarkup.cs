using System.Globalization;

namespace BaustatikFem.IO;

/// <summary>
/// Writes formulas in MathML. Browsers do not break a formula across lines, so it is split into several at the signs
/// between its terms. A fraction, root or bracket that is too long for a line is written inline, so that it can be
/// split too.
/// </summary>
internal sealed class MathMarkup(Wording words) : INotation
{
    private const string Break = "\n";
    private const string Times = """<mo lspace="0.12em" rspace="0.12em">·</mo>""";
    private const string Slash = """<mo stretchy="false">/</mo>""";
    private const string Macron = "\u0304";

    /// <summary>The characters that fit on a line.</summary>
    private const int LongestPiece = 52;

    /// <summary>A formula with more characters than this, such as a sum over many plates, has symbols only.</summary>
    private const int LongestSubstitution = 1200;

    public bool StacksFractions => true;

    /// <summary>
    /// Writes the symbol, the formula, the formula with its numbers, and the value. The value is repeated in the
    /// reader's unit if that differs.
    /// </summary>
    public string Of(CalculationStep step, DisplayUnit unit)
    {
        string symbol = Symbol(step.Symbol), number = ((Term)step.Value).Write(this, withNumbers: true);
        string value = number + Unit(step.Dimension.ToString());
        if (unit.Size != 1 && step.Value != 0)
            value = Infix(value, "=", ((Term)(step.Value / unit.Size)).Write(this, true) + Unit(unit.Symbol));
        string[] forms = FormsOf(step);
        string line = step.Term is { IsRelation: true }
            ? Chain("⇒", [.. forms, Infix(symbol, "=", value)])
            : Chain("=", [symbol, .. forms.Where(form => form != number && form != symbol), value]);
        return string.Concat(line.Split(Break).Select(piece => $"<math>{piece}</math><wbr>"));
    }

    public string Number(double value)
    {
        var (digits, exponent) = PlainNotation.Round(value);
        string mantissa = $"<mn>{words.Typeset(digits)}</mn>";
        string power = exponent.ToString(CultureInfo.InvariantCulture).Replace('-', '−');
        return exponent == 0 ? mantissa : $"{mantissa}{Times}<msup><mn>10</mn><mn>{power}</mn></msup>";
    }

    public string Symbol(string symbol)
    {
        string[] parts = Array.ConvertAll(symbol.Split('_', 2), part => RichText.Escape(Translated(part)));
        string letter = parts[0].EndsWith(Macron, StringComparison.Ordinal)
            ? $"<mover accent=\"true\"><mi>{parts[0][..^1]}</mi><mo stretchy=\"false\">¯</mo></mover>"
            : $"<mi>{parts[0]}</mi>";
        return parts is [_, var subscript] ? $"<msub>{letter}<mtext>{subscript}</mtext></msub>" : letter;
    }

    public string Infix(string left, string sign, string right) => sign == "·"
        ? left + (IsLong(left.Split(Break)[^1] + right.Split(Break)[0]) ? Break : "") + Times + right
        : $"{left}{Break}<mo form=\"infix\">{RichText.Escape(sign)}</mo>{right}";

    public string Prefix(string sign, string operand) => sign == "Σ"
        ? "<mo largeop=\"false\" lspace=\"0\">∑</mo>" + operand
        : $"<mo form=\"prefix\">{sign}</mo>{operand}";

    public string Fraction(string numerator, string denominator) => IsLong(numerator) || IsLong(denominator)
        ? Operand(numerator) + Break + Slash + Operand(denominator)
        : $"<mfrac>{Row(numerator)}{Row(denominator)}</mfrac>";

    /// <summary>The exponent of a symbol stands above its subscript.</summary>
    public string Power(string basis, string exponent) =>
        basis.Contains(Break, StringComparison.Ordinal) ? $"{basis}<msup><mrow></mrow>{Row(exponent)}</msup>"
        : basis.StartsWith("<msub>", StringComparison.Ordinal)
            ? $"<msubsup>{basis["<msub>".Length..^"</msub>".Length]}{Row(exponent)}</msubsup>"
            : $"<msup>{Row(basis)}{Row(exponent)}</msup>";

    public string SquareRoot(string radicand) =>
        IsLong(radicand) ? "<mtext>√</mtext>" + Inline("(", radicand, ")") : $"<msqrt>{Row(radicand)}</msqrt>";

    public string Magnitude(string operand) => Fenced("|", operand, "|");

    public string Function(string name, IEnumerable<string> arguments) => $"<mi>{name}</mi>"
        + Brackets(string.Join($"<mo separator=\"true\">{words.Separator.Trim()}</mo>{Break}", arguments));

    public string Brackets(string content) => Fenced("(", content, ")");

    private static string Unit(string symbol) =>
        symbol == "" ? "" : $"<mtext>{(symbol == "°" ? "" : "\u00A0")}{symbol}</mtext>";

    /// <summary>In an inline fraction, anything but a single symbol or number needs brackets.</summary>
    private static string Operand(string content) =>
        content.Contains("<mo", StringComparison.Ordinal) ? Inline("[", content, "]") : content;

    private static string Row(string content) => $"<mrow>{content.Replace(Break, "", StringComparison.Ordinal)}</mrow>";

    private static string Fenced(string open, string content, string close) =>
        IsLong(content) ? Inline(open, content, close)
        : content.Contains("<mfrac>", StringComparison.Ordinal) ? Row($"<mo>{open}</mo>{content}<mo>{close}</mo>")
        : Row(Inline(open, content, close));

    private static string Inline(string open, string content, string close) =>
        $"<mo form=\"prefix\" stretchy=\"false\">{open}</mo>{content}"
        + $"<mo form=\"postfix\" stretchy=\"false\">{close}</mo>";

    /// <summary>Counts the characters between the tags. A sign between terms is as wide as two.</summary>
    private static bool IsLong(string markup)
    {
        int count = 0;
        bool isInTag = false;
        foreach (char c in markup)
        {
            if (!isInTag && c != '<')
                count += c is '+' or '−' ? 2 : 1;
            isInTag = c == '<' || (isInTag && c != '>');
        }

        return count > LongestPiece;
    }

    /// <summary>The formula in symbols, and then with its numbers if that is different and not too long.</summary>
    private string[] FormsOf(CalculationStep step)
    {
        if (step.Term is not { } term)
            return [];
        string inSymbols = term.Write(this, withNumbers: false);
        if (step.Substitution!.Length > LongestSubstitution)
            return [inSymbols];
        string inNumbers = term.Write(this, withNumbers: true);
        return inNumbers == inSymbols ? [inSymbols] : [inSymbols, inNumbers];
    }

    /// <summary>A few symbols and subscripts are words.</summary>
    private string Translated(string part) => part switch
    {
        "class" => words.Say("class").ToString(),
        "open" => words.Say("open").ToString(),
        "web" => words.Say("web").ToString(),
        "span" => words.Say("span").ToString(),
        "tip" => words.Say("tip").ToString(),
        "k,bow" => words.Say("k,bow").ToString(),
        _ => part,
    };

    private string Chain(string sign, string[] parts) => parts.Aggregate((left, right) => Infix(left, sign, right));
}
