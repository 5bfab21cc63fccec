namespace BaustatikFem.IO;

/// <summary>Reads and writes a material's stress-strain curve.</summary>
internal static class CurveFormat
{
    public const string Key = "curve";

    public static StressStrainCurve Read(ModelValue curve)
    {
        var points = curve.Items().ConvertAll(item => item.Items("a point [strain, stress]", 2, 2))
            .ConvertAll(point => (point[0].Number(), point[1].Quantity(QuantityKind.Stress)));
        return curve.Guard(() => new StressStrainCurve(points));
    }

    public static void Write(ObjectWriter material, StressStrainCurve? curve) => material.List(
        Key,
        (curve?.Points ?? []).Select(point => ModelNode.ListOf(
        [
            material.QuantityOf(point.Strain, QuantityKind.Number),
            material.QuantityOf(point.Stress, QuantityKind.Stress),
        ])));
}
