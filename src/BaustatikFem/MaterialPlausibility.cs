using static System.FormattableString;

namespace BaustatikFem;

/// <summary>Finds values of a material that look like a forgotten unit or a swapped argument.</summary>
internal static class MaterialPlausibility
{
    // Moduli typed in GPa stay below this. The softest structural plastics, such as polyethylene, lie above it.
    private const double LeastModulus = 500;

    // Diamond has 1.2e6 N/mm². Moduli typed in kN/m² or Pa lie above this.
    private const double LargestModulus = 1.5e6;

    // Timber has G = E / 16, and E / 200 in rolling shear. A G typed in GPa, or a ν in its place, is far below that.
    private const double LeastShearRatio = 1e-3;

    // Yield strains lie between 1e-4 (concrete in tension) and 0.05 (plastics). A wrong unit moves them by 1000.
    private const double LeastYieldStrain = 2e-5, LargestYieldStrain = 0.1;

    // ρ / E in kg/m³ per N/mm² is 0.037 for steel and 0.004 for carbon fibre. In kN/m³ or t/m³ it is 100 times less.
    private const double LeastDensityRatio = 5e-4;

    // A curve that is read from a diagram, or typed with few digits, misses E by less than this share.
    private const double SlopeTolerance = 0.1;

    public static IEnumerable<AnalysisWarning> WarningsOf(Material material) =>
    [
        .. Findings(material).Select(finding => Warning(WarningCodes.Implausible, material, finding)),
        .. FindingsOfCurve(material).Select(finding => Warning(WarningCodes.Assumed, material, finding)),
    ];

    /// <summary>
    /// For the materials of one section. If there are several, their G decides how they share torsion and shear.
    /// </summary>
    public static IEnumerable<AnalysisWarning> WarningsOfAll(IReadOnlyList<Material> materials) =>
    [
        .. materials.SelectMany(WarningsOf),
        .. materials.Where(material => materials.Count > 1 && material.IsShearModulusAssumed)
            .Select(AssumedShearModulus),
    ];

    /// <summary>For a result that depends on a G which was not given.</summary>
    public static AnalysisWarning AssumedShearModulus(Material material) => Warning(
        WarningCodes.Assumed,
        material,
        "has neither G nor nu, so G was taken as E / 2, and the result depends on it. That is 30 % too high for steel "
        + "and eight times too high for timber. Give G or nu.");

    private static AnalysisWarning Warning(string code, Material material, string finding) =>
        new(code, material.Name is { } name ? $"Material '{name}' {finding}" : $"The material {finding}")
        {
            Subject = new() { Material = material.Name },
        };

    private static IEnumerable<string> FindingsOfCurve(Material material)
    {
        if (material.Curve?.Law is not { } law)
            yield break;
        double e = material.YoungsModulus;
        if (Math.Abs(law.InitialModulus - e) > SlopeTolerance * e)
        {
            yield return Invariant($"has E = {e:G6} N/mm², but its curve starts with a slope of ")
                + Invariant($"{law.InitialModulus:G6} N/mm². Elastic results and the centroid use E, and inelastic ")
                + "results use the curve. If they should agree, check the units of both.";
        }

        if (law.CompressiveStrength == 0)
        {
            yield return "has a curve without compression, so it carries none. A curve is not mirrored: "
                + "give the points in compression too, with negative strains and stresses.";
        }
    }

    private static IEnumerable<string> Findings(Material material)
    {
        double e = material.YoungsModulus, g = material.ShearModulus;
        if (e is < LeastModulus or > LargestModulus)
        {
            // The other values are judged against E, so they would only repeat this.
            yield return Invariant($"has E = {e:G6} N/mm², where steel has 210000 and timber 11000. Check its unit.");
            yield break;
        }

        if (g < LeastShearRatio * e || (g > e && material.PoissonRatio >= 0))
        {
            yield return Invariant($"has G = {g:G6} N/mm² beside E = {e:G6} N/mm². Check its unit")
                + (g <= 0.5 ? ", and whether Poisson's ratio was given in its place." : ".");
        }

        if (material.YieldStrength is { } fy && fy / e is < LeastYieldStrain or > LargestYieldStrain)
            yield return Invariant($"has fy = {fy:G6} N/mm² beside E = {e:G6} N/mm². Check the units of both.");
        if (material.Density is > 0 and var density && density < LeastDensityRatio * e)
            yield return Invariant($"has a density of {density:G6} kg/m³, where steel has 7850. Check its unit.");
    }
}
