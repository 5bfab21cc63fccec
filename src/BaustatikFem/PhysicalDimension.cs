namespace BaustatikFem;

/// <summary>What a value measures: powers of force and length, or an angle. The default is a pure number.</summary>
public readonly record struct PhysicalDimension
{
    internal PhysicalDimension(int forcePower, int lengthPower) =>
        (ForcePower, LengthPower) = (forcePower, lengthPower);

    /// <summary>The power of N in the unit.</summary>
    public int ForcePower { get; }

    /// <summary>The power of mm in the unit.</summary>
    public int LengthPower { get; }

    /// <summary>True for an angle in degrees.</summary>
    public bool IsAngle { get; private init; }

    internal static PhysicalDimension None => default;

    internal static PhysicalDimension Angle => new() { IsAngle = true };

    internal static PhysicalDimension Length => new(0, 1);

    internal static PhysicalDimension PerLength => new(0, -1);

    internal static PhysicalDimension Area => new(0, 2);

    /// <summary>Also a section modulus.</summary>
    internal static PhysicalDimension FirstMoment => new(0, 3);

    internal static PhysicalDimension SecondMoment => new(0, 4);

    internal static PhysicalDimension WarpingConstant => new(0, 6);

    internal static PhysicalDimension Force => new(1, 0);

    internal static PhysicalDimension Moment => new(1, 1);

    internal static PhysicalDimension ForcePerLength => new(1, -1);

    internal static PhysicalDimension Stress => new(1, -2);

    /// <summary>The library's unit, such as <c>N/mm²</c>; empty for a pure number.</summary>
    public override string ToString() => IsAngle ? "°" : (ForcePower, LengthPower) switch
    {
        (0, 0) => "",
        (0, > 0) => Raised("mm", LengthPower),
        (0, < 0) => "1/" + Raised("mm", -LengthPower),
        (_, 0) => Raised("N", ForcePower),
        (_, > 0) => Raised("N", ForcePower) + Raised("mm", LengthPower),
        _ => Raised("N", ForcePower) + "/" + Raised("mm", -LengthPower),
    };

    private static string Raised(string unit, int power) => power == 1 ? unit : unit + "⁰¹²³⁴⁵⁶⁷⁸⁹"[power];
}
