namespace BaustatikFem.IO;

/// <summary>The units of a model's bare numbers and of its JSON results. The default is mm and N.</summary>
/// <param name="Length">The unit of length.</param>
/// <param name="Force">The unit of force.</param>
public readonly record struct UnitSystem(LengthUnit Length, ForceUnit Force)
{
    internal bool IsImperial => Length is LengthUnit.Inch or LengthUnit.Foot;

    /// <summary>The two symbols, such as <c>mm, N</c>.</summary>
    public override string ToString() => $"{Length.Symbol()}, {Force.Symbol()}";

    /// <summary>A value in these units, in N and mm.</summary>
    internal double ToLibrary(double value, PhysicalDimension dimension) =>
        value * Numerator(dimension) / Denominator(dimension);

    /// <summary>A value in N and mm, in these units.</summary>
    internal double FromLibrary(double value, PhysicalDimension dimension) =>
        value * Denominator(dimension) / Numerator(dimension);

    // The size of a unit is kept as a fraction, because positive powers of ten are exact and negative ones are not.
    private double Numerator(PhysicalDimension dimension) =>
        PositivePowers(dimension.ForcePower, dimension.LengthPower);

    private double Denominator(PhysicalDimension dimension) =>
        PositivePowers(-dimension.ForcePower, -dimension.LengthPower);

    private double PositivePowers(double forcePower, double lengthPower) =>
        Math.Pow(Force.Newtons(), Math.Max(0, forcePower)) * Math.Pow(Length.Millimetres(), Math.Max(0, lengthPower));
}
