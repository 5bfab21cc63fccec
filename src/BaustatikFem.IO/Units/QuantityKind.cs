namespace BaustatikFem.IO;

/// <summary>What a value in a model measures, and which units may therefore stand behind it.</summary>
internal sealed class QuantityKind
{
    private const double CubicMillimetresPerCubicMetre = 1e9;

    /// <summary>Set for the kinds that involve an angle or a mass, which a physical dimension does not hold.</summary>
    private readonly Func<double, Unit, double?>? ownConversion;

    private QuantityKind(
        string name, string example, int forcePower, int lengthPower, Func<double, Unit, double?>? conversion = null) =>
        (Name, Example, Dimension, ownConversion) = (name, example, new(forcePower, lengthPower), conversion);

    public static QuantityKind Number { get; } = new("a pure number", "0.5", 0, 0);

    public static QuantityKind Length { get; } = new("a length", "4 m", 0, 1);

    public static QuantityKind Area { get; } = new("an area", "53.8 cm2", 0, 2);

    public static QuantityKind SectionModulus { get; } = new("a section modulus", "557 cm3", 0, 3);

    public static QuantityKind SecondMoment { get; } = new("a second moment of area", "8356 cm4", 0, 4);

    public static QuantityKind WarpingConstant { get; } = new("a warping constant", "125900 cm6", 0, 6);

    public static QuantityKind Force { get; } = new("a force", "20 kN", 1, 0);

    public static QuantityKind Moment { get; } = new("a moment", "20 kNm", 1, 1);

    public static QuantityKind Bimoment { get; } = new("a bimoment", "2 kNm2", 1, 2);

    public static QuantityKind ForcePerLength { get; } = new("a force per length", "3 kN/m", 1, -1);

    public static QuantityKind Stress { get; } = new("a stress", "235 N/mm2", 1, -2);

    public static QuantityKind MomentPerLength { get; } = new("a moment per length", "2 kNm/m", 1, 0);

    /// <summary>The modulus of an elastic foundation.</summary>
    public static QuantityKind Bedding { get; } = new("a stiffness per length", "500 kN/m/m", 1, -2);

    public static QuantityKind RotationalStiffness { get; } = PerRadian("a rotational stiffness", "2000 kNm/rad", 1);

    public static QuantityKind RotationalBedding { get; } = PerRadian(
        "a rotational stiffness per length", "5 kNm/rad/m", 0);

    public static QuantityKind WarpingStiffness { get; } = PerRadian("a warping stiffness", "10 kNm3", 3);

    /// <summary>In degrees.</summary>
    public static QuantityKind Angle { get; } = new("an angle", "30 deg", 0, 0, (value, unit) =>
        IsAngle(unit) ? value * (unit.Numerator / Math.PI * 180 / unit.Denominator) : null);

    /// <summary>In radians.</summary>
    public static QuantityKind Rotation { get; } = new("a rotation", "2 mrad", 0, 0, (value, unit) =>
        IsAngle(unit) ? value * unit.Size : null);

    /// <summary>In kg.</summary>
    public static QuantityKind Mass { get; } = new("a mass", "500 kg", 0, 0, (value, unit) =>
        unit is { Mass: 1, Force: 0, Length: 0, Angle: 0 } ? value * unit.Size : null);

    /// <summary>In kg/m³. A weight per volume stands for the mass that weighs as much.</summary>
    public static QuantityKind Density { get; } = new("a density", "7850 kg/m3", 0, 0, ConvertDensity);

    /// <summary>In K.</summary>
    public static QuantityKind Temperature { get; } =
        new("a change of temperature", "30 K", 0, 0) { ThermalUnit = "K" };

    public static QuantityKind TemperatureGradient { get; } =
        new("a temperature gradient", "50 K/m", 0, -1) { ThermalUnit = "K/mm" };

    /// <summary>The library's unit of a kind that involves a temperature; otherwise null.</summary>
    public string? ThermalUnit { get; private init; }

    /// <summary>With its article: "a moment".</summary>
    public string Name { get; }

    public string Example { get; }

    /// <summary>How a bare number scales with the model's units.</summary>
    public PhysicalDimension Dimension { get; }

    /// <summary>A value with a unit, in the library's unit; null if the unit measures something else.</summary>
    public double? Convert(double value, Unit unit)
    {
        if (ownConversion is not null)
            return ownConversion(value, unit);
        bool fits = unit is { Mass: 0, Angle: 0 } && new PhysicalDimension(unit.Force, unit.Length) == Dimension;
        return fits ? value * unit.Numerator / unit.Denominator : null;
    }

    /// <summary>What a unit measures, for messages; null if it is nothing usual.</summary>
    public static string? NameOf(Unit unit)
    {
        QuantityKind[] usual =
        [
            Number, Length, Area, SectionModulus, SecondMoment, WarpingConstant, Force, Moment, Bimoment,
            ForcePerLength, Stress, Angle, Density,
        ];
        if (Array.Find(usual, kind => kind.Convert(1, unit) is not null) is { } found)
            return found.Name;
        return unit is { Mass: 1, Length: 0 } ? "a mass" : null;
    }

    private static double? ConvertDensity(double value, Unit unit)
    {
        if (unit is not { Length: -3, Angle: 0 })
            return null;
        double perCubicMetre = value * unit.Numerator * CubicMillimetresPerCubicMetre / unit.Denominator;
        return unit switch
        {
            { Mass: 1, Force: 0 } => perCubicMetre,
            { Mass: 0, Force: 1 } => perCubicMetre / EarthGravity.MetresPerSecondSquared,
            _ => null,
        };
    }

    private static bool IsAngle(Unit unit) => unit is { Force: 0, Length: 0, Mass: 0, Angle: 1 };

    /// <summary>A force times a power of length per radian. The "/rad" may be left out.</summary>
    private static QuantityKind PerRadian(string name, string example, int length) =>
        new(name, example, 1, length, (value, unit) =>
            unit is { Force: 1, Mass: 0, Angle: 0 or -1 } && unit.Length == length ? value * unit.Size : null);
}
