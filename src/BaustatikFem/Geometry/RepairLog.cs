using static System.FormattableString;

namespace BaustatikFem;

/// <summary>
/// Collects what was changed in a drawing: one warning for each kind of repair, with its first place.
/// </summary>
internal sealed class RepairLog(PointYZ origin, double roundOff)
{
    /// <summary>More warnings would not be read. One last warning says that there are more.</summary>
    private const int MostWarnings = 20;

    private readonly List<AnalysisWarning> warnings = [];
    private readonly HashSet<string> reported = [];
    private (PointYZ Place, double Distance) widestGap;

    public IReadOnlyList<AnalysisWarning> Warnings => widestGap.Distance <= roundOff
        ? warnings
        : [.. warnings, Repaired(Invariant(
            $"Gaps of round-off size were closed, up to {widestGap.Distance:G2} mm at {Where(widestGap.Place)}."))];

    public bool IsFull => reported.Count > MostWarnings;

    /// <summary>Writes a point, given in local coordinates, in the user's coordinates.</summary>
    public string Where(PointYZ place) => $"{place + origin} mm";

    public void Joined(PointYZ place, double distance)
    {
        if (distance > widestGap.Distance)
            widestGap = (place, distance);
    }

    /// <summary>
    /// Reports a repair once, however many edges show it. Of repairs with the same <paramref name="kind"/>, only the
    /// first is reported.
    /// </summary>
    public void Add(string what, PointYZ place, string consequence, string? kind = null)
    {
        if (IsFull || !reported.Add(kind ?? what))
            return;
        warnings.Add(Repaired(IsFull
            ? "There are more repairs of these kinds."
            : $"{char.ToUpperInvariant(what[0])}{what[1..]} at {Where(place)}. {consequence}"));
    }

    private static AnalysisWarning Repaired(string message) => new("repaired", message);
}
