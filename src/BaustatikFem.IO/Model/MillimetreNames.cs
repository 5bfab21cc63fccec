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

    /// <summary>The warning for a name that is known to give a profile; null if there is no doubt.</summary>
    public static AnalysisWarning? Doubt(ModelValue reference, LengthUnit unit)
    {
        string typed = reference.Name();
        if (unit == LengthUnit.Millimetre || typed.Contains("mm", StringComparison.OrdinalIgnoreCase))
            return null;
        if (ProfileName.Parse(typed) is not { } name || Catalogue.Find(name) is not null)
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
}
