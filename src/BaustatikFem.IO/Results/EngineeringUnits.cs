namespace BaustatikFem.IO;

/// <summary>The units in which people read results: kN, kNm and N/mm², or kip, kip·ft and ksi.</summary>
internal sealed class EngineeringUnits
{
    /// <summary>
    /// Radii of gyration in mm, which lie a little beyond those of the smallest and the largest rolled profiles.
    /// Outside them, values in cm⁴ would have many zeros.
    /// </summary>
    private const double TinySection = 5, HugeSection = 600;

    private readonly bool isImperial;

    /// <summary>The unit of lengths, and the unit whose powers measure areas and their moments.</summary>
    private readonly LengthUnit length, powers;

    private EngineeringUnits(UnitSystem model, LengthUnit length, LengthUnit powers) =>
        (isImperial, this.length, this.powers) = (model.IsImperial, length, powers);

    /// <summary>
    /// Lengths in mm and their powers in cm, as in profile tables; other units for tiny and huge sections.
    /// </summary>
    public static EngineeringUnits ForSection(UnitSystem model, SectionProperties section) =>
        (model.IsImperial, SectionValue.SizeOf(section)) switch
        {
            (true, _) => ForTable(model),
            (_, < TinySection) => new(model, LengthUnit.Millimetre, LengthUnit.Millimetre),
            (_, < HugeSection) => ForTable(model),
            _ => new(model, LengthUnit.Metre, LengthUnit.Metre),
        };

    /// <summary>The units of profile tables, whatever the size of a section.</summary>
    public static EngineeringUnits ForTable(UnitSystem model) =>
        model.IsImperial
            ? new(model, LengthUnit.Inch, LengthUnit.Inch)
            : new(model, LengthUnit.Millimetre, LengthUnit.Centimetre);

    /// <summary>Lengths along members in m or ft.</summary>
    public static EngineeringUnits ForFrame(UnitSystem model) =>
        model.IsImperial
            ? new(model, LengthUnit.Foot, LengthUnit.Inch)
            : new(model, LengthUnit.Metre, LengthUnit.Centimetre);

    /// <summary>The unit of displacements, and of places in a section: mm or in.</summary>
    public DisplayUnit SmallLength
    {
        get
        {
            var unit = isImperial ? LengthUnit.Inch : LengthUnit.Millimetre;
            return new(unit.Symbol(), unit.Millimetres());
        }
    }

    /// <summary>It has the dimension of a force, but is written as a moment over a length.</summary>
    public DisplayUnit TorquePerLength =>
        Of(PhysicalDimension.Force) with { Symbol = isImperial ? "kip·ft/ft" : "kNm/m" };

    /// <summary>1/m or 1/ft, whatever the size of the section.</summary>
    public DisplayUnit Curvature
    {
        get
        {
            var unit = isImperial ? LengthUnit.Foot : LengthUnit.Metre;
            return new($"1/{unit.Symbol()}", 1 / unit.Millimetres());
        }
    }

    public DisplayUnit Of(PhysicalDimension dimension)
    {
        if (dimension.IsAngle)
            return new("°", 1);
        if (dimension == PhysicalDimension.Stress)
            return isImperial ? new("ksi", Size(new(LengthUnit.Inch, ForceUnit.Kip), dimension)) : new("N/mm²", 1);
        int power = dimension.LengthPower;
        var withForce = isImperial ? LengthUnit.Foot : LengthUnit.Metre;
        var withoutForce = Math.Abs(power) == 1 ? length : powers;
        UnitSystem units = new(
            dimension.ForcePower != 0 ? withForce : withoutForce, isImperial ? ForceUnit.Kip : ForceUnit.Kilonewton);
        string force = dimension.ForcePower == 0 ? "" : Raised(units.Force.Symbol(), dimension.ForcePower);
        string symbol = power switch
        {
            0 => force,
            > 0 => force + (isImperial && force != "" ? "·" : "") + Raised(units.Length.Symbol(), power),
            _ => $"{(force == "" ? "1" : force)}/{Raised(units.Length.Symbol(), -power)}",
        };
        return new(symbol, Size(units, dimension));
    }

    private static double Size(UnitSystem units, PhysicalDimension dimension) => units.ToLibrary(1, dimension);

    private static string Raised(string symbol, int power) =>
        power == 1 ? symbol : symbol + "⁰¹²³⁴⁵⁶⁷⁸⁹"[Math.Abs(power)];
}
