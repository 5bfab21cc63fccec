namespace BaustatikFem.IO;

/// <summary>The JSON of a section and of its stresses.</summary>
internal static class SectionJson
{
    public static void Write(ResultJsonWriter json, ModelSectionResult section)
    {
        var (properties, analysis, geometry) = (section.Properties, section.Analysis, section.Analysis?.Geometry);
        json.Text("profile", (section.Input.Section as Profile)?.Name);
        json.Objects("files", section.Input.Files, file =>
        {
            json.Text("name", file.Name);
            json.Text("unit", file.Import.UnitSymbol);
            json.List("notes", file.Import.Notes, note => json.Text(null, note));
        });
        json.Text("material", properties.Material?.Name);
        json.Values(SectionValue.All, properties);
        json.Point("centroid", properties.Centroid);
        json.Point("shearCentre", properties.ShearCentre);
        double[]? bounds = analysis?.TorsionConstantBounds is var (lower, upper) ? [lower, upper] : null;
        json.Numbers("ItBounds", bounds, PhysicalDimension.SecondMoment);
        json.Object("error", analysis, result =>
        {
            foreach (var (key, error) in SectionValue.Errors(result.Errors))
                json.Number(key, error);
        });
        json.Object("mesh", analysis, result => json.Number("elements", result.ElementCount));
        json.Number("parts", geometry?.PartCount);
        json.Point("min", geometry?.Min);
        json.Point("max", geometry?.Max);
        json.Points("hull", geometry?.ConvexHull);
        json.Points("kern", geometry?.Kern);
        json.Named("forces", section.Summaries, stresses => WriteStresses(json, geometry!, stresses));
    }

    public static void WritePointsAndCuts(ResultJsonWriter json, StressSummary? stresses)
    {
        json.Named("points", stresses?.Points ?? [], point => json.Values(StressValues.AtPoint, point));
        json.Named("cuts", stresses?.Cuts ?? [], cut => json.Values(StressValues.AtCut, cut));
    }

    private static void WriteStresses(ResultJsonWriter json, SectionGeometry geometry, StressSummary stresses)
    {
        json.Values(ForceComponent.All, stresses.Forces);
        json.Values(StressValues.Extremes, stresses.Field);
        json.Number("yieldFactor", stresses.Field.YieldFactor);
        json.Point("eccentricity", stresses.Eccentricity);
        json.Flag("inKern", stresses.Eccentricity is { } eccentricity ? geometry.IsInKern(eccentricity) : null);
        json.Object("neutralAxis", geometry.NeutralAxis(stresses.Forces), axis =>
            json.Values(CapacityValues.OfAxis, axis!.Value));
        WritePointsAndCuts(json, stresses);
        json.Values(SignatureValues.OfForces, stresses);
        json.Values(CapacityValues.OfForces, stresses);
    }
}
