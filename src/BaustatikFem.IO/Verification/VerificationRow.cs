using System.Globalization;

namespace BaustatikFem.IO;

/// <summary>
/// One figure of an exercise beside our hand formula and our finite elements, all in the unit of that figure.
/// </summary>
/// <param name="Quantity">What the figure is.</param>
/// <param name="PrintedText">The figure as its source gives it. Its last digit sets the margin.</param>
/// <param name="Calculation">
/// The hand calculation, in N and mm; null for a figure that only finite elements give.
/// </param>
/// <param name="Computed">The finite-element value, in N and mm; null for a figure that is a definition.</param>
internal sealed record VerificationRow(Phrase Quantity, string PrintedText, HandValue? Calculation, double? Computed)
{
    /// <summary>The unit of the figure, and how many of the library's units it holds.</summary>
    public (string Name, double Size) Unit { get; init; } = (Calculation?.Steps[^1].Dimension.ToString() ?? "", 1);

    /// <summary>
    /// What the hand value may miss beyond the last digit, relative to the figure. It needs a reason.
    /// </summary>
    public double HandAllowance { get; private init; }

    /// <summary>The same for the finite-element value.</summary>
    public double FiniteElementAllowance { get; private init; }

    public Phrase? Reason { get; init; }

    public FigureSource Source { get; init; }

    public double Printed => double.Parse(PrintedText, CultureInfo.InvariantCulture);

    public double? Hand => Calculation?.Value / Unit.Size;

    public double? FiniteElements => Computed / Unit.Size;

    public double HandMargin => LastDigit + HandAllowance * Math.Abs(Printed);

    public double FiniteElementMargin => LastDigit + FiniteElementAllowance * Math.Abs(Printed);

    public bool HasWiderMargin => HandAllowance > 0 || FiniteElementAllowance > 0;

    public bool Holds =>
        (Hand ?? FiniteElements) is not null && IsWithin(Hand, HandMargin) &&
            IsWithin(FiniteElements, FiniteElementMargin);

    /// <summary>One unit in the last printed place: the sheets carry rounded intermediate results.</summary>
    private double LastDigit => Math.Pow(10, Exponent - Decimals);

    private int Decimals => PrintedText.Split('e')[0].Split('.') is [_, var fraction] ? fraction.Length : 0;

    private int Exponent => PrintedText.Split('e') is [_, var power]
        ? int.Parse(power, CultureInfo.InvariantCulture)
        : 0;

    /// <summary>The finite elements follow another theory than the sheet, and may differ by so much.</summary>
    public VerificationRow TheoriesDiffer(double allowance, Phrase reason) =>
        this with { FiniteElementAllowance = allowance, Reason = reason };

    /// <summary>The sheet's own rounding reaches past its last digit, by so much.</summary>
    public VerificationRow SheetRounds(double allowance, Phrase reason) =>
        this with { HandAllowance = allowance, FiniteElementAllowance = allowance, Reason = reason };

    /// <summary>A value over the printed figure, less 1; null where that is zero.</summary>
    public double? DeviationOf(double? value) => Printed == 0 ? null : value / Printed - 1;

    /// <summary>A value in the form of the printed figure, with one digit more.</summary>
    public string LikePrinted(double? value) => value is not { } number
        ? Digits.Missing
        : (Math.Round(number / Math.Pow(10, Exponent), Decimals + 1) + 0)
            .ToString($"F{Decimals + 1}", CultureInfo.InvariantCulture) +
            (Exponent == 0 ? "" : $"e{Exponent}");

    private bool IsWithin(double? value, double margin) => value is not { } v || Math.Abs(v - Printed) <= margin;
}
