namespace BaustatikFem.IO;

/// <summary>The symbols and sizes of <see cref="LengthUnit"/> and <see cref="ForceUnit"/>.</summary>
internal static class UnitSymbols
{
    /// <summary>In mm, kg and N. All four are exact by definition.</summary>
    public const double Inch = 25.4, Foot = 304.8, Pound = 0.45359237, PoundForce = 4.4482216152605;

    public static IReadOnlyList<string> Lengths { get; } = ["mm", "cm", "m", "in", "ft"];

    public static IReadOnlyList<string> Forces { get; } = ["N", "kN", "MN", "lbf", "kip"];

    public static string Symbol(this LengthUnit unit) => Lengths[(int)unit];

    public static string Symbol(this ForceUnit unit) => Forces[(int)unit];

    public static double Millimetres(this LengthUnit unit) => unit switch
    {
        LengthUnit.Millimetre => 1,
        LengthUnit.Centimetre => 10,
        LengthUnit.Metre => 1000,
        LengthUnit.Inch => Inch,
        LengthUnit.Foot => Foot,
        _ => throw new ArgumentOutOfRangeException(nameof(unit)),
    };

    public static double Newtons(this ForceUnit unit) => unit switch
    {
        ForceUnit.Newton => 1,
        ForceUnit.Kilonewton => 1e3,
        ForceUnit.Meganewton => 1e6,
        ForceUnit.PoundForce => PoundForce,
        ForceUnit.Kip => 1e3 * PoundForce,
        _ => throw new ArgumentOutOfRangeException(nameof(unit)),
    };

    /// <summary>
    /// The unit that a text such as <c>mm</c>, <c>MM</c> or <c>inch</c> names, if it is one of the five.
    /// </summary>
    public static LengthUnit? FindLength(string text) =>
        (LengthUnit?)Find(text, QuantityKind.Length, Lengths.Count, i => ((LengthUnit)i).Millimetres());

    public static ForceUnit? FindForce(string text) =>
        (ForceUnit?)Find(text, QuantityKind.Force, Forces.Count, i => ((ForceUnit)i).Newtons());

    /// <summary>The index of the unit that has the same size as the one in the text.</summary>
    private static int? Find(string text, QuantityKind kind, int count, Func<int, double> size)
    {
        double? wanted = Unit.Parse(text) is { } unit ? kind.Convert(1, unit) : null;
        for (int i = 0; i < count; i++)
        {
            if (size(i) == wanted)
                return i;
        }

        return null;
    }
}
