namespace BaustatikFem.IO;

/// <summary>The ultimate load of a load case, in the JSON and in the text.</summary>
internal static class UltimateOutput
{
    public static void Write(ResultJsonWriter json, LoadCaseSummary loadCase) =>
        json.Object("ultimate", loadCase.Result.Ultimate, ultimate =>
        {
            json.Values(UltimateValues.OfLoad, ultimate);
            json.Objects("path", ultimate.Path, point =>
            {
                json.Number("factor", point.Factor);
                json.Values(NodeValues.Displacements, point.Displacement);
            });
            json.Objects("yieldedZones", ultimate.YieldedZones, zone => json.Values(UltimateValues.OfZone, zone));
            FrameJson.WriteState(json, loadCase.AtUltimate!);
        });

    /// <summary>The state at the limit is long, and is left to the JSON and the report.</summary>
    public static void Write(TextPage page, FrameResult result, EngineeringUnits units)
    {
        if (result.Ultimate is not { } ultimate)
            return;
        string kind = result.LoadCase.Ultimate!.IsPlastic ? "plastic" : "elastic";
        new NumberTable<UltimateLoad>(page, "ultimate load", [(kind, ultimate)]).Add(UltimateValues.OfLoad, units)
            .Write();
        var zones = ultimate.YieldedZones.Select(zone => (zone.Member, zone));
        new NumberTable<YieldedZone>(page, "yielded in", [.. zones]).Add(UltimateValues.OfZone, units).Write();
    }
}
