namespace BaustatikFem.IO;

/// <summary>The natural frequencies and modes, in the JSON and in the text.</summary>
internal static class VibrationOutput
{
    /// <summary>A mode is given at the ends of so many intervals of each member.</summary>
    private const int Intervals = 8;

    public static void Write(ResultJsonWriter json, VibrationResult result, IEnumerable<ComparisonRow>? hand)
    {
        json.Number("mass", result.Mass);
        json.Text("preload", result.Case.Preload?.Name);
        OneWayOutput.Write(json, result.Equilibrium);
        json.Objects("modes", result.Modes, mode =>
        {
            json.Values(VibrationValues.OfMode, mode);
            json.Named("displacements", mode.Displacements, node => json.Values(NodeValues.Displacements, node));
            json.Named("members", result.Equilibrium.Members, member => WriteStations(json, mode, member));
        });
        ComparisonJson.Write(json, hand);
    }

    public static void Write(TextPage page, VibrationResult result, UnitSystem units)
    {
        page.Heading(result.Case.Preload is { } preload ? $"Vibration, under the preload {preload.Name}" : "Vibration");
        page.Line($"Mass: {page.Digits.Of(result.Mass, VibrationValues.Kilogram)}");
        OneWayOutput.Write(page, result.Equilibrium);
        if (result.Modes.Count < result.Case.Modes)
            page.Line(result.Modes.Count == 0 ? "No mass can move." : "The frame has no more modes than these.");
        var rows = result.Modes.Select(mode => (FormattableString.Invariant($"{mode.Number}"), mode));
        new NumberTable<VibrationMode>(page, "mode", [.. rows], keepsAllRows: true)
            .Add(VibrationValues.OfMode, EngineeringUnits.ForFrame(units)).Write();
    }

    private static void WriteStations(ResultJsonWriter json, VibrationMode mode, MemberResult member) =>
        json.Objects("stations", Enumerable.Range(0, Intervals + 1).Select(i => member.Length * i / Intervals), x =>
        {
            json.Number("x", x, PhysicalDimension.Length);
            json.Values(NodeValues.Displacements, mode.DisplacementAt(member.Member.Name, x));
        });
}
