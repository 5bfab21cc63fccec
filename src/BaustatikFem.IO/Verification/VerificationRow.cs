using System.Globalization;

namespace BaustatikFem.IO;

/// <summary>
/// One figure of an exercise beside our hand formula and our finite elements, all in the unit of that figure.
/// </summary>
/// <remarks>
/// An allowance covers a known deviation of one row. It is given only together with the reason for that deviation.
/// </remarks>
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
    /// By how much the hand value may deviate beyond the last digit, as a share of the figure. It needs a reason.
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

    /// <summary>Whether the row has a value at all, and each of its values lies within its margin.</summary>
    public bool Holds =>
        (Hand is not null || FiniteElements is not null)
        && IsWithin(Hand, HandMargin)
        && IsWithin(FiniteElements, FiniteElementMargin);

    /// <summary>One unit in the last printed place: the solutions carry rounded intermediate results.</summary>
    private double LastDigit => Math.Pow(10, Exponent - Decimals);

    private int Decimals => PrintedText.Split('e')[0].Split('.') is [_, var fraction] ? fraction.Length : 0;

    private int Exponent => PrintedText.Split('e') is [_, var power]
        ? int.Parse(power, CultureInfo.InvariantCulture)
        : 0;

    /// <summary>The finite elements follow another theory than the solution, and may differ by this share.</summary>
    public VerificationRow AllowingForTheory(double allowance, Phrase reason) =>
        this with { FiniteElementAllowance = allowance, Reason = reason };

    /// <summary>The solution's own rounding reaches past its last digit, by this share.</summary>
    public VerificationRow AllowingForRounding(double allowance, Phrase reason) =>
        this with { HandAllowance = allowance, FiniteElementAllowance = allowance, Reason = reason };

    /// <summary>The relative deviation of a value from the figure; null where the figure is zero.</summary>
    public double? DeviationOf(double? value) => Printed == 0 ? null : value / Printed - 1;

    /// <summary>A value in the form of the printed figure, with one digit more.</summary>
    public string Formatted(double? value)
    {
        if (value is not { } number)
            return Digits.Missing;

        // Adding 0 turns −0 into 0.
        double mantissa = Math.Round(number / Math.Pow(10, Exponent), Decimals + 1) + 0;
        string digits = mantissa.ToString($"F{Decimals + 1}", CultureInfo.InvariantCulture);
        return Exponent == 0 ? digits : $"{digits}e{Exponent}";
    }

    private bool IsWithin(double? value, double margin) => value is not { } v || Math.Abs(v - Printed) <= margin;
}
