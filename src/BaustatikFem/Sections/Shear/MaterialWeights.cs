namespace BaustatikFem;

/// <summary>What the finite elements need of the materials.</summary>
/// <param name="Bending">e = E / Eref for each material number.</param>
/// <param name="Shear">g = G / Gref for each material number.</param>
/// <param name="PoissonRatio">The materials' common ν, or 0 where they differ.</param>
internal sealed record MaterialWeights(double[] Bending, double[] Shear, double PoissonRatio)
{
    public (double E, double G) this[int material] => (Bending[material], Shear[material]);

    public static MaterialWeights Of(SectionGeometry geometry) => new(
        geometry.Weights,
        geometry.WeightsBy(material => material.ShearModulus),
        geometry.Materials.Count == 0 || PoissonRatiosDiffer(geometry) ? 0 : geometry.Materials[0].PoissonRatio);

    public static bool PoissonRatiosDiffer(SectionGeometry geometry) =>
        geometry.Materials.Any(material => material.PoissonRatio != geometry.Materials[0].PoissonRatio);
}
