namespace BaustatikFem;

/// <summary>
/// A formula with its value. It is built with the usual operators and can be written with symbols or with the numbers
/// put in, so that what is shown is what was computed.
/// </summary>
internal sealed class Term
{
    // A sum this much smaller than its parts is their round-off, and is shown and used as zero.
    private const double Cancellation = 1e-13;

    private readonly Func<Style, Written> write;

    private Term(double value, Func<Style, Written> write) => (Value, this.write) = (value, write);

    /// <summary>An operand gets brackets if its precedence is lower than its operator needs.</summary>
    private enum Precedence
    {
        NegativeNumber,
        Signed,
        Sum,
        Product,
        Power,
        Atom,
    }

    public static Term Pi { get; } = Named("π", Math.PI);

    public double Value { get; }

    /// <summary>True for an equation or inequality, whose value is its solution or verdict.</summary>
    public bool IsRelation { get; private init; }

    public static implicit operator Term(double constant) => new(constant, style => style.Number(constant));

    public static Term operator +(Term a, Term b) => Added(a, "+", b, a.Value + b.Value);

    public static Term operator -(Term a, Term b) => Added(a, "−", b, a.Value - b.Value);

    public static Term operator -(Term a) => new(0 - a.Value, style =>
        new(style.Notation.Prefix("−", style.Operand(a, Precedence.Product)), Precedence.Signed));

    public static Term operator *(Term a, Term b) => new(a.Value * b.Value + 0, style =>
    {
        var left = style.Leading(a, Precedence.Product);
        string text = style.Notation.Infix(left.Text, "·", style.Operand(b, Precedence.Product));
        return new(text, left.Precedence == Precedence.Signed ? Precedence.Signed : Precedence.Product);
    });

    public static Term operator /(Term a, Term b) => new(a.Value / b.Value + 0, style =>
    {
        if (style.Notation.StacksFractions)
            return new(style.Notation.Fraction(style.Unbracketed(a), style.Unbracketed(b)), Precedence.Power);
        var left = style.Leading(a, Precedence.Product);
        string text = style.Notation.Fraction(left.Text, style.Operand(b, Precedence.Power));
        return new(text, left.Precedence == Precedence.Signed ? Precedence.Signed : Precedence.Product);
    });

    /// <summary>A quantity. All that follows the first underscore of its symbol is the subscript.</summary>
    public static Term Of(string symbol, double value) => new(value, style =>
        style.WithNumbers ? style.Number(value) : new(style.Notation.Symbol(symbol), Precedence.Atom));

    /// <summary>The unknown of a <see cref="Relation"/>. It stays a symbol when the numbers are put in.</summary>
    public static Term Unknown(string symbol) => Named(symbol, double.NaN);

    public static Term Sqrt(Term a) =>
        new(Math.Sqrt(a.Value), style => new(style.Notation.SquareRoot(style.Unbracketed(a)), Precedence.Power));

    public static Term Abs(Term a) =>
        new(Math.Abs(a.Value), style => new(style.Notation.Magnitude(style.Unbracketed(a)), Precedence.Atom));

    public static Term Min(params Term[] terms) => Function("min", terms.Min(term => term.Value), terms);

    public static Term Max(params Term[] terms) => Function("max", terms.Max(term => term.Value), terms);

    public static Term Sin(Term radians) => Function("sin", Math.Sin(radians.Value), radians);

    public static Term Cos(Term radians) => Function("cos", Math.Cos(radians.Value), radians);

    public static Term Tan(Term radians) => Function("tan", Math.Tan(radians.Value), radians);

    public static Term Atan(Term a) => Function("atan", Math.Atan(a.Value), a);

    /// <summary>The angle of the point (x, y), in degrees within (−180, 180].</summary>
    public static Term Atan2(Term y, Term x) =>
        Function("atan2", double.RadiansToDegrees(Math.Atan2(y.Value + 0, x.Value + 0)), y, x);

    /// <summary>Σ over terms of one form: written once with symbols, and in full with the numbers.</summary>
    public static Term Sum(IEnumerable<Term> terms)
    {
        Term[] all = [.. terms];
        if (all.Length == 0)
            return 0;
        double value = Cancelled(all.Sum(term => term.Value), all.Sum(term => Math.Abs(term.Value)));
        return new(value, style => style.WithNumbers
            ? style.Series(all)
            : new(style.Notation.Prefix("Σ", style.Operand(all[0], Precedence.Product)), Precedence.Sum));
    }

    /// <summary>An equation or inequality, with the value that follows from it, such as its root.</summary>
    public static Term Relation(Term left, string sign, Term right, double value) =>
        new(value, style =>
            new(style.Notation.Infix(style.Unbracketed(left), sign, style.Unbracketed(right)), Precedence.Sum))
        {
            IsRelation = true,
        };

    public Term Squared() => Pow(2);

    public Term Pow(double exponent) => new(Math.Pow(Value, exponent), style =>
        new(style.Notation.Power(style.Operand(this, Precedence.Atom), style.Number(exponent).Text), Precedence.Power));

    public string Write(INotation notation, bool withNumbers) => write(new Style(notation, withNumbers)).Text;

    private static Term Named(string symbol, double value) =>
        new(value, style => new(style.Notation.Symbol(symbol), Precedence.Atom));

    private static Term Added(Term a, string sign, Term b, double value) =>
        new(Cancelled(value, Math.Abs(a.Value) + Math.Abs(b.Value)), style =>
        {
            string right = style.Operand(b, sign == "+" ? Precedence.Sum : Precedence.Product);
            return new(style.Notation.Infix(style.Unbracketed(a), sign, right), Precedence.Sum);
        });

    private static double Cancelled(double sum, double parts) => Math.Abs(sum) < Cancellation * parts ? 0 : sum;

    private static Term Function(string name, double value, params Term[] arguments) =>
        new(value, style => new(style.Notation.Function(name, arguments.Select(style.Unbracketed)), Precedence.Atom));

    private readonly record struct Written(string Text, Precedence Precedence);

    private sealed record Style(INotation Notation, bool WithNumbers)
    {
        public Written Number(double value) => value < 0
            ? new(Notation.Prefix("−", Notation.Number(-value)), Precedence.NegativeNumber)
            : new(Notation.Number(value), PlainNotation.Round(value).Exponent == 0 ? Precedence.Atom : OfPowerOfTen);

        // 2·10⁶ is a product where it is typeset, and 2e6² would be misread on a line.
        private Precedence OfPowerOfTen => Notation.StacksFractions ? Precedence.Product : Precedence.Power;

        public string Unbracketed(Term term) => term.write(this).Text;

        public string Operand(Term term, Precedence least) => Bracketed(term.write(this), least).Text;

        /// <summary>A first factor, which may keep its minus sign without brackets.</summary>
        public Written Leading(Term term, Precedence least)
        {
            var written = term.write(this);
            return written.Precedence == Precedence.Signed ? written : Bracketed(written, least);
        }

        public Written Series(Term[] terms) => terms.Length == 1
            ? terms[0].write(this)
            : new(Joined(terms, 0, terms.Length), Precedence.Sum);

        private string Joined(Term[] terms, int start, int count) => count == 1
            ? start == 0 ? Unbracketed(terms[0]) : Operand(terms[start], Precedence.Sum)
            : Notation.Infix(Joined(terms, start, count / 2), "+", Joined(terms, start + count / 2, count - count / 2));

        private Written Bracketed(Written written, Precedence least) =>
            written.Precedence < least ? new(Notation.Brackets(written.Text), Precedence.Atom) : written;
    }
}
