using static System.FormattableString;

namespace BaustatikFem.IO;

/// <summary>
/// The dimensions in a name such as <c>CHS 219.1x6.3</c> or <c>RND 30</c> are in mm, whatever the unit of the model.
/// This finds the names whose author may have meant the model's unit.
/// </summary>
internal static class MillimetreNames
{
    /// <summary>In mm. Hardly any structural profile has a thinner wall, or is smaller overall.</summary>
    private const double ThinnestUsual = 2, SmallestUsual = 10;

    /// <summary>In mm. Hardly any tube or bar is larger.</summary>
    private const double LargestUsual = 3000;

    /// <summary>The warning for the name of an existing profile; null if its unit is not in doubt.</summary>
    public static AnalysisWarning? WarningFor(ModelValue reference, LengthUnit unit)
    {
        string typed = reference.Name();
        if (WithUnstatedUnit(typed, unit) is not { } name)
            return null;

        // Metric models usually name their profiles in mm, so there only an unusual size raises a doubt.
        double smallest = name.Numbers.Min(), largest = name.Numbers.Max();
        bool isTiny = smallest < ThinnestUsual || largest < SmallestUsual;
        bool fitsModelUnit = largest * unit.Millimetres() <= LargestUsual;
        if (unit is not (LengthUnit.Inch or LengthUnit.Foot) && !(isTiny && fitsModelUnit))
            return null;

        string place = reference.Node.Place is { } known ? known + ": " : "";
        return new(
            WarningCodes.Assumed,
            Invariant($"{place}The dimensions in the name '{Excerpt.Of(typed)}' are taken in mm, although the model ")
            + Invariant($"is in {unit.Symbol()}, so the section is {largest} mm across. If that is meant, end ")
            + "the name with 'mm'. Otherwise give the section as a shape, whose dimensions follow the model's unit.");
    }

    /// <summary>The name of a profile, with "mm" at its end if its dimensions could be taken in another unit.</summary>
    public static string Unambiguous(string name, LengthUnit unit) =>
        WithUnstatedUnit(name, unit) is null ? name : name + " mm";

    /// <summary>Null unless the name holds dimensions without a unit, and the model is not in mm.</summary>
    private static ProfileName? WithUnstatedUnit(string typed, LengthUnit unit)
    {
        if (unit == LengthUnit.Millimetre || typed.Contains("mm", StringComparison.OrdinalIgnoreCase))
            return null;
        return ProfileName.Parse(typed) is { } name && Catalogue.Find(name) is null ? name : null;
    }
}
